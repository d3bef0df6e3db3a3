#pragma once

#include "draw/layout/placement.hpp"
#include "draw/scene.hpp"

namespace faultwalk {

/// Each name beside its node, where it hides the fewest edges and no other name or node. A name
/// with no such place is cut short or left out until the user zooms in; that of `lit` always shows.
void addNodeNames(Scene& scene, const Graph& graph, const Placement& place, const Drawing& drawing,
                  Node lit, const Palette& palette);

}  // namespace faultwalk
