#include <gmock/gmock.h>

#include <set>

#include "analysis/overhead.hpp"
#include "draw/charts/charts.hpp"
#include "draw/charts/diagram.hpp"
#include "draw/exports/illustration.hpp"
#include "draw/exports/svg.hpp"
#include "draw/layout/stress_layout.hpp"
#include "draw/layout/untangle.hpp"
#include "draw/picture/node_names.hpp"
#include "draw/picture/readouts.hpp"
#include "formats/link.hpp"
#include "model/text.hpp"
#include "support/property.hpp"
#include "support/random_scenarios.hpp"

namespace faultwalk::testing {
namespace {

constexpr Rect kArea{0, 0, 800, 600};

Scenario scenarioOf(const std::string& link) { return parseLink(link).link.scenario; }

/// Every point, colour and word of a scene.
std::string fingerprint(const Scene& scene) {
  std::string text;
  const auto add = [&](Point p, Colour c) {
    text += concat(decimal(p.x, 1), ',', decimal(p.y, 1), ',', +c.red, ',', +c.alpha, ' ');
  };
  for (const Mark& mark : scene) {
    if (const auto* segment = std::get_if<Segment>(&mark)) add(segment->to, segment->stroke.colour);
    if (const auto* disc = std::get_if<Disc>(&mark)) add(disc->centre, disc->stroke.colour);
    if (const auto* words = std::get_if<Text>(&mark)) text += words->text;
    if (const auto* line = std::get_if<Polyline>(&mark)) {
      for (const Point point : line->points) add(point, line->stroke.colour);
    }
  }
  return text;
}

TEST(Layout, KeepsNodesApartAndEveryEdgeWithinReachOfAClick) {
  for (const char* graph : {"ring:3", "ring:200", "line:1", "line:9", "line:50", "complete:12",
                            "grid:1x5", "grid:6x9", "torus:3x3", "hypercube:3", "hypercube:4",
                            "hypercube:5", "petersen", "edges:1-2,1-3,1-4,4-5,5-6,4-6"}) {
    const Trial trial = Trial::quick(scenarioOf(concat("graph=", graph)));
    const Map& map = trial.map();
    const Layout layout = layOut(map);
    const Placement place(map, layout, kArea);
    Scene scene;
    addPicture(scene, trial, place, {}, kLightPalette);
    const auto isUnderAgent = [&](Node node) {
      return node != 1 && distance(place.at(node), place.at(1)) < 12;
    };
    for (Node node = 1; node <= map.nodeCount(); ++node) {
      EXPECT_TRUE(kArea.inset(place.nodeRadius()).contains(place.at(node))) << graph;
      EXPECT_EQ(pickAt(scene, map, place.at(node), kMouse).node, isUnderAgent(node) ? 1 : node)
          << graph;
    }
    for (EdgeId edge = 0; edge < map.edgeCount(); ++edge) {
      const Edge ends = map.edge(edge);
      if (isUnderAgent(ends.u) || isUnderAgent(ends.v)) continue;
      const std::optional<Point> at = locateIn(scene, map, kArea, "edge:" + edgeName(ends));
      ASSERT_TRUE(at) << graph << ' ' << edgeName(ends);
      EXPECT_EQ(pickAt(scene, map, *at, kMouse).edge, edge) << graph;
    }
  }
}

TEST(Layout, OfAnyMapHasNoTwoNodesOnOneSpot) {
  forAllSeeds(40, [](Random& random) {
    const MapPtr map = randomMap(random, random.between(4, 40), random.below(25));
    const std::vector<Point> at = stressPositions(*map, 1);
    ASSERT_EQ(at, stressPositions(*map, 1));
    for (size_t a = 1; a < at.size(); ++a) {
      for (size_t b = 1; b < a; ++b) ASSERT_GT(distance(at[a], at[b]), 0.35F);
    }
  });
}

TEST(Layout, UntanglesAPentagramAndLeavesAPentagon) {
  const MapPtr map = scenarioOf("graph=ring:5").map;
  std::vector<Point> at(6);
  for (Node node = 1; node <= 5; ++node) at[node] = heading(node * 0.8F * kPi);
  untangle(*map, at);
  std::vector<Point> again = at;
  untangle(*map, again);
  EXPECT_EQ(again, at);
  const auto parts = [&](Edge line, Edge ends) {
    const Point normal = leftOf(at[line.v] - at[line.u]);
    return dot(at[ends.u] - at[line.u], normal) * dot(at[ends.v] - at[line.u], normal) < -1e-4F;
  };
  for (const Edge one : map->edges()) {
    for (const Edge other : map->edges()) EXPECT_FALSE(parts(one, other) && parts(other, one));
  }
}

TEST(Picture, OfWhatTheAgentKnowsBetraysNoUnseenFault) {
  forAllSeeds(200, [](Random& random) {
    Scenario scenario = randomScenario(random, 10);
    const Trial trial(scenario, {});
    const int step = random.between(0, trial.cost());
    for (EdgeId edge = 0; edge < trial.map().edgeCount(); ++edge) {
      if (trial.walk().seenAt(trial.map().edge(edge)) > step)
        scenario.faults.set(edge, random.percent(50));
    }
    const Layout layout = layOut(trial.map());
    const auto drawn = [&](const Trial& each) {
      Scene scene;
      Presentation shown;
      shown.onlyKnown = true;
      const PictureOptions options = PictureOptions::of(shown, step, false);
      addPicture(scene, each, Placement(trial.map(), layout, kArea), options, kLightPalette);
      addDiagram(scene, each, nullptr, kArea, 12, options, kLightPalette);
      return fingerprint(scene);
    };
    EXPECT_EQ(drawn(trial), drawn(Trial(scenario, {})));
  });
}

TEST(Picture, ShowsAnEdgeCrossedThreeTimesAsThreeLines) {
  const Trial trial(scenarioOf("graph=ring:12&faults=10-11"), {});
  const Layout layout = layOut(trial.map());
  const Placement place(trial.map(), layout, kArea);
  Scene scene;
  addPicture(scene, trial, place, {.time = 22}, kLightPalette);
  const Point centre = place.toScreen({});
  const Point towardsEdge = unit(place.shapeOf(trial.map().edgeBetween(1, 12)).at(0.5F) - centre);
  std::set<long> lanes;
  for (const Mark& mark : scene) {
    const auto* line = std::get_if<Polyline>(&mark);
    if (line == nullptr || line->stroke.colour != kLightPalette.agent) continue;
    const auto side = [&](Point p) { return dot(p - centre, leftOf(towardsEdge)) > 0; };
    for (size_t i = 1; i < line->points.size(); ++i) {
      const Point point = line->points[i];
      if (side(point) != side(line->points[i - 1]) && dot(point - centre, towardsEdge) > 0) {
        lanes.insert(std::lround(distance(point, centre) / 4));
      }
    }
  }
  EXPECT_EQ(lanes.size(), 3U);
}

TEST(Score, RoundsBoundsOutwards) {
  Trial trial(scenarioOf("graph=ring:12&faults=10-11"), {});
  trial.run.optimum.cost = {12, 13};
  const Score score = Score::of(trial, 0, false);
  EXPECT_EQ(score.optimum, "12–13");
  EXPECT_EQ(score.ratio, "1.69–1.84");
}

TEST(Palette, MeetsWcagAaInBothThemes) {
  const auto luminance = [](Colour colour) {
    const auto linear = [](double v) {
      return (v /= 255) <= 0.04045 ? v / 12.92 : std::pow((v + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(colour.red) + 0.7152 * linear(colour.green) +
           0.0722 * linear(colour.blue) + 0.05;
  };
  const auto contrast = [&](Colour a, Colour b) {
    return std::max(luminance(a) / luminance(b), luminance(b) / luminance(a));
  };
  for (const Palette& p : {kLightPalette, kDarkPalette}) {
    for (const Colour ground : {p.paper, p.panel, p.card}) {
      for (const Colour ink : {p.text, p.muted, p.agent, p.optimum, p.fault, p.rival, p.amber})
        EXPECT_GE(contrast(ink, ground), 4.5);
      EXPECT_GE(contrast(p.faint, ground), 3);
    }
    for (const auto& [strong, soft] :
         {std::pair(p.agent, p.agentSoft), std::pair(p.optimum, p.optimumSoft),
          std::pair(p.fault, p.faultSoft), std::pair(p.rival, p.rivalSoft)}) {
      EXPECT_GE(contrast(p.onAccent, strong), 4.5);
      EXPECT_GE(contrast(strong, soft), 4.5);
      EXPECT_GE(contrast(p.text, soft), 4.5);
    }
  }
}

TEST(Charts, TheHeatMapsMaximumIsTheOverhead) {
  for (const char* link :
       {"graph=ring:3&algo=probe:1", "graph=ring:12&start=5", "graph=ring:300&algo=probe:40",
        "graph=ring:9&budget=1", "graph=ring:9&budget=4", "graph=ring:10&algo=perfect"}) {
    const Scenario scenario = scenarioOf(link);
    ChartData heat(Chart::Heat, scenario);
    ASSERT_TRUE(heat.compute());
    EXPECT_EQ(heat.maximum, findOverhead(scenario).ratio.upper) << link;
  }
}

TEST(Charts, OfALargeRingComeInManySmallSlices) {
  const Scenario scenario = scenarioOf("graph=ring:300");
  for (const Chart kind : {Chart::Heat, Chart::Overhead}) {
    ChartData data(kind, scenario);
    size_t slices = 0;
    for (; !data.complete(); ++slices) {
      const size_t before = data.points.size();
      data.compute(Deadline({}, [asked = 0]() mutable { return asked++ > 0; }));
      ASSERT_LE(data.points.size(), before + 1);
    }
    EXPECT_GT(slices, data.points.size() + 100) << "the search for a worst case is sliced too";
  }
}

TEST(Charts, ComputedPointsReplayAndLieOnTheFormulas) {
  const Scenario scenario = scenarioOf("graph=ring:70");
  for (const Chart kind : {Chart::Overhead, Chart::Gap, Chart::OneFault}) {
    ChartData data(kind, scenario);
    ASSERT_TRUE(data.compute());
    for (const ChartPoint& point : data.points) {
      if (const auto stated = data.series[point.series].stated) {
        EXPECT_EQ(point.value, stated(data.columns[point.column])) << point.caption;
      }
      if (kind != Chart::Gap) {
        EXPECT_EQ(runScenario(point.scenario).ratio().lower, point.value) << point.caption;
      }
    }
    Scene scene;
    for (const Rect dot : addChart(scene, data, {scenario}, kArea, 12, kLightPalette))
      EXPECT_TRUE(kArea.contains(dot.centre()));
    EXPECT_THAT(fingerprint(scene),
                ::testing::HasSubstr(kind == Chart::Gap ? "10/9 at n = 7" : "n = 70"));
  }
}

TEST(Charts, BetrayNoFaultThatIsSecret) {
  for (const char* chart : {"heat", "overhead", "gap"}) {
    const auto drawn = [&](const char* rest) {
      const Link link = parseLink(concat("graph=ring:12&chart=", chart, rest)).link;
      Illustration figure(Trial::quick(link.scenario), {}, link.shown, ExportPart::Chart);
      figure.prepare();
      return writeSvg(figure.at(0), {}, figure.description());
    };
    EXPECT_TRUE(drawn("&known=1&faults=10-11") == drawn("&known=1&faults=3-4,7-8")) << chart;
    EXPECT_TRUE(drawn("&known=1&faults=10-11") == drawn("&known=1")) << chart;
    EXPECT_EQ(drawn("&faults=10-11") == drawn(""), std::string(chart) != "heat");
  }
}

TEST(NodeNames, HideNeitherEachOtherNorANode) {
  size_t shown = 0;
  size_t named = 0;
  forAllSeeds(60, [&](Random& random) {
    const MapPtr map = randomMap(random, random.between(2, 25), random.below(15));
    Drawing drawing;
    for (Node node = 1; node <= map->nodeCount(); ++node)
      drawing.names.push_back(concat("Town ", std::string(random.below(12), 'x'), node));
    const Layout layout = layOut(*map);
    const Placement place(*map, layout, {0, 0, 700, 600});
    Scene scene;
    addNodeNames(scene, *map, place, drawing, kNoNode, kLightPalette);
    std::vector<Rect> taken;
    for (Node node = 1; node <= map->nodeCount(); ++node)
      taken.push_back(Rect::around(place.at(node), place.nodeRadius(), place.nodeRadius()));
    for (const Mark& mark : scene) {
      const Box* tag = std::get_if<Box>(&mark);
      if (tag == nullptr) continue;
      for (const Rect other : taken) ASSERT_TRUE(tag->rect.within(other).empty());
      taken.push_back(tag->rect);
      ++shown;
    }
    named += drawing.names.size();
  });
  EXPECT_GT(10 * shown, 9 * named);
}

TEST(Layout, LeavesRoomForAnEdgeThatBendsRoundANode) {
  const Graph triangle(3, {{1, 2}, {1, 3}, {2, 3}});
  const Layout layout = layOutAt(triangle, {{0, 0}, {500, 0}, {1000, 0}});
  const Placement place(triangle, layout, {0, 0, 900, 120});
  EXPECT_TRUE(place.area().contains(place.shapeOf(triangle.edgeBetween(1, 3)).at(0.5F)));
}

}  // namespace
}  // namespace faultwalk::testing
