#include "workspace/commands.hpp"

#include "formats/link_values.hpp"
#include "model/sentence.hpp"
#include "results/narration.hpp"
#include "workspace/edits.hpp"
#include "workspace/field_errors.hpp"
#include "workspace/opening.hpp"
#include "workspace/own_map.hpp"

namespace faultwalk::command {
namespace {

Link editTo(const Workspace& workspace, const Scenario& scenario) {
  Link next{scenario, workspace.link().shown};
  // Whoever looks at a whole walk wants to see the whole new one.
  if (workspace.timeline().atEnd() && workspace.timeline().step() > 0) next.shown.step = kEndStep;
  return next;
}

WholeLink editSecondWorldTo(const Workspace& workspace, const Scenario& second) {
  WholeLink next{editTo(workspace, workspace.scenario()), workspace.document().extras()};
  next.extras["versus"] = writeEdgeSet(*second.map, second.faults);
  return next;
}

const Scenario& worldOf(const Workspace& workspace, bool second) {
  return second ? workspace.rival()->scenario : workspace.scenario();
}

std::optional<Link> leftOn(const Workspace& workspace, Family family) {
  return workspace.document().latest(
      [family](const Link& link) { return link.scenario.map->family() == family; });
}

/// Whether `now` is `before` on a map of another size, with nothing else done to it.
bool isResized(const Scenario& before, const Scenario& now) {
  return before.map->family() == now.map->family() && movedTo(before, now.map) == now;
}

/// The scenario as it was before the last changes of size. A fault that a smaller map had no room
/// for is thus back when the map grows again.
Scenario beforeResizing(const Workspace& workspace) {
  const std::deque<Moment>& past = workspace.history().past();
  const Scenario* first = &workspace.scenario();
  for (size_t age = past.size(); age-- > 0;) {
    const Scenario& before = past[age].link.scenario;
    if (before == *first) continue;
    if (before.map->shape() == first->map->shape() || !isResized(before, workspace.scenario()))
      break;
    first = &before;
  }
  return *first;
}

/// The present scenario on a map that was typed.
Scenario movedToTyped(const Workspace& workspace, const MapPtr& map) {
  const Scenario& now = workspace.scenario();
  if (familyInfo(map->family()).isListed()) return movedTo(now, withDrawingOf(*now.map, map));
  const Scenario before = beforeResizing(workspace);
  return movedTo(before, withDrawingOf(*before.map, map));
}

/// In the words of the page's controls, where the engine's are those of a link.
std::string budgetRefusal(const Scenario& scenario) {
  const std::optional<Budget>& budget = scenario.budget;
  if (!budget || budget->allows(scenario.faults.count())) return "";
  return fillIn(
      "That is {faults}, and “{budget}” are allowed. Change what is allowed first.",
      {{"faults", counted(scenario.faults.count(), "fault")}, {"budget", describeBudget(budget)}});
}

void editWithinBudget(Workspace& workspace, const Link& next) try {
  workspace.edit(next);
} catch (const InputError& error) {
  workspace.say(
      {.text = asSentence(error.what()), .isError = true, .brief = budgetRefusal(next.scenario)});
}

/// A draft that comes back is shown where it can be seen.
void stepThroughHistory(Workspace& workspace, void (Workspace::*step)()) {
  const std::optional<Sketch> before = workspace.shown().draft;
  (workspace.*step)();
  const std::optional<Sketch>& draft = workspace.shown().draft;
  if (draft && draft != before && workspace.showsMain()) OpenEditor{}(workspace);
}

}  // namespace

void SetKey::operator()(Workspace& workspace) const try {
  const bool newMap = key == "graph";
  const Scenario typed =
      parseLink(newMap ? "" : writeLink(workspace.scenario()), {{key, value}}).link.scenario;
  editWithinBudget(workspace,
                   editTo(workspace, newMap ? movedToTyped(workspace, typed.map) : typed));
} catch (const LinkError& error) {
  const std::string text = asSentence(error.what());
  const auto brief = error.key == key ? fieldError(error, value, workspace.trial().map()) : text;
  workspace.say({.text = text, .isError = true, .brief = brief});
} catch (const InputError& error) {
  const std::string text = asSentence(error.what());
  workspace.say({.text = text, .isError = true, .brief = text});
}

void ShowCase::operator()(Workspace& workspace) const {
  const bool showedOwnMap = !ownMapSetAside(workspace);
  Link next{scenario, workspace.shown()};
  next.shown.step = kEndStep;
  workspace.edit(next);
  if (showedOwnMap && workspace.showsMain()) mentionOwnMap(workspace);
}

void SetMap::operator()(Workspace& workspace) const {
  const Scenario& now = workspace.scenario();
  if (shape == now.map->shape()) return;
  const MapPtr map = makeMap(shape);
  if (shape.family == now.map->family()) {
    const Link next = editTo(workspace, movedTo(beforeResizing(workspace), map));
    const std::deque<Moment>& past = workspace.history().past();
    // A drag may rest where it began before it moves, and then has no step to go on with.
    const bool hasStep = !past.empty() && isResized(past.back().link.scenario, now);
    return continues && hasStep ? workspace.replace(next) : workspace.edit(next);
  }
  const std::optional<Link> left = leftOn(workspace, shape.family);
  Link next =
      editTo(workspace, withChoiceOf(now, left ? movedTo(left->scenario, map) : Scenario(map)));
  next.shown.step = left ? left->shown.step : 0;
  if (left && !next.shown.rival) next.shown.rival = left->shown.rival;
  workspace.timeline().pause();
  workspace.edit(next);
}

void SetFamily::operator()(Workspace& workspace) const {
  if (family == workspace.trial().map().family()) return;
  const std::optional<Link> left = leftOn(workspace, family);
  const auto& menu = familyInfo(family).menu;
  SetMap{left ? left->scenario.map->shape() : Shape{family, menu.size, menu.columns}}(workspace);
}

void SetAlgorithm::operator()(Workspace& workspace) const {
  Scenario next = workspace.scenario();
  next.algorithm = algorithm;
  workspace.edit(editTo(workspace, next));
}

void ChooseAlgorithm::operator()(Workspace& workspace) const {
  const std::optional<Link> left = workspace.document().latest([&](const Link& link) {
    return link.scenario.algorithm.name == name &&
           sameMap(*link.scenario.map, workspace.trial().map());
  });
  SetAlgorithm{left ? left->scenario.algorithm : usualChoice(algorithmInfo(name))}(workspace);
}

void SetBudget::operator()(Workspace& workspace) const {
  Scenario next = workspace.scenario();
  next.budget = budget;
  workspace.edit(editTo(workspace, fittedToBudget(next)));
}

void SetFaults::operator()(Workspace& workspace) const {
  Scenario next = workspace.scenario();
  next.faults = faults;
  editWithinBudget(workspace, editTo(workspace, next));
}

void ToggleEdge::operator()(Workspace& workspace) const {
  PaintFaults{
      {edge}, !worldOf(workspace, inSecondWorld).faults.has(edge), false, inSecondWorld}(workspace);
}

void PaintFaults::operator()(Workspace& workspace) const {
  const Scenario& now = worldOf(workspace, inSecondWorld);
  Document& document = workspace.document();
  FaultAges& ages = inSecondWorld ? document.secondWorldsFaultAges : document.faultAges;
  Scenario next = now;
  for (const EdgeId edge : edges) faulty ? ages.breakEdge(next, edge) : ages.mendEdge(next, edge);
  if (next != now) {
    const WholeLink painted = inSecondWorld ? editSecondWorldTo(workspace, next)
                                            : WholeLink{editTo(workspace, next), document.extras()};
    const bool goesOn = continues && !workspace.message();
    return goesOn ? workspace.replace(painted) : workspace.edit(painted);
  }
  if (edges.empty() || now.faults.has(edges.back()) == faulty) return;
  workspace.say({fillIn(faulty ? "The budget allows no fault at all."
                               : "The budget needs this fault. Choose a free edge, and the fault "
                                 "at {edge} moves there.",
                        {{"edge", now.map->label(now.map->edge(edges.back()))}})});
}

void RandomFaults::operator()(Workspace& workspace) const {
  Random source(seed);
  SetFaults{randomFaultsFor(workspace.scenario(), source)}(workspace);
}

void SetTrap::operator()(Workspace& workspace) const {
  Link next{workspace.scenario(), workspace.shown()};
  Scenario& scenario = next.scenario;
  if (!workspace.trial().depthFirst) scenario.algorithm = {"dfs"};
  scenario.faults = buildTrap(*scenario.map, scenario.start, scenario.algorithm.order).faults;
  next.shown.step = kEndStep;
  editWithinBudget(workspace, next);
}

void Undo::operator()(Workspace& workspace) const {
  stepThroughHistory(workspace, &Workspace::undo);
}

void Redo::operator()(Workspace& workspace) const {
  stepThroughHistory(workspace, &Workspace::redo);
}

void Present::operator()(Workspace& workspace) const {
  Link next{workspace.scenario(), shown};
  next.shown.step = workspace.link().shown.step;
  workspace.edit(next);
}

}  // namespace faultwalk::command
