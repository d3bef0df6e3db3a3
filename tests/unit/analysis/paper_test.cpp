#include "analysis/paper.hpp"

#include <gtest/gtest.h>

#include "analysis/paper/minimax.hpp"
#include "formats/link.hpp"
#include "support/known_values.hpp"

namespace faultwalk::testing {
namespace {

/// Algorithm Ring that goes over to one step at `kOneStepFrom` nodes, and two at `kTwoStepsFrom`.
template <int kOneStepFrom, int kTwoStepsFrom>
std::unique_ptr<Algorithm> ringWithThresholds(const Map& map, const AlgorithmChoice& /*choice*/) {
  const int n = map.nodeCount();
  return makeRingWithDepth((n >= kOneStepFrom ? 1 : 0) + (n >= kTwoStepsFrom ? 1 : 0));
}

ClaimCheck check(const std::string& id, AlgorithmFactory* ring) {
  return checkPaper({.only = id, .makeRing = ring}).at(0);
}

TEST(Paper, HoldsForRingWithThePapersThresholds) {
  EXPECT_TRUE(check("prop-2.1", ringWithThresholds<6, 20>).holds);
}

TEST(Paper, IsFalseForRingWithAThresholdMoved) {
  for (const char* id : {"prop-2.1", "thm-2.1"}) {
    const ClaimCheck early = check(id, ringWithThresholds<6, 10>);
    EXPECT_FALSE(early.holds);
    EXPECT_EQ(early.example, "n = 10");
    EXPECT_EQ(early.stated, "18/11");
    EXPECT_EQ(early.computed, "9/5");
  }
  const ClaimCheck late = check("prop-2.1", ringWithThresholds<10, 20>);
  EXPECT_FALSE(late.holds);
  EXPECT_EQ(late.example, "n = 7");  // At 6 nodes the two algorithms tie.
  EXPECT_FALSE(check("prop-2.1", ringWithThresholds<6, 21>).holds);
}

TEST(Paper, MinimaxHasTheKnownValues) {
  for (const auto& [link, value] : smallKnownValues()) {
    const Scenario scenario = parseLink(link).link.scenario;
    EXPECT_EQ(paper::minimaxOverhead(*scenario.map, scenario.start, scenario.budget), value)
        << link;
  }
}

}  // namespace
}  // namespace faultwalk::testing
