#pragma once

#include <string_view>
#include <vector>

namespace faultwalk {

inline constexpr std::string_view kWhiteSpace = " \t\r\n";

/// In ASCII, whatever the locale.
inline bool isLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool isLetterOrDigit(char c) { return isLetter(c) || (c >= '0' && c <= '9'); }

/// Where a `key=` of a link stands in a text.
struct KeyPlace {
  std::string_view key;
  size_t begin;
  size_t value;  ///< just after the `=`
  /// The last character before it that is no white space or quote, or 0.
  char after;

  /// Whether it continues an address or a link, as in `#v=` and `&start=`.
  bool isJoined() const { return std::string_view("#?&").find(after) != std::string_view::npos; }
};

/// The known keys that begin a word, in any case, and even where a line is wrapped inside them.
std::vector<KeyPlace> keyPlaces(std::string_view text);

}  // namespace faultwalk
