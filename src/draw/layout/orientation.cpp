#include "draw/layout/orientation.hpp"

#include "draw/geometry.hpp"

namespace faultwalk {
namespace {

/// Places that are nearer than this look the same.
constexpr float kUnnoticed = 0.03F;

Point mirroredIn(Point axis, Point p) { return axis * (2 * dot(p, axis)) - p; }

/// The image of each node, if the line from the origin along the unit vector `axis` is a mirror of
/// the drawing to within `slack`. Otherwise empty.
std::vector<Node> imagesIn(Point axis, const Graph& graph, const std::vector<Point>& at,
                           float slack) {
  std::vector<Node> image(at.size());
  for (Node node = 1; node <= graph.nodeCount(); ++node) {
    float nearest = slack;
    for (Node other = 1; other <= graph.nodeCount(); ++other) {
      const float apart = distance(at[other], mirroredIn(axis, at[node]));
      if (apart < nearest) image[node] = other;
      nearest = std::min(nearest, apart);
    }
    if (image[node] == kNoNode) return {};
  }
  for (const auto [u, v] : graph.edges())
    if (graph.edgeBetween(image[u], image[v]) == kNoEdge || image[image[u]] != u) return {};
  return image;
}

/// A node at the origin has no direction, so a neighbour stands in for it.
Node offCentre(const Graph& graph, const std::vector<Point>& at, Node node) {
  return length(at[node]) < kUnnoticed ? graph.ports(node)[0].to : node;
}

/// Makes a near mirror exact. False if there is none.
bool perfectMirror(Point axis, const Graph& graph, std::vector<Point>& at) {
  const std::vector<Node> image = imagesIn(axis, graph, at, 0.25F);
  const std::vector<Point> before = at;
  for (size_t node = 1; node < image.size(); ++node)
    at[node] = mix(before[node], mirroredIn(axis, before[image[node]]), 0.5F);
  return !image.empty();
}

/// Of the directions near `widest`, the one that most edges have.
Point commonDirection(const Graph& graph, const std::vector<Point>& at, Point widest) {
  std::vector<Point> directions;
  for (EdgeId id = 0; id < graph.edgeCount(); id += 1 + graph.edgeCount() / 500) {
    const Point along = unit(at[graph.edge(id).v] - at[graph.edge(id).u]);
    if (std::abs(dot(along, widest)) > 0.85F) directions.push_back(along);
  }
  float most = 0;
  for (const Point one : directions) {
    float parallel = 0;
    for (const Point other : directions)
      parallel += std::max(0.F, 1 - 12 * std::abs(dot(leftOf(one), other)));
    if (parallel < most + kUnnoticed) continue;
    most = parallel;
    widest = one;
  }
  return widest;
}

}  // namespace

Point mirrorAxisBy(const Graph& graph, const std::vector<Point>& at, Node node) {
  node = offCentre(graph, at, node);
  Point best;
  float nearest = 1e9F;
  for (Node twin = 1; twin <= graph.nodeCount(); ++twin) {
    const float apart = distance(at[twin], at[node]);
    const Point between = at[twin] + at[node];
    if (apart > nearest - kUnnoticed || length(between) < kUnnoticed ||
        imagesIn(unit(between), graph, at, kUnnoticed).empty())
      continue;
    nearest = apart;
    best = unit(between);
  }
  return best;
}

void turnLevel(const Graph& graph, Node start, std::vector<Point>& at) {
  Point centre;
  for (size_t i = 1; i < at.size(); ++i) centre = centre + at[i] * (1.F / graph.nodeCount());
  // Squared as complex numbers, the places add up to twice the angle of the widest extent.
  Point squares;
  float size = 0;
  for (size_t i = 1; i < at.size(); ++i) {
    const Point p = at[i] = at[i] - centre;
    squares = squares + Point{p.x * p.x - p.y * p.y, 2 * p.x * p.y};
    size += dot(p, p);
  }
  Point across = heading((std::atan2(squares.y, squares.x) + kPi) / 2);
  if (length(squares) < 0.004F * size) {
    const Point axis = mirrorAxisBy(graph, at, start);
    across = leftOf(axis != Point{} ? axis : unit(at[offCentre(graph, at, start)]));
  } else {
    const bool lengthwise = perfectMirror(across, graph, at);
    if (!perfectMirror(leftOf(across), graph, at) && !lengthwise)
      across = commonDirection(graph, at, across);
  }
  for (Point& p : at) p = {dot(p, across), dot(p, leftOf(across))};
}

void flipToStart(Node start, std::vector<Point>& at) {
  const Rect bounds = Rect::holding(std::span(at).subspan(1));
  const Point middle = bounds.centre();
  const Point side = at[start] - middle;
  const bool swaps = bounds.height > 1.16F * bounds.width;
  at[kNoNode] = middle;
  for (Point& p : at) {
    p = p - middle;
    p = {side.x > kUnnoticed ? -p.x : p.x, side.y > kUnnoticed ? -p.y : p.y};
    if (swaps) p = {p.y, p.x};
  }
}

}  // namespace faultwalk
