#pragma once

#include <string_view>
#include <vector>

namespace faultwalk {

/// A place where a link may end.
struct LinkEnd {
  size_t at;
  /// Words follow, and no mark sets them apart from the link, so the user should be told.
  bool dropsWords = false;
};

/// Where the link may end whose last value begins `tail`, the likeliest first. `lead` is all the
/// text before its first key. In `(…&algo=dfs) and so on`, that is at the bracket.
std::vector<LinkEnd> possibleEnds(std::string_view lead, std::string_view tail);

}  // namespace faultwalk
