#include "formats/import/columns.hpp"

#include "formats/import/offers.hpp"
#include "model/limits.hpp"
#include "model/sentence.hpp"

namespace faultwalk::files {
namespace {

/// What headers call the two ends of an edge, as `endKeyOf` gives it, with the surest first.
constexpr std::pair<std::string_view, std::string_view> kEnds[] = {
    {"source src from", "target tgt dst dest destination to"},
    {"origin", "destination dest"},
    {"1", "2"},
    {"a", "b"},
    {"v1", "v2"},
    {"start", "end"},
    {"tail", "head"},
    {"u", "v"}};

/// "FromNodeId" gives "from", and "node_1" gives "1", but a plain "1" or "A" gives nothing.
std::string endKeyOf(std::string_view heading) {
  std::string key = keyOf(heading.substr(0, heading.find('(')));
  if (key.size() < 2) return isAmong(key, "u v") ? key : "";
  for (const char* word : {"node", "vertex", "name", "id"}) key = replaceAll(key, word, "");
  return key;
}

bool occursIn(Rows rows, std::string_view cell, size_t from = 0, size_t to = kNowhere) {
  return std::any_of(rows.begin(), rows.end(), [&](const Row& row) {
    return to != kNowhere ? row[from] == cell || row[to] == cell
                          : std::count(row.cells.begin(), row.cells.end(), cell) > 0;
  });
}

bool areDistinct(const std::vector<std::string_view>& cells) {
  return std::set(cells.begin(), cells.end()).size() == cells.size();
}

size_t narrowestOf(Rows rows) {
  size_t width = rows.empty() ? 0 : kNowhere;
  for (const Row& row : rows) width = std::min(width, row.size());
  return width;
}

bool beginsWithRowNumbers(Rows rows) {
  return narrowestOf(rows) >= 3 && areCounting(columnOf(rows, 0));
}

/// The columns that a row would name as the header of `body`.
Columns columnsUnder(const Row& row, Rows body) {
  Columns columns;
  columns.headings.assign(row.cells.begin(), row.cells.end());
  // R and pandas put no heading above the index of the rows.
  if (narrowestOf(body) == row.size() + 1 && row.size() > 1 && areDistinct(columnOf(body, 0))) {
    const Fit shifted(body, 1, 2);
    const bool fits = shifted.whole && (shifted.shared || shifted.dense);
    const bool plain = Fit(body, 0, 1).whole && integerIn(body[0][1]);
    if (areCounting(columnOf(body, 0)) ? fits || !plain : fits && !Fit(body, 0, 1).whole)
      columns.headings.insert(columns.headings.begin(), "");
  }
  std::vector<std::string> keys;
  for (size_t i = 0; i < std::min<size_t>(columns.headings.size(), 100); ++i)
    keys.push_back(endKeyOf(columns.headings[i]));
  const auto columnNamed = [&keys](std::string_view names) {
    for (size_t i = 0; i < keys.size(); ++i)
      if (isAmong(keys[i], names)) return i;
    return kNowhere;
  };
  for (const auto& [from, to] : kEnds) {
    const size_t first = columnNamed(from);
    const size_t second = columnNamed(to);
    if (first == kNowhere || second == kNowhere || columns.named) continue;
    // Nodes may well be called u and v, or start and end.
    if (from != kEnds[0].first && (occursIn(body, columns.headings[first], first, second) ||
                                   occursIn(body, columns.headings[second], first, second)))
      continue;
    columns.from = first;
    columns.to = second;
    columns.named = true;
  }
  for (size_t i = 0; i < std::min<size_t>(row.size(), 100) && !columns.named && !body.empty();
       ++i) {
    const auto holdsBoth = [i](const Row& each) { return !endsInCell(each[i]).first.empty(); };
    if (!keyOf(row[i]).ends_with("name") ||
        std::count_if(body.begin(), body.end(), holdsBoth) <= std::ssize(body) / 2)
      continue;
    columns.from = columns.to = i;
    columns.named = true;
  }
  columns.type = columnNamed("type");
  columns.faulty = columnNamed("faulty");
  columns.weight = columnNamed("weight");
  columns.present = columnNamed("connected isconnected linked adjacent exists present hasedge");
  return columns;
}

/// As in "city1, city2" or "Node A, Node B".
bool areTwins(std::string_view a, std::string_view b) {
  return a.size() > 3 && a.substr(0, a.size() - 1) == b.substr(0, b.size() - 1);
}

/// The `0 1` that pandas prints above columns without names, and above the row with the index 0.
bool numbersColumns(const Row& first, Rows others) {
  const bool fromZero = first[0] == "0" && others[0][0] == "0" && areCounting(first.cells);
  return fromZero && beginsWithRowNumbers(others) && narrowestOf(others) == first.size() + 1;
}

/// Whether the first row has words where the last has numbers, or reads like "city1, city2".
bool isWordedAsHeader(Rows rows) {
  const Row& first = rows.front();
  const Row& last = rows.back();
  const bool hasThird = numberIn(last[2]) || (first.size() > 2 && rows.size() > 2);
  const bool aboveNumber = integerIn(last[0]) && !integerIn(first[0]);
  const bool twins = areTwins(first[0], first[1]) && first[0].substr(0, 3) != last[0].substr(0, 3);
  return (hasThird && !numberIn(first[2])) || aboveNumber || twins;
}

/// A first row that is unlike the others, and shares no node with them.
bool beginsWithTitle(Rows rows) {
  if (rows.size() < 2) return false;
  const Row& first = rows.front();
  const Rows others = rows.subspan(1);
  if (numbersColumns(first, others)) return true;
  if (first[0].empty()) return beginsWithRowNumbers(others);
  const auto joinsNumbers = [](const Row& row) { return integerIn(row[0]) && integerIn(row[1]); };
  if (first.allIntegers() || first.marked || joinsNumbers(first)) return false;
  const bool numbered = joinsNumbers(rows.back());
  const bool asWide = first.size() == rows.back().size();
  if (numbered && !asWide && !integerIn(first[0])) return true;
  for (size_t i = 0; i < std::min<size_t>(first.size(), 20); ++i) {
    const bool mayBeNode = i < 2 || lookAlike(first[i], first[0]) || (asWide && !numbered);
    if (mayBeNode && occursIn(others, first[i], 0, numberIn(first[i]) ? 1 : kNowhere)) return false;
  }
  return numbered || !asWide || isWordedAsHeader(rows);
}

size_t chosenColumn(const Columns& columns, const std::string& choice, const Row& row) {
  for (size_t i = 0; i < columns.headings.size() && !unsignedIn(choice); ++i)
    if (lowerCase(columns.headings[i]) == lowerCase(choice)) return i;
  const size_t number = unsignedIn(choice).value_or(0);
  if (number == 0 || number > std::max(row.size(), columns.headings.size()))
    throw InputError(concat("The table has no column ", inQuotes(choice), '.'));
  return number - 1;
}

/// The columns that are left when those of ids, weights and relations are not counted.
std::vector<size_t> otherColumns(const Columns& columns) {
  std::vector<size_t> left;
  for (size_t i = 0; i < columns.headings.size(); ++i) {
    const std::string_view heading = columns.headings[i];
    if (!(i == 0 && isIdName(heading)) && !isWeightName(heading) &&
        !isAmong(keyOf(heading), "type relation relationship interaction predicate"))
      left.push_back(i);
  }
  return left;
}

/// Two columns as the ends of edges.
struct Pair : Fit {
  /// Both have only numbers; only one has; the second is not the same in each row.
  bool numeric, mixed, varies;
  size_t from, to;

  Pair(Rows rows, size_t first, size_t second) : Fit(rows, first, second), from(first), to(second) {
    const auto all = [rows](auto holds) { return std::all_of(rows.begin(), rows.end(), holds); };
    numeric = all([&](const Row& row) { return numberIn(row[from]); });
    mixed = numeric != all([&](const Row& row) { return numberIn(row[to]); });
    varies = !all([&](const Row& row) { return row[to] == rows[0][to]; });
  }
};

/// Names that recur, or differ in each row, where the first two columns have no node in common.
bool namesRival(const Pair& pair, const Pair& usual) {
  const bool likeNodes = pair.shared || (pair.varies && !pair.repeats);
  return likeNodes && !(usual.whole && usual.shared);
}

/// Numbers that make a graph, where the first two columns make none.
bool numbersStandIn(const Pair& pair, const Pair& usual) {
  const bool likeNodes = pair.shared || pair.dense || !usual.shared;
  return likeNodes && (!pair.repeats || (pair.from > 0 && pair.shared));
}

/// Numbers after a first column that may be ids of edges, as in `101 1 2`.
bool numbersFollowIds(const Pair& pair, const Pair& usual, bool mayBeIds) {
  const bool likeNodes = pair.shared || (pair.dense && pair.varies);
  const bool denser = pair.dense && !usual.dense && !usual.shared;
  return pair.from > 0 && !pair.repeats && (denser || (likeNodes && mayBeIds));
}

/// The first two columns, and each other pair that makes a graph and has something over them.
Offers offerPairs(Rows rows, const Columns& columns) {
  constexpr size_t kMostTried = 6;
  const size_t width = std::min(narrowestOf(rows), kMostTried);
  const auto offer = [&](size_t from, size_t to, Evidence evidence) {
    return Offer{"edges", evidence, rows[0].line, whichTwo(rows[0]), std::pair(from, to)};
  };
  const bool hasChoice = width > 2 && rows.size() > 1 && !rows[0].marked;
  if (!hasChoice || beginsWithCounts(rows)) return {offer(0, 1, Evidence::None)};
  const Pair usual(rows, 0, 1);
  const std::vector<size_t> left = otherColumns(columns);
  const bool headed = !columns.headings.empty();
  const bool misnamed = headed && !usual.shared && (left.size() < 2 || left[1] != 1);
  const bool unlike = usual.mixed && !usual.shared;
  const bool poor = !usual.whole || misnamed || unlike;
  const bool mayBeIds = headed || areCounting(columnOf(rows, 0));
  const auto isRival = [&](const Pair& pair) {
    if (!pair.whole || pair.mixed) return false;
    if (!pair.numeric) return namesRival(pair, usual);
    if (poor) return numbersStandIn(pair, usual);
    return numbersFollowIds(pair, usual, mayBeIds) && !isWeightName(columns.headingOf(pair.to));
  };
  Offers offers;
  for (size_t i = 0; i < width; ++i)
    for (size_t j = std::max<size_t>(i + 1, 2); j < width; ++j)
      if (isRival(Pair(rows, i, j))) offers.push_back(offer(i, j, Evidence::Hint));
  const bool suspect = misnamed || (unlike && !usual.whole);
  offers.insert(poor ? offers.end() : offers.begin(),
                offer(0, 1, suspect ? Evidence::Hint : Evidence::None));
  return offers;
}

/// Rows like `1. a b`, or `1 a b` where no node is a number.
bool areNumberedEdges(Rows rows) {
  const bool names = !numberIn(rows[0][1]) && !numberIn(rows[0][2]) && !Fit(rows, 0, 2).shared;
  return names || isOneOf(rows[0][0].back(), ".)");
}

}  // namespace

Fit::Fit(std::span<const std::string_view> from, std::span<const std::string_view> to) {
  std::map<std::string_view, int> indices;
  std::vector<int> parents;
  std::vector<uint8_t> sides;
  std::set<std::pair<int, int>> pairs;
  int parts = 0;
  const auto indexOf = [&](std::string_view cell, uint8_t side) {
    const auto [entry, isNew] = indices.emplace(cell, static_cast<int>(parents.size()));
    if (isNew) {
      parents.push_back(entry->second);
      sides.push_back(0);
      ++parts;
    }
    shared = (sides[entry->second] |= side) == 3 || shared;
    return entry->second;
  };
  const auto rootOf = [&](int node) {
    while (parents[node] != node) node = parents[node] = parents[parents[node]];
    return node;
  };
  for (size_t i = 0; i < from.size() && i < to.size() && indices.size() <= kMaxNodes; ++i) {
    const int a = indexOf(from[i], 1);
    const int b = indexOf(to[i], 2);
    whole = whole && a != b && !from[i].empty() && !to[i].empty();
    repeats = !pairs.emplace(a, b).second || repeats;
    parts -= rootOf(a) != rootOf(b) ? 1 : 0;
    parents[rootOf(a)] = rootOf(b);
  }
  whole = whole && parts == 1 && from.size() == to.size();
  dense = std::all_of(indices.begin(), indices.end(), [&](const auto& entry) {
    const long long number = integerIn(entry.first).value_or(-1);
    return number == 0 || number == 1 || (number > 1 && indices.contains(concat(number - 1)));
  });
}

bool isEndName(std::string_view heading) {
  const std::string key = endKeyOf(heading);
  return isAmong(key, kEnds[0].first) || isAmong(key, kEnds[0].second) ||
         isAmong(key, "sources targets");
}

bool isIdName(std::string_view heading) {
  const std::string key = keyOf(heading);
  return key.empty() || key.ends_with("id") ||
         isAmong(key, "index edge link no nr number row key unnamed0");
}

bool lookAlike(std::string_view a, std::string_view b) {
  const auto lookOf = [](std::string_view name) {
    const char first = name.empty() ? ' ' : name[0];
    const int kind = numberIn(name)                                          ? 0
                     : first >= 'a' && first <= 'z'                          ? 1
                     : (first >= 'A' && first <= 'Z') || (first & 0x80) != 0 ? 2
                                                                             : 3;
    if (kind == 0) return 0;
    const bool capitals = kind == 2 && name.find_first_of("abcdefghijklmnopqrstuvwxyz") == kNowhere;
    return kind + (name.size() == 1 ? 4 : 0) +
           (name.find_first_of("0123456789") != kNowhere ? 8 : 0) + (capitals ? 16 : 0);
  };
  return lookOf(a) == lookOf(b);
}

std::pair<std::string_view, std::string_view> endsInCell(std::string_view cell) {
  const size_t open = cell.find(" (");
  const size_t close = cell.find(") ", open);
  if (close == kNowhere || cell.find(") ", close + 1) != kNowhere) return {};
  return {cell.substr(0, open), cell.substr(close + 2)};
}

bool namesEndsFirst(const Row& row) {
  return isEndName(row[0]) && isEndName(row[1]) && row.kind != Row::Kind::List;
}

std::string whichTwo(const Row& row) {
  return fillIn("it is not clear which two of {row} are the edge’s nodes",
                {{"row", inQuotes(join(row.cells, " "))}});
}

void askWhichTwo(const Row& row, std::vector<Flags> ways) {
  askAt(row.line, whichTwo(row), std::move(ways));
}

Columns takeHeadings(Rows& rows, RawGraph& graph) {
  if (graph.choices.header == 0 || rows.empty()) return {};
  if (graph.choices.header) {
    if (rows[0].line != graph.choices.header) return {};
    const Row& header = rows[0];
    rows = rows.subspan(1);
    return columnsUnder(header, sampleOf(rows));
  }
  for (size_t i = 0; i < std::min(rows.size(), kMostTitleLines + 1); ++i) {
    if (rows[i].allIntegers()) continue;
    Columns columns = columnsUnder(rows[i], sampleOf(rows.subspan(i + 1)));
    if (!columns.named) continue;
    if (!isEndName(columns.headingOf(columns.from)) &&
        (occursIn(rows.first(i), columns.headingOf(columns.from)) ||
         occursIn(rows.first(i), columns.headingOf(columns.to))))
      continue;
    skipAsTitle(rows.first(i), graph);
    rows = rows.subspan(i + 1);
    return columns;
  }
  Columns columns;
  for (size_t i = 0; i <= kMostTitleLines && beginsWithTitle(sampleOf(rows)); ++i) {
    columns = columnsUnder(rows[0], sampleOf(rows.subspan(1)));
    if (columns.headings.size() != rows[1].size()) columns = {};
    if (!columns.headingOf(0).empty() || columns.headings.empty())
      skipAsTitle(rows.first(1), graph);
    rows = rows.subspan(1);
  }
  return columns;
}

Columns takeColumns(Rows& rows, RawGraph& graph) {
  Columns columns = takeHeadings(rows, graph);
  if (rows.empty()) return columns;
  const Rows sample = sampleOf(rows);
  const auto at = [&](size_t from, size_t to) {
    columns.from = from;
    columns.to = to;
    return columns;
  };
  if (const std::vector<std::string>& chosen = graph.choices.columns; chosen.size() == 2) {
    columns.named = true;
    return at(chosenColumn(columns, chosen[0], rows[0]), chosenColumn(columns, chosen[1], rows[0]));
  }
  if (columns.named && narrowestOf(sample) > columns.headings.size()) {
    const size_t from = columns.from + 1, to = columns.to + 1;
    if (!Fit(sample, columns.from, columns.to).whole && Fit(sample, from, to).whole)
      ask(rows[0].line, whichTwo(rows[0]),
          {{.columns = {concat(from + 1), concat(to + 1)}},
           {.columns = {concat(from), concat(to)}}});
    graph.warnings.push_back(concat(
        "From line ", rows[0].line,
        " on, the rows are wider than their header; took that to be of their first columns."));
  }
  if (columns.named) return columns;
  const bool indexed = columns.headings.size() > 2 && columns.headings[0].empty();
  if (const std::vector<size_t> left = otherColumns(columns);
      left.size() == 2 && (indexed || Fit(sample, left[0], left[1]).whole))
    return at(left[0], left[1]);
  const bool numbered = rows.size() > 1 && beginsWithRowNumbers(sample);
  if (numbered && (indexed || areNumberedEdges(sample))) {
    if (!indexed) graph.warnings.emplace_back("Took the first column for the numbers of the rows.");
    return at(1, 2);
  }
  const auto [from, to] = choose(offerPairs(sample, columns)).ends.value_or(std::pair(0, 1));
  return at(from, to);
}

}  // namespace faultwalk::files
