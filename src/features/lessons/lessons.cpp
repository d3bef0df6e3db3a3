#include "features/lessons/lessons.hpp"

#include "model/text.hpp"
#include "workspace/commands.hpp"

namespace faultwalk {
namespace {

std::string linkTo(const LessonPlace& place) {
  return concat("lesson=", place.id, ':', place.page);
}

const Lesson* lessonNamed(const std::string& id, const std::vector<Lesson>& lessons) {
  for (const Lesson& lesson : lessons)
    if (lesson.id == id) return &lesson;
  return nullptr;
}

/// Keeps the user's theme and speed.
void turnTo(Workspace& workspace, Link page) {
  page.shown.theme = workspace.shown().theme;
  page.shown.speedPercent = workspace.shown().speedPercent;
  workspace.show({std::move(page)});
  workspace.cue();
}

}  // namespace

std::optional<ParsedLink> Lessons::read(std::string_view link) const {
  std::optional<LessonPlace> place;
  bool hasMap = false;
  for (const LinkField& field : readLinkFields(link)) {
    hasMap = hasMap || field.key == "graph";
    // Read alone, since the other keys may make sense only on the lesson's map.
    if (field.key == "lesson") place = parseLink("", {field}).link.shown.lesson;
  }
  if (!place) return std::nullopt;
  const Lesson& lesson = lessonAt(*place);

  ParsedLink parsed = readLinkOver(link, hasMap ? "" : lesson.pages[place->page - 1].link)
                          .without(LinkNotice::Kind::ShortRecord)
                          .parsed();
  Scenario& scenario = parsed.link.scenario;
  if (!hasMap && place->page == lesson.pageCount()) scenario = lesson.task.withReply(scenario);
  return parsed;
}

void Lessons::setCourse(Course course) {
  course_ = std::move(course);
  ++edition_;
}

const std::vector<Lesson>& Lessons::lessonsWith(const std::string& id) const {
  return lessonNamed(id, course_.lessons) != nullptr ? course_.lessons : allLessons();
}

const Lesson& Lessons::lessonAt(const LessonPlace& place) const {
  const std::string given = concat("lesson=", excerpt(place.id), ':', place.page, ": ");
  if (const Lesson* lesson = lessonNamed(place.id, lessonsWith(place.id))) {
    if (place.page >= 1 && place.page <= lesson->pageCount()) return *lesson;
    throw InputError(concat(given, "this lesson has pages 1 to ", lesson->pageCount(), '.'));
  }
  std::vector<std::string> ids;
  for (const std::vector<Lesson>* lessons : {&course_.lessons, &allLessons()})
    for (const Lesson& lesson : *lessons) ids.push_back(lesson.id);
  throw InputError(concat(given, "there is no such lesson; use ", listed(ids, "or"),
                          ". A teacher’s own lesson needs its file."));
}

Link Lessons::openingOf(const LessonPlace& place) const { return read(linkTo(place)).value().link; }

std::optional<LessonPlace> placeBeside(const LessonPlace& place, int by,
                                       const std::vector<Lesson>& lessons) {
  const Lesson& lesson = *lessonNamed(place.id, lessons);
  const int page = place.page + by;
  if (page >= 1 && page <= lesson.pageCount()) return LessonPlace{place.id, page};
  if (&lesson == (by > 0 ? &lessons.back() : &lessons.front())) return std::nullopt;
  const Lesson& other = *(&lesson + by);
  return LessonPlace{other.id, by > 0 ? 1 : other.pageCount()};
}

const Task* Lessons::task() const {
  return place_ && place_->page == lesson_->pageCount() ? &lesson_->task : nullptr;
}

void Lessons::amend(Change& change, const Workspace& workspace) const {
  const Presentation& now = workspace.shown();
  using Cause = Change::Cause;
  Presentation& shown = change.next.shown;
  if (change.cause == Cause::Edit && task() != nullptr) {
    change.next.scenario = task()->withReply(change.next.scenario);
  } else if (change.cause == Cause::Undo && now.lesson && change.restored->shown.lesson) {
    // Its file may have been closed or changed since.
    const LessonPlace& earlier = *change.restored->shown.lesson;
    const Lesson* lesson = lessonNamed(earlier.id, lessonsWith(earlier.id));
    if (lesson != nullptr && earlier.page <= lesson->pageCount()) shown.lesson = earlier;
  } else if (change.cause == Cause::Import || change.cause == Cause::BackToOwnMap) {
    shown.lesson.reset();
    if (shown.view == View::Lessons) shown.view = View::Explore;
  } else if (change.cause == Cause::Tab && shown.view != View::Lessons) {
    shown.lesson.reset();
    change.mentionsOwnMap = change.mentionsOwnMap || now.view == View::Lessons;
  }
  change.borrowsMap = change.borrowsMap || shown.lesson;
  change.quiet = change.quiet || shown.view == View::Lessons;
}

void Lessons::follow(Workspace& workspace, bool changed) {
  if (!changed) return;
  const std::optional<LessonPlace>& place = workspace.shown().lesson;
  const Trial& trial = workspace.trial();
  place_ = place;
  if (place) bookmark_ = place;
  lesson_ = place ? &lessonAt(*place) : nullptr;
  changed_ = place && trial.scenario != openingOf(*place).scenario;
  atAnswer_ = task() != nullptr && trial.scenario == answerOf(*lesson_).scenario;
  verdict_ = task() != nullptr ? task()->judge(trial) : TaskVerdict{};
  if (verdict_.solved && !(atAnswer_ && revealed_.contains(lesson_->id)))
    ticks.insert(lesson_->tick);
}

void Lessons::showHint() {
  if (task() != nullptr) hinted_.insert(lesson_->id);
}

void Lessons::setRevealed(bool revealed) {
  if (task() == nullptr) return;
  revealed_.erase(lesson_->id);
  if (revealed) revealed_.insert(lesson_->id);
}

void command::OpenLesson::operator()(Workspace& workspace) const {
  Link contents{workspace.scenario()};
  contents.shown.step = workspace.link().shown.step;
  contents.shown.view = View::Lessons;
  auto& lessons = workspace.feature<Lessons>();
  lessons.dropBookmark();
  if (place == workspace.shown().lesson) lessons.setRevealed(false);
  turnTo(workspace, place ? lessons.openingOf(*place) : contents);
}

void command::ResumeLessons::operator()(Workspace& workspace) const {
  const std::optional<LessonPlace> bookmark = workspace.feature<Lessons>().bookmark();
  if (bookmark && workspace.shown().view != View::Lessons) return OpenLesson{bookmark}(workspace);
  OpenTab{View::Lessons}(workspace);
}

void command::OpenCourse::operator()(Workspace& workspace) const {
  Course course = bytes ? readCourse(*bytes) : Course{};
  OpenLesson{}(workspace);
  workspace.feature<Lessons>().setCourse(std::move(course));
  if (bytes)
    workspace.say({"The lesson file is open. Share can save it with the page, as one file."});
}

void command::RevealAnswer::operator()(Workspace& workspace) const {
  auto& lessons = workspace.feature<Lessons>();
  lessons.setRevealed(true);
  if (lessons.task() != nullptr) turnTo(workspace, answerOf(*lessons.lesson()));
}

}  // namespace faultwalk
