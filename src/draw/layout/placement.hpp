#pragma once

#include <array>

#include "draw/arc.hpp"
#include "draw/layout/layout.hpp"

namespace faultwalk {

struct Camera {
  float zoom = 1;
  /// The point of the layout in the middle of the view, from the layout's own middle.
  Point focus = {};
};

/// An edge from one end to the other: one arc, or two stubs where it wraps round a torus.
struct EdgeShape {
  std::array<Arc, 2> arcs;
  int count = 1;

  Point at(float t) const {
    return count == 1 || t < 0.5F ? arcs[0].at(t * count) : arcs[1].at(2 * t - 1);
  }
};

/// A layout fitted into an area of the screen. The map and the layout must outlive it.
class Placement {
 public:
  /// `scale` makes nodes, lines and type larger or smaller than usual.
  Placement(const Graph& map, const Layout& layout, Rect area, Camera camera = {}, float scale = 1);

  const Layout& layout() const { return *layout_; }
  Rect area() const { return area_; }
  float scale() const { return scale_; }
  float zoom() const { return zoom_; }
  float pixelsPerUnit() const { return pixelsPerUnit_; }
  float nodeRadius() const { return nodeRadius_; }
  float lineWidth() const { return std::clamp(nodeRadius_ * 0.15F, 1.2F, 3 * scale_); }
  /// The room beside a track for the lanes of the optimal walk.
  float outerRoom() const { return 30 * scale_; }

  /// The layout as it stands on the screen, which the same area fits unchanged.
  Layout inPixels() const;

  Point toScreen(Point p) const { return origin_ + p * pixelsPerUnit_; }
  Point toLayout(Point p) const { return (p - origin_) * (1 / pixelsPerUnit_); }
  Point at(Node node) const { return toScreen(layout_->nodes[node]); }
  /// From the end `from` of the edge to its other end.
  EdgeShape shapeOf(EdgeId edge, Node from) const;
  EdgeShape shapeOf(EdgeId edge) const { return shapeOf(edge, map_->edge(edge).u); }
  /// Beside a track: `position` counts nodes from node 1, and `offset` is outwards or upwards.
  Point onTrack(float position, float offset) const;

 private:
  const Graph* map_;
  const Layout* layout_;
  Rect area_;
  float scale_;
  float zoom_;
  float pixelsPerUnit_ = 1;
  float nodeRadius_ = 1;
  Point origin_;
};

}  // namespace faultwalk
