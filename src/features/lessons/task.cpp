#include "features/lessons/task.hpp"

#include <array>

#include "analysis/overhead.hpp"
#include "formats/link_values.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

/// A value of an enum as a lesson's file names it, and as the student reads it.
struct Term {
  std::string_view key;
  std::string_view words;
};

constexpr std::array kSettings{
    Term{"faults", "the faults"},        Term{"start", "the start"},
    Term{"size", "the number of nodes"}, Term{"depth", "the depth of the probe"},
    Term{"order", "the order of ports"}, Term{"moves", "the first moves"}};
constexpr std::array kMeasures{Term{"cost", "The cost is"},   Term{"optimum", "The optimum is"},
                               Term{"ratio", "The ratio is"}, Term{"overhead", "The overhead is"},
                               Term{"faults", "The map has"}, Term{"reach", "The agent reaches"},
                               Term{"nodes", "The map has"}};
constexpr std::array kRelations{Term{"<", "less than"}, Term{"<=", "at most"}, Term{"=", "exactly"},
                                Term{">=", "at least"}, Term{">", "more than"}};

template <class Enum, size_t N>
Enum readTerm(const std::array<Term, N>& terms, std::string_view key) {
  std::vector<std::string> keys;
  for (const Term& term : terms) {
    if (term.key == key) return static_cast<Enum>(keys.size());
    keys.emplace_back(term.key);
  }
  throw InputError(concat("expected ", listed(keys, "or"), ", not “", excerpt(key), "”"));
}

template <class Enum, size_t N>
std::string_view wordsFor(const std::array<Term, N>& terms, Enum value) {
  return terms[static_cast<size_t>(value)].words;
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

std::string describe(Fraction value, const Goal& goal) {
  std::string amount = value.toString();
  if (goal.measure == Measure::Faults) {
    amount = counted(value.numerator(), "fault");
  } else if (goal.measure == Measure::Reach || goal.measure == Measure::Nodes) {
    amount = counted(value.numerator(), "node");
  } else if (value.denominator() != 1) {
    amount = value == goal.value ? goal.shown : decimalBeside(value, goal.value);
  }
  return concat(wordsFor(kMeasures, goal.measure), ' ', amount);
}

std::string describeNeed(const Goal& goal) {
  const bool fraction = goal.shown.find('/') != std::string::npos;
  return concat("; you need ", wordsFor(kRelations, goal.relation), ' ', goal.shown,
                fraction ? concat(" (", decimal(goal.value.toDouble(), 3), ')') : "", '.');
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
          concat("a change of size needs a ring of ", kSmallestTaskSize, " to ", kLargestTaskSize));
  require(setting != Setting::Depth || algorithm == "probe", "a change of depth needs algo=probe");
  require(setting != Setting::Order || algorithm == "dfs", "a change of order needs algo=dfs");
  require(setting != Setting::Moves || algorithm == "replay",
          "a change of moves needs algo=replay");
  if (!isAboutOverhead(*this)) return;
  require(setting != Setting::Faults, "an overhead is over all faults, so they cannot change it");
  require(map.edgeCount() <= (map.isRing() ? kLargestTaskSize : kMostEdges) &&
              !algorithmInfo(algorithm).searches(),
          concat("a goal of overhead needs at most ", kMostEdges, " edges or a ring of ",
                 kLargestTaskSize, ", and not algo=perfect"));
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
  if (!admits(attempt.scenario)) {
    const std::string range = concat(", from ", kSmallestTaskSize, " to ", kLargestTaskSize);
    return {false, concat("Only ", wordsFor(kSettings, setting), " may change here",
                          setting == Setting::Size ? range : "", ". Press Reset.")};
  }
  std::string reached;
  for (const Goal& goal : goals) {
    const Bounds<Fraction> found = measured(goal.measure, attempt);
    if (!found.proven())
      return {false, concat(wordsFor(kMeasures, goal.measure), " not proven yet.")};
    reached = describe(found.lower, goal);
    if (!meets(found.lower, goal)) return {false, reached + describeNeed(goal)};
  }
  return {true, reached + '.'};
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
    if (rest == 0) throw InputError(concat("expected ", kExpected));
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
