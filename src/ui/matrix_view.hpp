#pragma once

#include "ui/picture_view.hpp"

namespace faultwalk::ui {

/// The matrix of edges, in which faults are clicked, painted by dragging, or set by keys.
class MatrixView {
 public:
  /// The edges that the user has just gone over.
  struct Paint {
    std::vector<EdgeId> edges = {};
    bool faulty = true;
    /// It goes on with the last one.
    bool continues = false;
  };

  /// Lights in `spec` the edge under the pointer or the keyboard's cursor.
  Paint show(Gui& gui, Rect area, const Trial& trial, PictureView::Spec& spec);

  Viewport& viewport() { return viewport_; }
  /// The middle of the cell of `edge:3-4` or of `cross:3-4`, if it is in view.
  std::optional<Point> locate(std::string_view name) const { return viewport_.locate(name); }

 private:
  EdgeId edgeAt(Point p) const;
  Paint followPointer(Gui& gui, Press press, const Trial& trial, PictureView::Spec& spec);
  Paint followKeys(const std::string& key, const Trial& trial);

  MapPtr map_;
  Layout layout_;
  Viewport viewport_;
  Edge cursor_;
  /// While a drag paints: where the pointer last was, and whether it breaks edges or mends them.
  std::optional<Point> brush_;
  bool breaks_ = true;
};

}  // namespace faultwalk::ui
