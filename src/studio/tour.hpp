#pragma once

#include <optional>
#include <set>
#include <string>

#include "studio/lesson.hpp"

namespace faultwalk {

/// As `parseLink`, but a link with a lesson and no `graph` takes the keys that it lacks from that
/// page of the lesson. Throws InputError for an unknown lesson or page.
ParsedLink parseLinkWithLesson(std::string_view link);

/// A page as it opens.
Link openingOf(const LessonPlace& place);
/// The page of the task, with its answer in place.
Link answerOf(const Lesson& lesson);

/// The next page of the tour (`by` is 1) or the one before (−1); nothing past either end.
std::optional<LessonPlace> placeBeside(const LessonPlace& place, int by);

/// Where the student is in the lessons, and what they have solved on this visit.
class Tour {
 public:
  /// Null unless a lesson is open.
  const Lesson* lesson() const { return lesson_; }
  /// The page that is open, or was when the student left for another tab.
  const std::optional<LessonPlace>& bookmark() const { return bookmark_; }
  void dropBookmark() { bookmark_.reset(); }
  /// Null unless the open page sets one.
  const Task* task() const;
  /// Whether the student may change this in the picture now.
  bool allows(Setting setting) const { return task() == nullptr || task()->setting == setting; }

  /// Whether the scenario is no longer the one that the page opens with.
  bool changed() const { return changed_; }
  /// Of the task.
  const TaskVerdict& verdict() const { return verdict_; }
  bool hinted() const { return task() != nullptr && hinted_.contains(lesson_->id); }
  /// Whether the scenario is the lesson's own answer, found or revealed.
  bool atAnswer() const { return atAnswer_; }
  /// Whether the student has passed the task by anything but the revealed answer.
  bool solved(const Lesson& lesson) const { return solved_.contains(lesson.id); }

  /// Takes in the studio's state after each change.
  void follow(const std::optional<LessonPlace>& place, const Trial& trial);
  /// These two need a task. An answer stays revealed until the task is reset.
  void showHint() { hinted_.insert(lesson_->id); }
  void setRevealed(bool revealed);

 private:
  std::optional<LessonPlace> place_;
  std::optional<LessonPlace> bookmark_;
  const Lesson* lesson_ = nullptr;
  bool changed_ = false;
  bool atAnswer_ = false;
  TaskVerdict verdict_;
  std::set<std::string> hinted_;
  std::set<std::string> revealed_;
  std::set<std::string> solved_;
};

}  // namespace faultwalk
