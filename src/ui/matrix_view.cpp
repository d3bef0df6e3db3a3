#include "ui/matrix_view.hpp"

#include "draw/picture/matrix.hpp"
#include "model/sentence.hpp"

namespace faultwalk::ui {
namespace {

/// Above the cell, where a finger does not hide it.
void addCellTip(Gui& gui, Rect area, Rect cell, const std::string& text) {
  const Font font{13, gui.palette.paper, true};
  const float width = textWidth(text, font) + 14;
  const float lift = gui.input.touch ? 48 : 18;
  const Point at{std::max(area.x + width / 2, std::min(cell.centre().x, area.right() - width / 2)),
                 cell.y - lift > area.y + 12 ? cell.y - lift : cell.bottom() + lift};
  gui.draw(Box{Rect::around(at, width, 22), gui.palette.text, 6});
  addText(gui.scene, at, text, font, Align::Centre);
}

}  // namespace

EdgeId MatrixView::edgeAt(Point p) const {
  // The seam between two cells counts as a part of them.
  return viewport_.pickAt(p, {0, 1}).edge;
}

MatrixView::Paint MatrixView::followPointer(Gui& gui, Press press, const Trial& trial,
                                            PictureView::Spec& spec) {
  const Point pointer = gui.input.pointer;
  const bool pressed = spec.edgesPickable && (press.held || press.clicked);
  const EdgeId first = pressed ? edgeAt(gui.input.pressedAt) : kNoEdge;
  // A drag that begins on a cell paints, and one from anywhere else pans.
  const Viewport::Drag drag =
      viewport_.followDrag(gui, press, first == kNoEdge ? kNoNode : map_->edge(first).u);
  if (press.hovered || press.held) spec.options.lit.edge = edgeAt(pointer);
  Paint paint{.continues = brush_.has_value()};
  if (first != kNoEdge && (drag.on ? drag.from != kNoNode && press.held : press.clicked)) {
    if (!brush_) breaks_ = !trial.scenario.faults.has(first);
    const Point from = brush_.value_or(gui.input.pressedAt);
    // A quick stroke leaps over cells between two frames.
    const int samples = drag.on ? 1 + static_cast<int>(4 * distance(from, pointer) /
                                                       viewport_.placement().pixelsPerUnit())
                                : 0;
    for (int i = 0; i <= samples; ++i) {
      const EdgeId edge = edgeAt(mix(from, pointer, i / std::max(1.F, 1.F * samples)));
      if (edge != kNoEdge && trial.scenario.faults.has(edge) != breaks_)
        paint.edges.push_back(edge);
    }
    brush_ = pointer;
    cursor_ = map_->edge(first);
  }
  if (!press.held) brush_.reset();
  paint.faulty = breaks_;
  return paint;
}

MatrixView::Paint MatrixView::followKeys(const std::string& key, const Trial& trial) {
  const EdgeId before = map_->edgeBetween(cursor_.u, cursor_.v);
  const Faults& faults = trial.scenario.faults;
  if (key.ends_with("enter"))
    return before == kNoEdge ? Paint{} : Paint{{before}, !faults.has(before)};
  const auto towards = [&](const char* less, const char* more) {
    return key.ends_with(more) ? 1 : key.ends_with(less) ? -1 : 0;
  };
  cursor_.v = std::clamp(cursor_.v + towards("up", "down"), 2, map_->nodeCount());
  cursor_.u = std::clamp(cursor_.u + towards("left", "right"), 1, map_->nodeCount() - 1);
  // At the staircase, the cursor slides along it.
  if (cursor_.u == cursor_.v) key.ends_with("up") ? --cursor_.u : ++cursor_.v;
  viewport_.reveal(cellOf(viewport_.placement(), cursor_).centre());
  const EdgeId after = map_->edgeBetween(cursor_.u, cursor_.v);
  if (!key.starts_with("shift-") || before == kNoEdge || after == kNoEdge) return {};
  return {{after}, faults.has(before)};
}

MatrixView::Paint MatrixView::show(Gui& gui, Rect area, const Trial& trial,
                                   PictureView::Spec& spec) {
  if (!map_ || *map_ != trial.map()) {
    layout_ = layOutMatrix(trial.map());
    viewport_.showAll();
    cursor_ = trial.map().edgeCount() > 0 ? trial.map().edge(0) : Edge{};
  }
  map_ = trial.scenario.map;
  viewport_.frame(*map_, layout_, matrixSquare(*map_, area, spec.scale), spec.scale);
  const std::string name = spec.name == "picture" ? "matrix" : "matrix-" + spec.name;
  const std::string id = "surface:" + name;
  Paint paint;
  gui.clipped(area, [&] {
    const bool small = viewport_.placement().pixelsPerUnit() < (gui.input.coarse ? 24 : 12);
    const float reserved = viewport_.zoomed() || (spec.zoomButtons && small)
                               ? viewport_.showZoomButtons(gui, '-' + name, true) + 8
                               : 0;
    const Press press =
        gui.press({.id = id,
                   .label = spec.edgesPickable ? "The matrix of edges. The arrows choose one, and "
                                                 "Enter breaks or mends it. With Shift they paint."
                                               : "The matrix of edges. The arrows choose one.",
                   .rect = area,
                   .on = viewport_.zoomed() || spec.edgesPickable});
    viewport_.followZoom(gui, spec.wheelZooms);
    paint = followPointer(gui, press, trial, spec);
    const bool focused = gui.input.focus == id && map_->edgeCount() > 0;
    if (const auto key = gui.action(id); key && focused) paint = followKeys(*key, trial);
    if (!spec.edgesPickable) paint = {};
    EdgeId& lit = spec.options.lit.edge;
    if (press.hovered && lit != kNoEdge && spec.edgesPickable) gui.cursor = "pointer";
    const bool atCursor = focused && lit == kNoEdge;
    if (atCursor) lit = map_->edgeBetween(cursor_.u, cursor_.v);

    const Placement place = viewport_.placement();
    Scene shapes;
    addMatrix(shapes, trial, place, spec.options, spec.palette, reserved);
    viewport_.paint(gui, std::move(shapes));
    const std::string said =
        lit != kNoEdge ? describeEdge(trial, lit, spec.options)
        : atCursor     ? fillIn("No edge from {u} to {v}",
                                {{"u", map_->label(cursor_.u)}, {"v", map_->label(cursor_.v)}})
                       : "";
    gui.list({.id = "status:cursor-" + name, .label = atCursor ? said : ""});
    if (said.empty()) return;
    const Rect cell = cellOf(place, atCursor ? cursor_ : map_->edge(lit));
    if (lit == kNoEdge) gui.draw(Box{cell, {}, 0, {gui.palette.muted, 1}});
    addCellTip(gui, area, cell, said);
  });
  return paint;
}

}  // namespace faultwalk::ui
