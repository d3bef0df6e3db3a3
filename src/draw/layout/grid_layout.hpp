#pragma once

#include "model/graph.hpp"
#include "model/point.hpp"

namespace faultwalk {

/// Whole-numbered places for a graph made of squares that lie side by side, as a ladder or a grid
/// is, with or without tails. Empty for any other graph.
std::vector<Point> placesOnSquares(const Graph& graph);

}  // namespace faultwalk
