// The editor of the map. Its panel does by keyboard all that a pointer does on its canvas.

#include "features/editor/canvas_view.hpp"
#include "features/editor/editor.hpp"
#include "model/sentence.hpp"
#include "panels/setup_panel.hpp"
#include "panels/views.hpp"
#include "results/map_cycle.hpp"
#include "workspace/opening.hpp"

namespace faultwalk::ui {
namespace {

using Tool = EditorCanvas::Tool;

struct ToolOffer {
  const char* name;
  const char* label;
  const char* help;
};

/// By Tool.
constexpr std::array kTools{
    ToolOffer{
        "tool-add", "Add",
        "{Press} a free spot to add a node, two nodes to join them, or one twice to name it."},
    ToolOffer{"tool-move", "Move",
              "{Press} a node to choose it, or twice to name it. Drag it to move it."},
    ToolOffer{"tool-delete", "Delete", "{Press} a node or an edge to delete it."},
};

std::string helpFor(const EditorCanvas& canvas, const char* press) {
  if (canvas.joining() == kNoNode)
    return fillIn(kTools[static_cast<size_t>(canvas.tool)].help, {{"Press", press}});
  return fillIn("Now {press} the node to join {node} to, or a free spot for a new one.",
                {{"press", lowerCase(press)},
                 {"node", NodeLabels(canvas.sketch().drawing)(canvas.joining())}});
}

class EditorView : public TabView, Board {
  TabLayout layout(const Workspace& workspace) override {
    return {.board = workspace.shown().embed ? nullptr : this, .hasToolbar = true};
  }
  void showControls(Gui& gui, Rect& column, const Workspace& workspace) override;
  void showReadouts(Gui& gui, Rect& column, const Workspace& workspace) override;
  void showNode(Gui& gui, Rect& column);

  void show(Gui& gui, Rect area, const Workspace& workspace, Fit fit) override;
  std::optional<bool> perform(Gui& gui, Action action, const Workspace& /*workspace*/) override {
    return canvas_.perform(gui, action) ? std::optional(true) : std::nullopt;
  }
  Viewport& viewport() override { return canvas_.viewport(); }

  EditorCanvas canvas_;
};

void EditorView::show(Gui& gui, Rect area, const Workspace& workspace, Fit fit) {
  canvas_.follow(workspace);
  // Where height is scarce, the buttons stand beside the drawing and it has one caption.
  const bool low = area.height < 400;
  area = low ? area.inset(8) : area.inset(14, 10);
  Rect bar = low ? area.cutLeft(72, kGap) : gui.row(area, kGap);
  if (!low) bar = Rect::around(bar.centre(), std::min(bar.width, 460.F), bar.height);
  const Rect done = low ? bar.cutBottom(gui.rowHeight()) : bar.cutRight(bar.width * 0.24F, 14);
  const bool split = workspace.shown().draft.has_value();
  if (button(gui, done, {"done", "Done", "Back to the walk", Icon::None, Look::Plain, split})) {
    gui.send(command::OpenTab{View::Explore});
    gui.wantsPicture = true;
  }
  for (int i = 0; const ToolOffer& offer : kTools) {
    const auto tool = static_cast<Tool>(i);
    const Rect rect = low ? gui.row(bar, 4) : bar.column(i, kTools.size(), 4);
    ++i;
    if (button(gui, rect,
               {.name = offer.name, .label = offer.label, .chosen = canvas_.tool == tool})) {
      canvas_.tool = tool;
      gui.busy = true;
    }
  }
  const bool narrow = area.width < 500;
  const Rect words = area.cutBottom(low ? 42 : narrow ? 58 : 40, 6);
  const Rect help = low ? words : area.cutTop(narrow ? 36 : 22, 4);
  const auto say = [&](bool shown, Rect where, const char* id, const std::string& text, Font font) {
    shown ? caption(gui, where, id, text, font) : gui.list({.id = id, .label = text});
  };
  say(!low || !split, help, "status:tool", helpFor(canvas_, gui.pressWord()),
      {kSmallSize, canvas_.joining() != kNoNode ? gui.palette.agent : gui.palette.text});
  canvas_.show(gui, area, workspace, fit != Fit::Alone);
  say(!low || split, words, "status:editor",
      split ? describeParts(canvas_.sketch()) : describeCycle(workspace.scenario()),
      {kBodySize, split ? gui.palette.fault : gui.palette.text});
}

void EditorView::showNode(Gui& gui, Rect& column) {
  const Sketch& sketch = canvas_.sketch();
  const Node node = std::min(canvas_.selected, sketch.nodeCount);
  const NodeLabels labels(sketch.drawing);
  const auto row = [&] { return gui.row(column, 6); };
  if (const auto typed = stepper(gui, row(), "node", "Node", node, sketch.nodeCount, labels)) {
    canvas_.selected = std::clamp(std::atoi(typed->c_str()), 1, sketch.nodeCount);
    gui.busy = true;
  }
  if (const auto typed = field(gui, labelled(gui, row(), "Name"),
                               {"name", fillIn("The name of node {node}", {{"node", node}}),
                                sketch.drawing.nameOf(node), "as in Oslo, w_1, u''"})) {
    canvas_.change(gui, [&](Sketch& next) { rename(next, node, *typed); });
  }
  const Field joined{"joined", fillIn("The neighbours of node {node}", {{"node", node}}),
                     join(labels(neighboursOf(sketch, node)), ", "), "none"};
  if (const auto typed = field(gui, labelled(gui, row(), "Joined to"), joined))
    canvas_.change(gui, [&](Sketch& next) { setNeighbours(next, node, *typed); });
  constexpr int kNudge = kDrawingSide / 40;
  struct Nudge {
    const char* name;
    const char* sign;
    Place by;
  };
  const Rect arrows = labelled(gui, row(), "Move");
  for (int i = 0;
       const Nudge& nudge : {Nudge{"left", "←", {-kNudge, 0}}, Nudge{"up", "↑", {0, -kNudge}},
                             Nudge{"down", "↓", {0, kNudge}}, Nudge{"right", "→", {kNudge, 0}}}) {
    if (!button(gui, arrows.column(i++, 4, 4),
                {concat("move-", nudge.name), nudge.sign,
                 fillIn("Move the node {way}", {{"way", nudge.name}})}))
      continue;
    canvas_.change(gui, [&](Sketch& next) {
      Place& place = next.drawing.places[node - 1];
      place = {std::clamp(place.x + nudge.by.x, 0, kDrawingSide),
               std::clamp(place.y + nudge.by.y, 0, kDrawingSide)};
    });
  }
  const Rect buttons = row();
  if (button(gui, buttons.column(0, 2, 6),
             {"add-node", "Add a node", "Add a node, joined to this one"})) {
    canvas_.selected = sketch.nodeCount + 1;
    canvas_.change(gui, [&](Sketch& next) {
      next.setEdge(node, next.addNode(placeBeside(next, node)), true);
    });
  }
  if (button(gui, buttons.column(1, 2, 6),
             Button{"delete-node", "Delete it", "Delete this node (Delete)"}.disabledIf(
                 sketch.nodeCount == 1))) {
    canvas_.change(gui, [&](Sketch& next) { next.removeNode(node); });
  }
}

void EditorView::showReadouts(Gui& gui, Rect& column, const Workspace& workspace) {
  canvas_.follow(workspace);
  const Sketch& sketch = canvas_.sketch();
  heading(gui, column, "The map");
  paragraph(gui, column, "status:size",
            fillIn("{nodes} and {edges}",
                   {{"nodes", counted(sketch.nodeCount, "node")},
                    {"edges", counted(static_cast<int>(sketch.edges.size()), "edge")}}),
            {kBodySize, gui.palette.text});
  // The row keeps its room, so that the fields below stay where they are.
  Rect row = column.cutTop(gui.rowHeight() + kGap, kGap);
  row.cutTop(kGap);
  if (!workspace.shown().draft) {
    showCycleSwitch(gui, row, workspace, "Show a Hamiltonian cycle");
  } else if (button(gui, row, {"largest-part", "Keep the largest part"})) {
    canvas_.change(gui, [](Sketch& next) { next.keepOnly(next.parts().front()); });
  }
  heading(gui, column, "The chosen node");
  showNode(gui, column);
}

void EditorView::showControls(Gui& gui, Rect& column, const Workspace& workspace) {
  canvas_.follow(workspace);
  heading(gui, column, "The whole drawing");
  const auto pressed = [&](const Button& spec) {
    const bool clicked = button(gui, gui.row(column, 6), spec);
    gui.wantsPicture = gui.wantsPicture || clicked;
    return clicked;
  };
  if (pressed({"tidy", "Tidy up", "Lay the nodes out automatically"}))
    canvas_.change(gui, [](Sketch& next) { next.drawing.places = tidyPlaces(next); });
  const Sketch& sketch = canvas_.sketch();
  const std::vector<std::string>& names = sketch.drawing.names;
  const bool allNamed = !names.empty() && std::count(names.begin(), names.end(), "") == 0;
  if (pressed(Button{"letters", "Name them A, B, C…", "Give a letter to each node that has no name"}
                  .disabledIf(allNamed || sketch.nodeCount > 26))) {
    canvas_.change(gui, [](Sketch& next) { next.letterNodes(); });
  }
  if (pressed({"afresh", "Start from one node"})) startFromOneNode(gui);
  if (pressed({"import", "Import a file…"})) gui.ask(Request::Kind::Import);
  column.cutTop(kGap);
  note(gui, column, "saving",
       "The link holds your drawing. Share also saves it as DOT, GraphML or graph6.");
}

}  // namespace

}  // namespace faultwalk::ui

void faultwalk::Editor::addViews(ui::Views& views) {
  views.tabs[View::Edit] = std::make_shared<ui::EditorView>();
}
