// Of each path the agent has seen a stretch from either end, so a map of few paths has few
// positions however long those are. docs/solver.md proves the cuts.

#include "analysis/game/sparse_game.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <unordered_map>

#include "analysis/game/stretches.hpp"
#include "analysis/optimum.hpp"
#include "explore/ways.hpp"

namespace faultwalk::game {
namespace {

/// The unknown nodes that may lie beyond the waiting ones.
struct Beyond {
  int nodes = 0;
  /// No way over them joins two waiting nodes, so each part hangs on the known nodes at one place.
  bool hangs = true;
  /// They are one path, which leads on from the only waiting node.
  bool isPath = true;
};

Beyond lookBeyond(const Knowledge& known, const std::vector<Way>& ways) {
  Beyond beyond{.isPath = ways.size() == 1};
  std::vector<Node> from(known.map().nodeCount() + 1, kNoNode);
  std::vector<Node> queue;
  queue.reserve(from.size());
  for (const Way& way : ways) queue.push_back(from[way.back()] = way.back());
  for (size_t head = 0; head < queue.size(); ++head) {
    const Node node = queue[head];
    const size_t before = queue.size();
    for (const Port& port : known.map().ports(node)) {
      if (known.visited(port.to)) continue;
      if (from[port.to] == kNoNode) {
        from[port.to] = from[node];
        queue.push_back(port.to);
      }
      beyond.hangs = beyond.hangs && from[port.to] == from[node];
    }
    beyond.isPath = beyond.isPath && queue.size() <= before + 1;
  }
  beyond.nodes = static_cast<int>(queue.size() - ways.size());
  return beyond;
}

int countEdges(const Knowledge& known, EdgeState state) {
  int count = 0;
  for (EdgeId edge = 0; edge < known.map().edgeCount(); ++edge)
    count += static_cast<int>(known.state(edge) == state);
  return count;
}

class SparseGame final : public Game {
 public:
  SparseGame(const Rules& rules, size_t memoryLimit) : rules_(rules), memoryLimit_(memoryLimit) {}

  // The settlements with the most faults come first, since they end the walk soonest.
  std::optional<std::vector<EdgeId>> refute(const Arrival& arrival, Fraction ratio,
                                            Effort& effort) override {
    const int faults = countEdges(arrival.before, EdgeState::Faulty);
    const int unseen = countEdges(arrival.before, EdgeState::Unseen);
    int here = 0;
    for (const Port& port : rules_.map.ports(arrival.node))
      here += static_cast<int>(arrival.before.state(port.edge) == EdgeState::Unseen);
    for (uint32_t broken = uint32_t{1} << here; broken-- > 0;) {
      const int count = faults + std::popcount(broken);
      if (count > rules_.budget.most || count + unseen - here < rules_.budget.least) continue;
      Knowledge known = arrival.before;
      std::vector<EdgeId> faulty;
      known.arrive(arrival.node, [&, bit = 0](EdgeId edge) mutable {
        const bool isFaulty = (broken >> bit++ & 1) != 0;
        if (isFaulty) faulty.push_back(edge);
        return isFaulty;
      });
      if (!keeps(known, arrival.cost, ratio, effort)) return faulty;
    }
    return std::nullopt;
  }

  bool keeps(const Knowledge& known, int cost, Fraction ratio, Effort& effort) override {
    countPosition(effort);
    Facts& facts = factsOf(known);
    if (known.done()) return ratioOf(cost, optimumOf(known, facts, effort)) <= ratio;
    if (cost <= facts.win.cost && ratio >= facts.win.ratio) return true;
    if (cost >= facts.loss.cost && ratio <= facts.loss.ratio) return false;

    const std::vector<Way> ways = waysToWaitingNodes(known);
    const auto survives = [&](const Way& way) {
      return !refute({known, way.back(), cost + static_cast<int>(way.size())}, ratio, effort);
    };
    const bool kept = finishingRatio(known, cost, ways, facts, effort) <= ratio ||
                      (countEdges(known, EdgeState::Faulty) == rules_.budget.most
                           ? canFinish(known, costAllowed(known, ratio, effort) - cost, effort)
                           : std::any_of(ways.begin(), ways.end(), survives));
    (kept ? facts.win : facts.loss) = {cost, ratio};
    return kept;
  }

  size_t memory() const override {
    constexpr size_t kBytesBesideKey = 152;
    return table_.size() * (kBytesBesideKey + rules_.map.nodeCount() / 2);
  }

 private:
  /// A win holds for lower costs and higher ratios too, and a loss the other way.
  struct Facts {
    struct {
      int cost = -1;
      Fraction ratio = 0;
    } win, loss;
    int optimum = -1;  ///< on the edges seen to be free
    /// Once the budget is spent: on the fewest steps that end the walk.
    Bounds<int> stepsLeft{0, std::numeric_limits<int>::max()};
  };

  static void countPosition(Effort& effort) {
    constexpr uint64_t kPositionsPerCheck = 16;
    effort.count(1);
    if (effort.positions() % kPositionsPerCheck == 0) effort.check();
  }

  /// Once the budget is spent: the most that the whole walk may cost.
  int64_t costAllowed(const Knowledge& known, Fraction ratio, const Effort& effort) {
    // The optimum depends on the faults alone, so the table has it under a key of only those.
    std::vector<bool> key(rules_.map.edgeCount());
    Faults faults(rules_.map);
    for (EdgeId edge = 0; edge < rules_.map.edgeCount(); ++edge) {
      key[edge] = known.state(edge) == EdgeState::Faulty;
      faults.set(edge, key[edge]);
    }
    int& optimum = table_[std::move(key)].optimum;
    if (optimum < 0) optimum = optimumOn(faults, effort);
    return optimum * ratio.numerator() / ratio.denominator();
  }

  /// Once the budget is spent: whether so many steps can end the walk.
  bool canFinish(const Knowledge& known, int64_t steps, Effort& effort) {
    countPosition(effort);
    if (steps < leastStepsLeft(known)) return false;
    if (known.done()) return true;
    Bounds<int>& left = factsOf(known).stepsLeft;
    if (steps < left.lower || steps >= left.upper) return steps >= left.upper;
    for (const Way& way : waysToWaitingNodes(known)) {
      Knowledge next = known;
      const int swept = sweepFrom(way.back(), next);
      if (!canFinish(next, steps - std::ssize(way) - swept, effort)) continue;
      left.upper = static_cast<int>(steps);
      return true;
    }
    left.lower = static_cast<int>(steps) + 1;
    return false;
  }

  int optimumOn(const Faults& faults, const Effort& effort) const {
    const auto cost = findOptimum(rules_.map, faults, rules_.start, {effort.deadline(), true}).cost;
    if (!cost.proven()) throw Interrupted{Limit::Time};
    return cost.upper;
  }

  Facts& factsOf(const Knowledge& known) {
    if (memory() > memoryLimit_) throw Interrupted{Limit::Memory};
    const Map& map = rules_.map;
    std::vector<bool> key(2 * map.nodeCount() + map.edgeCount());
    for (Node node = 1; node <= map.nodeCount(); ++node) key[node - 1] = known.visited(node);
    key[map.nodeCount() + known.position() - 1] = true;
    for (EdgeId edge = 0; edge < map.edgeCount(); ++edge)
      key[2 * map.nodeCount() + edge] = known.state(edge) == EdgeState::Free;
    return table_[std::move(key)];
  }

  int optimumOf(const Knowledge& known, Facts& facts, const Effort& effort) const {
    if (facts.optimum >= 0) return facts.optimum;
    Faults faults(rules_.map);
    for (EdgeId edge = 0; edge < rules_.map.edgeCount(); ++edge)
      faults.set(edge, known.state(edge) != EdgeState::Free);
    return facts.optimum = optimumOn(faults, effort);
  }

  /// The most that it costs to clear one waiting node after another by DFS, the farthest last.
  Fraction finishingRatio(const Knowledge& known, int cost, const std::vector<Way>& ways,
                          Facts& facts, const Effort& effort) const {
    for (const Way& way : ways) cost += 2 * static_cast<int>(way.size());
    cost -= static_cast<int>(ways.back().size());
    const Beyond beyond = lookBeyond(known, ways);
    const int optimum = beyond.hangs ? optimumOf(known, facts, effort)
                                     : known.visitedCount() + static_cast<int>(ways.size()) - 1;
    const int more = beyond.isPath ? 0 : beyond.nodes;
    return std::max(Fraction(cost, optimum), Fraction(cost + 2 * more, optimum + more));
  }

  Rules rules_;
  size_t memoryLimit_;
  std::unordered_map<std::vector<bool>, Facts> table_;
};

}  // namespace

bool isSparse(const Map& map) {
  int paths = map.edgeCount();
  for (Node node = 1; node <= map.nodeCount(); ++node)
    paths -= static_cast<int>(map.degree(node) == 2);
  return paths <= kMostGamePaths;
}

std::unique_ptr<Game> makeSparseGame(const Rules& rules, size_t memoryLimit) {
  return std::make_unique<SparseGame>(rules, memoryLimit);
}

}  // namespace faultwalk::game
