#include "draw/layout/layout.hpp"

#include "draw/layout/stress_layout.hpp"

namespace faultwalk {
namespace {

Layout::Track usualTrack(const Map& map) {
  const int n = map.nodeCount();
  if (map.isRing()) return {true, 0, 2 * kPi / n};
  return n > kLongestStraightRow ? horseshoe(n) : Layout::Track{};
}

void placeOnTrack(Layout& layout, const Map& map, Layout::Track track) {
  const int n = map.nodeCount();
  layout.track = track;
  for (Node node = 1; node <= n; ++node)
    layout.nodes[node] = track.round ? heading(track.firstAngle + (node - 1) * track.anglePerNode)
                                     : Point{node - 1.F, 0};
  if (!track.round) return;
  layout.bounds = {-1, -1, 2, 2};
  const float bulge = std::tan(track.anglePerNode / 4) / 2;
  for (EdgeId edge = 0; edge < map.edgeCount(); ++edge)
    layout.routes[edge].bulge = map.edge(edge).v - map.edge(edge).u == 1 ? bulge : -bulge;
}

void wrapLongEdges(Layout& layout, const Map& map) {
  constexpr float kStub = 0.62F;
  layout.bounds = Rect{0, 0, map.shape().columns - 1.F, map.shape().size - 1.F}.inset(-kStub);
  for (EdgeId edge = 0; edge < map.edgeCount(); ++edge) {
    const Point span = layout.nodes[map.edge(edge).v] - layout.nodes[map.edge(edge).u];
    if (length(span) > 1.5F) layout.routes[edge].exit = unit(span) * -kStub;
  }
}

void measure(Layout& layout) {
  const size_t n = layout.nodes.size() - 1;
  std::vector<float> gaps(n, 1e9F);
  for (size_t i = 0; i < n; ++i) {
    const Point at = layout.nodes[i + 1];
    for (size_t j = 0; j < i; ++j) {
      const Point gap = layout.nodes[j + 1] - at;
      gaps[i] = std::min(gaps[i], dot(gap, gap));
    }
  }
  if (layout.bounds.empty()) layout.bounds = Rect::holding(std::span(layout.nodes).subspan(1));
  // In a large drawing a few close pairs should not shrink every node.
  std::sort(gaps.begin(), gaps.end());
  if (n > 1) layout.spacing = std::max(0.001F, std::sqrt(gaps[n / 30]));
}

Layout emptyLayout(const Graph& map) {
  Layout layout;
  layout.nodes.resize(map.nodeCount() + 1);
  layout.routes.resize(map.edgeCount());
  return layout;
}

Layout layOutByFamily(const Map& map, Node start) {
  Layout layout = emptyLayout(map);
  const FamilyInfo& family = familyInfo(map.family());
  const int n = map.nodeCount();
  const bool dense = n > 4 && 10 * map.edgeCount() > 3 * n * (n - 1);
  if (map.isRing() || family.arrangement == Arrangement::Track)
    return layOutAlong(map, usualTrack(map));
  if (family.place != nullptr) {
    for (int i = 0; i < n; ++i) layout.nodes[i + 1] = family.place(map.shape(), i);
    if (family.arrangement == Arrangement::Wrapped) wrapLongEdges(layout, map);
  } else if (family.arrangement == Arrangement::Circle || dense) {
    for (int i = 0; i < n; ++i) layout.nodes[i + 1] = heading(2 * kPi * i / n);
    layout.bounds = {-1, -1, 2, 2};
    layout.circle = true;
    // The order of the visits is written round the circle.
    layout.margin = Layout::Margin::ForNames;
  } else {
    return layOutFreely(map, start);
  }
  measure(layout);
  keepEdgesOffNodes(layout, map);
  return layout;
}

}  // namespace

Point pointOf(Place place) { return {static_cast<float>(place.x), static_cast<float>(place.y)}; }

Place placeOf(Point at) {
  return {std::clamp(static_cast<int>(std::lround(at.x)), 0, kDrawingSide),
          std::clamp(static_cast<int>(std::lround(at.y)), 0, kDrawingSide)};
}

Layout layOutAlong(const Map& map, Layout::Track track) {
  Layout layout = emptyLayout(map);
  placeOnTrack(layout, map, track);
  measure(layout);
  return layout;
}

Layout layOutAt(const Graph& graph, const std::vector<Place>& places) {
  Layout layout = emptyLayout(graph);
  for (Node node = 1; node <= graph.nodeCount(); ++node) {
    // The small shift keeps two nodes at one place apart, so that no edge lacks a direction.
    layout.nodes[node] = {places[node - 1].x + node * 5e-4F,
                          static_cast<float>(places[node - 1].y)};
  }
  measure(layout);
  // Two nodes that are close should not shrink all the others.
  const float extent = std::max(layout.bounds.width, layout.bounds.height);
  layout.spacing =
      std::max({layout.spacing, 1.F, 0.27F * extent / std::sqrt(1.F * graph.nodeCount())});
  keepEdgesOffNodes(layout, graph);
  return layout;
}

Layout layOutPoints(const Graph& graph, std::vector<Point> nodes) {
  Layout layout = emptyLayout(graph);
  layout.nodes = std::move(nodes);
  measure(layout);
  return layout;
}

Layout layOutFreely(const Graph& graph, Node start) {
  Layout layout = layOutPoints(graph, stressPositions(graph, start));
  keepEdgesOffNodes(layout, graph);
  return layout;
}

Layout layOut(const Map& map, Node start) {
  Layout layout = map.drawing().places.empty() ? layOutByFamily(map, start)
                                               : layOutAt(map, map.drawing().places);
  if (!map.drawing().names.empty() && !map.labels().areNames())
    layout.margin = Layout::Margin::ForNames;
  return layout;
}

Layout::Track horseshoe(int count) {
  constexpr float kOpening = 0.3F * kPi;
  return {true, kPi + kOpening / 2, (2 * kPi - kOpening) / std::max(1, count - 1)};
}

Layout mix(const Layout& from, Layout to, float share) {
  for (size_t node = 1; node < to.nodes.size(); ++node)
    to.nodes[node] = mix(from.nodes[node], to.nodes[node], share);
  for (size_t edge = 0; edge < to.routes.size(); ++edge) {
    Layout::Route& route = to.routes[edge];
    route = {.bulge = std::lerp(from.routes[edge].bulge, route.bulge, share),
             .clearance = route.clearance};
  }
  to.spacing = std::lerp(from.spacing, to.spacing, share);
  to.clearance =
      std::lerp(std::min(from.clearance, from.spacing), std::min(to.clearance, to.spacing), share);
  to.circle = false;
  return to;
}

}  // namespace faultwalk
