#pragma once

#include "analysis/run.hpp"
#include "analysis/trap.hpp"
#include "explore/hand_walk.hpp"
#include "model/families.hpp"

namespace faultwalk {

/// A scenario with all that follows from it and that a picture or a sentence needs.
struct Trial {
  Scenario scenario;
  Run run;
  Pseudocode code;
  bool depthFirst = false;
  /// x and y, on a line or a ring with faults.
  std::optional<Reach> reach;
  std::optional<Trap> trap;
  /// As `explainDetours` gives them; empty if there was no time for that.
  std::vector<std::string> detours;

  /// False while the algorithm's moves wait for a search. The walk is then its start alone.
  bool decided = true;
  /// Who made the walk. One that a player has yet to finish has no fault that is unseen.
  enum class Walker { Algorithm, Player, PlayerUnderWay };
  Walker walker = Walker::Algorithm;
  /// Which of two worlds it is, where one algorithm is shown in both.
  enum class World { Only, A, B };
  World world = World::Only;

  /// Throws InputError as `runScenario` does.
  Trial(Scenario of, const OptimumOptions& options);

  /// A player's walk. Until it has `begun`, the agent has not even seen the edges at the start.
  Trial(const HandWalk& hand, bool begun);

  /// For a caller that must not block: each search gets some milliseconds.
  static Trial quick(const Scenario& scenario);

  /// The same faults, and so the same optimum, under another algorithm. As quick as `quick`.
  Trial rerunWith(const AlgorithmChoice& algorithm) const;

  /// Takes the moves that a search has worked out.
  void decide(const std::vector<Move>& moves, std::vector<std::string> explained = {});

  const Map& map() const { return *scenario.map; }
  const Walk& walk() const { return run.walk; }
  int cost() const { return run.walk.cost(); }

  /// Whether no walk is known that is shorter than the agent's.
  bool walksBest() const { return decided && cost() == run.optimum.cost.upper; }
  /// The shortest walk known. Of several, it is the agent's own, so that no picture has two.
  const std::vector<Node>& bestWalk() const {
    return walksBest() ? walk().nodes : run.optimum.walk;
  }

  /// Whether the map is one row of nodes with the ports ℓ and r: a ring or a line.
  bool onTrack() const { return map().isRing() || arrangementOf(map()) == Arrangement::Track; }

 private:
  void describeAlgorithm();
};

/// What an overhead depends on.
Scenario withoutFaults(Scenario scenario);

}  // namespace faultwalk
