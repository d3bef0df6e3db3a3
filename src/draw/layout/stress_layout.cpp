// Stress layout: distances in the picture should be like distances in the graph. Pairs are pulled
// to their distance in random order with a shrinking step (stochastic gradient descent). Straight
// chains and a symmetry are imposed after each round, and the tidiest of several such drawings is
// taken.

#include "draw/layout/stress_layout.hpp"

#include "draw/layout/chains.hpp"
#include "draw/layout/figure_symmetry.hpp"
#include "draw/layout/grid_layout.hpp"
#include "draw/layout/layout.hpp"
#include "draw/layout/orientation.hpp"
#include "draw/layout/untangle.hpp"
#include "model/random.hpp"

namespace faultwalk {
namespace {

struct Pair {
  uint16_t a;
  uint16_t b;
  uint16_t distance;
};

/// All pairs of a small graph. Of a large one, the near pairs and a sample of the rest, which
/// keeps the time for 1,000 nodes to a few frames.
std::vector<Pair> pairsOf(const Graph& graph, Random& random) {
  constexpr int kPairsForEachNode = 100;
  constexpr size_t kNearPairs = 24;
  const int n = graph.nodeCount();
  std::vector<Pair> pairs;
  std::vector<uint16_t> depth;
  std::vector<Node> queue;
  for (Node from = 1; from <= n; ++from) {
    depth.assign(n + 1, 0);
    queue.assign(1, from);
    for (size_t head = 0; head < queue.size() && queue.size() < static_cast<size_t>(n); ++head) {
      for (const Port& port : graph.ports(queue[head])) {
        if (port.to == from || depth[port.to] != 0) continue;
        depth[port.to] = depth[queue[head]] + 1;
        const bool wanted = queue.size() <= kNearPairs || random.below(n) < kPairsForEachNode;
        if (port.to > from && wanted)
          pairs.push_back(
              {static_cast<uint16_t>(from), static_cast<uint16_t>(port.to), depth[port.to]});
        queue.push_back(port.to);
      }
    }
  }
  return pairs;
}

/// Nodes with the same neighbours can end up on one spot, which stress hardly minds. Gives whether
/// any had to move.
bool pushApart(std::vector<Point>& at, float least) {
  bool pushed = false;
  for (size_t a = 1; a < at.size(); ++a) {
    for (size_t b = 1; b < a; ++b) {
      const Point gap = at[a] == at[b] ? Point{1e-3F, 0} : at[b] - at[a];
      if (dot(gap, gap) >= 0.98F * least * least) continue;
      const Point push = unit(gap) * ((least - length(gap)) / 2);
      at[a] = at[a] - push;
      at[b] = at[b] + push;
      pushed = true;
    }
  }
  return pushed;
}

class StressSearch {
 public:
  explicit StressSearch(const Graph& graph)
      : graph_(graph), chains_(chainsOf(graph)), pairs_(pairsOf(graph, random_)) {}

  std::vector<Point> best() {
    const int n = graph_.nodeCount();
    if (n > 130 || graph_.edgeCount() > 400) return drawing({});
    for (int i = 0; i < (n <= 60 ? 6 : 1); ++i) consider(drawing({}), 1);
    std::vector<Point> untangled = best_;
    untangle(graph_, untangled);
    settle(untangled, {});
    consider(untangled, 1);
    for (const FigureSymmetry& symmetry : figureSymmetries(graph_, n <= 40 ? 4 : n <= 70 ? 2 : 1)) {
      std::vector<Point> at = drawing(symmetry);
      consider(at, symmetry.order);
      // Stress twists two polygons against each other, which hides their mirrors.
      if (symmetry.order == 2 || n / symmetry.order != 2) continue;
      symmetry.align(at);
      settle(at, symmetry);
      consider(at, symmetry.order);
    }
    return best_;
  }

 private:
  void consider(const std::vector<Point>& at, int order) {
    // A symmetry is worth some stress, and a turn of many steps more, unless it looks twisted.
    const bool twisted = order > 2 && mirrorAxisBy(graph_, at, 1) == Point{};
    const float cost = (twisted ? 0.8F : 0.3F + 0.7F / order) * (untidiness(graph_, at) + 0.5F);
    // Rounding differs between platforms, and must not decide between two equal drawings.
    if (!best_.empty() && cost > 0.99F * leastCost_) return;
    best_ = at;
    leastCost_ = cost;
  }

  std::vector<Point> drawing(const FigureSymmetry& symmetry) {
    constexpr int kRounds = 30;
    constexpr float kLastStep = 0.05F;
    std::vector<Point> at(graph_.nodeCount() + 1);
    for (Point& p : at) p = {random_.below(10'000) / 1e4F, random_.below(10'000) / 1e4F};
    float step = 1;
    for (const Pair& pair : pairs_) step = std::max(step, 1.F * pair.distance * pair.distance);
    const float decay = std::pow(kLastStep / step, 1.F / (kRounds - 1));
    // A small drawing goes on with tiny steps, until no unevenness is left to see.
    const int rounds = graph_.nodeCount() <= 60 ? 2 * kRounds : kRounds;
    for (int round = 0; round < rounds; ++round, step *= round < kRounds ? decay : 0.87F) {
      if (round % 3 == 0) random_.shuffle(pairs_);
      pull(at, step);
      if (round >= kRounds / 2) straighten(chains_, at);
      symmetry.impose(at);
    }
    settle(at, symmetry);
    return at;
  }

  void pull(std::vector<Point>& at, float step) const {
    for (const Pair& pair : pairs_) {
      const Point gap = at[pair.b] - at[pair.a];
      const float apart = std::max(length(gap), 1e-4F);
      const float share = std::min(1.F, step / (1.F * pair.distance * pair.distance));
      const Point move = gap * (share * (apart - pair.distance) / (2 * apart));
      at[pair.a] = at[pair.a] + move;
      at[pair.b] = at[pair.b] - move;
    }
  }

  /// Parts close nodes. Where that cannot be done within the constraints, these give way.
  void settle(std::vector<Point>& at, const FigureSymmetry& symmetry) const {
    constexpr int kRounds = 25;
    if (graph_.nodeCount() > 200) return;
    bool crowded = true;
    for (int round = 0; round < kRounds && crowded; ++round) {
      crowded = pushApart(at, 0.45F) || round == 0;
      straighten(chains_, at);
      symmetry.impose(at);
    }
    for (int round = 0; round < kRounds && crowded; ++round) crowded = pushApart(at, 0.38F);
  }

  const Graph& graph_;
  std::vector<Chain> chains_;
  Random random_{1};
  std::vector<Pair> pairs_;
  std::vector<Point> best_;
  float leastCost_ = 0;
};

}  // namespace

std::vector<Point> stressPositions(const Graph& graph, Node start) {
  std::vector<Point> at = placesOnSquares(graph);
  if (at.empty()) {
    at = StressSearch(graph).best();
    turnLevel(graph, start, at);
  }
  flipToStart(start, at);
  return at;
}

}  // namespace faultwalk
