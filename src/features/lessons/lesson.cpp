#include "features/lessons/lesson.hpp"

#include "formats/import/file_text.hpp"
#include "formats/import/json_text.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

/// A value of a file, which can say where it is. docs/lesson-file.schema.json has the same rules.
class Entry {
 public:
  explicit Entry(const files::JsonText& file) : file_(&file), value_(&file.root()) {}

  [[noreturn]] void fail(const std::string& cause) const {
    std::string place;
    for (const std::string& step : path_)
      place += unsignedIn(step) ? concat('[', step, ']') : concat('.', excerpt(step));
    throw InputError(concat("The lesson file has a mistake in line ", file_->lineOf(path_),
                            place.empty() ? "" : ", at " + place.substr(1), ": ", cause,
                            cause.ends_with('.') ? "" : "."));
  }

  /// Runs `read`, whose complaint is then about this value.
  template <class Read>
  auto within(const Read& read) const try {
    return read();
  } catch (const InputError& error) {
    fail(error.what());
  }

  /// It must be an object with no other than these fields, which are separated by spaces.
  void allowOnly(std::string_view fields) const {
    if (!value_->is_object()) fail("expected an object in { }");
    const auto known = split(fields, ' ');
    for (auto each = value_->begin(); each != value_->end(); ++each)
      if (std::find(known.begin(), known.end(), each.key()) == known.end())
        child(each.key(), *each).fail("there is no such field; use " + join(known, ", "));
  }

  bool has(const char* field) const { return value_->contains(field); }
  Entry operator[](const char* field) const {
    if (!has(field)) fail(concat("“", field, "” is missing"));
    return child(field, value_->at(field));
  }

  std::vector<Entry> items(size_t least) const {
    constexpr size_t kMost = 50;
    if (!value_->is_array() || value_->size() < least || value_->size() > kMost)
      fail(concat("expected a list in [ ] of ", least, " to ", kMost));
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
  return passage["link"].within([&] {
    // A lesson may record only the first moves on purpose.
    const LinkReading parsed = readLinkOver(text, defaults).without(LinkNotice::Kind::ShortRecord);
    const Presentation& shown = parsed.link.shown;
    if (shown.view != View::Explore || shown.embed || shown.draft)
      throw InputError("a lesson stays in its tab, so leave out view, lesson, game and embed");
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
      if (other.id == id) entry["id"].fail(concat("the lesson “", other.title, "” has this id"));

  Lesson lesson = readLesson(id, entry);
  const auto trialOf = [](const Entry& passage, const Scenario& scenario) {
    return passage["link"].within([&] { return Trial::quick(scenario); });
  };
  for (const Entry& page : entry["pages"].items(0))
    page["link"].within([shown = scenarioOf(page)] { requireWithinBudget(shown); });
  trialOf(entry["task"], lesson.task.withReply(lesson.task.opening));
  const Entry answer = entry["task"]["answer"];
  const Trial tried =
      trialOf(answer, lesson.task.withReply(scenarioOf(answer, lesson.pages.back().link)));
  const TaskVerdict verdict = lesson.task.judge(tried);
  if (!verdict.solved && tried.decided && tried.run.optimum.cost.proven())
    answer["link"].fail("this does not pass the task. " +
                        replaceAll(verdict.words, " Press Reset.", ""));
  lesson.tick += ' ' + writeLink(lesson.task.opening);
  for (const Entry& goal : entry["task"]["goals"].items(1)) lesson.tick += ' ' + goal.text();
  return lesson;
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
  // Without its zero bytes, UTF-16 has the same keys as any other text.
  std::string head(bytes.substr(0, 4096));
  std::erase_if(head, [](char c) { return static_cast<unsigned char>(c) <= ' '; });
  const auto at = [&](const char* key) { return head.find(concat('"', key, "\":")); };
  // A graph's nodes may have any attributes, but those come after a key such as "nodes".
  return std::min(at("lessons"), at("task")) <
             std::min({at("nodes"), at("edges"), at("links"), at("elements")}) &&
         std::min({at("version"), at("title"), at("text")}) != kNowhere;
}

Course readCourse(std::string_view bytes) {
  if (bytes.size() > kMostLessonFileBytes)
    throw InputError(
        concat("The lesson file is past the limit of ", kMostLessonFileBytes / 1024, " KB."));
  Course course{.title = "", .lessons = {}, .text = ""};
  std::optional<files::JsonText> file;
  try {
    std::vector<std::string> warnings;
    file.emplace(course.text = files::decodeText(bytes, warnings));
  } catch (const InputError& error) {
    const std::string cause = error.what();
    throw InputError(
        concat("The lesson file cannot be read. ", cause,
               cause.find("JSON is") == kNowhere
                   ? ""
                   : " Look before that for a comma or a quotation mark too many or too few."));
  }
  const Entry root(*file);
  // Before the other fields, which a later version may have changed.
  if (root["version"].number() != 1)
    root["version"].fail("expected the number 1; this page is too old for any later version");
  root.allowOnly("$schema version title lessons");
  course.title = root["title"].text();
  for (const Entry& entry : root["lessons"].items(1))
    course.lessons.push_back(readOwnLesson(entry, course.lessons));
  return course;
}

Link answerOf(const Lesson& lesson) {
  Link answer = parseLinkOver(lesson.answer.link, lesson.pages.back().link).link;
  answer.scenario = lesson.task.withReply(answer.scenario);
  answer.shown.view = View::Lessons;
  answer.shown.lesson = {lesson.id, lesson.pageCount()};
  return answer;
}

}  // namespace faultwalk
