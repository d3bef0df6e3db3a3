// Pictures as geometry. Distances are measured on the shapes themselves, by plain brute force.

#include <gmock/gmock.h>

#include <map>
#include <set>

#include "analysis/trap.hpp"
#include "draw/exports/illustration.hpp"
#include "draw/exports/svg.hpp"
#include "draw/picture/matrix.hpp"
#include "formats/link.hpp"
#include "model/text.hpp"
#include "support/property.hpp"
#include "support/random_scenarios.hpp"

namespace faultwalk::testing {
namespace {

using Kind = Meaning::Kind;

struct Screen {
  Rect area;
  float scale;
};
/// The stage on a desktop, a slide and a phone.
constexpr std::array kScreens{Screen{{0, 0, 740, 590}, 1}, Screen{{0, 0, 520, 520}, 1.3F},
                              Screen{{0, 0, 390, 390}, 0.72F}};

Trial trialOf(const std::string& link) { return Trial::quick(parseLink(link).link.scenario); }

/// The shapes of a scene that stand for something.
struct Shapes {
  std::map<Node, Disc> nodes;
  std::vector<Polyline> lines;
  std::vector<Segment> arms;
  std::vector<Box> cells;

  explicit Shapes(const Scene& scene) {
    for (const Mark& mark : scene) {
      const auto* disc = std::get_if<Disc>(&mark);
      const auto* line = std::get_if<Polyline>(&mark);
      const auto* arm = std::get_if<Segment>(&mark);
      const auto* box = std::get_if<Box>(&mark);
      if (disc != nullptr && disc->meaning.kind == Kind::NodeDisc) nodes[disc->meaning.a] = *disc;
      if (line != nullptr && line->meaning.kind != Kind::None) lines.push_back(*line);
      if (arm != nullptr && arm->meaning.kind == Kind::Cross) arms.push_back(*arm);
      if (box != nullptr && box->meaning.kind == Kind::Cell) cells.push_back(*box);
    }
  }

  std::set<Edge> edgesOf(Kind kind) const {
    std::set<Edge> edges;
    for (const Polyline& line : lines)
      if (line.meaning.kind == kind) edges.insert({line.meaning.a, line.meaning.b});
    for (const Segment& arm : arms)
      if (arm.meaning.kind == kind) edges.insert({arm.meaning.a, arm.meaning.b});
    return edges;
  }
};

Shapes shapesOf(const Trial& trial, const PictureOptions& options, Screen screen = kScreens[0]) {
  const auto [step, columns] = Unrolling::of(trial, options, screen.area, screen.scale);
  const Layout layout = options.unrolled ? layOutUnrolled(trial, step, columns)
                                         : layOut(trial.map(), trial.scenario.start);
  Scene scene;
  addPicture(scene, trial, {trial.map(), layout, screen.area, {}, screen.scale}, options,
             kLightPalette);
  return Shapes(scene);
}

/// From a point to the rim of a line.
float gapTo(Point p, const Polyline& line) {
  float least = 1e9F;
  for (size_t i = 1; i < line.points.size(); ++i)
    least = std::min(least, distanceToSegment(p, line.points[i - 1], line.points[i]));
  return least - line.stroke.width / 2;
}

/// What is wrong with a picture, or nothing.
std::string flawOf(const Shapes& shapes) {
  for (const Polyline& line : shapes.lines) {
    const Meaning it = line.meaning;
    for (const auto& [node, disc] : shapes.nodes) {
      if (it.kind == Kind::Move && node != it.a && node != it.b &&
          gapTo(disc.centre, line) <= disc.radius + disc.stroke.width / 2)
        return concat("the move ", it.a, '-', it.b, " touches node ", node);
    }
    // A line outside the circle round a cross touches none of it.
    for (size_t i = 0; i < shapes.arms.size(); i += 2) {
      const Segment& arm = shapes.arms[i];
      if (gapTo(mix(arm.from, arm.to, 0.5F), line) <=
          (distance(arm.from, arm.to) + arm.stroke.width) / 2 -
              (it.kind == Kind::Fault ? line.stroke.width : 0))
        return concat("the cross of ", arm.meaning.a, '-', arm.meaning.b, " lies on ", it.a, '-',
                      it.b);
    }
  }
  return "";
}

void expectClear(const Scenario& scenario, Random& random, bool unrolled = false) {
  const Trial trial = Trial::quick(scenario);
  const PictureOptions options{
      .time = 1.0 * (random.percent(50) ? trial.cost() : random.between(0, trial.cost())),
      .onlyKnown = random.percent(25),
      .unrolled = unrolled};
  const int screen = random.below(kScreens.size());
  const Shapes shapes = shapesOf(trial, options, kScreens[screen]);
  ASSERT_EQ(std::ssize(shapes.nodes), trial.map().nodeCount());
  std::set<int> steps;
  for (const Polyline& line : shapes.lines)
    if (line.meaning.kind == Kind::Move) steps.insert(line.meaning.step);
  EXPECT_EQ(steps.size(), options.time);
  EXPECT_EQ(flawOf(shapes), "") << writeLink(scenario) << "&step=" << options.time << " on screen "
                                << screen;
}

Scenario withRandomWalk(const MapPtr& map, Random& random, int faultPercent) {
  Scenario scenario(map);
  scenario.start = random.between(1, map->nodeCount());
  scenario.faults = randomFaults(random, *map, faultPercent);
  scenario.algorithm = random.percent(70)
                           ? AlgorithmChoice{.name = "dfs", .order = randomOrder(random, *map)}
                           : AlgorithmChoice{"nearest"};
  return scenario;
}

TEST(Picture, OfACompleteGraphHasNoMoveOnANodeAndNoCrossOnALine) {
  forAllSeeds(90, [](Random& random) {
    const MapPtr map = makeMap({Family::Complete, random.between(4, 40)});
    constexpr std::array kPercents{2, 10, 30, 50, 80, 90};
    expectClear(withRandomWalk(map, random, kPercents[random.below(kPercents.size())]), random);
  });
}

TEST(Picture, OfAnyMapHasNoMoveOnANodeAndNoCrossOnALine) {
  forAllSeeds(90, [](Random& random) {
    const MapPtr map = randomMap(random, random.between(3, 40), random.below(25));
    expectClear(withRandomWalk(map, random, random.below(50)), random, random.percent(30));
  });
  forAllSeeds(3, [](Random& random) {
    for (const char* graph :
         {"ring:12", "ring:150", "line:9", "line:30", "grid:5x7", "torus:4x5", "petersen",
          "hypercube:3", "hypercube:4", "hypercube:5", "hypercube:6"})
      expectClear(withRandomWalk(parseLink(concat("graph=", graph)).link.scenario.map, random, 15),
                  random);
  });
}

TEST(Picture, SwervesRoundNodesThatNoBendAvoids) {
  // The edge 1–2 runs the length of a field of nodes, in which every arc meets one.
  std::vector<Edge> edges{{1, 2}};
  Drawing drawing{.places = {{0, 500}, {1000, 500}}};
  for (int i = 0; i < 81; ++i) {
    drawing.places.push_back({100 + 100 * (i % 9), 100 + 100 * (i / 9)});
    edges.push_back({i + 2, i + 3});
  }
  const Trial trial = Trial::quick(
      Scenario(std::make_shared<const Map>(makeMap(83, edges)->shape(), 83, edges, drawing)));
  ASSERT_THAT(layOut(trial.map()).routes[0].obstacles, ::testing::Not(::testing::IsEmpty()));
  EXPECT_EQ(flawOf(shapesOf(trial, {.time = 1.0 * trial.cost()})), "");
}

TEST(Picture, GivesEachOfAFewFaultsACrossThatStaysPut) {
  forAllSeeds(40, [](Random& random) {
    const int n = random.between(5, 32);
    Scenario scenario = withRandomWalk(makeMap({Family::Complete, n}), random, 0);
    std::set<Edge> faults;
    for (int i = 0; i < n / 2; ++i) {
      const EdgeId edge = random.below(scenario.map->edgeCount());
      scenario.faults.set(edge, true);
      faults.insert(scenario.map->edge(edge));
    }
    const Trial trial = Trial::quick(scenario);
    const Screen screen = kScreens[random.below(kScreens.size())];
    const Shapes first = shapesOf(trial, {}, screen);
    const Shapes last = shapesOf(trial, {.time = 1.0 * trial.cost()}, screen);
    ASSERT_EQ(last.edgesOf(Kind::Cross), faults) << writeLink(scenario);
    for (size_t i = 0; i < last.arms.size(); ++i) EXPECT_EQ(first.arms[i].from, last.arms[i].from);
  });
}

TEST(Picture, OfMostlyFaultyEdgesDrawsTheFreeOnesAndTheFaultsAtTheAgent) {
  Scenario scenario(makeMap({Family::Complete, 12}));
  scenario.faults = buildTrap(*scenario.map, 1, {}).faults;
  const Trial trial = Trial::quick(scenario);
  const Shapes shapes = shapesOf(trial, {.time = 5});
  std::set<Edge> free;
  std::set<Edge> atAgent;
  for (EdgeId edge = 0; edge < trial.map().edgeCount(); ++edge) {
    const Edge ends = trial.map().edge(edge);
    if (!scenario.faults.has(edge)) {
      free.insert(ends);
    } else if (ends.u == trial.walk().nodes[5] || ends.v == trial.walk().nodes[5]) {
      atAgent.insert(ends);
    }
  }
  EXPECT_EQ(shapes.edgesOf(Kind::Free), free);
  EXPECT_EQ(shapes.edgesOf(Kind::Fault), atAgent);
  EXPECT_EQ(shapes.edgesOf(Kind::Cross), atAgent);
}

TEST(Picture, DrawsTheWayBackThickerThanAFinishedBranch) {
  const Trial trial = trialOf("graph=edges:1-2,2-3,2-4,4-5,1-5");
  ASSERT_THAT(trial.walk().nodes, ::testing::ElementsAre(1, 2, 3, 2, 4, 5));
  std::map<int, float> widths;
  for (const Polyline& line : shapesOf(trial, {.time = 4}).lines)
    widths[line.meaning.step] = line.stroke.width;
  EXPECT_EQ(widths[1], widths[4]);
  EXPECT_GT(widths[1], 2 * widths[2]);
}

TEST(Unrolled, PutsEachNodeOneColumnRightOfTheOneItWasReachedFrom) {
  forAllSeeds(100, [](Random& random) {
    const Trial trial = Trial::quick(randomScenario(random, 14));
    if (trial.trap) return;
    const Walk& walk = trial.walk();
    const std::vector<Point> at = layOutUnrolled(trial, trial.cost(), 20).nodes;
    std::set<float> strides;
    for (int step = 1; step <= trial.cost(); ++step)
      if (walk.isFirstVisit(step))
        strides.insert(std::round(100 * (at[walk.nodes[step]].x - at[walk.nodes[step - 1]].x)));
    EXPECT_LE(strides.size(), 1U);
    EXPECT_THAT(strides, ::testing::Each(::testing::Ge(100)));
    for (size_t a = 1; a < at.size(); ++a)
      for (size_t b = 1; b < a; ++b) ASSERT_GE(distance(at[a], at[b]), 0.99F);
  });
}

TEST(Unrolled, BetraysNothingThatTheAgentHasYetToSee) {
  forAllSeeds(60, [](Random& random) {
    Scenario scenario = randomScenario(random, 10);
    const Trial trial(scenario, {});
    const int step = random.between(0, trial.cost());
    for (EdgeId edge = 0; edge < trial.map().edgeCount(); ++edge)
      if (trial.walk().seenAt(trial.map().edge(edge)) > step)
        scenario.faults.set(edge, random.percent(50));
    const Presentation shown = parseLink("known=1&unroll=1&matrix=1").link.shown;
    const auto drawn = [&](const Trial& each) {
      return writeSvg(Illustration(each, {}, shown, ExportPart::Map).at(step), {}, "");
    };
    EXPECT_EQ(drawn(trial), drawn(Trial(scenario, {})));
  });
}

TEST(Matrix, HasOneCellForEachEdgeAndACrossForEachFaultOnShow) {
  forAllSeeds(40, [](Random& random) {
    const Trial trial = Trial::quick(randomScenario(random, 40));
    const Map& map = trial.map();
    const int step = random.between(0, trial.cost());
    const Layout layout = layOutMatrix(map);
    const Placement place(map, layout, matrixSquare(map, kScreens[2].area, 1));
    Scene scene;
    addMatrix(scene, trial, place, {.time = 1.0 * step, .onlyKnown = true}, kLightPalette);
    const Shapes shapes(scene);
    ASSERT_EQ(std::ssize(shapes.cells), map.edgeCount());
    std::set<Edge> known;
    for (EdgeId edge = 0; edge < map.edgeCount(); ++edge) {
      EXPECT_EQ(pairAt(place, shapes.cells[edge].rect.centre()), map.edge(edge));
      if (trial.scenario.faults.has(edge) && trial.walk().seenAt(map.edge(edge)) <= step)
        known.insert(map.edge(edge));
    }
    EXPECT_EQ(shapes.edgesOf(Kind::Cross), known);
  });
}

TEST(Export, FollowsTheZoomAndStaysInsideItsStage) {
  const Trial trial = trialOf("graph=grid:9x9");
  Illustration figure(trial, {}, parseLink("step=end").link.shown, ExportPart::Slide);
  const Shapes whole(figure.at(figure.step()));
  // A wider view than the export's, of the first four columns.
  figure.zoomTo({CloseUp{{-0.5F, 0.5F, 4, 1}, layOut(trial.map())}});
  const Shapes close(figure.at(figure.step()));
  for (const Node node : {10, 11, 12, 13}) EXPECT_TRUE(close.nodes.contains(node));
  EXPECT_FALSE(close.nodes.contains(41));
  EXPECT_GT(distance(close.nodes.at(11).centre, close.nodes.at(12).centre),
            2 * distance(whole.nodes.at(11).centre, whole.nodes.at(12).centre));
  for (const Polyline& line : close.lines)
    for (const Point point : line.points) ASSERT_TRUE((Rect{0, 0, 560, 540}).contains(point));
}

TEST(Arc, KnowsItsDistanceFromAPoint) {
  forAllSeeds(200, [](Random& random) {
    const auto point = [&] { return Point{1.F * random.below(300), 1.F * random.below(300)}; };
    const Arc arc{point(), point() + Point{0.5F, 0}, random.between(-45, 45) / 100.F};
    const Point p = point();
    float least = 1e9F;
    for (int i = 0; i <= 2000; ++i) least = std::min(least, distance(p, arc.at(i / 2000.F)));
    EXPECT_NEAR(arc.distanceTo(p), least, 0.15);
    EXPECT_LT(distance(arc.points(0, 1, 3).back(), arc.at(1, 3)), 0.05F);
  });
}

}  // namespace
}  // namespace faultwalk::testing
