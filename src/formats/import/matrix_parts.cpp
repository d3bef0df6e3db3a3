#include "formats/import/matrix_parts.hpp"

#include <map>

namespace faultwalk::files {
namespace {

/// A cell that is at home in a matrix, though it may take a question to tell what it means.
bool isCell(std::string_view cell) { return entryIn(cell) || isMissing(cell) || isTick(cell); }
bool isBit(std::string_view cell) { return cell == "0" || cell == "1"; }

bool isTotal(std::string_view name) {
  return isAmong(keyOf(name), "total totals grandtotal sum all degree deg rowsum colsum Σ");
}

/// Any symmetric matrix repeats its first row down its side, so numbers there need more to be
/// names: a corner that is no entry, or else to count the nodes of a matrix of zeros and ones.
bool numbersAreNames(const Row& top, const Matrix& matrix, size_t side, size_t shift) {
  const size_t n = matrix.body.size();
  if (n < 3 || (n < 5 && !matrix.isHollow() && !matrix.isSymmetric())) return false;
  if (shift == 1)
    return std::any_of(matrix.body.begin(), matrix.body.end(),
                       [&](const Row* row) { return row->size() > top.size(); });
  if (top[side].empty() || (side == 0 && !isCell(top[0]))) return true;
  return areCounting(matrix.names) &&
         std::all_of(matrix.body.begin(), matrix.body.end(), [&](const Row* row) {
           return row->size() == top.size() &&
                  std::all_of(row->cells.begin() + 1, row->cells.end(), isBit);
         });
}

/// What a name has in common along both sides. R writes V1 or X1 above the column of 1.
std::string spelling(std::string_view name) {
  if (name.size() < 2) return std::string(name);
  return lowerCase(name.substr(isOneOf(name[0], "VXvx") && unsignedIn(name.substr(1)) ? 1 : 0));
}

/// Gives a note or a fault for each column that is no node's. `free` has those with a name.
void accountForColumns(Matrix& matrix, const Row& header, const std::map<std::string, size_t>& free,
                       size_t side, size_t shift) {
  const auto isSum = [&](size_t column) {
    return matrix.isSummedBy([&](size_t i) { return (*matrix.body[i])[column]; },
                             matrix.body.size());
  };
  for (const auto& [key, column] : free) {
    const std::string_view name = header[column - shift];
    const auto hasEntry = [at = column](const Row* row) {
      return !(*row)[at].empty() && isCell((*row)[at]);
    };
    if (isTotal(name) || isSum(column) ||
        std::none_of(matrix.body.begin(), matrix.body.end(), hasEntry)) {
      matrix.notes.push_back(concat("Left out the column ", inQuotes(name), '.'));
    } else {
      matrix.fault = {header.line, concat("the names above the columns have ", inQuotes(name),
                                          ", which has no row; add that, or remove the column")};
    }
  }
  size_t width = std::max(header.size() + shift, side + 1);
  if (isSum(width))
    matrix.notes.push_back(concat("Left out column ", ++width, ", which has totals."));
  for (const Row* row : matrix.body)
    if (row->size() > width)
      matrix.fault = {row->line,
                      concat(inQuotes(row->cells.back()), " has no name above its column")};
  if (side == 1 && header[0].empty()) matrix.notes.emplace_back("Left out the first column.");
}

bool hasMostlyEntries(const Matrix& matrix) {
  size_t cells = 0;
  size_t entries = 0;
  for (const Row* row : matrix.body) {
    for (size_t j = 0; j < matrix.body.size() && j < row->size(); ++j) {
      const std::string_view cell = (*row)[matrix.columns[j]];
      cells += cell.empty() ? 0 : 1;
      entries += !cell.empty() && isCell(cell) ? 1 : 0;
    }
  }
  return 4 * entries > 3 * cells;
}

/// Matches the rows below `rows[top]` to its columns by their names, which are in `side`. What has
/// no match must be a total, a remark or the like, and is named in the notes.
std::optional<Matrix> labelledBy(Rows rows, size_t top, size_t side) {
  const Row& header = rows[top];
  const Rows below = rows.subspan(top + 1);
  if (below.size() > header.size() + 3) return {};
  // Between spaces, and from R, the corner has no cell.
  const size_t shift = side == 0 && !header[0].empty() && header[0] != header[1] &&
                       spelling(header[0]) == spelling(below[0][0]);
  std::map<std::string, size_t> free;
  for (size_t i = 0; i < header.size(); ++i)
    if (i + shift != side && !header[i].empty() &&
        !free.emplace(spelling(header[i]), i + shift).second)
      return {};

  Matrix matrix{rows.first(top)};
  std::vector<const Row*> others;
  for (const Row& row : below) {
    const auto column = free.find(spelling(row[side]));
    if (column == free.end() || (&row == &below.back() && isTotal(row[side]) && below.size() > 3)) {
      others.push_back(&row);
      if (others.size() > 3) return {};
      continue;
    }
    matrix.body.push_back(&row);
    matrix.names.push_back(row[side]);
    matrix.columns.push_back(column->second);
    free.erase(column);
  }
  const size_t n = matrix.body.size();
  const bool mostMatch =
      n > std::max({size_t{1}, others.size(), free.size()}) && !free.contains("-");
  if (!mostMatch || !hasMostlyEntries(matrix)) return {};
  // Two names match by chance in many a table, so all else must then be in order.
  const bool tidy = others.empty() && free.empty() &&
                    below[0].size() >= std::max<size_t>(3, header.size() + shift);
  if (n == 2 && !tidy) return {};
  const auto isEntry = [](std::string_view name) { return entryIn(name) || isMissing(name); };
  if (std::all_of(matrix.names.begin(), matrix.names.end(), isEntry)) {
    const size_t mostOthers = header[side].empty() ? 1 : 0;
    if (others.size() > mostOthers || !numbersAreNames(header, matrix, side, shift)) return {};
  }

  for (const Row* row : others) {
    const size_t place = row - below.data();
    const std::string_view name = (*row)[side];
    const auto column = free.find(spelling(header[place + (side == 0 ? 1 : 0) - shift]));
    const auto entry = [&](size_t i) { return (*row)[matrix.columns[i]]; };
    if (name.empty() || isTotal(name) || row->size() == 1 ||
        (column == free.end() && matrix.isSummedBy(entry, n))) {
      matrix.notes.push_back(
          concat("Left out line ", row->line, ", ", inQuotes(join(row->cells, " ")), '.'));
    } else if (column != free.end() && place <= matrix.body.size()) {
      matrix.notes.push_back(concat("Took ", inQuotes(name), " on line ", row->line,
                                    " for the column ", inQuotes(header[column->second - shift]),
                                    '.'));
      matrix.body.insert(matrix.body.begin() + place, row);
      matrix.names.insert(matrix.names.begin() + place, name);
      matrix.columns.insert(matrix.columns.begin() + place, column->second);
      free.erase(column);
    } else {
      matrix.fault = {row->line,
                      concat("the names above the columns do not have ", inQuotes(name))};
    }
  }
  accountForColumns(matrix, header, free, side, shift);
  matrix.labelled = true;
  return matrix;
}

/// "Adjacency matrix of G" has as many words as a matrix of four nodes has names.
bool isSentence(const Row& row) {
  const auto begins = [&](char low, char high) {
    return std::any_of(row.cells.begin(), row.cells.end(), [=](std::string_view cell) {
      return cell.size() > 1 && cell[0] >= low && cell[0] <= high;
    });
  };
  return begins('A', 'Z') && begins('a', 'z');
}

/// A row that is not one of entries, with or without a name before them.
bool isWords(const Row& row) {
  const bool named = row.size() > 1 && isNumeric(row, 1);
  return !isNumeric(row) && !named && bitsIn(row) < 3;
}

/// The rows from `top` on, with names along one side or none, or with different ones along both.
Matrix unlabelledFrom(Rows rows, size_t top, size_t margin) {
  Matrix matrix{rows.first(top)};
  const Rows body = rows.subspan(top);
  for (const Row& row : body) {
    matrix.columns.push_back(margin + matrix.body.size());
    matrix.body.push_back(&row);
  }
  if (margin == 1) matrix.names = columnOf(body, 0);
  if (top == 0) return matrix;
  const Row& above = rows[top - 1];
  const bool counts = above.size() <= 2 && integerIn(above[0]) == std::ssize(body) &&
                      (body.size() > 2 || above.size() == 1);
  const bool names =
      above.size() >= body.size() && above.size() <= body.size() + margin && !isSentence(above);
  if (counts || names) matrix.title = rows.first(top - 1);
  if (counts || !names) return matrix;
  const auto headings = above.cells.last(body.size());
  // R makes up V1 or X1 where it has no names, or cannot use them.
  bool agree = margin == 0 || areCounting(headings, true) || areCounting(matrix.names);
  for (size_t i = 0; !agree && i < body.size() && keyOf(headings[i]).ends_with(keyOf(body[i][0]));)
    agree = ++i == body.size();
  if (!agree) matrix.fault = {above.line, "the names above the columns are not those of the rows"};
  if (margin == 0 || (areCounting(matrix.names) && !areCounting(headings, true)))
    matrix.names.assign(headings.begin(), headings.end());
  const bool namesAgree = margin == 1 && agree && above.size() > 2;
  const auto fits = [&](const Row& row) {
    return row.size() <= body.size() + 1 && isNumeric(row, 1);
  };
  matrix.labelled =
      namesAgree && !areCounting(columnOf(body, 0)) && std::all_of(body.begin(), body.end(), fits);
  return matrix;
}

}  // namespace

std::optional<double> entryIn(std::string_view cell) {
  if (const std::optional<double> number = numberIn(cell)) return number;
  const std::string word = lowerCase(cell.substr(0, 9));
  if (word.empty() || isAmong(word, "- – — . ∞ inf infinity \\infty int_max np.inf math.inf false"))
    return 0;
  return word == "true" ? std::optional(1.0) : std::nullopt;
}

bool isMissing(std::string_view cell) {
  return isAmong(lowerCase(cell.substr(0, 9)), "na nan n/a <na> #n/a none null nil no n");
}
bool isTick(std::string_view cell) {
  return isAmong(lowerCase(cell.substr(0, 9)), "x × ✓ ✔ * + yes y");
}

size_t bitsIn(const Row& row) { return std::count_if(row.cells.begin(), row.cells.end(), isBit); }

bool isPacked(const Row& row) {
  return row.size() == 1 && row[0].size() > 1 && row[0].find_first_not_of("01") == kNowhere;
}

bool isNumeric(const Row& row, size_t from) {
  const auto cells = row.cells.subspan(from);
  return isPacked(row) || (std::all_of(cells.begin(), cells.end(), isCell) &&
                           (cells.empty() || std::any_of(cells.begin(), cells.end(), entryIn)));
}

Matrix partsOf(Rows rows, std::optional<int> header) {
  const size_t tops = header ? (*header == 0 ? 0 : 1) : kMostTitleLines + 1;
  for (size_t top = 0; top < tops && top + 2 < rows.size(); ++top)
    for (const size_t side : {size_t{0}, rows.back().size() - 1, size_t{1}})
      if (std::optional<Matrix> labelled = labelledBy(rows, top, side)) return *labelled;
  size_t top = header ? std::min(tops, rows.size()) : 0;
  while (!header && top + 1 < std::min(kMostTitleLines + 1, rows.size()) && isWords(rows[top]))
    ++top;
  if (rows.size() < top + 2) return unlabelledFrom(rows, top, 0);
  const size_t margin = !isPacked(rows.back()) && !isCell(rows.back()[0]) &&
                                rows.back().size() > 2 && rows.back()[0] != rows[rows.size() - 2][0]
                            ? 1
                            : 0;
  // A first row or column may number the nodes, and a first row may give the size.
  const Row& first = rows[top];
  const auto standsAbove = [&] {
    if (first.size() < 4 || first.size() != rows.size() - top - 1 || bitsIn(first) > 2)
      return false;
    const Matrix below = unlabelledFrom(rows, top + 1, 0);
    return below.isHollow() && below.isSymmetric();
  };
  const bool numbered =
      !header && (standsAbove() || areCounting(first.cells.subspan(first[0].empty() ? 1 : 0)) ||
                  integerIn(first[0]) == std::ssize(rows) - top - 1);
  for (size_t from = top; from <= top + (numbered ? 1 : 0); ++from) {
    const bool counted = rows.size() > from + 2 && areCounting(columnOf(rows.subspan(from), 0));
    for (size_t side = margin; side <= (counted ? 1 : margin); ++side) {
      Matrix matrix = unlabelledFrom(rows, from, side);
      if (matrix.isSquare() && matrix.title.size() <= top &&
          (from == top || first.size() != 2 || matrix.body.size() > 2))
        return matrix;
    }
  }
  // What keeps it from being square may be a last column or a last row of totals.
  for (const bool across : {false, true}) {
    Matrix matrix = unlabelledFrom(rows.first(rows.size() - (across ? 1 : 0)), top, margin);
    const size_t n = matrix.body.size();
    const auto fits = [&](const Row* row) { return row->size() == margin + n + (across ? 0 : 1); };
    const auto total = [&](size_t i) {
      return across ? rows.back()[margin + i] : (*matrix.body[i])[margin + n];
    };
    if (n < 4 || !std::all_of(matrix.body.begin(), matrix.body.end(), fits) ||
        !matrix.isSummedBy(total, n))
      continue;
    matrix.notes.push_back(
        concat("Left out the totals ",
               across ? concat("on line ", rows.back().line) : "in the last column", '.'));
    matrix.labelled = true;
    return matrix;
  }
  return unlabelledFrom(rows, top, margin);
}

}  // namespace faultwalk::files
