#pragma once

#include "draw/layout/placement.hpp"
#include "ui/gui.hpp"

namespace faultwalk::ui {

inline constexpr float kZoomStep = 1.6F;

/// The part of a map that is in view, the shapes that show it, and the gestures that zoom and pan
/// it.
class Viewport {
 public:
  /// A drag from a node. One from anywhere else pans the view.
  struct Drag {
    /// The present press is a drag of either kind, and so no click.
    bool on = false;
    Node from = kNoNode;
    bool released = false;
  };

  /// The map and the layout must outlive their use here.
  void frame(const Graph& map, const Layout& layout, Rect area, float scale);
  bool framed() const { return map_ != nullptr; }
  Placement placement() const { return {*map_, *layout_, fitted_, camera_, scale_}; }
  /// In pixels, with the whole map in view.
  float unzoomedNodeRadius() const { return wholeMapIn(fitted_).nodeRadius(); }

  /// Paints the map's shapes, and keeps them. They are what the user sees until the next frame, and
  /// so what a click in that frame can hit.
  void paint(Gui& gui, Scene shapes);
  /// Of the shapes last painted.
  Pick pickAt(Point p, Aim aim) const;
  Node nodeAt(Point p, float reach) const;
  /// Where a click hits `node:5`, `edge:3-4` or `cross:3-4`.
  std::optional<Point> locate(std::string_view name) const {
    return framed() ? locateIn(shapes_, *map_, area_, name) : std::nullopt;
  }

  Camera camera() const { return camera_; }
  bool zoomed() const { return camera_.zoom > 1; }
  void showAll() { camera_ = {}; }
  /// About the middle of the view; 0 fits the whole map.
  void zoomBy(float factor);
  /// Pans to a point of the screen if it is out of view.
  void reveal(Point at);
  /// Keeps the view while the layout's units are multiplied by `factor`.
  void rescale(float factor) { camera_.focus = camera_.focus * factor; }

  /// After `frame`: fits the map beside or above the zoom buttons if they would cover a node, or
  /// what stands beside it.
  void avoidZoomButtons(const Gui& gui);
  /// `suffix` tells the buttons of two views apart.
  /// They stand in a column at the bottom right, or `inRow` at the top right. Gives their side.
  float showZoomButtons(Gui& gui, const std::string& suffix, bool inRow = false);
  void followZoom(Gui& gui, bool wheelZooms);
  /// `grabbable` is the node that a press would take hold of, if any.
  Drag followDrag(Gui& gui, Press press, Node grabbable);

 private:
  Placement wholeMapIn(Rect area) const { return {*map_, *layout_, area, {}, scale_}; }
  /// Whether the whole map, fitted into `area`, reaches what is right of `corner` and below it.
  bool comesNear(Point corner, Rect area) const;
  void panBy(Point pixels);
  void zoomAbout(Point fixed, float factor);

  const Graph* map_ = nullptr;
  const Layout* layout_ = nullptr;
  Scene shapes_;
  Camera camera_;
  Rect area_;
  /// The part of `area_` that the whole map is fitted into.
  Rect fitted_;
  float scale_ = 1;

  bool held_ = false;
  Drag drag_;
  Point lastPointer_;
};

}  // namespace faultwalk::ui
