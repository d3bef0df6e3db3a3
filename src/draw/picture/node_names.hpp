#pragma once

#include "draw/layout/placement.hpp"
#include "draw/scene.hpp"

namespace faultwalk {

/// Each name beside its node, where it hides the fewest edges and no other name or node. A name
/// with no such place is cut short or left out until the user zooms in; that of `lit` always shows.
void addNodeNames(Scene& scene, const Graph& graph, const Placement& place, const Drawing& drawing,
                  Node lit, const Palette& palette);

/// For a round layout whose nodes are too small to hold labels. Each of `nodes` after the first,
/// where the agent stands, gets its label outside the circle, and a line to it.
void addLabelsOutside(Scene& scene, const Map& map, const Placement& place,
                      const std::vector<Node>& nodes, const Palette& palette);

}  // namespace faultwalk
