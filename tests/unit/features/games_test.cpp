#include <gmock/gmock.h>

#include "features/games/matches.hpp"
#include "features/games/words.hpp"
#include "formats/link.hpp"
#include "formats/veil.hpp"
#include "model/input_error.hpp"
#include "support/plain_minimax.hpp"
#include "support/playground.hpp"
#include "support/property.hpp"
#include "support/small_games.hpp"
#include "workspace/edits.hpp"

namespace faultwalk::testing {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::ThrowsMessage;

std::string addressOf(const Playground& workspace) { return writeLink(workspace.link()); }
std::string sentenceOf(const Playground& workspace) {
  return agentSentence(agentGame(workspace), "Tap");
}

void act(Playground& workspace, const Command& command) {
  workspace.apply(command);
  finishSearches(workspace);
}

void walk(Playground& workspace, const std::vector<Node>& nodes) {
  for (const Node node : nodes) act(workspace, command::WalkTo{node});
}

TEST(Veil, HidesEvenTheNumberOfFaultsAndNoticesDamage) {
  forAllSeeds(60, [](Random& random) {
    const MapPtr map = randomMap(random, random.between(2, 20), random.below(60));
    const Faults faults = randomFaults(random, *map, random.below(100));
    std::string text = veilFaults(*map, faults);
    ASSERT_EQ(unveilFaults(*map, text), faults);
    ASSERT_EQ(text.size(), veilFaults(*map, Faults(*map)).size());
    ASSERT_THROW(unveilFaults(*map, text.substr(1)), InputError);
    char& letter = text[random.below(static_cast<int>(text.size()))];
    letter = letter == 'a' ? 'b' : 'a';
    ASSERT_THROW(unveilFaults(*map, text), InputError);
  });
}

TEST(GameLinks, StayShortOnTheLargestMap) {
  Random random(1);
  Scenario scenario(makeMap({Family::Complete, 100}));
  scenario.faults = randomFaults(random, *scenario.map, 50);
  const std::string address = addressOf(Playground(writeLink(scenario) + "&game=agent"));
  EXPECT_LT(address.size(), 1000U);
  EXPECT_EQ(parseLink(address).link.shown.match.truth->faults, scenario.faults);
}

TEST(GameLinks, AreRefusedWithTheCause) {
  const std::string veiled = addressOf(Playground("graph=ring:12&faults=3-4&game=agent"));
  const std::string hidden = veiled.substr(veiled.find("&hidden="));
  for (const auto& [link, cause] : std::vector<std::pair<std::string, std::string>>{
           {"game=chess", "expected agent, perfect or adversary"},
           {"faults=3-4&game=perfect", "places its own faults"},
           {"faults=3-4&budget=2&game=agent", "break budget=2"},
           {"graph=line:12&game=agent" + hidden, "belong to another graph"},
           {"game=adversary" + hidden, "needs game=agent"},
           {"game=agent&moves=2", "moves need the hidden faults"},
           {veiled + "&faults=5-6", "other faults as well"},
           {veiled + "&moves=2,3,4", "no edge seen to be free leads to node 4"},
           {veiled.substr(0, veiled.size() - 1), "cut short"}}) {
    EXPECT_THAT([&text = link] { parseLink(text); }, ThrowsMessage<InputError>(HasSubstr(cause)));
  }
}

TEST(AgentGame, TellsNothingOfAFaultUntilItIsSeen) {
  Playground near("graph=ring:12&faults=4-5&game=agent&step=99");
  Playground far("graph=ring:12&faults=7-8,9-10&game=agent&step=99");
  const auto told = [](const Playground& workspace) {
    const AgentGame& game = agentGame(workspace);
    return sentenceOf(workspace) + agentSituation(game) + agentBriefing(game) +
           writeLink(game.trial().scenario) + writeLink(workspace.scenario());
  };
  for (const Node node : {12, 2, 3}) {
    for (Playground* workspace : {&near, &far}) {
      walk(*workspace, {node});
      act(*workspace, command::AskHint{});
      EXPECT_FALSE(workspace->message());
      EXPECT_THAT(addressOf(*workspace), AllOf(Not(HasSubstr("-")), Not(HasSubstr("step"))));
    }
    EXPECT_EQ(told(near), told(far));
  }
  walk(near, {4});
  EXPECT_THAT(sentenceOf(near), HasSubstr("the edge to node 5 broken"));
}

TEST(AgentGame, MovesAreRefusedTakenBackUndoneAndLinked) {
  Playground workspace("graph=ring:6&faults=3-4&game=agent");
  const std::string fresh = addressOf(workspace);
  walk(workspace, {4});
  EXPECT_THAT(sentenceOf(workspace), HasSubstr("no edge seen to be free leads to node 4"));
  EXPECT_EQ(addressOf(workspace), fresh);

  walk(workspace, {2, 3, 6});
  EXPECT_THAT(agentGame(workspace).trial().walk().nodes, ElementsAre(1, 2, 3, 2, 1, 6));
  EXPECT_EQ(addressOf(workspace), fresh + "&moves=2,3,6");
  EXPECT_EQ(agentGame(Playground(addressOf(workspace))).trial().cost(), 5);
  EXPECT_EQ(addressOf(Playground(writeLink(handOut(workspace.link())))), fresh);

  act(workspace, command::TakeBack{1});
  EXPECT_EQ(addressOf(workspace), fresh + "&moves=2");
  act(workspace, command::Undo{});
  walk(workspace, {5, 4});
  EXPECT_THAT(sentenceOf(workspace), HasSubstr("Done in 7 steps, which is the optimum!"));
}

TEST(AgentGame, DealtFaultsFitTheBudget) {
  forAllSeeds(40, [](Random& random) {
    const Scenario board = mended(smallGame(random, 9, 20));
    const Scenario truth = dealtMatch(board, random.below(1000)).truth.value();
    ASSERT_TRUE(sameBoard(truth, board));
    ASSERT_NO_THROW(requireWithinBudget(truth));
  });
}

TEST(AgentGame, HintsHoldThePerfectAdversaryToTheOverhead) {
  forAllSeeds(15, [](Random& random) {
    const Scenario board = smallGame(random, 6, 9);
    Playground workspace(writeLink(board) + "&game=perfect");
    finishSearches(workspace);
    const AgentGame& game = agentGame(workspace);
    for (int moves = 0; !game.over(); ++moves) {
      ASSERT_LT(moves, board.map->nodeCount());
      act(workspace, command::AskHint{});
      walk(workspace, {game.hintedNode()});
      ASSERT_EQ(addressOf(Playground(addressOf(workspace))), addressOf(workspace));
    }
    const Fraction overhead = PlainMinimax(*board.map, board.start, board.budget).overhead();
    ASSERT_EQ(game.trial().run.ratio(), (Bounds<Fraction>{overhead, overhead}));
    ASSERT_EQ(game.completeAnswer(Question::Review)->mistake, 0);
  });
}

TEST(AgentGame, TheFirstMistakeIsThatOfPlainMinimax) {
  int mistakes = 0;
  forAllSeeds(30, [&](Random& random) {
    const Scenario board = smallGame(random, 6, 9);
    const bool perfect = random.percent(50);
    Link link{mended(board)};
    link.shown.view = View::Play;
    link.shown.match = perfect ? Match{MatchKind::Perfect} : dealtMatch(board, random.below(1000));
    Playground workspace(writeLink(link));
    finishSearches(workspace);
    const AgentGame& game = agentGame(workspace);
    PlainMinimax plain(*board.map, board.start, board.budget);
    int first = 0;
    Fraction forced = plain.overhead();
    for (int number = 1; !game.over(); ++number) {
      const HandWalk before(game.match().truth.value(), game.match().moves);
      const Way way = game.ways()[random.below(static_cast<int>(game.ways().size()))];
      const Fraction risked = plain.valueOnArrival(
          before.known(), way.back(), before.walk().cost() + static_cast<int>(way.size()));
      if (first == 0 && risked > forced) {
        first = number;
        forced = risked;
      }
      walk(workspace, {way.back()});
    }
    const Answer& review = *game.completeAnswer(Question::Review);
    ASSERT_EQ(review.mistake, first);
    ASSERT_TRUE(first == 0 || review.guarantee == forced);
    ASSERT_TRUE(!perfect || game.trial().run.ratio().lower >= forced);
    mistakes += first > 0 ? 1 : 0;
  });
  EXPECT_GT(mistakes, 0);
}

TEST(AgentGame, AWorkerAnswersAsThePageDoes) {
  const std::string link = "graph=ring:8&faults=7-8&game=agent&moves=2,3,4,5,6,7,8";
  const Answer answer = reportOf(QuestionJob{parseLink(link).link, Question::Review});
  EXPECT_TRUE(answer.complete);
  EXPECT_EQ(answer.perfect.lower, Fraction(14, 9));
  EXPECT_EQ(answer.mistake, 2);
  EXPECT_EQ(answer.better, 8);
  EXPECT_EQ(answer.guarantee, Fraction(13, 8));
}

TEST(AgentGame, OutOfReachItExplainsAndNeverGuesses) {
  Playground workspace("graph=torus:5x6&game=perfect");
  ASSERT_TRUE(workspace.search());
  workspace.apply(command::CancelSearch{});
  EXPECT_FALSE(workspace.search() || agentGame(workspace).begun());
  EXPECT_THAT(sentenceOf(workspace), HasSubstr("the search was stopped"));
  workspace.apply(command::ThinkOn{});
  EXPECT_FALSE(workspace.search().value().timeLimit);

  act(workspace, command::Load{"graph=grid:9x9&faults=40-41&game=agent"});
  act(workspace, command::AskHint{});
  EXPECT_EQ(agentGame(workspace).hintedNode(), kNoNode);
  EXPECT_THAT(sentenceOf(workspace), HasSubstr("beyond 64 nodes"));
  walk(workspace, {2});
  EXPECT_EQ(agentGame(workspace).trial().cost(), 1);
}

TEST(AdversaryGame, OnlyAWorstCaseScoresInFull) {
  Playground workspace("graph=ring:12&game=adversary");
  const auto place = [&](Node u, Node v) {
    act(workspace, command::PlaceFault{workspace.trial().map().edgeBetween(u, v)});
    return adversaryScore(workspace.trial().run.ratio(), workspace.overhead().ratio);
  };
  EXPECT_EQ(place(1, 2), (Bounds<int>{0, 0}));
  place(1, 2);
  EXPECT_EQ(place(9, 10), (Bounds<int>{72, 72}));  // 21/14, on the way from 1 to 22/13
  EXPECT_FALSE(foundWorstCase(workspace));

  act(workspace, command::FindWorstCase{});
  EXPECT_TRUE(foundWorstCase(workspace));
  EXPECT_EQ(adversaryGame(workspace).best(), Fraction(3, 2));
  EXPECT_THAT(adversarySentence(workspace, "Tap"), HasSubstr("This is a worst case"));
  EXPECT_EQ(writeLink(handOut(workspace.link())),
            "v=1&graph=ring:12&start=1&algo=ring&game=adversary");
  EXPECT_EQ(adversaryScore({{3, 2}, {3, 2}}, {{3, 2}, 2}), (Bounds<int>{50, 100}));
}

TEST(AdversaryGame, CreditGoesToThePlayersOwnFaultsAlone) {
  Playground workspace("graph=ring:12&game=adversary");
  const auto isCredited = [](const Playground& it) {
    EXPECT_TRUE(foundWorstCase(it));
    return adversarySentence(it, "Tap").starts_with("You found");
  };
  act(workspace, command::FindWorstCase{});
  EXPECT_FALSE(isCredited(workspace));
  EXPECT_FALSE(isCredited(Playground(addressOf(workspace))));
  act(workspace, command::StartGame{MatchKind::Adversary});
  act(workspace, command::Undo{});
  EXPECT_FALSE(isCredited(workspace));

  act(workspace, command::StartGame{MatchKind::Adversary});
  act(workspace, command::PlaceFault{workspace.trial().map().edgeBetween(10, 11)});
  EXPECT_TRUE(isCredited(workspace));
  EXPECT_TRUE(isCredited(reloaded(workspace)));
}

TEST(AdversaryGame, ASpentBudgetMovesTheOldestFault) {
  Playground workspace("graph=ring:8&budget=0-2&game=adversary");
  for (const Node node : {5, 2, 7}) {
    act(workspace, command::PlaceFault{workspace.trial().map().edgeBetween(node, node + 1)});
  }
  EXPECT_THAT(addressOf(workspace), HasSubstr("faults=2-3,7-8&"));
}

TEST(Games, EachGoesOnWhereItWasLeft) {
  Playground workspace("graph=ring:8&faults=4-5&game=agent");
  walk(workspace, {2, 3});
  const std::string hidden = addressOf(workspace);
  act(workspace, command::SwitchGame{MatchKind::Perfect});
  walk(workspace, {agentGame(workspace).ways().front().back()});
  const std::string perfect = addressOf(workspace);
  act(workspace, command::SwitchGame{MatchKind::Adversary});
  act(workspace, command::PlaceFault{3});
  const std::string adversary = addressOf(workspace);
  EXPECT_EQ(lastOpponent(workspace), MatchKind::Perfect);

  for (const auto& [kind, address] : {std::pair(MatchKind::Hidden, hidden),
                                      {MatchKind::Adversary, adversary},
                                      {MatchKind::Perfect, perfect}}) {
    act(workspace, command::SwitchGame{kind});
    EXPECT_EQ(addressOf(workspace), address);
    act(workspace, command::SetFamily{Family::Complete});
    act(workspace, command::SetFamily{Family::Ring});
    EXPECT_EQ(addressOf(workspace), address);
  }
  act(workspace, command::StartGame{MatchKind::Perfect});
  EXPECT_TRUE(agentGame(workspace).match().moves.empty());
}

TEST(AdversaryGame, LeavesTheFaultsOfExploreAlone) {
  Playground workspace("graph=ring:12&faults=10-11&step=14&race=dfs");
  const std::string explored = addressOf(workspace);
  act(workspace, command::OpenTab{View::Play});
  act(workspace, command::SwitchGame{MatchKind::Adversary});
  EXPECT_EQ(workspace.scenario().faults.count(), 0);
  act(workspace, command::PlaceFault{3});
  const std::string played = addressOf(workspace);
  act(workspace, command::OpenTab{View::Explore});
  EXPECT_EQ(addressOf(workspace), explored);
  EXPECT_FALSE(workspace.history().canUndo());
  act(workspace, command::OpenTab{View::Play});
  EXPECT_EQ(addressOf(workspace), played);

  act(workspace, command::StartGame{MatchKind::Adversary});
  act(workspace, command::SetFamily{Family::Complete});
  act(workspace, command::OpenTab{View::Explore});
  EXPECT_EQ(workspace.scenario(), parseLink(explored).link.scenario);
}

TEST(AdversaryGame, LeavesTheFaultsOfAnOwnMapAlone) {
  Playground workspace("graph=edges:1-2,1-3,2-3,3-4&faults=1-3");
  const Scenario own = workspace.scenario();
  act(workspace, command::SwitchGame{MatchKind::Adversary});
  act(workspace, command::PlaceFault{0});
  const Scenario played = workspace.scenario();
  act(workspace, command::SetFamily{Family::Ring});
  act(workspace, command::BackToOwnMap{});
  EXPECT_EQ(workspace.scenario(), played);
  act(workspace, command::SetFamily{Family::Ring});
  act(workspace, command::OpenTab{View::Explore});
  EXPECT_EQ(workspace.scenario(), own);
}

}  // namespace
}  // namespace faultwalk::testing
