// Edge lists and CSV.

#include "formats/import/offers.hpp"
#include "formats/import/readers.hpp"
#include "model/limits.hpp"
#include "model/sentence.hpp"

namespace faultwalk::files {
namespace {

/// Takes rows that only name a node off the front, if the edges below have those nodes.
void takeListedNodes(Rows& rows, RawGraph& graph) {
  size_t count = 0;
  while (count < rows.size() && rows[count].size() == 1) ++count;
  if (count < 3 || count > kMaxNodes || count == rows.size()) return;
  std::set<std::string_view> listed;
  for (const Row& row : rows.first(count)) listed.insert(row[0]);
  for (const Row& row : rows.subspan(count))
    if (!listed.contains(row[0]) || !listed.contains(row[1])) return;
  for (const Row& row : rows.first(count)) graph.listedNodes.emplace_back(row[0]);
  rows = rows.subspan(count);
}

[[noreturn]] void askAboutCounts(const Row& row) {
  ask(row.line, "this could count the nodes and edges, or be an edge",
      {{.header = row.line}, {.header = row.line - 1}});
}

/// Rows like `1 Oslo` or `1 0.5 2.5` may describe the nodes that the pairs below them join.
void askAboutRowsOfNodes(Rows rows, const RawGraph& graph) {
  size_t count = 0;
  const long long first = rows.empty() ? 0 : integerIn(rows[0][0]).value_or(0);
  bool unlike = false;
  for (; count < rows.size() && integerIn(rows[count][0]) == first + static_cast<long long>(count);
       ++count)
    unlike = unlike || !integerIn(rows[count][1]) || rows[count].size() > rows.back().size();
  if (!unlike || count < 3 || rows.size() < 2 * count - 1 || graph.choices.header) return;
  for (const Row& row : rows.subspan(count))
    for (const size_t column : {0, 1})
      if (integerIn(row[column]).value_or(kMaxFileBytes) >= first + static_cast<long long>(count))
        return;
  ask(rows[0].line,
      concat("the rows down to line ", rows[count - 1].line, " could be nodes, or edges"),
      {{.header = rows[count - 1].line}, {.header = rows[0].line - 1}});
}

/// Takes "n", "n m" or "n n m" off the front of `rows`, and declares its n nodes.
void takeCounts(Rows& rows, RawGraph& graph) {
  if (rows.size() < 2 || rows[0].size() > 3 || rows[0].marked || graph.choices.header) return;
  const Row& first = rows.front();
  if (first[0].size() > 15 && first.size() == 1 && numberIn(first[0]))
    requireWithinLimits(kMaxNodes + 1, 0);
  if (!first.allIntegers() || (first.size() == 3 && first[0] != first[1])) return;
  const bool twoLines = first.size() == 1 && rows[1].size() == 1 && rows[1].allIntegers();
  const Rows body = rows.subspan(twoLines ? 2 : 1);
  const long long n = integerIn(first[0]).value_or(0);
  const long long m = integerIn((twoLines ? rows[1] : first).cells.back()).value_or(0);
  long long least = n;
  long long most = 0;
  bool ascending = true;
  bool narrower = true;
  for (const Row& row : body) {
    const long long from = integerIn(row[0]).value_or(-1);
    const long long to = integerIn(row[1]).value_or(-1);
    least = std::min({least, from, to});
    most = std::max({most, from, to});
    ascending = ascending && from < to;
    narrower = narrower && row.size() > first.size();
  }
  const auto edges = static_cast<long long>(body.size());
  const long long base = least == 0 ? 0 : 1;
  const bool holdsNodes = least >= 0 && most < n + base;
  const bool hasBoth = first.size() > 1 || twoLines;
  if (hasBoth && m != edges) {
    if (narrower && holdsNodes)
      failAt(first.line, concat("this promises ", counted(m, "edge"), ", and ", edges, " follow"));
    const bool nearly = m > most && (std::abs(m - edges) <= 2 || 2 * m == edges);
    if (holdsNodes && most == n && nearly) askAboutCounts(first);
    return;
  }
  if (hasBoth && !holdsNodes && least >= 0 && !narrower) return;
  // Unless it is as wide as an edge and could be a new one, there is nothing to doubt.
  if (!narrower && holdsNodes && n != m && m <= most) {
    // Where all edges have their smaller node first, this row is not one of them.
    if (!ascending && first.size() == 2) askAboutCounts(first);
    graph.warnings.push_back(concat(
        "Took line ", first.line,
        " for the counts of nodes and edges. If it is an edge, put a header “from to” above it."));
  }
  if (!narrower && first.size() > 1) graph.otherWays = {{.header = 0}};
  if (holdsNodes && (hasBoth || n != edges)) graph.addNumbered(base, n);
  const bool isTitle = !holdsNodes && !hasBoth && n != edges && least >= 0;
  if (isTitle) skipAsTitle(rows.first(1), graph);
  rows = body;
  // It may count the graphs, above the counts of the first.
  if (isTitle) takeCounts(rows, graph);
}

/// A contest's "n m start" passes for an edge, and so does its "n m" if more follows the m edges.
void offerFirstRowAsCounts(Rows rows, RawGraph& graph) {
  constexpr long long kMostQueries = 20;
  if (rows.size() < 3 || rows[0].marked || !rows[0].allIntegers()) return;
  const long long n = integerIn(rows[0][0]).value_or(0);
  const long long m = integerIn(rows[0][1]).value_or(0);
  const long long below = std::ssize(rows) - 1;
  long long most = 0;
  for (const Row& row : rows.subspan(1, std::clamp(m, 2LL, below)))
    most = std::max({most, integerIn(row[0]).value_or(0), integerIn(row[1]).value_or(0)});
  const bool countsNodes = n >= most && m > 1 && m >= std::min(most - 1, below - 2);
  const bool countsEdgesFirst = n == below && m >= most;
  if (!countsNodes && !countsEdgesFirst) return;
  ImportChoices way{.header = rows[0].line, .columns = {"1", "2"}};
  for (long long i = m + 1; !countsEdgesFirst && i <= below && below - m <= kMostQueries; ++i)
    way.skip.push_back(rows[i].line);
  graph.otherWays.push_back(way);
}

/// After "n m", nauty's `listg -e` puts many edges on each line.
bool readPairsAfterCounts(const Table& table, Rows rows, RawGraph& graph) {
  if (rows.size() < 2 || rows[0].marked || !isCountedPairs(rows)) return false;
  const Survey all(rows);
  if (!all.integers || all.chains || all.longest->size() == 2) return false;
  for (const Row& row : rows.subspan(1)) {
    for (size_t j = 0; j < row.size(); j += 2) {
      const int from = table.nodeOf(row[j], row.line, graph);
      graph.addEdge(from, table.nodeOf(row[j + 1], row.line, graph));
    }
  }
  return true;
}

bool readLetterPairs(Rows rows, RawGraph& graph) {
  if (!areLetterPairs(rows)) return false;
  for (const Row& row : rows) {
    for (const std::string_view cell : row.cells) {
      const int from = graph.node(cell.substr(0, 1));
      graph.addEdge(from, graph.node(cell.substr(1)));
    }
  }
  graph.warnings.push_back(
      concat("Took each pair of letters, such as ", inQuotes(rows[0][0]), ", for an edge."));
  return true;
}

bool isWeight(std::string_view cell) {
  return numberIn(cell) || (cell.starts_with('{') && cell.find("weight") != kNowhere);
}

/// The cells of a row beside its two nodes: whether one is a weight, and whether one is left over.
std::pair<bool, bool> restOf(const Row& row, const Columns& columns) {
  bool weighted = false;
  bool leftOver = false;
  for (size_t i = 0; i < row.size(); ++i) {
    if (i == columns.from || i == columns.to || i == columns.faulty || row[i].empty()) continue;
    const bool headed = i < columns.headings.size();
    const std::string_view heading = columns.headingOf(i);
    if (headed ? isIdName(heading) || keyOf(heading) == "label" : i == 0) continue;
    weighted = weighted || i == columns.weight || isWeight(row[i]);
    leftOver = leftOver || (!headed && !isWeight(row[i]));
  }
  return {weighted, leftOver};
}

[[noreturn]] void askAboutRow(const Row& row, const char* cause) {
  ask(row.line, inQuotes(join(row.cells, " ")) + cause,
      {{.skip = {row.line}}, {.format = "edges"}});
}

void readRows(const Table& table, Rows rows, const Columns& columns, RawGraph& graph) {
  std::vector<int> longer;
  std::vector<int> absent;
  const Row* note = nullptr;
  for (const Row& row : rows) {
    const auto nodeOf = [&](std::string_view cell) { return table.nodeOf(cell, row.line, graph); };
    if (row.kind == Row::Kind::Chain) {
      for (size_t i = 1; i < row.size(); ++i) {
        const int from = nodeOf(row[i - 1]);
        graph.addEdge(from, nodeOf(row[i]), {row.directed});
      }
      continue;
    }
    const auto [one, other] = columns.from == columns.to
                                  ? endsInCell(row[columns.from])
                                  : std::pair(row[columns.from], row[columns.to]);
    if (one.empty() || other.empty())
      failAt(row.line,
             concat("an edge needs two nodes, and this has only ", inQuotes(join(row.cells, " "))));
    const size_t known = graph.nodes.size();
    const int from = nodeOf(one);
    const int to = nodeOf(other);
    if (from == to && one != other && !graph.choices.namesAreText)
      askAboutSpellings(row.line, one, other);
    if (const std::string_view cell = row[columns.present];
        numberIn(cell) == 0 || isAmong(lowerCase(cell), "no n false f")) {
      absent.push_back(row.line);
      continue;
    }
    const auto [weighted, leftOver] = restOf(row, columns);
    if (leftOver) longer.push_back(row.line);
    if (leftOver && note == nullptr && graph.nodes.size() > known && !row.marked) note = &row;
    graph.addEdge(from, to,
                  {row.directed || lowerCase(row[columns.type]) == "directed", weighted,
                   isTrue(row[columns.faulty])});
  }
  graph.leaveOut("the pairs that are not joined, on ", absent);
  if (note != nullptr && 2 * longer.size() <= rows.size() && graph.formatIsGuessed)
    askAboutRow(*note, " has more words than the other rows");
  if (!longer.empty())
    graph.warnings.push_back(concat("Ignored the words after ", counted(std::ssize(longer), "edge"),
                                    ", on ", linesInWords(longer), '.'));
}

/// A row of words among rows of numbers may be a note, and so may a row that sums the others up.
void askAboutStrayRow(Rows rows, const Columns& columns, const RawGraph& graph) {
  const Row* stray = nullptr;
  for (const Row& row : rows) {
    if (integerIn(row[columns.from]) && integerIn(row[columns.to])) continue;
    if (stray != nullptr) return;
    stray = &row;
  }
  if (stray != nullptr && rows.size() > 3 && !stray->marked && graph.formatIsGuessed)
    askAboutRow(*stray, " is unlike the other rows, which are numbers");
}

/// In lower case, without closing punctuation, and with ASCII in place of its full-width forms.
std::string plainSpelling(std::string_view name) {
  name = name.substr(0, name.find_last_not_of(".,;:") + 1);
  std::string plain;
  while (!name.empty()) {
    const char32_t c = takeCodePoint(name);
    appendCodePoint(plain, c >= U'！' && c <= U'～' ? c - U'！' + '!' : c);
  }
  return lowerCase(plain);
}

/// Of what may be a slip of the pen.
void warnOfOddNames(RawGraph& graph) {
  std::vector<std::string_view> names;
  std::map<std::string, std::string_view> bySpelling;
  bool warned = false;
  for (const RawNode& node : graph.nodes) {
    if (integerIn(node.id)) continue;
    names.emplace_back(node.id);
    const auto [twin, isNew] = bySpelling.emplace(plainSpelling(node.id), node.id);
    if (isNew || node.id.size() < 3 || std::exchange(warned, true)) continue;
    graph.warnings.push_back(
        concat("Took ", inQuotes(twin->second), " and ", inQuotes(node.id), " for two nodes."));
  }
  if (names.empty() || 4 * names.size() > graph.nodes.size()) return;
  graph.warnings.push_back(
      concat("Took ", inQuotes(names[0]), " for a node, though most nodes are numbers."));
}

/// Two cells in every row, and none of them like −1, 0.5 or NULL, which is hardly a name.
/// One row of words is not enough, since any sentence with a comma is that.
bool arePlainPairs(Rows all) {
  const auto isName = [](std::string_view cell) {
    return numberIn(cell) ? integerIn(cell) >= 0 : !isNoNeighbour(cell);
  };
  const auto isPair = [&](const Row& row) {
    return row.size() == 2 && isName(row[0]) && isName(row[1]);
  };
  return std::all_of(all.begin(), all.end(), isPair) && (all.size() > 1 || all[0].allIntegers());
}

/// Says what was done with `rows`, which are those of `all` that were taken for edges.
void describeEdges(Rows all, Rows rows, const Columns& columns, RawGraph& graph) {
  constexpr size_t kMostOffered = 30;
  if (rows.empty()) return;
  const size_t width = std::max(columns.headings.size(), rows[0].size());
  for (size_t i = 0; i < std::min(width, kMostOffered); ++i)
    graph.columns.push_back(excerpt(columns.headings.empty() ? rows[0][i] : columns.headingOf(i)));
  const char* format =
      Survey(sampleOf(rows)).chains
          ? "paths, where each dash or arrow is an edge"
          : "edges from line {line} on, with their ends in columns {from} and {to}";
  if (columns.from == columns.to) format = "edges with both their ends in column {from}";
  graph.takenFor =
      fillIn(format, {{"line", rows[0].line}, {"from", columns.from + 1}, {"to", columns.to + 1}});
  const bool allTaken = rows.size() + (columns.headings.empty() ? 0 : 1) == all.size();
  graph.isSure = allTaken && graph.otherWays.empty() && arePlainPairs(all);
}

}  // namespace

Offers offerEdgeList(const Sample& table) {
  if (table.colons)
    return namesEndsFirst(table.all[0]) ? Offers{{"edges", Evidence::Signs}} : Offers{};
  const Columns& columns = table.columns;
  const bool hasIds =
      columns.headings.size() > 2 && table.body.isEven() && isIdName(columns.headings[0]);
  const bool signs = columns.named || hasIds || areLetterPairs(table.body.rows);
  return {{"edges", signs ? Evidence::Signs : Evidence::None}};
}

bool isCountedPairs(Rows rows) {
  long long cells = 0;
  for (const Row& row : rows.subspan(1)) {
    if (row.size() % 2 != 0) return false;
    cells += static_cast<long long>(row.size());
  }
  return rows[0].size() == 2 && rows[0].allIntegers() && integerIn(rows[0][1]) == cells / 2;
}

bool areLetterPairs(Rows rows) {
  const auto isLetter = [](char c) { return (c | 32) >= 'a' && (c | 32) <= 'z'; };
  std::set<std::string_view> pairs;
  bool uneven = false;
  for (const Row& row : rows) {
    uneven = uneven || row.size() != 2;
    for (const std::string_view cell : row.cells)
      if (cell.size() != 2 || !isLetter(cell[0]) || !isLetter(cell[1]) ||
          row.kind != Row::Kind::Cells || !pairs.insert(cell).second)
        return false;
  }
  return uneven && pairs.size() > 1;
}

void readEdgeList(std::string_view text, RawGraph& graph) {
  const Table table(text, Table::Of::Edges, kNowhere, graph.graphsBefore());
  graph.skipGraphs(table.moreGraphs());
  graph.takenFor = "pairs of nodes";
  Rows rows = table.rows();
  if (readLetterPairs(rows, graph)) return;
  takeListedNodes(rows, graph);
  Columns columns = takeColumns(rows, graph);
  // A sparse matrix may store a zero, which is no edge.
  if (trimmed(text).starts_with("%%MatrixMarket") && !rows.empty() && rows.back().size() == 3)
    columns.present = 2;
  if (!columns.named) {
    if (readLetterPairs(rows, graph) || readPairsAfterCounts(table, rows, graph)) return;
    const size_t before = rows.size();
    if (columns.from == 0) takeCounts(rows, graph);
    if (rows.size() == before && !graph.choices.header) offerFirstRowAsCounts(rows, graph);
    askAboutRowsOfNodes(rows, graph);
  }
  describeEdges(table.rows(), rows, columns, graph);
  readRows(table, rows, columns, graph);
  askAboutStrayRow(rows, columns, graph);
  const bool disjoint = rows.size() > 2 && graph.nodes.size() == 2 * rows.size();
  if (graph.formatIsGuessed && disjoint && rows[0].kind == Row::Kind::Cells)
    ask(rows[0].line,
        "no two rows share a node, so this may be a table of nodes; if so, export the table of "
        "edges",
        {{.format = "edges"}});
  const bool wide = rows.size() > 3 && rows[0].size() > 3 && !rows[0].marked;
  const bool guessed = graph.formatIsGuessed && !isEndName(columns.headingOf(columns.from));
  const bool oneHead = columns.from == 0 && wide && Survey(sampleOf(rows)).heads.size() == 1;
  if (guessed && wide && (graph.nodes.size() < 4 || oneHead))
    ask(rows[0].line, "these rows look more like a matrix than like edges",
        {{.format = "matrix"}, {.format = "edges"}});
  warnOfOddNames(graph);
}

}  // namespace faultwalk::files
