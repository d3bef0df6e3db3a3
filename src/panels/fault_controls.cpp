#include "model/sentence.hpp"
#include "panels/setup_panel.hpp"
#include "results/map_cycle.hpp"
#include "results/narration.hpp"
#include "ui/widgets.hpp"
#include "workspace/edits.hpp"
#include "workspace/searches.hpp"
#include "workspace/staging_commands.hpp"

namespace faultwalk::ui {
namespace {

void showRace(Gui& gui, Rect& column, const Workspace& workspace) {
  constexpr const char* kSecondWorld = "Other faults";
  const Presentation& shown = workspace.shown();
  std::vector<AlgorithmChoice> rivals = contenders(workspace.scenario());
  std::erase(rivals, workspace.scenario().algorithm);
  Select spec{"race",
              "Race against",
              {"Nobody"},
              -1,
              shown.rival                        ? algorithmTitle(*shown.rival)
              : isSecondWorld(workspace.rival()) ? kSecondWorld
                                                 : "Nobody"};
  for (const AlgorithmChoice& rival : rivals) spec.options.push_back(algorithmTitle(rival));
  spec.options.emplace_back(kSecondWorld);
  column.cutTop(kRowGap);
  if (const auto picked = select(gui, labelled(gui, gui.row(column), "Race against"), spec)) {
    command::SetRival choice{.secondWorld = *picked > std::ssize(rivals)};
    if (*picked > 0 && !choice.secondWorld) choice.algorithm = rivals[*picked - 1];
    gui.send(choice);
  }
}

/// Only while a link has brought some.
void offerToClearWords(Gui& gui, Rect& column, const Workspace& workspace) {
  const Staging& staging = workspace.document().staging();
  if (staging.sentence && !staging.hasCaptions() && staging.marks.empty()) return;
  column.cutTop(kRowGap);
  commandButton(gui, gui.row(column),
                {"clear-words", "Remove captions and marks", "Bring the usual sentence back"},
                command::ClearWords{});
}

void showSwitch(Gui& gui, Rect rect, const Workspace& workspace, const char* name, const char* text,
                bool Presentation::*member) {
  if (!checkbox(gui, rect, name, text, workspace.shown().*member)) return;
  Presentation shown = workspace.shown();
  shown.*member = !(shown.*member);
  gui.send(command::Present{shown});
}

}  // namespace

void showBudget(Gui& gui, Rect& column, const Scenario& scenario, const char* text) {
  std::vector<std::optional<Budget>> budgets{std::nullopt};
  for (const int least : {1, 0})
    for (int most = 1; most <= std::min(4, scenario.map->edgeCount()); ++most)
      budgets.emplace_back(Budget{least * most, most});
  Select spec{"budget", "The number of faults allowed", {}, -1, describeBudget(scenario.budget)};
  for (const auto& budget : budgets) spec.options.push_back(describeBudget(budget));
  column.cutTop(kRowGap);
  if (const auto picked = select(gui, labelled(gui, gui.row(column), text), spec))
    gui.send(command::SetBudget{budgets[*picked]});
}

void showFaultControls(Gui& gui, Rect& column, const Workspace& workspace, bool overheads) {
  const Scenario& scenario = workspace.scenario();
  const Map& map = *scenario.map;
  const auto allowed = [&](int count) {
    return !scenario.budget || scenario.budget->allows(count);
  };
  std::optional<Button> trap;
  if (admitsTrap(map))
    trap = {"trap", "Set the trap for DFS", "The faults that make any DFS pay 2n − 4"};
  if (heading(gui, column, "Faults", trap)) gui.send(command::SetTrap{});
  const bool crossing = map.edgeCount() > 2 * map.nodeCount();
  const std::string how = fillIn(
      crossing ? "{Press} an edge, or drag node to node." : "{Press} an edge to break or mend it.",
      {{"Press", gui.pressWord()}});
  label(gui, column.cutTop(14, 7), how, {kSmallSize, gui.palette.text});
  gui.list({.id = "text:how", .label = how});

  const Rect row = gui.row(column, kRowGap);
  commandButton(gui, row.column(0, 3, 6),
                Button{"clear", "Clear", "Mend every edge"}.disabledIf(
                    scenario.faults.count() == 0 || !allowed(0)),
                command::SetFaults{Faults(map)});
  if (button(gui, row.column(1, 3, 6), {"random", "Random", "Break edges at random"}))
    gui.send(command::RandomFaults{std::random_device()()});
  commandButton(gui, row.column(2, 3, 6),
                Button{"invert", "Invert", "Swap the faulty edges with the free ones"}.disabledIf(
                    !allowed(map.edgeCount() - scenario.faults.count())),
                command::SetFaults{scenario.faults.inverted()});
  if (!overheads) worstCaseButton(gui, gui.row(column, kRowGap), workspace, Look::Plain);

  const Rect broken = labelled(gui, gui.row(column), "Broken");
  // With the faults hidden from the picture, a list of them would give them away.
  if (workspace.shown().onlyKnown) {
    label(gui, broken.inset(11, 0), "not shown", {kBodySize, gui.palette.muted});
  } else {
    const bool lettered = map.labels().areNames() && map.edgeCount() > 0;
    const Field list{"faults", "The faulty edges", join(faultLabels(scenario), ", "),
                     lettered ? "as in " + map.label(map.edge(0)) : "as in 3-4, 5-6"};
    if (const auto typed = field(gui, broken, list))
      gui.send(command::SetKey{"faults", map.labels().numbered(*typed)});
  }
  if (scenario.budget || overheads) showBudget(gui, column, scenario, "Allowed");
}

void worstCaseButton(Gui& gui, Rect rect, const Workspace& workspace, Look look) {
  const auto& asked = workspace.document().asked;
  if (button(gui, rect,
             {.name = "worst",
              .label = "Find the worst case",
              .hint = "Search for the faults that make this algorithm pay most",
              .look = look,
              .disabled = asked && asked->search.kind == OverheadJob::kName})) {
    gui.send(command::FindWorstCase{});
    gui.wantsPicture = true;
  }
}

void showCycleSwitch(Gui& gui, Rect row, const Workspace& workspace, const char* label) {
  if (cycleOf(workspace.scenario().map).cycle.empty()) return;
  showSwitch(gui, row, workspace, "cycle", label, &Presentation::cycle);
}

void showViewControls(Gui& gui, Rect& column, const Workspace& workspace) {
  heading(gui, column, "Show");
  const float height = gui.input.coarse ? 44 : gui.low() ? 24 : 26;
  // Two switches share a row if their labels are short.
  Rect spare;
  const auto placeFor = [&](const char* text) {
    const bool isShort = checkboxWidth(text) < 120;
    Rect rect = std::exchange(spare, {});
    if (!isShort || rect.empty()) {
      rect = column.cutTop(height);
      if (isShort) spare = rect.cutRight(rect.width * 0.47F, 2);
    }
    return rect;
  };
  const auto add = [&](const char* name, const char* text, bool Presentation::*member) {
    showSwitch(gui, placeFor(text), workspace, name, text, member);
  };
  add("optimum", "Optimal walk", &Presentation::optimalWalk);
  add("ports", "Port names", &Presentation::portNames);
  add("known", "Only what the agent knows", &Presentation::onlyKnown);
  if (!workspace.trial().map().isRing() && !cycleOf(workspace.scenario().map).cycle.empty())
    add("cycle", "A Hamiltonian cycle", &Presentation::cycle);
  showRace(gui, column, workspace);
  offerToClearWords(gui, column, workspace);
}

}  // namespace faultwalk::ui
