#pragma once

// The edges of a picture. The more of them there are, the more they recede.

#include "draw/picture/picture_options.hpp"
#include "draw/scene.hpp"

namespace faultwalk {

/// How many edges of each kind a picture has to show, and what follows for their looks.
struct Crowding {
  Crowding(const Trial& trial, const PictureOptions& options);

  /// Each is 1 for as long as there is room for all, and grows with their number beyond that.
  float seen = 1;
  float unseen = 1;
  float faults = 1;
  /// The free edges are then what tells most.
  bool mostlyFaulty = false;
  /// The faults are too many for a line and a cross each. Only those at the agent's node have
  /// them; any other that is known is a stub at the nodes from which it was seen.
  bool stubs = false;
  /// Not even so: an unrolled map leaves its many faults out.
  bool faultless = false;
};

/// Gives the crosses, which belong on top of all lines. They keep clear of the lines in `walks`,
/// and a free edge that they cannot keep clear of is interrupted.
Scene addEdges(Scene& scene, const Trial& trial, const Placement& place,
               const PictureOptions& options, const Scene& walks, const Palette& palette);

}  // namespace faultwalk
