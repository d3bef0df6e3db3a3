#include "analysis/census/sieve.hpp"

#include <numeric>

#include "analysis/automorphisms.hpp"

namespace faultwalk {
namespace {

/// A symmetry of the map carries each order of ports to another, so best DFS has one overhead on a
/// whole orbit. An algorithm that breaks ties by number has not: on a line of 7 nodes, `nearest`
/// has 1 from node 2, and 11/7 from node 6.
std::vector<Node> startsThatMayDiffer(const Map& map, std::string_view algorithm) {
  if (algorithm == kBestDfs) return startsUpToSymmetry(map);
  std::vector<Node> all(map.nodeCount());
  std::iota(all.begin(), all.end(), 1);
  return all;
}

}  // namespace

GapSieve::GapSieve(std::string algorithm, Fraction floor, const GameSettings& settings)
    : algorithm_(std::move(algorithm)), floor_(floor), settings_(settings) {
  requireHasGap(algorithm_);
  promises_ = promisesOf(algorithm_);
}

// The cheap proofs come first: a pattern that makes the promised overhead good enough, and then the
// algorithm's own overhead against that pattern. Only what is left goes to the solver.
std::vector<Gap> GapSieve::sift(const MapPtr& map, std::optional<double> seconds) {
  constexpr int kMostReadings = 3000;
  const bool learns = map->nodeCount() <= kMostGameNodes;
  if (learns) patterns_.lookAt(map);
  std::vector<Gap> gaps;
  std::vector<Node> starts;
  for (Node start = 1; map->contains(start); ++start) {
    const Fraction promised = promisedOverhead(promises_, *map, start);
    const Fraction allowed = floor_ * (learns ? patterns_.lowerBound(start) : 1);
    if (promised <= allowed) continue;
    if (starts.empty()) starts = startsThatMayDiffer(*map, algorithm_);
    int readings = kMostReadings;
    const Deadline soon(seconds, [&readings] { return --readings < 0; });
    if (!std::binary_search(starts.begin(), starts.end(), start) ||
        isProvenWithin(map, start, algorithm_, allowed, soon))
      continue;
    if (auto gap = gapAbove(map, start, algorithm_, floor_, Deadline(seconds), settings_))
      gaps.push_back(std::move(*gap));
    if (learns) patterns_.learn(start, promised / floor_, Deadline(seconds), settings_);
  }
  return gaps;
}

}  // namespace faultwalk
