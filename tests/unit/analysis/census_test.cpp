#include "analysis/census.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "analysis/census/starts.hpp"
#include "support/every_order.hpp"
#include "support/plain_minimax.hpp"
#include "support/property.hpp"
#include "support/small_games.hpp"

namespace faultwalk::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::SizeIs;

MapPtr namedMap(const std::string& graph) { return scenarioOf("graph=" + graph).map; }

/// Calls `use(image)` on each permutation of the nodes; `image[0]` is unused.
template <class Use>
void forEveryPermutation(const Map& map, Use&& use) {
  std::vector<Node> image(map.nodeCount() + 1);
  std::iota(image.begin(), image.end(), 0);
  do {
    use(image);
  } while (std::next_permutation(image.begin() + 1, image.end()));
}

bool isWithin(const Bounds<Fraction>& bounds, const Bounds<Fraction>& exact) {
  return exact.proven() && bounds.lower <= exact.lower && exact.upper <= bounds.upper;
}

CensusRow expectEqualsBruteForce(const Scenario& scenario) {
  const Map& map = *scenario.map;
  CensusRow row = censusRow(scenario.map, scenario.start, scenario.budget);
  const auto exactly = [](Fraction value) { return Bounds<Fraction>{value, value}; };
  EXPECT_EQ(row.perfect, exactly(PlainMinimax(map, scenario.start, scenario.budget).overhead()));
  EXPECT_EQ(row.bestDfs.overhead, exactly(bestOverEveryOrder(scenario)));
  EXPECT_EQ(row.dfs, exactly(overheadOverEveryFaultSet(scenario, *makeDfs(map, {}))));
  EXPECT_EQ(row.nearest, exactly(overheadOverEveryFaultSet(scenario, *makeNearest(map, {}))));
  return row;
}

TEST(Census, StartsAndCyclesEqualTryingEveryPermutation) {
  forAllSeeds(150, [](Random& random) {
    const MapPtr map = randomMap(random, random.between(3, 7), random.between(0, 90));
    std::vector<Node> starts(map->nodeCount());
    std::iota(starts.begin(), starts.end(), 1);
    bool hasCycle = false;
    forEveryPermutation(*map, [&](const std::vector<Node>& image) {
      const auto isKept = [&](Edge edge) {
        return map->edgeBetween(image[edge.u], image[edge.v]) != kNoEdge;
      };
      if (std::all_of(map->edges().begin(), map->edges().end(), isKept)) {
        std::erase_if(starts, [&image](Node node) { return image[node] < node; });
      }
      Node along = 1;
      while (along < map->nodeCount() && isKept({along, along + 1})) ++along;
      hasCycle |= along == map->nodeCount() && isKept({along, 1});
    });
    EXPECT_EQ(startsUpToSymmetry(*map), starts);
    EXPECT_EQ(isHamiltonian(*map), hasCycle);
  });
}

TEST(Census, FindsTheStartsOfLargeAndOfRegularMaps) {
  for (const char* graph : {"petersen", "ring:1000", "complete:100", "hypercube:8", "torus:9x20"}) {
    EXPECT_THAT(startsUpToSymmetry(*namedMap(graph)), ElementsAre(1)) << graph;
  }
  EXPECT_THAT(startsUpToSymmetry(*namedMap("grid:4x4")), ElementsAre(1, 2, 6));
  EXPECT_THAT(startsUpToSymmetry(*namedMap("line:1000")), SizeIs(500));

  // Frucht's graph: each node has three neighbours, and no two are alike.
  const std::vector<int> chords{-5, -2, -4, 2, 5, -2, 2, 5, -2, -5, 4, 2};
  std::vector<Edge> edges;
  for (int i = 0; i < 12; ++i) {
    for (const int step : {1, chords[i]}) edges.push_back({i + 1, (i + step + 12) % 12 + 1});
  }
  EXPECT_THAT(startsUpToSymmetry(*makeMap(12, edges)), SizeIs(12));
}

TEST(Census, AHamiltonianPathIsNotACycle) {
  for (const char* graph : {"g6:@", "line:2", "petersen", "grid:7x7", "line:1000"}) {
    EXPECT_EQ(isHamiltonian(*namedMap(graph)), false) << graph;
  }
  for (const char* graph : {"ring:3", "ring:1000", "grid:6x7", "hypercube:6"}) {
    EXPECT_EQ(isHamiltonian(*namedMap(graph)), true) << graph;
  }
}

TEST(Census, RowsEqualBruteForce) {
  forAllSeeds(25, [](Random& random) { expectEqualsBruteForce(smallGame(random, 7, 8)); });
}

TEST(Census, TheLargestGapHoldsByBruteForce) {
  const CensusRow row =
      expectEqualsBruteForce(scenarioOf("graph=edges:1-4,1-6,2-5,2-6,3-6,3-7,4-7,5-7&start=3"));
  EXPECT_EQ(row.bestDfs.overhead.lower / row.perfect.upper, Fraction(8, 7));
}

TEST(Census, AGapOrNoTimeLeavesTrueBounds) {
  int leftOpen = 0;
  int beyondGap = 0;
  forAllSeeds(150, [&](Random& random) {
    const Scenario scenario = smallGame(random, 8, 14);
    const auto rowWith = [&scenario](const CensusOptions& options) {
      return censusRow(scenario.map, scenario.start, scenario.budget, options);
    };
    const Fraction gap(random.between(100, 115), 100);
    const CensusRow exact = rowWith({});
    const CensusRow screened = rowWith({.gap = gap});
    for (const CensusRow& row : {screened, rowWith({.seconds = 0})}) {
      EXPECT_TRUE(isWithin(row.perfect, exact.perfect));
      EXPECT_TRUE(isWithin(row.dfs, exact.dfs));
      EXPECT_TRUE(isWithin(row.bestDfs.overhead, exact.bestDfs.overhead));
      EXPECT_TRUE(isWithin(row.nearest, exact.nearest));
    }
    leftOpen += static_cast<int>(!screened.perfect.proven());
    if (screened.bestDfs.overhead.upper / screened.perfect.lower <= gap) return;
    ++beyondGap;
    EXPECT_TRUE(screened.perfect.proven() && screened.bestDfs.overhead.proven());
  });
  EXPECT_GT(leftOpen, 5);
  EXPECT_GT(beyondGap, 5);
}

}  // namespace
}  // namespace faultwalk::testing
