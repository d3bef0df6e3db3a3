// A long map in a tall or square area would be a thin line of specks, so it gets another shape.

#include "draw/layout/placement.hpp"

namespace faultwalk {
namespace {

/// With x and y swapped, so that what was on the left is on top.
Layout turnedUpright(Layout layout) {
  for (Point& node : layout.nodes) std::swap(node.x, node.y);
  for (Layout::Route& route : layout.routes) {
    std::swap(route.exit.x, route.exit.y);
    route.bulge = -route.bulge;
  }
  std::swap(layout.bounds.x, layout.bounds.y);
  std::swap(layout.bounds.width, layout.bounds.height);
  return layout;
}

/// The nodes by their distance from one of them.
using Layers = std::vector<std::vector<Node>>;

Layers layersFrom(const Graph& map, Node first) {
  std::vector<bool> reached(map.nodeCount() + 1);
  reached[first] = true;
  Layers layers;
  for (std::vector<Node> next{first}; !next.empty();) {
    layers.push_back(std::exchange(next, {}));
    for (const Node node : layers.back()) {
      for (const Port& port : map.ports(node)) {
        if (!reached[port.to]) next.push_back(port.to);
        reached[port.to] = true;
      }
    }
  }
  return layers;
}

/// From one end of a map to the other, if it is a string with a few knots, as a kite is.
Layers layersOfString(const Graph& map) {
  constexpr size_t kThickest = 3;
  Layers layers = layersFrom(map, 1);
  if (Layers back = layersFrom(map, layers.back().front()); back.size() > layers.size())
    layers = std::move(back);
  const bool thin = std::all_of(layers.begin(), layers.end(), [](const std::vector<Node>& layer) {
    return layer.size() <= kThickest;
  });
  return thin && 3 * std::ssize(layers) >= 2 * map.nodeCount() ? layers : Layers{};
}

/// By node: the layers in rows that run to and fro, and are at most `width` long unless a knot is.
/// A row ends only at an edge that is all that joins two layers.
std::vector<Point> wound(const Layers& layers, int nodeCount, int width) {
  constexpr float kKnotPitch = 1.6F;
  constexpr float kRowGap = 1.15F;
  const auto count = static_cast<int>(layers.size());
  const auto canEndAt = [&](int i) {
    return i + 1 == count || (layers[i].size() == 1 && layers[i + 1].size() == 1);
  };
  const auto halfHeight = [&](int i) { return kKnotPitch * (layers[i].size() - 1.F) / 2; };
  std::vector<Point> nodes(nodeCount + 1);
  Point pen{0, -kRowGap};
  for (int first = 0, way = 1; first < count; way = -way) {
    const auto room = static_cast<int>(way > 0 ? width - pen.x : pen.x);
    int last = std::clamp(first + room, first, count - 1);
    while (last > first && !canEndAt(last)) --last;
    while (!canEndAt(last)) ++last;
    float half = 0;
    for (int i = first; i <= last; ++i) half = std::max(half, halfHeight(i));
    pen.y += kRowGap + half;
    for (int i = first; i <= last; ++i) {
      Point at = pen + Point{1.F * way * (i - first), -halfHeight(i)};
      for (const Node node : layers[i]) nodes[node] = std::exchange(at, at + Point{0, kKnotPitch});
    }
    pen = pen + Point{1.F * way * (last - first), half};
    first = last + 1;
  }
  return nodes;
}

/// In the rows that fill `area` best, or in longer ones that do nearly as well.
std::optional<Layout> woundToFill(Rect area, const Graph& map) {
  const Layers layers = layersOfString(map);
  std::vector<Point> best;
  float largest = 0;
  for (auto width = static_cast<int>(layers.size()) - 1; width >= 3; width -= 1 + width / 12) {
    std::vector<Point> nodes = wound(layers, map.nodeCount(), width);
    const Rect bounds = Rect::holding(std::span(nodes).subspan(1)).inset(-0.5F);
    const float pixels = std::min(area.width / bounds.width, area.height / bounds.height);
    if (pixels < 1.1F * largest) continue;
    largest = pixels;
    best = std::move(nodes);
  }
  if (best.empty()) return std::nullopt;
  Layout layout = layOutPoints(map, std::move(best));
  keepEdgesOffNodes(layout, map);
  return layout;
}

}  // namespace

Layout fittedTo(Rect area, float scale, const Map& map, const Layout& usual) {
  // Turning keeps a map's shape, so a smaller gain is worth it.
  constexpr float kWorthTurning = 1.05F;
  constexpr float kWorthReshaping = 1.2F;
  if (usual.isRound() || !map.drawing().places.empty()) return usual;
  Layout best = usual;
  const auto radiusOf = [&](const Layout& layout) {
    return Placement(map, layout, area, {}, scale).nodeRadius();
  };
  const auto consider = [&](Layout other, float gain) {
    other.margin = usual.margin;
    if (radiusOf(other) >= gain * radiusOf(best)) best = std::move(other);
  };
  if (usual.track) {
    consider(layOutAlong(map, horseshoe(map.nodeCount())), kWorthReshaping);
    return best;
  }
  if (usual.bounds.width > 1.3F * usual.bounds.height)
    consider(turnedUpright(usual), kWorthTurning);
  if (std::optional<Layout> rows = woundToFill(area, map))
    consider(std::move(*rows), kWorthReshaping);
  return best;
}

}  // namespace faultwalk
