#pragma once

#include <optional>
#include <utility>

#include "analysis/run.hpp"
#include "analysis/trap.hpp"

namespace faultwalk {

/// A scenario with all that follows from it and that a picture or a sentence needs.
struct Trial {
  Scenario scenario;
  Run run;
  Pseudocode code;
  /// x and y, on a line or a ring with faults.
  std::optional<Reach> reach;
  std::optional<Trap> trap;

  /// False while the algorithm's moves wait for a search. The walk is then its start alone.
  bool decided = true;

  /// Throws InputError as `runScenario` does.
  Trial(Scenario of, const OptimumOptions& options);

  /// A walk that no algorithm made.
  Trial(Run made, Scenario of) : scenario(std::move(of)), run(std::move(made)) {}

  /// For a caller that must not block: each search gets some milliseconds.
  static Trial quick(const Scenario& scenario);

  /// The same faults, and so the same optimum, under another algorithm. As quick as `quick`.
  Trial rerunWith(const AlgorithmChoice& algorithm) const;

  /// Takes the moves that a search has worked out.
  void decide(const std::vector<Move>& moves);

  const Map& map() const { return *scenario.map; }
  const Walk& walk() const { return run.walk; }
  int cost() const { return run.walk.cost(); }

  /// Whether the map is one row of nodes with the ports ℓ and r: a ring or a line.
  bool onTrack() const { return map().isRing() || map().family() == Family::Line; }

 private:
  void take(Walk walk);
  void describeAlgorithm();
};

}  // namespace faultwalk
