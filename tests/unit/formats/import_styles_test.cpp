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

  /// `pattern` for each edge, with <u>, <v> and <w> filled in, and its index from 0 and 1 as <i>
  /// and <j>.
  std::string eachEdge(const std::string& pattern, std::string_view between = "\n") const {
    Names all;
    for (const auto [u, v] : edges) {
      std::string text = pattern;
      for (const auto& [mark, value] : {std::pair("<u>", name(u)),
                                        {"<v>", name(v)},
                                        {"<w>", concat(weight(u, v))},
                                        {"<i>", concat(all.size())},
                                        {"<j>", concat(all.size() + 1)}})
        text = replaceAll(text, mark, value);
      all.push_back(text);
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
  /// It may also be something else, so it is enough that the right reading is offered.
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

bool isSubject(const Subject& g, const Imported& read) {
  return edgesByName(read.scenario.map->edges(), read.labels) == edgesByName(g.edges, g.names);
}

bool offersSubject(const Subject& g, const std::string& text,
                   const std::vector<ImportReading>& all) {
  return std::any_of(all.begin(), all.end(), [&](const ImportReading& reading) {
    return isSubject(g, importGraphAs(text, reading.choices));
  });
}

void expectRead(const Subject& g, const Writing& writing) {
  const auto& [text, ambiguous] = writing;
  try {
    const Imported read = importGraph(text);
    if (isSubject(g, read)) return;
    EXPECT_TRUE(ambiguous && read.doubtful && offersSubject(g, text, read.alternatives))
        << text << "\nwas misread. " << read.reading;
  } catch (const ImportQuestion& question) {
    EXPECT_TRUE(ambiguous && offersSubject(g, text, question.readings))
        << text << "\nwas asked about: " << question.what();
  } catch (const InputError& error) {
    ADD_FAILURE() << text << "\nwas refused: " << error.what();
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

Subject randomSubject(Random& random) {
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
  return g;
}

TEST(ImportStyles, SoAreRandomGraphsWithTheirEdgesInAnyOrder) {
  forAllSeeds(200, [](Random& random) { expectReadInEveryStyle(randomSubject(random)); });
}

std::string anyOf(Random& random, const Names& texts) {
  return texts[random.below(static_cast<int>(texts.size()))];
}

/// Tables as spreadsheets save them, with `gap` between their cells.
Names savedTables(const Subject& g, Random& random, const std::string& gap) {
  const std::string quote = gap == " " || random.percent(30) ? "\"" : "";
  const std::string yes = anyOf(random, {"1", "1.0", "x", "TRUE"});
  const std::string no = anyOf(random, {"0", "-", "NA"});
  const auto bit = [&](Node u, Node v) { return g.joins(u, v) ? yes : no; };
  const auto length = [&](Node u, Node v) {
    return concat(u == v ? 0 : g.joins(u, v) ? g.weight(u, v) : 999);
  };
  const std::string ends =
      anyOf(random, {"Source|Target", "from|to", "node_1|node_2", "city1|city2", "Here|There"});
  const std::string top = "'" + join(g.names, "'|'") + "'\n";
  Names all{g.eachEdge("'<u>'|'<v>'"),
            g.eachEdge("'<u>'|'<v>'|<w>"),
            g.eachEdge("'<u>'|knows|'<v>'"),
            ends + '\n' + g.eachEdge("'<u>'|'<v>'"),
            ends + "|km\n" + g.eachEdge("'<u>'|'<v>'|<w>"),
            "id|" + ends + "|km\n" + g.eachEdge("10<j>|'<u>'|'<v>'|<w>"),
            "''|" + ends + '\n' + g.eachEdge("<i>|'<u>'|'<v>'"),
            ends + '\n' + g.eachEdge("'<j>'|'<u>'|'<v>'"),
            "''|" + top + g.eachNode("'<u>'|<row>", "|", bit),
            "node|" + top + g.eachNode("'<u>'|<row>", "|", length),
            top + g.eachNode("'<u>'|<row>", "|", bit)};
  for (std::string& text : all) {
    text = replaceAll(replaceAll(text, "|", gap), "'", quote);
    if (gap != " " && random.percent(20))
      text = concat(replaceAll(text, "\n", concat(gap, "\n")), gap);
    if (random.percent(20)) text.insert(0, "Roads of the county\n\n");
  }
  return all;
}

/// What programs and their consoles print, and the formats of graph tools.
Names printedForms(const Subject& g) {
  const auto none = [](Node, Node) { return ""; };
  const auto nodes = [&](const char* pattern, const char* between) {
    return g.eachNode(pattern, "", none, between);
  };
  const auto quoted = [&](Node u, Node v) { return g.joins(u, v) ? '"' + g.name(v) + '"' : ""; };
  const auto record = [&](Node u, Node v) {
    return g.joins(u, v) ? "{\"id\": " + quoted(u, v) + '}' : "";
  };
  Subject numbered = g;
  std::string labels;
  for (Node node = 1; node <= g.n; ++node) {
    labels += concat(node, " \"", g.name(node), "\"\n");
    numbered.names[node - 1] = concat(node);
  }
  return {"G = nx.Graph()\n" + g.eachEdge("G.add_edge('<u>', '<v>', weight=<w>)"),
          "Out[1]: EdgeView([" + g.eachEdge("('<u>', '<v>')", ", ") + "])",
          "Graph([[" + nodes("'<u>'", ", ") + "], [" + g.eachEdge("('<u>', '<v>')", ", ") + "]])",
          "Graph[{" + g.eachEdge(R"("<u>" \[UndirectedEdge] "<v>")", ", ") + "}]",
          "s = [" + g.eachEdge("\"<u>\"", " ") + "];\nt = [" + g.eachEdge("\"<v>\"", " ") + "];",
          "     [,1] [,2]\n" + g.eachEdge(R"([<j>,] "<u>" "<v>")"),
          "G = Graph({" + g.eachNode("\"<u>\": [<row>]", ", ", quoted, ", ") + "})",
          "{'nodes': [" + nodes("{'id': '<u>'}", ", ") + "], 'links': [" +
              g.eachEdge("{'source': '<u>', 'target': '<v>'}", ",\n") + "]}",
          "{\"nodes\": [" + nodes(R"({"id": "<u>"})", ", ") + "],\n\"adjacency\": [" +
              g.eachNode("[<row>]", ", ", record, ",\n") + "]}",
          "[" + nodes(R"({"data": {"id": "<u>"}})", ",\n") + ",\n" +
              g.eachEdge(R"({"data": {"source": "<u>", "target": "<v>"}})", ",\n") + "]",
          "<gexf><graph><nodes>\n" + nodes("<node id='<u>'/>", "\n") + "</nodes><edges>\n" +
              g.eachEdge("<edge source='<u>' target='<v>'/>") + "</edges></graph></gexf>",
          concat("*Vertices ", g.n, '\n', labels, "*Edges\n", numbered.eachEdge("<u> <v> <w>")),
          replaceAll(labels, "\"", "") + "#\n" + numbered.eachEdge("<u> <v>"),
          "graph LR\n" + replaceAll(replaceAll(labels, " \"", "[\""), "\"\n", "\"]\n") +
              numbered.eachEdge("<u> ---|<w>| <v>")};
}

/// Those that need names of one word, or the numbers from 0.
Names terseForms(const Subject& g) {
  const auto neighbour = [&](Node u, Node v) { return g.joins(u, v) ? g.name(v) : ""; };
  const auto later = [&](Node u, Node v) { return u < v ? neighbour(u, v) : ""; };
  Names all{g.eachNode("<u> -> <row>", " -> ", neighbour),
            "node,neighbours\n" + g.eachNode("<u>,\"<row>\"", ",", neighbour),
            g.eachNode("# <u>\n<row>", "\n", later), g.eachEdge("\\draw (<u>) -- (<v>);"),
            concat("IGRAPH 1a2b3c4 UN-- ", g.n, ' ', g.edges.size(), " -- \n+ edges:\n[1] ",
                   g.eachEdge("<u>--<v>", " "))};
  if (g.name(1) == "0") all.push_back('[' + g.eachNode("[<row>]", ", ", neighbour, ", ") + ']');
  return all;
}

void expectSameGraphOrAWord(const Subject& g, const std::string& text) {
  try {
    const Imported read = importGraph(text);
    EXPECT_TRUE(isSubject(g, read) || read.doubtful)
        << text << "\nwas misread in silence as " << read.format;
  } catch (const InputError& error) {
    EXPECT_THAT(error.what(), ::testing::ContainsRegex("Line |limit")) << text;
  }
}

TEST(ImportStyles, EveryShapeGivesItsGraphOrAQuestionAndAStrayLineOrColumnGetsAWord) {
  const Names odd{"New York",   "#birch",   "Köln", "50%",  "Gate 5",
                  "Saint-Malo", "L’Aquila", "x₁",   "東京", "C++"};
  for (uint32_t seed = 0; seed < 100; ++seed) {
    Random random(seed);
    Subject g = randomSubject(random);
    const uint32_t style = seed % 4;
    for (int i = 0; i < g.n; ++i)
      g.names.push_back(style < 2    ? concat(i + style)
                        : style == 2 ? concat(static_cast<char>('a' + i))
                                     : odd[i]);
    const std::string gap = anyOf(random, {",", ";", "\t", " "});
    const Names tables = savedTables(g, random, gap);
    for (const Names& texts : {tables, printedForms(g), style < 3 ? terseForms(g) : Names()}) {
      for (const std::string& text : texts) {
        expectRead(g, {text, true});
        // In LGL, any word on a line of its own is a neighbour.
        if (text.starts_with("# ")) continue;
        const size_t end =
            std::min(text.find('\n', random.below(static_cast<int>(text.size()))), text.size());
        const std::string stray = anyOf(random, {"End", "see page 2", "Total" + gap + "2", "77"});
        expectSameGraphOrAWord(g, concat(text.substr(0, end), '\n', stray, text.substr(end)));
      }
    }
    for (const std::string& text : tables) {
      const std::string cell = anyOf(random, {"checked", "2024"});
      expectSameGraphOrAWord(g, concat(replaceAll(text, "\n", concat(gap, cell, '\n')), gap, cell));
      expectSameGraphOrAWord(g, concat(cell, gap, replaceAll(text, "\n", concat('\n', cell, gap))));
    }
  }
}

/// Texts that hold the graph in a way that has no reader, and that pass for another graph.
Names lookalikes(const Subject& g, Random& random) {
  const auto m = g.edges.size();
  const std::string query = concat('\n', random.between(1, g.n), ' ', random.between(1, g.n));
  const auto each = [&](const char* yes, const char* no) {
    return [=, &g](Node u, Node v) {
      const std::string cell = replaceAll(g.joins(u, v) ? yes : no, "<v>", g.name(v));
      return u == v ? "" : replaceAll(cell, "<u>", g.name(u));
    };
  };
  return {
      concat(g.n, ' ', m, " 1\n", g.eachEdge("<u> <v> <w>")),
      concat(g.n, ' ', m, " 1\n", g.eachEdge("<u> <v>")),
      concat(g.n, ' ', m, '\n', g.eachEdge("<u> <v>"), query),
      concat(g.n, ' ', m, '\n', g.eachEdge("<u> <v> <w>"), query, query),
      concat(m, ' ', g.n, '\n', g.eachEdge("<u> <v>")),
      "from,to,road\n" + g.eachNode("<row>", "\n", each("<u>,<v>,open", "<u>,<v>,shut")),
      "from,to,km\n" + g.eachNode("<row>", "\n", each("<u>,<v>,4", "<u>,<v>,0")),
      '{' + g.eachNode(R"("<u>": {<row>})", ", ", each(R"("<v>": 1)", R"("<v>": 0)"), ", ") + '}',
      '{' + g.eachNode(R"("<u>": {"next": [<row>]})", ", ", each("<v>", ""), ", ") + '}',
      g.eachNode("<u>\t<row>", "\t", each("<v>,70", "")),
      g.eachEdge("<u>,<v>") + "\n1,-1"};
}

TEST(ImportStyles, WhatOnlyLooksLikeAKnownFormIsNeverMisreadForSure) {
  forAllSeeds(100, [](Random& random) {
    Subject g = randomSubject(random);
    for (Node node = 1; node <= g.n; ++node) g.names.push_back(concat(node));
    for (const std::string& text : lookalikes(g, random)) expectSameGraphOrAWord(g, text);
    // With two edges, or those of a ring, an incidence matrix may be just like a plain form.
    if (g.edges.size() == 2 || std::ssize(g.edges) == g.n) return;
    std::string incidence;
    for (Node node = 1; node <= g.n; ++node) {
      for (const auto [u, v] : g.edges) incidence += u == node || v == node ? "1 " : "0 ";
      incidence += '\n';
    }
    expectSameGraphOrAWord(g, incidence);
  });
}

TEST(ImportStyles, ThePlainFormsAreSure) {
  forAllSeeds(100, [](Random& random) {
    Subject g = randomSubject(random);
    for (Node node = 1; node <= g.n; ++node) g.names.push_back(concat('v', node));
    const auto bit = [&](Node u, Node v) { return g.joins(u, v) ? "1" : "0"; };
    const auto neighbour = [&](Node u, Node v) { return g.joins(u, v) ? g.name(v) : ""; };
    for (const std::string& text :
         {g.eachEdge("<u> <v>"), "from,to\n" + g.eachEdge("<u>,<v>"), g.eachEdge("<u> - <v>"),
          g.eachNode("<row>", " ", bit), g.eachNode("<u>: <row>", " ", neighbour),
          "graph {" + g.eachEdge("<u> -- <v> [weight=<w>]") + "}"})
      EXPECT_FALSE(importGraph(text).doubtful) << text;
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
