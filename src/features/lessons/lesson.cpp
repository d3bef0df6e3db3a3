#include "features/lessons/lesson.hpp"

#include "features/lessons/proofread.hpp"
#include "formats/import/file_text.hpp"
#include "formats/import/json_text.hpp"
#include "model/sentence.hpp"

namespace faultwalk {
namespace {

/// A value of a file, which can say where it is. docs/lesson-file.schema.json has the same rules.
class Entry {
 public:
  explicit Entry(const files::JsonText& file) : file_(&file), value_(&file.root()) {}

  /// `clause` is like "expected a number".
  [[noreturn]] void fail(const std::string& clause) const {
    failWith(fillIn("{clause}.", {{"clause", clause}}));
  }

  [[noreturn]] void failWith(const std::string& sentence) const {
    std::string place;
    for (const std::string& step : path_)
      place += unsignedIn(step) ? concat('[', step, ']')
                                : concat(place.empty() ? "" : ".", excerpt(step));
    throw InputError(fillIn(
        path_.empty() ? "The lesson file has a mistake in line {line}: {sentence}"
                      : "The lesson file has a mistake in line {line}, at {place}: {sentence}",
        {{"line", file_->lineOf(path_)}, {"place", place}, {"sentence", sentence}}));
  }

  /// Runs `read`, whose complaint, a clause, is then about this value.
  template <class Read>
  auto within(const Read& read) const try {
    return read();
  } catch (const InputError& error) {
    fail(error.what());
  }

  /// The same for what reads or runs a link, and complains in whole sentences.
  template <class Read>
  auto withinLink(const Read& read) const try {
    return read();
  } catch (const InputError& error) {
    failWith(error.what());
  }

  /// It must be an object with no other than these fields, which are separated by spaces.
  void allowOnly(std::string_view fields) const {
    if (!value_->is_object()) fail("expected an object in { }");
    const auto known = split(fields, ' ');
    for (auto each = value_->begin(); each != value_->end(); ++each)
      if (std::find(known.begin(), known.end(), each.key()) == known.end())
        child(each.key(), *each)
            .fail(fillIn("there is no such field; use {fields}", {{"fields", join(known, ", ")}}));
  }

  bool isList() const { return value_->is_array(); }
  bool has(const char* field) const { return value_->contains(field); }
  Entry operator[](const char* field) const {
    if (!has(field)) fail(fillIn("“{field}” is missing", {{"field", field}}));
    return child(field, value_->at(field));
  }

  std::vector<Entry> items(size_t least) const {
    constexpr size_t kMost = 50;
    if (!value_->is_array() || value_->size() < least || value_->size() > kMost)
      fail(fillIn("expected a list in [ ] of {least} to {most}",
                  {{"least", least}, {"most", kMost}}));
    std::vector<Entry> all;
    for (const auto& item : *value_) all.push_back(child(concat(all.size()), item));
    return all;
  }

  std::string text() const {
    if (!value_->is_string() || value_->get_ref<const std::string&>().empty())
      fail("expected some text in quotation marks");
    return *value_;
  }

  double number() const { return value_->is_number() ? value_->get<double>() : 0; }

 private:
  Entry child(const std::string& step, const files::JsonText::Value& value) const {
    Entry inner = *this;
    inner.value_ = &value;
    inner.path_.push_back(step);
    return inner;
  }

  const files::JsonText* file_;
  const files::JsonText::Value* value_;
  files::JsonText::Path path_;
};

/// Version 2 has the notation and lists of paragraphs, and may leave out a task, a hint or an
/// answer.
enum class Version { One, Two };

/// Whether to read a field that version 2 may leave out.
bool expects(const Entry& entry, const char* field, Version version) {
  return version == Version::One || entry.has(field);
}

/// The text with each figure as it is shown. Braces that hold no figure are text like any other.
std::string takeFigures(std::string_view rest, Version version, std::vector<Figure>& figures) {
  constexpr std::string_view kMeasureNames =
      " cost optimum ratio overhead faults reach nodes perfect gap bound goal paper ";
  std::string text;
  while (!rest.empty()) {
    const size_t close = rest[0] == '{' ? rest.find_first_of("{}", 1) : kNowhere;
    auto parts =
        split(rest.substr(1, close == kNowhere || rest[close] == '{' ? 0 : close - 1), '|');
    if (parts.size() > 1 && kMeasureNames.find(concat(' ', parts[1], ' ')) != kNowhere) {
      parts.resize(3);
      figures.push_back({concat(parts[0]), concat(parts[1]), concat(parts[2])});
      text += parts[0];
      rest.remove_prefix(close + 1);
    } else {
      const bool escapes = version == Version::Two && rest[0] == '\\';
      const std::string_view kept = rest.substr(0, escapes ? 2 : 1);
      text += kept;
      rest.remove_prefix(kept.size());
    }
  }
  return text;
}

RichText readText(const Entry& entry, Version version, std::vector<Figure>& figures) {
  if (version == Version::One) return plainText(takeFigures(entry.text(), version, figures));
  RichText whole;
  for (const Entry& paragraph : entry.isList() ? entry.items(1) : std::vector{entry}) {
    const std::string typed = takeFigures(paragraph.text(), version, figures);
    RichText text = paragraph.within([&] { return readNotation(typed); });
    if (!whole.empty() && !text.empty()) whole.push_back({.kind = Span::Kind::ParagraphBreak});
    for (Span& span : text) whole.push_back(std::move(span));
  }
  return whole;
}

Passage readPassage(const Entry& entry, Version version) {
  Passage passage{.link = entry["link"].text()};
  passage.text = readText(entry["text"], version, passage.figures);
  return passage;
}

/// The scenario of a passage, whose link takes the keys that it lacks from `defaults`.
Scenario scenarioOf(const Entry& passage, std::string_view defaults = "") {
  const std::string text = passage["link"].text();
  return passage["link"].withinLink([&] {
    // A lesson may record only the first moves on purpose.
    const LinkReading parsed = readLinkOver(text, defaults).without(LinkNotice::Kind::ShortRecord);
    const Presentation& shown = parsed.link.shown;
    if (shown.view != View::Explore || shown.embed || shown.draft)
      throw InputError("a lesson stays in its tab, so leave out view, lesson, game and embed.");
    if (!parsed.notices.empty()) throw InputError(parsed.notices.front().text);
    return parsed.link.scenario;
  });
}

/// Adds the task to a lesson that has its other pages.
void readTask(const Entry& entry, Version version, Lesson& lesson) {
  entry.allowOnly("text link change goals hint answer");
  if (expects(entry, "answer", version)) {
    entry["answer"].allowOnly("text link");
    lesson.answer = readPassage(entry["answer"], version);
  }
  const std::string change = entry["change"].text();
  Task task{scenarioOf(entry), entry["change"].within([&] { return readSetting(change); }), {}};
  lesson.pages.push_back(readPassage(entry, version));
  // The hints of version 1 have no figures.
  if (version == Version::One) {
    lesson.hint = plainText(entry["hint"].text());
  } else if (entry.has("hint")) {
    lesson.hint = readText(entry["hint"], version, lesson.pages.back().figures);
  }
  for (const Entry& goal : entry["goals"].items(1))
    task.goals.push_back(goal.within([text = goal.text()] { return readGoal(text); }));
  entry.within([&] { task.requireWorkable(); });
  lesson.task = std::move(task);
}

Lesson readLesson(const std::string& id, const Entry& entry, Version version) {
  entry.allowOnly("id title summary pages task");
  Lesson lesson{.id = id, .title = entry["title"].text(), .summary = entry["summary"].text()};
  for (const Entry& page : entry["pages"].items(0)) {
    page.allowOnly("text link");
    lesson.pages.push_back(readPassage(page, version));
  }
  if (expects(entry, "task", version)) readTask(entry["task"], version, lesson);
  if (lesson.pages.empty()) entry["pages"].fail("a lesson without a task needs at least one page");
  return lesson;
}

/// Runs the opening of a teacher's task, and checks that its answer passes.
void tryTask(const Entry& entry, const Task& task) {
  const auto trialOf = [&task](const Entry& passage, const Scenario& scenario) {
    const Scenario replied = task.withReply(scenario);
    return passage["link"].withinLink([&] { return Trial::quick(replied); });
  };
  trialOf(entry, task.opening);
  if (!entry.has("answer")) return;
  const Entry answer = entry["answer"];
  const Trial tried = trialOf(answer, scenarioOf(answer, entry["link"].text()));
  if (!task.admits(tried.scenario))
    answer["link"].fail(fillIn("this does not pass the task, which lets only “{change}” change",
                               {{"change", entry["change"].text()}}));
  const TaskVerdict verdict = task.judge(tried);
  if (!verdict.solved && tried.decided && tried.run.optimum.cost.proven())
    answer["link"].failWith(
        fillIn("this does not pass the task. {verdict}", {{"verdict", verdict.words}}));
}

/// What the tests check of a built-in lesson is checked here of a teacher's.
Lesson readOwnLesson(const Entry& entry, Version version, const std::vector<Lesson>& earlier) {
  const std::string id = entry["id"].text();
  if (id.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != kNowhere || id[0] < 'a')
    entry["id"].fail("an id has small letters, digits and hyphens, and begins with a letter");
  for (const std::vector<Lesson>* others : {&allLessons(), &earlier})
    for (const Lesson& other : *others)
      if (other.id == id)
        entry["id"].fail(fillIn("the lesson “{title}” has this id", {{"title", other.title}}));

  Lesson lesson = readLesson(id, entry, version);
  const std::vector<Entry> pages = entry["pages"].items(0);
  for (const Entry& page : pages)
    page["link"].withinLink([shown = scenarioOf(page)] { requireWithinBudget(shown); });
  lesson.tick += ' ' + writeLink(lesson.task ? lesson.task->opening : scenarioOf(pages.back()));
  if (!lesson.task) return lesson;
  tryTask(entry["task"], *lesson.task);
  for (const Entry& goal : entry["task"]["goals"].items(1)) lesson.tick += ' ' + goal.text();
  return lesson;
}

Version readVersion(const Entry& entry) {
  if (entry.number() == 1) return Version::One;
  if (entry.number() == 2) return Version::Two;
  entry.fail(entry.number() > 2
                 ? "expected the number 1 or 2; this page is too old for any later version"
                 : "expected the number 1 or 2, with no quotation marks");
}

/// The text without its spaces, and with one straight quotation mark for any kind, in any encoding.
std::string skeletonOf(std::string_view bytes) {
  std::string text;
  for (const char c : bytes) {
    // The curly marks have these bytes in UTF-16, and bytes past ASCII in the other encodings.
    const bool isQuote = (c & 0x80) != 0 || files::isOneOf(c, "\"'\x18\x19\x1C\x1D\x1E");
    if (isQuote ? !text.ends_with('"') : c > ' ') text += isQuote ? '"' : c;
  }
  return text;
}

}  // namespace

const std::vector<Lesson>& allLessons() {
  static const std::vector<Lesson> lessons = [] {
    const std::pair<const char*, const char*> texts[] = {
#include "lesson_files.inc"
    };
    std::vector<Lesson> all;
    for (const auto& [id, json] : texts)
      all.push_back(readLesson(id, Entry(files::JsonText(json)), Version::Two));
    return all;
  }();
  return lessons;
}

bool isLessonFile(std::string_view bytes) {
  const std::string head = skeletonOf(bytes.substr(0, 4096));
  const auto at = [&](const char* key) {
    return std::min({head.find(concat('"', key, "\":")), head.find(concat('{', key, ':')),
                     head.find(concat(',', key, ':'))});
  };
  // A graph's nodes may have any attributes, but those come after a key such as "nodes".
  return std::min(at("lessons"), at("task")) <
             std::min({at("nodes"), at("edges"), at("links"), at("elements")}) &&
         std::min({at("version"), at("title"), at("text")}) != kNowhere;
}

Course readCourse(std::string_view bytes) {
  if (bytes.size() > kMostLessonFileBytes)
    throw InputError(fillIn("The lesson file is past the limit of {size} KB.",
                            {{"size", kMostLessonFileBytes / 1024}}));
  Course course{.title = "", .lessons = {}, .text = ""};
  Proofread typed;
  std::optional<files::JsonText> file;
  try {
    std::vector<std::string> warnings;
    course.text = files::decodeText(bytes, warnings);
    typed = proofread(course.text);
    file.emplace(typed.json);
  } catch (const InputError& error) {
    throw InputError(fillIn("The lesson file cannot be read. {cause}",
                            {{"cause", typed.slip.empty() ? error.what() : typed.slip}}));
  }
  const Entry root(*file);
  // Before the other fields, which a later version may have changed.
  const Version version = readVersion(root["version"]);
  root.allowOnly("$schema version title lessons");
  course.title = root["title"].text();
  for (const Entry& entry : root["lessons"].items(1))
    course.lessons.push_back(readOwnLesson(entry, version, course.lessons));
  return course;
}

WholeLink answerOf(const Lesson& lesson) {
  WholeLink answer = readLinkOver(lesson.answer.value().link, lesson.pages.back().link).link;
  answer.scenario = lesson.task.value().withReply(answer.scenario);
  answer.shown.view = View::Lessons;
  answer.shown.lesson = {lesson.id, lesson.pageCount()};
  return answer;
}

}  // namespace faultwalk
