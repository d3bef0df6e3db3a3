#pragma once

#include "draw/geometry.hpp"
#include "model/graph.hpp"

namespace faultwalk {

/// Trades some evenness of a small drawing, in which neighbours are about 1 apart, for fewer
/// crossings and fewer nodes on edges. A drawing that gains nothing stays as it is.
void untangle(const Graph& graph, std::vector<Point>& at);

/// What `untangle` lowers: the stress of a drawing, its crossings, and its nodes near other edges.
float untidiness(const Graph& graph, const std::vector<Point>& at);

}  // namespace faultwalk
