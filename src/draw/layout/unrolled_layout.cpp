// The tree of first visits. A node's column is its depth. The deepest branch at each fork goes
// straight on, and the others take the first row below in which they have room.

#include "draw/layout/layout.hpp"

namespace faultwalk {
namespace {

class TreeGrid {
 public:
  TreeGrid(const Walk& walk, int step)
      : cells(walk.firstVisit.size(), Point{-1, 0}),
        children_(cells.size()),
        height_(cells.size()),
        freeRow_(cells.size()) {
    for (int i = step; i > 0; --i) {
      if (!walk.isFirstVisit(i)) continue;
      const Node parent = walk.nodes[i - 1];
      children_[parent].insert(children_[parent].begin(), walk.nodes[i]);
      height_[parent] = std::max(height_[parent], height_[walk.nodes[i]] + 1);
    }
    addBranch(walk.nodes[0], 0);
  }

  /// By node: its column and row. The column is −1 for a node outside the tree.
  std::vector<Point> cells;

 private:
  void addBranch(Node first, int column) {
    std::vector<Node> branch{first};
    while (height_[branch.back()] > 0) {
      std::vector<Node>& children = children_[branch.back()];
      const auto deepest = std::max_element(children.begin(), children.end(), [&](Node a, Node b) {
        return height_[a] < height_[b];
      });
      branch.push_back(*deepest);
      children.erase(deepest);
    }
    const auto begin = freeRow_.begin() + column;
    const int row = *std::max_element(begin, begin + std::ssize(branch));
    std::fill_n(begin, branch.size(), row + 1);
    // Later branches pass below the edge that leads here.
    if (column > 0) freeRow_[column - 1] = std::max(freeRow_[column - 1], row);
    for (int i = static_cast<int>(branch.size()) - 1; i >= 0; --i) {
      cells[branch[i]] = {static_cast<float>(column + i), static_cast<float>(row)};
      for (const Node child : children_[branch[i]]) addBranch(child, column + i + 1);
    }
  }

  std::vector<std::vector<Node>> children_;
  std::vector<int> height_;
  /// By column.
  std::vector<int> freeRow_;
};

}  // namespace

Layout layOutUnrolled(const Trial& trial, int step, int columns) {
  const Map& map = trial.map();
  const int n = map.nodeCount();
  std::vector<Point> cells = TreeGrid(trial.walk(), std::min(step, trial.cost())).cells;
  const bool trapped = trial.trap && step >= trial.cost();
  for (int i = 0; trapped && i < n; ++i) cells[trial.trap->path[i]] = {static_cast<float>(i), 0};

  Point size;
  for (const Point cell : cells)
    size = {std::max(size.x, cell.x + 1), std::max(size.y, cell.y + 1)};
  for (Node node = 1; node <= n; ++node)
    if (cells[node].x < 0) cells[node] = {size.x++, 0};

  const bool bent = size.x > std::max(1.F * columns, 2 * size.y);
  const Layout::Track track = horseshoe(static_cast<int>(size.x));
  // A bushy tree is stretched, or the edges to its lower rows would all be steep.
  const float stretch = std::max(1.F, size.y / size.x);
  std::vector<Point> nodes = cells;
  for (Point& at : nodes)
    at = bent ? heading(track.firstAngle + at.x * track.anglePerNode) *
                    (1 / track.anglePerNode + at.y)
              : Point{at.x * stretch, at.y};

  const bool showsFaults = trapped && trial.scenario.faults.count() <= kMostUnrolledFaults;
  Layout layout = layOutPoints(map, std::move(nodes));
  for (EdgeId edge = 0; !bent && edge < map.edgeCount(); ++edge) {
    const Point from = cells[map.edge(edge).u];
    const Point span = cells[map.edge(edge).v] - from;
    if (span.y != 0 || std::abs(span.x) < 1.5F) continue;
    // Edges along a row arch away from the other rows. A small trap's faults hang below its path.
    const bool hangs = from.y > 0 || (showsFaults && trial.scenario.faults.has(edge));
    const float height = std::min(0.3F, 0.16F + 0.5F / std::abs(span.x));
    layout.routes[edge].bulge = std::copysign(height, hangs ? -span.x : span.x);
  }
  keepEdgesOffNodes(layout, map);
  return layout;
}

}  // namespace faultwalk
