#pragma once

// The least overhead that any deterministic algorithm can have, as the value of a game: the agent
// picks a waiting node and walks there, and an adversary settles that node's unseen edges.

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "analysis/game/settings.hpp"
#include "analysis/search.hpp"
#include "model/fraction.hpp"
#include "model/scenario.hpp"

namespace faultwalk {

class PerfectPlay;

struct Solution {
  /// The perfect overhead.
  Bounds<Fraction> ratio;
  /// Faults within the budget on which `algo=perfect` has this ratio. Absent while the ratio is not
  /// proven, and if a limit came between the proof and the witness.
  std::optional<Faults> witness = {};
  /// One plain sentence on what the bounds rest on, and on what stopped the search.
  std::string proof = {};
  Limit limit = Limit::None;
  uint64_t positions = 0;
  /// The bytes that the search's tables hold.
  size_t memory = 0;
};

struct SolveOptions {
  Deadline deadline = {};
  GameSettings game = {};
  /// The witness takes some more search.
  bool findWitness = true;
  /// Hears of the bounds so far, a few times a second, on the caller's thread.
  std::function<void(const Solution&)> onProgress = {};
};

/// A proven ratio and its witness depend on neither the settings nor the platform. Throws
/// InputError if the budget asks for more faults than there are edges.
Solution solve(const Map& map, Node start, std::optional<Budget> budget,
               const SolveOptions& options = {});

/// The same for a scenario's map, start and budget.
Solution solve(const Scenario& scenario, const SolveOptions& options = {});

/// The same on a solver that may have done some of the work already, and keeps its own settings.
Solution solve(PerfectPlay& play, const SolveOptions& options);

struct OneFaultRing {
  /// The perfect overhead for an agent that knows of exactly one fault.
  Fraction overhead;
  /// The depth of a single probe that has this overhead; 0 for none.
  int probeDepth = 0;
};

/// For a ring of `n` nodes, in time O(n² log n).
OneFaultRing solveOneFaultRing(int n);

}  // namespace faultwalk
