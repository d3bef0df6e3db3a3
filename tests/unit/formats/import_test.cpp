#include "formats/import.hpp"

#include <gmock/gmock.h>

#include "formats/import/columns.hpp"
#include "formats/import/readers.hpp"
#include "formats/link.hpp"
#include "formats/link_values.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"
#include "support/graph_files.hpp"

namespace faultwalk::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

std::string mapOf(std::string_view file) {
  try {
    return writeMap(*importGraph(file).scenario.map);
  } catch (const InputError& error) {
    return error.what();
  }
}

std::string inUtf16(std::string_view text, bool littleEndian) {
  std::string bytes;
  while (!text.empty()) {
    const char32_t code = takeCodePoint(text);
    const auto low = static_cast<char>(code);
    const auto high = static_cast<char>(code >> 8);
    bytes += littleEndian ? std::string{low, high} : std::string{high, low};
  }
  return bytes;
}

std::string repeated(std::string_view text, int times) {
  return join(std::vector(times, std::string(text)), "");
}

TEST(Import, TellsEachFormatFromItsContentHoweverItIsSaved) {
  for (const auto& [format, text] : kGraphFiles) {
    SCOPED_TRACE(text);
    for (const std::string& saved :
         {std::string(text), concat("\xEF\xBB\xBF", replaceAll(text, "\n", "\r\n")),
          replaceAll(text, "\n", "\r"), concat("\xFF\xFE", inUtf16(text, true)),
          inUtf16(text, false), concat("\n\n", replaceAll(text, "\n", " \n\n"))}) {
      ASSERT_EQ(mapOf(saved), kHouse);
    }
    const Imported imported = importGraph(text);
    EXPECT_EQ(imported.format, format);
    EXPECT_THAT(imported.scenario.map->drawing().names, ElementsAre());
    EXPECT_EQ(importGraph(text, format).scenario, imported.scenario);
  }
}

TEST(Import, DecodesUtf16WithItsPairsAndRefusesHalfACharacter) {
  using namespace std::string_view_literals;
  EXPECT_EQ(fromUtf16("a\0\x3D\xD8\x00\xDE"sv, Encoding::Utf16Little), "a😀");
  EXPECT_EQ(fromUtf16("\xD8\x3D\0z"sv, Encoding::Utf16Big), "\uFFFDz");
  EXPECT_THAT(mapOf(inUtf16("1 2", true) + '3'), HasSubstr("in the middle of a character"));
  EXPECT_THAT(mapOf("\0\0z"sv), HasSubstr("zero byte"));
}

TEST(Import, KeepsNamesAndCoordinates) {
  const Imported cities =
      importGraph("From,To\nK\xF6ln,\"Washington, D.C.\"\n\"Washington, D.C.\",\x8Aibenik\n");
  EXPECT_THAT(cities.labels, ElementsAre("Köln", "Washington, D.C.", "Šibenik"));
  EXPECT_THAT(cities.warnings, ElementsAre(HasSubstr("Windows-1252")));
  EXPECT_EQ(parseLink(writeLink(cities.scenario)).link.scenario.map->drawing().names,
            cities.labels);

  const Imported placed = importGraph(R"(graph { a [pos="-1,0.5!"]; b [pos="1,1.5"]; a -- b })");
  EXPECT_THAT(placed.scenario.map->drawing().places, ElementsAre(Place{70, 715}, Place{930, 285}));
}

TEST(Import, MendsWhatPastingAndOtherProgramsDoToText) {
  EXPECT_EQ(mapOf("```csv\n1,2\n\x1B[31m２\x1B[0m,3e0\n```\n"), "line:3");
  EXPECT_EQ(mapOf("// made by hand\n{\"nodes\": [1, 2], \"links\": []}"), "line:1");
  EXPECT_THAT(importGraph("Ko\u0308ln Zürich\nKöln Besan\xE7on\n").labels,
              ElementsAre("Köln", "Zürich", "Besançon"));
}

TEST(Import, TellsDashesInNamesFromDashesBetweenThem) {
  const auto labels = [](std::string_view file) { return join(importGraph(file).labels, "|"); };
  EXPECT_EQ(labels("Saint-Denis,Saint-Ouen\nSaint-Ouen,Aix-Nord\n"),
            "Saint-Denis|Saint-Ouen|Aix-Nord");
  EXPECT_EQ(labels("1-1 1-2\n1-2 2-2\n"), "1-1|1-2|2-2");
  EXPECT_EQ(labels("Saint-Denis,Paris\nParis,Lyon\n"), "Saint-Denis|Paris|Lyon");
  EXPECT_EQ(labels("Lobby - Room 1\nLobby - Room 2\n"), "Lobby|Room 1|Room 2");
  EXPECT_EQ(labels("A - B 5\nB - C 3\n"), "A|B|C");
  EXPECT_EQ(labels("V = {a, b, c}\nE = {ab, bc, ca}"), "a|b|c");
  EXPECT_EQ(labels("NY,LA\nLA,SF\n"), "NY|LA|SF");
  EXPECT_EQ(labels("(0, 0) (1, 0) {}\n(0, 0) (0, 1) {}\n"), "(0, 0)|(1, 0)|(0, 1)");
  EXPECT_EQ(labels("<b>x</b>,\"y)\"\n\"y)\",<i>z</i>"), "<b>x</b>|y)|<i>z</i>");
  EXPECT_EQ(labels(",0,1\n0,a,b\n1,b,c\n"), "a|b|c");
  EXPECT_EQ(labels("\"V1\" \"V2\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n"), "a|b|c");
  EXPECT_EQ(labels("1. a b\n2. b c\n"), "a|b|c");
}

TEST(Import, SaysWhatItAssumes) {
  for (const auto& [file, warning] : std::vector<std::pair<std::string, std::string>>{
           {"a->b->c", "direction of 2 edges"},
           {"a b road\nb c rail\n", "words after 2 edges"},
           {"Person,Friend\nAnn,Bob\nBob,Cy\n", "left out “Person” and “Friend”"},
           {"Oslo,Bergen\nbergen,Oslo\n", "“Bergen” and “bergen” for two nodes"},
           {"Oslo,Bergen\nＢｅｒｇｅｎ,Oslo\n", "“Bergen” and “Ｂｅｒｇｅｎ” for two nodes"},
           {"0 1 -1\n1 0 1\n-1 1 0\n", "−1 for no edge"},
           {"A: B(3), C(4)\nB: A(3)\nC: A(4)", "weight of 2 edges"},
           {"Graph 1, order 3.\n010\n101\n010\nGraph 2, order 2.\n01\n10\n", "has 2 graphs"},
           {"p edge 3 2\ne 0 1\ne 1 2\n", "numbered from 0"},
           {"My graph:\ngraph { a -- b -- c }", "Took line 1, “My graph:”, for a title"}}) {
    const Imported imported = importGraph(file);
    EXPECT_EQ(imported.scenario.map->edgeCount(), 2) << file;
    EXPECT_THAT(imported.warnings, ElementsAre(HasSubstr(warning))) << file;
  }
}

TEST(Import, CountsWhatItDrops) {
  EXPECT_THAT(
      importGraph("digraph { a -> b [weight=2]; b -> a; b -> b; b -> c; x -> y } graph { q }")
          .warnings,
      ElementsAre("The file has 2 graphs; took the first.", "Dropped the direction of 5 edges.",
                  "Dropped the weight of 1 edge.", "Dropped 1 loop.", "Dropped 1 repeated edge.",
                  HasSubstr("2 components; took the largest, which has 3 of the 5")));
}

TEST(Import, TakesAFirstLineForCountsOnlyIfTheyFit) {
  EXPECT_EQ(mapOf("3 3\n1 2\n2 3\n3 1\n"), "ring:3");
  EXPECT_EQ(mapOf("1 2\n2 3\n3 1\n"), "ring:3");
  EXPECT_EQ(mapOf("2 1\n2 3\n"), "line:3");
  EXPECT_EQ(mapOf("u v\nv w\n"), "line:3");
  EXPECT_EQ(mapOf("1 2 5\n2 3 7\n1 3 9\n"), "ring:3");
  EXPECT_THAT(importGraph("3 2\n1 2\n1 3\n").warnings, ElementsAre(HasSubstr("If it is an edge")));
}

TEST(Import, IsSureOnlyOfANamedFormatOrAPlainForm) {
  for (const char* file :
       {"1 2\n2 3", "Source,Target\na,b", "[(1, 2), (2, 3)]", ",a,b\na,0,1\nb,1,0", "a: b\nb: a",
        "p edge 2 1\ne 1 2", "graph LR\na --> b", "IheA@GUAo", ">>graph6<<Dlo",
        R"({"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 1, "target": 2, "value": 4}]})"})
    EXPECT_FALSE(importGraph(file).doubtful) << file;
  for (const char* file :
       {"Dear students, please read chapter 3", "Dog", "a,b\nb,None", "3 2\n1 2\n2 3\n1 70",
        "graph { a -- b [style=invis] }", "1 2 5\n2 3 7", "1,-1\n2,1\n3,1", "a-b-c",
        "0 1 1\n0 0 1\n0 0 0", "1 1 1\n1 1 1\n1 1 1", "0 2 2\n2 0 2\n2 2 0", "a: b c",
        "maze = [[0, 1, 1], [1, 0, 1], [1, 1, 0]]", "\\draw (a) -- (b);", "a -->|3| b",
        R"([{"from": 1, "to": 2, "road": "none"}])",
        R"({"nodes": [1, 2], "links": [{"source": 1, "target": 2, "connected": false}]})"}) {
    const Imported imported = importGraph(file);
    EXPECT_TRUE(imported.doubtful) << file;
    EXPECT_THAT(imported.reading, HasSubstr("That is a guess")) << file;
  }
}

TEST(Import, LeavesOutWhatTheFileSaysIsNoEdge) {
  for (const char* file :
       {"from,to,connected\n1,2,yes\n1,3,no\n2,3,yes", "Linked;u;v\n1;1;2\n0;1;3\n1;2;3",
        "%%MatrixMarket matrix coordinate real general\n3 3 3\n1 2 0.5\n1 3 0.0\n2 3 2",
        "\\draw (1) -- (2);\\path (1) -- node {x} (3);\\path[line] (2) -- (3);",
        "\\path (1) edge (2);\\draw[draw=none] (1) -- (3);\\path[draw] (2) -- (3);"})
    EXPECT_EQ(mapOf(file), "line:3") << file;
}

TEST(Import, TakesEachTikzPictureWithAnEdgeForAGraph) {
  const std::string file = R"(\begin{tikzpicture} \node (a) {a}; \end{tikzpicture}
    \begin{tikzpicture} \draw (a) -- (b); \end{tikzpicture}
    \begin{tikzpicture} \draw (x) -- (y); \end{tikzpicture})";
  EXPECT_EQ(importGraph(file).graphs, 2);
  EXPECT_THAT(importGraph(file).labels, ElementsAre("a", "b"));
  EXPECT_THAT(importGraphAs(file, {.graph = 2}).labels, ElementsAre("x", "y"));
}

TEST(Import, TheInstalledHeadersStillGiveAndTakeChoicesAsText) {
  using namespace files;
  const auto waysOf = [](auto doubtful) {
    try {
      doubtful();
    } catch (const Doubt& doubt) {
      return doubt.ways;
    }
    return std::vector<Flags>();
  };
  EXPECT_EQ(tableFormatOf("1: 2 3"), "adjacency");
  EXPECT_THAT(waysOf([] { tableFormatOf("1 2 3\n2 3\n3 1"); }),
              ::testing::IsSupersetOf({"format adjacency", "format edges"}));
  EXPECT_THAT(waysOf([] { askWhichTwo({}, {"columns 1,3"}); }), ElementsAre("columns 1,3"));
  EXPECT_THAT(ImportChoices().with("format edges\ncolumns 1,3").columns, ElementsAre("1", "3"));
}

TEST(Import, NamesTheLineAndTheCause) {
  for (const auto& [file, message] : std::vector<std::pair<std::string, std::string>>{
           {" \n", "empty"},
           {"PK\x03\x04zip", "archive"},
           {"1 2\n2 3\n3 1\n1 4\n5\n", "Line 5: an edge needs two nodes"},
           {"a,b\nb,\"c\n", "Line 2: a quotation mark is never closed"},
           {"4 5\n1 2 9\n2 3 9\n", "Line 1: this promises 5 edges, and 2 follow"},
           {"1 2 3\n2 3\n3 1\n", "name the format"},
           {"1 2 2 3 3 1", "name the format"},
           {",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0\nd,1,0,0\n", "Line 5: the names above the columns"},
           {"0 1 1\n1 0\n1 0 0\n", "Line 2: a matrix of 3 rows"},
           {"0,1,1,0\n1,n/a,1,0\n1,1,0,1\n0,0,1,0\n", "Line 2: expected a number in the matrix"},
           {",p,q,r\na,0,1,1\nb,1,0,0\nc,1,0,0\n", "Line 1: the names above the columns"},
           {"1,2\n#N/A,3\n", "Line 2: #N/A"},
           {"graph {\n a -- \n}", "Line 3: expected a name"},
           {"graph {\n a -- b", "Line 2: expected a name or “}”, but the file ends"},
           {"graph [\n node [ id 1 ]\n edge [ source 1 target 2 ] ]",
            "Line 3: this edge leads to “2”"},
           {"<graphml>\n<graph><node id='a'></graph>\n</graphml>", "Line 2: the XML is broken"},
           {"<!DOCTYPE a [<!ENTITY b 'c'>]><graphml/>", "entities"},
           {"<gexf></gexf>", "not GraphML"},
           {"<?xml version='1.0'?>\n<mxfile/>", "Line 2: this is a drawing of draw.io"},
           {"<osm version='0.6'/>", "OpenStreetMap"},
           {R"({"type": "FeatureCollection", "features": []})", "GeoJSON"},
           {R"({"cells": [{"cell_type": "code"}], "nbformat": 4})", "Jupyter"},
           {"1 1 0 0\n1 0 1 1\n0 1 1 0\n0 0 0 1\n0 0 0 0", "incidence matrix"},
           {"c a formula\np cnf 3 1\n1 2 0", "Line 2: this is a formula"},
           {"{\n\"nodes\": [1,,2]}", "Line 2: the JSON is broken"},
           {"{\"nodes\": [\n1e999]}", "Line 2: “1e999” is too large"},
           {"{\"nodes\": [1,\n2,\n1], \"links\": []}", "Line 3: a second node has the id “1”"},
           {R"(// exported
             [{"graph": {"links": ["],\"", 2]}, "nodes": [{"id": "a"}], "links": [
               {"source": "a", "target": "a", "path": [1, 2]},
               {"source": "a", "target": "b"}]}])",
            "Line 4: the target of link 2, “b”, is no node’s id"},
           {"\n{\"name\": \"faultwalk\"}", "Line 2: this JSON is not node-link data"},
           {"a b\n[(b, c), (c, d", "Line 2: “[(b” does not look like a node"},
           {"New York Boston\nBoston San Jose\n", "Line 1: it is not clear which two"},
           {"1 -> 2, 3\n2 -> 3, 4\n3 -> 4\n", "name the format"},
           {"1-2-3 4\n", "Line 1: “4” is not joined"},
           {"5 6\n2 4 5\n1 3 5\n2 4\n1 3\n1 2\n", "Line 2: this looks like METIS"},
           {"% a net\n*Vertices 2\n*Edges\n1 3\n", "Line 4: expected a node from 1 to 2"},
           {"1 Oslo\n2 Rome\n#\n1 3\n", "Line 4: this edge leads to “3”"},
           {"Id,Label\n0,Oslo\n1,Rome\n", "export the table of edges"},
           {"%PDF-1.4\n1 0 obj\n", "a PDF or a picture"},
           {"https://example.org/a.csv", "an edge needs two nodes"},
           {"graph { “a b” -- c }", "word processor"},
           {"p edge 2 2\ne 0 1\ne 1 2\n", "Line 2: expected a node from 1 to 2"},
           {"p edge 2 1\ne 1 3\n", "Line 2: expected a node from 1 to 2"},
           {"TYPE: TSP\nEDGE_WEIGHT_TYPE: EUC_2D\n", "Line 1: of TSPLIB’s types only HCP"},
           {"DIMENSION: 2\nEDGE_DATA_SECTION\n1 2\n2", "cut short"},
           {"p edge 12345678901234567890123 1\ne 1 2\n",
            "Line 1: “12345678901234567890123” is past the limit"},
           {"*Vertices 1001\n", "1,000 nodes"},
           {"PK\x03\x04 xl/workbook.xml", "This is a spreadsheet; save it as CSV"},
           {"G = nx.path_graph(3)\nG.add_edge(0, 2)", "Line 1: this code makes or changes a graph"},
           {"Dl\n", "Line 1: graph6 for 5 nodes"},
           {"p edge 2000000000 1\n", "1,000 nodes"},
           {":~~~~~~~~~", "1,000 nodes"},
           {std::string(kMaxFileBytes + 1, ' '), "5 MB"},
           {"graph " + repeated("{", 100'000), "64 levels"},
           {"graph " + repeated("[ a ", 100'000), "64 levels"},
           {"<graphml>" + repeated("<a b='/>'>", 100'000), "64 levels"},
           {repeated("{\"a\":", 100'000), "64 levels"}}) {
    EXPECT_THAT(mapOf(file), HasSubstr(message));
  }
}

}  // namespace
}  // namespace faultwalk::testing
