#pragma once

// Edges as people type them: `a-b, b-c`, `1 -> 2 -> 3`, `New York – Boston`.

#include <string_view>
#include <vector>

namespace faultwalk::files {

struct Chain {
  std::vector<std::string_view> nodes;
  bool directed = false;
  /// What follows on the line without a dash: a weight, or more neighbours.
  std::vector<std::string_view> rest = {};
};

/// Tells the dashes between nodes from those inside names, by how the whole text uses them.
class Dashes {
 public:
  explicit Dashes(std::string_view text);

  /// Whether the line is made of chains.
  bool join(std::string_view line) const;
  /// Takes the next chain off such a line. It has no nodes if none is left.
  Chain take(std::string_view& line) const;

 private:
  enum class Use { InNames, Rare, Usual };

  Use use_ = Use::Rare;
  bool namesHaveSpaces_ = true;
};

/// Whether the text has an arrow, a long dash, or a dash between spaces or numbers.
bool hasClearDash(std::string_view text);

}  // namespace faultwalk::files
