#include "analysis/perfect_play.hpp"

#include "analysis/formulas.hpp"
#include "analysis/game/board_game.hpp"
#include "analysis/game/ratios.hpp"
#include "analysis/game/sparse_game.hpp"
#include "analysis/game/subgraphs.hpp"
#include "analysis/game/track_game.hpp"
#include "model/text.hpp"

namespace faultwalk {

using namespace game;

namespace {

/// Whether the budget allows only one set of faults: no edge, or all. The agent then knows the
/// faults before it moves and can walk the optimum, so the overhead is 1.
bool leavesNoDoubt(const Rules& rules) {
  return rules.budget.most == 0 || rules.budget.least == rules.map.edgeCount();
}

/// DFS crosses no edge of its tree more than twice. A budget only takes fault sets away from it.
Fraction firstUpperBound(const Rules& rules, const Prunings& prunings) {
  if (!prunings.dfsBound) return 2;
  const int n = rules.map.nodeCount();
  return n < 3 || leavesNoDoubt(rules) ? 1 : stated::dfsBound(n);
}

bool hasBegun(const Position& position) { return position.known.visitedCount() > 0; }

int costOnArrival(const Position& position, Node node) {
  if (!hasBegun(position)) return position.cost;
  if (!position.known.map().contains(node) || !position.known.waiting(node))
    throw std::logic_error(concat("node ", node, " is not waiting"));
  return position.cost + static_cast<int>(shortestWay(position.known, node).size());
}

void arriveAt(Node node, Knowledge& known, const std::vector<EdgeId>& faulty) {
  known.arrive(node,
               [&](EdgeId edge) { return std::count(faulty.begin(), faulty.end(), edge) > 0; });
}

}  // namespace

// From anywhere, a fresh DFS ends within twice the optimum, which is at least `visited` − 1.
Bounds<Fraction> boundsAfter(const Knowledge& known, int cost) {
  const int leastOptimum = std::max(1, known.visitedCount() - 1);
  return {1, Fraction(cost + 2 * leastOptimum, leastOptimum)};
}

PerfectPlay::PerfectPlay(const Map& map, Node start, std::optional<Budget> budget,
                         const GameSettings& settings)
    : rules_{map, start, budgetOn(map, budget)},
      settings_(settings),
      overhead_{1, firstUpperBound(rules_, settings.prunings)} {}

Game& PerfectPlay::search() {
  if (game_) return *game_;
  if (settings_.prunings.trackGame && isTrack(rules_.map)) {
    game_ = makeTrackGame(rules_, settings_.memoryLimit);
  } else if (rules_.map.nodeCount() <= kMostGameNodes) {
    game_ = makeBoardGame(rules_, settings_);
  } else if (isSparse(rules_.map)) {
    game_ = makeSparseGame(rules_, settings_.memoryLimit);
  } else {
    throw Interrupted{Limit::Size};
  }
  return *game_;
}

void PerfectPlay::findOverhead() {
  if (overhead_.proven()) return;
  if (settings_.prunings.subgraphs && !bySubgraphs_ && !isTrack(rules_.map)) {
    boundBySubgraphs(rules_, settings_.memoryLimit, effort_, overhead_.lower);
    bySubgraphs_ = overhead_.lower;
  }
  assert(overhead_.lower <= overhead_.upper);
  const Knowledge nothing(rules_.map, rules_.start);
  const Ratios ratios(rules_.map.nodeCount());
  const Ratios::Keeps keepsAtStart = [&](Fraction ratio) { return keeps({nothing, 0}, ratio); };
  if (bySubgraphs_) ratios.confirm(*bySubgraphs_, overhead_, effort_, keepsAtStart);
  ratios.narrow(overhead_, keepsAtStart);
}

Bounds<Fraction> PerfectPlay::overhead(
    const Deadline& deadline, const std::function<void(const Bounds<Fraction>&)>& onProgress) {
  std::function<void()> onTick;
  if (onProgress) onTick = [&] { onProgress(overhead_); };
  effort_.within(
      deadline, [this] { findOverhead(); }, std::move(onTick));
  return overhead_;
}

bool PerfectPlay::keeps(const Position& position, Fraction ratio) {
  assert(position.known.start() == rules_.start);
  if (ratio < 1) return false;
  if (hasBegun(position)) return search().keeps(position.known, position.cost, ratio, effort_);
  return !search().refute({position.known, rules_.start, position.cost}, ratio, effort_);
}

Settlement& PerfectPlay::recall(const Position& position, Node node) {
  const Knowledge& known = position.known;
  std::vector<int> question{node, position.cost, known.position()};
  for (EdgeId edge = 0; edge < rules_.map.edgeCount(); ++edge)
    question.push_back(static_cast<int>(known.state(edge)));
  for (Node each = 1; each <= rules_.map.nodeCount(); ++each)
    question.push_back(static_cast<int>(known.visited(each)));
  if (question != recent_.question) {
    const int cost = node == kNoNode ? position.cost : costOnArrival(position, node);
    recent_ = {std::move(question), {{}, boundsAfter(known, cost)}};
    if (node != kNoNode) recent_.answer.faulty = fewestFaults(known, node);
  }
  return recent_.answer;
}

Bounds<Fraction> PerfectPlay::guarantee(const Position& position, const Deadline& deadline) {
  if (!hasBegun(position)) return overhead(deadline);
  Bounds<Fraction>& bounds = recall(position, kNoNode).ratio;
  const Ratios::Keeps keepsHere = [&](Fraction ratio) { return keeps(position, ratio); };
  effort_.within(deadline, [&] { Ratios(rules_.map.nodeCount()).narrow(bounds, keepsHere); });
  return bounds;
}

std::optional<bool> PerfectPlay::canKeep(const Position& position, Fraction ratio,
                                         const Deadline& deadline) {
  std::optional<bool> kept;
  effort_.within(deadline, [&] { kept = keeps(position, ratio); });
  return kept;
}

std::optional<Way> PerfectPlay::firstWayWithin(const Position& position, Fraction ratio) {
  if (ratio < 1 || !hasBegun(position)) return std::nullopt;
  for (Way& way : waysToWaitingNodes(position.known)) {
    const Arrival arrival{position.known, way.back(), position.cost + static_cast<int>(way.size())};
    if (!search().refute(arrival, ratio, effort_)) return std::move(way);
  }
  return std::nullopt;
}

std::optional<Way> PerfectPlay::moveWithin(const Position& position, Fraction ratio,
                                           const Deadline& deadline) {
  std::optional<Way> way;
  effort_.within(deadline, [&] { way = firstWayWithin(position, ratio); });
  return way;
}

std::optional<Way> PerfectPlay::bestMove(const Position& position, const Deadline& deadline) {
  const Bounds<Fraction> bounds = guarantee(position, deadline);
  return bounds.proven() ? moveWithin(position, bounds.upper, deadline) : std::nullopt;
}

std::vector<EdgeId> PerfectPlay::fewestFaults(const Knowledge& known, Node node) const {
  int mayBeFree = rules_.map.edgeCount() - rules_.budget.least;
  for (EdgeId edge = 0; edge < rules_.map.edgeCount(); ++edge)
    if (known.state(edge) == EdgeState::Free) --mayBeFree;
  std::vector<EdgeId> faulty;
  for (const Port& port : rules_.map.ports(node))
    if (known.state(port.edge) == EdgeState::Unseen && --mayBeFree < 0) faulty.push_back(port.edge);
  return faulty;
}

Settlement PerfectPlay::settle(const Position& position, Node node, const Deadline& deadline) {
  Settlement& settlement = recall(position, node);
  const Arrival arrival{position.known, node, costOnArrival(position, node)};
  if (!hasBegun(position))
    settlement.ratio.upper = std::min(settlement.ratio.upper, overhead_.upper);
  // The last ratio to be refuted is the one just below the value, whatever came before it.
  effort_.within(deadline, [&] {
    Ratios(rules_.map.nodeCount()).narrow(settlement.ratio, [&](Fraction ratio) {
      std::optional<std::vector<EdgeId>> faulty = search().refute(arrival, ratio, effort_);
      if (faulty) settlement.faulty = *faulty;
      return !faulty;
    });
  });
  return settlement;
}

// Unseen edges make up what the budget still asks for.
Faults PerfectPlay::faultsSeenBy(const Knowledge& known) const {
  Faults faults(rules_.map);
  for (EdgeId edge = 0; edge < rules_.map.edgeCount(); ++edge)
    faults.set(edge, known.state(edge) == EdgeState::Faulty);
  for (EdgeId edge = 0; faults.count() < rules_.budget.least; ++edge)
    if (known.state(edge) == EdgeState::Unseen) faults.set(edge, true);
  assert(rules_.budget.allows(faults.count()));
  return faults;
}

// A move often has the value of the one before, and then two tests prove it. Those are the hard
// ones, so after an interruption the bisection comes first, which gives bounds early.
void PerfectPlay::weigh(const Position& position, const Way& way, Bounds<Fraction>& bounds,
                        const Deadline& deadline) {
  const Arrival arrival{position.known, way.back(), position.cost + static_cast<int>(way.size())};
  const Ratios ratios(rules_.map.nodeCount());
  const Ratios::Keeps keepsAfter = [&](Fraction ratio) {
    return !search().refute(arrival, ratio, effort_);
  };
  effort_.within(deadline, [&] {
    if (const auto likely = std::exchange(lastWeighed_, {}))
      ratios.suspect(*likely, bounds, keepsAfter);
    ratios.narrow(bounds, keepsAfter);
    lastWeighed_ = bounds.upper;
  });
}

std::vector<EdgeId> PerfectPlay::plainestRefutation(const Arrival& arrival, Fraction ratio) {
  std::vector<EdgeId> faulty = fewestFaults(arrival.before, arrival.node);
  const size_t fewest = faulty.size();
  const auto refutes = [&](const std::vector<EdgeId>& edges) {
    Knowledge known = arrival.before;
    arriveAt(arrival.node, known, edges);
    return !keeps({known, arrival.cost}, ratio);
  };
  if (refutes(faulty)) return faulty;
  faulty = search().refute(arrival, ratio, effort_).value();
  for (size_t i = faulty.size(); i-- > 0 && faulty.size() > std::max<size_t>(fewest, 1);) {
    std::vector<EdgeId> fewer = faulty;
    fewer.erase(fewer.begin() + static_cast<ptrdiff_t>(i));
    if (refutes(fewer)) faulty = fewer;
  }
  return faulty;
}

std::optional<BestLine> PerfectPlay::lineAfter(const Position& position, const Way& way,
                                               Fraction value, const Deadline& deadline) {
  std::optional<BestLine> line;
  effort_.within(deadline, [&] {
    const Fraction less = Ratios(rules_.map.nodeCount()).below(value);
    Knowledge known = position.known;
    std::vector<Way> ways{way};
    for (int cost = position.cost;;) {
      cost += static_cast<int>(ways.back().size());
      const Node node = ways.back().back();
      arriveAt(node, known, plainestRefutation({known, node, cost}, less));
      if (known.done()) break;
      ways.push_back(firstWayWithin({known, cost}, value).value());
    }
    line = {faultsSeenBy(known), std::move(ways)};
  });
  return line;
}

std::optional<Faults> PerfectPlay::witness(const Deadline& deadline) {
  std::optional<Faults> found;
  effort_.within(deadline, [&] {
    findOverhead();
    const Fraction value = overhead_.upper;
    const Fraction less = Ratios(rules_.map.nodeCount()).below(value);
    Knowledge known(rules_.map, rules_.start);
    // With a value of 1, any faults will do.
    for (Arrival next{known, rules_.start, 0}; value > 1;) {
      const std::vector<EdgeId> faulty = search().refute(next, less, effort_).value();
      arriveAt(next.node, known, faulty);
      if (known.done()) break;
      const Way way = firstWayWithin({known, next.cost}, value).value();
      next.node = way.back();
      next.cost += static_cast<int>(way.size());
    }
    found = faultsSeenBy(known);
  });
  return found;
}

std::string PerfectPlay::proof() const {
  if (overhead_.proven()) {
    if (overhead_.upper == 1) return "An agent can always walk an optimal way here.";
    return "One strategy keeps within this ratio whatever the faults, and no deterministic one "
           "keeps below it.";
  }
  std::string cause = "The search is unfinished";
  if (limit() == Limit::Time) cause = "The search was stopped before it could finish";
  if (limit() == Limit::Memory)
    cause = concat("The search needs more than its ", settings_.memoryLimit / kMegabyte,
                   " MB of memory");
  if (limit() == Limit::Size)
    cause = concat("This map is out of reach, since only rings, lines and maps of at most ",
                   kMostGamePaths, " paths are solved beyond ", kMostGameNodes, " nodes");
  const bool byDfs = overhead_.upper == firstUpperBound(rules_, settings_.prunings);
  return concat(cause, ": no deterministic algorithm beats the lower bound, and ",
                byDfs ? "DFS" : "a strategy that the search found", " keeps within the upper.");
}

}  // namespace faultwalk
