#include <gmock/gmock.h>

#include "draw/charts/charts.hpp"
#include "results/narration.hpp"
#include "support/playground.hpp"

namespace faultwalk::testing {
namespace {

using ::testing::ElementsAre;

TEST(Standings, TheWorkerCompletesTheStandings) {
  Playground workspace("graph=grid:2x4&view=worst");
  finishSearches(workspace);
  std::vector<std::string> rows;
  for (const Standing& row : workspace.feature<Standings>().rows())
    rows.push_back(row.title + ' ' + describeBounds(row.overhead.ratio));
  EXPECT_THAT(rows, ElementsAre("DFS 13/8 = 1.625", "Best DFS 13/8 = 1.625", "Nearest 13/8 = 1.625",
                                "Cautious 13/8 = 1.625", "Perfect 14/9 ≈ 1.556"));
}

TEST(Charts, TheGapStandsBesideTheTableOnlyWhereItHolds) {
  for (const auto& [link, chart] : {std::pair("graph=ring:8", Chart::Heat),
                                    {"graph=ring:8&chart=gap", Chart::Gap},
                                    {"graph=hypercube:3", Chart::Gap},
                                    {"graph=hypercube:3&budget=1", Chart::None},
                                    {"graph=petersen", Chart::None},
                                    {"graph=line:9&chart=gap", Chart::None},
                                    {"graph=line:9&chart=overhead", Chart::Overhead},
                                    {"graph=line:9&chart=gap&embed=1", Chart::Gap}})
    EXPECT_EQ(chartOnScreen(parseLink(std::string("view=worst&") + link).link), chart) << link;
}

TEST(Charts, MarkTheSizeOnlyOfAMapThatTheyAreAbout) {
  const auto wordsOf = [](Chart kind, const char* link) {
    const Scenario scenario = parseLink(link).link.scenario;
    Scene scene;
    addChart(scene, ChartData(kind, scenario), {scenario}, {0, 0, 400, 300}, 12, kLightPalette);
    std::vector<std::string> words;
    for (const Mark& mark : scene)
      if (const auto* text = std::get_if<Text>(&mark)) words.push_back(text->text);
    return words;
  };
  using ::testing::Contains;
  EXPECT_THAT(wordsOf(Chart::Gap, "graph=complete:9"), Contains("n = 9"));
  EXPECT_THAT(wordsOf(Chart::Gap, "graph=line:9"), Contains("for Hamiltonian maps only"));
  for (const Chart kind : {Chart::Gap, Chart::Overhead, Chart::OneFault})
    EXPECT_THAT(wordsOf(kind, "graph=line:9"), ::testing::Not(Contains("n = 9")));
}

}  // namespace
}  // namespace faultwalk::testing
