#include "formats/import/cells.hpp"

#include <algorithm>

#include "formats/import/file_text.hpp"

namespace faultwalk::files {
namespace {

/// Where NetworkX's dictionary of attributes begins, as in `0 1 {'weight': 3}`.
size_t attributesAt(std::string_view line) {
  return line.ends_with('}') ? std::min(line.find("{'"), line.find("{}")) : kNowhere;
}

bool namesSeparator(std::string_view line) {
  return line.size() == 5 && lowerCase(line).starts_with("sep=");
}

/// Numbers with only spaces between them are cells, whatever separates those of other lines.
bool beginsWithTwoNumbers(std::string_view line, char separator) {
  std::string_view cell = line.substr(0, line.find(separator));
  return integerIn(takeWord(cell)) && integerIn(takeWord(cell));
}

/// The place of the apostrophe that closes a cell like `'New York'`. One may also begin a name.
size_t closingApostrophe(std::string_view text, std::string_view ends) {
  const size_t end = text.starts_with('\'') ? text.find('\'', 1) : kNowhere;
  const bool closes = end != kNowhere && (end + 1 == text.size() || isOneOf(text[end + 1], ends));
  return closes ? end : kNowhere;
}

}  // namespace

bool isDecoration(std::string_view line) {
  const bool rule = line.size() >= 3 && line.find_first_not_of("-=|+: ") == kNowhere &&
                    (line.find("---") != kNowhere || line.find("===") != kNowhere);
  return isBlankOrComment(line) || namesSeparator(line) || rule ||
         isAmong(line, R"(\hline \toprule \midrule \bottomrule)") ||
         (line.find('&') == kNowhere &&
          (line.find("\\begin{") != kNowhere || line.starts_with("\\end{")));
}

std::string_view bare(std::string_view line) {
  if (line.find('"') == kNowhere) {
    for (const char* mark : {" # ", "\t# ", " // "}) line = line.substr(0, line.find(mark));
  }
  if (line.ends_with("\\\\") && line.find('&') != kNowhere) line.remove_suffix(2);
  const size_t first = line.find_first_not_of("([ ");
  const size_t last = line.find_last_not_of(")], ");
  if (first == kNowhere || last == kNowhere || last < first || !isOneOf(line[0], "([")) return line;
  const std::string_view within = line.substr(first, last + 1 - first);
  const bool whole = line.find_first_of(")]", last) != kNowhere &&
                     within.find_first_of(")]") >= within.find_first_of("([");
  return whole ? within : line;
}

char separatorOf(std::string_view text) {
  constexpr std::string_view kCandidates[] = {"\t", ";", ",", "|", " & "};
  int lines = 0;
  int single = 0;
  int headed = 0;
  int counts[std::size(kCandidates)] = {};
  while (!text.empty() && lines < kSampleLines) {
    std::string_view line = takeLine(text);
    if (namesSeparator(line)) return line[4];
    // `#birch,Cedar` may be a row.
    const size_t mark = line.find_first_of(" ,;\t");
    const bool named = line.starts_with('#') && mark > 1 && mark < line.size() - 1 &&
                       line[mark] != ' ' && line[mark + 1] != ' ';
    if (isDecoration(line) && !named) continue;
    ++lines;
    line = bare(line);
    std::string outside;
    bool quoting = false;
    for (const char c : line.substr(0, attributesAt(line))) {
      quoting = quoting != (c == '"');
      if (!quoting) outside += c;
    }
    // A line of one cell says nothing against any separator.
    const size_t end = outside.find_last_not_of(" \t;,") + 1;
    const bool closed = end < outside.size();
    outside.erase(end);
    single += outside.find_first_of(closed ? "\t;," : " \t;,|") == kNowhere ? 1 : 0;
    // In `a,b;c` the semicolon parts the nodes within a cell.
    const size_t comma = outside.find(',');
    headed += comma < outside.find(';') && comma == outside.rfind(',') && outside[comma + 1] != ' '
                  ? 1
                  : 0;
    for (size_t i = 0; i < std::size(kCandidates); ++i)
      counts[i] += outside.find(kCandidates[i]) != kNowhere ? 1 : 0;
  }
  if (headed == lines) counts[1] = 0;
  const int* most = std::max_element(std::begin(counts), std::end(counts));
  const std::string_view chosen = kCandidates[most - counts];
  return *most > 0 && 2 * *most >= lines - 1 - single ? chosen[chosen.size() / 2] : ' ';
}

char rowEndIn(std::string_view line, bool alone) {
  const char end = line.find(';') != kNowhere ? ';' : ',';
  if (line.find(end) == kNowhere || line.find_first_of("\"\t") != kNowhere) return 0;
  // Among other lines, the comma in `0,5;1,5` is a decimal one.
  if (!alone && end == ';' && line.find(',') != kNowhere) return 0;
  int rows = 0;
  size_t width = 0;
  bool numbers = true;
  bool even = true;
  for (; !line.empty(); ++rows) {
    std::string_view row = takePiece(line, end);
    size_t words = 0;
    for (std::string_view word; !(word = takeWord(row)).empty(); ++words)
      numbers = numbers && integerIn(word);
    if (words < 2) return 0;
    even = even && (rows == 0 || words == width);
    width = words;
  }
  // `New York, San Jose` is one edge.
  const bool several =
      numbers ? rows >= 2 && (even || end == ';') : alone && rows >= 3 && (even || end == ';');
  return several ? end : '\0';
}

bool Cells::split(std::string_view text, char separator) {
  const bool spaces = separator == ' ';
  const std::string ends = spaces ? " \t" : std::string(1, separator);
  while (!text.empty()) {
    text.remove_prefix(
        std::min(text.find_first_not_of(separator == '\t' ? " " : " \t"), text.size()));
    std::string_view cell;
    size_t end = 0;
    if (text.starts_with('"')) {
      while ((end = text.find('"', end + 1)) != kNowhere && text.substr(end).starts_with("\"\""))
        ++end;
      if (end == kNowhere) return false;
      cell = text.substr(1, end - 1);
      if (cell.find('"') != kNowhere)
        cell = unescaped_.emplace_back(replaceAll(cell, "\"\"", "\""));
      end = text.find_first_of(ends, end);
    } else if ((end = closingApostrophe(text, ends)) != kNowhere && !text.starts_with("'=")) {
      cell = text.substr(1, end - 1);
      end = text.find_first_of(ends, end);
    } else {
      end = text.find_first_of(ends);
      cell = text.substr(0, end);
      if (spaces) cell = cell.substr(0, cell.find_last_not_of(",;") + 1);
      // A spreadsheet's mark for text.
      if (cell.starts_with("'=")) cell.remove_prefix(1);
    }
    if (!spaces || !cell.empty() || text.starts_with('"')) all.push_back(trimmed(cell));
    text.remove_prefix(end == kNowhere ? text.size() : end + 1);
  }
  return true;
}

bool Cells::addList(std::string_view line, size_t colon, char separator) {
  if (line.ends_with(';')) line.remove_suffix(1);
  const std::string_view rest = bare(trimmed(line.substr(colon + 1)));
  const size_t before = all.size();
  if (!split(line.substr(0, colon), ':')) return false;
  all.resize(before + 1);
  const bool commas = separator == ' ' && rest.find(',') != kNowhere;
  return split(rest, beginsWithTwoNumbers(rest, commas ? ',' : separator) ? ' '
                     : commas                                             ? ','
                                                                          : separator);
}

bool Cells::add(std::string_view line, char separator) {
  line = bare(line);
  const size_t attributes = attributesAt(line);
  const std::string_view plain = line.substr(0, attributes);
  const size_t other = plain.find_first_of(";,");
  if (separator != ' ' && beginsWithTwoNumbers(plain, separator)) {
    separator = other < plain.find_first_of(" \t") ? plain[other] : ' ';
  } else if (separator == ' ' && other != kNowhere && integerIn(plain.substr(0, other))) {
    separator = plain[other];
  }
  if (!split(plain, separator)) return false;
  if (attributes != kNowhere && !line.ends_with("{}")) all.push_back(line.substr(attributes));
  return true;
}

}  // namespace faultwalk::files
