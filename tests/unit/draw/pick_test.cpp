// What is drawn is what is hit. Each point that is tried here is taken from a shape.

#include <gmock/gmock.h>

#include "analysis/trap.hpp"
#include "draw/picture/highlights.hpp"
#include "draw/picture/sketch.hpp"
#include "results/narration.hpp"
#include "support/pictures.hpp"
#include "support/property.hpp"

namespace faultwalk::testing {
namespace {

void expectEveryCrossIsHit(const Scene& scene, const Scenario& scenario) {
  const Map& map = *scenario.map;
  for (const Segment& arm : allOf<Segment>(scene)) {
    if (arm.meaning.kind != Kind::Cross) continue;
    const Point middle = mix(arm.from, arm.to, 0.5F);
    for (const Aim aim : {kMouse, kFinger})
      for (const Point p : {middle, arm.from, arm.to, middle + Point{2, 0}, middle - Point{0, 2}})
        ASSERT_EQ(pickAt(scene, map, p, aim).edge, map.edgeBetween(arm.meaning.a, arm.meaning.b))
            << writeLink(scenario);
  }
}

TEST(Pick, TakesACrossBeforeTheLinesRoundIt) {
  const Trial trial = trialOf("graph=complete:32&faults=1-17");
  const Scene scene = pictureOf(trial, {.time = 5});
  expectEveryCrossIsHit(scene, trial.scenario);
  const Point middle = locateIn(scene, trial.map(), kScreens[0].area, "cross:17-1").value();
  for (int i = 0; i < 8; ++i)
    EXPECT_EQ(pickAt(scene, trial.map(), middle + heading(i * kPi / 4) * 12, kFinger).edge,
              trial.map().edgeBetween(1, 17));
  for (const char* absent :
       {"cross:1-2", "cross:1", "cross:", "edge:1-99", "node:0", "node:1-2", "x"})
    EXPECT_FALSE(locateIn(scene, trial.map(), kScreens[0].area, absent)) << absent;
}

TEST(Pick, FindsEachOf19CrossesOnK32) {
  forAllSeeds(45, [](Random& random) {
    Scenario scenario(makeMap({Family::Complete, 32}));
    // Faults between near nodes have the least room, so that some crosses stand outside the circle.
    const int longest = random.percent(50) ? 3 : 16;
    while (scenario.faults.count() < 19) {
      const Node u = random.between(1, 32);
      scenario.faults.set(scenario.map->edgeBetween(u, (u + random.below(longest)) % 32 + 1), true);
    }
    const Trial trial = Trial::quick(scenario);
    const Screen screen = kScreens[random.below(kScreens.size())];
    const Scene scene = pictureOf(trial, {.time = 1.0 * random.between(0, trial.cost())}, screen);
    expectEveryCrossIsHit(scene, scenario);
    for (const std::string& fault : faultLabels(scenario))
      EXPECT_TRUE(locateIn(scene, trial.map(), screen.area, "cross:" + fault))
          << fault << ' ' << writeLink(scenario);
  });
}

TEST(Pick, GivesOnlyWhatIsDrawnWithinReach) {
  forAllSeeds(40, [](Random& random) {
    Scenario scenario = randomScenario(random, 14);
    if (random.percent(40)) {
      scenario = Scenario(makeMap({Family::Complete, random.between(6, 14)}));
      scenario.faults = buildTrap(*scenario.map, 1, {}).faults;
    }
    const Trial trial = Trial::quick(scenario);
    const Map& map = trial.map();
    const Scene scene =
        pictureOf(trial, {.time = 1.0 * trial.cost(), .unrolled = random.percent(60)});
    std::vector<Polyline> lines = allOf<Polyline>(scene);
    for (const Segment& line : allOf<Segment>(scene))
      lines.push_back({{line.from, line.to}, line.stroke, line.meaning});
    for (int i = 0; i < 150; ++i) {
      const Point p{1.F * random.below(740), 1.F * random.below(590)};
      const EdgeId edge = pickAt(scene, map, p, kMouse).edge;
      // An arrowhead or a cross reaches a little beyond its lines.
      const auto showsIt = [&](const Polyline& line) {
        return map.edgeBetween(line.meaning.a, line.meaning.b) == edge &&
               gapTo(p, line) < kMouse.reach + 9;
      };
      ASSERT_TRUE(edge == kNoEdge || std::any_of(lines.begin(), lines.end(), showsIt))
          << writeLink(scenario);
    }
    for (const Disc& disc : allOf<Disc>(scene)) {
      if (disc.meaning.kind != Kind::NodeDisc) continue;
      EXPECT_EQ(pickAt(scene, map, disc.centre, kFinger).node, disc.meaning.a);
    }
  });
}

TEST(Pick, TakesTheTopmostOfTwoLinesAndElseTheNearer) {
  const Graph map(3, {{1, 2}, {1, 3}, {2, 3}});
  const Scene scene{Segment{{0, 0}, {99, 0}, {{}, 2}, {Kind::Free, 1, 2}},
                    Segment{{50, -40}, {50, 40}, {{}, 8}, {Kind::Move, 3, 1, 1}}};
  EXPECT_EQ(pickAt(scene, map, {53, 0}, kMouse).edge, 1);
  EXPECT_EQ(pickAt(scene, map, {60, 4}, kMouse).edge, 0);
  EXPECT_EQ(pickAt(scene, map, {80, 20}, kMouse), Pick{});
}

TEST(Pick, TakesAFlagForItsNodeAndKnowsTheEditorsShapes) {
  const Sketch sketch =
      Sketch::of(parseLink("graph=ring:3&faults=1-2&at=0,0;0,900;900,900").link.scenario);
  const Graph graph = sketch.graph();
  const Layout layout = layOutAt(graph, sketch.drawing.places);
  const Placement place(graph, layout, kScreens[0].area);
  Scene scene;
  addSketch(scene, sketch, graph, place, {}, kLightPalette);
  addFlag(scene, place, 2, "Hint", kLightPalette.agent, kLightPalette);
  EXPECT_EQ(nodeAt(scene, graph, allOf<Box>(scene).back().rect.centre(), 0), 2);
  for (const Polyline& line : allOf<Polyline>(scene))
    EXPECT_EQ(pickAt(scene, graph, mix(line.points.front(), line.points.back(), 0.5F), {}).edge,
              graph.edgeBetween(line.meaning.a, line.meaning.b));
  EXPECT_TRUE(locateIn(scene, graph, place.area(), "cross:1-2"));
}

}  // namespace
}  // namespace faultwalk::testing
