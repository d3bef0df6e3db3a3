#pragma once

#include <vector>

#include "analysis/census/patterns.hpp"
#include "analysis/gap.hpp"

namespace faultwalk {

/// Picks the starts from which an algorithm's gap is above a floor, of one map after another. It
/// gets quicker with each map, and its answers do not depend on the earlier ones.
class GapSieve {
 public:
  /// Throws InputError as `requireHasGap` does.
  GapSieve(std::string algorithm, Fraction floor, const GameSettings& settings = {});

  /// One for each start whose gap is above the floor, or was not decided in `seconds`. Of best DFS,
  /// which does not depend on the nodes' numbers, one for each orbit of such starts.
  std::vector<Gap> sift(const MapPtr& map, std::optional<double> seconds);

 private:
  std::string algorithm_;
  Fraction floor_;
  GameSettings settings_;
  Promises promises_;
  Patterns patterns_;
};

}  // namespace faultwalk
