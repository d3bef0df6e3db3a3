#pragma once

// A walk in words.

#include "results/trial.hpp"

namespace faultwalk {

/// Whether a sentence gives the ratio that a move which was passed over would have risked.
enum class Risks { Named, Omitted };

/// One sentence on what happened at `step` and, unless a player steered, why.
std::string sentenceAt(const Trial& trial, int step, Risks risks = Risks::Named);

/// The nodes that this sentence names, each once. The first is where the agent stands.
std::vector<Node> nodesSpokenOf(const Trial& trial, int step);

/// For a walk on a ring that is shown whole in place of the scenario's.
std::string describePreview(const Trial& trial);

std::string capitalised(std::string text);

/// "the perfect algorithm".
std::string algorithmPhrase(const AlgorithmChoice& algorithm);
/// For the ids of controls: "dfs", "2-step", "probe-1,-2".
std::string algorithmId(const AlgorithmChoice& algorithm);
/// Why a trial that is not `decided` has no walk to show.
std::string describeUndecided(const Trial& trial);

/// The map, the start, the faults and the algorithm, for those who cannot see the picture.
std::string describeScenario(const Scenario& scenario);

/// "A ring of 12 nodes".
std::string describeMap(const Map& map);

/// "Exactly 1", "At most 2", "Any number".
std::string describeBudget(const std::optional<Budget>& budget);

/// "3-4", "a-b".
std::vector<std::string> faultLabels(const Scenario& scenario);

/// "the edge to node 4 broken", "5 more broken edges".
std::string brokenEdges(const Map& map, const std::vector<Node>& farEnds);

/// The far ends of the faults that the agent first sees at `step`.
std::vector<Node> faultsFoundAt(const Trial& trial, int step);

/// The line of the pseudocode that led to `step`; −1 at the start.
int activeLineAt(const Trial& trial, int step);

/// The next step after `step` at which a line of the pseudocode runs, going on from the start after
/// the end; nothing if it never does. A condition or a loop runs with each line of its body.
std::optional<int> nextStepOfLine(const Trial& trial, int line, int step);

/// The stack of DFS at `step`, the start first. Empty for other algorithms.
std::vector<Node> stackAt(const Trial& trial, int step);

/// "22/13 ≈ 1.692", "3/2 = 1.5" or "1".
std::string describeFraction(Fraction value);

/// Two decimals between which the bounds still lie.
std::string roundedOutwards(const Bounds<Fraction>& ratio, int digits, std::string_view between);

/// As `describeFraction` once proven; until then "3/2 to 5/3" or "at least 3/2".
std::string describeBounds(const Bounds<Fraction>& ratio);

}  // namespace faultwalk
