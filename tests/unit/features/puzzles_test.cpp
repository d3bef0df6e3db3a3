#include "features/games/puzzles.hpp"

#include <gmock/gmock.h>

#include "model/text.hpp"
#include "support/playground.hpp"
#include "support/property.hpp"

namespace faultwalk::testing {
namespace {

using Outcome = PuzzleState::Outcome;
using ::testing::HasSubstr;

PuzzleState after(Playground& workspace, const std::vector<Node>& moves) {
  for (const Node node : moves) {
    workspace.apply(command::WalkTo{node});
    finishSearches(workspace);
  }
  return puzzleState(workspace, "Tap");
}

TEST(Puzzles, EachHasALinkAndLeavesTheGamesAlone) {
  Playground workspace("graph=petersen&game=adversary&faults=1-2");
  const std::string game = workspace.address();
  for (int number = 1; number <= std::ssize(allPuzzles()); ++number) {
    workspace.apply(command::OpenPuzzle{number});
    finishSearches(workspace);
    EXPECT_FALSE(workspace.message());
    EXPECT_EQ(puzzleState(workspace, "Tap").outcome, Outcome::Open);
    EXPECT_THAT(workspace.address(), ::testing::EndsWith(concat("&puzzle=", number)));
    EXPECT_EQ(Playground(workspace.address()).address(), workspace.address());
  }
  workspace.apply(command::OpenTab{View::Play});
  EXPECT_EQ(workspace.address(), game);
  EXPECT_THAT(Playground("puzzle=9").message().value().text, HasSubstr("a puzzle from 1 to 4"));
  EXPECT_THAT(Playground("puzzle=1&graph=ring:9").message().value().text, HasSubstr("of its own"));
}

TEST(Puzzles, NameEachThingOnlyOnceItHasBeenMet) {
  const std::pair<const char*, Figures> words[] = {
      {"cost", Figures::Cost}, {"optimum", Figures::WithOptimum}, {"ratio", Figures::WithRatio}};
  Figures met = Figures::Steps;
  for (const Puzzle& puzzle : allPuzzles()) {
    EXPECT_LE(puzzle.during, met);
    for (const auto& [word, figure] : words) {
      if (figure <= met) continue;
      EXPECT_THAT(puzzle.task, ::testing::Not(HasSubstr(word)));
      EXPECT_TRUE(figure > puzzle.afterwards ||
                  std::string_view(puzzle.won).find(concat(' ', word)) != kNowhere);
    }
    met = std::max(met, puzzle.afterwards);
  }
  EXPECT_EQ(met, Figures::WithRatio);
}

TEST(Puzzles, TheSecondTrapsEveryWalk) {
  forAllSeeds(20, [](Random& random) {
    Playground workspace("puzzle=2");
    finishSearches(workspace);
    const AgentGame& game = agentGame(workspace);
    while (!game.over())
      after(workspace, {game.ways()[random.below(static_cast<int>(game.ways().size()))].back()});
    ASSERT_EQ(puzzleState(workspace, "Tap").outcome, Outcome::Won);
    ASSERT_GT(game.trial().cost(), game.trial().run.optimum.cost.upper);
  });
}

TEST(Puzzles, InTheThirdOnlyALookBehindWins) {
  Playground onward("puzzle=3");
  EXPECT_EQ(after(onward, {3, 4, 5, 6, 7, 8}).outcome, Outcome::Missed);
  Playground behind("puzzle=3");
  const PuzzleState won = after(behind, {8, 3, 4, 5, 6, 7});
  EXPECT_EQ(won.outcome, Outcome::Won);
  EXPECT_THAT(won.sentence, HasSubstr(concat("10 steps, not ", onward.played()->cost())));
}

TEST(Puzzles, InTheLastOnlyTheWorstFaultWins) {
  Playground workspace("puzzle=4");
  int wins = 0;
  for (EdgeId edge = 0; edge < workspace.trial().map().edgeCount(); ++edge) {
    workspace.apply(command::PlaceFault{edge});
    const bool won = puzzleState(workspace, "Tap").outcome == Outcome::Won;
    EXPECT_EQ(won, workspace.trial().run.ratio() == workspace.overhead().ratio);
    wins += won ? 1 : 0;
  }
  EXPECT_EQ(wins, 1);
}

}  // namespace
}  // namespace faultwalk::testing
