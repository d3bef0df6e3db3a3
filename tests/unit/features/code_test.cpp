#include <gmock/gmock.h>

#include "support/playground.hpp"

namespace faultwalk::testing {
namespace {

/// What the tab says once the sandbox has walked rightly and then sent `worst` for the search.
std::string outcomeAfter(const CodeReply& worst) {
  Playground workspace("graph=ring:4&view=code");
  workspace.apply(command::RunCode{});
  workspace.apply(command::TakeCodeReply{{"graph=ring:4&algo=replay:2,3,4"}});
  workspace.apply(command::TakeCodeReply{worst});
  EXPECT_FALSE(workspace.feature<Code>().question());
  return workspace.feature<Code>().outcome().words;
}

TEST(CodeTab, TakesARatioOnlyFromAWalkThatReplays) {
  const std::string link = "graph=ring:4&faults=3-4&algo=replay:2,3,2,1,4";
  EXPECT_THAT(outcomeAfter({link, true}), ::testing::HasSubstr("overhead is 5/4 = 1.25."));
  EXPECT_THAT(outcomeAfter({link, false}), ::testing::HasSubstr("overhead is at least 5/4."));
  for (const char* forged :
       {"graph=ring:4&faults=3-4&algo=replay:2,3,4", "graph=ring:4&algo=replay:2",
        "graph=ring:4&algo=replay:2,3,4,1", "graph=line:4&algo=replay:2,3,4", "graph=x"})
    EXPECT_THAT(outcomeAfter({forged, true}), ::testing::HasSubstr("dropped")) << forged;
}

TEST(CodeTab, AnUnfinishedSearchPassesNoChallenge) {
  Playground workspace("challenge=dfs");
  const auto& code = workspace.feature<Code>();
  EXPECT_FALSE(code.question());
  workspace.apply(command::RunCode{});
  while (code.question())
    workspace.apply(command::TakeCodeReply{{"graph=grid:3x3&algo=replay:2,3,6,5,4,7,8,9"}});
  EXPECT_THAT(code.outcome().words, ::testing::HasSubstr("too slow"));
  EXPECT_TRUE(code.ticks.empty());
}

TEST(CodeTab, AChallengeHasALinkAndLeavesTheUsersMapAlone) {
  Playground workspace("graph=edges:1-2,2-3,2-4&view=code");
  const MapPtr own = workspace.scenario().map;
  for (const Challenge& challenge : allChallenges()) {
    workspace.apply(command::OpenChallenge{&challenge});
    EXPECT_EQ(Playground(writeLink(workspace.link())).link(), workspace.link());
    EXPECT_EQ(Playground(std::string("challenge=") + challenge.id).link(), workspace.link());
  }
  workspace.apply(command::OpenChallenge{nullptr});
  workspace.apply(command::BackToOwnMap{});
  EXPECT_EQ(*workspace.scenario().map, *own);
  EXPECT_EQ(workspace.shown().view, View::Code);
  EXPECT_THAT(Playground("challenge=cooking").message()->text,
              ::testing::HasSubstr("no such challenge; use visit,"));
}

}  // namespace
}  // namespace faultwalk::testing
