#include "formats/link_keys.hpp"

#include "analysis/algorithms.hpp"
#include "formats/drawing_keys.hpp"
#include "formats/game_keys.hpp"
#include "formats/link_values.hpp"
#include "formats/main_line_key.hpp"
#include "model/families.hpp"
#include "model/input_error.hpp"
#include "model/sentence.hpp"

namespace faultwalk {
namespace {

using Value = std::string_view;

constexpr int kLinkVersion = 1;

void readVersion(Link& /*link*/, Value value) {
  const int version = readNumber(value, "the format's version, which is 1");
  if (version > kLinkVersion)
    throw InputError("this page is too old for the link: it reads v=1. Get a newer faultwalk");
  if (version < 1) throw InputError("expected the format's version, which is 1");
}

/// The place of `value` among `words`.
size_t readWord(Value value, const std::vector<std::string>& words) {
  const auto found = std::find(words.begin(), words.end(), lowerCase(value));
  if (found == words.end()) refuseExpecting(listed(words, "or"));
  return found - words.begin();
}

void readFirst(Link& link, Value value) {
  const std::string word = lowerCase(value);
  const bool left = word == "l" || word == "ℓ" || word == "left";
  if (!left && word != "r" && word != "right") throw InputError("expected l or r");
  link.scenario.algorithm.first = left ? Side::Left : Side::Right;
}

int readStep(Value value) {
  return lowerCase(value) == "end" ? kEndStep : readNumber(value, "a step from 0 up, or end");
}

std::string writeStep(int step) { return step == kEndStep ? "end" : concat(step); }

void readLoop(Link& link, Value value) {
  const auto ends = split(value, '-');
  if (ends.size() != 2) throw InputError("expected a range of steps like 3-9 or 0-end");
  link.shown.loop = {readStep(ends[0]), readStep(ends[1])};
  if (link.shown.loop->first >= link.shown.loop->last)
    throw InputError("a loop starts before it ends, as in 3-9");
}

/// Of a lesson or a challenge.
std::string readId(Value value, Value expected) {
  std::string id = lowerCase(value);
  if (id.find_first_not_of("abcdefghijklmnopqrstuvwxyz-0123456789") != std::string::npos ||
      id.find_first_of("0123456789") == 0)
    refuseExpecting(expected);
  return id;
}

void readChallenge(Link& link, Value value) {
  link.shown.challenge = readId(value, "the name of a challenge, such as ring");
  link.shown.view = View::Code;
}

void readLesson(Link& link, Value value) {
  constexpr Value kExpected = "a lesson and its page, as in model:2";
  const auto parts = split(value, ':');
  if (parts.empty() || parts.size() > 2) refuseExpecting(kExpected);
  const std::string id = readId(parts[0], kExpected);
  link.shown.lesson = {id, parts.size() == 2 ? readNumber(parts[1], kExpected) : 1};
  link.shown.view = View::Lessons;
}

void readSpeed(Link& link, Value value) {
  constexpr Value kExpected = "a speed from 0.1 to 100, where 1 is the usual pace";
  const size_t point = std::min(value.find('.'), value.size());
  const std::string hundredths = concat(value.substr(std::min(point + 1, value.size())), "00");
  readNumber(hundredths, kExpected);
  const int percent =
      readNumber(concat(value.substr(0, point), hundredths.substr(0, 2)), kExpected);
  if (percent < 10 || percent > 10'000) refuseExpecting(kExpected);
  link.shown.speedPercent = percent;
}

std::string writeSpeed(const Link& link) {
  const int percent = link.shown.speedPercent;
  if (percent == 100) return "";
  return decimal(percent / 100.0, percent % 100 == 0 ? 0 : percent % 10 == 0 ? 1 : 2);
}

LinkKey faultKey(Value name, Value help) {
  return {name, true, help,
          [name](Link& link, Value value) {
            const Faults named = readEdgeSet(*link.scenario.map, value);
            link.scenario.faults = name == "free" ? named.inverted() : named;
          },
          [name](const Link& link) {
            auto [key, value] = writeFaults(*link.scenario.map, link.scenario.faults);
            return key == name && !link.shown.playsAgent() ? value : "";
          }};
}

void readMatrixMode(Link& link, Value value) {
  link.shown.matrix = lowerCase(value) == "only"                   ? MatrixMode::Only
                      : readSwitch(value, "expected 1, 0 or only") ? MatrixMode::Beside
                                                                   : MatrixMode::None;
}

LinkKey switchKey(Value name, bool Presentation::*member, Value help) {
  return {
      name, false, help,
      [member](Link& link, Value value) { link.shown.*member = readSwitch(value); },
      [member](const Link& link) {
        return link.shown.*member == Presentation().*member ? "" : link.shown.*member ? "1" : "0";
      }};
}

/// `words` name the values of the member in order, the default first.
template <class Choice>
LinkKey choiceKey(Value name, Choice Presentation::*member, const std::vector<std::string>& words,
                  Value help) {
  return {name, false, help,
          [=](Link& link, Value value) {
            link.shown.*member = static_cast<Choice>(readWord(value, words));
          },
          [=](const Link& link) {
            const auto index = static_cast<size_t>(link.shown.*member);
            return index == 0 ? "" : words[index];
          }};
}

std::string graphHelp() {
  std::vector<std::string> forms;
  for (const FamilyInfo& family : allFamilies()) forms.emplace_back(family.syntax);
  return fillIn("{forms} (default ring:12)", {{"forms", listed(forms, "or")}});
}

std::string algorithmHelp() {
  std::vector<std::string_view> names;
  for (const AlgorithmInfo& info : allAlgorithms())
    if (info.isOffered() && info.settings != AlgorithmInfo::Settings::Depths)
      names.push_back(info.name);
  return fillIn(
      "{names}, probe, or probe with depths as in probe:1,2 (default ring on ring:N, else dfs)",
      {{"names", join(names, ", ")}});
}

std::vector<LinkKey> scenarioKeys() {
  static const std::string graphs = graphHelp();
  static const std::string algorithms = algorithmHelp();
  return {
      {"v", true, "The version of the link format: 1", readVersion,
       [](const Link&) { return concat(kLinkVersion); }},
      {"graph", true, graphs,
       [](Link& link, Value value) { link.scenario = Scenario(readMap(value)); },
       [](const Link& link) { return writeMap(*link.scenario.map); }},
      {"start", true, "The agent's first node (default 1)",
       [](Link& link, Value value) { link.scenario.start = readNode(*link.scenario.map, value); },
       [](const Link& link) { return concat(link.scenario.start); }},
      faultKey("faults", "The faulty edges, as in 3-4,9-10"),
      faultKey("free", "In place of faults: the only edges that are not faulty"),
      {"algo", true, algorithms,
       [](Link& link, Value value) {
         link.scenario.algorithm = readAlgorithm(*link.scenario.map, value);
       },
       [](const Link& link) { return writeAlgorithm(link.scenario.algorithm); }},
      {"first", true, "l or r: the side that probe tries first (default l)", readFirst,
       [](const Link& link) { return link.scenario.algorithm.first == Side::Right ? "r" : ""; }},
      {"order", true, "The port order of dfs: 1:5,3;5:2 has node 1 try 5, then 3, and 5 try 2",
       [](Link& link, Value value) {
         link.scenario.algorithm.order = readOrder(*link.scenario.map, value);
       },
       [](const Link& link) { return writeOrder(link.scenario.algorithm.order); }},
      {"budget", true, "The number of faults that the agent is promised: 1, or a range like 0-2",
       [](Link& link, Value value) {
         link.scenario.budget = readBudget(*link.scenario.map, value);
       },
       [](const Link& link) {
         return link.scenario.budget ? writeBudget(*link.scenario.budget) : "";
       }},
  };
}

std::vector<LinkKey> presentationKeys() {
  using P = Presentation;
  const std::vector<std::string> views(std::begin(kViewNames), std::end(kViewNames));
  static const std::string viewHelp =
      fillIn("The page's tab: {tabs}", {{"tabs", listed(views, "or")}});
  LinkKey view = choiceKey("view", &P::view, views, viewHelp);
  view.write = [write = view.write](const Link& link) {
    // A lesson or a game implies its tab.
    return link.shown.lesson || link.shown.view == View::Play ? "" : write(link);
  };
  LinkKey matrix =
      choiceKey("matrix", &P::matrix, {"0", "1", "only"},
                "1 adds the matrix of edges to the picture; only puts it in its place");
  matrix.read = readMatrixMode;
  return {
      {"step", false, "A step of the walk, or end (default 0)",
       [](Link& link, Value value) { link.shown.step = readStep(value); },
       [](const Link& link) {
         const Presentation& shown = link.shown;
         const bool steps = shown.view != View::Play || (shown.playsAdversary() && shown.analyse);
         return steps && shown.step != 0 ? writeStep(shown.step) : "";
       }},
      view,
      {"challenge", false, "A challenge of the Code tab, such as ring", readChallenge,
       [](const Link& link) { return link.shown.view == View::Code ? link.shown.challenge : ""; }},
      {"lesson", false, "A lesson and its page, as in model:2", readLesson,
       [](const Link& link) {
         return link.shown.lesson ? concat(link.shown.lesson->id, ':', link.shown.lesson->page)
                                  : "";
       }},
      {"race", false, "A second algorithm to race on the same faults",
       [](Link& link, Value value) { link.shown.rival = readAlgorithm(*link.scenario.map, value); },
       [](const Link& link) { return link.shown.rival ? writeAlgorithm(*link.shown.rival) : ""; }},
      choiceKey("chart", &P::chart, {"none", "heat", "overhead", "gap", "onefault", "kites"},
                "A chart to show: heat, overhead, gap, onefault or kites"),
      switchKey("optimum", &P::optimalWalk, "0 hides the optimal walk"),
      switchKey("known", &P::onlyKnown, "1 shows only what the agent knows"),
      switchKey("ports", &P::portNames, "1 shows the names of ports"),
      switchKey("unroll", &P::unrolled, "1 lays the map out as the walk's tree of first visits"),
      matrix,
      switchKey("analyse", &P::analyse, "1 shows the value of each move"),
      switchKey("cycle", &P::cycle, "1 shows a Hamiltonian cycle"),
      choiceKey("theme", &P::theme, {"auto", "light", "dark"}, "light, dark or auto"),
      {"speed", false, "The pace of playback, from 0.1 to 100 (default 1)", readSpeed, writeSpeed},
      switchKey("autoplay", &P::autoplay, "1 plays the walk on opening"),
      {"loop", false, "A range of steps that playback repeats, as in 3-9", readLoop,
       [](const Link& link) {
         const auto& loop = link.shown.loop;
         return loop ? concat(loop->first, '-', writeStep(loop->last)) : "";
       }},
      choiceKey("score", &P::scoreAtEnd, {"always", "end"}, "end hides the score until the end"),
      switchKey("embed", &P::embed, "1 shows the picture, score and transport alone"),
      switchKey("code", &P::code, "1 adds the pseudocode to an embed"),
      switchKey("diagram", &P::diagram, "1 adds the diagram over time to an embed"),
      switchKey("legend", &P::legend, "1 adds the picture's key to an embed"),
      switchKey("transparent", &P::transparent, "1 gives an embed no background"),
      switchKey("edit", &P::editable, "0 locks the faults of an embed"),
  };
}

}  // namespace

std::span<const LinkKey> linkKeys() {
  static const std::vector<LinkKey> keys = [] {
    std::vector<LinkKey> all = scenarioKeys();
    for (LinkKey& key : drawingKeys()) all.push_back(std::move(key));
    for (LinkKey& key : presentationKeys()) all.push_back(std::move(key));
    for (LinkKey& key : gameKeys()) all.push_back(std::move(key));
    all.push_back(mainLineKey());
    return all;
  }();
  return keys;
}

const LinkKey* findLinkKey(std::string_view name) {
  for (const LinkKey& key : linkKeys())
    if (key.name == name) return &key;
  return nullptr;
}

}  // namespace faultwalk
