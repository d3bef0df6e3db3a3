#pragma once

#include <span>

#include "model/point.hpp"

namespace faultwalk {

/// In CSS pixels.
struct Rect {
  float x = 0;
  float y = 0;
  float width = 0;
  float height = 0;

  static constexpr Rect around(Point centre, float width, float height) {
    return {centre.x - width / 2, centre.y - height / 2, width, height};
  }
  /// The smallest that holds all the points, of which there must be one.
  static constexpr Rect holding(std::span<const Point> points) {
    Point least = points.front();
    Point most = least;
    for (const Point at : points) {
      least = {std::min(least.x, at.x), std::min(least.y, at.y)};
      most = {std::max(most.x, at.x), std::max(most.y, at.y)};
    }
    return {least.x, least.y, most.x - least.x, most.y - least.y};
  }

  constexpr float right() const { return x + width; }
  constexpr float bottom() const { return y + height; }
  constexpr Point centre() const { return {x + width / 2, y + height / 2}; }
  constexpr bool empty() const { return width <= 0 || height <= 0; }
  constexpr bool contains(Point p) const {
    return p.x >= x && p.x <= right() && p.y >= y && p.y <= bottom();
  }
  /// Of its points, the nearest to `p`.
  constexpr Point nearestTo(Point p) const {
    return {std::max(x, std::min(p.x, right())), std::max(y, std::min(p.y, bottom()))};
  }
  constexpr Rect inset(float dx, float dy) const {
    return {x + dx, y + dy, width - 2 * dx, height - 2 * dy};
  }
  constexpr Rect inset(float by) const { return inset(by, by); }
  constexpr Rect within(const Rect& other) const {
    const float left = std::max(x, other.x);
    const float top = std::max(y, other.y);
    return {left, top, std::max(0.F, std::min(right(), other.right()) - left),
            std::max(0.F, std::min(bottom(), other.bottom()) - top)};
  }

  // Each of these takes a strip off one side, and a gap after it, and gives the strip.
  constexpr Rect cutTop(float size, float gap = 0) {
    const Rect strip{x, y, width, size};
    y += size + gap;
    height -= size + gap;
    return strip;
  }
  constexpr Rect cutBottom(float size, float gap = 0) {
    height -= size + gap;
    return {x, bottom() + gap, width, size};
  }
  constexpr Rect cutLeft(float size, float gap = 0) {
    const Rect strip{x, y, size, height};
    x += size + gap;
    width -= size + gap;
    return strip;
  }
  constexpr Rect cutRight(float size, float gap = 0) {
    width -= size + gap;
    return {right() + gap, y, size, height};
  }

  /// One of `count` equal columns.
  constexpr Rect column(int index, int count, float gap = 0) const {
    const float each = (width - gap * (count - 1)) / count;
    return {x + index * (each + gap), y, each, height};
  }
};

}  // namespace faultwalk
