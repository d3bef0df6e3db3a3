#pragma once

// A table does not say what it is. Each reader offers a reading with its evidence, and the rules of
// table_format.cpp choose among them.

#include <algorithm>
#include <set>

#include "formats/import/lists.hpp"

namespace faultwalk::files {

enum class Evidence {
  Shape,      ///< The whole table has the form: a square of entries, or two long rows in brackets.
  Ambiguous,  ///< It has all the marks of this reading, and would still do for another.
  Signs,      ///< A header, or a sign such as the colon of `1: 2 3`, says what the cells are.
  Pattern,    ///< The cells agree as they hardly would by chance: each edge is at both its ends.
  Hint,       ///< Some cells speak for this reading, or against it.
  None,       ///< It can be read so.
};

struct Offer {
  std::string_view format;
  Evidence evidence = Evidence::None;
  /// Where the evidence is ambiguous or a hint, and what to tell the user about it.
  int line = 0;
  std::string doubt = {};
  /// The two columns with an edge's ends, from 0, and the line of the header, if it chooses them.
  std::optional<std::pair<size_t, size_t>> ends = {};
  std::optional<int> header = {};
};

/// The likeliest first, and last the one to fall back on.
using Offers = std::vector<Offer>;
/// The offer that the rules take. Throws a Doubt where they ask.
Offer choose(const Offers& offers);

using Names = std::set<std::string_view>;
inline size_t countAmong(const Names& some, const Names& all) {
  return std::count_if(some.begin(), some.end(),
                       [&](std::string_view name) { return all.contains(name); });
}

/// What some rows have in common.
struct Survey {
  Rows rows;
  /// The cells of the first column, of the second, and of all the others.
  Names heads = {};
  Names seconds = {};
  Names further = {};
  const Row* shortest = nullptr;
  const Row* longest = nullptr;
  bool integers = true;
  bool chains = false;

  explicit Survey(Rows all);
  bool isEven() const { return shortest->size() == longest->size(); }
  bool hasRowForEachHead() const { return heads.size() == rows.size() && rows.size() > 1; }
  /// Each node has a row.
  bool isClosed() const {
    return hasRowForEachHead() && countAmong(seconds, heads) == seconds.size() &&
           countAmong(further, heads) == further.size();
  }
  /// Whether the names in `column` are written as the nodes are, and differ as those do.
  bool couldBeNodes(const Names& column) const;
};

/// What the readers get to see of a table.
struct Sample {
  Rows all;
  /// Whether its rows are like `1: 2 3`, and whether the user has left room for a header.
  bool colons;
  bool mayHaveHeader;
  Columns columns;
  /// The rows below the title and the header. There is at least one.
  Survey body;
};

using Offerer = Offers(const Sample& table);
Offerer offerEnds, offerNeighbours, offerSif, offerAdjacencyList, offerEdgeList;
/// "n m" and then m pairs of nodes, however many to a line.
bool isCountedPairs(Rows rows);
/// Whether the row is a header "from to", as above the rows `1: 2 3` of R's data.table.
bool namesEndsFirst(const Row& row);
/// The doubt about a row with more than two cells that could be nodes.
std::string whichTwo(const Row& row);

}  // namespace faultwalk::files
