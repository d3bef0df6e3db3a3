// TikZ pictures whose paths join named nodes.

#include <algorithm>

#include "formats/import/file_text.hpp"
#include "formats/import/literal.hpp"
#include "formats/import/readers.hpp"

namespace faultwalk::files {
namespace {

constexpr std::string_view kPathCommands = "\\draw \\path \\node \\coordinate \\vertex";

std::string_view commandAt(std::string_view text) {
  return text.substr(0, text.find_first_of(" \t\n[({\\", 1));
}

/// What follows `node`: options, a name, a place and the text. One without a name labels an edge.
void readTikzNode(std::string_view& path, RawGraph& graph) {
  RawNode node;
  std::string_view value;
  while (!(value = takeValue(path)).empty() && value[0] != '{') {
    if (value[0] == '(' && isGroup(value)) node.id = trimmed(inside(value));
    if (value != "at" || !isGroup(value = takeValue(path))) continue;
    std::string_view place = inside(value);
    node.x = numberIn(trimmed(takePiece(place, ',')));
    node.y = numberIn(trimmed(place));
  }
  if (node.id.empty()) return;
  node.label = trimmed(value.substr(0, 4 * kMaxNameBytes));
  std::erase_if(node.label, [](char c) { return isOneOf(c, "${}"); });
  const int index = graph.node(node.id);
  graph.nodes[index] = std::move(node);
}

/// A line that is not `drawn` only places a label, unless it is an `edge` or has options, which may
/// hold a style that draws it. Returns whether the path has an edge.
bool readTikzPath(std::string_view path, bool drawn, int line, RawGraph& graph) {
  constexpr int kNone = -1;
  int first = kNone;
  int last = kNone;
  bool directed = false;
  bool joined = false;
  std::string_view link;
  const auto joinTo = [&](int node) {
    if (!drawn && link != "edge") return;
    graph.addEdge(last, node, {directed});
    joined = true;
  };
  while (!(path = trimmed(path)).empty()) {
    // `--cycle` is two words.
    const bool dashes = path.starts_with("--");
    path.remove_prefix(dashes ? 2 : 0);
    const std::string_view value = dashes ? "--" : takeValue(path);
    if (value.empty()) break;
    if (value[0] == '[' && isGroup(value)) {
      directed = directed || value.find("->") != kNowhere;
      drawn = value.find("draw=none") == kNowhere;
    } else if (isAmong(value, "node \\node \\coordinate \\vertex")) {
      const size_t before = graph.nodes.size();
      readTikzNode(path, graph);
      if (link.empty() && graph.nodes.size() > before) first = last = static_cast<int>(before);
    } else if (isAmong(value, "-- to edge -| |-") && last != kNone) {
      link = value;
    } else if (value == "cycle" && !link.empty()) {
      joinTo(first);
    } else if (value[0] == '(' && isGroup(value) && value.find_first_of(",:$\\") == kNowhere) {
      // `(a.north)` is a point of the node a.
      const int node = graph.node(trimmed(inside(value).substr(0, inside(value).find('.'))));
      if (!link.empty()) joinTo(node);
      if (link.empty()) first = node;
      if (std::exchange(link, "") != "edge") last = node;
    } else if (!isAmong(value, kPathCommands)) {
      failAt(line,
             concat("this is TikZ, of which only paths between named nodes are read, and not ",
                    inQuotes(value), "; write each edge as “\\draw (a) -- (b);”"));
    }
  }
  return joined;
}

}  // namespace

bool isTikz(std::string_view text) {
  for (int lines = 0; !text.empty() && lines < kSampleLines; ++lines) {
    const std::string_view line = takeLine(text);
    if (isAmong(commandAt(line), kPathCommands) || line.starts_with("\\begin{tikzpicture}"))
      return true;
  }
  return false;
}

void readTikz(std::string_view text, RawGraph& graph) {
  std::string plain;
  while (!text.empty()) {
    const std::string_view line = takeLine(text);
    (plain += line.substr(0, line.find('%'))) += '\n';
  }
  int line = 1;
  std::vector<int> others;
  const bool allDrawn = plain.find("every path") != kNowhere;
  // Each picture with an edge is a graph of its own.
  int pictures = 0;
  bool joined = false;
  RawGraph unchosen;
  for (std::string_view rest = plain; !rest.empty();) {
    const std::string_view before = rest;
    const std::string_view command = commandAt(rest);
    if (isOneOf(rest[0], " \t\n;")) {
      rest.remove_prefix(1);
    } else if (isOneOf(rest[0], "[{")) {
      takeValue(rest);
    } else if (isAmong(command, kPathCommands) ||
               isAmong(command, "\\foreach \\graph \\Edge \\Edges")) {
      RawGraph& picture = pictures == graph.graphsBefore() ? graph : unchosen;
      joined |= readTikzPath(takePiece(rest, ';'), allDrawn || command == "\\draw", line, picture);
    } else {
      if (rest.starts_with("\\end{tikzpicture}") && std::exchange(joined, false)) {
        ++pictures;
        unchosen = {};
      }
      rest.remove_prefix(command.size());
      const bool frame = isAmong(command, "\\begin \\end \\documentclass \\usepackage \\tikzset");
      if (!frame && (others.empty() || others.back() != line)) others.push_back(line);
    }
    const std::string_view passed = upTo(before, rest.data());
    if (isOneOf(before[0], "[{") && passed.find("\\draw") != kNowhere) others.push_back(line);
    line += static_cast<int>(std::count(passed.begin(), passed.end(), '\n'));
  }
  graph.leaveOut("the TeX on ", others);
  graph.skipGraphs(pictures - (joined ? 0 : 1));
  graph.takenFor = "TikZ, where each line that is drawn between two nodes is an edge";
}

}  // namespace faultwalk::files
