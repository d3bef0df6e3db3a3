#include "analysis/optimum.hpp"

#include <gmock/gmock.h>

#include "support/after_readings.hpp"
#include "support/optimum_checks.hpp"
#include "support/plain_optimum.hpp"
#include "support/property.hpp"
#include "support/random_scenarios.hpp"

namespace faultwalk::testing {
namespace {

using ::testing::ElementsAre;

Optimum checkedOptimum(const Graph& map, const Faults& faults, Node start,
                       const OptimumOptions& options = {}) {
  Optimum found = findOptimum(map, faults, start, options);
  expectCoveringWalk(map, faults, start, found.walk, found.cost.upper);
  EXPECT_EQ(std::count(found.walk.begin(), found.walk.end(), found.walk.back()), 1);
  EXPECT_LE(found.cost.lower, found.cost.upper);
  return found;
}

Bounds<int> exactly(int cost) { return {cost, cost}; }

Bounds<int> costWithoutFaults(const MapPtr& map, Node start, const OptimumOptions& options = {}) {
  return checkedOptimum(*map, Faults(*map), start, options).cost;
}

OptimumOptions cutAfter(int readings) { return {afterReadings(readings), true}; }

TEST(Optimum, EqualsBruteForce) {
  forAllSeeds(1500, [](Random& random) {
    const Scenario s = randomScenario(random, 11);
    EXPECT_EQ(checkedOptimum(*s.map, s.faults, s.start).cost,
              exactly(bruteForceOptimum(*s.map, s.faults, s.start)));
  });
}

TEST(Optimum, BoundsAreHonestWhereverTheSearchIsCut) {
  forAllSeeds(300, [](Random& random) {
    const MapPtr map = randomMap(random, random.between(12, 17), random.below(10));
    const Faults none(*map);
    const int truth = bruteForceOptimum(*map, none, 1);
    EXPECT_EQ(costWithoutFaults(map, 1), exactly(truth));
    for (const int readings : {0, 1, 2, 5}) {
      const Bounds<int> cost = costWithoutFaults(map, 1, cutAfter(readings));
      EXPECT_LE(cost.lower, truth);
      EXPECT_GE(cost.upper, truth);
    }
  });
}

TEST(Optimum, TheTwoReferencesAgree) {
  forAllSeeds(200, [](Random& random) {
    const Scenario s = randomScenario(random, 9);
    EXPECT_EQ(heldKarpOptimum(*s.map, s.faults, s.start),
              bruteForceOptimum(*s.map, s.faults, s.start));
  });
}

TEST(Optimum, ProvesTwentyNodesPastTheDeadline) {
  forAllSeeds(200, [](Random& random) {
    const MapPtr map = randomMap(random, kAlwaysProvenNodes, random.below(20));
    EXPECT_TRUE(costWithoutFaults(map, 1, {Deadline(0.0)}).proven());
  });
}

TEST(Optimum, WalksARingShortSideFirstOrViaR) {
  const MapPtr ring = makeMap({Family::Ring, 6});
  const auto walk = [&](const Faults& faults, Node start) {
    return checkedOptimum(*ring, faults, start).walk;
  };
  EXPECT_THAT(walk(Faults(*ring), 1), ElementsAre(1, 2, 3, 4, 5, 6));
  EXPECT_THAT(walk(Faults(*ring), 4), ElementsAre(4, 5, 6, 1, 2, 3));
  EXPECT_THAT(walk(Faults(*ring), 6), ElementsAre(6, 1, 2, 3, 4, 5));
  EXPECT_THAT(walk(faultsWithReach(*ring, 1, {1, 3}), 1), ElementsAre(1, 6, 1, 2, 3, 4));
  EXPECT_THAT(walk(faultsWithReach(*ring, 1, {3, 1}), 1), ElementsAre(1, 2, 1, 6, 5, 4));
  EXPECT_THAT(walk(Faults(*ring, true), 3), ElementsAre(3));
}

TEST(Optimum, KeepsTheCheapProofsPastTheDeadline) {
  EXPECT_EQ(costWithoutFaults(makeMap({Family::Line, 1000}), 301, cutAfter(0)), exactly(1299));
  EXPECT_EQ(costWithoutFaults(makeMap({Family::Ring, 1000}), 7, cutAfter(0)), exactly(999));
  EXPECT_EQ(costWithoutFaults(makeMap({Family::Complete, 100}), 7, cutAfter(0)), exactly(99));

  // 333 squares on one node: 4 moves for each but the last.
  std::vector<Edge> petals;
  for (Node a = 2; a < 1000; a += 3) {
    petals.insert(petals.end(), {{1, a}, {a, a + 1}, {a + 1, a + 2}, {a + 2, 1}});
  }
  EXPECT_EQ(costWithoutFaults(makeMap(1000, petals), 1, cutAfter(0)), exactly(4 * 333 - 1));
}

TEST(Optimum, ProvesLargeRegularMaps) {
  EXPECT_EQ(costWithoutFaults(makeMap({Family::Hypercube, 9}), 77), exactly(511));
  EXPECT_EQ(costWithoutFaults(makeMap({Family::Torus, 25, 40}), 77), exactly(999));
  EXPECT_EQ(costWithoutFaults(makeMap({Family::Grid, 25, 40}), 500), exactly(999));
  // From the rarer colour of an odd grid, one node must be visited twice.
  EXPECT_EQ(costWithoutFaults(makeMap({Family::Grid, 31, 31}), 480), exactly(961));
  EXPECT_EQ(costWithoutFaults(completeBipartite(8, 12), 1), exactly(23));
  EXPECT_EQ(costWithoutFaults(completeBipartite(5, 995), 6), exactly(2 * 994));
}

TEST(Optimum, ProvesCliquesThatHangOnTwoNodes) {
  // Passing between 6 cliques takes 5 visits to the two hubs, and the start is a sixth.
  std::vector<Edge> edges;
  for (Node node = 3; node < 33; ++node) {
    edges.insert(edges.end(), {{1, node}, {2, node}});
    for (Node other = node - (node - 3) % 5; other < node; ++other) edges.push_back({other, node});
  }
  EXPECT_EQ(costWithoutFaults(makeMap(32, edges), 1), exactly(30 + 5));
}

TEST(Optimum, ProvesALongRingWithAFewChords) {
  forAllSeeds(20, [](Random& random) {
    std::vector<Edge> edges = makeMap({Family::Ring, 1000})->edges();
    for (int chord = 0; chord < 12; ++chord) {
      const Node from = random.between(1, 1000);
      edges.push_back({from, (from + random.below(999)) % 1000 + 1});
    }
    const MapPtr map = makeMap(1000, edges);
    EXPECT_TRUE(
        checkedOptimum(*map, randomFaults(random, *map, 1), 1, cutAfter(3000)).cost.proven());
  });
}

TEST(Optimum, ReportsEachBetterBoundAndRepeatsItself) {
  const MapPtr map = makeMap({Family::Complete, 64});
  forAllSeeds(30, [&](Random& random) {
    const Faults faults = randomFaults(random, *map, random.between(88, 96));
    Bounds<int> heard{-1, 2 * 64};
    OptimumOptions options = cutAfter(300);
    options.onProgress = [&](const Optimum& better) {
      expectCoveringWalk(*map, faults, 1, better.walk, better.cost.upper);
      EXPECT_GE(better.cost.lower, heard.lower);
      EXPECT_LE(better.cost.upper, heard.upper);
      EXPECT_NE(better.cost, heard);
      heard = better.cost;
    };
    const Optimum found = checkedOptimum(*map, faults, 1, options);
    EXPECT_EQ(found.cost, heard);
    EXPECT_EQ(findOptimum(*map, faults, 1, cutAfter(300)).walk, found.walk);
  });
}

TEST(Optimum, NarrowsTheBoundsOfALargeHardMap) {
  const MapPtr map = makeMap({Family::Grid, 25, 40});
  Random random(1);
  const Faults faults = randomFaults(random, *map, 25);
  const Bounds<int> first = checkedOptimum(*map, faults, 500, cutAfter(0)).cost;
  const Bounds<int> later = checkedOptimum(*map, faults, 500, cutAfter(3000)).cost;
  EXPECT_GT(later.lower, first.lower);
  EXPECT_LT(later.upper, first.upper);
  EXPECT_LT(later.upper, later.lower * 105 / 100);
}

}  // namespace
}  // namespace faultwalk::testing
