#pragma once

#include "draw/layout/placement.hpp"
#include "draw/scene.hpp"

namespace faultwalk {

/// The mark of a fault, and the round clearing in which it stands.
struct Cross {
  EdgeId edge = kNoEdge;
  /// Which of the edge's arcs it is on, and how far along that.
  int arc = 0;
  float t = 0;
  Point centre;
  /// Half its side.
  float size = 0;
  /// Other edges may run into its clearing, and are to be interrupted there.
  bool crowded = false;
  /// It stands outside a circle, and is to be tied to its edge by a line.
  bool outside = false;

  float width() const { return std::max(1.F, size * 0.44F); }
  float clearing() const { return size * 1.65F + 2; }
};

/// A cross of at most `size` for each of `faults`, where it is clear of the nodes, of `walks` and
/// of the other crosses, and as far as can be from the edges in `lines`. A fault with no such place
/// gets none. With `meshed`, further edges run everywhere.
std::vector<Cross> placeCrosses(const Placement& place, const std::vector<EdgeId>& faults,
                                float size, const Scene& walks, const std::vector<EdgeId>& lines,
                                bool meshed);

/// Adds what is left of `line` outside the clearings.
void addAround(Scene& scene, Polyline line, const std::vector<Cross>& crosses);

}  // namespace faultwalk
