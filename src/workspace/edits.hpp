#pragma once

// New scenarios from old ones.

#include "analysis/algorithms.hpp"
#include "model/random.hpp"
#include "model/sketch.hpp"

namespace faultwalk {

/// Whether it is a list of moves, which belongs to its map.
bool isRecorded(const AlgorithmChoice& algorithm);
bool fits(const AlgorithmChoice& algorithm, const Map& map);

/// However they are drawn.
bool sameMap(const Map& a, const Map& b);
/// Whether the two have the same map, start and budget, which is all that an agent is told.
bool sameBoard(const Scenario& a, const Scenario& b);

/// With the algorithm of `from`, a scenario of another family, if that was a deliberate choice. A
/// family's usual algorithm gives way.
Scenario withChoiceOf(const Scenario& from, Scenario scenario);

/// Within a family, keeps the start, the faults and the settings that the new map has room for.
Scenario movedTo(const Scenario& scenario, const MapPtr& map);

/// If `map` has at least half of the edges of `old`, it takes over its names, and its places if it
/// has no new nodes.
MapPtr withDrawingOf(const Map& old, const MapPtr& map);

/// The connected sketch, with what still fits of the scenario's algorithm and budget.
Scenario redrawnAs(const Scenario& scenario, const Sketch& sketch);

/// With as few faults added or mended as its budget needs.
Scenario fittedToBudget(Scenario scenario);

/// Faults that are worth watching: within the budget, and leaving much of the map in reach.
Faults randomFaultsFor(const Scenario& scenario, Random& random);

/// What a menu picks an algorithm with.
AlgorithmChoice usualChoice(const AlgorithmInfo& info);

/// The algorithms to compare on a scenario's map, its own among them.
std::vector<AlgorithmChoice> contenders(const Scenario& scenario);

}  // namespace faultwalk
