#include "formats/link_in_text.hpp"

#include <gmock/gmock.h>

#include "formats/link.hpp"
#include "model/text.hpp"
#include "support/property.hpp"
#include "support/random_scenarios.hpp"

namespace faultwalk::testing {
namespace {

constexpr std::string_view kSite = "https://uni.example/fw/index.html#";
constexpr std::string_view kLink = "v=1&graph=ring:8&start=2&faults=3-4&algo=dfs";

/// The canonical link, or else the error.
std::string foundIn(std::string_view text) {
  try {
    return writeLink(parseLink(text).link);
  } catch (const InputError& error) {
    return error.what();
  }
}

/// What people and programs make of an address.
std::vector<std::string> wrappings(const std::string& url) {
  std::vector<std::string> texts;
  for (const char* form : {
           "`@`",
           "```\n@\n```",
           "**@**",
           "_@_",
           "__@__",
           "~~@~~",
           "||@||",
           "[@]",
           "{@}",
           "«@»",
           "<@>",
           "@<@>",
           "@ <@>",
           "@@",
           "<@|3 walks>",
           "[@](@)",
           "[12 nodes](@ \"A ring\")",
           "[https://uni.example/fw/index.html#v=1&graph=ri…](@)",
           "[graph=line:3](@)",
           "[url=@]the ring[/url]",
           "[[@][the ring]]",
           "`the ring <@>`_",
           "\\url{@}",
           "\\href{@}{8 nodes}",
           "<a href=\"@\" rel=\"x\">the ring</a>",
           "<code>@</code>",
           "<iframe src='@' width=800></iframe>",
           "{\"link\": \"@\", \"step\": 3}",
           "Is it hard? See @ for the details.",
           "(as in @), isn't it?",
           "Dear all,\n\n@\n\nAnn\n-- \nhttps://uni.example/?code=7",
       })
    texts.push_back(replaceAll(form, "@", url));
  const std::string tex = replaceAll(
      replaceAll(replaceAll(replaceAll(url, "&", "\\&"), "#", "\\#"), "%", "\\%"), "_", "\\_");
  const std::string encoded = percentEncoded(url);
  const std::string safe = concat("https://safe.example/?url=", encoded, "&v=3&data=05%7C02");
  const std::string dashed = replaceAll(replaceAll(encoded, "-", "%2D"), "_", "%5F");
  texts.insert(texts.end(),
               {concat("\\href{", tex, "}{the ring}"), safe, concat(url, '<', safe, '>'),
                concat("https://search.example/url?q=", percentEncoded(safe), "&sa=D"),
                concat("https://urldefense.example/v2/url?u=",
                       replaceAll(replaceAll(dashed, "%2F", "_"), "%", "-"), "&d=Dw&e="),
                concat('"', replaceAll(url, "&", "\\u0026"), '"'),
                concat("&lt;", replaceAll(replaceAll(url, "&", "&amp;"), "=", "&#x3D;"), "&gt;"),
                replaceAll(replaceAll(url, "=", "=3D"), "start", "st=\r\nart")});
  return texts;
}

TEST(LinkInText, IsFoundInEachWrappingWhateverItsLastValue) {
  for (const std::string_view link : {
           kLink,
           std::string_view("v=1&graph=g6:C%5C&start=1&algo=dfs&step=3"),
           std::string_view("v=1&graph=line:3&start=1&algo=dfs&names=Oslo,Malm~C3~B6,New_York"),
           std::string_view("v=1&graph=ring:12&start=1&algo=ring&lesson=probe:2"),
       }) {
    for (const std::string& text : wrappings(concat(kSite, link))) {
      EXPECT_EQ(foundIn(text), link) << text;
      EXPECT_TRUE(isMeantAsLink(text)) << text;
    }
  }
}

TEST(LinkInText, SurvivesAnyWrappingOfAnyScenario) {
  forAllSeeds(200, [](Random& random) {
    const std::string link = writeLink(randomScenario(random, 14));
    const std::vector<std::string> texts = wrappings(concat(kSite, link));
    const std::string& text = texts[random.below(static_cast<int>(texts.size()))];
    EXPECT_EQ(foundIn(text), link) << text;
  });
}

TEST(LinkInText, SurvivesALineBreakAnywhere) {
  const std::string url = concat(kSite, kLink);
  for (const char* form : {"@", "<@>", "See @ for more."})
    for (const char* wrap : {"\n", "\r\n> ", " ", "\n\n"})
      for (size_t at = kSite.size(); at < url.size(); ++at) {
        const std::string text = replaceAll(form, "@", std::string(url).insert(at, wrap));
        EXPECT_EQ(foundIn(text), kLink) << text;
      }
}

// The page's address has what a mail reader took for the link, without the mark that opened it.
TEST(LinkInText, LosesWhatIsStuckToItsEnd) {
  for (const char* end : {"%60", "]", "%7D%7B8%20nodes%7D", "?", "_", "/", "…", "。", "</a>",
                          "%7Cthe%20ring%3E", "%22%3Ethe%20ring", "を見て"})
    EXPECT_EQ(foundIn(concat('#', kLink, end)), kLink) << end;
  EXPECT_EQ(foundIn(concat('#', replaceAll(kLink, "&", "%5C&"))), kLink);
  EXPECT_EQ(foundIn(concat('#', kLink, "%3C", kSite, kLink, "%3E")), kLink);
}

TEST(LinkInText, BeginsAtItsFirstKeyAndKeepsItsLast) {
  for (const char* text : {"Task #3: index.html#graph=ring:8&embed", "Hint; \"graph=ring:8&embed\"",
                           "gr\u00ADaph=ring:8&'embed=1'", "<#graph=ring:8>&embed"})
    EXPECT_EQ(foundIn(text), "v=1&graph=ring:8&start=1&algo=ring&embed=1") << text;
}

TEST(LinkInText, IsTakenOutOfAMailScannersAddress) {
  const std::string head = "https://urldefense.example/v3/__https://uni.example/fw/index.html*";
  EXPECT_EQ(foundIn(concat(head, kLink, "__;Iw!!AbCd!efGh$")), kLink);
  EXPECT_EQ(foundIn(head + "graph=g6:D*3F*7B__;IyUl!!Ab$"),
            "v=1&graph=g6:D%3F%7B&start=1&algo=dfs");
  EXPECT_EQ(foundIn(head + "graph=g6:D**A__;Iz97!!Ab$"), "v=1&graph=g6:D%3F%7B&start=1&algo=dfs");
}

TEST(LinkInText, KeepsTheMarksThatBelongToAValue) {
  for (const char* text :
       {"graph=g6:C^", "`graph=g6:C^`", "\\url{graph=g6:C^}", "[x](#graph=g6:C^)"})
    EXPECT_EQ(foundIn(text), "v=1&graph=g6:C%5E&start=1&algo=dfs") << text;
  EXPECT_EQ(foundIn("{graph=g6:C}}"), "v=1&graph=g6:C%7D&start=1&algo=dfs");
  EXPECT_EQ(foundIn("graph=g6:C\\&start=2"), "v=1&graph=g6:C%5C&start=2&algo=dfs");
  EXPECT_EQ(foundIn("_graph=complete:4&faults=bits:__"), foundIn("graph=complete:4&free=none"));
  EXPECT_THAT(parseLink("#graph=line:3&names=a[0],<b>,http://c").link.scenario.map->drawing().names,
              ::testing::ElementsAre("a[0]", "<b>", "http://c"));
}

TEST(LinkInText, NamesTheWordsThatItLeavesOut) {
  EXPECT_THAT(parseLink(concat(kSite, "faults=3-4 and 9-10")).notices,
              ::testing::ElementsAre("Ignored “and 9-10” after the link."));
  EXPECT_THAT(parseLink(concat("[a](", kSite, kLink, ") and so on")).notices, ::testing::IsEmpty());
}

TEST(LinkInText, IsAnErrorAndNeverAnotherScenario) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"https://short.example/3xYz", "Found no link"},
      {"https://protect.example/s/AbC?domain=uni.example", "Found no link"},
      {"https://safe.example/?url=aHR0cHM&data=05", "Found no link"},
      {"Dear students, please read chapter 3", "Found no link"},
      {"https://scan.example/index.html#v*3D1*26graph*3Dring*3A8", "rewritten on its way"},
      {"https://urldefense.example/v3/__https://a.example/*graph=ring:8__;!!Ab$", "is missing"},
      {concat(kSite, kLink, ' ', kSite, "graph=ring:9"), "several links"},
      {concat('`', kSite, "algo=bfs` is wrong"), "algo=bfs: "},
      {"#faults=3-4|9-10", "faults=3-4|9-10: "},
      {"#faults={3-4}", "faults={3-4}: "},
      {"#algo=probe(2)", "algo=probe(2"},
      {"#graph=g6:C~~", "this has 2"},
      {"faults=3-4 and 9-10", "faults="},
      {"#graph=ring:8 faults=3-4", "graph=ring:8faults"},
  };
  for (const auto& [text, cause] : cases) {
    EXPECT_THROW(parseLink(text), InputError) << text;
    EXPECT_THAT(foundIn(text), ::testing::HasSubstr(cause));
  }
}

TEST(LinkInText, MayBeThePagesOwnAddress) {
  for (const char* text : {" \n", "#", "?fbclid=1", "?ref=https://news.example/item", "#top",
                           "index.html", "https://uni.example/fw/?utm_source=mail"})
    EXPECT_FALSE(parseLink(text).hasScenario) << text;
}

TEST(LinkInText, IsToldFromAGraph) {
  for (const char* text : {"faults=3-4", "#lesson=probe:2", "graph=star:5", "Try graph=petersen.",
                           "https://short.example/3xYz"})
    EXPECT_TRUE(isMeantAsLink(text)) << text;
  for (const char* text :
       {"", "1 2\n2 3", "#start=1\n1 2", "1 2 # start=1\n2 3", "graph = {1: [2]}",
        "draw(graph=G)\n", "V=[1,2]\nE=[(1,2)]", "http://a.example,http://b.example",
        "graph G { start=1; a -- b }", "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\"/>",
        "https://a.example/?v=1 https://b.example/?v=2"})
    EXPECT_FALSE(isMeantAsLink(text)) << text;
}

}  // namespace
}  // namespace faultwalk::testing
