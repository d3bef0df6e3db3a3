#pragma once

// Graphs in brackets, as mathematics and programs print them.

#include <optional>
#include <string_view>

namespace faultwalk::files {

struct Literal {
  enum class Kind {
    /// Each group is a row: `{{1, 2}, {2, 3}}`, `array([[0, 1], [1, 0]])`.
    Rows,
    /// `{1: [2, 3], 2: [3]}`.
    Lists,
    /// Each group is the name of a node, as in NetworkX's grids: `(0, 0) (0, 1) {}`.
    Names,
    /// Only the outside has brackets: `{a-b, b-c}`, `[0 1; 1 0]`.
    Plain,
  };

  Kind kind = Kind::Plain;
  /// The lines above it.
  std::string_view head;
  /// Without the brackets round the whole.
  std::string_view body;
};

/// One that begins in the first few lines, perhaps after `E =`, and runs to the end of the text.
std::optional<Literal> findLiteral(std::string_view text);

/// Takes a group in brackets, a quotation, a colon or a word off the front; empty if none is left.
/// A word ends at a space only if `spaces`.
std::string_view takeValue(std::string_view& text, bool spaces = true);

bool isGroup(std::string_view value);
/// Without its first and last character.
inline std::string_view inside(std::string_view value) { return value.substr(1, value.size() - 2); }
std::string_view unquoted(std::string_view value);

}  // namespace faultwalk::files
