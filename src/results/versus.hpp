#pragma once

// One algorithm in two worlds, in words.

#include "explore/two_worlds.hpp"
#include "model/staging.hpp"
#include "results/trial.hpp"

namespace faultwalk {

/// Whether `rival`, which may be null, walks in a second world, and is no second algorithm.
inline bool isSecondWorld(const Trial* rival) {
  return rival != nullptr && rival->world == Trial::World::B;
}

/// What tells a walk from the one beside it: "World B", or in a race its algorithm.
std::string titleOf(const Trial& trial);

/// Nothing unless `rival` is a second world that the agent can tell from the first.
std::optional<Difference> differenceOf(const Trial& trial, const Trial* rival);

/// One sentence for both worlds, up to the step at which the agent can tell them apart. It is empty
/// after that step, where each world has its own.
std::string sentenceOfBothWorlds(const Trial& a, const Trial& b, int step);

/// The second world and the marks, for those who cannot see the picture. Empty if there are none.
std::string describeStaging(const Scenario& scenario, const Staging& staging, bool showsFaults);

}  // namespace faultwalk
