#include "analysis/overhead.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "analysis/algorithms.hpp"
#include "analysis/formulas.hpp"
#include "analysis/run.hpp"
#include "analysis/trap.hpp"
#include "model/input_error.hpp"
#include "support/every_fault_set.hpp"
#include "support/property.hpp"
#include "support/random_scenarios.hpp"

namespace faultwalk::testing {
namespace {

using ::testing::HasSubstr;

Scenario scenarioOn(Shape shape, const AlgorithmChoice& algorithm, Node start = 1) {
  Scenario scenario(makeMap(shape));
  scenario.algorithm = algorithm;
  scenario.start = start;
  return scenario;
}

/// With few enough edges for brute force, and half the time with a budget.
Scenario smallScenario(Random& random) {
  Scenario scenario = randomScenario(random, 9);
  while (scenario.map->edgeCount() > 10) scenario = randomScenario(random, 9);
  if (random.percent(50)) {
    const int least = random.percent(40) ? 0 : random.between(0, scenario.map->edgeCount());
    scenario.budget = {least, least + random.below(3)};
  }
  return scenario;
}

/// Each edge joins an odd node to an even one.
MapPtr randomBipartiteMap(Random& random, int n) {
  std::vector<Edge> edges;
  for (Node node = 2; node <= n; ++node) {
    do {
      edges.push_back({node, node - 1 - 2 * random.below(node / 2)});
    } while (random.percent(55));
  }
  return makeMap(n, edges);
}

/// `runScenario` throws for a witness that breaks the budget.
void expectReplays(Scenario scenario, const Overhead& overhead) {
  scenario.faults = overhead.witness;
  const Bounds<Fraction> ratio = runScenario(scenario, {.deadline = Deadline(10)}).ratio();
  EXPECT_EQ(ratio.lower.toString(), overhead.ratio.lower.toString());
  EXPECT_TRUE(ratio.proven());
}

Overhead expectOverhead(const Scenario& scenario, Fraction expected,
                        const OverheadOptions& options = {}) {
  Overhead overhead = findOverhead(scenario, options);
  EXPECT_EQ(overhead.ratio.lower.toString(), expected.toString());
  EXPECT_EQ(overhead.ratio.upper.toString(), expected.toString());
  expectReplays(scenario, overhead);
  return overhead;
}

TEST(Overhead, EqualsBruteForce) {
  forAllSeeds(1500, [](Random& random) {
    const Scenario scenario = smallScenario(random);
    const Fraction expected = overheadOverEveryFaultSet(scenario, *makeAlgorithm(scenario));
    expectOverhead(scenario, expected);
    expectOverhead(scenario, expected, {.usePaperBounds = false});
  });
}

/// Promises nothing, wastes moves, and lets everything that it can learn sway it.
class Fickle : public CopyableAlgorithm<Fickle> {
 public:
  explicit Fickle(uint32_t seed) : mood_(seed) {}

  Move next(const Knowledge& known) override {
    EXPECT_FALSE(known.done());
    const Graph& map = known.map();
    mix(static_cast<int>(known.state(static_cast<EdgeId>(draw() % map.edgeCount()))));
    mix(known.waiting(static_cast<Node>(draw() % map.nodeCount()) + 1) ? 1 : 0);
    mix(known.visitedCount());
    if (draw() % 8 == 0) {
      const auto copy = std::make_unique<Knowledge>(known);
      EXPECT_FALSE(copy->done());
      for (Node node = 1; node <= map.nodeCount(); ++node) mix(copy->waiting(node) ? 1 : 0);
    }
    const auto ports = map.ports(known.position());
    for (size_t i = draw();; ++i) {
      const Node to = ports[i % ports.size()].to;
      if (known.canCross(to)) return {to};
    }
  }

  Pseudocode pseudocode() const override { return {}; }

 private:
  void mix(int fact) { mood_ += static_cast<uint64_t>(fact); }
  uint32_t draw() {
    mood_ = mood_ * 6364136223846793005U + 1442695040888963407U;
    return static_cast<uint32_t>(mood_ >> 40);
  }

  uint64_t mood_;
};

TEST(Overhead, EqualsBruteForceForAnAlgorithmThatPromisesNothing) {
  forAllSeeds(150, [](Random& random) {
    const Scenario scenario = smallScenario(random);
    const Fickle fickle(random.below(1000));
    const Overhead found = findOverhead(*scenario.map, scenario.start, scenario.budget, fickle);
    EXPECT_TRUE(found.ratio.proven());
    EXPECT_EQ(found.ratio.lower, overheadOverEveryFaultSet(scenario, fickle));
    EXPECT_EQ(found.ratio.lower, ratioUnder(scenario, fickle, found.witness));
  });
}

TEST(Overhead, HasTheKnownValues) {
  const struct {
    Shape shape;
    Fraction dfs;
    Fraction nearest;
  } rows[] = {{{Family::Complete, 6}, {8, 5}, {8, 5}},
              {{Family::Hypercube, 3}, {5, 3}, {13, 8}},
              {{Family::Petersen}, {16, 9}, {17, 10}},
              {{Family::Grid, 2, 4}, {13, 8}, {13, 8}},
              {{Family::Grid, 3, 3}, {7, 4}, {13, 8}},
              {{Family::Line, 1}, 1, 1},
              {{Family::Line, 2}, 1, 1}};
  for (const auto& row : rows) {
    expectOverhead(scenarioOn(row.shape, {"dfs"}), row.dfs);
    expectOverhead(scenarioOn(row.shape, {"dfs"}), row.dfs, {.usePaperBounds = false});
    expectOverhead(scenarioOn(row.shape, {"nearest"}), row.nearest);
  }
  expectOverhead(scenarioOn({Family::Line, 10}, {"dfs"}, 9), {17, 10});
  expectOverhead(scenarioOn({Family::Ring, 32}, {"probe", {11}}), {18, 7});
}

TEST(Overhead, SolvesTheLargestRingAndLine) {
  expectOverhead(scenarioOn({Family::Ring, 1000}, {"ring"}), {1999, 1002});
  expectOverhead(scenarioOn({Family::Ring, 1000}, {"probe", {1}}), {1998, 1001});
  expectOverhead(scenarioOn({Family::Ring, 1000}, {"dfs"}), {1997, 1000});
  expectOverhead(scenarioOn({Family::Ring, 1000}, {"nearest"}), {1997, 1000});
  expectOverhead(scenarioOn({Family::Line, 1000}, {"dfs"}, 999), {1997, 1000});
}

TEST(Overhead, OfDfsOnACompleteGraphHasTheTrapAsItsWitness) {
  Random random(3);
  for (const int n : {4, 5, 6, 7, 30, 100}) {
    Scenario scenario = scenarioOn({Family::Complete, n}, {"dfs"}, random.between(1, n));
    scenario.algorithm.order = randomOrder(random, *scenario.map);
    const Overhead overhead = expectOverhead(scenario, stated::dfsBound(n));
    EXPECT_THAT(overhead.proof, HasSubstr("Lemma 3.1"));
    EXPECT_EQ(overhead.positions, 0U);
    scenario.faults = overhead.witness;
    EXPECT_TRUE(recogniseTrap(scenario));
  }
}

TEST(Overhead, OfDfsIsTheSameWithAndWithoutThePapersBounds) {
  forAllSeeds(150, [](Random& random) {
    // Half of the maps are bipartite, and a few are large enough for the hunt to join in.
    const int n = random.between(4, 12);
    MapPtr map = random.percent(3) ? makeMap({Family::Grid, 4, 4}) : randomMap(random, n, 12);
    if (random.percent(50)) map = randomBipartiteMap(random, n);
    Scenario scenario(map);
    scenario.start = random.between(1, map->nodeCount());
    scenario.algorithm.order = randomOrder(random, *map);
    expectOverhead(scenario, findOverhead(scenario, {.usePaperBounds = false}).ratio.lower);
  });
}

/// Walks like another algorithm, but keeps its promises to itself.
class Silent : public CopyableAlgorithm<Silent> {
 public:
  explicit Silent(const Algorithm& inner) : inner_(inner.clone()) {}
  Silent(const Silent& other) : Silent(*other.inner_) {}

  Move next(const Knowledge& known) override { return inner_->next(known); }
  Pseudocode pseudocode() const override { return {}; }

 private:
  std::unique_ptr<Algorithm> inner_;
};

TEST(Overhead, OfNearestIsTheSameWithAndWithoutItsPromise) {
  forAllSeeds(40, [](Random& random) {
    Scenario scenario(randomMap(random, random.between(8, 10), 25));
    scenario.algorithm = {"nearest"};
    const Silent silent(*makeAlgorithm(scenario));
    expectOverhead(scenario, findOverhead(*scenario.map, 1, {}, silent).ratio.lower);
  });
}

TEST(Overhead, OnATreeIsTheSameWithAndWithoutThePapersBounds) {
  forAllSeeds(100, [](Random& random) {
    Scenario scenario(randomMap(random, random.between(3, 26), 0));
    scenario.start = random.between(1, scenario.map->nodeCount());
    scenario.algorithm.order = randomOrder(random, *scenario.map);
    if (random.percent(50)) scenario.algorithm = {"nearest"};
    expectOverhead(scenario, findOverhead(scenario, {.usePaperBounds = false}).ratio.lower);
  });
  expectOverhead(Scenario(completeBipartite(1, 999)), 1);
}

TEST(Overhead, OfDfsIsProvenOnTheLargestGridTorusAndHypercube) {
  expectOverhead(scenarioOn({Family::Grid, 31, 31}, {"dfs"}), stated::dfsBound(961));
  expectOverhead(scenarioOn({Family::Torus, 25, 40}, {"dfs"}), stated::dfsBound(1000));
  // The trap has an odd number of nodes on a bipartite map, so one is left out.
  expectOverhead(scenarioOn({Family::Grid, 25, 40}, {"dfs"}), stated::dfsBound(999));
  expectOverhead(scenarioOn({Family::Hypercube, 9}, {"dfs"}), stated::dfsBound(511));
}

TEST(Overhead, WithOneFaultOnALargerMapEqualsTryingEachEdge) {
  forAllSeeds(20, [](Random& random) {
    Scenario scenario(randomMap(random, 16, 15));
    scenario.algorithm = {random.percent(50) ? "dfs" : "nearest"};
    scenario.budget = {1, 1};
    const auto algorithm = makeAlgorithm(scenario);
    Fraction worst;
    for (EdgeId edge = 0; edge < scenario.map->edgeCount(); ++edge) {
      Faults faults(*scenario.map);
      faults.set(edge, true);
      worst = std::max(worst, ratioUnder(scenario, *algorithm, faults));
    }
    expectOverhead(scenario, worst);
  });
}

TEST(Overhead, OnAMapTooLargeToExhaustStillFindsABadCase) {
  for (const std::optional<Budget> budget : {std::optional<Budget>(), {{0, 30}}, {{70, 70}}}) {
    Scenario scenario = scenarioOn({Family::Grid, 8, 8}, {"nearest"});
    scenario.budget = budget;
    int asks = 8000;
    const Overhead found =
        findOverhead(scenario, {.deadline = Deadline({}, [&] { return --asks < 0; })});
    EXPECT_GT(found.ratio.lower, Fraction(3, 2));
    EXPECT_FALSE(found.ratio.proven());
    expectReplays(scenario, found);
  }
}

TEST(Overhead, HasNoUpperBoundForAnUnfinishedAlgorithmThatPromisesNothing) {
  const Overhead found =
      findOverhead(*makeMap({Family::Petersen}), 1, {}, Fickle(1), {.deadline = Deadline(0)});
  EXPECT_EQ(found.ratio.upper, kUnbounded);
  EXPECT_THAT(found.proof, HasSubstr("no upper bound"));
}

TEST(Overhead, WithoutThePapersBoundsSearchesAndSaysSo) {
  const Overhead overhead =
      expectOverhead(scenarioOn({Family::Complete, 6}, {"dfs"}), {8, 5}, {.usePaperBounds = false});
  EXPECT_THAT(overhead.proof, HasSubstr("no bound from the paper"));
  EXPECT_GT(overhead.positions, 1296U);  // A branch for each spanning tree, at least.
}

TEST(Overhead, OnARingPrefersTheFewestFaultsAndThenTheShortestWalk) {
  forAllSeeds(200, [](Random& random) {
    const int n = random.between(3, 10);
    const Scenario scenario = scenarioOn({Family::Ring, n}, {"probe", randomPlan(random, n)});
    const auto algorithm = makeAlgorithm(scenario);
    const auto clutter = [&](const Faults& faults) {
      return std::pair(faults.count(),
                       explore(*scenario.map, faults, 1, *algorithm->clone()).cost());
    };
    const Overhead overhead = findOverhead(scenario);
    forEveryFaultSet(scenario, [&](const Faults& faults) {
      if (ratioUnder(scenario, *algorithm, faults) != overhead.ratio.lower) return;
      EXPECT_LE(clutter(overhead.witness), clutter(faults));
    });
  });
}

TEST(Overhead, RefusesABudgetThatNoFaultsMeet) {
  Scenario scenario = scenarioOn({Family::Ring, 5}, {"ring"});
  scenario.budget = {6, 6};
  EXPECT_THROW(findOverhead(scenario), InputError);
}

TEST(Overhead, CancelledAtAnyPointGivesTrueBoundsAndAWitness) {
  forAllSeeds(600, [](Random& random) {
    const Scenario scenario = smallScenario(random);
    const Fraction exact = findOverhead(scenario, {.usePaperBounds = false}).ratio.lower;
    int asks = random.below(6);
    const Overhead early =
        findOverhead(scenario, {.deadline = Deadline({}, [&] { return --asks < 0; })});
    EXPECT_LE(early.ratio.lower, exact);
    EXPECT_GE(early.ratio.upper, exact);
    EXPECT_LT(early.ratio.upper, kUnbounded);
    expectReplays(scenario, early);
  });
}

TEST(Overhead, ReportsProgressUntilCancelled) {
  const Scenario scenario = scenarioOn({Family::Torus, 6, 6}, {"nearest"});
  std::vector<Overhead> reports;
  const Overhead last = findOverhead(
      scenario, {.deadline = Deadline({}, [&] { return reports.size() == 2; }),
                 .onProgress = [&](const Overhead& soFar) { reports.push_back(soFar); }});
  ASSERT_EQ(reports.size(), 2U);
  EXPECT_LE(reports[0].ratio.lower, reports[1].ratio.lower);
  EXPECT_FALSE(last.ratio.proven());
  EXPECT_LT(last.explored, 1);
  EXPECT_THAT(last.proof, HasSubstr("unfinished"));
  expectReplays(scenario, reports[0]);
}

}  // namespace
}  // namespace faultwalk::testing
