
#include <gtest/gtest.h>

#include <set>

#include "analysis/algorithms.hpp"
#include "support/property.hpp"
#include "support/random_scenarios.hpp"

namespace faultwalk::testing {
namespace {

TEST(Walk, UsesFreeEdgesCoversTheComponentAndEndsAtAFirstVisit) {
  forAllSeeds(2000, [](Random& random) {
    const Scenario scenario = randomScenario(random, 26);
    const Walk walk = explore(scenario);
    ASSERT_EQ(walk.nodes.front(), scenario.start);
    for (int step = 0; step < walk.cost(); ++step) {
      const EdgeId edge = scenario.map->edgeBetween(walk.nodes[step], walk.nodes[step + 1]);
      ASSERT_NE(edge, kNoEdge);
      ASSERT_FALSE(scenario.faults.has(edge));
    }
    const auto component = componentOf(*scenario.map, scenario.faults, scenario.start);
    EXPECT_EQ(std::set(walk.nodes.begin(), walk.nodes.end()),
              std::set(component.begin(), component.end()));
    EXPECT_EQ(std::count(walk.nodes.begin(), walk.nodes.end(), walk.nodes.back()), 1);
  });
}

TEST(Walk, UnseenFaultsNeverChangeTheMovesSoFar) {
  forAllSeeds(2000, [](Random& random) {
    Scenario scenario = randomScenario(random, 26);
    const Walk walk = explore(scenario);
    const int step = random.between(0, walk.cost());
    for (EdgeId edge = 0; edge < scenario.map->edgeCount(); ++edge) {
      if (walk.seenAt(scenario.map->edge(edge)) > step) {
        scenario.faults.set(edge, random.percent(50));
      }
    }
    const Walk other = explore(scenario);
    // The move that leaves `step` is also chosen from what was seen by then.
    const int shared = std::min(step + 1, walk.cost());
    ASSERT_GE(other.cost(), shared);
    EXPECT_TRUE(
        std::equal(walk.nodes.begin(), walk.nodes.begin() + shared + 1, other.nodes.begin()));
  });
}

TEST(Walk, ACloneGoesOnLikeItsOriginal) {
  forAllSeeds(300, [](Random& random) {
    const Scenario scenario = randomScenario(random, 26);
    const auto isFaulty = [&](EdgeId edge) { return scenario.faults.has(edge); };
    auto algorithm = makeAlgorithm(scenario);
    Knowledge known(*scenario.map, scenario.start);
    known.arrive(scenario.start, isFaulty);
    for (const Move& move : explore(scenario).moves) {
      algorithm = algorithm->clone();
      ASSERT_EQ(algorithm->next(known).to, move.to);
      ASSERT_LT(static_cast<size_t>(move.line), algorithm->pseudocode().lines.size());
      known.arrive(move.to, isFaulty);
    }
  });
}

TEST(Walk, RingWalksLikeTheProbeOfItsSize) {
  for (int n = 3; n <= 24; ++n) {
    Scenario ring(makeMap({Family::Ring, n}));
    Scenario probe = ring;
    probe.algorithm = {"probe"};
    if (n >= 6) probe.algorithm.depths = {n >= 20 ? 2 : 1};
    EXPECT_EQ(explore(ring).nodes, explore(probe).nodes);
    for (int x = 0; x < n; ++x) {
      for (int y = 0; x + y < n; ++y) {
        ring.faults = probe.faults = faultsWithReach(*ring.map, 1, {x, y});
        ASSERT_EQ(reachOf(*ring.map, ring.faults, 1), (Reach{x, y}));
        ASSERT_EQ(explore(ring).nodes, explore(probe).nodes) << n << ' ' << x << ' ' << y;
      }
    }
  }
}

/// Lists the ways through visited nodes by length and then in order, as the tie rule is worded.
std::vector<Node> plainNearestWalk(const Scenario& scenario) {
  const size_t size = componentOf(*scenario.map, scenario.faults, scenario.start).size();
  std::vector<Node> walk{scenario.start};
  for (std::set<Node> visited{scenario.start}; visited.size() < size;) {
    std::vector<std::vector<Node>> ways{{walk.back()}};
    std::set<std::pair<Node, std::vector<Node>>> arrivals;
    while (arrivals.empty()) {
      for (const auto& way : std::exchange(ways, {})) {
        for (const Port& port : scenario.map->ports(way.back())) {
          if (scenario.faults.has(port.edge)) continue;
          ways.push_back(way);
          ways.back().push_back(port.to);
          if (!visited.contains(port.to)) arrivals.emplace(port.to, ways.back());
        }
      }
    }
    const auto& [goal, way] = *arrivals.begin();
    walk.insert(walk.end(), way.begin() + 1, way.end());
    visited.insert(goal);
  }
  return walk;
}

TEST(Walk, NearestBreaksTiesByNodeAndThenByWay) {
  forAllSeeds(500, [](Random& random) {
    Scenario scenario = randomScenario(random, 11);
    scenario.algorithm = {"nearest"};
    EXPECT_EQ(explore(scenario).nodes, plainNearestWalk(scenario));
  });
}

}  // namespace
}  // namespace faultwalk::testing
