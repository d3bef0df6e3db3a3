// Pictures as geometry. Distances are measured on the shapes themselves, by plain brute force.

#include <gmock/gmock.h>

#include <map>
#include <set>

#include "analysis/trap.hpp"
#include "draw/exports/illustration.hpp"
#include "draw/exports/svg.hpp"
#include "draw/picture/matrix.hpp"
#include "model/text.hpp"
#include "results/narration.hpp"
#include "support/pictures.hpp"
#include "support/property.hpp"

namespace faultwalk::testing {
namespace {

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
      if (line != nullptr && line->meaning.kind != Kind::None && !line->meaning.isPart())
        lines.push_back(*line);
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
  return Shapes(pictureOf(trial, options, screen));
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
    for (const char* graph : {"kite:2,5", "kite:10,50", "grid:3x20", "ring:12", "ring:150",
                              "line:9", "line:30", "grid:5x7", "torus:4x5", "petersen",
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

/// A walk that goes to and fro between the nodes 1 and 2, as `return agent.free()[0]` does.
Trial pacing(const std::string& graph, int steps) {
  Scenario scenario = parseLink("graph=" + graph).link.scenario;
  scenario.algorithm = {"replay"};
  for (int step = 1; step <= steps; ++step) scenario.algorithm.moves.push_back(1 + step % 2);
  return Trial::quick(scenario);
}

TEST(Picture, OfHundredsOfTurnsKeepsTheLatestInLanesBesideTheirEdge) {
  for (const char* graph : {"ring:12", "ring:40", "line:6", "line:20", "grid:3x3", "complete:6"}) {
    for (const Screen& screen : kScreens) {
      const Shapes shapes = shapesOf(pacing(graph, 600), {.time = 600}, screen);
      const Point middle = mix(shapes.nodes.at(1).centre, shapes.nodes.at(2).centre, 0.5F);
      std::vector<Polyline> moves;
      for (const Polyline& line : shapes.lines)
        if (line.meaning.kind == Kind::Move) moves.push_back(line);
      ASSERT_THAT(moves.size(), ::testing::AllOf(::testing::Ge(3U), ::testing::Le(5U))) << graph;
      EXPECT_EQ(moves.back().meaning.step, 600) << graph;
      for (const Polyline& move : moves)
        EXPECT_LT(gapTo(middle, move), 130 * screen.scale) << graph;
    }
  }
}

TEST(Export, OfHundredsOfTurnsSaysWhatItLeavesOut) {
  const auto drawn = [](const char* graph) {
    return writeSvg(Illustration(pacing(graph, 600), {}, {}, ExportPart::Slide).at(600), {}, "");
  };
  EXPECT_THAT(drawn("ring:12"), ::testing::HasSubstr("its earlier turns"));
  EXPECT_THAT(drawn("grid:3x3"), ::testing::HasSubstr("×600"));
}

TEST(Picture, DrawsNoOtherOptimalWalkAcrossAnOptimalOne) {
  const Trial trial = trialOf("graph=complete:16&faults=1-2,3-4,5-6");
  ASSERT_EQ(trial.cost(), trial.run.optimum.cost.lower);
  ASSERT_NE(trial.walk().nodes, trial.run.optimum.walk);
  for (int step = 0; step <= trial.cost(); ++step) {
    std::vector<Node> dotted{trial.walk().nodes[step]};
    for (const Polyline& line : allOf<Polyline>(pictureOf(trial, {.time = 1.0 * step})))
      if (line.stroke.dash == Dash::Dotted) dotted.push_back(line.meaning.b);
    EXPECT_THAT(dotted, ::testing::ElementsAreArray(std::span(trial.walk().nodes).subspan(step)));
  }
}

std::vector<std::string> wordsOf(const Scene& scene) {
  std::vector<std::string> words;
  for (const Text& text : allOf<Text>(scene)) words.push_back(text.text);
  return words;
}

TEST(Key, ListsOnlyWhatIsInThePicture) {
  using ::testing::ElementsAre;
  const auto keyAt = [](const std::string& link, double time) {
    Scene row;
    addPictureKey(row, keyOf(pictureOf(trialOf(link), {.time = time}), kScreens[0].area),
                  {0, 0, 900, 20}, 12, kLightPalette);
    return wordsOf(row);
  };
  EXPECT_THAT(keyAt("graph=complete:16&faults=1-2,3-4,5-6", 15),
              ElementsAre("path from the start", "known fault"));
  EXPECT_THAT(keyAt("graph=kite:2,5&faults=5-6", 0),
              ElementsAre("optimal walk", "not seen yet", "unseen fault"));
  EXPECT_THAT(keyAt("graph=kite:2,5&faults=5-6", 17),
              ElementsAre("path from the start", "finished branch", "going back", "optimal walk",
                          "known fault"));
  EXPECT_THAT(keyAt("graph=ring:12&faults=10-11", 22),
              ElementsAre("the agent’s walk", "optimal walk"));
  EXPECT_THAT(keyAt("graph=line:1", 0), ElementsAre());

  const Illustration matrix(trialOf("graph=complete:12"), {}, parseLink("matrix=only").link.shown,
                            ExportPart::Map);
  EXPECT_THAT(wordsOf(matrix.at(0)), ::testing::Contains("not seen yet"));
  EXPECT_THAT(wordsOf(matrix.at(0)),
              ::testing::Not(::testing::Contains(::testing::HasSubstr("fault"))));
}

TEST(Picture, OfALongMapUsesTheRoomOfAnUprightPhone) {
  const Screen phone{{0, 0, 390, 440}, 0.72F};
  for (const char* graph : {"kite:2,5", "kite:5,12", "kite:10,50", "line:12", "grid:3x12"}) {
    const Trial trial = trialOf(concat("graph=", graph));
    std::vector<Point> centres;
    for (const auto& [node, disc] : shapesOf(trial, {}, phone).nodes) {
      centres.push_back(disc.centre);
      EXPECT_TRUE(phone.area.inset(disc.radius).contains(disc.centre)) << graph;
      EXPECT_GE(disc.radius, 9) << graph;
    }
    EXPECT_GT(Rect::holding(centres).height, 0.4F * phone.area.height) << graph;
  }
  const Shapes wide = shapesOf(trialOf("graph=kite:2,5"), {});
  EXPECT_EQ(wide.nodes.at(1).centre.y, wide.nodes.at(11).centre.y) << "it has room to lie straight";
}

TEST(Picture, OfSmallNodesLabelsThoseThatTheSentenceSpeaksOf) {
  const Screen racer{{0, 0, 260, 220}, 0.5F};
  for (const char* link : {"graph=complete:32&faults=6-20", "graph=ring:30&algo=dfs&faults=25-26",
                           "graph=ring:200&faults=4-5", "graph=grid:9x9&faults=6-15"}) {
    const Trial trial = trialOf(link);
    for (int step = 0; step <= 12; ++step) {
      // Each number in these sentences is a node.
      std::vector<std::string> named;
      const std::string sentence = sentenceAt(trial, step);
      for (std::string_view word : split(sentence, ' '))
        if (word = word.substr(0, word.find_first_of(",.")); unsignedIn(word))
          named.emplace_back(word);
      EXPECT_THAT(wordsOf(pictureOf(trial, {.time = 1.0 * step}, racer)),
                  ::testing::IsSupersetOf(std::set(named.begin(), named.end())))
          << link << sentence;
    }
  }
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
      // Just inside a corner, which is as far from the middle as can be.
      const Rect cell = shapes.cells[edge].rect.inset(0.1F);
      EXPECT_EQ(pickAt(scene, map, {cell.right(), cell.y}, {}).edge, edge);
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
