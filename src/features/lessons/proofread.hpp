#pragma once

// JSON that a person has typed, and not a program.

#include <string>
#include <string_view>

namespace faultwalk {

struct Proofread {
  /// The same lines, in which a backslash that belongs to TeX, as that of `\frac` does, is escaped.
  std::string json;
  /// A sentence about the first slip of the hand, with its line, or nothing. It is the likely cause
  /// if the JSON is refused; the reader is lenient, and may take it all the same.
  std::string slip;
};

/// Throws InputError at curly quotation marks, which the reader would take for a part of a name.
Proofread proofread(std::string_view typed);

}  // namespace faultwalk
