#include "analysis/gap.hpp"

#include <gtest/gtest.h>

#include "analysis/census/sieve.hpp"
#include "analysis/overhead.hpp"
#include "analysis/solve.hpp"
#include "support/every_order.hpp"
#include "support/plain_minimax.hpp"
#include "support/property.hpp"
#include "support/small_games.hpp"

namespace faultwalk::testing {
namespace {

constexpr std::array kWithAGap{"best-dfs", "dfs", "nearest", "cautious"};

Fraction plainOverhead(Scenario scenario, const std::string& algorithm) {
  if (algorithm == kBestDfs) return bestOverEveryOrder(scenario);
  scenario.algorithm = {algorithm};
  return overheadOverEveryFaultSet(scenario, *makeAlgorithm(scenario));
}

Fraction plainGap(const Scenario& scenario, const std::string& algorithm) {
  return plainOverhead(scenario, algorithm) /
         PlainMinimax(*scenario.map, scenario.start, {}).overhead();
}

TEST(Gap, IsExactAboveTheFloorAndOnlyThere) {
  int above = 0;
  forAllSeeds(40, [&](Random& random) {
    Scenario scenario = smallGame(random, 7, 8);
    scenario.budget.reset();
    for (const char* algorithm : kWithAGap) {
      const Fraction plain = plainGap(scenario, algorithm);
      above += static_cast<int>(plain > 1);
      const auto gapFrom = [&](Fraction floor) {
        return gapAbove(scenario.map, scenario.start, algorithm, floor, {});
      };
      EXPECT_FALSE(gapFrom(plain)) << algorithm;
      EXPECT_EQ(gapFrom(plain / Fraction(1001, 1000)).value().quotient(),
                (Bounds<Fraction>{plain, plain}));
    }
  });
  EXPECT_GT(above, 20);
}

TEST(Gap, NoOverheadIsAboveWhatItsAlgorithmPromises) {
  forAllSeeds(150, [](Random& random) {
    Scenario scenario(randomMap(random, random.between(2, 9), random.below(15)));
    scenario.start = random.between(1, scenario.map->nodeCount());
    for (const char* algorithm : {"dfs", "cautious"})
      EXPECT_LE(plainOverhead(scenario, algorithm),
                promisedOverhead(promisesOf(algorithm), *scenario.map, scenario.start));
  });
}

TEST(Gap, TheSievePicksWhatSolvingEachStartWould) {
  for (const char* algorithm : {"dfs", "nearest", "cautious"}) {
    const Fraction floor(algorithm == std::string("cautious") ? 102 : 108, 100);
    GapSieve sieve(algorithm, floor);
    size_t picked = 0;
    forAllSeeds(120, [&](Random& random) {
      Scenario scenario(randomMap(random, 7, random.below(25)));
      scenario.algorithm = {algorithm};
      std::vector<Node> expected;
      for (Node start = 1; scenario.map->contains(start); ++start) {
        scenario.start = start;
        if (findOverhead(scenario, {.usePaperBounds = false}).ratio.upper >
            floor * solve(scenario).ratio.upper)
          expected.push_back(start);
      }
      std::vector<Node> starts;
      for (const Gap& gap : sieve.sift(scenario.map, {})) starts.push_back(gap.scenario.start);
      EXPECT_EQ(starts, expected) << algorithm;
      picked += starts.size();
    });
    EXPECT_GT(picked, 5) << algorithm;
  }
}

TEST(Gap, TheSieveTriesBothEndsOfALineWhereTiesGoByNumber) {
  const std::vector<Gap> gaps = GapSieve("nearest", {3, 2}).sift(makeMap({Family::Line, 7}), {});
  ASSERT_EQ(gaps.size(), 1U);
  EXPECT_EQ(gaps[0].scenario.start, 6);
  EXPECT_EQ(gaps[0].quotient().lower, Fraction(11, 7));
}

// The census has shown that no map of 7 nodes has more.
TEST(Gap, TheSearchFindsTheLargestOfSevenNodes) {
  const Gap gap = findGap(kBestDfs, 7, {.climbs = 4}).gap;
  EXPECT_EQ(gap.quotient().lower, Fraction(8, 7));
  EXPECT_EQ(plainGap(gap.scenario, "best-dfs"), Fraction(8, 7));
}

}  // namespace
}  // namespace faultwalk::testing
