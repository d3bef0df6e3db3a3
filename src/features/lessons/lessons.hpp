#pragma once

#include <set>

#include "features/lessons/lesson.hpp"
#include "workspace/stored.hpp"

namespace faultwalk {

/// The next page among these lessons (`by` is 1) or the one before (−1); nothing past either end.
std::optional<LessonPlace> placeBeside(const LessonPlace& place, int by,
                                       const std::vector<Lesson>& lessons = allLessons());

/// Where the student is in the lessons, and what they have solved.
class Lessons : public FeatureOf<Lessons>, DocumentOwner {
 public:
  /// The `tick` of each lesson that is solved.
  Ticks ticks;

  Lessons();
  static void addViews(ui::Views& views);
  void follow(Workspace& workspace, bool changed) override;

  /// A link with a lesson and no `graph` takes the keys that it lacks from that page of the lesson.
  /// Throws InputError for an unknown lesson or page.
  std::optional<LinkReading> read(std::string_view link) const;

  /// Without lessons, unless a teacher's file is open.
  const Course& course() const { return course_; }
  /// No lesson of the last course may be open.
  void setCourse(Course course) { course_ = std::move(course); }
  /// The course or the tour, whichever has this lesson.
  const std::vector<Lesson>& lessonsWith(const std::string& id) const;
  /// Throws an InputError that names what would be right if there is no such lesson or page.
  const Lesson& lessonAt(const LessonPlace& place) const;
  /// A page as it opens.
  WholeLink openingOf(const LessonPlace& place) const;

  /// Null unless a lesson is open.
  const Lesson* lesson() const { return lesson_; }
  /// Null unless the open page sets one.
  const Task* task() const;
  /// Whether the student may change this in the picture now.
  bool allows(Setting setting) const { return task() == nullptr || task()->setting == setting; }

  /// Whether the scenario is no longer the one that the page opens with.
  bool changed() const { return changed_; }
  /// Of the task.
  const TaskVerdict& verdict() const { return verdict_; }
  bool hasHint() const { return task() != nullptr && !lesson_->hint.empty(); }
  bool hasAnswer() const { return task() != nullptr && lesson_->answer; }
  bool hinted() const { return hasHint() && hinted_.contains(lesson_->id); }
  /// Whether the scenario is the lesson's own answer, found or revealed.
  bool atAnswer() const { return atAnswer_; }
  /// Whether the student has passed the task by an answer of their own, or has reached the last
  /// page of a lesson without a task.
  bool solved(const Lesson& lesson) const { return ticks.has(lesson.tick); }

  /// Does nothing without a hint.
  void showHint();

 private:
  std::string documentOf(const WholeLink& link) const override;
  /// In a task about an overhead, the faults are the adversary's reply.
  void admit(WholeLink& link, const Workspace& workspace) const override;
  /// Notes the open page, and judges its task.
  void takeIn(Workspace& workspace);

  Course course_;
  std::optional<LessonPlace> place_;
  const Lesson* lesson_ = nullptr;
  bool changed_ = false;
  bool atAnswer_ = false;
  TaskVerdict verdict_;
  std::set<std::string> hinted_;
};

namespace command {

/// Without a place, the contents. A task opens as it was left, and the open page is reset.
struct OpenLesson {
  std::optional<LessonPlace> place;
  void operator()(Workspace& workspace) const;
};
/// Opens a teacher's file in place of any other, on its contents. Without one, closes that.
struct OpenCourse {
  std::optional<std::string> bytes;
  void operator()(Workspace& workspace) const;
};
struct ShowHint {
  void operator()(Workspace& workspace) const { workspace.feature<Lessons>().showHint(); }
};
struct RevealAnswer {
  void operator()(Workspace& workspace) const;
};

}  // namespace command
}  // namespace faultwalk
