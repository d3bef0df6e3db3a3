#pragma once

#include <optional>

#include "formats/import/doubt.hpp"
#include "formats/import/file_text.hpp"
#include "formats/import/table.hpp"

namespace faultwalk::files {

/// What the columns of an edge list hold.
struct Columns {
  size_t from = 0;
  size_t to = 1;
  /// Gephi says in this one whether an edge is directed.
  size_t type = kNowhere;
  size_t faulty = kNowhere;
  size_t weight = kNowhere;
  /// Whether a header says so.
  bool named = false;
  /// The header, if there is one, known or not.
  std::vector<std::string_view> headings = {};
  /// A row with "no" or 0 in this one is no edge.
  size_t present = kNowhere;

  std::string_view headingOf(size_t column) const {
    return column < headings.size() ? headings[column] : "";
  }
};

/// How well two columns do as the ends of edges.
struct Fit {
  /// They make one component, with no loop.
  bool whole = true;
  /// Some node is in both.
  bool shared = false;
  /// Some row comes twice.
  bool repeats = false;
  /// They are numbers, and leave none out between the least and the greatest.
  bool dense = false;

  Fit(std::span<const std::string_view> from, std::span<const std::string_view> to);
  Fit(Rows rows, size_t from, size_t to) : Fit(columnOf(rows, from), columnOf(rows, to)) {}
};

/// Whether a heading such as "Source" or "to" names an end of an edge.
bool isEndName(std::string_view heading);
/// Whether a column of this name holds ids of edges.
bool isIdName(std::string_view heading);
/// Whether two names are written in one way, as Ash and Birch are, and a and road are not.
bool lookAlike(std::string_view a, std::string_view b);
/// The two nodes of Cytoscape's "Ash (pp) Birch"; empty if the cell is not like that.
std::pair<std::string_view, std::string_view> endsInCell(std::string_view cell);

[[noreturn]] void askWhichTwo(const Row& row, std::vector<Flags> ways);

/// Takes a title and a header off `rows`. The columns are those that the header names, if it does.
Columns takeHeadings(Rows& rows, RawGraph& graph);

/// The same, and else they are the first two, unless the user chose others, or others fit as well.
Columns takeColumns(Rows& rows, RawGraph& graph);

}  // namespace faultwalk::files
