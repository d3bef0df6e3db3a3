#include "analysis/census.hpp"

#include <algorithm>

#include "analysis/game/ratios.hpp"
#include "analysis/hamiltonian.hpp"
#include "analysis/overhead.hpp"
#include "analysis/perfect_play.hpp"

namespace faultwalk {
namespace {

/// The perfect overhead, or only that it is at least `enough`, which is far quicker to prove.
Bounds<Fraction> perfectOverhead(const Scenario& scenario, std::optional<Fraction> enough,
                                 const CensusOptions& options) {
  const Map& map = *scenario.map;
  const Deadline deadline(options.seconds);
  PerfectPlay play(map, scenario.start, scenario.budget, {options.memoryLimit});
  if (enough) {
    if (*enough <= 1) return {1, kUnbounded};
    const game::Ratios ratios(map.nodeCount());
    const Fraction less = ratios.below(*enough);
    const Knowledge nothing(map, scenario.start);
    if (play.canKeep({nothing}, less, deadline) == false) return {ratios.above(less), kUnbounded};
  }
  return play.overhead(deadline);
}

/// Perfect ≤ best DFS ≤ DFS and perfect ≤ nearest, so each bounds the others.
void shareBounds(CensusRow& row) {
  Bounds<Fraction>& best = row.bestDfs.overhead;
  if (row.dfs.upper < best.upper) {
    best.upper = row.dfs.upper;
    row.bestDfs.order = {};
  }
  row.perfect.upper = std::min({row.perfect.upper, best.upper, row.nearest.upper});
  best.lower = std::max(best.lower, row.perfect.lower);
  row.dfs.lower = std::max(row.dfs.lower, best.lower);
  row.nearest.lower = std::max(row.nearest.lower, row.perfect.lower);
}

}  // namespace

CensusRow censusRow(const MapPtr& map, Node start, std::optional<Budget> budget,
                    const CensusOptions& options) {
  Scenario scenario(map);
  scenario.start = start;
  scenario.budget = budget;
  const auto bestDfs = [&scenario](std::optional<double> seconds) {
    return findBestDfs(scenario, {.deadline = Deadline(seconds), .usePerfectBound = false});
  };
  const auto overhead = [&scenario](const char* name, std::optional<double> seconds) {
    Scenario own = scenario;
    own.algorithm = {name};
    return findOverhead(own, {Deadline(seconds)}).ratio;
  };

  CensusRow row;
  std::optional<Fraction> enough;
  if (options.gap) {
    row.bestDfs = bestDfs(0);
    enough = row.bestDfs.overhead.upper / *options.gap;
  }
  row.perfect = perfectOverhead(scenario, enough, options);
  const auto isWithinGap = [&] {
    return options.gap && row.bestDfs.overhead.upper / row.perfect.lower <= *options.gap;
  };
  if (!isWithinGap()) row.bestDfs = bestDfs(options.seconds);
  const std::optional<double> seconds = isWithinGap() ? 0 : options.seconds;
  row.dfs = overhead("dfs", seconds);
  row.nearest = overhead("nearest", seconds);
  shareBounds(row);
  return row;
}

std::optional<bool> isHamiltonian(const Map& map, const Deadline& deadline) {
  const Hamiltonicity found = findHamiltonianCycle(map, deadline, false);
  return found.decided ? std::optional(!found.cycle.empty()) : std::nullopt;
}

}  // namespace faultwalk
