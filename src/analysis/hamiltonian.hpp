#pragma once

#include <vector>

#include "analysis/search.hpp"
#include "model/graph.hpp"

namespace faultwalk {

struct Hamiltonicity {
  /// False if the deadline came first.
  bool decided = false;
  /// Each node once, in the order of a cycle. Empty if there is none, or none was found.
  std::vector<Node> cycle = {};
};

/// Of a connected graph. Without `strictDeadline`, a small one is decided however long it takes.
Hamiltonicity findHamiltonianCycle(const Graph& graph, const Deadline& deadline = {},
                                   bool strictDeadline = true);

}  // namespace faultwalk
