#pragma once

#include "model/graph.hpp"
#include "model/point.hpp"

namespace faultwalk {

/// A path that cannot be made longer without passing a node where the graph branches.
struct Chain {
  std::vector<Node> nodes;
  /// It lies on no cycle: it is a tail, or a string between two parts.
  bool taut = false;
};

/// Those that have an inner node and two different ends.
std::vector<Chain> chainsOf(const Graph& graph);

/// Spreads the inner nodes evenly between the ends of each chain that is taut or nearly straight.
void straighten(const std::vector<Chain>& chains, std::vector<Point>& at);

}  // namespace faultwalk
