#pragma once

#include "draw/layout/layout.hpp"
#include "model/sketch.hpp"

namespace faultwalk {

/// The part of the drawing that the editor shows. It stays put from one small edit to the next, so
/// that nothing moves under the pointer.
class Sheet {
 public:
  /// The pane's width over its height.
  void setAspect(float aspect) { aspect_ = aspect; }

  /// Lays out a new sketch. Gives the factor by which the units changed, or nothing if the view has
  /// been fitted afresh.
  std::optional<float> follow(const Graph& graph, const std::vector<Place>& places);
  Layout& layout() { return layout_; }

  /// The place for a point in view. If that lies outside the drawing, all of `places` are scaled to
  /// make room, and `follow` later makes up for it.
  Place makeRoomFor(Point at, std::vector<Place>& places);

 private:
  Rect inView() const;

  Layout layout_;
  std::vector<Place> places_;
  Rect frame_{0, 0, kDrawingSide, kDrawingSide};
  float aspect_ = 1;

  struct Shrunk {
    std::vector<Place> places;
    Rect frame;
  };
  std::optional<Shrunk> shrunk_;
};

}  // namespace faultwalk
