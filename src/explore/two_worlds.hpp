#pragma once

#include <optional>

#include "explore/walk.hpp"

namespace faultwalk {

/// Where an agent first sees something that is not the same in two worlds.
struct Difference {
  int step = 0;
  /// The edges at its node that are faulty in only one of them.
  std::vector<EdgeId> edges;
};

/// `walk` is an algorithm's in either world, since until then it is the same in both. Nothing if
/// the agent never sees a difference.
std::optional<Difference> firstDifference(const Graph& map, const Walk& walk, const Faults& a,
                                          const Faults& b);

}  // namespace faultwalk
