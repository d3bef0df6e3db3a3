// An edge that ran under a third node would seem to visit it.

#include "draw/arc.hpp"
#include "draw/layout/layout.hpp"

namespace faultwalk {
namespace {

class Router {
 public:
  Router(const Layout& layout, const Graph& graph) : nodes_(layout.nodes), graph_(graph) {
    // Nodes have a largest size, so on a map of few they need less than half the space between
    // them.
    const float extent = std::max(layout.bounds.width, layout.bounds.height);
    berth = std::clamp(0.085F * extent, 0.2F * layout.spacing, 0.5F * layout.spacing);
  }

  /// How far an edge should keep from the centre of a node.
  float berth;

  Arc arcOf(EdgeId edge, float bulge) const {
    return {nodes_[graph_.edge(edge).u], nodes_[graph_.edge(edge).v], bulge};
  }

  /// Calls `visit(node, distance)` for the third nodes within `reach`, for as long as it gives
  /// true.
  template <class Visit>
  void forNodesNear(EdgeId edge, float bulge, float reach, const Visit& visit) const {
    const auto [u, v] = graph_.edge(edge);
    const Arc arc = arcOf(edge, bulge);
    const Point normal = leftOf(unit(arc.to - arc.from));
    const float halfSag = bulge * distance(arc.from, arc.to) / 2;
    for (Node node = 1; node <= graph_.nodeCount(); ++node) {
      const float aside = std::abs(dot(nodes_[node] - arc.from, normal) - halfSag);
      if (aside >= reach + std::abs(halfSag) || node == u || node == v) continue;
      const float apart = arc.distanceTo(nodes_[node]);
      if (apart < reach && !visit(node, apart)) return;
    }
  }

  /// The bulge nearest to `wish` that gives every node its berth, or else the most room.
  /// A `side` of 1 or −1 allows bends to the left or the right alone.
  float bestBulge(EdgeId edge, float wish, float side) const {
    constexpr float kPitch = 0.0125F;
    constexpr int kPitches = 26;
    float best = wish;
    float mostRoom = 0;
    for (int i = 0; i <= 2 * kPitches && mostRoom < berth; ++i) {
      const int pitches = i % 2 == 0 ? -i / 2 : (i + 1) / 2;
      const float bulge = wish + pitches * kPitch;
      if (bulge * side < 0 || std::abs(bulge) > kPitches * kPitch) continue;
      // A bend that does not clear the nodes must at least be clearly better.
      const float toBeat = std::min(berth, mostRoom + (i == 0 ? 0 : 0.1F * berth));
      float room = berth;
      forNodesNear(edge, bulge, berth, [&](Node /*node*/, float apart) {
        room = std::min(room, apart);
        return room >= toBeat;
      });
      if (room < toBeat) continue;
      best = bulge;
      mostRoom = room;
    }
    return best;
  }

 private:
  const std::vector<Point>& nodes_;
  const Graph& graph_;
};

Rect including(Rect rect, Point point) {
  const Point least{std::min(rect.x, point.x), std::min(rect.y, point.y)};
  return {least.x, least.y, std::max(rect.right(), point.x) - least.x,
          std::max(rect.bottom(), point.y) - least.y};
}

}  // namespace

void keepEdgesOffNodes(Layout& layout, const Graph& graph) {
  constexpr int kMostPairsToBend = 60'000;
  const int n = graph.nodeCount();
  const Router router(layout, graph);
  // On a circle, chords of one length bend alike, and inwards.
  std::vector<float> bulgeOfSpan(n, -1);
  layout.clearance = layout.spacing;
  for (EdgeId edge = 0; edge < graph.edgeCount(); ++edge) {
    Layout::Route& route = layout.routes[edge];
    if (route.exit != Point{}) continue;
    if (layout.circle) {
      const int span = graph.edge(edge).v - graph.edge(edge).u;
      const float inwards = 2 * span <= n ? -1.F : 1.F;
      float& bulge = bulgeOfSpan[std::min(span, n - span)];
      if (bulge < 0) bulge = std::abs(router.bestBulge(edge, 0, inwards));
      route.bulge = bulge * inwards;
    } else if (n * graph.edgeCount() <= kMostPairsToBend) {
      route.bulge = router.bestBulge(edge, route.bulge, 0);
    }
    route.clearance = layout.spacing;
    router.forNodesNear(edge, route.bulge, layout.spacing, [&](Node node, float apart) {
      if (apart < router.berth * 0.99F) route.obstacles.push_back(node);
      route.clearance = std::min(route.clearance, std::max(apart, router.berth));
      return true;
    });
    layout.clearance = std::min(layout.clearance, route.clearance);
    for (const float t : {0.25F, 0.5F, 0.75F})
      layout.bounds = including(layout.bounds, router.arcOf(edge, route.bulge).at(t));
  }
}

}  // namespace faultwalk
