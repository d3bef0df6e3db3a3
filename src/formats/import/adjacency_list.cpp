// Lists of neighbours: after their node, as in "1: 2 3 4", or below it, as in LGL.

#include "formats/import/offers.hpp"
#include "formats/import/readers.hpp"
#include "model/limits.hpp"

namespace faultwalk::files {
namespace {

bool isListRow(const Row& row) { return row.kind == Row::Kind::List; }

Rows chosenLists(Rows rows, RawGraph& graph) {
  std::vector<size_t> starts = startsOfLists(rows);
  if (starts.size() == 1) return rows;
  graph.skipGraphs(static_cast<int>(starts.size()) - 1);
  starts.push_back(rows.size());
  const size_t chosen = graph.graphsBefore();
  return rows.subspan(starts[chosen], starts[chosen + 1] - starts[chosen]);
}

/// The node that begins each row, without what they all have round it, as in "Vertex a: b e" and
/// "adj[0]: 1 4", unless the neighbours have that too.
std::vector<std::string_view> headsOf(Rows rows, bool colons) {
  std::vector<std::string_view> heads = columnOf(rows, 0);
  if (!colons || rows.size() < 2 || rows.size() > kMaxNodes) return heads;
  const std::string_view prefix = heads[0].substr(0, heads[0].rfind(' ') + 1);
  bool prefixed = !prefix.empty();
  std::vector<Row> lists(rows.begin(), rows.end());
  for (Row& row : lists) {
    prefixed = prefixed && row[0].starts_with(prefix) && !row[1].starts_with(trimmed(prefix));
    row.cells = row.cells.subspan(1);
  }
  const bool indexed = !integerIn(heads[0]) && areCounting(heads, true) &&
                       (isMutual(lists, 0) || isMutual(lists, 1));
  for (std::string_view& head : heads) {
    if (indexed) head = head.substr(0, head.find_last_of("0123456789") + 1);
    head.remove_prefix(indexed    ? head.find_last_not_of("0123456789") + 1
                       : prefixed ? prefix.size()
                                  : 0);
  }
  return heads;
}

void takeTitleOfLists(Rows& rows, RawGraph& graph) {
  if (std::none_of(rows.begin(), rows.end(), isListRow) || graph.choices.header) {
    takeHeadings(rows, graph);
    return;
  }
  const auto isTitle = [&](const Row& row) {
    return !isListRow(row) || (integerIn(rows.back()[0]) && !integerIn(row[0]));
  };
  for (size_t i = 0; i < kMostTitleLines && rows.size() > 1 && isTitle(rows[0]); ++i) {
    const bool counts = rows[0].size() <= 2 && integerIn(rows[0][0]) == std::ssize(rows) - 1;
    if (!counts) skipAsTitle(rows.first(1), graph);
    rows = rows.subspan(1);
  }
}

/// A first row that may be counts, above rows of one width.
bool isCountedEdges(Rows rows) {
  const Row& first = rows[0];
  const bool few = first.size() == 1 || (first.size() == 2 && integerIn(first[0]) > 2);
  const bool counts = (few && first.allIntegers()) || beginsWithCounts(rows);
  return rows.size() > 1 && counts && Survey(rows.subspan(1)).isEven();
}

/// A row like "Ash" and "Birch,Elm", where Birch has a row of its own.
const Row* rowWithListInCell(const Survey& table) {
  if (table.longest->size() != 2 || !table.hasRowForEachHead()) return nullptr;
  const bool joined = Fit(table.rows, 0, 1).whole;
  for (const Row& row : table.rows) {
    const std::vector<std::string_view> pieces = piecesOf(row[1]);
    if (pieces.size() < 2 || table.heads.contains(row[1])) continue;
    if (row[1].find_first_of(",;|") != kNowhere && !joined) return &row;
    for (const std::string_view piece : pieces)
      if (table.heads.contains(piece) || (integerIn(row[0]) && integerIn(piece))) return &row;
  }
  return nullptr;
}

/// `0 -> 1 -> 4` is a path, unless each node has such a row, as a linked list prints.
Evidence evidenceOfChains(const Survey& table) {
  const Rows rows = table.rows;
  if (!table.hasRowForEachHead()) return Evidence::None;
  const auto isEnded = [](const Row& row) { return isNoNeighbour(row.cells.back()); };
  if (std::all_of(rows.begin(), rows.end(), isEnded) || isMutual(rows)) return Evidence::Pattern;
  const bool inOrder =
      rows.size() > 2 && std::is_sorted(rows.begin(), rows.end(), [](const Row& a, const Row& b) {
        return std::pair(a[0].size(), a[0]) < std::pair(b[0].size(), b[0]);
      });
  return table.isClosed() || (inOrder && table.longest->directed) ? Evidence::Hint : Evidence::None;
}

/// Whether the numbers after the second could be neighbours as well as weights.
bool numbersCouldBeNeighbours(const Survey& table) {
  const Fit fit = asEdges(table.rows);
  const bool makeGraph = fit.whole && fit.dense;
  const Row& first = table.rows[0];
  if (!table.isEven()) return makeGraph || table.hasRowForEachHead() || table.longest == &first;
  const bool edgesLeaveGaps = table.rows.size() > 1 && !Fit(table.rows, 0, 1).dense;
  return makeGraph && !fit.repeats && !first.marked && edgesLeaveGaps;
}

/// Whether the words after the second could be neighbours as well as remarks.
bool wordsCouldBeNeighbours(const Survey& table) {
  const Row& first = table.rows[0];
  Names words = table.further;
  std::erase_if(words, [](std::string_view cell) { return numberIn(cell) || cell[0] == '{'; });
  const bool rowsAreNumbered =
      integerIn(first[0]) && areCounting(columnOf(table.rows, 0)) && !numberIn(first[1]);
  if (words.empty() || rowsAreNumbered) return false;
  return countAmong(words, table.heads) + countAmong(words, table.seconds) > 0 ||
         table.couldBeNodes(words);
}

/// For rows without colons or dashes, which each begin with a node.
Offers offerBareLists(const Survey& table) {
  const Row& first = table.rows[0];
  const Row& longest = *table.longest;
  const bool wide = longest.size() > 2;
  const Offer listsOrEdges{
      "adjacency", Evidence::Hint, longest.line,
      "this could be a node with its neighbours, or an edge with more columns"};
  if (table.hasRowForEachHead() && wide && isMutual(table.rows))
    return {{"adjacency", Evidence::Pattern}};
  if (table.isClosed() && !table.isEven()) {
    // A count above the edges makes rows differ too.
    const Survey below(table.rows.subspan(1));
    if (below.shortest->size() == 1 || below.longest->size() > below.shortest->size() + 1)
      return {{"adjacency", Evidence::Pattern}};
    if (wide) return {listsOrEdges};
  }
  if (!wide || isCountedPairs(table.rows) || isCountedEdges(table.rows)) return {{"adjacency"}};
  const bool weighted = (first.size() == 3 && numberIn(first[2])) || first[2].starts_with('{');
  const bool loneList = table.rows.size() == 1 && !weighted;
  if (loneList || (!table.integers && wordsCouldBeNeighbours(table)))
    return {{"adjacency", Evidence::Hint, longest.line, whichTwo(longest)}};
  if (!table.integers || !numbersCouldBeNeighbours(table)) return {{"adjacency"}};
  if (&longest != &first || table.isEven()) return {listsOrEdges};
  // A first row that is longer than the rest may also stand above a table of any format.
  return {{.format = "", .header = first.line}, listsOrEdges};
}

}  // namespace

Offers offerAdjacencyList(const Sample& table) {
  const Survey& body = table.body;
  const bool headed = !table.columns.named && table.mayHaveHeader && findHeaderOfLists(table.all);
  const std::vector<size_t> starts = startsOfLists(body.rows);
  const bool several = starts.size() > 1 && Survey(body.rows.first(starts[1])).isClosed();
  if (table.colons && namesEndsFirst(table.all[0])) return {};
  if (table.colons || headed || several) return {{"adjacency", Evidence::Signs}};
  if (const Row* row = rowWithListInCell(body))
    return {{"adjacency", Evidence::Ambiguous, row->line,
             concat(inQuotes((*row)[1]), " could be several neighbours, or one name")}};
  if (body.chains)
    return {{"adjacency", evidenceOfChains(body), body.longest->line,
             "this could be a node with its neighbours, or a path"}};
  if (table.columns.headings.size() > 2 && body.isEven()) return {{"adjacency"}};
  return offerBareLists(body);
}

std::vector<size_t> startsOfLists(Rows rows) {
  const bool colons = std::any_of(rows.begin(), rows.end(), isListRow);
  const auto isList = [colons](const Row& row) { return !colons || isListRow(row); };
  const auto first = std::find_if(rows.begin(), rows.end(), isList);
  std::vector<size_t> starts{0};
  for (size_t i = first - rows.begin() + 2; i < rows.size(); ++i) {
    if (!isList(rows[i]) || rows[i][0] != (*first)[0]) continue;
    size_t start = i;
    while (!isList(rows[start - 1])) --start;
    if (start > starts.back() + 1 && rows[i].line > rows[start - 1].line + 1)
      starts.push_back(start);
    // Without colons, only a first graph that is complete in itself shows that there are several.
    if (!colons && starts.size() < 3 &&
        (starts.back() != i || (starts.size() == 2 && (i < 3 || !isMutual(rows.first(i))))))
      return {0};
  }
  return starts;
}

bool isNoNeighbour(std::string_view cell) {
  return cell.empty() || (!numberIn(cell) &&
                          isAmong(cell, ": - ∅ / -> --> → NULL null None nil Nil nullptr [] {}"));
}

std::string_view withoutWeight(std::string_view cell) {
  if (std::string_view pair = cell; isGroup(cell) && (pair = inside(cell)).find(',') != kNowhere)
    return unquoted(takeValue(pair));
  const size_t mark = cell.find_last_of("(:");
  if (mark == kNowhere || mark == 0 || (cell[mark] == '(') != cell.ends_with(')')) return cell;
  const std::string_view weight = cell.substr(mark + 1, cell.find(')', mark) - mark - 1);
  return numberIn(trimmed(weight)) ? trimmed(cell.substr(0, mark)) : cell;
}

std::vector<std::string_view> piecesOf(std::string_view cell) {
  if (isGroup(cell) && cell[0] != '(') cell = inside(cell);
  const size_t mark = cell.find_first_of(",;|");
  std::vector<std::string_view> pieces = split(cell, mark == kNowhere ? ' ' : cell[mark]);
  for (std::string_view& piece : pieces) piece = unquoted(trimmed(piece));
  return pieces;
}

bool isMutual(Rows rows, std::optional<int> first) {
  std::set<std::pair<std::string, std::string>> halves;
  for (size_t i = 0; i < rows.size(); ++i) {
    const std::string head = first ? concat(*first + i) : std::string(rows[i][0]);
    for (std::string_view cell : rows[i].cells.subspan(first ? 0 : 1)) {
      if (isNoNeighbour(cell)) continue;
      if (first) cell = withoutWeight(cell);
      if (cell == head || !halves.emplace(head, cell).second || halves.size() > 2 * kMaxEdges)
        return false;
    }
  }
  return !halves.empty() && std::all_of(halves.begin(), halves.end(), [&](const auto& half) {
    return halves.contains({half.second, half.first});
  });
}

Fit asEdges(Rows rows) {
  std::vector<std::string_view> from;
  std::vector<std::string_view> to;
  for (const Row& row : rows) {
    for (size_t i = 1; i < row.size() && to.size() <= 2 * kMaxEdges; ++i) {
      if (isNoNeighbour(row[i])) continue;
      from.push_back(std::min(row[0], row[i]));
      to.push_back(std::max(row[0], row[i]));
    }
  }
  return {from, to};
}

bool beginsWithCountOfRows(Rows rows) {
  return rows.size() > 2 && rows[0].size() == 2 && !rows[0].marked && rows[0].allIntegers() &&
         integerIn(rows[0][0]) == std::ssize(rows) - 1;
}

std::optional<std::pair<size_t, size_t>> findHeaderOfLists(Rows rows) {
  for (size_t i = 0; i <= kMostTitleLines && i + 1 < rows.size() && !rows[i].marked; ++i) {
    const Rows body = sampleOf(rows.subspan(i + 1));
    for (size_t j = 0; j < rows[i].size() && j < 20 && rows[i].size() > 1; ++j) {
      if (!isAmong(keyOf(rows[i][j]),
                   "neighbours neighbors adj adjacent adjacentto adjacentnodes adjacency"))
        continue;
      // The word may also stand in a title.
      const auto isList = [j](const Row& row) { return piecesOf(row[j]).size() > 1; };
      if ((j == 1 && rows[i].size() == 2) || std::any_of(body.begin(), body.end(), isList))
        return std::pair(i, j);
    }
  }
  return {};
}

void readAdjacencyList(std::string_view text, RawGraph& graph) {
  const Table table(text, Table::Of::Lists, kNowhere, graph.graphsBefore());
  if (table.moreGraphs() > 0) graph.skipGraphs(table.moreGraphs());
  Rows rows = table.moreGraphs() > 0 ? table.rows() : chosenLists(table.rows(), graph);
  if (rows.empty()) return;
  std::vector<std::string_view> pairs;
  std::vector<Row> narrowed;
  if (const auto header = graph.choices.header == 0 ? std::nullopt : findHeaderOfLists(rows);
      header && !isListRow(rows.back())) {
    const auto [index, column] = *header;
    const bool plain = column == 1 && rows[index].size() == 2;
    skipAsTitle(rows.first(index), graph);
    const size_t head = column == 0 ? rows[index].size() - 1 : rows[index][0].empty() ? 1 : 0;
    pairs.reserve(2 * rows.size());
    for (Row row : rows.subspan(index + 1)) {
      pairs.insert(pairs.end(), {row[head], row[column]});
      if (!plain) row.cells = std::span(pairs).last(2);
      narrowed.push_back(row);
    }
    rows = narrowed;
  } else {
    takeTitleOfLists(rows, graph);
  }
  if (rows.empty()) return;
  const bool colons = std::any_of(rows.begin(), rows.end(), isListRow);
  const std::vector<std::string_view> heads = headsOf(rows, colons);
  const auto headOf = [&](const Row& row) { return heads[&row - rows.data()]; };
  const bool numbered = std::count_if(rows.begin(), rows.end(), [](const Row& row) {
                          return integerIn(row[0]);
                        }) > std::ssize(rows) / 2;
  bool paired = !colons;
  std::set<std::string_view> neighbours;
  for (const Row& row : sampleOf(rows))
    for (size_t i = 1; i < std::min<size_t>(row.size(), kMaxNodes); ++i)
      neighbours.insert(withoutWeight(row[i]));
  for (const Row& row : rows) {
    if (row[0].empty() || colons != isListRow(row) ||
        (numbered && !integerIn(row[0]) && !neighbours.contains(row[0])))
      failAt(row.line, "expected a node and its neighbours, as in “1: 2 3 4”");
    table.nodeOf(headOf(row), row.line, graph);
    paired = paired && row.size() <= 2;
  }
  const auto isNeighbour = [&](const Row& row) { return neighbours.contains(headOf(row)); };
  const bool keysApart = rows.size() > 1 && std::none_of(rows.begin(), rows.end(), isNeighbour);
  if (colons && graph.formatIsGuessed && keysApart && !asEdges(sampleOf(rows)).whole)
    ask(rows[0].line,
        concat(inQuotes(rows[0][0]),
               " and the other keys are in no list, so they may not be nodes"),
        {{.format = "adjacency"}});
  // NetworkX gives each edge at one end only.
  const bool mutual = isMutual(rows);
  const bool halves = colons || paired || mutual;
  graph.takenFor = "adjacency lists, where each row is a node and then its neighbours";
  graph.isSure = colons && mutual;
  const auto isNode = [&](std::string_view name) { return graph.find(name).has_value(); };
  for (const Row& row : rows) {
    const int from = table.nodeOf(headOf(row), row.line, graph);
    for (size_t i = 1; i < row.size(); ++i) {
      // A cell may hold all the neighbours. Spaces part them only if that gives a node.
      std::vector<std::string_view> cells{row[i]};
      if ((paired || row[i].find("->") != kNowhere) && !isNode(row[i])) {
        const std::vector<std::string_view> pieces = piecesOf(row[i]);
        if (row[i].find_first_of(",;|[") != kNowhere ||
            std::any_of(pieces.begin(), pieces.end(), isNode))
          cells = pieces;
      }
      for (const std::string_view cell : cells) {
        if (!isNode(cell) && isNoNeighbour(cell)) continue;
        const std::string_view name = isNode(cell) ? cell : withoutWeight(cell);
        const bool weighted = name != cell || row[i + 1] == ":";
        // In `{a: {b: 0}}` the weight may say that there is no edge.
        graph.isSure = graph.isSure && !weighted;
        const int to = table.nodeOf(name, row.line, graph);
        halves ? graph.addHalfEdge(from, to, weighted)
               : graph.addEdge(from, to, {row.directed, weighted});
      }
    }
  }
}

// Its lines "# node" pass for comments, but name nodes that the other lines have too.
bool isLgl(std::string_view text) {
  std::set<std::string_view> heads;
  std::set<std::string_view> neighbours;
  bool numbered = true;
  for (int lines = 0; !text.empty() && lines < 2 * kMaxEdges; ++lines) {
    std::string_view line = takeLine(text);
    if (line.empty()) continue;
    const bool isHead = line.starts_with("# ");
    if (line.find_first_of(",;:([{") != kNowhere || (heads.empty() && !isHead)) return false;
    line.remove_prefix(isHead ? 2 : 0);
    const std::string_view name = *(isHead ? heads : neighbours).insert(takeWord(line)).first;
    numbered = numbered && integerIn(name);
    if (!line.empty() && (isHead || !numberIn(trimmed(line)))) return false;
  }
  return heads.size() > 1 &&
         (numbered || std::any_of(heads.begin(), heads.end(), [&](std::string_view head) {
            return neighbours.contains(head);
          }));
}

void readLgl(std::string_view text, RawGraph& graph) {
  int from = -1;
  bool pairs = true;
  for (int number = 1; !text.empty(); ++number) {
    std::string_view line = takeLine(text);
    if (line.empty()) continue;
    if (line[0] == '#') {
      from = graph.node(trimmed(line.substr(1)));
      continue;
    }
    const int to = graph.node(takeWord(line));
    if (from < 0 || (!line.empty() && !numberIn(trimmed(line))))
      failAt(number, "expected “# node”, and below it a neighbour and its weight on each line");
    pairs = pairs && !line.empty();
    graph.addEdge(from, to, {.weighted = !line.empty()});
  }
  if (pairs && graph.formatIsGuessed)
    ask(1, "the lines with # could be LGL’s nodes, or comments among edges",
        {{.format = "lgl"}, {.format = "edges"}});
}

}  // namespace faultwalk::files
