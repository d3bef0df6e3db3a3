#pragma once

// The lessons, as read from content/ or a teacher's file. docs/lessons.md describes the format.

#include "features/lessons/notation.hpp"
#include "features/lessons/task.hpp"
#include "formats/link_reading.hpp"

namespace faultwalk {

/// A number in a lesson's text, written `{7/4|overhead|algo=dfs}`, which the tests compute afresh.
struct Figure {
  std::string shown;
  std::string measure;
  /// Keys of a link, if the number is about another scenario than the one beside the text.
  std::string keys;
};

/// A few sentences, and the scenario that they are about.
struct Passage {
  RichText text = {};
  std::vector<Figure> figures = {};
  std::string link = {};
};

struct Lesson {
  std::string id;
  std::string title;
  std::string summary;
  /// The last page sets the task, if there is one.
  std::vector<Passage> pages = {};
  std::optional<Task> task = {};
  /// Empty if there is none.
  RichText hint = {};
  /// Its link has only the keys that differ from the task's.
  std::optional<Passage> answer = {};
  /// What its tick is kept under. Two teachers may use one id, so a file's lesson adds its task,
  /// or else its last scenario.
  std::string tick = id;

  int pageCount() const { return static_cast<int>(pages.size()); }
  /// Null unless that page sets the task.
  const Task* taskOn(int page) const { return task && page == pageCount() ? &*task : nullptr; }
};

/// The built-in lessons, in the order of the tour.
const std::vector<Lesson>& allLessons();

/// The lessons of a teacher's file.
struct Course {
  std::string title;
  std::vector<Lesson> lessons;
  /// The file in UTF-8, for a saved page to carry.
  std::string text;
};

/// web/src/page/lessons.ts has the same limit.
inline constexpr size_t kMostLessonFileBytes = size_t{256} * 1024;

/// Tells a lesson file, even a broken one, from a graph file.
bool isLessonFile(std::string_view bytes);
/// Throws an InputError that names the line and the field of the first mistake.
Course readCourse(std::string_view bytes);

/// The page of the task, with its answer in place. The lesson must have one.
WholeLink answerOf(const Lesson& lesson);

}  // namespace faultwalk
