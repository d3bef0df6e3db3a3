// Where the parts of a slide go.

#include "draw/picture/embed_plan.hpp"

#include <gtest/gtest.h>

#include "formats/link.hpp"

namespace faultwalk::testing {
namespace {

EmbedPlan slideOfRaceOn(const std::string& graph) {
  const Link link = parseLink("graph=" + graph + "&algo=dfs&race=nearest").link;
  return planEmbed({0, 0, 960, 540}, Trial::quick(link.scenario), link.shown, false);
}

TEST(EmbedPlan, ARaceOnALongLowMapIsStacked) {
  const EmbedPlan plan = slideOfRaceOn("kite:2,6");
  EXPECT_EQ(plan.score.x, plan.rivalScore.x);
  EXPECT_LE(plan.score.bottom(), plan.rivalScore.y);
  EXPECT_GT(plan.score.x, plan.stage.right() - plan.aside);
}

TEST(EmbedPlan, ARaceOnARoundMapIsSideBySide) {
  const EmbedPlan plan = slideOfRaceOn("ring:12");
  EXPECT_EQ(plan.score.y, plan.rivalScore.y);
  EXPECT_LE(plan.score.right(), plan.rivalScore.x);
}

}  // namespace
}  // namespace faultwalk::testing
