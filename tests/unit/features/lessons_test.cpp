#include "features/lessons/lesson.hpp"

#include <gmock/gmock.h>

#include "analysis/formulas.hpp"
#include "analysis/solve.hpp"
#include "model/text.hpp"
#include "support/playground.hpp"

namespace faultwalk::testing {
namespace {

using ::testing::HasSubstr;

Fraction perfectOverhead(const Scenario& scenario) {
  const Bounds<Fraction> ratio = solve(scenario).ratio;
  EXPECT_TRUE(ratio.proven());
  return ratio.lower;
}

Fraction computed(const std::string& measure, const Trial& trial) {
  const int n = trial.map().nodeCount();
  if (measure == "perfect") return perfectOverhead(trial.scenario);
  if (measure == "bound") return stated::dfsBound(n);
  if (measure == "gap") return computed("overhead", trial) / perfectOverhead(trial.scenario);
  const Bounds<Fraction> found = measured(readMeasure(measure), trial);
  EXPECT_TRUE(found.proven());
  return found.lower;
}

void expectFiguresHold(const Lesson& lesson, const Passage& passage, const std::string& link) {
  for (const Figure& figure : passage.figures) {
    SCOPED_TRACE(
        concat(lesson.id, ": ", figure.shown, '|', figure.measure, " in ", spoken(passage.text)));
    if (figure.measure == "paper") continue;
    if (figure.measure == "goal") {
      EXPECT_THAT(lesson.task.value().goals,
                  ::testing::Contains(::testing::Field(&Goal::shown, figure.shown)));
      continue;
    }
    const Fraction value =
        computed(figure.measure, Trial(parseLinkOver(figure.keys, link).link.scenario, {}));
    const size_t point = figure.shown.find('.');
    if (point == std::string::npos) {
      EXPECT_EQ(value.toString(), figure.shown);
    } else {
      EXPECT_EQ(decimal(value.toDouble(), static_cast<int>(figure.shown.size() - point - 1)),
                figure.shown);
    }
  }
}

TEST(Lessons, StateOnlyFiguresThatTheEngineComputes) {
  ASSERT_GE(allLessons().size(), 10U);
  for (const Lesson& lesson : allLessons()) {
    for (const Passage& page : lesson.pages) expectFiguresHold(lesson, page, page.link);
    Scenario answer = answerOf(lesson).scenario;
    if (lesson.task.value().setting == Setting::Size) answer.faults = Faults(*answer.map);
    expectFiguresHold(lesson, lesson.answer.value(), writeLink(answer));
  }
}

TEST(Lessons, EachAnswerPassesItsTaskAndNoOpeningDoes) {
  for (const Lesson& lesson : allLessons()) {
    SCOPED_TRACE(lesson.id);
    Playground workspace(concat("lesson=", lesson.id, ':', lesson.pageCount()));
    EXPECT_FALSE(workspace.lessons().verdict().solved);
    EXPECT_THAT(workspace.lessons().verdict().words, HasSubstr("you need"));
    workspace.apply(command::RevealAnswer{});
    EXPECT_TRUE(workspace.lessons().verdict().solved) << workspace.lessons().verdict().words;
    EXPECT_FALSE(workspace.lessons().solved(lesson));
  }
}

TEST(Lessons, ATickGoesToTheStudentsOwnAnswerAlone) {
  Playground workspace("lesson=overhead:4");
  const Lesson& lesson = *workspace.lessons().lesson();
  const Command reset = command::OpenLesson{workspace.shown().lesson};
  for (const Command& command : {Command(command::RevealAnswer{}), reset, Command(command::Undo{})})
    workspace.apply(command);
  EXPECT_TRUE(workspace.lessons().verdict().solved);
  EXPECT_FALSE(Playground(workspace.address()).lessons().solved(lesson));
  EXPECT_FALSE(reloaded(workspace).lessons().solved(lesson));
  // Neither a switch nor a look at another page makes the answer one's own.
  workspace.apply(commandFor(Action::ShowPorts, workspace));
  workspace.apply(command::OpenLesson{LessonPlace{lesson.id, 3}});
  workspace.apply(reset);
  EXPECT_TRUE(workspace.lessons().verdict().solved);
  EXPECT_FALSE(workspace.lessons().solved(lesson));

  workspace.apply(reset);
  workspace.apply(command::SetFaults{answerOf(lesson).scenario.faults});
  EXPECT_TRUE(workspace.lessons().solved(lesson));
}

TEST(Lessons, ResettingTheTicksCanBeUndone) {
  Playground workspace("view=lessons");
  Ticks& ticks = workspace.feature<Lessons>().ticks;
  ticks.read("dfs\nmodel");
  workspace.apply([&](Workspace& it) { ticks.reset(it); });
  EXPECT_TRUE(ticks.empty());
  workspace.apply(Command(workspace.message().value().offer.value().command));
  EXPECT_EQ(ticks.text(), "dfs\nmodel");
  workspace.apply(command::Redo{});
  EXPECT_TRUE(ticks.empty());
}

TEST(Lessons, NextVisitsEveryPageAndEachHasALink) {
  Playground workspace("view=lessons");
  int visited = 0;
  for (std::optional<LessonPlace> place = LessonPlace{allLessons()[0].id, 1}; place;
       place = placeBeside(*place, 1)) {
    workspace.apply(command::OpenLesson{place});
    EXPECT_FALSE(workspace.message()) << place->id;
    EXPECT_FALSE(workspace.lessons().changed());
    EXPECT_EQ(Playground(writeLink(workspace.link())).link(), workspace.link());
    ++visited;
  }
  for (const Lesson& lesson : allLessons()) visited -= lesson.pageCount();
  EXPECT_EQ(visited, 0);
}

TEST(Lessons, ATaskAboutOverheadIsAnsweredByTheAdversary) {
  Playground workspace("lesson=depth:5");
  workspace.apply(command::SetKey{"graph", "ring:19"});
  EXPECT_EQ(workspace.trial().run.ratio().lower, Fraction(9, 5));
  EXPECT_TRUE(workspace.lessons().solved(*workspace.lessons().lesson()));
}

TEST(Lessons, ATaskIsNotSolvedByChangingSomethingElse) {
  const Playground workspace("lesson=overhead:4&graph=ring:12&algo=dfs&faults=11-12");
  EXPECT_GT(workspace.trial().run.ratio().lower, Fraction(8, 5));
  EXPECT_FALSE(workspace.lessons().verdict().solved);
  EXPECT_THAT(workspace.lessons().verdict().words, HasSubstr("Only the faults may change"));
}

TEST(Lessons, AnUnknownLessonOrPageIsNamed) {
  EXPECT_THAT(Playground("lesson=cooking").message()->text,
              HasSubstr("no such lesson; use model,"));
  EXPECT_THAT(Playground("lesson=model:9").message()->text, HasSubstr("pages 1 to 4"));
}

constexpr std::string_view kCourse = R"({"version": 1, "title": "Week 3", "lessons": [
  {"id": "detour", "title": "Detour", "summary": "Far.",
   "pages": [{"text": "Look.", "link": "graph=ring:8"}],
   "task": {"text": "Hurt it.", "link": "graph=ring:12", "change": "faults",
            "goals": ["ratio > 1.6"], "hint": "Far.",
            "answer": {"text": "So.", "link": "faults=10-11"}}}]})";

TEST(Lessons, AMistakeInATeachersFileIsNamedWithItsPlaceAndChangesNothing) {
  Playground workspace;
  workspace.apply(command::OpenCourse{std::string(kCourse)});
  workspace.apply(command::Load{"lesson=detour:2"});
  const Link before = workspace.link();
  const std::array<std::string, 3> mistakes[] = {
      {": 1,", ": 3,", "line 1, at version: expected the number 1 or 2; this page is too old"},
      {"detour", "model", "line 2, at lessons[0].id: the lesson"},
      {"ring:8", "ring:8&game=agent", "line 3, at lessons[0].pages[0].link: a lesson stays"},
      {"ring:8", "ring:8&budget=1", "line 3, at lessons[0].pages[0].link: budget=1"},
      {"\"faults\"", "\"depth\"", "line 4, at lessons[0].task: a change of depth needs"},
      {"ratio", "overhead", "line 4, at lessons[0].task: an overhead is over all faults"},
      {"1.6", "1,6", "line 5, at lessons[0].task.goals[0]: expected a number"},
      {"hint", "tip", "line 5, at lessons[0].task.tip: there is no such field"},
      {"10-11", "2-3", "line 6, at lessons[0].task.answer.link: this does not pass"},
      {"\"So.\",", "\"So.\"", "Line 6: the JSON is broken"},
      {"Look.", std::string(kMostLessonFileBytes, 'x'), "past the limit of 256 KB"},
      {"\"Look.\"", std::string(100, '['), "Line 3: the file is past the limit of 64 levels"}};
  for (const auto& [right, wrong, words] : mistakes) {
    const std::string file = replaceAll(kCourse, right, wrong);
    EXPECT_TRUE(isLessonFile(file)) << words;
    workspace.apply(command::OpenCourse{file});
    EXPECT_THAT(workspace.message()->text, HasSubstr(words));
    EXPECT_EQ(workspace.link(), before);
    EXPECT_EQ(workspace.lessons().course().text, kCourse);
  }
  EXPECT_FALSE(isLessonFile(R"({"nodes": [{"title": "a", "task": "b"}], "links": []})"));
}

constexpr std::string_view kLecture = R"({"version": 2, "title": "Week 4", "lessons": [
  {"id": "find", "title": "Find", "summary": "No answer.", "pages": [],
   "task": {"text": "Hurt it.", "link": "graph=ring:12", "change": "faults",
            "goals": ["ratio > 1.6"]}},
  {"id": "proof", "title": "Proof", "summary": "No task.",
   "pages": [{"text": "First.", "link": "graph=ring:8"},
             {"text": "Last.", "link": "graph=ring:9"}]}]})";

TEST(Lessons, ATaskWithoutAnswerOrHintIsStillJudgedAndTicked) {
  Playground workspace;
  workspace.apply(command::OpenCourse{std::string(kLecture)});
  workspace.apply(command::Load{"lesson=find"});
  const Lessons& lessons = workspace.lessons();
  workspace.apply(command::RevealAnswer{});
  workspace.apply(command::ShowHint{});
  EXPECT_FALSE(lessons.changed() || lessons.hinted() || lessons.hasAnswer());
  workspace.apply(command::SetKey{"faults", "10-11"});
  EXPECT_EQ(lessons.verdict().words, "The ratio is 1.69.");
  EXPECT_TRUE(lessons.solved(*lessons.lesson()));
}

TEST(Lessons, ALessonWithoutATaskIsTickedOnItsLastPage) {
  Playground workspace;
  workspace.apply(command::OpenCourse{std::string(kLecture)});
  workspace.apply(command::Load{"lesson=proof"});
  const Lessons& lessons = workspace.lessons();
  const Lesson& lesson = *lessons.lesson();
  EXPECT_FALSE(lessons.solved(lesson));
  const LessonPlace last = placeBeside({"proof", 1}, 1, lessons.course().lessons).value();
  workspace.apply(command::OpenLesson{last});
  workspace.apply(command::RevealAnswer{});
  EXPECT_EQ(lessons.task(), nullptr);
  EXPECT_TRUE(lessons.solved(lesson) && lessons.allows(Setting::Start));
  EXPECT_FALSE(placeBeside(last, 1, lessons.course().lessons));

  // Unlike a task, a page opens afresh.
  workspace.apply(command::SetKey{"faults", "2-3"});
  workspace.apply(command::OpenLesson{});
  workspace.apply(command::OpenLesson{last});
  EXPECT_FALSE(lessons.changed());
  workspace.apply(command::OpenCourse{replaceAll(kLecture, "ring:9", "ring:7")});
  EXPECT_FALSE(lessons.solved(lessons.course().lessons.at(1)));
}

TEST(Lessons, AVerdictIsAWholeSentence) {
  const Scenario ring = parseLink("graph=ring:8&algo=dfs&faults=7-8").link.scenario;
  const std::pair<const char*, const char*> verdicts[] = {
      {"cost < 13", "The cost is 13; you need less than 13."},
      {"optimum = 8", "The optimum is 8."},
      {"ratio >= 7/4", "The ratio is 1.63; you need at least 7/4 (1.750)."},
      {"ratio <= 13/8", "The ratio is 13/8."},
      {"faults > 1", "The map has 1 fault; you need more than 1."},
      {"reach <= 4", "The agent reaches 8 nodes; you need at most 4."},
      {"nodes = 9", "The map has 8 nodes; you need exactly 9."}};
  for (const auto& [goal, words] : verdicts)
    EXPECT_EQ((Task{ring, Setting::Faults, {readGoal(goal)}}.judge(Trial(ring, {})).words), words);
  const Trial line(parseLink("graph=line:3").link.scenario, {});
  EXPECT_EQ((Task{ring, Setting::Size, {}}.judge(line).words),
            "Only the number of nodes may change here, from 4 to 32. Press Reset.");
}

TEST(Lessons, ATickBelongsToItsTaskAndAClosedFileIsNotUndoneInto) {
  Playground workspace;
  const auto solvedIn = [&](const std::string& file) {
    workspace.apply(command::OpenCourse{file});
    return workspace.lessons().solved(workspace.lessons().course().lessons.at(0));
  };
  EXPECT_FALSE(solvedIn(std::string(kCourse)));
  workspace.apply(command::Load{"lesson=detour:2"});
  workspace.apply(command::SetKey{"faults", "10-11"});
  workspace.apply(command::Load{"lesson=detour:1"});
  EXPECT_TRUE(solvedIn(replaceAll(kCourse, "Hurt it", "Harm it")));
  EXPECT_FALSE(solvedIn(replaceAll(kCourse, "1.6", "1.65")));
  workspace.apply(command::OpenCourse{});
  workspace.apply(command::Load{"lesson=model:1"});
  while (workspace.history().canUndo()) workspace.apply(command::Undo{});
  EXPECT_EQ(workspace.lessons().lesson(), nullptr);
}

}  // namespace
}  // namespace faultwalk::testing
