#include "analysis/perfect.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "analysis/algorithms.hpp"
#include "analysis/game/ratios.hpp"
#include "analysis/overhead.hpp"
#include "analysis/perfect_play.hpp"
#include "analysis/solve.hpp"
#include "support/after_readings.hpp"
#include "support/every_fault_set.hpp"
#include "support/plain_minimax.hpp"
#include "support/property.hpp"
#include "support/small_games.hpp"

namespace faultwalk::testing {
namespace {

void expectNeverExceedsItsValue(Scenario scenario) {
  scenario.algorithm = {"perfect"};
  const Fraction value = solve(scenario).ratio.upper;
  EXPECT_EQ(overheadOverEveryFaultSet(scenario, *makeAlgorithm(scenario)), value)
      << writeLink(scenario);
  EXPECT_EQ(findOverhead(scenario).ratio, Bounds<Fraction>({value, value})) << writeLink(scenario);
}

TEST(Perfect, HasTheSolvedOverheadOnEveryFaultSet) {
  forEveryMapAndStart(5, expectNeverExceedsItsValue);
  for (const char* link : {"graph=hypercube:3", "graph=grid:3x3&start=2", "graph=ring:12",
                           "graph=ring:11&budget=1", "graph=complete:5&budget=0-2"}) {
    expectNeverExceedsItsValue(scenarioOf(link));
  }
  forAllSeeds(40, [](Random& random) { expectNeverExceedsItsValue(smallGame(random, 9, 10)); });
}

TEST(Perfect, SaysWhyItCannotMove) {
  Scenario scenario = scenarioOf("graph=grid:6x6&algo=perfect");
  EXPECT_THAT([&] { explore(scenario, afterReadings(20)); },
              ::testing::ThrowsMessage<OutOfReach>(::testing::HasSubstr("was stopped")));
  scenario = scenarioOf("graph=grid:9x9&algo=perfect");
  EXPECT_THAT([&] { explore(scenario); },
              ::testing::ThrowsMessage<OutOfReach>(::testing::HasSubstr("out of reach")));
}

void expectPlaysLikeMinimax(PerfectPlay& play, PlainMinimax& plain, const Position& position) {
  const Fraction value = plain.value(position.known, position.cost);
  ASSERT_EQ(play.guarantee(position, {}), Bounds<Fraction>({value, value}));
  // These are no ratios of the map, and are nearer to each other than any two that are.
  const Fraction hair(value.numerator() * 1'000'000 - 1, value.denominator() * 1'000'000);
  EXPECT_EQ(play.canKeep(position, value, {}), true);
  EXPECT_EQ(play.canKeep(position, hair, {}), false);

  std::optional<Way> best;
  for (const Way& way : waysToWaitingNodes(position.known)) {
    const int cost = position.cost + static_cast<int>(way.size());
    const Fraction forced = plain.valueOnArrival(position.known, way.back(), cost);
    if (!best && forced == value) best = way;

    const Settlement settlement = play.settle(position, way.back(), {});
    EXPECT_EQ(settlement.ratio, Bounds<Fraction>({forced, forced}));
    Knowledge after = position.known;
    after.arrive(way.back(), [&settlement](EdgeId edge) {
      return std::count(settlement.faulty.begin(), settlement.faulty.end(), edge) > 0;
    });
    EXPECT_EQ(plain.value(after, cost), forced);
  }
  EXPECT_EQ(play.bestMove(position, {}), best);
}

TEST(PerfectPlay, EqualsMinimaxInEveryPositionOfAWalk) {
  forAllSeeds(100, [](Random& random) {
    const Scenario scenario = smallGame(random, 10, 12);
    SCOPED_TRACE(writeLink(scenario));
    PerfectPlay play(*scenario.map, scenario.start, scenario.budget);
    PlainMinimax plain(*scenario.map, scenario.start, scenario.budget);
    wander(random, scenario,
           [&](const Position& position) { expectPlaysLikeMinimax(play, plain, position); });
  });
}

// An unsound cut seldom changes a map's value, which a few positions decide. This tests each cut at
// its edge, on maps that have many waiting nodes, and short and long cycles.
TEST(PerfectPlay, CutsHoldInEveryPositionOfAWalk) {
  constexpr Prunings kFew{.regions = false, .commitment = false};
  constexpr std::array kLinks{"graph=petersen", "graph=grid:3x4",  "graph=hypercube:3",
                              "graph=grid:2x7", "graph=torus:3x3", "graph=complete:7"};
  forAllSeeds(200, [&](Random& random) {
    Scenario scenario =
        random.percent(50) ? smallGame(random, 13, 17) : scenarioOf(kLinks[random.below(6)]);
    scenario.start = random.between(1, scenario.map->nodeCount());
    SCOPED_TRACE(writeLink(scenario));
    PerfectPlay play(*scenario.map, scenario.start, scenario.budget);
    PerfectPlay plain(*scenario.map, scenario.start, scenario.budget, {.prunings = kFew});
    const game::Ratios ratios(scenario.map->nodeCount());
    wander(random, scenario, [&](const Position& position) {
      const Fraction value = play.guarantee(position, {}).upper;
      EXPECT_EQ(plain.canKeep(position, value, {}), true);
      EXPECT_EQ(plain.canKeep(position, ratios.below(value), {}), false);
    });
  });
}

TEST(PerfectPlay, GetsToTheValueInShortCalls) {
  const Scenario scenario = scenarioOf("graph=torus:3x4");
  PerfectPlay play(*scenario.map, scenario.start, scenario.budget);
  Bounds<Fraction> bounds{1, 2};
  int calls = 0;
  for (; !bounds.proven() && calls < 1000; ++calls) {
    const Bounds<Fraction> next = play.overhead(afterReadings(50));
    EXPECT_GE(next.lower, bounds.lower);
    EXPECT_LE(next.upper, bounds.upper);
    bounds = next;
  }
  EXPECT_GT(calls, 10);
  EXPECT_EQ(bounds, solve(scenario).ratio);
}

TEST(PerfectPlay, DoesLittleOnceTheDeadlineHasPassed) {
  for (const char* link : {"graph=complete:64", "graph=hypercube:6&budget=0-9", "graph=ring:1000",
                           "graph=torus:25x40"}) {
    const Scenario scenario = scenarioOf(link);
    PerfectPlay play(*scenario.map, scenario.start, scenario.budget);
    EXPECT_FALSE(play.overhead(afterReadings(0)).proven()) << link;
    EXPECT_LT(play.positions(), 100'000) << link;
  }
}

}  // namespace
}  // namespace faultwalk::testing
