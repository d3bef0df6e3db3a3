// The notation of a lesson's text: how it is read, spoken and set.

#include <gmock/gmock.h>

#include "features/lessons/typesetting.hpp"
#include "model/input_error.hpp"
#include "model/random.hpp"
#include "model/text.hpp"

namespace faultwalk::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

/// `<…>` is emphasised, and the parts of a formula are in square brackets.
std::string outline(const RichText& text) {
  std::string all;
  for (const Span& span : text) {
    const std::string inner = outline(span.inner);
    const std::string kinds[] = {span.words,
                                 concat("sub[", inner, ']'),
                                 concat("sup[", inner, ']'),
                                 concat('[', inner, "]/[", outline(span.denominator), ']'),
                                 "↵",
                                 "¶"};
    const std::string& part = kinds[static_cast<size_t>(span.kind)];
    all += span.emphasised ? concat('<', part, '>') : part;
  }
  return all;
}

TEST(Notation, ReadsParagraphsEmphasisScriptsAndFractions) {
  const std::pair<const char*, const char*> cases[] = {
      {"\nOne \n two.\r\n \r\n\nThree.\n", "One↵two.¶Three."},
      {"A *probe*, **two words** (*été*), l’*agent*.",
       "A <probe>, <two words> (<été>), l’<agent>."},
      {"*2*3 is six*", "<2*3 is six>"},
      {"*K_n* and K_{*n*}", "<K><sub[n]> and Ksub[<n>]"},
      {"K_32, w_{n-1}-th, u′_ℓ, w_1w_2", "Ksub[32], wsub[n−1]-th, u′sub[ℓ], wsub[1]wsub[2]"},
      {"(n-1)^2 x_i^{2^k}", "(n-1)sup[2] xsub[i]sup[2sup[k]]"},
      {R"(\frac{2n - 4}{n}, \frac {w_1} {\frac{1}{2}})", "[2n − 4]/[n], [wsub[1]]/[[1]/[2]]"},
      {R"(E_{{1, 2}} E_{\}})", "Esub[{1, 2}] Esub[}]"},
      {R"(\*a\* K\_n 2\^n \{1\} \\frac{)", R"(*a* K_n 2^n {1} \frac{)"},
      {"*One\n\ntwo*", "*One¶two*"}};
  for (const auto& [typed, read] : cases) EXPECT_EQ(outline(readNotation(typed)), read);
}

TEST(Notation, LeavesSignsThatBeginNothingAsText) {
  for (const char* typed :
       {"2 * 3 * 4", "2*3*4", "(a)*(b)*(c)", "G* and H*", "(*) and (*)", "*unclosed", "**uneven*",
        "* * *", "****a****", "file_name", "_under_", "a _1 ^2", "x^", "x_", "x^-1", "{1, 2} }{",
        "3/2", "<b>a</b> &amp; {text}", R"($\alpha \neq \fraction$ \)"})
    EXPECT_EQ(outline(readNotation(typed)), typed);
}

TEST(Notation, NamesAFormulaThatIsNotFinished) {
  const std::pair<const char*, const char*> slips[] = {
      {"See w_{n-1 here", "a brace in “_{n-1 here” is never closed"},
      {"w_{a\nb}", "never closed"},
      {R"(\frac{1}{2)", "never closed"},
      {R"(\frac12)", R"(“\frac12” needs two parts in braces, as in \frac{3}{2})"},
      {R"(\frac{1} of it)", "needs two parts"},
      {"x^{ }", "nothing in its braces"},
      {"a_{b_{c_{d_e}}}", "past the limit of 3"}};
  for (const auto& slip : slips)
    EXPECT_THAT([&] { readNotation(slip.first); },
                ::testing::ThrowsMessage<InputError>(HasSubstr(slip.second)));
}

TEST(Notation, IsSpokenInWords) {
  EXPECT_EQ(
      spoken(readNotation("On *K_n*, DFS has \\frac{2n-4}{n-1}.\n\nw_1w_2 (\\frac{3}{2}) 2^k")),
      "On K sub n, DFS has (2n−4) over (n−1).\u2029w sub 1 w sub 2 (3 over 2) 2 to the power k");
  EXPECT_EQ(outline(placedIn("Hint: {text}!", readNotation("{text} *b*"))), "Hint: {text} <b>!");
}

constexpr Font kFont{16};

/// Not the estimate, so that a test can tell which of the two has placed a text.
float exactWidth(std::string_view text, const Font& font) { return 0.97F * textWidth(text, font); }

struct Printed {
  std::vector<Text> texts;
  std::vector<Rect> bars;
  float height = 0;

  explicit Printed(const RichText& text, float width = 300) {
    Rect column{0, 0, width, 0};
    for (const Mark& mark : typeset(text, column, kFont, exactWidth)) {
      if (const auto* words = std::get_if<Text>(&mark)) texts.push_back(*words);
      if (const auto* bar = std::get_if<Box>(&mark)) bars.push_back(bar->rect);
    }
    height = column.y;
  }

  std::vector<std::string> words() const {
    std::vector<std::string> all;
    all.reserve(texts.size());
    for (const Text& text : texts) all.push_back(text.text);
    return all;
  }
};

float rightOf(const Text& text) { return text.at.x + exactWidth(text.text, text.font); }

TEST(Typesetting, BreaksPlainTextAsTheRestOfThePageDoes) {
  const std::string text =
      "On *K_n*, the agent\npays {2n − 4}: a_very_long_word_indeed, déjà vu. 環";
  for (int width = 20; width < 600; width += 7) {
    std::vector<std::string> lines = wrapText(text, kFont, width);
    const Printed set(plainText(text), width);
    EXPECT_EQ(set.height, lines.size() * 23.F);
    std::erase(lines, "");
    EXPECT_EQ(set.words(), lines);
  }
}

TEST(Typesetting, SetsScriptsAtTheirLetterWithoutMovingTheLines) {
  const Printed set(readNotation("So x_i^2 *is*"));
  ASSERT_THAT(set.words(), ElementsAre("So x", "i", "2", " ", "is"));
  const Text& base = set.texts[0];
  for (const Text& script : {set.texts[1], set.texts[2]}) {
    EXPECT_FLOAT_EQ(script.at.x, rightOf(base));
    EXPECT_LT(script.font.size, base.font.size);
  }
  EXPECT_GT(set.texts[1].at.y, base.at.y);
  EXPECT_LT(set.texts[2].at.y, base.at.y);
  EXPECT_FLOAT_EQ(set.texts[3].at.x, rightOf(set.texts[2]));
  EXPECT_TRUE(set.texts[4].font.bold && !base.font.bold);
  EXPECT_EQ(set.height, Printed(plainText("x")).height);
}

TEST(Typesetting, MakesRoomForFractionsAndParagraphs) {
  const Printed set(readNotation("a\n\\frac{2n-4}{n}\nb"));
  ASSERT_THAT(set.words(), ElementsAre("a", "2n−4", "n", "b"));
  for (size_t i = 1; i < set.texts.size(); ++i)
    EXPECT_GT(set.texts[i].at.y - set.texts[i - 1].at.y, kFont.size);
  const Rect bar = set.bars.at(0);
  EXPECT_TRUE(set.texts[1].at.y < bar.y && bar.y < set.texts[2].at.y);
  for (const Text& part : {set.texts[1], set.texts[2]})
    EXPECT_NEAR((part.at.x + rightOf(part)) / 2, bar.centre().x, 0.01);
  EXPECT_GT(Printed(readNotation("a\n\nb")).height, Printed(readNotation("a\nb")).height);
}

TEST(Typesetting, KeepsAnyTextInsideItsColumn) {
  const char* pieces[] = {"*",           "_", "^",  "{", "}",    " ",  "\n",
                          "\\",          "é", "12", "n", "word", "_{", "\\frac{1 + 2 + 3 + 4 + 5}{",
                          "\\frac{a}{b}"};
  Random random(1);
  int accepted = 0;
  for (int round = 0; round < 2000; ++round) {
    std::string typed;
    for (int i = 0; i < 12; ++i) typed += pieces[random.below(std::size(pieces))];
    EXPECT_EQ(spoken(plainText(typed)), typed);
    RichText text;
    try {
      text = readNotation(typed);
    } catch (const InputError& error) {
      EXPECT_THAT(error.what(), HasSubstr("“"));
      continue;
    }
    ++accepted;
    const Printed set(text, 90);
    for (const Text& each : set.texts) {
      EXPECT_LE(rightOf(each), 90) << typed;
      EXPECT_TRUE(each.at.y > 0 && each.at.y < set.height) << typed;
    }
  }
  EXPECT_GT(accepted, 300);
}

}  // namespace
}  // namespace faultwalk::testing
