#include "draw/layout/placement.hpp"

#include <cstdlib>

#include "model/text.hpp"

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
      inner = inner.inset(16 * scale, 10 * scale);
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

float Placement::distanceToEdge(Point p, EdgeId edge) const {
  const EdgeShape shape = shapeOf(edge);
  return std::min(shape.arcs[0].distanceTo(p),
                  shape.count > 1 ? shape.arcs[1].distanceTo(p) : kFar);
}

Node Placement::nodeNear(Point p, float tolerance) const {
  Node nearest = kNoNode;
  float least = nodeRadius_ + tolerance;
  for (Node node = 1; node <= map_->nodeCount(); ++node) {
    const float apart = distance(p, at(node));
    if (apart > least) continue;
    least = apart;
    nearest = node;
  }
  return nearest;
}

Pick Placement::pick(Point p, float tolerance) const {
  if (const Node node = nodeNear(p, 0)) return {node};
  EdgeId nearest = kNoEdge;
  float least = tolerance;
  for (EdgeId edge = 0; edge < map_->edgeCount(); ++edge) {
    const float apart = distanceToEdge(p, edge);
    if (apart >= least) continue;
    least = apart;
    nearest = edge;
  }
  return nearest != kNoEdge ? Pick{kNoNode, nearest} : Pick{nodeNear(p, tolerance)};
}

Pick pickNamed(const Graph& map, std::string_view name) {
  const std::vector<std::string_view> parts = split(name, ':');
  if (parts.size() != 2) return {};
  std::vector<Node> nodes;
  for (const std::string_view number : split(parts[1], '-'))
    nodes.push_back(std::atoi(std::string(number).c_str()));
  if (parts[0] == "node" && nodes.size() == 1 && map.contains(nodes[0])) return {nodes[0]};
  if (parts[0] != "edge" || nodes.size() != 2) return {};
  return {kNoNode, map.edgeBetween(nodes[0], nodes[1])};
}

std::optional<Point> Placement::locate(std::string_view name) const {
  const Pick named = pickNamed(*map_, name);
  if (named.edge != kNoEdge) return handleOf(named.edge);
  if (named.node != kNoNode && area_.contains(at(named.node))) return at(named.node);
  return std::nullopt;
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

std::optional<Point> Placement::handleOf(EdgeId edge) const {
  constexpr int kSamples = 121;
  constexpr float kAmpleClearance = 14;
  const EdgeShape shape = shapeOf(edge);
  std::optional<Point> best;
  float mostClearance = 0;
  for (int i = 0; i < kSamples && mostClearance < kAmpleClearance; ++i) {
    const int fromMiddle = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
    const Point p = shape.arcs[0].at(0.5F + 1.F * fromMiddle / (kSamples + 1));
    if (!area_.contains(p)) continue;
    float clearance = distance(p, at(nodeNear(p, kFar))) - nodeRadius_;
    for (EdgeId other = 0; other < map_->edgeCount() && clearance > mostClearance; ++other)
      if (other != edge) clearance = std::min(clearance, distanceToEdge(p, other));
    if (clearance <= mostClearance) continue;
    mostClearance = clearance;
    best = p;
  }
  return best;
}

}  // namespace faultwalk
