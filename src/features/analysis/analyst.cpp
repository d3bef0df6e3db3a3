#include "features/analysis/analyst.hpp"

#include "workspace/commands.hpp"
#include "workspace/edits.hpp"

namespace faultwalk {
namespace {

constexpr const char* kVariation = "variation";
constexpr double kFirstTurnSeconds = 0.4;
constexpr double kLongestTurnSeconds = 3.2;
/// After the user's last step or edit, to spare a phone's battery.
constexpr double kPatienceSeconds = 15;
/// Keeps a report small enough to read within a frame.
constexpr size_t kMostStepsInTurn = 24;

bool isOpen(const StepValues& values) { return values.limit == Limit::Time; }

/// The number of positions from the start on that two walks on one board have in common.
size_t sharedPositions(const Scenario& a, std::span<const Node> walkOfA, const Scenario& b,
                       std::span<const Node> walkOfB) {
  size_t count = 0;
  for (; count < std::min(walkOfA.size(), walkOfB.size()); ++count) {
    if (walkOfA[count] != walkOfB[count]) break;
    for (const Port& port : a.map->ports(walkOfA[count]))
      if (a.faults.has(port.edge) != b.faults.has(port.edge)) return count;
  }
  return count;
}

}  // namespace

const Trial& trialOnShow(const Workspace& workspace) {
  return workspace.played() != nullptr ? *workspace.played() : workspace.trial();
}

int stepOnShow(const Workspace& workspace) {
  return workspace.played() != nullptr ? workspace.played()->cost() : workspace.step();
}

bool analyses(const Workspace& workspace) {
  return workspace.shown().analyse && workspace.shown().canAnalyse();
}

bool gameIsOver(const Workspace& workspace) {
  const Trial& trial = trialOnShow(workspace);
  if (!workspace.shown().playsAdversary()) return trial.walker == Trial::Walker::Player;
  return trial.decided && trial.run.ratio().lower >= workspace.overhead().ratio.upper;
}

Analyst::Analyst() {
  const auto toggle = [](const Workspace& it) {
    return onlyIf(it.shown().canAnalyse(), command::ToggleAnalysis{});
  };
  const auto goBack = [](const Workspace& it) {
    return onlyIf(it.shown().mainLine.has_value(), command::BackToMainLine{});
  };
  bring({.owner = this,
         .jobs = {jobKind<AnalysisJob>()},
         .shortcuts = {{"a", {"A"}, "Analyse: show the value of each move", toggle},
                       {"escape", {"Esc"}, "In a variation: go back to the main line", goBack}}});
}

std::string Analyst::documentOf(const WholeLink& link) const {
  return link.shown.mainLine ? kVariation : "";
}

void Analyst::admit(WholeLink& link, const Workspace& /*workspace*/) const {
  Presentation& shown = link.shown;
  if (shown.view != View::Explore || !sameBoard(link.scenario, shown.mainLine->scenario))
    shown.mainLine.reset();
}

void Analyst::takeUp(const Trial& trial) {
  Scenario scenario = trial.scenario;
  scenario.algorithm = {"nearest"};
  if (scenario == scenario_ && trial.walk().nodes == walk_) return;
  if (scenario_ && sameBoard(scenario, *scenario_)) {
    steps_.resize(sharedPositions(scenario, trial.walk().nodes, *scenario_, walk_));
  } else {
    steps_.clear();
    perfect_ = {1, 2};
    turn_.reset();
    patience_ = 0;
  }
  scenario_ = scenario;
  walk_ = trial.walk().nodes;
  steps_.resize(walk_.size());
  focus_ = -1;
}

bool Analyst::unfinished() const { return std::any_of(steps_.begin(), steps_.end(), isOpen); }

// The late positions are the easy ones, so the curve grows from the end.
AnalysisJob Analyst::nextTurn() const {
  AnalysisJob job{*scenario_, walk_, {}, turnSeconds_};
  if (isOpen(steps_[focus_])) job.steps.push_back(focus_);
  for (int step = static_cast<int>(walk_.size());
       step-- > 0 && job.steps.size() < kMostStepsInTurn;)
    if (step != focus_ && isOpen(steps_[step])) job.steps.push_back(step);
  return job;
}

void Analyst::take(const AnalysisJob::Report& report, const Search& search) {
  const size_t shared = sharedPositions(turn_->scenario, turn_->walk, *scenario_, walk_);
  bool gained = false;
  for (const StepValues& values : report.found) {
    if (std::cmp_less(values.step, shared)) steps_[values.step] = values;
    gained = gained || !isOpen(values);
  }
  perfect_ = {std::max(perfect_.lower, report.perfect.lower),
              std::min(perfect_.upper, report.perfect.upper)};
  if (!search.final) return;
  if (!gained) turnSeconds_ = std::min(2 * turnSeconds_, kLongestTurnSeconds);
  patience_ -= search.seconds;
  turn_.reset();
}

void Analyst::follow(Workspace& workspace, bool /*changed*/) {
  const Trial& trial = trialOnShow(workspace);
  const bool begun = trial.decided && trial.walk().isFirstVisit(0);
  if (!begun || (!analyses(workspace) && !gameIsOver(workspace))) {
    scenario_.reset();
    steps_.clear();
    return;
  }
  takeUp(trial);
  if (const int step = stepOnShow(workspace); step != std::exchange(focus_, step)) {
    patience_ = std::max(patience_, kPatienceSeconds);
    turnSeconds_ = kFirstTurnSeconds;
  }
  if (!turn_ && patience_ > 0 && unfinished()) turn_ = nextTurn();
  if (!turn_) return;
  const Command stop = [this](Workspace&) {
    turn_.reset();
    patience_ = 0;
  };
  workspace.searches().queue.add(
      searchFor(*turn_, {.title = "Analysing the walk", .quiet = true, .onCancel = stop},
                [this](Workspace&, const AnalysisJob::Report& report, Search& search) {
                  take(report, search);
                }));
}

Scenario Analyst::lineOf(int step, const Option& option) const {
  BestLine line{Faults(*scenario_->map), {option.moves}};
  for (const EdgeId edge : option.faults) line.faults.set(edge, true);
  return scenarioOfLine(line, std::span(walk_).first(step + 1), *scenario_);
}

void command::PlayLine::operator()(Workspace& workspace) const {
  const Analyst& analyst = workspace.feature<Analyst>();
  const Option* option =
      step < std::ssize(analyst.steps()) ? analyst.steps()[step].to(node) : nullptr;
  if (option == nullptr || option->moves.empty()) return;
  Link next = workspace.link();
  Presentation& shown = next.shown;
  const bool branchesOff = !shown.mainLine;
  if (branchesOff) shown.mainLine = {next.scenario, shown.step, shown.view, shown.rival};
  next.scenario = analyst.lineOf(step, *option);
  shown.step = step;
  shown.view = View::Explore;
  shown.rival.reset();
  if (branchesOff) workspace.forget(kVariation);
  workspace.replace(next);
  workspace.timeline().play({});
}

void command::BackToMainLine::operator()(Workspace& workspace) const {
  if (!workspace.shown().mainLine) return;
  Link main = mainLineOf(workspace.link());
  main.scenario = fittedToBudget(main.scenario);
  // The main line of a link is somebody else's work.
  workspace.document().isGiven() ? workspace.give(main) : workspace.edit(main);
  workspace.forget(kVariation);
}

void command::ToggleAnalysis::operator()(Workspace& workspace) const {
  Presentation shown = workspace.shown();
  shown.analyse = !shown.analyse;
  Present{shown}(workspace);
}

}  // namespace faultwalk
