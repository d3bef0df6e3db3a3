#include "draw/picture/value_tags.hpp"

#include "results/narration.hpp"

namespace faultwalk {
namespace {

float gapBetween(Rect a, Rect b) {
  return std::max({a.x - b.right(), b.x - a.right(), a.y - b.bottom(), b.y - a.bottom()});
}

float gapBetween(Rect rect, Point at) {
  return distance(
      at, {std::clamp(at.x, rect.x, rect.right()), std::clamp(at.y, rect.y, rect.bottom())});
}

}  // namespace

std::string briefValue(const Bounds<Fraction>& value) {
  return value.proven() ? value.upper.toString() : roundedOutwards(value, 1, "–");
}

Colour colourOf(const ValueOfMove& value, const Palette& palette) {
  return value.best ? palette.optimum : value.guarantee.proven() ? palette.amber : palette.muted;
}

Font tagFont(const Placement& place) {
  return {std::round(std::max(12.F, 14 * place.scale())), {}, true};
}

Point tagSize(const ValueOfMove& value, const Font& font) {
  return {std::max(textWidth(briefValue(value.guarantee), font) + font.size, 28.F),
          font.size * 1.6F};
}

Rect placeTag(const Graph& map, const Placement& place, Node node, Point size,
              const std::vector<Rect>& taken) {
  constexpr int kDirections = 12;
  constexpr float kEnough = 14;
  const float radius = std::max(place.nodeRadius(), 4.F);
  const Rect area = place.area();
  Rect best;
  float most = -1e9F;
  for (int i = 0; i < kDirections; ++i) {
    const Point way = heading(2 * kPi * i / kDirections);
    const Point reach{way.x * (radius + size.x / 2 + 7), way.y * (radius + size.y / 2 + 7)};
    const Point middle = place.at(node) + reach;
    const Rect rect = Rect::around(
        {std::min(std::max(middle.x, area.x + size.x / 2), area.right() - size.x / 2),
         std::min(std::max(middle.y, area.y + size.y / 2), area.bottom() - size.y / 2)},
        size.x, size.y);
    float room = kEnough;
    for (Node other = 1; other <= map.nodeCount(); ++other)
      room = std::min(room,
                      gapBetween(rect, place.at(other)) - radius + (other == node ? kEnough : 0));
    for (const Rect& tag : taken) room = std::min(room, gapBetween(rect, tag));
    float alongEdge = 0;
    for (const Port& port : map.ports(node))
      alongEdge = std::max(alongEdge, dot(way, unit(place.at(port.to) - place.at(node))));
    // Inside a ring runs the trail.
    const float outwards = dot(way, unit(place.at(node) - area.centre() + Point{0, -1}));
    const float score = room - 8 * alongEdge + outwards;
    if (score <= most) continue;
    most = score;
    best = rect;
  }
  return best;
}

void addValueTag(Scene& scene, const Placement& place, Rect rect, const ValueOfMove& value,
                 const Font& font, bool lit, const Palette& palette) {
  const Colour colour = lit ? palette.rival : colourOf(value, palette);
  const Point node = place.at(value.node);
  scene.emplace_back(
      Segment{node + unit(rect.centre() - node) * place.nodeRadius(), rect.centre(), {colour, 2}});
  scene.emplace_back(
      Box{rect, value.best ? colour : palette.paper, rect.height / 2, {colour, 1.5F}});
  addText(scene, rect.centre(), briefValue(value.guarantee),
          {font.size, value.best ? palette.onAccent : colour, true}, Align::Centre);
}

void addValueTags(Scene& scene, const Graph& map, const Placement& place,
                  const std::vector<ValueOfMove>& values, const Palette& palette) {
  const Font font = tagFont(place);
  std::vector<Rect> taken;
  for (const ValueOfMove& value : values) {
    if (taken.size() == kMostTags || !place.area().contains(place.at(value.node))) continue;
    taken.push_back(placeTag(map, place, value.node, tagSize(value, font), taken));
    addValueTag(scene, place, taken.back(), value, font, false, palette);
  }
}

}  // namespace faultwalk
