#include <gmock/gmock.h>

#include "formats/link.hpp"
#include "results/narration.hpp"
#include "support/property.hpp"
#include "support/random_scenarios.hpp"

namespace faultwalk::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::Not;

TEST(Narration, SaysWhatHappenedAndWhy) {
  const Trial trial(parseLink("graph=ring:6&faults=2-3").link.scenario, {});
  std::vector<std::string> story;
  for (const int step : {0, 1, 3, 4, trial.cost()}) story.push_back(sentenceAt(trial, step));
  EXPECT_THAT(story,
              ElementsAre("The agent starts at node 1, sees no fault there, and must visit every "
                          "node it can reach.",
                          "To look for a fault close by, the agent probes via ℓ to node 6.",
                          "Its probe met no fault, so the agent goes firm the other way, via r to "
                          "node 2, where it finds the edge to node 3 broken.",
                          "The fault beyond node 2 sent the agent back, so it takes ℓ to node 1.",
                          "The fault beyond node 2 sent the agent back, so it takes ℓ to node 3, "
                          "the last one it had to visit."));
}

TEST(Narration, FillsEverySentenceAndKeepsTheStackAPath) {
  forAllSeeds(200, [](Random& random) {
    const Trial trial(randomScenario(random, 12), {});
    for (int step = 0; step <= trial.cost(); ++step) {
      EXPECT_THAT(sentenceAt(trial, step), Not(::testing::ContainsRegex("[{}]|node 0")));
      const std::vector<Node> stack = stackAt(trial, step);
      if (stack.empty()) continue;
      EXPECT_EQ(stack.back(), trial.walk().nodes[step]);
      for (size_t i = 1; i < stack.size(); ++i)
        EXPECT_NE(trial.map().edgeBetween(stack[i - 1], stack[i]), kNoEdge);
    }
  });
}

TEST(Narration, LeavesANameAsItIs) {
  Scenario scenario = parseLink("graph=complete:6&faults=1-2,1-3,1-4,1-5").link.scenario;
  const Drawing drawing{.names = {"{to} more", "", "", "", "", "{from}"}};
  scenario.map =
      std::make_shared<const Map>(scenario.map->shape(), 6, scenario.map->edges(), drawing);
  const Trial trial(scenario, {});
  EXPECT_THAT(sentenceAt(trial, 0),
              ::testing::HasSubstr("node 1 ({to} more), sees 4 broken edges there"));
  EXPECT_THAT(sentenceAt(trial, 1), ::testing::EndsWith("to node 6 ({from})."));
}

TEST(Narration, FindsTheNextStepOfALineOfPseudocode) {
  const Trial ring(parseLink("graph=ring:12&faults=10-11").link.scenario, {});
  EXPECT_EQ(nextStepOfLine(ring, 4, 0), 12);
  EXPECT_EQ(nextStepOfLine(ring, 4, 12), 13);
  EXPECT_EQ(nextStepOfLine(ring, 4, 22), 12);
  EXPECT_EQ(nextStepOfLine(ring, 1, 1), 1);
  EXPECT_EQ(nextStepOfLine(ring, 2, 0), 2) << "a condition runs with its body";
  EXPECT_EQ(nextStepOfLine(ring, 5, 0), std::nullopt);
  EXPECT_EQ(nextStepOfLine(Trial(parseLink("graph=line:1").link.scenario, {}), 0, 0), std::nullopt);
}

}  // namespace
}  // namespace faultwalk::testing
