#include "model/sketch.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <numeric>

#include "analysis/hamiltonian.hpp"
#include "formats/link.hpp"
#include "studio/studio.hpp"
#include "support/property.hpp"
#include "support/random_scenarios.hpp"

namespace faultwalk::testing {
namespace {

bool isCycle(const Graph& graph, const std::vector<Node>& order) {
  for (size_t i = 0; i < order.size(); ++i) {
    if (graph.edgeBetween(order[i], order[(i + 1) % order.size()]) == kNoEdge) return false;
  }
  return order.size() >= 3;
}

TEST(Hamiltonian, AgreesWithTryingEveryOrder) {
  forAllSeeds(200, [](Random& random) {
    const MapPtr map = randomMap(random, random.between(1, 7), random.below(70));
    std::vector<Node> order(map->nodeCount());
    std::iota(order.begin(), order.end(), 1);
    const Hamiltonicity found = findHamiltonianCycle(*map);
    ASSERT_TRUE(found.decided);
    if (!found.cycle.empty()) {
      ASSERT_TRUE(isCycle(*map, found.cycle));
      ASSERT_TRUE(
          std::is_permutation(order.begin(), order.end(), found.cycle.begin(), found.cycle.end()));
      return;
    }
    do {
      ASSERT_FALSE(isCycle(*map, order));
    } while (std::next_permutation(order.begin() + 1, order.end()));
  });
}

TEST(Hamiltonian, DecidesLargeFamilies) {
  EXPECT_EQ(findHamiltonianCycle(*makeMap({Family::Ring, 1000})).cycle.size(), 1000U);
  EXPECT_EQ(findHamiltonianCycle(*makeMap({Family::Complete, 100})).cycle.size(), 100U);
  for (const Shape shape : {Shape{Family::Petersen}, Shape{Family::Grid, 31, 31}}) {
    const Hamiltonicity found = findHamiltonianCycle(*makeMap(shape));
    EXPECT_TRUE(found.decided && found.cycle.empty());
  }
}

TEST(Sketch, EveryEditIsInTheLinkAndCanBeUndone) {
  forAllSeeds(20, [](Random& random) {
    Studio studio("graph=ring:4&start=3&faults=1-2&at=0,0;0,9;9,9;9,0&view=edit");
    std::vector<std::string> links{writeLink(studio.link())};
    for (int i = 0; i < 15; ++i) {
      Sketch sketch = studio.shown().draft.value_or(Sketch::of(studio.scenario()));
      const Node a = random.between(1, sketch.nodeCount);
      const Node b = random.between(1, sketch.nodeCount);
      if (a != b && random.percent(70)) {
        random.percent(25) ? sketch.removeNode(a) : sketch.setEdge(a, b, random.percent(70));
      } else if (random.percent(50)) {
        sketch.addNode({random.below(1001), random.below(1001)});
      } else {
        sketch.setName(a, std::string{'a', static_cast<char>(random.between(32, 126))} + " é.");
      }
      studio.apply(command::SetSketch{sketch});
      const Studio reopened(writeLink(studio.link()));
      ASSERT_EQ(reopened.shown().draft.value_or(Sketch::of(reopened.scenario())), sketch);
      if (writeLink(studio.link()) != links.back()) links.push_back(writeLink(studio.link()));
    }
    for (; !links.empty(); links.pop_back(), studio.apply(command::Undo{})) {
      ASSERT_EQ(writeLink(studio.link()), links.back());
    }
  });
}

TEST(Sketch, DeletingANodeRenumbersTheStartTheFaultsAndTheNames) {
  Sketch sketch =
      Sketch::of(parseLink("graph=ring:5&start=4&faults=1-2,4-5&names=a,b,c,d").link.scenario);
  sketch.removeNode(1);
  EXPECT_EQ(writeLink(sketch.scenario()),
            "v=1&graph=line:4&start=3&faults=3-4&algo=dfs&names=b,c,d");
}

TEST(Sketch, AFailedImportLeavesTheScenario) {
  Studio studio("graph=petersen&faults=1-2&step=3");
  const Link before = studio.link();
  studio.apply(command::Import{"graph { a -- }"});
  EXPECT_TRUE(studio.message().value().isError);
  EXPECT_EQ(studio.link(), before);
}

}  // namespace
}  // namespace faultwalk::testing
