#pragma once

// Marks on top of a picture.

#include "draw/layout/placement.hpp"
#include "draw/scene.hpp"

namespace faultwalk {

/// Invites a move to `node`.
void addWaitingMark(Scene& scene, const Placement& place, Node node, const Palette& palette);

/// A ring round `node`, with a few words above it or, where there is room, `below`.
void addFlag(Scene& scene, const Placement& place, Node node, const std::string& text,
             Colour colour, const Palette& palette, bool below = false);

}  // namespace faultwalk
