#include "features/lessons/task.hpp"

#include <array>

#include "analysis/overhead.hpp"
#include "formats/link_values.hpp"
#include "model/input_error.hpp"
#include "model/sentence.hpp"

namespace faultwalk {
namespace {

/// A value of an enum as a lesson's file names it, and what the student reads about it.
struct Term {
  std::string_view key;
  std::string_view words;
};

/// The same for a measure, with a sentence for each way that a goal can stand.
struct MeasureTerm {
  std::string_view key;
  std::string_view met;
  std::string_view missed;
  /// A count needs no proof.
  std::string_view unproven = {};
};

constexpr std::array kSettings{
    Term{"faults", "Only the faults may change here. Press Reset."},
    Term{"start", "Only the start may change here. Press Reset."},
    Term{"size", "Only the number of nodes may change here, from {least} to {most}. Press Reset."},
    Term{"depth", "Only the depth of the probe may change here. Press Reset."},
    Term{"order", "Only the order of ports may change here. Press Reset."},
    Term{"moves", "Only the first moves may change here. Press Reset."}};
constexpr std::array kMeasures{
    MeasureTerm{"cost", "The cost is {amount}.", "The cost is {amount}; you need {need}."},
    MeasureTerm{"optimum", "The optimum is {amount}.", "The optimum is {amount}; you need {need}.",
                "The optimum is not proven yet."},
    MeasureTerm{"ratio", "The ratio is {amount}.", "The ratio is {amount}; you need {need}.",
                "The ratio is not proven yet."},
    MeasureTerm{"overhead", "The overhead is {amount}.",
                "The overhead is {amount}; you need {need}.", "The overhead is not proven yet."},
    MeasureTerm{"faults", "The map has {amount}.", "The map has {amount}; you need {need}."},
    MeasureTerm{"reach", "The agent reaches {amount}.",
                "The agent reaches {amount}; you need {need}."},
    MeasureTerm{"nodes", "The map has {amount}.", "The map has {amount}; you need {need}."}};
constexpr std::array kRelations{Term{"<", "less than {goal}"}, Term{"<=", "at most {goal}"},
                                Term{"=", "exactly {goal}"}, Term{">=", "at least {goal}"},
                                Term{">", "more than {goal}"}};

template <class Enum, class Terms>
Enum readTerm(const Terms& terms, std::string_view key) {
  std::vector<std::string> keys;
  for (const auto& term : terms) {
    if (term.key == key) return static_cast<Enum>(keys.size());
    keys.emplace_back(term.key);
  }
  throw InputError(fillIn("expected {keys}, not “{given}”",
                          {{"keys", listed(keys, "or")}, {"given", excerpt(key)}}));
}

template <class Enum, class Terms>
const auto& termFor(const Terms& terms, Enum value) {
  return terms[static_cast<size_t>(value)];
}

Overhead overheadOf(const Scenario& scenario) {
  constexpr double kMostSeconds = 2;
  return findOverhead(scenario, {Deadline(kMostSeconds)});
}

bool isAboutOverhead(const Task& task) {
  return std::any_of(task.goals.begin(), task.goals.end(),
                     [](const Goal& goal) { return goal.measure == Measure::Overhead; });
}

bool meets(Fraction value, const Goal& goal) {
  switch (goal.relation) {
    case Relation::Below: return value < goal.value;
    case Relation::AtMost: return value <= goal.value;
    case Relation::Exactly: return value == goal.value;
    case Relation::AtLeast: return value >= goal.value;
    case Relation::Above: return value > goal.value;
  }
  return false;
}

/// Two decimals, or more where two would look like the goal's value and are not.
std::string decimalBeside(Fraction value, Fraction goal) {
  int digits = 2;
  while (value != goal && decimal(value.toDouble(), digits) == decimal(goal.toDouble(), digits))
    ++digits;
  return decimal(value.toDouble(), digits);
}

std::string amountOf(Fraction value, const Goal& goal) {
  if (goal.measure == Measure::Faults) return counted(value.numerator(), "fault");
  if (goal.measure == Measure::Reach || goal.measure == Measure::Nodes)
    return counted(value.numerator(), "node");
  if (value.denominator() == 1) return value.toString();
  return value == goal.value ? goal.shown : decimalBeside(value, goal.value);
}

/// "at least 8/5 (1.600)".
std::string needOf(const Goal& goal) {
  const bool isFraction = goal.shown.find('/') != kNowhere;
  const std::string value =
      fillIn(isFraction ? "{shown} ({decimal})" : "{shown}",
             {{"shown", goal.shown}, {"decimal", decimal(goal.value.toDouble(), 3)}});
  return fillIn(termFor(kRelations, goal.relation).words, {{"goal", value}});
}

/// Fills in the sizes of map that a task offers.
std::string withSizes(std::string_view sentence) {
  return fillIn(sentence, {{"least", kSmallestTaskSize}, {"most", kLargestTaskSize}});
}

}  // namespace

void Task::requireWorkable() const {
  constexpr int kMostEdges = 16;
  const Map& map = *opening.map;
  const std::string& algorithm = opening.algorithm.name;
  const auto require = [](bool holds, const std::string& need) {
    if (!holds) throw InputError(need);
  };
  require(setting != Setting::Size || (map.family() == Family::Ring && admits(opening)),
          withSizes("a change of size needs a ring of {least} to {most}"));
  require(setting != Setting::Depth || algorithm == "probe", "a change of depth needs algo=probe");
  require(setting != Setting::Order || algorithm == "dfs", "a change of order needs algo=dfs");
  require(setting != Setting::Moves || algorithm == "replay",
          "a change of moves needs algo=replay");
  if (!isAboutOverhead(*this)) return;
  require(setting != Setting::Faults, "an overhead is over all faults, so they cannot change it");
  require(map.edgeCount() <= (map.isRing() ? kLargestTaskSize : kMostEdges) &&
              !algorithmInfo(algorithm).searches(),
          fillIn("a goal of overhead needs at most {edges} edges or a ring of {nodes}, and not "
                 "algo=perfect",
                 {{"edges", kMostEdges}, {"nodes", kLargestTaskSize}}));
}

bool Task::admits(const Scenario& attempt) const {
  Scenario rest = attempt;
  switch (setting) {
    case Setting::Faults: break;
    case Setting::Start: rest.start = opening.start; break;
    case Setting::Order: rest.algorithm.order = opening.algorithm.order; break;
    case Setting::Moves: rest.algorithm.moves = opening.algorithm.moves; break;
    case Setting::Depth:
      if (rest.algorithm.depths.size() == 1) rest.algorithm.depths = opening.algorithm.depths;
      break;
    case Setting::Size:
      if (rest.map->family() == opening.map->family() &&
          rest.map->nodeCount() >= kSmallestTaskSize && rest.map->nodeCount() <= kLargestTaskSize) {
        rest.map = opening.map;
      }
      break;
  }
  if (setting == Setting::Faults || isAboutOverhead(*this)) rest.faults = opening.faults;
  return rest == opening;
}

Scenario Task::withReply(Scenario attempt) const {
  if (isAboutOverhead(*this) && admits(attempt)) attempt.faults = overheadOf(attempt).witness;
  return attempt;
}

TaskVerdict Task::judge(const Trial& attempt) const {
  if (!admits(attempt.scenario)) return {false, withSizes(termFor(kSettings, setting).words)};
  TaskVerdict verdict{true, ""};
  for (const Goal& goal : goals) {
    const MeasureTerm& term = termFor(kMeasures, goal.measure);
    const Bounds<Fraction> found = measured(goal.measure, attempt);
    if (!found.proven()) return {false, std::string(term.unproven)};
    verdict.solved = meets(found.lower, goal);
    verdict.words = fillIn(verdict.solved ? term.met : term.missed,
                           {{"amount", amountOf(found.lower, goal)}, {"need", needOf(goal)}});
    if (!verdict.solved) break;
  }
  return verdict;
}

Bounds<Fraction> measured(Measure measure, const Trial& trial) {
  const Scenario& scenario = trial.scenario;
  const auto exactly = [](int count) { return Bounds<Fraction>{count, count}; };
  switch (measure) {
    case Measure::Cost: return exactly(trial.cost());
    case Measure::Optimum: return {trial.run.optimum.cost.lower, trial.run.optimum.cost.upper};
    case Measure::Ratio: return trial.run.ratio();
    case Measure::Overhead: return overheadOf(scenario).ratio;
    case Measure::Faults: return exactly(scenario.faults.count());
    case Measure::Reach:
      return exactly(
          static_cast<int>(componentOf(trial.map(), scenario.faults, scenario.start).size()));
    case Measure::Nodes: return exactly(trial.map().nodeCount());
  }
  return {};
}

Setting readSetting(std::string_view word) { return readTerm<Setting>(kSettings, word); }
Measure readMeasure(std::string_view word) { return readTerm<Measure>(kMeasures, word); }

Fraction readFraction(std::string_view text) {
  constexpr std::string_view kExpected = "a number like 13, 1.6 or 8/5";
  const size_t mark = text.find_first_of("./");
  const int whole = readNumber(text.substr(0, mark), kExpected);
  if (mark == std::string_view::npos) return whole;
  const std::string_view tail = text.substr(mark + 1);
  const int rest = readNumber(tail, kExpected);
  if (text[mark] == '/') {
    if (rest == 0) throw InputError(fillIn("expected {number}", {{"number", kExpected}}));
    return {whole, rest};
  }
  const int scale = readNumber('1' + std::string(tail.size(), '0'), kExpected);
  return {int64_t{whole} * scale + rest, scale};
}

Goal readGoal(std::string_view text) {
  // The relation may touch its neighbours, as in "faults=1".
  std::string spaced;
  const auto isSign = [](char c) { return c == '<' || c == '=' || c == '>'; };
  for (const char c : text) {
    if (!spaced.empty() && isSign(c) != isSign(spaced.back())) spaced += ' ';
    spaced += c;
  }
  const auto parts = split(spaced, ' ');
  if (parts.size() != 3) throw InputError("a goal reads like “ratio > 1.6”");
  return {readMeasure(parts[0]), readTerm<Relation>(kRelations, parts[1]), readFraction(parts[2]),
          concat(parts[2])};
}

}  // namespace faultwalk
