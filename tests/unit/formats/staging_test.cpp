#include <gmock/gmock.h>

#include "formats/link_reading.hpp"
#include "formats/link_text.hpp"
#include "formats/staging_keys.hpp"
#include "model/math_names.hpp"

namespace faultwalk {
namespace {

using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

std::string extraOf(const std::string& link, const char* key) {
  const LinkReading reading = readLink(link);
  EXPECT_TRUE(reading.notices.empty()) << link;
  EXPECT_EQ(readLink(writeLink(reading.link)).link, reading.link) << link;
  return std::string(reading.link.extra(key));
}

std::string captionOf(const std::string& link) { return stagingOf(readLink(link).link).caption; }

TEST(StagingKeys, HaveOneCanonicalForm) {
  EXPECT_EQ(extraOf("versus=10-9;3-4", "versus"), "3-4,9-10");
  EXPECT_EQ(extraOf("faults=3-4&versus=", "versus"), "none");
  EXPECT_EQ(extraOf("faults=3-4&versus=NONE", "versus"), "none");
  EXPECT_EQ(extraOf("graph=complete:8&versus=bits:____w", "versus"), "bits:____w");
  EXPECT_EQ(extraOf("mark=8-7,5,1-2,5", "mark"), "1-2,5,7-8");
  EXPECT_EQ(extraOf("captions=end:c,10:b,2:a,5:", "captions"), "2:a,5,10:b,end:c");
  EXPECT_EQ(extraOf("sentence=no", "sentence"), "0");
  EXPECT_EQ(writeLink(readLink("sentence=1&mark=&caption=").link), writeLink(readLink("").link));
  EXPECT_TRUE(parseLink("versus=1-2&mark=1&caption=a&sentence=0").notices.empty());
  EXPECT_EQ(extraOf("(https://example.org/#graph=ring:8&mark=1-2,5)", "mark"), "1-2,5");
}

TEST(StagingKeys, RefuseWhatDoesNotFitAndSayWhy) {
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"versus=1-2&race=dfs", "either race or versus"},
           {"versus=1-2&game=agent", "a game has only one world"},
           {"faults=1-2&budget=1&versus=none", "0 faults, which budget=1 does not allow"},
           {"versus=1-3", "no edge 1-3"},
           {"mark=13", "no node 13"},
           {"mark=1-3", "no edge 1-3"},
           {"mark=w", "by number"},
           {"caption=~2", "two hexadecimal digits"},
           {"caption=" + std::string(401, 'a'), "400 characters"},
           {"captions=1:a,1:b", "two captions"},
           {"captions=1:a,b", "a comma in one is ~2C"}}) {
    const std::string link = text;
    EXPECT_THAT([&] { readLink(link); }, ThrowsMessage<InputError>(HasSubstr(cause)));
  }
}

TEST(StagingKeys, StepMayLieInTheLongerWalk) {
  EXPECT_EQ(readLink("versus=10-11&step=20").link.shown.step, 20);
  EXPECT_EQ(readLink("versus=10-11&step=23").link.shown.step, kEndStep);
}

TEST(Captions, KeepEverySign) {
  const std::string words = "«\u00A0L’agent\u202F?\u00A0» 50 % & a_b ~ #1, <b>n+1</b> — \"x\".";
  EXPECT_EQ(captionOf("caption=" + writeLinkText(words)), words);
  EXPECT_EQ(captionOf("caption=a~0A~00b~FF"), "a b?");
}

TEST(Captions, MayBeTypedAsTheyAreSpoken) {
  EXPECT_EQ(captionOf("caption=L'agent voit n+1 nœuds&step=1"), "L'agent voit n+1 nœuds");
  EXPECT_EQ(captionOf("index.html#caption=L%27agent%20part"), "L'agent part");
  EXPECT_EQ(captionOf("caption=Vers w~_1"), "Vers w₁");
  EXPECT_EQ(captionOf("caption=Il+part"), "Il part");
  EXPECT_EQ(captionOf("caption=Il_pa\nrt&step=1"), "Il part");
  EXPECT_EQ(stagingOf(readLink("", {{"caption", "L'agent part, « vite »."}}).link).caption,
            "L'agent part, « vite ».");
}

TEST(Captions, HoldFromTheirStepToTheNext) {
  const Staging staging = stagingOf(readLink("captions=2:a,5,7:b,end:c").link);
  EXPECT_EQ(staging.wordsAt(1, false), std::nullopt);
  EXPECT_EQ(staging.wordsAt(4, false), "a");
  EXPECT_EQ(staging.wordsAt(6, false), std::nullopt);
  EXPECT_EQ(staging.wordsAt(11, false), "b");
  EXPECT_EQ(staging.wordsAt(12, true), "c");
  EXPECT_EQ(stagingOf(readLink("captions=2:a&caption=b").link).wordsAt(1, false), "b");
  EXPECT_EQ(stagingOf(readLink("captions=2:a&sentence=0").link).wordsAt(1, false), "");
}

TEST(MathNames, CanBeTypedInALinkAndInTheEditor) {
  const Link link = parseLink("graph=ring:4&names=w~_1,u~p~p,u~p,w_1").link;
  EXPECT_THAT(link.scenario.map->drawing().names, ::testing::ElementsAre("w₁", "u″", "u′", "w 1"));
  EXPECT_EQ(asMathName("w_12"), "w₁₂");
  EXPECT_EQ(asMathName("w_{n-1}'"), "wₙ₋₁′");
  EXPECT_EQ(asMathName("u’’"), "u″");
  for (const char* plain : {"node_1", "O'Hare", "a_b", "w_", ""})
    EXPECT_EQ(asMathName(plain), plain);
}

}  // namespace
}  // namespace faultwalk
