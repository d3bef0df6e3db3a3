
#include <gmock/gmock.h>

#include "draw/layout/placement.hpp"
#include "features/editor/sheet.hpp"
#include "formats/link.hpp"
#include "support/playground.hpp"
#include "support/property.hpp"
#include "support/random_scenarios.hpp"

namespace faultwalk::testing {
namespace {

TEST(Sketch, EveryEditIsInTheLinkAndCanBeUndone) {
  forAllSeeds(20, [](Random& random) {
    Playground workspace("graph=ring:4&start=3&faults=1-2&at=0,0;0,9;9,9;9,0&view=edit");
    std::vector<std::string> links{writeLink(workspace.link())};
    for (int i = 0; i < 15; ++i) {
      Sketch sketch = workspace.shown().draft.value_or(Sketch::of(workspace.scenario()));
      const Node a = random.between(1, sketch.nodeCount);
      const Node b = random.between(1, sketch.nodeCount);
      if (a != b && random.percent(70)) {
        random.percent(25) ? sketch.removeNode(a) : sketch.setEdge(a, b, random.percent(70));
      } else if (random.percent(50)) {
        sketch.addNode({random.below(1001), random.below(1001)});
      } else {
        sketch.setName(a, std::string{'a', static_cast<char>(random.between(32, 126))} + " é.");
      }
      workspace.apply(command::SetSketch{sketch});
      const Playground reopened(writeLink(workspace.link()));
      ASSERT_EQ(reopened.shown().draft.value_or(Sketch::of(reopened.scenario())), sketch);
      if (writeLink(workspace.link()) != links.back()) links.push_back(writeLink(workspace.link()));
    }
    for (; !links.empty(); links.pop_back(), workspace.apply(command::Undo{})) {
      ASSERT_EQ(writeLink(workspace.link()), links.back());
    }
  });
}

TEST(Sketch, AFailedImportLeavesTheScenario) {
  Playground workspace("graph=petersen&faults=1-2&step=3");
  const Link before = workspace.link();
  workspace.apply(command::Import{"graph { a -- }"});
  EXPECT_TRUE(workspace.message().value().isError);
  EXPECT_EQ(workspace.link(), before);
}

TEST(Sheet, ShowsTheFirstNodesOfADrawingAtFullSize) {
  for (const std::vector<Place>& places :
       {std::vector<Place>{{500, 500}}, {{500, 500}, {620, 500}}}) {
    const Graph graph(static_cast<int>(places.size()), {});
    Sheet sheet;
    sheet.follow(graph, places);
    EXPECT_EQ(Placement(graph, sheet.layout(), {0, 0, 600, 500}).nodeRadius(), 20);
  }
}

TEST(Sheet, NoNodeMovesOnScreenWhereverOneIsAdded) {
  forAllSeeds(50, [](Random& random) {
    const Rect pane{0, 0, 900, 400};
    Sketch sketch{.drawing = {.places = {{500, 500}}}};
    Sheet sheet;
    sheet.setAspect(pane.width / pane.height);
    sheet.follow(sketch.graph(), sketch.drawing.places);
    std::vector<Point> clicks{pane.centre()};
    for (int i = 0; i < 8; ++i) {
      clicks.push_back({static_cast<float>(random.between(20, 880)),
                        static_cast<float>(random.between(20, 380))});
      const Graph before = sketch.graph();
      const Point at = Placement(before, sheet.layout(), pane).toLayout(clicks.back());
      sketch.addNode(sheet.makeRoomFor(at, sketch.drawing.places));
      const Graph after = sketch.graph();
      ASSERT_TRUE(sheet.follow(after, sketch.drawing.places));
      for (Node node = 1; node <= sketch.nodeCount; ++node)
        ASSERT_LT(distance(Placement(after, sheet.layout(), pane).at(node), clicks[node - 1]), 1.5);
    }
  });
}

}  // namespace
}  // namespace faultwalk::testing
