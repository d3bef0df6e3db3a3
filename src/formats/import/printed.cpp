// What consoles and notebooks print round a graph, which is no part of it.

#include <algorithm>

#include "formats/import/file_text.hpp"
#include "formats/import/literal.hpp"
#include "formats/import/readers.hpp"

namespace faultwalk::files {
namespace {

/// Mathematica's edges, TeX's braces, a box's bars and Python's infinity, and what they stand for.
constexpr std::pair<std::string_view, std::string_view> kSigns[] = {{"\\[UndirectedEdge]", "<->"},
                                                                    {"\uF3D4", "<->"},
                                                                    {"\\[DirectedEdge]", "->"},
                                                                    {"\uF3D5", "->"},
                                                                    {"UndirectedEdge[", "["},
                                                                    {"DirectedEdge[", "["},
                                                                    {"\\{", "{"},
                                                                    {"\\}", "}"},
                                                                    {"│", "|"},
                                                                    {"float('inf')", "inf"},
                                                                    {"float(\"inf\")", "inf"},
                                                                    {"┆", "|"}};

/// Takes `pattern` off the front, if it is there. In it, 9 stands for a number, with any spaces.
bool takeMark(std::string_view& line, std::string_view pattern) {
  std::string_view rest = line;
  for (const char c : pattern) {
    const size_t length = c == '9' ? rest.find_first_not_of(" 0123456789") : rest.starts_with(c);
    if (length == 0) return false;
    rest.remove_prefix(std::min(length, rest.size()));
  }
  line = trimmed(rest);
  return true;
}

bool takeInputPrompt(std::string_view& line) {
  for (const char* prompt :
       {"In [9]:", "In[9]:=", ">>> ", ">> ", "> ", "sage: ", "julia> ", "...: ", "$ "})
    if (takeMark(line, prompt)) return true;
  return false;
}

/// NumPy prints 3 as `np.int64(3)`.
std::string withoutNumpyTypes(std::string_view text) {
  std::string plain;
  for (size_t at = 0; (at = text.find("np.")) != kNowhere;) {
    plain += text.substr(0, at);
    text.remove_prefix(at + 3);
    const size_t open = text.substr(0, 9).find('(');
    if (open == kNowhere || !isAmong(text.substr(0, open), "int32 int64 float32 float64 str_")) {
      plain += "np.";
      continue;
    }
    text.remove_prefix(open + 1);
    plain += takePiece(text, ')');
  }
  return plain += text;
}

/// Each graph6 of `'D~{'`, `Graph('D~{')` or `b'>>graph6<<D~{\n'`; empty if the line has more.
std::string quotedGraphs(std::string_view line) {
  std::string graphs;
  for (size_t at = 0; (at = line.find_first_of("'\"")) != kNowhere;) {
    const char quote = line[at];
    if (line.substr(0, at).find_first_of("012345789") != kNowhere) return {};
    line.remove_prefix(at + 1);
    std::string graph = replaceAll(takePiece(line, quote), "\\\\", "\\");
    if (graph.ends_with("\\n") && !isSureGraph6(graph)) graph.resize(graph.size() - 2);
    const bool tiny = graph.size() == 2 && graph[0] >= 'A' && graph[0] <= 'C' && graphs.empty() &&
                      line.find_first_of("'\"") == kNowhere;
    if (!isSureGraph6(graph) && !isSparse6(graph) && !tiny) return {};
    graphs += graph + '\n';
  }
  return line.find_first_not_of(")],; ") == kNowhere ? graphs : "";
}

/// One line, or nothing if it is only R's, igraph's or pandas' account of what it prints.
std::string withoutRowMarks(std::string_view whole, int number, RawGraph& graph) {
  std::string_view line = trimmed(whole);
  if (takeMark(line, "IGRAPH ")) {
    std::string_view counts = line.substr(0, line.find(" --", line.find(' ') + 1));
    for (std::string_view word; !(word = takeWord(counts)).empty();)
      if (const auto count = integerIn(word)) graph.promise = {number, *count};
    return {};
  }
  if (line.starts_with("+ ") && line.find(" edge") < 20 && line.find('/') < 10) {
    std::string_view counts = line.substr(2, line.find('/') - 2);
    graph.promise = {number, integerIn(takeWord(counts)).value_or(0)};
  }
  if (graph.promise && (line.starts_with("+ ") || line.starts_with("| "))) return {};
  if (takeMark(line, "[9rows x9columns]") || line.starts_with("dtype: ")) return {};
  for (const char* mark :
       {"<dbl>", "<int>", "<chr>", "<fct>", "<num>", "<char>", "┌", "├", "╞", "└"})
    if (line.starts_with(mark)) return {};
  if (takeMark(line, "[,1]")) return line == "[,2]" ? "from to" : "";
  if (takeMark(line, "[,9]"))
    failAt(number, "R has wrapped this matrix; print it with write.table");
  if (line.starts_with("... ") || line.starts_with(".. "))
    failAt(number, "the dots stand for rows that were not printed; save the whole table as CSV");
  for (const char* mark : {"Out[9]:", "Out[9]=", "Out[9]//InputForm="})
    if (takeMark(line, mark)) return std::string(line);
  if (std::string_view row = line; takeMark(row, "[9,]") && !row.empty() && !isOneOf(row[0], ",]"))
    return std::string(row);
  if (!takeMark(line, "[9] ") || (!graph.promise && line.find("--") == kNowhere &&
                                  line.find("->") == kNowhere && !line.starts_with('"')))
    return std::string(whole);
  // igraph pads the names before its dashes.
  std::string edges;
  for (std::string_view word; !(word = takeWord(line)).empty();)
    edges += concat(word.starts_with('-') || edges.empty() ? "" : " ", word);
  return edges;
}

}  // namespace

std::string withoutPrintersMarks(std::string_view text, RawGraph& graph) {
  bool answered = false;
  for (std::string_view rest = text; !rest.empty() && !answered;) {
    std::string_view line = takeLine(rest);
    answered = !isBlankOrComment(line) && !takeInputPrompt(line);
  }
  std::string plain;
  std::vector<int> commands;
  bool linked = true;
  for (int number = 1; !text.empty(); ++number) {
    std::string_view whole = takePiece(text, '\n');
    std::string_view line = trimmed(whole);
    if (const size_t gap = line.find(' ');
        gap != kNowhere && line.ends_with(']') && line[0] != '[' &&
        line.substr(gap).starts_with("   ") && trimmed(line.substr(gap))[0] == '[' &&
        line.find_first_of(":=") == kNowhere && line.find("[,") == kNowhere) {
      // pandas prints a list beside its index.
      plain += concat(line.substr(0, gap), ':', line.substr(gap));
    } else if (line.empty() || (line[0] >= '0' && line[0] <= '9')) {
      plain += whole;
    } else if (std::string_view rest = line; takeMark(rest, "[[9]]") && rest.empty()) {
      // R prints each item of a list below its number.
      plain += concat(inside(inside(line)), ':');
      if (std::string_view below = text; takeMark(below = takeLine(below), "[1]")) {
        plain += concat(' ', below, '\n');
        takeLine(text);
        ++number;
      }
    } else if ((line.starts_with("head ->") || line.starts_with("-> ")) && !linked) {
      // A linked list, below the line that names its node.
      plain.resize(plain.find_last_not_of(" :", plain.size() - 2) + 1);
      plain += concat(": ", line.substr(line.find("->")), '\n');
    } else if (!takeInputPrompt(line)) {
      plain += withoutRowMarks(whole, number, graph);
    } else if (answered) {
      // What the commands printed is the graph.
      commands.push_back(number);
    } else {
      plain += line;
    }
    plain += '\n';
    linked = line.empty() || line.find("->") != kNowhere;
  }
  graph.leaveOut("the command on ", commands);
  if (const std::string_view all = trimmed(plain); all.find('\n') == kNowhere)
    if (std::string graphs = quotedGraphs(all); !graphs.empty()) return graphs;
  plain = withoutNumpyTypes(plain);
  for (const auto& [sign, meaning] : kSigns)
    if (plain.find(sign) != kNowhere) plain = replaceAll(plain, sign, meaning);
  return plain;
}

}  // namespace faultwalk::files
