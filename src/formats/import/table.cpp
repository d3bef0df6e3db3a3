#include "formats/import/table.hpp"

#include <algorithm>
#include <limits>
#include <set>

#include "formats/import/columns.hpp"
#include "formats/import/dashes.hpp"
#include "model/limits.hpp"

namespace faultwalk::files {
namespace {

/// The colon of `1: 2 3`, and not one of `12:30`, `https://` or `a-b: 5`.
bool isList(std::string_view line) {
  const size_t colon = line.find(':');
  if (colon == kNowhere || line.find_first_of(",;\t{") < colon) return false;
  const std::string_view rest = line.substr(colon + 1);
  return (rest.starts_with(' ') || rest.find(':') == kNowhere) && !rest.starts_with("//") &&
         !hasClearDash(line.substr(0, colon));
}

/// In `Oslo: New York` the space parts nothing, if other lines have `New York: Oslo, Rome`.
bool listsHaveSpacedNames(std::string_view text) {
  bool spaced = false;
  bool commas = false;
  for (int lines = 0; !text.empty() && lines < kSampleLines; ++lines) {
    const std::string_view line = takeLine(text);
    if (!isList(line)) continue;
    spaced = spaced || trimmed(line.substr(0, line.find(':'))).find(' ') != kNowhere;
    commas = commas || line.find(',') != kNowhere;
  }
  return spaced && commas;
}

/// nauty's "Graph 1, order 5." or GENREG's "Graph 1:".
bool isNautyHeading(std::string_view line) {
  if (takeWord(line) != "Graph") return false;
  const std::string_view number = takeWord(line);
  return integerIn(number) ? takeWord(line) == "order"
                           : line.empty() && number.ends_with(':') &&
                                 integerIn(number.substr(0, number.size() - 1));
}

bool isSingleLine(std::string_view text) {
  int count = 0;
  while (!text.empty() && count < 2) count += isDecoration(takeLine(text)) ? 0 : 1;
  return count < 2;
}

void refuseSpreadsheetError(std::string_view line, int number) {
  for (const char* error : {"#N/A", "#DIV/0!", "#REF!", "#VALUE!", "#NAME?", "#NUM!"})
    if (line.starts_with(error))
      failAt(number, concat(error, " is a spreadsheet’s error, and not a node"));
}

/// A line that begins as a comment does, but has cells, as `#birch,Cedar` has.
bool mayBeginWithName(std::string_view line) {
  return line.size() > 1 && isBlankOrComment(line) &&
         line.find_first_of(isOneOf(line[1], " \t#%/") ? "\t,;" : " \t,;", 1) != kNowhere;
}

bool isDebris(std::string_view name) {
  int depth = 0;
  for (size_t i = 0; i < name.size() && depth >= 0; ++i)
    depth += isOneOf(name[i], "([{") ? 1 : isOneOf(name[i], ")]}") ? -1 : 0;
  return depth != 0 || name.starts_with("{'") || name == "..." || name == "…" ||
         name.find_first_not_of("&|=<>") == kNowhere || name == "--" ||
         name.find("->") != kNowhere || name.starts_with("<-");
}

}  // namespace

bool Row::allIntegers() const {
  return std::all_of(cells.begin(), cells.end(),
                     [](std::string_view cell) { return integerIn(cell); });
}

bool hasColons(std::string_view text) {
  int balance = 0;
  for (int lines = 0; !text.empty() && lines < kSampleLines;) {
    const std::string_view line = takeLine(text);
    if (isDecoration(line) || isNautyHeading(line)) continue;
    ++lines;
    balance += isList(line) ? 1 : -1;
  }
  return balance > 0;
}

int Table::lineOf(const char* place) {
  line_ += static_cast<int>(std::count(counted_, place, '\n'));
  counted_ = place;
  return line_;
}

void Table::endRow(const char* begin, Row row) {
  std::vector<std::string_view>& cells = cells_.all;
  while (cells.size() > ends_.back() && cells.back().empty()) cells.pop_back();
  if (row.commented && cells.size() < ends_.back() + 2) cells.resize(ends_.back());
  if (cells.size() == ends_.back()) return;
  row.line = lineOf(begin);
  // No graph needs so many, and a file full of the shortest lines would take the most memory.
  constexpr int kMostLoneCells = 200'000;
  if (cells.size() == ends_.back() + 1 && ++loneCells_ > kMostLoneCells)
    failAt(row.line, "an edge needs two nodes, and line after line has only one");
  rows_.push_back(row);
  ends_.push_back(cells.size());
}

void Table::addLines(std::string_view text, bool aboveLiteral) {
  constexpr int kMostLinesInCell = 20;
  const bool colons = what_ == Of::Lists && hasColons(text);
  char separator = separatorOf(text);
  if (colons && separator == ' ' && listsHaveSpacedNames(text)) separator = ',';
  const bool alone = isSingleLine(text);
  const Dashes dashes(what_ == Of::Matrix || colons ? "" : text);
  const auto add = [&](std::string_view row, char between) {
    const size_t colon = colons ? row.find(':') : kNowhere;
    if (!(colon == kNowhere ? cells_.add(row, between) : cells_.addList(row, colon, between)))
      return false;
    const Row::Kind kind = colon == kNowhere ? Row::Kind::Cells : Row::Kind::List;
    endRow(row.data(),
           {.kind = kind, .marked = row.ends_with('}'), .commented = mayBeginWithName(row)});
    return true;
  };

  bool headed = false;
  bool over = false;
  while (!text.empty() && hasRoom()) {
    const char* begin = text.data();
    std::string_view line = takeLine(text);
    refuseSpreadsheetError(line, lineOf(begin));
    const bool heading = isNautyHeading(line);
    moreGraphs_ += heading && std::exchange(headed, true) ? 1 : 0;
    // After the girth, GENREG prints a graph's automorphisms.
    over = !heading && (over || line.starts_with("Taillenweite:"));
    const bool named = !aboveLiteral && mayBeginWithName(line);
    if ((isDecoration(line) && !named) || heading || over) continue;
    headed = headed || integerIn(line.substr(0, 1));
    if (moreGraphs_ != graphsBefore_) continue;
    if (named) {
      if (!add(line, separator)) cells_.all.resize(ends_.back());
      continue;
    }
    if (line.starts_with("- ") && what_ != Of::Matrix) line = trimmed(line.substr(2));

    if (aboveLiteral && line.find('=') != kNowhere) {
      cells_.all.push_back(line);
      endRow(begin);
    } else if (what_ != Of::Matrix && !colons && dashes.join(bare(line))) {
      line = bare(line);
      for (Chain chain; hasRoom() && !(chain = dashes.take(line)).nodes.empty();) {
        // What follows a single edge may be its weight or more neighbours, like further cells.
        const bool single = chain.nodes.size() == 2;
        cells_.all.insert(cells_.all.end(), chain.nodes.begin(), chain.nodes.end());
        if (single) cells_.all.insert(cells_.all.end(), chain.rest.begin(), chain.rest.end());
        if (!single && !chain.rest.empty())
          failAt(line_, concat(inQuotes(chain.rest[0]), " is not joined to a node by a dash"));
        endRow(begin, {0, single ? Row::Kind::Cells : Row::Kind::Chain, true, chain.directed});
      }
    } else if (const char end = rowEndIn(line, alone); end != 0 && (!colons || end == ';')) {
      for (const std::string_view row : split(line, end))
        add(trimmed(row), row.find(',') != kNowhere ? ',' : ' ');
    } else {
      // A tab at the start of a line is an empty cell, so the line is not trimmed there.
      if (separator != '\t') begin = line.data();
      const char* last = line.data() + line.size();
      for (int more = 0; !add({begin, static_cast<size_t>(last - begin)}, separator); ++more) {
        if (text.empty() || more == kMostLinesInCell)
          failAt(line_, "a quotation mark is never closed");
        cells_.all.resize(ends_.back());
        takeLine(text);
        last = text.data() - (text.data()[-1] == '\n' ? 1 : 0);
      }
    }
  }
}

/// Among `neighbours`, a cell with a colon stands for the weight in `{b: 3}` or `[(b, 3)]`.
void Table::addValues(std::string_view group, bool neighbours, bool spacedNames) {
  const bool spaces = group.find(',') == kNowhere && !spacedNames;
  for (std::string_view value; !(value = takeValue(group, spaces)).empty();) {
    if (value == ":") {
      const std::string_view weight = takeValue(group, spaces);
      if (neighbours && weight != "{}") cells_.all.push_back(value);
    } else if (neighbours && isGroup(value) && !isGroup(cells_.all[ends_.back()])) {
      std::string_view pair = inside(value);
      cells_.all.push_back(unquoted(takeValue(pair)));
      cells_.all.emplace_back(":");
    } else if (value != "{}") {
      cells_.all.push_back(unquoted(value));
    }
  }
}

void Table::addLiteral(const Literal& literal) {
  std::string_view body = literal.body;
  const bool hasCommas = body.find(',') != kNowhere;
  switch (literal.kind) {
    case Literal::Kind::Plain: return addLines(body);
    case Literal::Kind::Names:
      while (!body.empty()) {
        std::string_view line = takeLine(body);
        const char* begin = line.data();
        for (std::string_view value; !(value = takeValue(line)).empty() && value != "{}";)
          cells_.all.push_back(value);
        endRow(begin);
      }
      return;
    case Literal::Kind::Lists:
      for (std::string_view key = takeValue(body, false); takeValue(body) == ":";
           key = takeValue(body, false)) {
        cells_.all.push_back(unquoted(key));
        addValues(inside(takeValue(body)), true, hasCommas);
        endRow(key.data(), {.kind = Row::Kind::List});
      }
      return;
    case Literal::Kind::Rows:
      for (std::string_view value = takeValue(body); hasRoom() && isGroup(value);) {
        const char* begin = value.data();
        std::string_view pair = inside(value);
        const std::string_view head = takeValue(pair);
        const std::string_view list = takeValue(pair);
        // `(0, [1, 4])` is a node with its neighbours.
        if (!isGroup(head) && isGroup(list) && list[0] != '(' && takeValue(pair).empty()) {
          cells_.all.push_back(unquoted(head));
          addValues(inside(list), true);
          endRow(begin, {.kind = Row::Kind::List});
          value = takeValue(body);
          continue;
        }
        addValues(inside(value), false);
        if (head.empty()) cells_.all.emplace_back("∅");
        while (numberIn(value = takeValue(body)) || value == ":")
          if (value != ":") cells_.all.push_back(value);
        endRow(begin, {.marked = true});
      }
  }
}

/// `#birch` is a name if it is one in another column too, or if its row fits into a CSV and is not
/// that of `birch`, commented out.
void Table::dropComments() {
  if (std::none_of(rows_.begin(), rows_.end(), [](const Row& row) { return row.commented; }))
    return;
  std::set<std::string_view> names;
  std::map<std::string_view, int> heads;
  Row plain{std::numeric_limits<int>::max()};
  for (const Row& row : sampleOf(rows_)) {
    heads[row[0]] += row.commented ? 1 : 0;
    if (!row.commented) plain = {.line = std::min(plain.line, row.line), .cells = row.cells};
    for (size_t i = 0; i < std::min<size_t>(row.size(), kMaxNodes); ++i)
      if (!row.commented || (i == 1 && row[i].starts_with('#'))) names.insert(row[i]);
  }
  const bool csv = separatorOf(text_) != ' ';
  std::erase_if(rows_, [&](const Row& row) {
    if (!row.commented || names.contains(row[0])) return false;
    if (row[0] == "#")
      return !csv || row.line > plain.line || row.size() != plain.size() || !isEndName(row[1]);
    const std::string_view rest = row[0].substr(std::min<size_t>(1, row[0].size()));
    if (!csv || rest.empty() || isOneOf(rest[0], " #%/") || names.contains(rest) ||
        (numberIn(rest) && numberIn(plain[0])))
      return true;
    const bool fits =
        row.size() == plain.size() && (row.line > plain.line || names.contains(row[1]));
    return !fits && (!heads.contains(row[0]) || heads[row[0]] < 2);
  });
}

Table::Table(std::string_view text, Of what, size_t mostRows, int graphsBefore)
    : text_(text), what_(what), mostRows_(mostRows), counted_(text.data()) {
  for (std::string_view rest = text; graphsBefore > 0 && !rest.empty();)
    if (isNautyHeading(takeLine(rest))) graphsBefore_ = graphsBefore;
  const std::optional<Literal> literal = findLiteral(text);
  addLines(literal ? literal->head : text, literal.has_value());
  if (literal) addLiteral(*literal);

  for (size_t i = 0; i < rows_.size(); ++i)
    rows_[i].cells = {cells_.all.data() + ends_[i], ends_[i + 1] - ends_[i]};
  dropComments();
  size_t margin = kNowhere;
  for (const Row& row : rows_) {
    size_t empty = 0;
    while (row[empty].empty()) ++empty;
    margin = std::min(margin, empty);
  }
  for (Row& row : rows_) row.cells = row.cells.subspan(margin);
}

int Table::nodeOf(std::string_view cell, int line, RawGraph& graph) const {
  const std::optional<long long> number = integerIn(cell);
  if (number && !graph.choices.namesAreText.value_or(false)) {
    const int index = graph.node(std::to_string(*number));
    RawNode& node = graph.nodes[index];
    if (node.line == 0) node.line = line;
    // pandas writes 3.0 for 3 in some columns, but no program pads a number only now and then.
    const std::string_view spelling = cell.substr(0, cell.size() - (cell.ends_with(".0") ? 2 : 0));
    if (node.spelling.empty()) node.spelling = spelling;
    if (node.spelling != spelling && !graph.choices.namesAreText)
      askAboutSpellings(line, node.spelling, cell);
    return index;
  }
  if (const std::optional<int> known = graph.find(cell)) return *known;
  // A cell outside the text is one whose doubled quotation marks were undone.
  const std::less<> before;
  const bool quoted = before(cell.data(), text_.data()) || before(&text_.back(), cell.data()) ||
                      (cell.data() != text_.data() && isOneOf(cell.data()[-1], "\"'"));
  if (!quoted && isDebris(cell))
    failAt(line, concat(inQuotes(cell), " does not look like a node. Give one edge on each line, ",
                        "as in “a, b”; if it is a name, put it in quotation marks"));
  const int index = graph.node(cell);
  graph.nodes[index].line = line;
  if (!quoted && cell.starts_with('#') &&
      (cell.data() == text_.data() || cell.data()[-1] == '\n') &&
      graph.warnings.size() < kMostTitleLines)
    graph.warnings.push_back(concat("Took line ", line, " for a row, and not for a comment."));
  return index;
}

void askAboutSpellings(int line, std::string_view one, std::string_view other) {
  ask(line, concat(inQuotes(one), " and ", inQuotes(other), " could be one node or two"),
      {{.namesAreText = true}, {.namesAreText = false}});
}

Rows sampleOf(Rows rows) { return rows.first(std::min<size_t>(rows.size(), 2 * kMaxEdges + 10)); }

bool beginsWithCounts(Rows rows) {
  const Row& first = rows.front();
  return !first.marked && first.allIntegers() && first[0] != "1" &&
         integerIn(first.cells.back()) == std::ssize(rows) - 1 &&
         (first.size() == 2 || (first.size() == 3 && first[0] == first[1]));
}

bool areCounting(std::span<const std::string_view> cells, bool prefixed) {
  long long first = -1;
  for (size_t i = 0; i < cells.size(); ++i) {
    std::string_view cell = cells[i].substr(0, cells[i].find_last_not_of(".):]") + 1);
    if (prefixed) cell.remove_prefix(cell.find_last_not_of("0123456789") + 1);
    const long long number = integerIn(cell).value_or(-1);
    if (i == 0) first = number;
    if (number != first + static_cast<long long>(i)) return false;
  }
  return first == 0 || first == 1;
}

std::vector<std::string_view> columnOf(Rows rows, size_t column) {
  std::vector<std::string_view> cells;
  for (const Row& row : rows) cells.push_back(row[column]);
  return cells;
}

void skipAsTitle(Rows rows, RawGraph& graph) {
  for (const Row& row : rows) graph.skipTitle(row.line, join(row.cells, " "));
  if (!rows.empty()) graph.otherWays = {{.header = 0}};
}

}  // namespace faultwalk::files
