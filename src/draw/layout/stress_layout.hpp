#pragma once

#include "model/graph.hpp"
#include "model/point.hpp"

namespace faultwalk {

/// Places for a connected graph of no known family, by node, with neighbours about 1 apart and
/// `start` to the left or at the top. Another start only turns or mirrors them.
std::vector<Point> stressPositions(const Graph& graph, Node start);

}  // namespace faultwalk
