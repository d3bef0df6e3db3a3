#include <gmock/gmock.h>

#include "formats/link.hpp"
#include "results/narration.hpp"
#include "support/playground.hpp"
#include "support/property.hpp"
#include "support/random_scenarios.hpp"

namespace faultwalk::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

std::string linkOf(const Playground& workspace) { return writeLink(workspace.link()); }

Command randomEdit(Random& random, const Scenario& scenario) {
  switch (random.below(8)) {
    case 0:
      return command::SetMap{
          {random.percent(50) ? Family::Ring : Family::Complete, random.between(1, 8)}};
    case 1: return command::SetKey{"start", std::to_string(random.between(0, 9))};
    case 2: return command::SetAlgorithm{{"probe", {random.between(1, 4)}}};
    case 3: return command::RandomFaults{static_cast<uint32_t>(random.below(1000))};
    case 4: return command::SetFaults{scenario.faults.inverted()};
    case 5: return command::SetKey{"budget", random.percent(50) ? "0-3" : "1"};
    case 6: return command::SetTrap{};
    default:
      if (scenario.map->edgeCount() == 0) return command::SetFaults{scenario.faults};
      return command::ToggleEdge{random.below(scenario.map->edgeCount())};
  }
}

TEST(Workspace, RefusedEditsChangeNothingAndTheRestCanBeUndone) {
  forAllSeeds(40, [](Random& random) {
    Playground workspace("graph=ring:8");
    std::vector<Scenario> states{workspace.scenario()};
    for (int i = 0; i < 25; ++i) {
      workspace.apply(command::DismissMessage{});
      workspace.apply(randomEdit(random, workspace.scenario()));
      if (workspace.message() && workspace.message()->isError) {
        ASSERT_TRUE(workspace.scenario() == states.back()) << workspace.message()->text;
      }
      if (workspace.scenario() != states.back()) states.push_back(workspace.scenario());
      ASSERT_EQ(linkOf(Playground(linkOf(workspace))), linkOf(workspace));
    }
    for (size_t i = states.size() - 1; i-- > 0;) {
      workspace.apply(command::Undo{});
      ASSERT_TRUE(workspace.scenario() == states[i]);
    }
    EXPECT_FALSE(workspace.history().canUndo());
    while (workspace.history().canRedo()) workspace.apply(command::Redo{});
    EXPECT_TRUE(workspace.scenario() == states.back());
  });
}

TEST(Workspace, AnEditKeepsTheStepOrStaysAtTheEnd) {
  Playground workspace("step=3");
  workspace.apply(command::SetKey{"faults", "5-6"});
  EXPECT_EQ(workspace.step(), 3);
  workspace.apply(command::Seek{kEndStep});
  workspace.apply(command::SetKey{"faults", "10-11"});
  EXPECT_EQ(workspace.step(), 22);
}

TEST(Workspace, EachFamilyComesBackAsItWasLeft) {
  Playground workspace("graph=ring:9&start=4&faults=2-3,7-8&algo=probe:2&budget=0-3&step=5");
  const std::string ring = linkOf(workspace);
  workspace.apply(command::SetFamily{Family::Complete});
  EXPECT_EQ(linkOf(workspace), "v=1&graph=complete:6&start=1&algo=dfs");
  workspace.apply(command::SetMap{{Family::Complete, 8}});
  workspace.apply(command::ToggleEdge{3});
  const std::string complete = linkOf(workspace);
  workspace.apply(command::SetFamily{Family::Ring});
  EXPECT_EQ(linkOf(workspace), ring);
  workspace.apply(command::SetFamily{Family::Complete});
  EXPECT_EQ(linkOf(workspace), complete);

  // An algorithm that was chosen since then comes along.
  workspace.apply(command::SetAlgorithm{{"nearest"}});
  workspace.apply(command::SetFamily{Family::Ring});
  EXPECT_THAT(linkOf(workspace), HasSubstr("faults=2-3,7-8&algo=nearest"));
}

TEST(Workspace, AMapThatShrinksAndGrowsAgainHasItsFaultsAndStart) {
  Playground workspace("graph=ring:12&start=9&faults=10-11");
  const Scenario before = workspace.scenario();
  for (const int size : {8, 4, 12}) workspace.apply(command::SetMap{{Family::Ring, size}});
  EXPECT_EQ(workspace.scenario(), before);
}

TEST(Workspace, ATypedSizeKeepsWhatTheSliderDoes) {
  Playground workspace("graph=ring:12&start=9&faults=10-11");
  const Scenario before = workspace.scenario();
  for (const char* map : {"ring:6", "ring:12"}) workspace.apply(command::SetKey{"graph", map});
  EXPECT_EQ(workspace.scenario(), before);

  // A fault that was mended on purpose stays mended.
  workspace.apply(command::SetKey{"faults", ""});
  for (const char* map : {"ring:6", "ring:12"}) workspace.apply(command::SetKey{"graph", map});
  EXPECT_EQ(workspace.scenario().faults.count(), 0);
}

TEST(Workspace, ADragIsOneStepToUndo) {
  Playground workspace("graph=ring:12&faults=10-11");
  const std::string before = linkOf(workspace);
  for (const int size : {12, 9, 5, 7}) workspace.apply(command::SetMap{{Family::Ring, size}, true});
  workspace.apply(command::Undo{});
  EXPECT_EQ(linkOf(workspace), before);
  EXPECT_FALSE(workspace.history().canUndo());
}

TEST(Workspace, UndoBringsBackARaceThatAnotherMapRemoved) {
  Playground workspace("graph=ring:8&algo=dfs&race=ring&step=3");
  const std::string before = linkOf(workspace);
  workspace.apply(command::SetFamily{Family::Complete});
  EXPECT_EQ(workspace.rival(), nullptr);
  workspace.apply(command::Undo{});
  EXPECT_EQ(linkOf(workspace), before);
}

TEST(Workspace, APortOrderOutlastsALookAtAnotherAlgorithm) {
  Playground workspace("graph=grid:2x3&order=1:4&view=worst");
  const Scenario ordered = workspace.scenario();
  workspace.apply(command::ChooseAlgorithm{"nearest"});
  EXPECT_EQ(workspace.feature<Standings>().rows().back().algorithm, ordered.algorithm);
  workspace.apply(command::ChooseAlgorithm{"dfs"});
  EXPECT_EQ(workspace.scenario(), ordered);
}

TEST(Workspace, ASpentBudgetMovesTheOldestFault) {
  Playground workspace("graph=ring:8&budget=2&faults=1-2,5-6");
  const auto click = [&](Node node) {
    workspace.apply(command::ToggleEdge{workspace.trial().map().edgeBetween(node, node + 1)});
    return faultLabels(workspace.scenario());
  };
  EXPECT_THAT(click(3), ElementsAre("3-4", "5-6"));
  EXPECT_THAT(click(2), ElementsAre("2-3", "3-4"));
  // A fault that the budget needs stays, and is the next to move.
  EXPECT_THAT(click(2), ElementsAre("2-3", "3-4"));
  EXPECT_THAT(workspace.message().value().text, HasSubstr("the fault at 2-3 moves there"));
  EXPECT_THAT(click(7), ElementsAre("3-4", "7-8"));
}

TEST(Workspace, RefusesTypedFaultsThatBreakTheBudget) {
  Playground workspace("graph=ring:6&budget=0-1&faults=1-2");
  workspace.apply(command::SetKey{"faults", "1-2,3-4"});
  EXPECT_THAT(workspace.message().value().text, HasSubstr("but the scenario has 2"));
  EXPECT_THAT(workspace.message().value().brief, HasSubstr("2 faults, and “At most 1”"));
  EXPECT_EQ(workspace.scenario().faults.count(), 1);
}

TEST(Workspace, PlaybackRepeatsItsLoop) {
  Playground workspace("faults=10-11&loop=3-5&autoplay=1");
  std::vector<int> steps{workspace.step()};
  while (steps.size() < 7) {
    workspace.advance(0.1);
    if (workspace.step() != steps.back()) steps.push_back(workspace.step());
  }
  EXPECT_THAT(steps, ElementsAre(3, 4, 5, 3, 4, 5, 3));
}

TEST(Workspace, GlidesUnlessMotionIsReduced) {
  Playground workspace("graph=ring:6");
  workspace.apply(command::Seek{1});
  EXPECT_TRUE(workspace.timeline().moving());
  workspace.timeline().setReducedMotion(true);
  EXPECT_EQ(workspace.timeline().time(), 1);
}

TEST(Workspace, AWalkFromTheWorkerIsTheWalkItself) {
  const Scenario scenario =
      parseLink("graph=petersen&faults=1-2,3-8,7-9&algo=perfect").link.scenario;
  const std::vector<Move> moves = reportOf(WalkJob{scenario}).moves;
  const Walk walk = explore(scenario);
  ASSERT_EQ(moves.size(), walk.moves.size());
  for (size_t i = 0; i < moves.size(); ++i) {
    EXPECT_EQ(moves[i].to, walk.moves[i].to);
    EXPECT_STREQ(moves[i].reason, walk.moves[i].reason);
  }
}

TEST(Workspace, DropsTheReportOfAnOutdatedSearch) {
  Playground workspace("graph=torus:5x5&algo=nearest");
  workspace.apply(command::FindWorstCase{});
  Search search = *workspace.search();
  workspace.apply(command::Load{"graph=ring:7"});
  search.timeLimit = 0;
  work(workspace, search);
  EXPECT_EQ(linkOf(workspace), "v=1&graph=ring:7&start=1&algo=ring");
}

}  // namespace
}  // namespace faultwalk::testing
