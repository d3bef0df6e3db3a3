// Adjacency matrices, with or without names along their sides.

#include <algorithm>

#include "formats/import/doubt.hpp"
#include "formats/import/file_text.hpp"
#include "formats/import/matrix_parts.hpp"
#include "formats/import/readers.hpp"
#include "model/limits.hpp"

namespace faultwalk::files {
namespace {

/// Rows of zeros and ones, but for a word at either side and a wrong cell or two.
bool isMostlyBinary(Rows rows) {
  size_t fitting = 0;
  for (const Row& row : rows) {
    const size_t bits = bitsIn(row);
    const size_t words = (numberIn(row[0]) ? 0 : 1) + (numberIn(row.cells.back()) ? 0 : 1);
    fitting += bits >= 3 && bits + words == row.size() ? 1 : 0;
  }
  return fitting >= 3 && fitting + 2 >= rows.size();
}

bool isOneMatrix(Rows rows, bool whole) {
  const Matrix matrix = partsOf(rows);
  const size_t n = matrix.body.size();
  if (n == 0) return false;
  if (matrix.labelled || (!whole && isMostlyBinary(rows))) return true;
  bool binary = true;
  size_t widest = 0;
  for (size_t i = 0; i < n; ++i) {
    if (!isNumeric(*matrix.body[i], matrix.columns[0])) return false;
    const size_t width = matrix.widthOf(*matrix.body[i]);
    widest = std::max(widest, width);
    for (size_t j = 0; binary && j < std::min(width, n); ++j) {
      const double value = entryIn(matrix.at(i, j)).value_or(0);
      binary = value == 0 || value == 1;
    }
    if (width > n && !isPacked(*matrix.body[i]))
      binary = binary && bitsIn(*matrix.body[i]) >= width;
  }
  if (!matrix.isSquare()) return binary && widest >= 3 && n >= 2 && !whole;
  // Two or three rows of as many numbers are more often edges.
  return n <= 3 ? (binary && n == 3) || (matrix.isHollow() && matrix.isSymmetric())
                : binary || matrix.isHollow() || matrix.isSymmetric();
}

/// The rows of each matrix, where several follow each other with blank lines between.
std::vector<Rows> matricesIn(Rows rows) {
  std::vector<Rows> all;
  size_t start = 0;
  for (size_t end = 1; end <= rows.size(); ++end) {
    const Row& last = rows[end - 1];
    const size_t width = isPacked(last) ? last[0].size() : last.size();
    const size_t height = end - start;
    const bool isBlock = end < rows.size() ? rows[end].line > last.line + 1 : start > 0;
    const bool aboutSquare = height > 1 && height + 1 >= width && height <= width + kMostTitleLines;
    if (!isBlock || !aboutSquare || !isOneMatrix(rows.subspan(start, height), true)) continue;
    all.push_back(rows.subspan(std::exchange(start, end), height));
  }
  return start == rows.size() && start > 0 ? all : std::vector{rows};
}

/// Programs write a number that no weight reaches, such as 999, where there is no edge. `values`
/// are the entries off the diagonal, at least two; `zeros` is whether 0 stands there too.
bool standsForInfinity(const Matrix& matrix, const std::map<double, std::string_view>& values,
                       bool zeros) {
  const auto [most, highest] = *values.rbegin();
  const bool round = most >= 50 && (highest.find_first_not_of("9.0") == kNowhere ||
                                    highest.find_first_not_of("0.", 1) == kNowhere);
  const bool far = most >= 9 && most >= 3 * std::next(values.rbegin())->first;
  if (zeros) return round && far;
  const bool yesOrNo = values.size() == 2 && matrix.body.size() > 3;
  return round || far || yesOrNo || highest == matrix.at(0, 0);
}

/// The entry besides 0 that means "no edge", where the matrix leaves no doubt about it.
std::string noEdgeOf(const Matrix& matrix, RawGraph& graph) {
  // Of the entries off the diagonal.
  std::map<double, std::string_view> values;
  bool zeros = false;
  std::string_view word;
  bool onlyDiagonal = true;
  int line = matrix.body[0]->line;
  for (size_t i = 0; i < matrix.body.size(); ++i) {
    onlyDiagonal = onlyDiagonal && matrix.at(i, i) == matrix.at(0, 0);
    for (size_t j = 0; j < matrix.body.size(); ++j) {
      const std::string_view cell = matrix.at(i, j);
      const std::optional<double> value = entryIn(cell);
      if (!value && (word.empty() || (isTick(word) && isMissing(cell)))) {
        word = cell;
        line = matrix.body[i]->line;
      }
      if (i == j) continue;
      zeros = zeros || value == 0;
      onlyDiagonal = onlyDiagonal && cell != matrix.at(0, 0);
      if (value && value != 0 && values.size() < 2 * kMaxEdges) values[*value] = cell;
    }
  }
  const auto take = [&](std::string_view entry) {
    graph.warnings.push_back(
        concat("Took ", entry == "-1" ? "−1" : inQuotes(entry), " for no edge."));
    return std::string(entry);
  };
  if (!word.empty()) {
    if (isTick(word) && values.empty()) return "0";
    if ((isMissing(word) && !zeros) || (onlyDiagonal && word == matrix.at(0, 0))) return take(word);
    ask(line, concat("expected a number in the matrix, and found ", inQuotes(word)),
        {{.noEdge = std::string(word)}});
  }
  if (values.size() < 2) return "0";
  const auto [least, lowest] = *values.begin();
  const bool lone = least < 0 && std::next(values.begin())->first > 0;
  if (lone && least == -1 && !zeros) return take("-1");
  if (!lone && !standsForInfinity(matrix, values, zeros)) return "0";
  const std::string odd(lone ? lowest : values.rbegin()->second);
  ask(line, inQuotes(odd) + " could mean that there is no edge, or be a weight",
      {{.noEdge = odd}, {.noEdge = "0"}});
}

/// Whether each column has two entries, as an edge has two ends.
bool isIncidence(const Matrix& matrix) {
  for (size_t j = matrix.columns[0]; j < matrix.body[0]->size(); ++j) {
    const auto hasEntry = [j](const Row* row) { return entryIn((*row)[j]) != 0; };
    if (std::count_if(matrix.body.begin(), matrix.body.end(), hasEntry) != 2) return false;
  }
  return true;
}

}  // namespace

bool looksLikeMatrix(Rows rows) { return matricesIn(rows).size() > 1 || isOneMatrix(rows, false); }

void readMatrix(std::string_view text, RawGraph& graph) {
  const Table table(text, Table::Of::Matrix, kNowhere, graph.graphsBefore());
  const std::vector<Rows> all = matricesIn(table.rows());
  graph.skipGraphs(table.moreGraphs() + static_cast<int>(all.size()) - 1);
  Matrix matrix =
      partsOf(all[table.moreGraphs() > 0 ? 0 : graph.graphsBefore()], graph.choices.header);
  size_t n = matrix.body.size();
  if (n == 0) return;
  if (!matrix.labelled && !matrix.isSquare() && isIncidence(matrix))
    failAt(matrix.body[0]->line,
           "this looks like an incidence matrix, which is not read here; write the two nodes of "
           "each column on a line");
  if (matrix.fault.first > 0) failAt(matrix.fault.first, matrix.fault.second);
  skipAsTitle(matrix.title, graph);
  graph.warnings.insert(graph.warnings.end(), matrix.notes.begin(), matrix.notes.end());
  for (const Row* row : matrix.body)
    if (!matrix.labelled && matrix.widthOf(*row) != n)
      failAt(row->line,
             concat("a matrix of ", counted(static_cast<int>(n), "row"),
                    " needs as many entries in each, and this has ", matrix.widthOf(*row)));
  requireWithinLimits(static_cast<long long>(n), 0);
  // Totals along both sides look like one more node, but for their corner.
  if (n > 3 && matrix.at(n - 1, n - 1) != matrix.at(0, 0) &&
      matrix.isSummedBy([&](size_t i) { return matrix.at(i, n - 1); }, n - 1)) {
    graph.leaveOut("the totals in the last column and on ", {matrix.body[--n]->line});
    matrix.body.pop_back();
  }
  graph.addNumbered(1, static_cast<int>(n));
  const std::string none = graph.choices.noEdge ? *graph.choices.noEdge : noEdgeOf(matrix, graph);
  const double noValue = numberIn(none).value_or(0);
  graph.takenFor = "an adjacency matrix, where an entry joins the nodes of its row and its column";
  graph.isSure = matrix.isHollow() && matrix.isSymmetric();
  for (size_t i = 0; i < n; ++i) {
    if (!matrix.names.empty()) graph.nodes[i].label = matrix.names[i];
    for (size_t j = 0; j < n; ++j) {
      const std::string_view cell = matrix.at(i, j);
      const std::optional<double> value = entryIn(cell);
      if (value ? value == 0 || value == noValue : cell == none) continue;
      if (!value && !isTick(cell))
        failAt(matrix.body[i]->line,
               concat("expected a number in the matrix, and found ", inQuotes(cell)));
      graph.isSure = graph.isSure && value == 1;
      graph.addHalfEdge(static_cast<int>(i), static_cast<int>(j), value && value != 1);
    }
  }
}

}  // namespace faultwalk::files
