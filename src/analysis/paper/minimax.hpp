#pragma once

#include <optional>

#include "model/fraction.hpp"
#include "model/scenario.hpp"

namespace faultwalk::paper {

/// The least overhead of any deterministic algorithm, by minimax over every position of the game,
/// with no cut and no bound. That suits rings, lines and maps of up to some 15 edges.
Fraction minimaxOverhead(const Map& map, Node start, std::optional<Budget> budget = {});

}  // namespace faultwalk::paper
