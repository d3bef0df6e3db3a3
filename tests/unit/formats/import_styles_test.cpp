// Every small graph, in every way that people write one. The readers of tables go by the look of a
// text, and it is small graphs that look like something else.

#include <gmock/gmock.h>

#include <bit>
#include <functional>
#include <set>

#include "formats/graph6.hpp"
#include "formats/import.hpp"
#include "model/input_error.hpp"
#include "model/sketch.hpp"
#include "model/text.hpp"
#include "support/property.hpp"

namespace faultwalk::testing {
namespace {

using Names = std::vector<std::string>;

/// A graph with its edges in the order in which they are written.
struct Subject {
  int n = 0;
  std::vector<Edge> edges = {};
  Names names = {};

  const std::string& name(Node node) const { return names[node - 1]; }
  bool joins(Node a, Node b) const {
    return std::any_of(edges.begin(), edges.end(),
                       [&](Edge edge) { return std::minmax(edge.u, edge.v) == std::minmax(a, b); });
  }
  static int weight(Node a, Node b) { return 1 + (a * b + a + b) % 7; }

  /// `pattern` for each edge, with <u>, <v> and <w> filled in.
  std::string eachEdge(const std::string& pattern, std::string_view between = "\n") const {
    Names all;
    for (const auto [u, v] : edges) {
      all.push_back(replaceAll(replaceAll(replaceAll(pattern, "<u>", name(u)), "<v>", name(v)),
                               "<w>", concat(weight(u, v))));
    }
    return join(all, between);
  }

  /// `pattern` for each node, with <u> and <row> filled in. An empty cell is left out.
  std::string eachNode(const std::string& pattern, std::string_view gap,
                       const std::function<std::string(Node, Node)>& cell,
                       std::string_view between = "\n") const {
    Names rows;
    for (Node u = 1; u <= n; ++u) {
      Names cells;
      for (Node v = 1; v <= n; ++v) cells.push_back(cell(u, v));
      std::erase(cells, "");
      rows.push_back(replaceAll(replaceAll(pattern, "<u>", name(u)), "<row>", join(cells, gap)));
    }
    return join(rows, between);
  }
};

struct Writing {
  std::string text;
  /// It may also be something else, so a question or a stated assumption will do.
  bool ambiguous = false;
};

std::vector<Writing> edgeLists(const Subject& g) {
  const std::string counts = concat(g.n, ' ', g.edges.size(), '\n');
  return {{g.eachEdge("<u>,<v>"), true},
          {g.eachEdge("<u>;<v>;<w>"), true},
          {counts + g.eachEdge("\"<u>\" \"<v>\""), true},
          {"Source\tTarget\tWeight\n" + g.eachEdge("<u>\t<v>\t<w>")},
          {"| from | to |\n|---|---|\n" + g.eachEdge("| <u> | <v> |")},
          {g.eachEdge("<u> - <v>")},
          {g.eachEdge("<u> -> <v>", ", ")},
          {"Sheet 3, exercise 2\n" + g.eachEdge("<u> -- <v>: <w>")},
          {"E = {" + g.eachEdge("{<u>, <v>}", ", ") + "}"},
          {"[" + g.eachEdge("('<u>', '<v>', {'weight': <w>})", ",\n ") + "]"}};
}

/// For names without spaces or dashes.
std::vector<Writing> terseEdgeLists(const Subject& g) {
  return {{g.eachEdge("<u> <v>"), true},
          {concat(g.n, ' ', g.edges.size(), '\n', g.eachEdge("<u> <v> <w>")), true},
          {g.eachEdge("<u> <v> {}")},
          {g.eachEdge("<u>-<v>")},
          {g.eachEdge("<u>–<v>", " ")},
          {g.eachEdge("(<u>,<v>)", " ")}};
}

std::vector<Writing> rowsOfNodes(const Subject& g) {
  const auto bit = [&](Node u, Node v) { return g.joins(u, v) ? "1" : "0"; };
  const auto neighbour = [&](Node u, Node v) { return g.joins(u, v) ? g.name(v) : ""; };
  const auto later = [&](Node u, Node v) { return u < v ? neighbour(u, v) : ""; };
  std::vector<Writing> all{{"," + join(g.names, ",") + '\n' + g.eachNode("<u>,<row>", ",", bit)},
                           {g.eachNode("<u>: <row>", ", ", neighbour)},
                           {"{" + g.eachNode("<u>: [<row>]", ", ", neighbour, ", ") + "}"},
                           {g.eachNode("<u>,<row>", ",", neighbour), true},
                           {g.eachNode("<u>,<row>", ",", later), true}};
  if (g.name(1) != "1") return all;
  const auto weight = [&](Node u, Node v) { return concat(g.joins(u, v) ? g.weight(u, v) : 0); };
  const auto distance = [&](Node u, Node v) {
    return u == v || g.joins(u, v) ? weight(u, v) : "∞";
  };
  for (const std::string& text :
       {g.eachNode("<row>", " ", bit), g.eachNode("<row>", "", bit),
        g.eachNode("<row>", ";", weight), g.eachNode("<row>", "\t", distance),
        concat(g.n, '\n', g.eachNode("<row>", " ", weight)),
        "Adjacency matrix of G\n" + g.eachNode("<row>", " ", bit),
        "array([" + g.eachNode("[<row>]", ", ", bit, ",\n") + "])",
        "A = [" + g.eachNode("<row>", " ", bit, "; ") + "]",
        "\\begin{pmatrix}\n" + g.eachNode("<row> \\\\", " & ", bit) + "\n\\end{pmatrix}"}) {
    all.push_back({text});
  }
  return all;
}

std::set<std::set<std::string>> edgesByName(const std::vector<Edge>& edges, const Names& names) {
  std::set<std::set<std::string>> all;
  for (const auto [u, v] : edges) all.insert({names[u - 1], names[v - 1]});
  return all;
}

void expectRead(const Subject& g, const Writing& writing) {
  try {
    const Imported read = importGraph(writing.text);
    const std::string warnings = join(read.warnings, " ");
    EXPECT_TRUE(edgesByName(read.scenario.map->edges(), read.labels) ==
                    edgesByName(g.edges, g.names) ||
                (writing.ambiguous && warnings.find("Took line 1") != std::string::npos))
        << writing.text << "\nwas misread as " << read.format << ". " << warnings;
  } catch (const InputError& error) {
    EXPECT_TRUE(writing.ambiguous &&
                std::string(error.what()).find("name the format") != std::string::npos)
        << writing.text << "\nwas refused: " << error.what();
  }
}

/// `naming` picks one of four ways to name the nodes; by default, each is tried.
void expectReadInEveryStyle(Subject g, std::optional<int> naming = {}) {
  const Names towns{"Oslo",       "New York", "Aix-en-Provence", "Köln",      "Gate 5",
                    "Saint-Malo", "L’Aquila", "Gate 6",          "São Paulo", "Bath"};
  for (int style = 0; style < 4; ++style) {
    if (naming && *naming != style) continue;
    g.names.clear();
    for (int i = 0; i < g.n; ++i) {
      g.names.push_back(style < 2    ? concat(i + style)
                        : style == 2 ? concat(static_cast<char>('a' + i))
                                     : towns[i]);
    }
    for (const auto& writings :
         {edgeLists(g), rowsOfNodes(g), style < 3 ? terseEdgeLists(g) : std::vector<Writing>()}) {
      for (const Writing& writing : writings) expectRead(g, writing);
    }
  }
}

bool isConnected(const Subject& g) { return Sketch{g.n, g.edges}.parts().size() == 1; }

TEST(ImportStyles, EveryGraphOfThreeToFiveNodesIsReadOrAskedAbout) {
  for (int n = 3; n <= 5; ++n) {
    const std::vector<Edge> all = makeMap({Family::Complete, n})->edges();
    for (unsigned set = 0; set < 1U << all.size(); ++set) {
      Subject g{n};
      for (size_t i = 0; i < all.size(); ++i) {
        if ((set >> i & 1) != 0) g.edges.push_back(all[i]);
      }
      if (!isConnected(g)) continue;
      expectReadInEveryStyle(g, n < 5 ? std::nullopt : std::optional(std::popcount(set * 37) % 4));
    }
  }
}

TEST(ImportStyles, SoAreRandomGraphsWithTheirEdgesInAnyOrder) {
  forAllSeeds(200, [](Random& random) {
    Subject g{random.between(3, 10)};
    for (Node v = 2; v <= g.n; ++v) g.edges.push_back({random.between(1, v - 1), v});
    for (int more = random.below(g.n); more > 0; --more) {
      const Edge edge{random.between(1, g.n), random.between(1, g.n)};
      if (edge.u != edge.v && !g.joins(edge.u, edge.v)) g.edges.push_back(edge);
    }
    for (Edge& edge : g.edges) {
      if (random.percent(50)) std::swap(edge.u, edge.v);
    }
    random.shuffle(g.edges);
    expectReadInEveryStyle(g);
  });
}

// The first character may be a bracket or a backtick.
TEST(ImportStyles, Graph6OfEverySizeIsGraph6) {
  for (int n = 2; n <= 70; ++n) {
    for (const Family family : {Family::Line, Family::Complete}) {
      const MapPtr map = makeMap({family, n});
      EXPECT_EQ(importGraph(writeGraph6(*map)).scenario.map->edges(), map->edges()) << n;
    }
  }
}

}  // namespace
}  // namespace faultwalk::testing
