// A lesson file as a person types it.

#include <gmock/gmock.h>

#include "features/lessons/lesson.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace faultwalk::testing {
namespace {

constexpr std::string_view kSheet = R"({"version": 1, "title": "Sheet 2", "lessons": [
  {"id": "cut", "title": "One cut", "summary": "A gap.",
   "pages": [{"text": "Watch.", "link": "graph=ring:6"}],
   "task": {"text": "Break one edge.", "link": "graph=ring:6", "change": "faults",
            "goals": ["faults = 1"], "hint": "Click it.",
            "answer": {"text": "Any will do.", "link": "faults=2-3"}}}]})";

Lesson lessonWith(std::string_view right, std::string_view typed) {
  const std::string file = replaceAll(kSheet, right, typed);
  EXPECT_TRUE(isLessonFile(file)) << file;
  return readCourse(file).lessons.at(0);
}

TEST(LessonFile, KeepsTheBackslashesOfTexAndReadsThoseOfJson) {
  const auto shown = [](std::string_view typed) {
    return spoken(lessonWith("Watch.", typed).pages[0].text);
  };
  for (const char* tex : {R"(It pays \frac{3}{2} \times the optimum.)", R"(\beta \neq \rho, \nu)",
                          R"(\(\alpha \le \underline{x}\), \{1\}, C:\Users\ and 5\%)"})
    EXPECT_EQ(shown(tex), tex);
  EXPECT_EQ(shown(R"(\\frac \"a\" \u00e9\/ one\nnot two\r\n\tThree\tfour)"),
            "\\frac \"a\" é/ one\nnot two\r\n\tThree\tfour");
}

TEST(LessonFile, OfVersionOneHasNoNotation) {
  const std::string signs = R"( *a* **b** K_n w_{1} x^2 x_{ \frac{1}{2} \frac \* \_ \{ }{ )";
  for (const char* field : {"Watch.", "Break one edge.", "Click it.", "Any will do."}) {
    const Lesson lesson = lessonWith(field, signs + R"(\n\n b \{5|cost})");
    const RichText texts[] = {lesson.pages[0].text, lesson.pages[1].text, lesson.hint,
                              lesson.answer.value().text};
    const bool isHint = std::string_view(field) == "Click it.";
    std::vector<std::string> read;
    for (const RichText& text : texts) {
      read.push_back(spoken(text));
      for (const Span& span : text) EXPECT_FALSE(span.emphasised || span.isBreak());
    }
    EXPECT_THAT(read, ::testing::Contains(signs + (isHint ? "\n\n b \\{5|cost}" : "\n\n b \\5")));
    EXPECT_EQ(lesson.tick, "cut v=1&graph=ring:6&start=1&algo=ring faults = 1");
  }
}

Lesson secondVersionWith(std::string_view right, std::string_view typed) {
  return readCourse(replaceAll(replaceAll(kSheet, ": 1,", ": 2,"), right, typed)).lessons.at(0);
}

TEST(LessonFile, OfVersionTwoHasTheNotationInEachTextButNotInTitles) {
  const char* typed = R"(["*On* K_{6|nodes}, \{6|nodes}", "\frac{{5|cost}}{2}"])";
  const std::string said = "On K sub 6, {6|nodes}\u20295 over 2";
  const Passage page = secondVersionWith("\"Watch.\"", typed).pages[0];
  EXPECT_EQ(spoken(page.text), said);
  EXPECT_EQ(page.figures.size(), 2U);
  EXPECT_EQ(spoken(secondVersionWith("\"Break one edge.\"", typed).pages[1].text), said);
  EXPECT_EQ(spoken(secondVersionWith("\"Click it.\"", typed).hint), said);
  EXPECT_EQ(spoken(secondVersionWith("\"Any will do.\"", typed).answer.value().text), said);
  const Lesson titled = secondVersionWith("One cut", "*K_n*");
  EXPECT_EQ(titled.title, "*K_n*");
  EXPECT_EQ(titled.tick, lessonWith("One cut", "Version 1").tick);
}

TEST(LessonFile, NamesASlipInTheNotationWithItsLineAndField) {
  const std::array<const char*, 3> slips[] = {
      {"\"Watch.\"", "[\"One.\",\n\"w_{1\"]", "line 4, at lessons[0].pages[0].text[1]: a brace in"},
      {"\"Watch.\"", "[]", "line 3, at lessons[0].pages[0].text: expected a list"},
      {"Click it.", "\\frac12", "line 5, at lessons[0].task.hint: “\\frac12” needs two parts"},
      {"Any will do.", "x^{}", "line 6, at lessons[0].task.answer.text: “^{}” has nothing"}};
  for (const auto& slip : slips)
    EXPECT_THAT([&] { secondVersionWith(slip[0], slip[1]); },
                ::testing::ThrowsMessage<InputError>(::testing::HasSubstr(slip[2])));
}

TEST(LessonFile, TakesWhatIsPlainWhateverItsSpacesAndQuotes) {
  for (const char* goal : {"faults=1", "faults >=1", " faults<= 1 "})
    EXPECT_EQ(lessonWith("faults = 1", goal).task.value().goals.at(0).value, Fraction(1)) << goal;
  EXPECT_EQ(lessonWith("\"", "'").title, "One cut");
  EXPECT_EQ(lessonWith("\"title\": \"One cut\",", "title: 'It\\'s', // “new”\n").title, "It's");
  EXPECT_EQ(lessonWith("One cut", "A “cut”").title, "A “cut”");
}

TEST(LessonFile, NamesASlipOfTheHandAndItsLine) {
  const std::array<const char*, 4> slips[] = {
      {"\"", "”", "Line 1", "curly quotation marks"},
      {"\"", "\x94", "Line 1", "curly quotation marks"},
      {"\"hint\"", "“hint”", "Line 5", "curly quotation marks"},
      {"\"hint\"", "\"hint”", "Line 5", "curly quotation mark cannot end"},
      {"Click it.\"", "Click it.”", "Line 5", "curly quotation mark cannot end"},
      {"Watch.", "Watch\n the agent.", "Line 3", "line break"},
      {"A gap.\"", "A gap.", "Line 2", "closing quotation mark"},
      {"Watch.", "The \"agent\" goes.", "Line 3", "\\\" for one inside it"},
      {"Watch.", "Watch\tit.", "Line 3", "a tab"},
      {"gap.\",", "gap.\"", "Line 3", "a comma is missing before \"pages\""},
      {"gap.\",", "gap.\",,", "Line 2", "a comma too many"},
      {"gap.\",", "gap.\";", "Line 2", "a semicolon"},
      {"\"hint\":", "\"hint\"", "Line 5", "a colon is missing"},
      {"\"hint\":", "\"hint\" =", "Line 5", "= where a colon belongs"},
      {"\"faults\"", "faults", "Line 4", "faults needs quotation marks"},
      {"\"task\"", "/* new */ \"task\"", "Line 4", "a comment must begin with //"},
      {"1\"]", "1\"", "Line 5", "a bracket is missing"},
      {"}}}]}", "}}]}", "Line 6", "] cannot close the bracket of line 2"},
      {"}}}]}", "}}}]", "Line 6", "the { of line 1 is never closed"},
      {"}}}]}", "}}}]}}", "Line 6", "a } too many"},
      {": 1,", ": \"1\",", "line 1", "with no quotation marks."},
      {"faults = 1", "faults ≥ 1", "line 5", "not “≥”."},
      {"faults=2-3", "start=2", "line 6", "lets only “faults” change."},
      {"faults=2-3", "faults=2-9", "line 6", "faults=2-9"}};
  for (const auto& [right, typed, line, cause] : slips) {
    try {
      lessonWith(right, typed);
      ADD_FAILURE() << typed;
    } catch (const InputError& error) {
      using ::testing::HasSubstr;
      EXPECT_THAT(error.what(), AllOf(HasSubstr(line), HasSubstr(cause), ::testing::EndsWith("."),
                                      Not(::testing::EndsWith(".."))));
    }
  }
}

}  // namespace
}  // namespace faultwalk::testing
