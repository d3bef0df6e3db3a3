#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "features/analysis/losses.hpp"
#include "features/games/words.hpp"
#include "model/text.hpp"
#include "results/narration.hpp"
#include "support/playground.hpp"

namespace faultwalk::testing {
namespace {

const std::string kKite = "graph=edges:1-2,2-3,3-4,3-5,4-6,5-6,6-7,7-8,8-9,9-10,10-11";
const std::string kKiteRisk =
    "Going to 6 first risks 17/11: if 5-6 is broken, the agent must come all the way back for 5.";

void run(Workspace& workspace, const Command& command) {
  workspace.apply(command);
  finishSearches(workspace);
}

std::vector<std::string> reviewOf(Workspace& workspace) {
  finishSearches(workspace);
  const std::vector<StepValues>& steps = workspace.feature<Analyst>().steps();
  const Trial& trial = trialOnShow(workspace);
  std::vector<std::string> texts;
  for (const Loss& loss : lossesOf(steps, trial.walk(), trial.cost()))
    texts.push_back(describeLoss(workspace, loss));
  return texts;
}

TEST(Analysis, NamesTheStepAtWhichDfsGoesWrongOnAKite) {
  Playground workspace(kKite + "&analyse=1");
  EXPECT_THAT(reviewOf(workspace), ::testing::ElementsAre("Step 4, from node 4. " + kKiteRisk +
                                                          " Going to 5 keeps 4/3."));
  EXPECT_EQ(describeVerdict(workspace, 11), "DFS lost the perfect guarantee at step 4.");
  // What lies beyond the audience's horizon is not given away.
  EXPECT_EQ(describeVerdict(workspace, 3), "Each move so far was a best one.");
}

TEST(Analysis, GivesPerfectAndHintsTheirReason) {
  Playground perfect(kKite + "&algo=perfect");
  finishSearches(perfect);
  EXPECT_EQ(sentenceAt(perfect.trial(), 4), kKiteRisk + " So it goes to node 3.");

  Playground game(kKite + "&faults=10-11&game=agent&moves=2,3,4");
  run(game, command::AskHint{});
  EXPECT_EQ(agentSentence(agentGame(game), "Tap"), "Go to node 5, for at most 4/3. " + kKiteRisk);
}

TEST(Analysis, ReviewsEachLossOfAFinishedGameUnasked) {
  Playground game("graph=ring:8&faults=7-8&game=agent&moves=2,3,4,5,6,5,7");
  finishSearches(game);
  EXPECT_TRUE(game.feature<Analyst>().steps().empty());
  run(game, command::WalkTo{8});
  EXPECT_THAT(reviewOf(game),
              ::testing::ElementsAre(::testing::StartsWith("Move 2, from node 2. Going to 3 first"),
                                     ::testing::HasSubstr("The way taken to 7 is longer")));
}

TEST(Analysis, CallsAPlayersMistakeWhatTheGameCallsIt) {
  // The second move takes two steps, so moves and steps are out of line from there on.
  Playground game("graph=ring:12&faults=6-7&game=agent&moves=2,12,3,11,4,10,5,9,6,8,7");
  const std::vector<std::string> losses = reviewOf(game);
  const int mistake = agentGame(game).completeAnswer(Question::Review)->mistake;
  ASSERT_GT(mistake, 2);
  EXPECT_THAT(losses, ::testing::Contains(::testing::StartsWith(concat("Move ", mistake, ','))));
  EXPECT_EQ(describeVerdict(game, game.played()->cost()),
            concat("You lost the perfect guarantee at move ", mistake, '.'));
}

TEST(Analysis, OfAGameTellsNothingOfTheHiddenFaults) {
  const auto reasonsWith = [](const std::string& faults) {
    Playground game(kKite + "&game=agent&analyse=1&moves=2,3,4&faults=" + faults);
    finishSearches(game);
    return Json(game.feature<Analyst>().steps()).dump();
  };
  EXPECT_EQ(reasonsWith("5-6"), reasonsWith("8-9"));
}

TEST(Analysis, KeepsOnlyTheValuesThatAnEditLeavesTrue) {
  Playground edited("graph=petersen&analyse=1");
  finishSearches(edited);
  edited.apply(command::SetKey{"faults", "4-5"});
  EXPECT_TRUE(edited.feature<Analyst>().steps()[2].known());
  EXPECT_FALSE(edited.feature<Analyst>().steps()[3].known());
  finishSearches(edited);
  Playground fresh("graph=petersen&analyse=1&faults=4-5");
  finishSearches(fresh);
  EXPECT_EQ(Json(edited.feature<Analyst>().steps()), Json(fresh.feature<Analyst>().steps()));
}

TEST(Variation, GoesBackToWhereItBeganAlsoByItsLink) {
  for (const char* main :
       {"&faults=9-10&order=3:4&race=nearest&step=3", "&faults=9-10&game=adversary&step=3",
        "&faults=9-10&game=agent&moves=2,3,4"}) {
    Playground workspace(kKite + "&analyse=1" + main);
    finishSearches(workspace);
    const std::string before = writeLink(workspace.link());
    run(workspace, command::PlayLine{3, 6});
    EXPECT_EQ(workspace.trial().run.ratio().upper, Fraction(17, 11)) << main;
    EXPECT_TRUE(workspace.showsRecording());
    // A variation of a variation has the same way back.
    run(workspace, command::PlayLine{3, 5});
    EXPECT_EQ(workspace.trial().run.ratio().upper, Fraction(4, 3)) << main;

    Playground reopened(writeLink(workspace.link()));
    EXPECT_EQ(reopened.scenario(), workspace.scenario());
    for (Workspace* each : std::array<Workspace*, 2>{&workspace, &reopened}) {
      run(*each, command::BackToMainLine{});
      EXPECT_EQ(writeLink(each->link()), before);
    }
  }
}

TEST(Variation, LeavesTheUsersFaultsAlone) {
  Playground workspace(kKite + "&faults=9-10&analyse=1");
  run(workspace, command::SwitchGame{MatchKind::Adversary});
  run(workspace, command::PlayLine{3, 6});
  run(workspace, command::BackToMainLine{});
  run(workspace, command::OpenTab{View::Explore});
  EXPECT_THAT(faultLabels(workspace.scenario()), ::testing::ElementsAre("9-10"));

  run(workspace, command::PlayLine{3, 6});
  run(workspace, command::SetFamily{Family::Ring});
  EXPECT_FALSE(workspace.shown().mainLine);
  run(workspace, command::BackToOwnMap{});
  EXPECT_THAT(faultLabels(workspace.scenario()), ::testing::ElementsAre("9-10"));
}

TEST(Analysis, StopsWhenCancelledOrOutOfReach) {
  Playground hard("graph=torus:6x6&analyse=1");
  hard.apply(command::CancelSearch{});
  EXPECT_FALSE(hard.search());
  EXPECT_TRUE(hard.feature<Analyst>().stalled());
  hard.apply(command::AnalyseOn{});
  EXPECT_TRUE(hard.search());

  Playground large("graph=grid:9x9&analyse=1");
  finishSearches(large);
  EXPECT_THAT(describeVerdict(large, large.trial().cost()),
              ::testing::HasSubstr("Beyond 64 nodes"));
}

}  // namespace
}  // namespace faultwalk::testing
