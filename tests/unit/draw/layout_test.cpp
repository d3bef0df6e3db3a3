// The automatic layout, as geometry.

#include <gmock/gmock.h>

#include "draw/layout/stress_layout.hpp"
#include "formats/link.hpp"
#include "support/property.hpp"
#include "support/random_scenarios.hpp"

namespace faultwalk::testing {
namespace {

constexpr float kExact = 1e-3F;
constexpr const char* kKiteEdges = "1-2,2-3,3-4,3-5,4-6,5-6,6-7,7-8,8-9,9-10,10-11";
constexpr const char* kCubeEdges = "1-2,1-3,1-5,2-4,2-6,3-4,3-7,4-8,5-6,5-7,6-8,7-8";

Graph graphOfEdges(const std::string& edges) {
  return *parseLink("graph=edges:" + edges).link.scenario.map;
}

/// The same graph under other numbers. `number` gets the new one of each node.
Graph renumbered(const Graph& graph, Random& random, std::vector<Node>& number) {
  number.resize(graph.nodeCount());
  std::iota(number.begin(), number.end(), 1);
  random.shuffle(number);
  number.insert(number.begin(), kNoNode);
  std::vector<Edge> edges;
  for (const auto [u, v] : graph.edges()) edges.push_back({number[u], number[v]});
  return {graph.nodeCount(), edges};
}

/// Whether `move` takes nodes to nodes and edges to edges.
bool keepsDrawing(const Graph& graph, const std::vector<Point>& at,
                  const std::function<Point(Point)>& move) {
  Point centre;
  for (Node node = 1; node <= graph.nodeCount(); ++node)
    centre = centre + at[node] * (1.F / graph.nodeCount());
  const auto image = [&](Node node) {
    for (Node other = 1; other <= graph.nodeCount(); ++other)
      if (distance(at[other] - centre, move(at[node] - centre)) < 0.03F) return other;
    return kNoNode;
  };
  return std::all_of(graph.edges().begin(), graph.edges().end(), [&](Edge edge) {
    return graph.edgeBetween(image(edge.u), image(edge.v)) != kNoEdge;
  });
}

bool hasLevelMirror(const Graph& graph, const std::vector<Point>& at) {
  return keepsDrawing(graph, at,
                      [](Point p) {
                        return Point{p.x, -p.y};
                      }) ||
         keepsDrawing(graph, at, [](Point p) {
           return Point{-p.x, p.y};
         });
}

int crossingsOf(const Graph& graph, const std::vector<Point>& at) {
  const auto parts = [&](Edge line, Edge ends) {
    const Point normal = leftOf(at[line.v] - at[line.u]);
    return dot(at[ends.u] - at[line.u], normal) * dot(at[ends.v] - at[line.u], normal) < -1e-4F;
  };
  int count = 0;
  for (const Edge one : graph.edges())
    for (const Edge other : graph.edges())
      count += one < other && parts(one, other) && parts(other, one) ? 1 : 0;
  return count;
}

TEST(AutomaticLayout, DrawsAKiteOnAStringHoweverItIsNumbered) {
  forAllSeeds(6, [](Random& random) {
    std::vector<Node> number;
    const Graph kite = renumbered(graphOfEdges(kKiteEdges), random, number);
    const std::vector<Point> places = stressPositions(kite, number[1]);
    const auto at = [&](Node node) { return places[number[node]]; };
    Node before = 1;
    for (const Node node : {2, 3, 6, 7, 8, 9, 10, 11}) {
      EXPECT_NEAR(at(node).y, at(1).y, kExact);
      EXPECT_GT(at(node).x, at(std::exchange(before, node)).x + 0.8F);
    }
    EXPECT_NEAR(at(4).x, at(5).x, kExact);
    EXPECT_NEAR(at(4).x, (at(3).x + at(6).x) / 2, 0.1F);
    EXPECT_NEAR(at(4).y + at(5).y, 2 * at(1).y, kExact);
    EXPECT_GT(distance(at(4), at(5)), 1);
  });
}

TEST(AutomaticLayout, PutsPathsLaddersAndGridsOnLevelLines) {
  Random random(1);
  for (const auto& [rows, columns] :
       {std::pair(1, 2), {1, 9}, {1, 1000}, {2, 3}, {2, 500}, {3, 3}, {7, 4}, {25, 40}}) {
    std::vector<Node> number;
    const Graph grid = renumbered(*makeMap({Family::Grid, rows, columns}), random, number);
    const std::vector<Point> at = stressPositions(grid, number[1]);
    for (const auto [u, v] : grid.edges()) {
      const Point step = at[v] - at[u];
      ASSERT_NEAR(std::min(std::abs(step.x), std::abs(step.y)), 0, kExact)
          << rows << 'x' << columns;
      ASSERT_NEAR(length(step), 1, 0.1F);
    }
    const Point diagonal = at[number.back()] - at[number[1]];
    EXPECT_NEAR(diagonal.x / (std::max(rows, columns) - 1), 1, 0.1F);
    EXPECT_NEAR(diagonal.y, std::min(rows, columns) - 1, kExact);
  }
}

TEST(AutomaticLayout, KeepsATailStraightOnAnyGraph) {
  forAllSeeds(20, [](Random& random) {
    const MapPtr body = randomMap(random, random.between(3, 14), random.below(25));
    const int n = body->nodeCount() + random.between(3, 8);
    std::vector<Edge> edges = body->edges();
    for (Node node = body->nodeCount(); node < n; ++node) edges.push_back({node, node + 1});
    const std::vector<Point> at = stressPositions(Graph(n, edges), 1);
    for (Node node = body->nodeCount() + 1; node < n; ++node)
      ASSERT_LT(distance(at[node], mix(at[node - 1], at[node + 1], 0.5F)), kExact);
  });
}

TEST(AutomaticLayout, ShowsAMirrorUprightAndWithoutCrossings) {
  Random random(1);
  for (const char* edges :
       {"1-2,1-3,2-4,2-5,3-6,3-7,4-8,4-9,5-10,5-11,6-12,6-13,7-14,7-15",  // a binary tree
        "1-2,2-3,3-4,4-5,5-6,1-6,6-7,7-8,8-9",                            // a lollipop
        "1-2,2-3,1-3,3-4,4-5,5-6,6-7,7-8,6-8",                            // a barbell
        "1-3,3-4,4-2,1-5,5-6,6-2,1-7,7-8,8-2",                            // a theta graph
        "1-2,2-3,3-4,1-4,3-5,4-5",                                        // a house
        "1-2,2-3,1-4,4-5,1-6,6-7",                                        // a spider
        kCubeEdges}) {
    std::vector<Node> number;
    const Graph graph = renumbered(graphOfEdges(edges), random, number);
    for (Node start = 1; start <= graph.nodeCount(); start += 3) {
      const std::vector<Point> at = stressPositions(graph, start);
      EXPECT_TRUE(hasLevelMirror(graph, at)) << edges << " from " << start;
      EXPECT_EQ(crossingsOf(graph, at), 0) << edges;
    }
  }
}

TEST(AutomaticLayout, MakesStarsAndWheelsRegular) {
  for (const int spokes : {4, 5, 8, 13}) {
    for (const bool rim : {false, true}) {
      std::vector<Edge> edges;
      for (Node node = 1; node <= spokes; ++node) {
        edges.push_back({node, spokes + 1});
        if (rim) edges.push_back({node, node % spokes + 1});
      }
      const Graph graph(spokes + 1, edges);
      const std::vector<Point> at = stressPositions(graph, 1);
      const float angle = 2 * kPi / spokes;
      const auto turned = [&](Point p) {
        return p * std::cos(angle) + leftOf(p) * std::sin(angle);
      };
      EXPECT_TRUE(keepsDrawing(graph, at, turned)) << spokes << ' ' << rim;
      EXPECT_EQ(crossingsOf(graph, at), 0) << spokes;
      EXPECT_NEAR(at[1].x, at[spokes + 1].x, kExact);
      EXPECT_LT(at[1].y, at[spokes + 1].y);
    }
  }
}

TEST(AutomaticLayout, NoSymmetryBringsNodesTogether) {
  forAllSeeds(30, [](Random& random) {
    // Copies of one random piece, each joined alike to the next.
    const int copies = random.between(2, 6);
    const MapPtr piece = randomMap(random, random.between(2, 5), random.below(60));
    const int size = piece->nodeCount();
    const int n = copies * size;
    std::vector<Edge> pattern = piece->edges();
    for (int joins = random.between(1, 3); joins > 0; --joins)
      pattern.push_back({random.between(1, size), size + random.between(1, size)});
    std::vector<Edge> edges;
    for (int shift = 0; shift < n; shift += size)
      for (const auto [u, v] : pattern) edges.push_back({u + shift, (v - 1 + shift) % n + 1});
    const std::vector<Point> at = stressPositions(Graph(n, edges), random.between(1, n));
    for (Node a = 1; a <= n; ++a)
      for (Node b = 1; b < a; ++b) ASSERT_GT(distance(at[a], at[b]), 0.35F);
  });
}

TEST(AutomaticLayout, AnotherStartOnlyTurnsOrMirrorsItAndLiesLeftOrOnTop) {
  forAllSeeds(12, [](Random& random) {
    const Graph graph = random.percent(25)
                            ? graphOfEdges(random.percent(50) ? kCubeEdges : kKiteEdges)
                            : Graph(*randomMap(random, random.between(1, 16), random.below(20)));
    const int n = graph.nodeCount();
    const Node start = random.between(1, n);
    const std::vector<Point> first = stressPositions(graph, 1);
    const std::vector<Point> at = stressPositions(graph, start);
    Point least = at[start];
    Point most = least;
    for (Node a = 1; a <= n; ++a) {
      least = {std::min(least.x, at[a].x), std::min(least.y, at[a].y)};
      most = {std::max(most.x, at[a].x), std::max(most.y, at[a].y)};
      for (Node b = 1; b < a; ++b)
        ASSERT_NEAR(distance(at[a], at[b]), distance(first[a], first[b]), kExact);
    }
    EXPECT_LT(at[start].x, (least.x + most.x) / 2 + 0.05F);
    EXPECT_LT(at[start].y, (least.y + most.y) / 2 + 0.05F);
  });
}

}  // namespace
}  // namespace faultwalk::testing
