#pragma once

// How far an algorithm is from perfect, on one map or at its worst over the maps of one size.

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "analysis/game/settings.hpp"
#include "analysis/search.hpp"
#include "explore/algorithm.hpp"
#include "model/fraction.hpp"
#include "model/scenario.hpp"

namespace faultwalk {

/// The name that stands for DFS with the best order of ports, beside those of the algorithms.
inline constexpr std::string_view kBestDfs = "best-dfs";

/// An overhead beside the perfect one, with no limit on the faults.
struct Gap {
  /// The map, the start and the algorithm, with the worst faults that were found for it.
  Scenario scenario;
  Bounds<Fraction> overhead;
  Bounds<Fraction> perfect;

  Bounds<Fraction> quotient() const {
    return {std::max(Fraction(1), overhead.lower / perfect.upper), overhead.upper / perfect.lower};
  }
};

/// Throws InputError unless `algorithm` is kBestDfs, or one that walks any map with no search.
void requireHasGap(std::string_view algorithm);

/// Its promises, which hold on every map.
Promises promisesOf(std::string_view algorithm);

/// What its overhead is at most by these alone; kUnbounded if they say nothing.
Fraction promisedOverhead(const Promises& promises, const Map& map, Node start);

/// Whether its overhead on this map is proven to be at most `overhead` before the deadline.
bool isProvenWithin(const MapPtr& map, Node start, std::string_view algorithm, Fraction overhead,
                    const Deadline& deadline);

/// Nothing if the quotient is proven to be at most `floor`, which is far quicker than to find it.
std::optional<Gap> gapAbove(const MapPtr& map, Node start, std::string_view algorithm,
                            Fraction floor, const Deadline& deadline,
                            const GameSettings& settings = {});

struct GapRecord {
  /// The largest quotient that is proven.
  Gap gap;
  uint64_t maps = 0;
  int climbs = 0;  ///< those that came to their end
};

struct GapOptions {
  Deadline deadline = {};
  uint32_t seed = 1;
  /// With this many, the result depends on neither the threads nor the clock.
  std::optional<int> climbs = {};
  /// 0 for one on each core. WebAssembly always has one.
  int threads = 1;
  /// Hears of the record so far, a few times a second, on the caller's thread.
  std::function<void(const GapRecord&)> onProgress = {};
};

/// Searches the maps of 2 to kMostGameNodes nodes for a large gap, by local changes. It goes on
/// until the deadline, or the last climb.
GapRecord findGap(std::string_view algorithm, int nodes, const GapOptions& options);

}  // namespace faultwalk
