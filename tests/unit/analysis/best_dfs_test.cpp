#include "analysis/best_dfs.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "analysis/best_dfs/blame.hpp"
#include "analysis/formulas.hpp"
#include "analysis/overhead.hpp"
#include "formats/link.hpp"
#include "model/input_error.hpp"
#include "support/after_readings.hpp"
#include "support/every_order.hpp"
#include "support/property.hpp"
#include "support/small_games.hpp"

namespace faultwalk::testing {
namespace {

using ::testing::HasSubstr;

Scenario withOrder(Scenario scenario, const PortOrder& order) {
  scenario.algorithm = {.name = "dfs", .order = order};
  return scenario;
}

Walk dfsWalk(const Scenario& scenario, const PortOrder& order, const Faults& faults) {
  const auto dfs = makeDfs(*scenario.map, {.name = "dfs", .order = order});
  return explore(*scenario.map, faults, scenario.start, *dfs);
}

void expectBest(const Scenario& scenario, Fraction value) {
  SCOPED_TRACE(writeLink(scenario));
  const BestDfs best = findBestDfs(scenario, {.usePerfectBound = false});
  EXPECT_EQ(best.overhead.lower.toString(), value.toString());
  EXPECT_EQ(best.overhead.upper.toString(), value.toString());
  EXPECT_EQ(findOverhead(withOrder(scenario, best.order), {.usePaperBounds = false}).ratio,
            best.overhead);
  const auto dfs = makeDfs(*scenario.map, {.name = "dfs", .order = best.order});
  EXPECT_EQ(ratioUnder(scenario, *dfs, best.witness), value);
  EXPECT_TRUE(budgetOn(*scenario.map, scenario.budget).allows(best.witness.count()));
}

TEST(BestDfs, HasTheKnownValues) {
  expectBest(scenarioOf("graph=grid:2x4"), {13, 8});
  expectBest(scenarioOf("graph=line:10&start=9"), 1);
  expectBest(scenarioOf("graph=edges:1-4,1-5,2-5,2-6,3-5,3-6,4-6&start=2"), {3, 2});
}

TEST(BestDfs, EqualsBruteForceOnSmallMapsFromEveryStart) {
  int cases = 0;
  forEveryMapAndStart(5, [&cases](const Scenario& scenario) {
    if (orderCount(*scenario.map) > 50'000) return;
    expectBest(scenario, bestOverEveryOrder(scenario));
    ++cases;
  });
  EXPECT_GT(cases, 60);
}

TEST(BestDfs, EqualsBruteForceOnSeededMapsWithBudgetsFromAnyFirstOrder) {
  forAllSeeds(150, [](Random& random) {
    Scenario scenario = smallGame(random, 9, 10);
    while (orderCount(*scenario.map) > 8000) scenario = smallGame(random, 9, 10);
    expectBest(withOrder(scenario, randomOrder(random, *scenario.map)),
               bestOverEveryOrder(scenario));
  });
}

TEST(BestDfs, FindsThatNoOrderEscapesTheTrapOrTheRing) {
  for (const int n : {4, 9, 30}) {
    const BestDfs best = findBestDfs(Scenario(makeMap({Family::Complete, n})));
    EXPECT_EQ(best.overhead.lower, stated::dfsBound(n));
    EXPECT_TRUE(best.overhead.proven());
  }
  expectBest(scenarioOf("graph=ring:100"), {197, 100});
}

TEST(BestDfs, KeepsTheScenariosOrderIfNoneIsBetter) {
  const Scenario scenario = scenarioOf("graph=complete:5&order=1:4,3;2:5");
  EXPECT_EQ(findBestDfs(scenario).order, scenario.algorithm.order);
}

TEST(BestDfs, GivesHonestBoundsWhereverItIsStopped) {
  int unfinished = 0;
  forAllSeeds(150, [&unfinished](Random& random) {
    const Scenario scenario = smallGame(random, 8, 14);
    const Fraction value = findBestDfs(scenario).overhead.upper;
    const BestDfs cut = findBestDfs(scenario, {afterReadings(random.below(60))});
    EXPECT_LE(cut.overhead.lower, value);
    EXPECT_GE(cut.overhead.upper, findOverhead(withOrder(scenario, cut.order)).ratio.upper);
    if (cut.overhead.proven()) return;
    EXPECT_THAT(cut.proof, HasSubstr("unfinished"));
    ++unfinished;
  });
  EXPECT_GT(unfinished, 30);
}

TEST(BestDfs, AnswersOnTheLargestMapsWithNoTime) {
  for (const char* link :
       {"graph=torus:25x40&budget=0-3", "graph=complete:100", "graph=line:1000"}) {
    const BestDfs best = findBestDfs(scenarioOf(link), {afterReadings(0)});
    EXPECT_LE(best.overhead.lower, best.overhead.upper) << link;
    EXPECT_LT(best.overhead.upper, 2) << link;
  }
}

TEST(BestDfs, RefusesABudgetThatNoFaultsFit) {
  Scenario scenario = scenarioOf("graph=line:4");
  scenario.budget = Budget{4, 4};
  EXPECT_THROW(findBestDfs(scenario), InputError);
}

TEST(Blame, EveryOrderWithTheBlamedChoicesPaysTheSame) {
  int others = 0;
  forAllSeeds(300, [&others](Random& random) {
    const Scenario scenario(randomMap(random, random.between(4, 10), 25));
    const Map& map = *scenario.map;
    const Faults faults = randomFaults(random, map, 25);
    const Walk walk = dfsWalk(scenario, randomOrder(random, map), faults);
    const std::vector<Precedence> choices = blame(map, faults, walk);
    for (int i = 0; i < 20; ++i) {
      const PortOrder order = randomOrder(random, map);
      const auto isMade = [&](const Precedence& choice) {
        for (const Port& port : order.portsOf(map, choice.at)) {
          if (port.to == choice.second) return false;
          if (port.to == choice.first) break;
        }
        return true;
      };
      if (!std::all_of(choices.begin(), choices.end(), isMade)) continue;
      const Walk other = dfsWalk(scenario, order, faults);
      EXPECT_EQ(other.cost(), walk.cost());
      others += static_cast<int>(other.nodes != walk.nodes);
    }
  });
  EXPECT_GT(others, 50);
}

}  // namespace
}  // namespace faultwalk::testing
