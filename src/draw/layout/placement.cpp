#include "draw/layout/placement.hpp"

#include <limits>

namespace faultwalk {
namespace {

constexpr float kFar = std::numeric_limits<float>::max();

}  // namespace

Placement::Placement(const Graph& map, const Layout& layout, Rect area, Camera camera, float scale)
    : map_(&map), layout_(&layout), area_(area), scale_(scale), zoom_(camera.zoom) {
  const auto radiusAt = [&](float pixels) {
    return std::min(0.29F * std::min(layout.spacing, 2 * layout.clearance) * pixels, 20 * scale);
  };
  const auto fitWithin = [&](float nodeRadius) {
    if (layout.margin == Layout::Margin::None)
      return std::max(
          0.01F, std::min(area.width / layout.bounds.width, area.height / layout.bounds.height));
    const float rim = std::max(nodeRadius, 9 * scale) + 10 * scale;
    const bool round = layout.track && layout.track->round;
    Rect inner = area.inset(round ? rim + outerRoom() : rim + 6 * scale);
    if (layout.margin == Layout::Margin::ForNames && !round)
      inner = inner.inset(std::max(16 * scale, 18.F), 10 * scale);
    const float widestSpacing = 260 * scale;
    return std::max(0.01F, std::min({inner.width / std::max(layout.bounds.width, 1e-3F),
                                     inner.height / std::max(layout.bounds.height, 1e-3F),
                                     round ? kFar : widestSpacing / layout.spacing}));
  };
  // The margin depends on the size of the nodes, and that on the fit; two rounds settle both.
  pixelsPerUnit_ = fitWithin(radiusAt(fitWithin(10 * scale))) * camera.zoom;
  nodeRadius_ = radiusAt(pixelsPerUnit_);
  origin_ = area.centre() - (layout.bounds.centre() + camera.focus) * pixelsPerUnit_;
}

EdgeShape Placement::shapeOf(EdgeId edge, Node from) const {
  const auto [u, v] = map_->edge(edge);
  const float sense = from == u ? 1.F : -1.F;
  const Point a = at(from);
  const Point b = at(from == u ? v : u);
  const Layout::Route& route = layout_->routes[edge];
  if (route.exit == Point{}) return {{Arc{a, b, route.bulge * sense}}};
  const Point exit = route.exit * (sense * pixelsPerUnit_);
  return {{Arc{a, a + exit}, Arc{b - exit, b}}, 2};
}

Point Placement::onTrack(float position, float offset) const {
  const Layout::Track& track = *layout_->track;
  if (!track.round) return toScreen({position, 0}) + Point{0, -offset};
  const Point outwards = heading(track.firstAngle + position * track.anglePerNode);
  return toScreen(outwards) + outwards * offset;
}

Layout Placement::inPixels() const {
  Layout layout = *layout_;
  for (Point& node : layout.nodes) node = toScreen(node);
  for (Layout::Route& route : layout.routes) {
    route.exit = route.exit * pixelsPerUnit_;
    route.clearance *= pixelsPerUnit_;
  }
  layout.track.reset();
  layout.bounds = area_;
  layout.spacing *= pixelsPerUnit_;
  layout.clearance *= pixelsPerUnit_;
  layout.margin = Layout::Margin::None;
  return layout;
}

}  // namespace faultwalk
