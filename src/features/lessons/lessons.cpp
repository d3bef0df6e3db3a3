#include "features/lessons/lessons.hpp"

#include "model/sentence.hpp"
#include "workspace/opening.hpp"

namespace faultwalk {
namespace {

constexpr const char* kDocument = "lessons";

std::string linkTo(const LessonPlace& place) {
  return concat("lesson=", place.id, ':', place.page);
}

const Lesson* lessonNamed(const std::string& id, const std::vector<Lesson>& lessons) {
  for (const Lesson& lesson : lessons)
    if (lesson.id == id) return &lesson;
  return nullptr;
}

/// Keeps the user's theme and speed.
void turnTo(Workspace& workspace, WholeLink page) {
  page.shown.theme = workspace.shown().theme;
  page.shown.speedPercent = workspace.shown().speedPercent;
  workspace.give(page);
  workspace.document().cue();
}

Command openCourse(const std::string& bytes) { return command::OpenCourse{bytes}; }

/// For a file that the page had before it was reloaded or saved.
Command restoreCourse(const std::string& bytes) {
  return [bytes](Workspace& it) { it.feature<Lessons>().setCourse(readCourse(bytes)); };
}

void addLessonStatus(const Workspace& workspace, Json& status) {
  status["lessonFile"] = workspace.feature<Lessons>().course().text;
}

}  // namespace

Lessons::Lessons() {
  const Stored storedTicks{
      "faultwalk.v1.lessonTicks", Stored::Until::Forever,
      [](const Workspace& it) { return it.feature<Lessons>().ticks.text(); },
      [](Workspace& it, const std::string& text) { it.feature<Lessons>().ticks.read(text); }};
  bring({.tabs = {{View::Lessons, "lessons", "Lessons"}},
         .owner = this,
         .readLink = [](const Workspace& it,
                        std::string_view link) { return it.feature<Lessons>().read(link); },
         .messages = {{"open-lessons", openCourse}, {"restore-lessons", restoreCourse}},
         .addStatus = addLessonStatus,
         .files = {{isLessonFile, openCourse}},
         .stored = {storedTicks}});
}

std::string Lessons::documentOf(const WholeLink& link) const {
  return link.shown.view == View::Lessons ? kDocument : "";
}

void Lessons::admit(WholeLink& link, const Workspace& /*workspace*/) const {
  const std::optional<LessonPlace>& place = link.shown.lesson;
  if (!place) return;
  if (const Task* set = lessonAt(*place).taskOn(place->page))
    link.scenario = set->withReply(link.scenario);
}

std::optional<LinkReading> Lessons::read(std::string_view link) const {
  std::optional<LessonPlace> place;
  bool hasMap = false;
  for (const LinkField& field : readLinkFields(link)) {
    hasMap = hasMap || field.key == "graph";
    // Read alone, since the other keys may make sense only on the lesson's map.
    if (field.key == "lesson") place = parseLink("", {field}).link.shown.lesson;
  }
  if (!place) return std::nullopt;
  const Lesson& lesson = lessonAt(*place);

  LinkReading parsed = readLinkOver(link, hasMap ? "" : lesson.pages[place->page - 1].link)
                           .without(LinkNotice::Kind::ShortRecord);
  Scenario& scenario = parsed.link.scenario;
  const Task* set = lesson.taskOn(place->page);
  if (!hasMap && set != nullptr) scenario = set->withReply(scenario);
  return parsed;
}

const std::vector<Lesson>& Lessons::lessonsWith(const std::string& id) const {
  return lessonNamed(id, course_.lessons) != nullptr ? course_.lessons : allLessons();
}

const Lesson& Lessons::lessonAt(const LessonPlace& place) const {
  const std::string given = linkTo({excerpt(place.id), place.page});
  if (const Lesson* lesson = lessonNamed(place.id, lessonsWith(place.id))) {
    if (place.page >= 1 && place.page <= lesson->pageCount()) return *lesson;
    throw InputError(fillIn("{given}: this lesson has pages 1 to {last}.",
                            {{"given", given}, {"last", lesson->pageCount()}}));
  }
  std::vector<std::string> ids;
  for (const std::vector<Lesson>* lessons : {&course_.lessons, &allLessons()})
    for (const Lesson& lesson : *lessons) ids.push_back(lesson.id);
  throw InputError(
      fillIn("{given}: there is no such lesson; use {ids}. A teacher’s own lesson needs its file.",
             {{"given", given}, {"ids", listed(ids, "or")}}));
}

WholeLink Lessons::openingOf(const LessonPlace& place) const {
  return read(linkTo(place)).value().link;
}

std::optional<LessonPlace> placeBeside(const LessonPlace& place, int by,
                                       const std::vector<Lesson>& lessons) {
  const Lesson& lesson = *lessonNamed(place.id, lessons);
  const int page = place.page + by;
  if (page >= 1 && page <= lesson.pageCount()) return LessonPlace{place.id, page};
  if (&lesson == (by > 0 ? &lessons.back() : &lessons.front())) return std::nullopt;
  const Lesson& other = *(&lesson + by);
  return LessonPlace{other.id, by > 0 ? 1 : other.pageCount()};
}

const Task* Lessons::task() const { return place_ ? lesson_->taskOn(place_->page) : nullptr; }

void Lessons::follow(Workspace& workspace, bool changed) {
  if (changed) takeIn(workspace);
  // Even without a change, since the stored ticks arrive after the first page has opened.
  const bool isRead = place_ && !lesson_->task && place_->page == lesson_->pageCount();
  if (isRead) ticks.add(lesson_->tick);
}

void Lessons::takeIn(Workspace& workspace) {
  const std::optional<LessonPlace>& place = workspace.shown().lesson;
  const Trial& trial = workspace.trial();
  place_ = place;
  lesson_ = place ? &lessonAt(*place) : nullptr;
  changed_ = place && trial.scenario != openingOf(*place).scenario;
  atAnswer_ = hasAnswer() && trial.scenario == answerOf(*lesson_).scenario;
  verdict_ = task() != nullptr ? task()->judge(trial) : TaskVerdict{};
  if (task() == nullptr) return;
  // An attempt that falls short gives no answer away, so from there on the work is the student's.
  if (!verdict_.solved && trial.decided && trial.run.optimum.cost.proven())
    workspace.document().setGiven(false);
  if (verdict_.solved && !workspace.document().isGiven()) ticks.add(lesson_->tick);
}

void Lessons::showHint() {
  if (hasHint()) hinted_.insert(lesson_->id);
}

void command::OpenLesson::operator()(Workspace& workspace) const {
  const auto& lessons = workspace.feature<Lessons>();
  if (!place) {
    Link contents = openingOn(workspace, workspace.scenario(), View::Lessons);
    contents.shown.step = workspace.link().shown.step;
    return turnTo(workspace, {contents});
  }
  const Document* document = workspace.documentNamed(kDocument);
  const bool isTask = lessons.lessonAt(*place).taskOn(place->page) != nullptr;
  std::optional<WholeLink> left;
  if (document != nullptr && isTask && place != workspace.shown().lesson)
    left = document->latest([this](const Link& link) { return link.shown.lesson == place; });
  turnTo(workspace, left ? *left : lessons.openingOf(*place));
}

void command::OpenCourse::operator()(Workspace& workspace) const {
  Course course = bytes ? readCourse(*bytes) : Course{};
  // Undo must not lead to a page of the last file.
  workspace.forget(kDocument);
  workspace.feature<Lessons>().setCourse(std::move(course));
  OpenTab{View::Lessons}(workspace);
  if (bytes)
    workspace.say({"The lesson file is open. Share can save it with the page, as one file."});
}

void command::RevealAnswer::operator()(Workspace& workspace) const {
  const auto& lessons = workspace.feature<Lessons>();
  if (lessons.hasAnswer()) turnTo(workspace, answerOf(*lessons.lesson()));
}

}  // namespace faultwalk
