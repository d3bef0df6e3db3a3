#include <gmock/gmock.h>

#include "results/narration.hpp"
#include "support/playground.hpp"
#include "workspace/staging_commands.hpp"

namespace faultwalk {
namespace {

using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::Not;
using testing::Playground;

EdgeId edgeOf(const Workspace& workspace, Node u, Node v) {
  return workspace.trial().map().edgeBetween(u, v);
}

TEST(Versus, WalksBothWorldsOnOneTimeline) {
  const Playground page("graph=ring:12&versus=10-11");
  const Trial& a = page.trial();
  const Trial& b = *page.rival();
  EXPECT_EQ(a.cost(), 12);
  EXPECT_EQ(a.run.optimum.cost.upper, 11);
  EXPECT_EQ(b.cost(), 22);
  EXPECT_EQ(b.run.optimum.cost.upper, 13);
  EXPECT_EQ(page.timeline().length(), 22);
  EXPECT_THAT(sentenceOfBothWorlds(a, b, 10), EndsWith("So far both worlds look the same."));
  EXPECT_EQ(
      sentenceOfBothWorlds(a, b, 11),
      "At node 10 the agent can first tell the worlds apart: 10-11 is broken only in world B.");
  EXPECT_EQ(sentenceOfBothWorlds(a, b, 12), "");

  const Playground unseen("graph=line:5&faults=2-3&versus=2-3,4-5");
  EXPECT_THAT(sentenceOfBothWorlds(unseen.trial(), *unseen.rival(), 1),
              EndsWith("It has seen no difference between the worlds."));
}

TEST(Versus, IsToldApartWhereTheAgentFirstSeesAnotherFault) {
  Scenario scenario = parseLink("graph=complete:4&algo=nearest").link.scenario;
  const Map& map = *scenario.map;
  std::vector<Trial> worlds;
  for (int bits = 0; bits < 1 << map.edgeCount(); ++bits) {
    for (EdgeId edge = 0; edge < map.edgeCount(); ++edge)
      scenario.faults.set(edge, (bits >> edge & 1) != 0);
    worlds.push_back(Trial::quick(scenario));
  }
  for (const Trial& a : worlds)
    for (const Trial& b : worlds) {
      int apart = -1;
      for (int step = std::min(a.cost(), b.cost()); step >= 0; --step)
        if (faultsFoundAt(a, step) != faultsFoundAt(b, step)) apart = step;
      const auto found = firstDifference(map, a.walk(), a.scenario.faults, b.scenario.faults);
      ASSERT_EQ(found ? found->step : -1, apart);
      ASSERT_TRUE(found || a.walk().nodes == b.walk().nodes);
    }
}

TEST(Versus, AClickEditsItsOwnWorldWithinTheBudget) {
  Playground page("graph=ring:8&faults=2-3&budget=1&versus=5-6");
  page.apply(command::ToggleEdge{edgeOf(page, 6, 7), true});
  EXPECT_THAT(page.address(), AllOf(HasSubstr("faults=2-3&"), EndsWith("versus=6-7")));
  page.apply(command::ToggleEdge{edgeOf(page, 3, 4)});
  EXPECT_THAT(page.address(), AllOf(HasSubstr("faults=3-4&"), EndsWith("versus=6-7")));
  page.apply(command::Undo{});
  page.apply(command::Undo{});
  EXPECT_TRUE(page.rival()->scenario.faults.has(edgeOf(page, 5, 6)));
}

TEST(Versus, SaysWhyItGoesWhenItNoLongerFits) {
  Playground page("graph=ring:8&faults=2-3&versus=none");
  page.apply(command::SetBudget{Budget{1, 1}});
  EXPECT_EQ(page.rival(), nullptr);
  EXPECT_THAT(page.message().value().text, HasSubstr("budget=1 does not allow"));
  page.apply(command::Undo{});
  EXPECT_TRUE(isSecondWorld(page.rival()));
  page.apply(command::SetRival{AlgorithmChoice{"dfs"}});
  EXPECT_EQ(titleOf(page.trial()), "Ring");
  page.apply(command::SetRival{.secondWorld = true});
  EXPECT_THAT(page.address(), AllOf(Not(HasSubstr("race")), EndsWith("versus=2-3")));
}

TEST(Versus, GetsItsWalkAndItsOptimumFromTheWorker) {
  Playground page("graph=petersen&algo=perfect&faults=1-2&versus=1-2,2-3,2-7");
  testing::finishSearches(page);
  EXPECT_EQ(page.undecided(), nullptr);
  EXPECT_EQ(page.trial().run.optimum.cost.upper, 9);
  EXPECT_EQ(page.rival()->run.optimum.cost.upper, 8);
}

TEST(Staging, IsTypedInOneStepToUndoAndOutlastsAReload) {
  Playground page("graph=ring:4&names=a,b,c,d");
  page.apply(command::SetStaging{"mark", "a-b, d"});
  page.apply(command::SetStaging{"caption", "L"});
  page.apply(command::SetStaging{"caption", "Le_but", true});
  page.apply(command::SetStaging{"mark", "a-c"});
  EXPECT_TRUE(page.message().value().isError);
  EXPECT_THAT(testing::reloaded(page).address(), EndsWith("&caption=Le_but&mark=1-2,4"));
  page.apply(command::Undo{});
  EXPECT_EQ(page.document().words(), std::nullopt);
  page.apply(command::ClearWords{});
  EXPECT_TRUE(page.document().extras().empty());
}

TEST(Staging, WorksInLessons) {
  Playground page("lesson=model:1&caption=Voici&mark=1");
  EXPECT_EQ(page.document().words(), "Voici");
  page.apply(command::OpenCourse{R"({"version": 1, "title": "Cours", "lessons": [{
    "id": "mondes", "title": "Deux mondes", "summary": "Un agent.",
    "pages": [{"text": "Voyez.", "link": "graph=ring:12&versus=10-11&mark=11&caption=L'agent part"}],
    "task": {"text": "Cassez.", "link": "graph=ring:12&sentence=0", "change": "faults",
             "goals": ["cost >= 22"], "hint": "Loin.",
             "answer": {"text": "Là.", "link": "faults=10-11"}}}]})"});
  ASSERT_FALSE(page.message().value().isError) << page.message()->text;
  page.apply(command::OpenLesson{LessonPlace{"mondes", 1}});
  EXPECT_EQ(page.document().words(), "L'agent part");
  EXPECT_EQ(page.rival()->cost(), 22);
  EXPECT_EQ(page.document().staging().marks.nodes, std::vector<Node>{11});
  page.apply(command::OpenLesson{LessonPlace{"mondes", 2}});
  EXPECT_EQ(page.rival(), nullptr);
  EXPECT_EQ(page.document().words(), "");
}

}  // namespace
}  // namespace faultwalk
