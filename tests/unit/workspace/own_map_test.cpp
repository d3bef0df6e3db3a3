// A map of the user's own in the workspace: its names, and the way back to it.

#include <gmock/gmock.h>

#include "formats/link.hpp"
#include "model/text.hpp"
#include "results/narration.hpp"
#include "support/playground.hpp"

namespace faultwalk::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

constexpr const char* kOwn =
    "graph=edges:1-2,1-3,2-3,3-4&faults=1-3&names=a,b,c,d&at=0,0;900,0;400,500;400,900";

TEST(NodeLabels, SentencesUseThem) {
  const Playground lettered(kOwn);
  EXPECT_THAT(sentenceAt(lettered.trial(), 0), HasSubstr("node a, sees the edge to node c broken"));
  EXPECT_THAT(sentenceAt(lettered.trial(), 1),
              HasSubstr("from node a to a new node leads to node b"));
  Playground named;
  named.apply(command::Import{R"(graph { Oslo -- "{from}" -- Bergen })"});
  EXPECT_THAT(sentenceAt(named.trial(), 1), HasSubstr("leads to node 2 ({from})."));
}

TEST(OwnMap, ComesBackWholeAfterAnythingThatReplacesIt) {
  const std::vector<std::function<void(Playground&)>> detours{
      [](Playground& it) {
        it.apply(command::SetMap{{Family::Ring, 5}});
      },
      [](Playground& it) {
        it.apply(command::ShowCase{parseLink("graph=complete:4").link.scenario});
        EXPECT_TRUE(it.message() && it.message()->offer);
      }};
  for (const auto& detour : detours) {
    Playground workspace(kOwn);
    workspace.apply(command::ToggleEdge{3});
    const Scenario own = workspace.scenario();
    EXPECT_FALSE(ownMapSetAside(workspace));
    detour(workspace);
    workspace.apply(command::ToggleEdge{0});
    EXPECT_TRUE(ownMapSetAside(workspace));
    Sketch slip = Sketch::of(workspace.scenario());
    slip.setName(1, "x");
    workspace.apply(command::SetSketch{slip});
    workspace.apply(command::Undo{});
    workspace.apply(command::BackToOwnMap{});
    EXPECT_EQ(workspace.scenario(), own);
    EXPECT_TRUE(workspace.shown().optimalWalk);
    EXPECT_FALSE(ownMapSetAside(workspace));
  }
}

TEST(OwnMap, AnotherTabSaysThatItDoesNotShowTheDraft) {
  Playground workspace(std::string(kOwn) + "&view=edit");
  Sketch sketch = Sketch::of(workspace.scenario());
  sketch.addNode({5, 5});
  workspace.apply(command::SetSketch{sketch});
  workspace.apply(command::OpenTab{View::Worst});
  EXPECT_THAT(workspace.message().value_or(Message()).text, HasSubstr("in 2 parts"));
  workspace.apply(command::SetMap{{Family::Ring, 5}});
  workspace.apply(command::BackToOwnMap{});
  EXPECT_EQ(workspace.shown().view, View::Edit);
  EXPECT_EQ(workspace.shown().draft, sketch);
}

TEST(OwnMap, TypedEdgesKeepTheDrawingOfAMapThatIsStillMuchTheSame) {
  Playground workspace(kOwn);
  const Drawing drawing = workspace.trial().map().drawing();
  workspace.apply(command::SetKey{"graph", "edges:1-2,1-3,2-3,3-4,2-4"});
  EXPECT_EQ(workspace.trial().map().drawing(), drawing);
  workspace.apply(command::SetKey{"graph", "edges:1-2,1-3,2-3,3-4,4-5"});
  EXPECT_EQ(workspace.trial().map().drawing(), (Drawing{{"a", "b", "c", "d", ""}}));
  workspace.apply(command::SetKey{"graph", "edges:1-4,2-4,3-4"});
  EXPECT_EQ(workspace.trial().map().drawing(), Drawing());
  workspace.apply(command::SetKey{"start", "9"});
  EXPECT_THAT(workspace.message().value_or(Message()).brief, StartsWith("The map has no node 9"));
}

TEST(OwnMap, AMistakeInAFieldIsToldInTheMapsOwnLetters) {
  Playground workspace(std::string(kOwn) + "&algo=dfs");
  const Scenario before = workspace.scenario();
  const auto answer = [&](const char* key, const char* prefix, const char* typed) {
    workspace.apply(command::SetKey{key, prefix + before.map->labels().numbered(typed)});
    EXPECT_EQ(workspace.scenario(), before);
    return workspace.message().value_or(Message()).brief;
  };
  EXPECT_EQ(answer("start", "", "z"), "The map has no node “z”; its nodes are a, b, c, d.");
  EXPECT_EQ(answer("faults", "", "a-b, d - a"),
            "The map has no edge d-a; the neighbours of d are c.");
  EXPECT_THAT(answer("faults", "", "a-b c-z"), StartsWith("The map has no node “z”"));
  EXPECT_EQ(answer("faults", "", "ab"), "Write each edge as in a-b.");
  EXPECT_THAT(answer("order", "1:", "c,d"), StartsWith("The map has no edge a-d"));
  EXPECT_EQ(answer("order", "1:", "c,c"), "Node c is listed twice.");
  EXPECT_THAT(answer("faults", "", std::string(300'000, 'z').c_str()),
              HasSubstr("limit of 256 KB"));
}

TEST(Sketch, SplittingAnEdgeKeepsItsFault) {
  Sketch sketch = Sketch::of(Playground(kOwn).scenario());
  EXPECT_EQ(sketch.splitEdge({1, 3}, {9, 9}), 5);
  EXPECT_EQ(sketch.edges, (std::vector<Edge>{{1, 2}, {1, 5}, {2, 3}, {3, 4}, {3, 5}}));
  EXPECT_EQ(sketch.faults, (std::vector<Edge>{{1, 5}}));
}

}  // namespace
}  // namespace faultwalk::testing
