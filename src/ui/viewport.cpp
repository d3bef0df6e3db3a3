#include "ui/viewport.hpp"

#include "ui/widgets.hpp"

namespace faultwalk::ui {
namespace {

constexpr float kMostZoom = 80;
constexpr float kButtonGap = 4;

float buttonSide(const Gui& gui) { return gui.input.coarse ? 44 : 30; }

}  // namespace

void Viewport::frame(const Graph& map, const Layout& layout, Rect area, float scale) {
  map_ = &map;
  layout_ = &layout;
  area_ = fitted_ = area;
  scale_ = scale;
}

void Viewport::paint(Gui& gui, Scene shapes) {
  // What is lit was picked from the old shapes. Where the new ones differ, a frame must follow.
  const auto under = [&] {
    return gui.hovers(area_) ? pickAt(gui.input.pointer, gui.aim()) : Pick{};
  };
  const Pick before = under();
  shapes_ = std::move(shapes);
  gui.busy = gui.busy || under() != before;
  gui.paint(shapes_);
}

Pick Viewport::pickAt(Point p, Aim aim) const { return faultwalk::pickAt(shapes_, *map_, p, aim); }

Node Viewport::nodeAt(Point p, float reach) const {
  return faultwalk::nodeAt(shapes_, *map_, p, reach);
}

void Viewport::panBy(Point pixels) {
  const Point focus = camera_.focus - pixels * (1 / placement().pixelsPerUnit());
  // Fully zoomed out there is nowhere to go, and the map can never be lost from view.
  const float slack = std::min(1.F, camera_.zoom - 1) / 2;
  const Point limit = Point{layout_->bounds.width, layout_->bounds.height} * slack;
  camera_.focus = {std::clamp(focus.x, -limit.x, limit.x), std::clamp(focus.y, -limit.y, limit.y)};
}

void Viewport::zoomAbout(Point fixed, float factor) {
  const Point under = placement().toLayout(fixed);
  camera_.zoom = std::clamp(camera_.zoom * factor, 1.F, kMostZoom);
  panBy(fixed - placement().toScreen(under));
}

void Viewport::zoomBy(float factor) {
  if (!framed()) return;
  // The middle of a ring is empty, so zooming starts from the top of it.
  const bool hollow = layout_->track && layout_->track->round && !zoomed();
  if (hollow) camera_.focus = {0, -1};
  zoomAbout(hollow ? placement().toScreen({0, -1}) : fitted_.centre(), factor);
}

void Viewport::reveal(Point at) {
  if (!area_.contains(at)) panBy(area_.centre() - at);
}

bool Viewport::comesNear(Point corner, Rect area) const {
  const Placement whole = wholeMapIn(area);
  // Labels and crosses may stand beside a node, and lanes run there.
  const float reach =
      whole.nodeRadius() + (layout_->isRound() ? std::max(26.F, whole.outerRoom()) : 8);
  const Rect buttons{corner.x, corner.y, area_.width, area_.height};
  for (Node node = 1; node <= map_->nodeCount(); ++node)
    if (distance(whole.at(node), buttons.nearestTo(whole.at(node))) < reach) return true;
  return false;
}

void Viewport::avoidZoomButtons(const Gui& gui) {
  constexpr int kTries = 6;
  const float pitch = buttonSide(gui) + kButtonGap;
  const Point corner{area_.right() - pitch, area_.bottom() - 2 * pitch};
  if (!comesNear(corner, area_)) return;
  // The map retreats to the left, upwards or both ways, whichever leaves it largest.
  float largest = 0;
  for (const Point retreat : {Point{pitch, 0}, Point{0, 2 * pitch}, Point{pitch, pitch}}) {
    Rect area = area_;
    for (int i = 0; i < kTries && comesNear(corner, area); ++i) {
      area.cutRight(retreat.x / kTries);
      area.cutBottom(retreat.y / kTries);
    }
    const float pixels = wholeMapIn(area).pixelsPerUnit();
    if (pixels <= largest) continue;
    largest = pixels;
    fitted_ = area;
  }
}

float Viewport::showZoomButtons(Gui& gui, const std::string& suffix, bool inRow) {
  const float side = buttonSide(gui);
  Rect strip = inRow ? Rect(area_).cutTop(side) : area_.inset(kButtonGap).cutRight(side);
  const auto add = [&](const char* action, const char* label, Icon icon, float factor) {
    if (button(gui, inRow ? strip.cutRight(side, kButtonGap) : strip.cutBottom(side, kButtonGap),
               {action + suffix, label, "", icon, Look::Plain, factor < 1 && !zoomed()})) {
      zoomBy(factor);
    }
  };
  gui.onTop([&] {
    add("zoom-out", "Zoom out", Icon::Minus, 1 / kZoomStep);
    add("zoom-in", "Zoom in", Icon::Plus, kZoomStep);
    if (zoomed()) add("zoom-fit", "Show the whole map", Icon::Fit, 0);
  });
  return side;
}

void Viewport::followZoom(Gui& gui, bool wheelZooms) {
  if (!gui.hovers(area_)) return;
  const float wheel = wheelZooms ? std::exchange(gui.input.wheel, 0.F) : 0;
  zoomAbout(gui.input.pointer, gui.input.pinch * std::exp(-wheel / 400));
  panBy(gui.input.pinchShift);
}

Viewport::Drag Viewport::followDrag(Gui& gui, Press press, Node grabbable) {
  if (press.held && !held_) {
    drag_ = {false, grabbable};
    lastPointer_ = gui.input.pressedAt;
  }
  drag_.released = std::exchange(held_, press.held) && !press.held;
  drag_.on = drag_.on || (press.held && gui.dragging());
  if (press.held && (drag_.from != kNoNode || zoomed())) gui.keepDrag();
  if (!drag_.on || (!press.held && !drag_.released)) return {};
  if (drag_.from == kNoNode && press.held)
    panBy(gui.input.pointer - std::exchange(lastPointer_, gui.input.pointer));
  return drag_;
}

}  // namespace faultwalk::ui
