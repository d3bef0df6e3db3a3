#pragma once

#include "model/scenario.hpp"

namespace faultwalk {

/// The order in which faults were placed, so that a spent budget can move the oldest.
class FaultAges {
 public:
  /// Takes note of the faults that are new, and forgets those that are gone.
  void follow(const Scenario& scenario);

  /// Breaks an edge. If that is one too many for the budget, the oldest fault is mended.
  void breakEdge(Scenario& scenario, EdgeId edge);
  /// Mends an edge. If the budget needs that fault, it stays and becomes the next to move.
  void mendEdge(Scenario& scenario, EdgeId edge);

 private:
  std::vector<EdgeId> oldestFirst_;
};

}  // namespace faultwalk
