// graph6 and sparse6, with one graph on each line.

#include <algorithm>

#include "formats/graph6.hpp"
#include "formats/import/file_text.hpp"
#include "formats/import/readers.hpp"

namespace faultwalk::files {
namespace {

/// Takes the next line that holds a graph, and adds the lines passed to `number`.
std::string_view takeGraph(std::string_view& text, int& number) {
  while (!text.empty()) {
    ++number;
    std::string_view line = takeLine(text);
    if (line.starts_with(">>") && line.find("<<") < 12) line.remove_prefix(line.find("<<") + 2);
    if (line.size() > 2 && line.front() == '"' && line.back() == '"')
      line = line.substr(1, line.size() - 2);
    // nauty's programs report on themselves in lines that begin with >A and >Z.
    if (!line.empty() && line[0] != '#' && line[0] != '>') return line;
  }
  return {};
}

bool isSixBits(std::string_view text) {
  return !text.empty() &&
         std::all_of(text.begin(), text.end(), [](char c) { return c >= '?' && c <= '~'; });
}

/// Whether it is graph6 of just the right length, filled up with zeros.
bool isWhole(std::string_view line) {
  if (!isSixBits(line) || (line[0] == '~' && line.size() < 4)) return false;
  const long long n = takeNautySize(line);
  const long long spare = 6 * static_cast<long long>(line.size()) - n * (n - 1) / 2;
  return spare >= 0 && spare < 6 && (line.empty() || (line.back() - '?') % (1 << spare) == 0);
}

/// After the size come pairs of one bit, which moves on to the next vertex, and a vertex number.
void readSparse6(std::string_view text, RawGraph& graph) {
  if (!isSixBits(text)) throw InputError("sparse6 has only the characters ? to ~ after its colon");
  const int n = takeNautySize(text);
  graph.addNumbered(1, n);
  int width = 0;
  while (1 << width < n) ++width;
  size_t at = 0;
  const auto takeBits = [&](int count) {
    int value = 0;
    for (; count > 0; --count, ++at) value = 2 * value + ((text[at / 6] - '?') >> (5 - at % 6) & 1);
    return value;
  };
  for (int v = 0; at + width < 6 * text.size();) {
    v += takeBits(1);
    const int x = takeBits(width);
    if (x >= n || v >= n) break;
    if (x > v) {
      v = x;
    } else {
      graph.addEdge(x, v);
    }
  }
}

}  // namespace

bool isSparse6(std::string_view text) {
  int number = 0;
  const std::string_view line = takeGraph(text, number);
  return line.starts_with(':') && isSixBits(line.substr(1));
}

bool isSureGraph6(std::string_view text) {
  int number = 0;
  const std::string_view line = takeGraph(text, number);
  const std::string_view next = takeGraph(text, number);
  return line.size() > 2 && isWhole(line) && (next.empty() || isSixBits(next));
}

// A title above a table may look like graph6 too, but its rows do not; nor does a list of edges
// such as AB, BC, which soon has a line that is no graph.
bool isGraph6(std::string_view text) {
  if (trimmed(text).starts_with(">>")) return true;
  int number = 0;
  const std::string_view first = takeGraph(text, number);
  const std::string_view second = takeGraph(text, number);
  if (!isSixBits(first.substr(first.starts_with('&') ? 1 : 0))) return false;
  if (second.empty()) return true;
  if (!isSixBits(second.substr(1))) return false;
  const bool pairs = first.size() == 2 && second.size() == 2;
  if (!pairs) return first[0] == '&' || isWhole(first) || isWhole(second);
  for (std::string_view line = takeGraph(text, number); line.size() == 2;
       line = takeGraph(text, number)) {
    if (!isWhole(line)) return false;
  }
  return isWhole(first) && isWhole(second);
}

void readNauty(std::string_view text, RawGraph& graph) {
  int number = 0;
  int count = 0;
  for (std::string_view rest = text; !takeGraph(rest, number).empty();) ++count;
  graph.skipGraphs(count - 1);
  const bool named = trimmed(text).starts_with(">>");
  number = 0;
  for (int i = 0; i < graph.graphsBefore(); ++i) takeGraph(text, number);
  const std::string_view line = takeGraph(text, number);
  graph.takenFor = line.starts_with(':') ? "sparse6" : "graph6";
  // A word such as "Dog" is graph6 too.
  const bool isWord = !line.empty() && keyOf(line.substr(1)) == line.substr(1);
  graph.isSure = named || (!isWord && (line.starts_with(':') || isWhole(line)));
  try {
    if (line.starts_with('&'))
      throw InputError("this is digraph6; nauty-underlyingg turns it into graph6");
    if (line.starts_with(':')) {
      readSparse6(line.substr(1), graph);
    } else {
      const Graph decoded = decodeGraph6(line);
      graph.addNumbered(1, decoded.nodeCount());
      for (const Edge& edge : decoded.edges()) graph.addEdge(edge.u - 1, edge.v - 1);
    }
  } catch (const InputError& error) {
    const bool doubtful = graph.formatIsGuessed && isSixBits(line) && !isWhole(line);
    failAt(number, concat(error.what(), doubtful ? "; and it is in no other format either" : ""));
  }
}

}  // namespace faultwalk::files
