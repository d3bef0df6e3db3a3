#pragma once

#include "draw/picture/sketch.hpp"
#include "features/editor/sheet.hpp"
#include "ui/viewport.hpp"
#include "workspace/actions.hpp"
#include "workspace/own_map.hpp"

namespace faultwalk::ui {

/// The map in the editor, and what a pointer and the keys do to it.
class EditorCanvas {
 public:
  enum class Tool { Add, Move, Delete };

  Tool tool = Tool::Add;
  /// The node that the panel edits.
  Node selected = 1;

  /// Takes up the workspace's draft, or else its map.
  void follow(const Workspace& workspace);
  /// It always has places.
  const Sketch& sketch() const { return sketch_; }
  /// The first end of an edge that two clicks make.
  Node joining() const { return joining_; }
  /// Sends the sketch as `edit` leaves it, or why that is refused.
  void change(Gui& gui, const std::function<void(Sketch&)>& edit) const;

  /// The wheel zooms unless the area is part of a column that scrolls.
  void show(Gui& gui, Rect area, const Workspace& workspace, bool wheelZooms);
  /// Does what a key stands for. False if it has no meaning here.
  bool perform(Gui& gui, Action action);
  Viewport& viewport() { return viewport_; }

 private:
  Place placeUnderPointer(const Gui& gui, Sketch& next);
  Pick pickUnderPointer(const Gui& gui) const;
  void followKeys(Gui& gui, const std::string& id);
  void followDrag(Gui& gui, Viewport::Drag drag, Pick under);
  void click(Gui& gui, Pick under);
  /// Joins `from`, if any, to what is under the pointer: a node, or a new one, which splits an
  /// edge.
  void add(Gui& gui, Node from, Pick under);

  /// What the workspace held when the sketch was made.
  std::optional<Scenario> scenario_;
  std::optional<Sketch> draft_;
  /// The sketch has the places of the automatic layout.
  bool automatic_ = false;
  Sketch sketch_;
  Graph graph_{1, {}};
  Sheet sheet_;
  Viewport viewport_;
  Node joining_ = kNoNode;
  /// A second click on it asks for its name.
  Node clicked_ = kNoNode;
};

}  // namespace faultwalk::ui
