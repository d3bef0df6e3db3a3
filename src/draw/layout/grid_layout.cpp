// Stress bends a grid, since its diagonals are shorter on paper than in the graph. So squares are
// laid one against another instead, and the result stands if it is a true drawing.

#include "draw/layout/grid_layout.hpp"

namespace faultwalk {
namespace {

class Tiling {
 public:
  explicit Tiling(const Graph& graph) : graph_(graph), at_(graph.nodeCount() + 1, kUnlaid) {}

  /// Lays all squares that can be reached from `first`, side by side. Gives how many nodes they
  /// have.
  int spreadFrom(Edge first) {
    at_[first.u] = {0, 0};
    at_[first.v] = {1, 0};
    // Each of these has a square on its right, or is the first, and may get one on its left.
    std::vector<Edge> open{first, {first.v, first.u}};
    for (size_t i = 0; i < open.size(); ++i) {
      const Edge side = open[i];
      const Point up = leftOf(at_[side.v] - at_[side.u]);
      for (const Port& a : graph_.ports(side.u)) {
        for (const Port& b : graph_.ports(side.v)) {
          if (graph_.edgeBetween(a.to, b.to) == kNoEdge || (laid(a.to) && laid(b.to)) ||
              !mayLie(a.to, at_[side.u] + up) || !mayLie(b.to, at_[side.v] + up))
            continue;
          at_[a.to] = at_[side.u] + up;
          at_[b.to] = at_[side.v] + up;
          open.insert(open.end(), {{side.u, a.to}, {a.to, b.to}, {b.to, side.v}});
        }
      }
    }
    const auto count = at_.size() - std::count(at_.begin(), at_.end(), kUnlaid);
    if (count == 2) at_[first.u] = at_[first.v] = kUnlaid;
    return static_cast<int>(count);
  }

  /// Each tail leaves in the direction that leads farthest from the squares.
  void addTails() {
    const std::vector<Point> squares = at_;
    for (Node root = 1; root <= graph_.nodeCount(); ++root) {
      if (squares[root] == kUnlaid) continue;
      Point away;
      for (const Point other : squares)
        if (other != kUnlaid) away = away + (at_[root] - other);
      for (const Port& port : graph_.ports(root)) {
        Point step{1, 0};
        Point best;
        for (int turn = 0; turn < 4; ++turn, step = leftOf(step))
          if (isVacant(at_[root] + step) && (best == Point{} || dot(step - best, away) > 0))
            best = step;
        addTail(port.to, at_[root] + best, best);
      }
    }
  }

  std::vector<Point> places() const {
    for (const auto [u, v] : graph_.edges())
      if (distance(at_[u], at_[v]) != 1) return {};
    return at_;
  }

 private:
  static constexpr Point kUnlaid{1e6F, 1e6F};

  bool laid(Node node) const { return at_[node] != kUnlaid; }
  bool isVacant(Point place) const { return std::find(at_.begin(), at_.end(), place) == at_.end(); }
  bool mayLie(Node node, Point place) const {
    return laid(node) ? at_[node] == place : isVacant(place);
  }

  void addTail(Node node, Point place, Point step) {
    if (laid(node) || graph_.degree(node) > 2 || !isVacant(place)) return;
    at_[node] = place;
    for (const Port& port : graph_.ports(node)) addTail(port.to, place + step, step);
  }

  const Graph& graph_;
  std::vector<Point> at_;
};

}  // namespace

std::vector<Point> placesOnSquares(const Graph& graph) {
  for (Node node = 1; node <= graph.nodeCount(); ++node)
    if (graph.degree(node) > 4) return {};
  Tiling tiling(graph);
  for (const Edge edge : graph.edges()) {
    const int laid = tiling.spreadFrom(edge);
    if (laid == 2) continue;
    // A single square with tails looks better as a kite.
    if (laid == 4) break;
    tiling.addTails();
    return tiling.places();
  }
  return {};
}

}  // namespace faultwalk
