#include "studio/tour.hpp"

#include "model/text.hpp"

namespace faultwalk {
namespace {

std::string linkTo(const LessonPlace& place) {
  return concat("lesson=", place.id, ':', place.page);
}

}  // namespace

ParsedLink parseLinkWithLesson(std::string_view link) {
  std::optional<LessonPlace> place;
  bool hasMap = false;
  for (const LinkField& field : readLinkFields(link)) {
    hasMap = hasMap || field.key == "graph";
    // Read alone, since the other keys may make sense only on the lesson's map.
    if (field.key == "lesson") place = parseLink("", {field}).link.shown.lesson;
  }
  if (!place) return parseLink(link);
  const Lesson& lesson = lessonAt(*place);
  if (hasMap) return parseLink(link);

  ParsedLink parsed = parseLinkOver(link, lesson.pages[place->page - 1].link);
  Scenario& scenario = parsed.link.scenario;
  if (place->page == lesson.pageCount()) scenario = lesson.task.withReply(scenario);
  return parsed;
}

Link openingOf(const LessonPlace& place) { return parseLinkWithLesson(linkTo(place)).link; }

Link answerOf(const Lesson& lesson) {
  const std::string keys = concat(linkTo({lesson.id, lesson.pageCount()}), '&', lesson.answer.link);
  Link answer = parseLinkOver(keys, lesson.pages.back().link).link;
  answer.scenario = lesson.task.withReply(answer.scenario);
  return answer;
}

std::optional<LessonPlace> placeBeside(const LessonPlace& place, int by) {
  const Lesson& lesson = lessonAt(place);
  const int page = place.page + by;
  if (page >= 1 && page <= lesson.pageCount()) return LessonPlace{place.id, page};
  if (&lesson == (by > 0 ? &allLessons().back() : &allLessons().front())) return std::nullopt;
  const Lesson& other = *(&lesson + by);
  return LessonPlace{other.id, by > 0 ? 1 : other.pageCount()};
}

const Task* Tour::task() const {
  return place_ && place_->page == lesson_->pageCount() ? &lesson_->task : nullptr;
}

void Tour::follow(const std::optional<LessonPlace>& place, const Trial& trial) {
  place_ = place;
  if (place) bookmark_ = place;
  lesson_ = place ? &lessonAt(*place) : nullptr;
  changed_ = place && trial.scenario != openingOf(*place).scenario;
  atAnswer_ = task() != nullptr && trial.scenario == answerOf(*lesson_).scenario;
  verdict_ = task() != nullptr ? task()->judge(trial) : TaskVerdict{};
  if (verdict_.solved && !(atAnswer_ && revealed_.contains(lesson_->id))) {
    solved_.insert(lesson_->id);
  }
}

void Tour::setRevealed(bool revealed) {
  if (revealed) {
    revealed_.insert(lesson_->id);
  } else {
    revealed_.erase(lesson_->id);
  }
}

}  // namespace faultwalk
