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

/// Braces that hold no figure are text like any other.
Passage readPassage(const Entry& entry) {
  constexpr std::string_view kMeasureNames =
      " cost optimum ratio overhead faults reach nodes perfect gap bound goal paper ";
  Passage passage{.text = "", .figures = {}, .link = entry["link"].text()};
  const std::string marked = entry["text"].text();
  for (std::string_view rest = marked; !rest.empty();) {
    const size_t close = rest[0] == '{' ? rest.find_first_of("{}", 1) : kNowhere;
    auto parts =
        split(rest.substr(1, close == kNowhere || rest[close] == '{' ? 0 : close - 1), '|');
    if (parts.size() > 1 && kMeasureNames.find(concat(' ', parts[1], ' ')) != kNowhere) {
      parts.resize(3);
      passage.figures.push_back({concat(parts[0]), concat(parts[1]), concat(parts[2])});
      passage.text += parts[0];
      rest.remove_prefix(close + 1);
    } else {
      passage.text += rest[0];
      rest.remove_prefix(1);
    }
  }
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

Lesson readLesson(const std::string& id, const Entry& entry) {
  entry.allowOnly("id title summary pages task");
  const Entry task = entry["task"];
  task.allowOnly("text link change goals hint answer");
  task["answer"].allowOnly("text link");
  const std::string change = task["change"].text();
  Lesson lesson{
      .id = id,
      .title = entry["title"].text(),
      .summary = entry["summary"].text(),
      .pages = {},
      .task = {scenarioOf(task), task["change"].within([&] { return readSetting(change); }), {}},
      .hint = task["hint"].text(),
      .answer = readPassage(task["answer"])};
  for (const Entry& page : entry["pages"].items(0)) {
    page.allowOnly("text link");
    lesson.pages.push_back(readPassage(page));
  }
  lesson.pages.push_back(readPassage(task));
  for (const Entry& goal : task["goals"].items(1))
    lesson.task.goals.push_back(goal.within([text = goal.text()] { return readGoal(text); }));
  task.within([&] { lesson.task.requireWorkable(); });
  return lesson;
}

/// What the tests check of a built-in lesson is checked here of a teacher's.
Lesson readOwnLesson(const Entry& entry, const std::vector<Lesson>& earlier) {
  const std::string id = entry["id"].text();
  if (id.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != kNowhere || id[0] < 'a')
    entry["id"].fail("an id has small letters, digits and hyphens, and begins with a letter");
  for (const std::vector<Lesson>* others : {&allLessons(), &earlier})
    for (const Lesson& other : *others)
      if (other.id == id)
        entry["id"].fail(fillIn("the lesson “{title}” has this id", {{"title", other.title}}));

  Lesson lesson = readLesson(id, entry);
  const auto trialOf = [](const Entry& passage, const Scenario& scenario) {
    return passage["link"].withinLink([&] { return Trial::quick(scenario); });
  };
  for (const Entry& page : entry["pages"].items(0))
    page["link"].withinLink([shown = scenarioOf(page)] { requireWithinBudget(shown); });
  trialOf(entry["task"], lesson.task.withReply(lesson.task.opening));
  const Entry answer = entry["task"]["answer"];
  const Trial tried =
      trialOf(answer, lesson.task.withReply(scenarioOf(answer, lesson.pages.back().link)));
  if (!lesson.task.admits(tried.scenario))
    answer["link"].fail(fillIn("this does not pass the task, which lets only “{change}” change",
                               {{"change", entry["task"]["change"].text()}}));
  const TaskVerdict verdict = lesson.task.judge(tried);
  if (!verdict.solved && tried.decided && tried.run.optimum.cost.proven())
    answer["link"].failWith(
        fillIn("this does not pass the task. {verdict}", {{"verdict", verdict.words}}));
  lesson.tick += ' ' + writeLink(lesson.task.opening);
  for (const Entry& goal : entry["task"]["goals"].items(1)) lesson.tick += ' ' + goal.text();
  return lesson;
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
      all.push_back(readLesson(id, Entry(files::JsonText(json))));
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
  const Entry version = root["version"];
  if (version.number() > 1)
    version.fail("expected the number 1; this page is too old for any later version");
  if (version.number() != 1) version.fail("expected the number 1, with no quotation marks");
  root.allowOnly("$schema version title lessons");
  course.title = root["title"].text();
  for (const Entry& entry : root["lessons"].items(1))
    course.lessons.push_back(readOwnLesson(entry, course.lessons));
  return course;
}

WholeLink answerOf(const Lesson& lesson) {
  WholeLink answer = readLinkOver(lesson.answer.link, lesson.pages.back().link).link;
  answer.scenario = lesson.task.withReply(answer.scenario);
  answer.shown.view = View::Lessons;
  answer.shown.lesson = {lesson.id, lesson.pageCount()};
  return answer;
}

}  // namespace faultwalk
