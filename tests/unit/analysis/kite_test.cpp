// docs/kites.md proves two formulas. Here they meet searches that know nothing of them.

#include <gtest/gtest.h>

#include "analysis/best_dfs.hpp"
#include "analysis/game/sparse_game.hpp"
#include "analysis/perfect.hpp"
#include "analysis/run.hpp"
#include "analysis/solve.hpp"
#include "model/text.hpp"
#include "support/every_order.hpp"
#include "support/plain_minimax.hpp"
#include "support/property.hpp"
#include "support/small_games.hpp"

namespace faultwalk::testing {
namespace {

Scenario kiteOf(int stem, int tail) { return scenarioOf(concat("graph=kite:", stem, ',', tail)); }

Fraction statedBestDfs(int stem, int tail) { return {stem + 2 * tail + 5, stem + tail + 4}; }

Fraction statedPerfect(int stem, int tail) {
  return tail >= 2 ? Fraction(stem + 6, stem + 4) : statedBestDfs(stem, tail);
}

TEST(Kites, TheFormulasHoldByBruteForce) {
  for (int stem = 0; stem <= 4; ++stem) {
    for (int tail = 0; stem + tail <= 7; ++tail) {
      const Scenario kite = kiteOf(stem, tail);
      SCOPED_TRACE(writeLink(kite));
      EXPECT_EQ(bestOverEveryOrder(kite), statedBestDfs(stem, tail));
      EXPECT_EQ(PlainMinimax(*kite.map, 1, {}).overhead(), statedPerfect(stem, tail));
    }
  }
}

TEST(Kites, TheFormulasHoldByTheSearches) {
  for (const auto& [stem, tail] :
       {std::pair(5, 12), {10, 50}, {0, 196}, {14, 182}, {100, 96}, {195, 1}, {196, 0}}) {
    Scenario kite = kiteOf(stem, tail);
    SCOPED_TRACE(writeLink(kite));
    const Fraction dfs = statedBestDfs(stem, tail);
    const Fraction perfect = statedPerfect(stem, tail);
    EXPECT_EQ(findBestDfs(kite).overhead, (Bounds<Fraction>{dfs, dfs}));
    const Solution solution = solve(kite);
    EXPECT_EQ(solution.ratio, (Bounds<Fraction>{perfect, perfect}));
    kite.faults = solution.witness.value();
    kite.algorithm = {"perfect"};
    EXPECT_EQ(runScenario(kite).ratio(), solution.ratio);
  }
}

/// The solver gives this game only maps of over 64 nodes, so it is asked directly.
void expectSparseValue(const Scenario& scenario, Fraction value) {
  const Map& map = *scenario.map;
  const auto sparse =
      game::makeSparseGame({map, scenario.start, budgetOn(map, scenario.budget)}, 64 * kMegabyte);
  const Knowledge nothing(map, scenario.start);
  game::Effort effort;
  effort.within({}, [&] {
    const auto keeps = [&](Fraction ratio) {
      return !sparse->refute({nothing, scenario.start, 0}, ratio, effort);
    };
    EXPECT_TRUE(value == 1 || !keeps(value / Fraction(10'001, 10'000))) << writeLink(scenario);
    EXPECT_TRUE(keeps(value)) << writeLink(scenario);
  });
  EXPECT_EQ(effort.limit(), Limit::None);
}

TEST(SparseGame, EqualsMinimax) {
  const auto check = [](const Scenario& scenario) {
    expectSparseValue(scenario,
                      PlainMinimax(*scenario.map, scenario.start, scenario.budget).overhead());
  };
  forEveryMapAndStart(5, check);
  forAllSeeds(100, [&](Random& random) { check(smallGame(random, 10, 11)); });
}

TEST(SparseGame, EqualsTheGeneralSearchOnceTheBudgetIsSpent) {
  forAllSeeds(60, [](Random& random) {
    Scenario scenario = smallGame(random, 11, 13);
    const Map& map = *scenario.map;
    const int faults = random.below(2);
    scenario.budget = Budget{faults, faults};
    PerfectPlay general(map, scenario.start, scenario.budget);
    const auto sparse = game::makeSparseGame({map, scenario.start, *scenario.budget}, kMegabyte);
    game::Effort effort;
    wander(random, scenario, [&](const Position& position) {
      if (position.known.visitedCount() == 1 && position.known.done()) return;
      const Fraction value = general.guarantee(position, {}).upper;
      const Fraction less = value / Fraction(10'001, 10'000);
      effort.within({}, [&] {
        EXPECT_TRUE(value == 1 || !sparse->keeps(position.known, position.cost, less, effort));
        EXPECT_TRUE(sparse->keeps(position.known, position.cost, value, effort));
      });
      EXPECT_EQ(effort.limit(), Limit::None);
    });
  });
}

TEST(SparseGame, NeedsFewPositionsToWalkAMapWithNoFaults) {
  // Three paths of 21 nodes each, between the nodes 1 and 2.
  std::vector<Edge> edges{{23, 2}, {44, 2}, {65, 2}};
  for (Node node = 3; node <= 65; ++node) edges.push_back({node % 21 == 3 ? 1 : node - 1, node});
  const MapPtr map = makeMap(65, edges);
  const auto play = std::make_shared<PerfectPlay>(*map, 1, Budget{0, 0});
  EXPECT_EQ(explore(*map, Faults(*map), 1, *makePerfectFrom(play, {})).cost(), 65);
  EXPECT_LT(play->positions(), 1000U);
}

TEST(SparseGame, EqualsTheGeneralSearchOnLongerPaths) {
  forAllSeeds(30, [](Random& random) {
    Scenario scenario = smallGame(random, 6, 6);
    std::vector<Edge> edges = scenario.map->edges();
    const int nodes = random.between(10, 18);
    for (Node node = 7; node <= nodes; ++node) {
      Edge& split = edges[random.below(static_cast<int>(edges.size()))];
      edges.push_back({node, std::exchange(split.v, node)});
    }
    Scenario longer(makeMap(nodes, edges));
    longer.start = random.between(1, nodes);
    longer.budget = scenario.budget;
    expectSparseValue(longer, solve(longer).ratio.upper);
  });
}

}  // namespace
}  // namespace faultwalk::testing
