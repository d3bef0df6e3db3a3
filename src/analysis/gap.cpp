#include "analysis/gap.hpp"

#include <utility>

#include "analysis/algorithms.hpp"
#include "analysis/best_dfs.hpp"
#include "analysis/formulas.hpp"
#include "analysis/game/ratios.hpp"
#include "analysis/overhead.hpp"
#include "analysis/perfect_play.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

Scenario scenarioWith(const MapPtr& map, Node start, std::string_view algorithm) {
  Scenario scenario(map);
  scenario.start = start;
  scenario.algorithm = {std::string(algorithm == kBestDfs ? "dfs" : algorithm)};
  return scenario;
}

/// The overhead, unless it is `enough` or less. The scenario gets the worst faults and best order.
Bounds<Fraction> findWorst(Scenario& scenario, std::string_view algorithm, Fraction enough,
                           const Deadline& deadline) {
  if (algorithm != kBestDfs) {
    const Overhead found = findOverhead(scenario, {.deadline = deadline, .enough = enough});
    scenario.faults = found.witness;
    return found.ratio;
  }
  const BestDfs best =
      findBestDfs(scenario, {.deadline = deadline, .usePerfectBound = false, .enough = enough});
  scenario.algorithm.order = best.order;
  scenario.faults = best.witness;
  return best.overhead;
}

}  // namespace

void requireHasGap(std::string_view algorithm) {
  std::vector<std::string> names{std::string(kBestDfs)};
  for (const AlgorithmInfo& info : allAlgorithms())
    if (info.isOffered() && !info.ringsOnly && !info.searches()) names.emplace_back(info.name);
  if (std::find(names.begin(), names.end(), algorithm) == names.end())
    throw InputError(concat("--algo takes ", listed(names, "or"), ", not “", excerpt(algorithm),
                            "”: it must walk any map, and have a gap to perfect."));
}

Promises promisesOf(std::string_view algorithm) {
  static const MapPtr any = makeMap({Family::Line, 2});
  return makeAlgorithm(scenarioWith(any, 1, algorithm))->promises();
}

// DFS crosses the edges of a stem once, where Lemma 3.1 counts them twice.
Fraction promisedOverhead(const Promises& promises, const Map& map, Node start) {
  const int n = map.nodeCount();
  if (n < 3) return 1;
  if (!promises.depthFirst) return promises.withinDfsBound ? stated::dfsBound(n) : kUnbounded;
  int stem = 0;
  for (Node from = kNoNode, at = start; map.degree(at) == (stem == 0 ? 1 : 2); ++stem) {
    const auto ports = map.ports(at);
    from = std::exchange(at, ports[ports[0].to == from ? 1 : 0].to);
  }
  return std::max(Fraction(1), Fraction(2 * n - 4 - stem, n - 1));
}

bool isProvenWithin(const MapPtr& map, Node start, std::string_view algorithm, Fraction overhead,
                    const Deadline& deadline) {
  Scenario scenario = scenarioWith(map, start, algorithm);
  return findWorst(scenario, algorithm, overhead, deadline).upper <= overhead;
}

std::optional<Gap> gapAbove(const MapPtr& map, Node start, std::string_view algorithm,
                            Fraction floor, const Deadline& deadline,
                            const GameSettings& settings) {
  Scenario scenario = scenarioWith(map, start, algorithm);
  PerfectPlay play(*map, start, {}, settings);
  const Knowledge nothing(*map, start);
  // To refute one ratio takes the solver far less than to find the value.
  if (const Fraction promised = promisedOverhead(promisesOf(algorithm), *map, start);
      promised != kUnbounded) {
    const Fraction less = game::Ratios(map->nodeCount()).below(promised / floor);
    if (play.canKeep({Knowledge(*map, start)}, less, deadline) == false) return std::nullopt;
  }
  const Bounds<Fraction> perfect = play.overhead(deadline);
  const Fraction enough = perfect.lower * floor;
  Bounds<Fraction> overhead = findWorst(scenario, algorithm, enough, deadline);
  if (overhead.upper <= enough) return std::nullopt;
  overhead.lower = std::max(overhead.lower, perfect.lower);
  return Gap{scenario, overhead, perfect};
}

}  // namespace faultwalk
