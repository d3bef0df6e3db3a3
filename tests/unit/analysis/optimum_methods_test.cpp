// A small graph seldom gets past the first method, so here each is checked on its own.

#include <gtest/gtest.h>

#include "analysis/optimum/block_search.hpp"
#include "analysis/optimum/paths.hpp"
#include "analysis/optimum/plan.hpp"
#include "support/optimum_checks.hpp"
#include "support/plain_optimum.hpp"
#include "support/property.hpp"
#include "support/random_scenarios.hpp"

namespace faultwalk::testing {
namespace {

using namespace optimum;

/// A sparse block of a random map, with random tolls, and the truth about it.
struct Problem {
  explicit Problem(Random& random) : block(randomBlock(random)), toll(block.size() + 1, kFar) {
    const int endPercent = random.below(100);
    toll[random.between(1, block.size())] = 0;
    for (Node end = 1; end <= block.size(); ++end) {
      if (random.percent(endPercent)) toll[end] = random.below(4);
      truth.push_back(bruteForceOptimum(block.graph(), Faults(block.graph()), kEntry, end));
      best = std::min(best, truth[end] + toll[end]);
    }
  }

  static Block randomBlock(Random& random) {
    while (true) {
      const MapPtr map = randomMap(random, random.between(6, 12), random.between(5, 30));
      const Faults none(*map);
      for (const Block& block : splitIntoBlocks(Component(*map, none, 1))) {
        const int edges = block.graph().edgeCount();
        if (edges > block.size() && edges <= 2 * 12) return block;
      }
    }
  }

  /// Runs `method` a few times, checks every end, and gives the bounds on `best`.
  Bounds<int> after(Method method, Random& random, int64_t steps = 200'000) {
    BlockSearch search(block);
    Effort effort;
    for (int turn = 0; turn < 6; ++turn) search.tighten(method, toll, steps, random, effort);
    Bounds<int> total{kFar, kFar};
    for (Node end = 1; end <= block.size(); ++end) {
      const Bounds<int> cost = block.cost(end);
      const std::vector<Node> walk = block.walkTo(end);
      EXPECT_LE(cost.lower, truth[end]);
      EXPECT_EQ(walk.back(), end);
      expectCoveringWalk(block.graph(), Faults(block.graph()), kEntry, walk, cost.upper);
      total.lower = std::min(total.lower, cost.lower + toll[end]);
      total.upper = std::min(total.upper, cost.upper + toll[end]);
    }
    return total;
  }

  Block block;
  std::vector<int> toll;
  std::vector<int> truth{0};  ///< by end
  int best = kFar;
};

TEST(OptimumMethods, EachExactSearchAloneEqualsBruteForce) {
  for (const Method method : {Method::Subsets, Method::Corridors, Method::BranchAndBound}) {
    forAllSeeds(200, [method](Random& random) {
      Problem problem(random);
      EXPECT_EQ(problem.after(method, random, 1'000'000'000),
                (Bounds<int>{problem.best, problem.best}));
    });
  }
}

// These are too large for brute force, and make the two unrelated searches branch deeply.
TEST(OptimumMethods, CorridorsAndTreesAgreeOnRingsWithChords) {
  forAllSeeds(100, [](Random& random) {
    const int n = random.between(20, 36);
    std::vector<Edge> edges = makeMap({Family::Ring, n})->edges();
    for (int chord = 0; chord < 7; ++chord) {
      const Node from = random.between(1, n);
      edges.push_back({from, (from + random.between(1, n - 3)) % n + 1});
    }
    std::vector<int> toll(n + 1, kFar);
    const Node end = random.between(1, n);
    toll[end] = 0;
    const auto costBy = [&](Method method) {
      Block block(Graph(n, edges), std::vector<Node>(n + 1));
      BlockSearch search(block);
      Effort effort;
      while (!block.cost(end).proven()) search.tighten(method, toll, 100'000'000, random, effort);
      return block.cost(end).upper;
    };
    EXPECT_EQ(costBy(Method::Corridors), costBy(Method::BranchAndBound));
  });
}

TEST(OptimumMethods, TheTreeBoundIsHonestAndWithinOneMove) {
  forAllSeeds(400, [](Random& random) {
    Problem problem(random);
    EXPECT_GE(problem.after(Method::TreeBound, random).lower, problem.best - 1);
  });
}

TEST(OptimumMethods, LocalSearchFindsTheBestWalk) {
  forAllSeeds(200, [](Random& random) {
    Problem problem(random);
    EXPECT_EQ(problem.after(Method::LocalSearch, random).upper, problem.best);
  });
}

TEST(OptimumMethods, RotationsMostlyFindAHamiltonianPath) {
  int possible = 0;
  int found = 0;
  forAllSeeds(200, [&](Random& random) {
    Problem problem(random);
    const int upper = problem.after(Method::Rotations, random).upper;
    possible += problem.best == problem.block.size() - 1 ? 1 : 0;
    found += upper == problem.block.size() - 1 ? 1 : 0;
  });
  EXPECT_GT(found, possible * 3 / 4);
}

TEST(OptimumMethods, BlocksWithExactBoundsCombineToBruteForce) {
  forAllSeeds(500, [](Random& random) {
    const MapPtr map = randomMap(random, random.between(2, 15), random.below(10));
    const Faults none(*map);
    const Component component(*map, none, 1);
    std::vector<Block> blocks = splitIntoBlocks(component);
    Effort effort;
    for (Block& block : blocks) {
      for (Node end = 1; end <= block.size(); ++end) {
        std::vector<int> toll(block.size() + 1, kFar);
        toll[end] = 0;
        while (!block.cost(end).proven()) {
          BlockSearch(block).tighten(Method::Subsets, toll, Effort::kUnlimited, random, effort);
        }
      }
    }
    const Plan plan(component, blocks, &Bounds<int>::upper);
    EXPECT_EQ(plan.cost(), bruteForceOptimum(*map, none, 1));
    expectCoveringWalk(*map, none, 1, plan.walk(), plan.cost());
  });
}

}  // namespace
}  // namespace faultwalk::testing
