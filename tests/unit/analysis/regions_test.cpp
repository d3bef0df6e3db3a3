// An agent often has a better plan than the one that this bound is about, which would hide a flaw
// from tests of the game's value. So the plan itself is walked here.

#include "analysis/game/regions.hpp"

#include <gtest/gtest.h>

#include "analysis/game/arena.hpp"
#include "analysis/game/cover.hpp"
#include "analysis/game/ratios.hpp"
#include "support/property.hpp"
#include "support/small_games.hpp"

namespace faultwalk::testing {
namespace {

using namespace game;

/// Clears the regions in the order of a tour, where `free` has all the free edges.
struct Plan {
  void follow(const game::Tour& tour) {
    for (int i = 0, stops = sizeOf(board.waiting()); i < stops; ++i) {
      if ((board.visited & only(tour.order[i])) == 0) clear(tour.order[i]);
    }
  }

  void clear(int node) {
    for (Set reached = only(at); (reached & only(node)) == 0; ++cost) {
      reached |= neighboursOf(board.free, reached);
    }
    at = node;
    board.visit(node, free[node] & ~board.visited, 0);
    while (const Set next = free[node] & ~board.visited) clear(firstOf(next));
  }

  Board board;
  const Adjacency& free;
  int at;
  int cost;
};

/// Calls `use(Adjacency)` with the free edges, for each way to settle the `unseen` ones.
template <class Use>
void forEachSettling(Adjacency free, const std::vector<Edge>& unseen, Use&& use) {
  for (unsigned code = 1;; ++code) {
    use(free);
    if (code == 1U << unseen.size()) return;
    const auto [u, v] = unseen[std::countr_zero(code)];
    free[u - 1] ^= only(v - 1);
    free[v - 1] ^= only(u - 1);
  }
}

/// Says whether the position was one to test.
bool expectPlanKeepsItsBound(const Arena& arena, const Position& position) {
  const Map& map = arena.rules.map;
  std::vector<Edge> unseen;
  for (EdgeId edge = 0; edge < map.edgeCount(); ++edge) {
    if (position.known.state(edge) == EdgeState::Unseen) unseen.push_back(map.edge(edge));
  }
  const Board board(arena.rules, position.known);
  if (unseen.size() > 11 || sizeOf(board.waiting()) < 3 || sizeOf(board.waiting()) > 5)
    return false;

  const int n = map.nodeCount();
  const int at = position.known.position() - 1;
  const Set unknown = flood(board.open, board.waiting(), ~board.visited) & ~board.known;
  game::Tour tour;
  findTour(board, at, 0, tour);
  Bounds<Fraction> promised{1, position.cost + 4 * n};
  Ratios(n).narrow(promised, [&](Fraction ratio) {
    return winsByRegions(board, tour, position.cost, unknown, arena.shortCut, Quota(ratio, n));
  });

  const Quota quota(promised.upper, n);
  bool kept = true;
  forEachSettling(board.free, unseen, [&](const Adjacency& free) {
    Plan plan{board, free, at, position.cost};
    plan.follow(tour);
    const Set component = plan.board.visited;
    const int spoiling = quota.tooGoodFor(plan.cost) - (sizeOf(component) - 1);
    int steps = 1 << 30;
    kept = kept && hasCover({free, board.start, component, spoiling}, steps) == false;
  });
  EXPECT_TRUE(kept) << "at cost " << position.cost;
  return true;
}

TEST(Regions, ThePlanKeepsWithinTheRatioThatTheBoundPromises) {
  int tested = 0;
  forAllSeeds(2000, [&](Random& random) {
    const Scenario scenario = smallGame(random, 12, 24);
    SCOPED_TRACE(writeLink(scenario));
    const Arena arena({*scenario.map, scenario.start, budgetOn(*scenario.map, {})}, {});
    wander(random, scenario, [&](const Position& position) {
      tested += static_cast<int>(expectPlanKeepsItsBound(arena, position));
    });
  });
  EXPECT_GT(tested, 1000);
}

}  // namespace
}  // namespace faultwalk::testing
