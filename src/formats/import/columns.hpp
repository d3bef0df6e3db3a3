#pragma once

#include <optional>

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
};

/// Takes a title and a header off `rows`, and looks for a column that only numbers the rows.
Columns takeColumns(Rows& rows, RawGraph& graph);

}  // namespace faultwalk::files
