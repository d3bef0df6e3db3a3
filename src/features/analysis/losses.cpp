#include "features/analysis/losses.hpp"

#include "model/sentence.hpp"
#include "results/narration.hpp"

namespace faultwalk {
namespace {

/// An algorithm decides at each step. A player decides on moves, each of which may take many steps.
struct Decision {
  bool isMove;
  int number;
  /// The step after which it was made.
  int step;
};

Decision decisionAfter(const Workspace& workspace, int step) {
  if (workspace.played() == nullptr) return {false, step + 1, step};
  const Match& match = workspace.shown().match;
  HandWalk walk(match.truth.value());
  Decision decision{true, 0, 0};
  for (const Node node : match.moves) {
    if (walk.walk().cost() > step) break;
    decision = {true, decision.number + 1, walk.walk().cost()};
    walk.goTo(node);
  }
  return decision;
}

}  // namespace

std::optional<Bounds<Fraction>> guaranteeAfterMove(const std::vector<StepValues>& steps,
                                                   const Walk& walk, int step) {
  if (!walk.isFirstVisit(step + 1))
    return steps[step + 1].known() ? std::optional(steps[step + 1].guarantee) : std::nullopt;
  const Option* taken = steps[step].to(walk.nodes[step + 1]);
  return taken != nullptr ? std::optional(taken->guarantee) : std::nullopt;
}

std::vector<Loss> lossesOf(const std::vector<StepValues>& steps, const Walk& walk, int horizon) {
  std::vector<Loss> losses;
  for (int step = 0; step < horizon; ++step) {
    const auto after = guaranteeAfterMove(steps, walk, step);
    if (!steps[step].known() || !after || after->lower <= steps[step].guarantee.upper) continue;
    // What the rest of the way loses belongs to the same decision.
    int arrival = step + 1;
    while (arrival < horizon && !walk.isFirstVisit(arrival)) ++arrival;
    losses.push_back({step, arrival, steps[step].guarantee,
                      guaranteeAfterMove(steps, walk, arrival - 1).value_or(*after)});
    step = arrival - 1;
  }
  return losses;
}

const Loss* worstOf(const std::vector<Loss>& losses, const Bounds<Fraction>& perfect) {
  for (const Loss& loss : losses)
    if (loss.after.lower > perfect.upper) return &loss;
  return losses.empty() ? nullptr : &losses.front();
}

std::string describeLoss(const Workspace& workspace, const Loss& loss) {
  const Trial& trial = trialOnShow(workspace);
  const std::vector<StepValues>& steps = workspace.feature<Analyst>().steps();
  const std::vector<Node>& nodes = trial.walk().nodes;
  const NodeLabels& label = trial.map().labels();
  const Decision decision = decisionAfter(workspace, loss.step);
  const Option* goal = steps[decision.step].to(nodes[loss.arrival]);
  const Option* best = steps[decision.step].best();
  const std::initializer_list<Slot> slots{
      {"number", decision.number},          {"from", label(nodes[decision.step])},
      {"to", label(nodes[loss.arrival])},   {"better", best != nullptr ? label(best->node) : ""},
      {"risk", describeBounds(loss.after)}, {"kept", loss.before.upper.toString()}};
  std::vector<std::string> sentences{
      fillIn(
          decision.isMove ? "Move {number}, from node {from}." : "Step {number}, from node {from}.",
          slots),
      goal != nullptr && goal->guarantee == loss.after
          ? goal->reason
          : fillIn("The way taken to {to} is longer than it need be, which risks {risk}.", slots)};
  if (best != nullptr)
    sentences.push_back(
        fillIn(best == goal ? "The shortest way keeps {kept}." : "Going to {better} keeps {kept}.",
               slots));
  return join(sentences, " ");
}

std::string describeVerdict(const Workspace& workspace, int horizon) {
  const Analyst& analyst = workspace.feature<Analyst>();
  const Trial& trial = trialOnShow(workspace);
  const std::vector<StepValues>& steps = analyst.steps();
  if (analyst.unfinished() && !analyst.stalled()) return "Analysing…";
  const std::vector<Loss> losses = lossesOf(steps, trial.walk(), horizon);
  if (const Loss* loss = worstOf(losses, analyst.perfect())) {
    const Decision decision = decisionAfter(workspace, loss->step);
    const char* lost = decision.isMove ? "You lost the perfect guarantee at move {number}."
                                       : "{algorithm} lost the perfect guarantee at step {number}.";
    const char* missed = decision.isMove ? "You missed a better way at move {number}."
                                         : "{algorithm} missed a better move at step {number}.";
    return fillIn(
        loss->after.lower > analyst.perfect().upper ? lost : missed,
        {{"algorithm", algorithmTitle(trial.scenario.algorithm)}, {"number", decision.number}});
  }
  for (const StepValues& values : steps) {
    if (values.limit == Limit::Size)
      return fillIn("Beyond {most} nodes the solver takes only maps of a few paths.",
                    {{"most", kMostGameNodes}});
    if (values.limit == Limit::Time)
      return "The solver ran out of time, so some values are ranges.";
    if (values.limit != Limit::None)
      return "The solver ran out of memory, so some values are ranges.";
  }
  if (horizon == 0) return "No move has been made yet.";
  const bool over = horizon == trial.cost() && trial.walker != Trial::Walker::PlayerUnderWay;
  return over ? "Each move was a best one." : "Each move so far was a best one.";
}

std::string describeLineStep(const Trial& trial, int step) {
  const Bounds<int> optimum = trial.run.optimum.cost;
  const std::vector<Node> found = faultsFoundAt(trial, step);
  const std::initializer_list<Slot> slots{
      {"node", trial.map().label(trial.walk().nodes[step])},
      {"steps", counted(step, "step")},
      {"optimum", optimum.upper},
      {"faults", found.empty() ? "" : brokenEdges(trial.map(), found)}};
  if (step == trial.cost() && optimum.proven())
    return fillIn("This line ends at node {node} after {steps}, where {optimum} would do.", slots);
  if (found.empty())
    return fillIn(step == 0 ? "In this line the agent starts at node {node}."
                            : "In this line the agent goes to node {node}.",
                  slots);
  return fillIn(step == 0 ? "In this line the agent starts at node {node}, where it finds {faults}."
                          : "In this line the agent goes to node {node}, where it finds {faults}.",
                slots);
}

}  // namespace faultwalk
