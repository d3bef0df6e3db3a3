#include "formats/link_reading.hpp"

#include <gmock/gmock.h>

#include "analysis/algorithms.hpp"
#include "formats/graph6.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"
#include "support/property.hpp"
#include "support/random_scenarios.hpp"

namespace faultwalk::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

std::string canonical(std::string_view text) { return writeLink(parseLink(text).link); }

std::string errorOf(std::string_view text) {
  try {
    return "accepted as " + canonical(text);
  } catch (const InputError& error) {
    return error.what();
  }
}

TEST(Link, FillsInTheDefaults) {
  EXPECT_EQ(canonical(""), "v=1&graph=ring:12&start=1&algo=ring");
  EXPECT_EQ(canonical("graph=petersen"), "v=1&graph=petersen&start=1&algo=dfs");
  EXPECT_FALSE(parseLink("https://example.org/a/index.html").hasScenario);
  EXPECT_THAT(parseLink("https://example.org/a/index.html#").notices, ElementsAre());
  EXPECT_FALSE(parseLink("#theme=dark").hasScenario);
}

TEST(Link, IsReadAsItArrives) {
  const std::string clean = "v=1&graph=ring:12&start=1&faults=3-4,9-10&algo=ring&step=5";
  for (const std::string& text : {
           "#" + clean,
           "index.html?" + clean,
           "?" + clean,
           "(https://example.org/a%23b/index.html#" + clean + ").",
           "<file:///C:/My%20Slides/index.html#" + clean + ">",
           "[the ring](https://example.org/#" + clean + ")",
           "“" + clean + "”,",
           "\xEF\xBB\xBF" + clean + "\r\n",
           percentEncoded(clean),
           percentEncoded(percentEncoded("https://example.org/#" + clean)),
           replaceAll(clean, "&", "&amp;"),
           replaceAll(clean, "&", "&amp;amp;"),
           replaceAll(clean, "&", "&#38;"),
           replaceAll(clean, "&", " & "),
           replaceAll(clean, ",", ",%20"),
           replaceAll(clean, ",", " "),
           replaceAll(clean, "-", "–"),
           replaceAll(clean, "10", "1\r\n> 0"),
           replaceAll(clean, "12", "1 2"),
           clean + "&utm_source=mail&fbclid=Ab_9-x",
           clean + "?utm_source=mail",
           concat(clean, '#', clean),
           "\xFF\xFE" + clean,
           "https://example.org/?utm_source=mail&v=7#" + clean.substr(4),
           "https://example.org/?graph=line:4&faults=1-2#" + clean,
           std::string("V=1&GRAPH=RING:12&FAULTS=10-9,4-3,3-4,&ALGO=Ring&STEP=05"),
           std::string("step=5&free=1-2,2-3,4-5,5-6,6-7,7-8,8-9,10-11,11-12,12-1"),
       }) {
    EXPECT_EQ(canonical(text), clean) << text;
  }
  EXPECT_EQ(canonical("graph=GRID:2 × 3&step=END"), "v=1&graph=grid:2x3&start=1&algo=dfs&step=end");
}

TEST(Link, KeepsTheCaseAndPunctuationOfGraph6) {
  for (const char* text : {"graph=g6:D?{", "GRAPH=G6:D%3F%7B.", "a.html?graph=g6:D?{?utm_id=1",
                           "graph=g6:%3E%3Egraph6%3C%3CD?{"}) {
    EXPECT_EQ(canonical(text), "v=1&graph=g6:D%3F%7B&start=1&algo=dfs") << text;
  }
  EXPECT_EQ(readGraph6("DQc")->edges(), (std::vector<Edge>{{1, 3}, {1, 5}, {2, 4}, {4, 5}}));
}

TEST(Link, NamesWhatItIgnores) {
  EXPECT_THAT(parseLink("colour=red&utm_id=1").notices,
              ElementsAre("Ignored the unknown keys “colour” and “utm_id”."));
  EXPECT_THAT(parseLink("view.php?id=7&theme=dark#embed=1&colour=red").notices,
              ElementsAre("Ignored the unknown key “colour”."));
  EXPECT_THAT(parseLink("order=1:12").notices, ElementsAre(HasSubstr("only algo=dfs")));
  const ParsedLink late = parseLink("step=99");
  EXPECT_EQ(late.link.shown.step, kEndStep);
  EXPECT_THAT(late.notices, ElementsAre(HasSubstr("steps 0 to 12")));
}

TEST(Link, NamesTheCauseOfEachError) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"v=2&graph=future", "too old"},
      {"start=13", "start=13: the map has no node 13; its nodes are 1 to 12."},
      {"start=-1", "start=-1: expected a node from 1 to 12."},
      {"faults=1-5", "faults=1-5: the map has no edge 1-5"},
      {"faults=12-13", "no node 13"},
      {"faults=3", "“3” is none"},
      {"faults=1-2&free=2-3", "both faults and free"},
      {"faults=bits:A", "cut short"},
      {"graph=complete:6&algo=ring", "algo=ring: this algorithm works only on a ring"},
      {"graph=edges:1-2,3-4", "disconnected"},
      {"graph=edges:1-1", "loop"},
      {"graph=edges:0-1", "count from 1"},
      {"graph=g6:C?", "disconnected"},
      {"graph=g6:D?", "has 2 characters"},
      {"graph=g6:~~~~~~~~", "1,000 nodes"},
      {"graph=ring:2", "at least 3 nodes"},
      {"graph=ring:12.5", "as in ring:12"},
      {"graph=ring:99999999999999999999", "1,000 nodes"},
      {"graph=grid:65536x65536", "1,000 nodes"},
      {"graph=hypercube:64", "1,000 nodes"},
      {"graph=edges:1-4000000000", "1,000 nodes"},
      {"graph=complete:101", "5,000 edges"},
      {"graph=star:5", "expected a graph like ring:12"},
      {"ring:12", "has no key"},
      {"algo=bfs", "ring, probe, dfs"},
      {"algo=probe:0", "at least 1"},
      {"algo=probe:11", "at most 10"},
      {"algo=probe:2,1,2", "2 follows 2"},
      {"algo=probe:5,6", "not 5 + 6"},
      {"algo=probe:1 2", "one number or two"},
      {"algo=dfs&order=1:5", "node 5 is no neighbour of node 1"},
      {"algo=dfs&order=1:2,2", "twice"},
      {"algo=dfs&order=1:2;1:12", "two different orders"},
      {"first=up", "l or r"},
      {"budget=2-1", "smaller end first"},
      {"budget=13", "only 12 edges"},
      {"step=last", "or end"},
      {"start=1&start=2", "given twice"},
      {"speed=0", "0.1 to 100"},
      {"theme=\xFF\x01", "theme=??: expected auto, light or dark."},
      {std::string(256 * 1024 + 1, 'a'), "256 KB"},
  };
  for (const auto& [text, cause] : cases) EXPECT_THAT(errorOf(text), HasSubstr(cause));
}

TEST(Link, NotesAShortRecordInALessonToo) {
  EXPECT_THAT(parseLink("graph=ring:5&algo=replay:2&lesson=model:1").notices,
              ElementsAre(HasSubstr("not a whole walk")));
}

TEST(Link, LeavesOutTheNoticesOfOneKind) {
  const LinkReading reading = readLink("graph=ring:5&algo=replay:2&colour=red&step=99")
                                  .without(LinkNotice::Kind::ShortRecord);
  ASSERT_EQ(reading.notices.size(), 2U);
  EXPECT_EQ(reading.notices[0].kind, LinkNotice::Kind::UnknownKeys);
  EXPECT_EQ(reading.notices[1].kind, LinkNotice::Kind::PastTheWalk);
}

TEST(Link, RoundTrips) {
  forAllSeeds(1000, [](Random& random) {
    Link link{randomScenario(random, 30)};
    const Map& map = *link.scenario.map;
    if (random.percent(30)) link.scenario.budget = {random.below(2), map.edgeCount()};
    if (map.family() == Family::Edges && random.percent(50)) {
      link.scenario.map = makeMap(map.nodeCount(), map.edges(), Family::Graph6);
    }
    link.shown.step = random.between(0, explore(link.scenario).cost());
    link.shown.optimalWalk = random.percent(50);
    link.shown.embed = random.percent(50);
    link.shown.theme = static_cast<Theme>(random.below(3));
    link.shown.speedPercent = random.between(10, 400);
    if (random.percent(30)) link.shown.rival = {"nearest"};

    const std::string text = writeLink(link);
    const ParsedLink parsed = parseLink(text);
    EXPECT_TRUE(parsed.link == link) << text;
    EXPECT_THAT(parsed.notices, ElementsAre());
  });
}

TEST(Link, StaysShort) {
  EXPECT_LT(canonical("graph=ring:1000&start=500&faults=123-124,876-877&step=1000").size(), 100U);
  forAllSeeds(30, [](Random& random) {
    Scenario scenario(makeMap({Family::Complete, 100}));
    scenario.faults = randomFaults(random, *scenario.map, random.between(0, 100));
    const std::string text = writeLink(scenario);
    EXPECT_LT(text.size(), 1000U);
    EXPECT_TRUE(parseLink(text).link.scenario == scenario);
  });
}

TEST(Link, GivesAScenarioOrAnInputErrorWhenMangled) {
  forAllSeeds(2000, [](Random& random) {
    constexpr std::string_view kNoise = "&=:;,-#?%0129x ~\xC3";
    std::string text = writeLink(randomScenario(random, 9));
    for (int edits = random.between(1, 3); edits > 0; --edits) {
      text[random.below(static_cast<int>(text.size()))] = kNoise[random.below(kNoise.size())];
    }
    try {
      const std::string once = canonical(text);
      EXPECT_EQ(canonical(once), once);
    } catch (const InputError& error) {
      EXPECT_THAT(error.what(), ::testing::EndsWith("."));
    }
  });
}

TEST(Families, AreNumberedAsDocumented) {
  const auto neighbours = [](const char* graph, Node node) {
    const MapPtr map = parseLink(concat("graph=", graph)).link.scenario.map;
    std::vector<Node> nodes;
    for (const Port& port : map->ports(node)) nodes.push_back(port.to);
    return nodes;
  };
  EXPECT_THAT(neighbours("ring:5", 1), ElementsAre(2, 5));
  EXPECT_THAT(neighbours("line:5", 1), ElementsAre(2));
  EXPECT_THAT(neighbours("hypercube:3", 4), ElementsAre(2, 3, 8));
  EXPECT_THAT(neighbours("grid:3x4", 5), ElementsAre(1, 6, 9));
  EXPECT_THAT(neighbours("torus:3x4", 1), ElementsAre(2, 4, 5, 9));
  EXPECT_THAT(neighbours("petersen", 6), ElementsAre(1, 8, 9));
}

}  // namespace
}  // namespace faultwalk::testing
