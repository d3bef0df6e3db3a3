#include "ui/picture_view.hpp"

#include "draw/picture/matrix.hpp"
#include "ui/widgets.hpp"

namespace faultwalk::ui {
namespace {

int pickableEdges(const Map& map, const PictureView::Spec& spec) {
  return spec.edgesPickable ? map.edgeCount() : 0;
}

Pick pickAtCursor(const Map& map, const PictureView::Spec& spec, int cursor) {
  const int edges = pickableEdges(map, spec);
  if (cursor < edges) return {kNoNode, cursor};
  return spec.nodesPickable && map.contains(cursor - edges + 1) ? Pick{cursor - edges + 1} : Pick{};
}

}  // namespace

void PictureView::fit(const Trial& trial, Rect area, const Spec& spec) {
  const auto [step, columns] = Unrolling::of(trial, spec.options, area, spec.scale);
  Basis basis{trial.scenario.start, {area.width, area.height}};
  if (spec.options.unrolled) {
    basis.size = {1.F * columns, 0};
    basis.walk.assign(trial.walk().nodes.begin(), trial.walk().nodes.begin() + step + 1);
    if (trial.trap) basis.trap = trial.trap->path;
  }
  const bool sameMap = shows(trial.map());
  map_ = trial.scenario.map;
  if (sameMap && basis == basis_) return;

  if (!sameMap || basis.start != basis_.start) usual_.reset();
  if (!usual_ && !spec.options.unrolled) usual_ = layOut(*map_, basis.start);
  Layout next = spec.options.unrolled ? layOutUnrolled(trial, step, columns)
                                      : fittedTo(area, spec.scale, *map_, *usual_);
  const bool resized = basis.size != basis_.size;
  const bool unrollChanged = basis.walk.empty() != basis_.walk.empty();
  const bool moves = next.nodes != layout_.nodes;
  if (!sameMap) {
    glideBegan_.reset();
    cursor_ = 0;
  } else if (moves && (unrollChanged || !resized)) {
    origin_ = gliding(spec).value_or(placement().inPixels());
    glideBegan_ = spec.clock;
  }
  if (!sameMap || unrollChanged || (resized && moves)) viewport_.showAll();
  layout_ = std::move(next);
  basis_ = std::move(basis);
}

std::optional<Layout> PictureView::gliding(const Spec& spec) const {
  constexpr double kSeconds = 0.6;
  if (!spec.clock || !glideBegan_ || *spec.clock >= *glideBegan_ + kSeconds) return std::nullopt;
  const auto t = static_cast<float>((*spec.clock - *glideBegan_) / kSeconds);
  return mix(origin_, placement().inPixels(), t * t * (3 - 2 * t));
}

Pick PictureView::followPointer(Gui& gui, Press press, Spec& spec) {
  const Input& input = gui.input;
  const Placement place = placement();
  const float slop = input.touch && place.nodeRadius() > 8 ? 4 : 0;
  const bool grabs = press.held && spec.edgesPickable && place.nodeRadius() >= 3;
  const Viewport::Drag drag =
      viewport_.followDrag(gui, press, grabs ? viewport_.nodeAt(input.pressedAt, slop) : kNoNode);
  draggedFrom_ = drag.released ? kNoNode : drag.from;

  Pick under;
  if (drag.on) {
    if (drag.from == kNoNode) return {};
    const Node target = viewport_.nodeAt(input.pointer, gui.aim().reach);
    under =
        target == drag.from ? Pick{target} : Pick{kNoNode, map_->edgeBetween(drag.from, target)};
  } else if (press.hovered || press.clicked) {
    under = spec.edgesPickable ? viewport_.pickAt(input.pointer, gui.aim())
                               : Pick{viewport_.nodeAt(input.pointer, gui.aim().reach)};
  }
  if (!spec.nodesPickable) under.node = kNoNode;
  if (under.node != kNoNode || under.edge != kNoEdge) spec.options.lit = under;
  return press.clicked ? under : Pick{};
}

Pick PictureView::followKeys(const Gui& gui, const std::string& id, Spec& spec) {
  const int count = pickableEdges(*map_, spec) + (spec.nodesPickable ? map_->nodeCount() : 0);
  if (gui.input.focus != id || count == 0) return {};
  const int before = cursor_;
  const bool entered = moveCursor(gui, id, cursor_, count);

  const Pick pick = spec.options.lit = pickAtCursor(*map_, spec, cursor_);
  const Point at =
      pick.node != kNoNode ? placement().at(pick.node) : placement().shapeOf(pick.edge).at(0.49F);
  if (cursor_ != before) viewport_.reveal(at);
  return entered ? pick : Pick{};
}

std::string PictureView::describeCursor(const Trial& trial, const Spec& spec) const {
  const Pick pick = pickAtCursor(*map_, spec, cursor_);
  if (pick.node != kNoNode) return "Node " + map_->label(pick.node);
  return pick.edge == kNoEdge ? "" : describeEdge(trial, pick.edge, spec.options);
}

Pick PictureView::show(Gui& gui, Rect area, const Trial& trial, Spec spec) {
  if (gui.input.reducedMotion || gui.input.forPrint) spec.clock.reset();
  fit(trial, area, spec);
  viewport_.frame(*map_, layout_, area, spec.scale);
  const bool offersZoom = spec.zoomButtons && viewport_.unzoomedNodeRadius() < 13;
  if (offersZoom) viewport_.avoidZoomButtons(gui);
  Pick chosen;
  gui.clipped(area, [&] {
    if (viewport_.zoomed() || offersZoom)
      viewport_.showZoomButtons(gui, spec.name == "picture" ? "" : '-' + spec.name);
    const std::optional<Layout> between = gliding(spec);
    const Trial* ghost = spec.annotate && !between ? spec.annotate(placement()) : nullptr;
    const std::string id = "surface:" + spec.name;
    const bool pickable = spec.edgesPickable || spec.nodesPickable;
    const Press press = gui.press(
        {.id = id,
         .label = pickable ? "The map. The up and down arrows choose, and Enter acts." : "The map",
         .rect = area,
         .on = viewport_.zoomed()});
    viewport_.followZoom(gui, spec.wheelZooms);
    const Pick typed = followKeys(gui, id, spec);
    chosen = followPointer(gui, press, spec);
    if (typed.node != kNoNode || typed.edge != kNoEdge) chosen = typed;
    const Pick lit = spec.options.lit;
    if (press.hovered && (lit.node != kNoNode || lit.edge != kNoEdge)) gui.cursor = "pointer";
    gui.list({.id = "status:cursor-" + spec.name,
              .label = gui.input.focus == id ? describeCursor(trial, spec) : ""});

    gui.busy = gui.busy || between;
    spec.options.ghost = ghost != nullptr;
    if (spec.options.ghost) spec.options.onlyKnown = spec.options.optimalWalk = false;
    Scene shapes;
    key_ = addPicture(
        shapes, spec.options.ghost ? *ghost : trial,
        between ? Placement(*map_, *between, between->bounds, {}, spec.scale) : placement(),
        spec.options, spec.palette);
    if (spec.addMarks) spec.addMarks(shapes, placement());
    viewport_.paint(gui, std::move(shapes));
    if (draggedFrom_ != kNoNode) {
      gui.draw(Segment{
          placement().at(draggedFrom_), gui.input.pointer, {spec.palette.fault, 2, Dash::Dashed}});
    }
  });
  return chosen;
}

}  // namespace faultwalk::ui
