// Threshold accepting: random moves of one node, each kept unless it is much worse. Only exactly
// rounded arithmetic is used, so that every platform takes the same path.

#include "draw/layout/untangle.hpp"

#include "analysis/optimum/paths.hpp"
#include "model/random.hpp"

namespace faultwalk {
namespace {

constexpr int kMostNodes = 24;
/// In units of stress.
constexpr float kCrossingCost = 0.7F;
constexpr float kClearance = 0.36F;

bool cross(Point a, Point b, Point c, Point d) {
  const auto parts = [](Point from, Point to, Point p, Point q) {
    return dot(p - from, leftOf(to - from)) * dot(q - from, leftOf(to - from)) < 0;
  };
  return parts(a, b, c, d) && parts(c, d, a, b);
}

/// What it costs that a node lies near an edge of others.
float crowding(Point node, Point from, Point to) {
  if (node.x < std::min(from.x, to.x) - kClearance || node.x > std::max(from.x, to.x) + kClearance)
    return 0;
  const float overlap = std::max(0.F, 1 - distanceToSegment(node, from, to) / kClearance);
  return 4 * overlap * overlap;
}

struct Cost {
  float stress = 0;
  /// Of crossings and crowding.
  float flaws = 0;

  float total() const { return stress + flaws; }
};

class Judge {
 public:
  explicit Judge(const Graph& graph) : graph_(graph), apart_(graph.nodeCount() + 1) {
    for (Node from = 1; from <= graph.nodeCount(); ++from)
      apart_[from] = optimum::distancesFrom(graph, from);
  }

  /// All that changes when `node` moves.
  Cost of(const std::vector<Point>& at, Node node) const {
    Cost cost;
    for (Node other = 1; other <= graph_.nodeCount(); ++other) {
      if (other == node) continue;
      const float error = distance(at[node], at[other]) / apart_[node][other] - 1;
      cost.stress += error * error;
      for (const Port& port : graph_.ports(node))
        cost.flaws += port.to == other ? 0 : crowding(at[other], at[node], at[port.to]);
    }
    for (const auto [u, v] : graph_.edges()) {
      if (u == node || v == node) continue;
      cost.flaws += crowding(at[node], at[u], at[v]);
      for (const Port& port : graph_.ports(node)) {
        const bool crossed =
            port.to != u && port.to != v && cross(at[node], at[port.to], at[u], at[v]);
        cost.flaws += crossed ? kCrossingCost : 0;
      }
    }
    return cost;
  }

  /// A pair is met at 2 nodes, and a flaw at 3 or 4.
  Cost of(const std::vector<Point>& at) const {
    Cost sum;
    for (Node node = 1; node <= graph_.nodeCount(); ++node) {
      const Cost cost = of(at, node);
      sum = {sum.stress + cost.stress / 2, sum.flaws + cost.flaws / 4};
    }
    return sum;
  }

 private:
  const Graph& graph_;
  std::vector<std::vector<int>> apart_;
};

void anneal(const Judge& judge, std::vector<Point>& at, Random& random) {
  constexpr int kRounds = 70;
  constexpr int kTries = 5;
  float reach = 2;
  float threshold = 0.25F;
  const auto jitter = [&] {
    return reach * static_cast<float>(random.between(-1000, 1000)) / 1000;
  };
  for (int round = 0; round < kRounds; ++round, reach *= 0.94F, threshold *= 0.88F) {
    for (Node node = 1; node < std::ssize(at); ++node) {
      float cost = judge.of(at, node).total();
      for (int i = 0; i < kTries; ++i) {
        const Point before = at[node];
        at[node] = before + Point{jitter(), jitter()};
        const float next = judge.of(at, node).total();
        if (next < cost + threshold) {
          cost = next;
        } else {
          at[node] = before;
        }
      }
    }
  }
}

}  // namespace

float untidiness(const Graph& graph, const std::vector<Point>& at) {
  return Judge(graph).of(at).total();
}

void untangle(const Graph& graph, std::vector<Point>& at) {
  const int n = graph.nodeCount();
  // A denser graph has crossings however it is drawn, and looks best when it is even.
  if (n > kMostNodes || 2 * graph.edgeCount() > 5 * n) return;
  const Judge judge(graph);
  const std::vector<Point> even = at;
  const Cost first = judge.of(even);
  Cost best = first;
  Random random(1);
  for (int attempt = 0; attempt < (n <= 12 ? 4 : 2) && best.flaws > kCrossingCost / 2; ++attempt) {
    std::vector<Point> tried = even;
    anneal(judge, tried, random);
    const Cost cost = judge.of(tried);
    // A small gain is not worth the symmetry that it costs.
    if (cost.total() >= best.total() || cost.flaws > 0.6F * first.flaws) continue;
    best = cost;
    at = std::move(tried);
  }
}

}  // namespace faultwalk
