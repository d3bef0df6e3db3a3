#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "model/faults.hpp"

namespace faultwalk {

/// What a picture highlights. Both lists are sorted.
struct Marks {
  std::vector<Node> nodes = {};
  std::vector<EdgeId> edges = {};

  bool empty() const { return nodes.empty() && edges.empty(); }
};

/// What a lecturer adds to a scenario.
struct Staging {
  /// The faults of a second world, in which the same algorithm walks.
  std::optional<Faults> versus = {};
  Marks marks = {};
  std::string caption = {};
  /// Each holds from its step to the next one's. An empty one leaves those steps to `caption`.
  std::map<int, std::string> captions = {};
  bool sentence = true;

  /// What stands in place of our sentence at `step`, which may be no text at all. Nothing if our
  /// sentence stays.
  std::optional<std::string> wordsAt(int step, bool atEnd) const;
  bool hasCaptions() const { return !caption.empty() || !captions.empty(); }
  /// Whether no step has any words, so that they need no room.
  bool isSilent() const { return !sentence && !hasCaptions(); }
};

}  // namespace faultwalk
