#include "analysis/trap.hpp"

#include <gtest/gtest.h>

#include "analysis/algorithms.hpp"
#include "model/input_error.hpp"
#include "support/every_fault_set.hpp"
#include "support/property.hpp"
#include "support/random_scenarios.hpp"

namespace faultwalk::testing {
namespace {

TEST(Trap, NamesThePapersNodes) {
  const MapPtr map = makeMap({Family::Complete, 6});
  PortOrder order;
  order.prefer(*map, 1, {5, 3});
  order.prefer(*map, 5, {6, 1, 2});
  const Trap trap = buildTrap(*map, 1, order);
  EXPECT_EQ((std::vector{trap.v, trap.w, trap.u1, trap.u2}), (std::vector{1, 5, 6, 2}));
  EXPECT_EQ(trap.path, (std::vector{1, 3, 4, 6, 5, 2}));
}

TEST(Trap, CatchesEveryDfsWithTheRemainingNodesInAnyOrder) {
  forAllSeeds(200, [](Random& random) {
    const int n = random.between(4, 30);
    Scenario scenario(makeMap({Family::Complete, n}));
    scenario.start = random.between(1, n);
    scenario.algorithm.order = randomOrder(random, *scenario.map);
    const Trap built = buildTrap(*scenario.map, scenario.start, scenario.algorithm.order);
    std::vector<Node> path(built.path.begin() + 1, built.path.end() - 3);
    random.shuffle(path);
    path.insert(path.begin(), built.v);
    path.insert(path.end(), {built.u1, built.w, built.u2});

    for (const Trap& trap : {built, trapAlong(*scenario.map, path)}) {
      scenario.faults = trap.faults;
      EXPECT_EQ(explore(scenario).cost(), 2 * n - 4);
      EXPECT_EQ(findOptimum(*scenario.map, trap.faults, scenario.start).cost.upper, n - 1);
      EXPECT_EQ(recogniseTrap(scenario).value_or(Trap()).path, trap.path);
    }
    scenario.algorithm = {"nearest"};
    EXPECT_FALSE(recogniseTrap(scenario));
  });
}

TEST(Trap, IsRecognisedInNoOtherFaults) {
  Scenario scenario(makeMap({Family::Complete, 6}));
  int traps = 0;
  forEveryFaultSet(scenario, [&](const Faults& faults) {
    scenario.faults = faults;
    traps += recogniseTrap(scenario) ? 1 : 0;
  });
  EXPECT_EQ(traps, 2);  // The orders of the two remaining nodes.
}

TEST(Trap, NeedsACompleteGraphOfFourNodes) {
  EXPECT_THROW(buildTrap(*makeMap({Family::Complete, 3}), 1, {}), InputError);
  EXPECT_THROW(buildTrap(*makeMap({Family::Ring, 6}), 1, {}), InputError);
}

}  // namespace
}  // namespace faultwalk::testing
