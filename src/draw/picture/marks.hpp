#pragma once

// What a lecturer points at.

#include "draw/picture/picture_options.hpp"

namespace faultwalk {

/// A band along each marked edge and a ring round each marked node, to go under the picture.
void addMarked(Scene& scene, const Placement& place, const Marks& marks, const Palette& palette);

/// A flag on the node at which two worlds first differ, once the agent has been there.
void addDifferenceFlag(Scene& scene, const Trial& trial, const Placement& place,
                       const PictureOptions& options, const Palette& palette);

}  // namespace faultwalk
