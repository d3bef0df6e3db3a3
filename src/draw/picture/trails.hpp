#pragma once

// Walks as lines. Repeated crossings of an edge never lie on top of each other; where they
// are too many for that, only the latest are drawn one by one.

#include "draw/picture/picture_options.hpp"
#include "draw/scene.hpp"

namespace faultwalk {

/// The signed distance from the start at each step of a walk on a ring or a line; r is positive.
std::vector<int> displacements(const Map& map, const std::vector<Node>& walk);

/// The agent's walk up to the time of `options`. Gives the room that it takes inside a round track.
float addTrail(Scene& scene, const Trial& trial, const Placement& place,
               const PictureOptions& options, const Palette& palette);

/// The optimal walk, dotted. If that is the agent's own and runs beside it along the edges, only
/// the moves still to come are drawn.
void addOptimalWalk(Scene& scene, const Trial& trial, const Placement& place,
                    const PictureOptions& options, const Palette& palette);

}  // namespace faultwalk
