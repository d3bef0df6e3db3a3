// The Trivial Graph Format: ids with their labels, a lone #, and then pairs of those ids.

#include <set>

#include "formats/import/doubt.hpp"
#include "formats/import/file_text.hpp"
#include "formats/import/readers.hpp"
#include "model/limits.hpp"

namespace faultwalk::files {

// A lone # may also be a comment in an edge list, whose lines do not each begin with a new node.
bool isTgf(std::string_view text) {
  std::set<std::string_view> ids;
  bool labelled = true;
  for (std::string_view line; (line = takeLine(text)) != "#" || ids.empty();) {
    if (text.empty() || ids.size() > kMaxNodes)
      return line != "#" && text.find("\n#\n") != kNowhere;
    if (isBlankOrComment(line)) continue;
    const std::string_view id = line.substr(0, line.find_first_of(" \t"));
    if (id.find_first_of(",;:") != kNowhere || !ids.insert(id).second) return false;
    labelled = labelled && integerIn(takeWord(line)) && !numberIn(takeWord(line));
  }
  bool edges = false;
  for (std::string_view line; !(line = takeFilledLine(text)).empty();) {
    if (!ids.contains(takeWord(line)) || !ids.contains(takeWord(line))) return labelled;
    edges = true;
  }
  return edges;
}

void readTgf(std::string_view text, RawGraph& graph) {
  int mark = 0;
  std::set<std::string_view> ends;
  for (int number = 1; !text.empty(); ++number) {
    std::string_view line = takeLine(text);
    if (line == "#" && !graph.nodes.empty()) mark = number;
    if (isBlankOrComment(line)) continue;
    if (mark == 0) {
      const std::string_view id = takeWord(line);
      if (graph.find(id)) failAt(number, concat("a second node has the id ", inQuotes(id)));
      const int index = graph.node(id);
      graph.nodes[index].set("label", line);
      continue;
    }
    const auto takeEnd = [&] {
      const std::string_view id = *ends.insert(takeWord(line)).first;
      if (!graph.find(id))
        failAt(number, concat("this edge leads to ", inQuotes(id), ", which is no node’s id"));
      return graph.node(id);
    };
    const int from = takeEnd();
    const int to = takeEnd();
    graph.addEdge(from, to, {.weighted = numberIn(takeWord(line)).has_value()});
  }
  // Nodes that have no edge, and labels that are ids, make the first part look like edges too.
  for (const RawNode& node : graph.nodes)
    if (graph.formatIsGuessed && ends.size() < graph.nodes.size() && node.label != node.id &&
        graph.find(node.label))
      ask(mark, "this # could end TGF’s list of nodes, or be a comment among edges",
          {{.format = "tgf"}, {.format = "edges"}});
}

}  // namespace faultwalk::files
