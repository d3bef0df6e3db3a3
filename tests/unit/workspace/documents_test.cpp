// Each tab keeps its own work.

#include <gmock/gmock.h>

#include "formats/link_values.hpp"
#include "model/text.hpp"
#include "results/narration.hpp"
#include "support/playground.hpp"
#include "support/property.hpp"

namespace faultwalk::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

template <class Items>
auto oneOf(Random& random, const Items& items) {
  return items[random.below(static_cast<int>(std::size(items)))];
}

Command randomEdit(Random& random, const Playground& workspace) {
  const Map& map = workspace.trial().map();
  switch (random.below(7)) {
    case 0: return command::SetFamily{random.percent(50) ? Family::Ring : Family::Complete};
    case 1: return command::SetMap{{Family::Ring, random.between(4, 7)}};
    case 2: return command::SetKey{"start", concat(random.between(1, 6))};
    case 3: return command::SetBudget{Budget{random.below(2), 1}};
    case 4: return command::ChooseAlgorithm{random.percent(50) ? "dfs" : "nearest"};
    case 5: return commandFor(Action::ShowOptimum, workspace);
    default: return command::ToggleEdge{random.below(map.edgeCount())};
  }
}

/// What a user can do in the open tab without leaving it.
Command randomWork(Random& random, const Playground& workspace) {
  const Presentation& shown = workspace.shown();
  if (random.percent(15)) return command::Seek{random.below(6)};
  if (random.percent(40)) return randomEdit(random, workspace);
  if (shown.view == View::Lessons) {
    const Lesson& lesson = allLessons()[random.below(3)];
    if (random.percent(25)) return command::RevealAnswer{};
    return command::OpenLesson{LessonPlace{lesson.id, random.between(1, lesson.pageCount())}};
  }
  if (shown.view == View::Code) return command::OpenChallenge{&allChallenges()[random.below(2)]};
  if (shown.playsAgent() && !agentGame(workspace).ways().empty())
    return command::WalkTo{oneOf(random, agentGame(workspace).ways()).back()};
  if (shown.view == View::Play) return command::StartGame{shown.match.kind};
  Presentation racing = shown;
  racing.rival = AlgorithmChoice{"ring"};
  return command::Present{racing};
}

Command randomTab(Random& random, const Playground& workspace) {
  constexpr MatchKind kGames[] = {MatchKind::Hidden, MatchKind::Perfect, MatchKind::Adversary};
  constexpr View kTabs[] = {View::Explore, View::Worst, View::Lessons, View::Play, View::Code};
  if (workspace.shown().view == View::Play && random.percent(50))
    return command::SwitchGame{oneOf(random, kGames)};
  return command::OpenTab{oneOf(random, kTabs)};
}

/// Without the tab, since Explore and Worst case show one document.
std::string workIn(const Document& document) {
  Link link = document.link();
  if (link.shown.view == View::Worst) link.shown.view = View::Explore;
  return writeLink(link);
}

/// What a user would expect of each document, kept by the plainest means.
struct Expected {
  std::string now;
  std::vector<std::string> before;
};

TEST(Documents, NoTabChangesWhileAnotherIsOpenAndEachUndoGivesBackTheLinkBeforeIt) {
  int undone = 0;
  int resumed = 0;
  forAllSeeds(25, [&](Random& random) {
    Playground workspace("graph=ring:6&faults=3-4");
    std::map<std::string, Expected> expected{{"", {workspace.address(), {}}}};
    const auto act = [&](const Command& command) {
      workspace.apply(command);
      if (workspace.shown().playsAgent()) finishSearches(workspace);
    };
    for (int i = 0; i < 50; ++i) {
      const std::string name = workspace.document().name();
      const std::string before = workIn(workspace.document());
      if (random.percent(30)) {
        act(randomTab(random, workspace));
        const auto left = expected.find(workspace.document().name());
        if (left == expected.end()) continue;
        ASSERT_EQ(workIn(workspace.document()), left->second.now);
        ++resumed;
      } else if (random.percent(25) && workspace.history().canUndo()) {
        act(command::Undo{});
        ASSERT_EQ(workIn(workspace.document()), expected.at(name).before.back());
        expected[name].before.pop_back();
        ++undone;
      } else {
        const Link old = workspace.link();
        act(randomWork(random, workspace));
        ASSERT_EQ(workspace.document().name(), name);
        Link stepped = workspace.link();
        stepped.shown.step = old.shown.step;
        if (stepped != old) expected[name].before.push_back(before);
      }
      const auto open = expected.find(workspace.document().name());
      if (open == expected.end()) continue;
      open->second.now = workIn(workspace.document());
      ASSERT_EQ(workspace.history().past().size(), open->second.before.size());
      for (const auto& [other, work] : expected)
        ASSERT_EQ(workIn(*workspace.documentNamed(other)), work.now);
    }
  });
  EXPECT_GT(std::min(undone, resumed), 50);
}

TEST(Documents, ATabWithoutWorkOpensOnTheMapOfExplore) {
  for (const View view : {View::Lessons, View::Play, View::Code}) {
    Playground workspace("graph=ring:6&known=1");
    workspace.apply(command::OpenTab{view});
    const std::string first = workspace.address();
    EXPECT_THAT(first, Not(HasSubstr("known")));
    workspace.apply(command::OpenTab{View::Explore});
    workspace.apply(command::OpenTab{view});
    EXPECT_EQ(workspace.address(), first);

    workspace.apply(command::OpenTab{View::Explore});
    workspace.apply(command::SetFamily{Family::Complete});
    workspace.apply(command::OpenTab{view});
    EXPECT_THAT(workspace.address(), HasSubstr("graph=complete"));
  }
}

/// All that a feature needs to have a key of its own: `pin` names a node.
struct Pins : FeatureOf<Pins> {
  Pins() {
    const auto canonical = [](const Link& link, std::string_view value) {
      return concat(readNode(*link.scenario.map, value));
    };
    bring({.keys = {{"pin", "A node", canonical}}});
  }
};

TEST(Documents, KeepTheKeysOfAFeatureForAsLongAsTheyFit) {
  Workspace workspace("PIN=07&graph=ring:8", {std::make_shared<Pins>()});
  EXPECT_FALSE(workspace.message());
  workspace.apply(command::ToggleEdge{0});
  EXPECT_EQ(writeLink(workspace.link()), "v=1&graph=ring:8&start=1&faults=1-2&algo=ring&pin=7");
  workspace.apply(command::SetMap{{Family::Ring, 5}});
  EXPECT_EQ(workspace.link().extra("pin"), "");
  workspace.apply(command::Undo{});
  EXPECT_EQ(workspace.link().extra("pin"), "7");
  workspace.apply(command::Load{"graph=ring:8&pin=9"});
  EXPECT_THAT(workspace.message().value().text, HasSubstr("=9: the map has no node 9"));
}

TEST(Documents, TheThemeIsThePagesAndNoStepToUndo) {
  Playground workspace("lesson=model:1");
  Presentation dark = workspace.shown();
  dark.theme = Theme::Dark;
  workspace.apply(command::Present{dark});
  EXPECT_FALSE(workspace.history().canUndo());
  for (const View view : {View::Explore, View::Play, View::Code}) {
    workspace.apply(command::OpenTab{view});
    EXPECT_EQ(workspace.shown().theme, Theme::Dark);
  }
}

TEST(Documents, AFailedFunctionIsNotToldOfInExplore) {
  Playground workspace("graph=ring:4&view=code");
  workspace.apply(command::RunCode{});
  workspace.apply(command::TakeCodeReply{{"graph=ring:4&algo=replay:2", false, "It threw."}});
  EXPECT_THAT(sentenceAt(workspace.trial(), 2), HasSubstr("Your function has failed"));
  workspace.apply(command::OpenTab{View::Explore});
  EXPECT_EQ(workspace.address(), "v=1&graph=ring:4&start=1&algo=ring");
  workspace.apply(command::OpenTab{View::Code});
  EXPECT_EQ(workspace.feature<Code>().outcome().words, "It threw.");
}

TEST(Documents, ASearchThatWasAskedForEndsInItsOwnTab) {
  Playground workspace("graph=grid:3x4&algo=nearest");
  workspace.apply(command::FindWorstCase{});
  workspace.apply(command::OpenTab{View::Lessons});
  const std::string contents = workspace.address();
  finishSearches(workspace);
  EXPECT_EQ(workspace.address(), contents);
  workspace.apply(command::OpenTab{View::Explore});
  finishSearches(workspace);
  EXPECT_EQ(workspace.trial().run.ratio(), workspace.overhead().ratio);
}

TEST(Documents, AllOutlastAReload) {
  Playground workspace("graph=edges:1-2,2-3,1-3,3-4&faults=1-2");
  const Scenario own = workspace.scenario();
  std::map<View, std::string> left;
  const std::pair<View, Command> visits[] = {
      {View::Explore, command::SetFamily{Family::Ring}},
      {View::Play, command::StartGame{MatchKind::Adversary}},
      {View::Code, command::OpenChallenge{&allChallenges()[1]}},
      {View::Lessons, command::OpenLesson{LessonPlace{"model", 2}}}};
  for (const auto& [view, work] : visits) {
    workspace.apply(command::OpenTab{view});
    workspace.apply(work);
    left[view] = workspace.address();
  }
  Playground after = reloaded(workspace);
  for (const auto& [view, address] : left) {
    after.apply(command::OpenTab{view});
    EXPECT_EQ(after.address(), address);
  }
  after.apply(command::BackToOwnMap{});
  EXPECT_EQ(after.scenario(), own);
}

TEST(Documents, WhatElseIsStoredUnderTheirKeyIsIgnored) {
  Playground workspace("graph=ring:5");
  const Stored documents = allStored(workspace).back();
  for (const char* text :
       {"", "[", "7", R"({"version": 2})", R"({"version": 1, "greets": false, "documents": [3]})",
        R"({"version": 1, "greets": false, "documents": [{"link": "lesson=gone"}]})"}) {
    workspace.apply([&](Workspace& it) { documents.read(it, text); });
    EXPECT_FALSE(workspace.message()) << text;
    EXPECT_EQ(workspace.documents().size(), 1U);
  }
}

}  // namespace
}  // namespace faultwalk::testing
