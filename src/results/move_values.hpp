#pragma once

#include <map>

#include "results/trial.hpp"

namespace faultwalk {

/// The ratio that the agent can still guarantee if it goes to `node` next.
struct ValueOfMove {
  Node node = kNoNode;
  Bounds<Fraction> guarantee = {};
  bool best = false;
};

/// The values of the moves along one walk, for an export. They are found a step at a time.
class MoveValues {
 public:
  /// Searches until the deadline, and keeps the bounds that it has then. True unless more time
  /// would help.
  bool compute(const Trial& trial, int step, const Deadline& deadline);

  /// Empty for a step that has not been computed, and once the walk is over.
  std::vector<ValueOfMove> at(int step) const;
  /// Whether no value so far is a range.
  bool proven() const;

 private:
  std::map<int, std::vector<ValueOfMove>> steps_;
};

}  // namespace faultwalk
