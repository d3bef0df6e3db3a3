#include "features/editor/canvas_view.hpp"

#include "draw/picture/highlights.hpp"
#include "results/map_cycle.hpp"
#include "ui/widgets.hpp"

namespace faultwalk::ui {
namespace {

float reachOf(const Gui& gui) { return gui.input.touch ? 12 : 5; }

}  // namespace

void EditorCanvas::follow(const Workspace& workspace) {
  if (scenario_ == workspace.scenario() && draft_ == workspace.shown().draft) return;
  scenario_ = workspace.scenario();
  draft_ = workspace.shown().draft;
  sketch_ = draft_ ? *draft_ : Sketch::of(*scenario_);
  automatic_ = sketch_.drawing.places.empty();
  if (automatic_) sketch_.drawing.places = placesOf(layOut(*scenario_->map, scenario_->start));
  graph_ = sketch_.graph();
  selected = std::min(selected, sketch_.nodeCount);
  joining_ = kNoNode;
  const std::optional<float> factor = sheet_.follow(graph_, sketch_.drawing.places);
  factor ? viewport_.rescale(*factor) : viewport_.showAll();
}

void EditorCanvas::change(Gui& gui, const std::function<void(Sketch&)>& edit) const {
  Sketch next = sketch_;
  try {
    edit(next);
  } catch (const InputError& error) {
    // The workspace tells of it as of any command that it refuses.
    return gui.send([error](Workspace&) { throw error; });
  }
  // A name alone does not pin an automatic layout.
  if (automatic_ && next.drawing.places == sketch_.drawing.places && next.edges == sketch_.edges)
    next.drawing.places.clear();
  gui.send(command::SetSketch{std::move(next)});
}

Place EditorCanvas::placeUnderPointer(const Gui& gui, Sketch& next) {
  const Placement place = viewport_.placement();
  const Rect room = place.area().inset(place.nodeRadius() + 4);
  const Point at{std::max(room.x, std::min(gui.input.pointer.x, room.right())),
                 std::max(room.y, std::min(gui.input.pointer.y, room.bottom()))};
  return sheet_.makeRoomFor(place.toLayout(at), next.drawing.places);
}

Pick EditorCanvas::pickUnderPointer(const Gui& gui) const {
  const Point at = gui.input.pointer;
  if (tool == Tool::Delete) return viewport_.pickAt(at, {0, reachOf(gui) + 8});
  const Node node = viewport_.nodeAt(at, reachOf(gui));
  if (node != kNoNode || tool == Tool::Move) return {node};
  return viewport_.pickAt(at, {0, reachOf(gui)});
}

void EditorCanvas::add(Gui& gui, Node from, Pick under) {
  joining_ = kNoNode;
  if (from != kNoNode && from == under.node) return;
  selected = under.node != kNoNode ? under.node : sketch_.nodeCount + 1;
  change(gui, [&](Sketch& next) {
    Node to = under.node;
    if (to == kNoNode) {
      const Place at = placeUnderPointer(gui, next);
      to = under.edge == kNoEdge ? next.addNode(at) : next.splitEdge(graph_.edge(under.edge), at);
    }
    if (from != kNoNode) next.setEdge(from, to, true);
  });
}

void EditorCanvas::followDrag(Gui& gui, Viewport::Drag drag, Pick under) {
  if (drag.from == kNoNode || !graph_.contains(drag.from)) return;
  if (tool == Tool::Add) {
    if (drag.released && viewport_.placement().area().contains(gui.input.pointer))
      add(gui, drag.from, under);
    return;
  }
  selected = drag.from;
  if (!drag.released) return;
  change(gui, [&](Sketch& next) {
    const Place to = placeUnderPointer(gui, next);
    next.drawing.places[drag.from - 1] = to;
  });
}

void EditorCanvas::click(Gui& gui, Pick under) {
  const bool again = std::exchange(clicked_, under.node) == under.node && under.node == selected;
  if (again && tool != Tool::Delete && (tool == Tool::Move || joining_ == selected)) {
    joining_ = clicked_ = kNoNode;
    gui.ask(Request::Kind::Focus, "field:name");
  } else if (tool == Tool::Delete) {
    if (under.node != kNoNode) change(gui, [&](Sketch& next) { next.removeNode(under.node); });
    if (under.edge == kNoEdge) return;
    change(gui, [&](Sketch& next) {
      next.setEdge(graph_.edge(under.edge).u, graph_.edge(under.edge).v, false);
    });
  } else if (tool == Tool::Move) {
    if (under.node != kNoNode) selected = under.node;
  } else if (under.node != kNoNode && joining_ == kNoNode) {
    selected = joining_ = under.node;
  } else {
    add(gui, joining_, under);
  }
  gui.busy = true;
}

void EditorCanvas::followKeys(Gui& gui, const std::string& id) {
  if (!gui.action(id)) return;
  int cursor = selected - 1;
  const bool entered = moveCursor(gui, id, cursor, sketch_.nodeCount);
  selected = cursor + 1;
  viewport_.reveal(viewport_.placement().at(selected));
  if (entered) click(gui, {selected});
}

bool EditorCanvas::perform(Gui& gui, Action action) {
  if (action == Action::Escape) return std::exchange(joining_, kNoNode) != kNoNode;
  if (action != Action::Delete) return false;
  change(gui, [&](Sketch& next) { next.removeNode(std::min(selected, next.nodeCount)); });
  return true;
}

void EditorCanvas::show(Gui& gui, Rect area, const Workspace& workspace, bool wheelZooms) {
  const float scale = std::clamp(std::min(area.width, area.height) / 440, 0.75F, 1.1F);
  viewport_.frame(graph_, sheet_.layout(), area, scale);
  const bool offersZoom = viewport_.unzoomedNodeRadius() < 11;
  card(gui, area);
  if (tool != Tool::Add) joining_ = kNoNode;
  selected = std::min(selected, sketch_.nodeCount);
  gui.clipped(area, [&] {
    if (viewport_.zoomed() || offersZoom) viewport_.showZoomButtons(gui, "");
    // A node may be put anywhere on the sheet, so the sheet ends where those buttons begin.
    Rect sheet = area;
    if (offersZoom) sheet.cutRight(gui.rowHeight() + kGap);
    sheet_.setAspect(sheet.width / std::max(1.F, sheet.height));
    viewport_.frame(graph_, sheet_.layout(), sheet, scale);
    const std::string id = "surface:picture";
    const Press press = gui.press(
        {.id = id,
         .label = "The map. The up and down arrows choose a node, and Enter uses the tool on it.",
         .rect = area,
         .on = true});
    const Input& input = gui.input;
    SketchMarks marks{.selected = selected, .deleting = tool == Tool::Delete};
    followKeys(gui, id);
    viewport_.followZoom(gui, wheelZooms);

    const Pick under =
        press.hovered || press.held || press.clicked ? pickUnderPointer(gui) : Pick{};
    const bool grabs = press.held && tool != Tool::Delete;
    const Viewport::Drag drag = viewport_.followDrag(
        gui, press, grabs ? viewport_.nodeAt(input.pressedAt, reachOf(gui)) : kNoNode);
    if (drag.on) {
      followDrag(gui, drag, under);
    } else if (press.clicked && !gui.action(id)) {
      click(gui, under);
    }

    const bool pointing = press.hovered && (!input.touch || drag.on);
    marks.lit = pointing ? under : Pick{joining_};
    if (workspace.shown().cycle && !draft_) marks.cycle = cycleOf(workspace.scenario().map).cycle;
    if (press.hovered)
      gui.cursor = under.node != kNoNode || under.edge != kNoEdge ? "pointer"
                   : tool == Tool::Add                            ? "crosshair"
                                                                  : "";
    const Placement place = viewport_.placement();
    std::vector<Point>& points = sheet_.layout().nodes;
    const Node moving = tool == Tool::Move && graph_.contains(drag.from) ? drag.from : kNoNode;
    const Point resting = std::exchange(points[moving], place.toLayout(input.pointer));
    const Node from = drag.on && tool == Tool::Add ? drag.from : pointing ? joining_ : kNoNode;
    if (graph_.contains(from))
      gui.draw(Segment{place.at(from), input.pointer, {gui.palette.agent, 2, Dash::Dashed}});
    Scene shapes;
    addSketch(shapes, sketch_, graph_, place, marks, gui.palette);
    points[moving] = resting;
    if (graph_.contains(joining_))
      addFlag(shapes, place, joining_, "Join to…", gui.palette.agent, gui.palette);
    viewport_.paint(gui, std::move(shapes));
  });
}

}  // namespace faultwalk::ui
