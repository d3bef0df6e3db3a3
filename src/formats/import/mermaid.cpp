// Mermaid's flowcharts.

#include <algorithm>

#include "formats/import/file_text.hpp"
#include "formats/import/literal.hpp"
#include "formats/import/readers.hpp"

namespace faultwalk::files {
namespace {

std::string_view takeUntil(std::string_view& text, size_t end) {
  const std::string_view taken = text.substr(0, end);
  text.remove_prefix(taken.size());
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return taken;
}

/// `A`, `A[Ash]` or `A(("Ash")):::tree`.
int takeFlowNode(std::string_view& line, int number, RawGraph& graph) {
  size_t end = 0;
  // A single dash is part of the id.
  while ((end = line.find_first_of(" \t[({>&;:<=~|@-", end)) != kNowhere && line[end] == '-' &&
         end + 1 < line.size() && !isOneOf(line[end + 1], "-.>"))
    ++end;
  if (line.empty() || end == 0)
    failAt(number, concat("expected a node, and found ", inQuotes(line)));
  const int node = graph.node(takeUntil(line, end));
  if (!line.empty() && isOneOf(line[0], "[({>")) {
    std::string_view text = line[0] == '>' ? takePiece(line, ']') : takeValue(line);
    if (text.size() < 2) failAt(number, "a bracket is never closed");
    text.remove_prefix(std::min(text.find_first_not_of("[({>/\\"), text.size()));
    text = text.substr(0, text.find_last_not_of("])}/\\") + 1);
    graph.nodes[node].label = withoutTags(unquoted(trimmed(text)));
  }
  takeUntil(line, line.starts_with(":::") ? line.find_first_of(" \t;-=") : 0);
  return node;
}

/// `-->`, `-.-`, `<==>`, `-->|text|` or `-- text -->`. Nothing for the invisible `~~~`.
std::optional<EdgeTraits> takeFlowLink(std::string_view& line, int number) {
  const auto takeArrow = [&] {
    const size_t end = line.find_first_not_of("-=.~", line.starts_with('<') ? 1 : 0);
    return takeUntil(line, end != kNowhere && end > 1 && isOneOf(line[end], ">xo") ? end + 1 : end);
  };
  const std::string_view first = takeArrow();
  std::string_view last = first;
  std::string_view text;
  if (isAmong(first, "-- == -. <-- <==")) {
    text = takeUntil(line, line.find(first == "-." ? ".-" : first.substr(first.size() - 2)));
    last = takeArrow();
  }
  if (last.size() < 2)
    failAt(number,
           concat("expected a link such as “-->”, and found ", inQuotes(concat(last, line))));
  if (line.starts_with('|')) {
    line.remove_prefix(1);
    text = takePiece(line, '|');
    takeUntil(line, 0);
  }
  if (first[0] == '~') return {};
  return EdgeTraits{last.ends_with('>') && first[0] != '<', numberIn(trimmed(text)).has_value()};
}

void readFlowChain(std::string_view& line, int number, RawGraph& graph) {
  std::vector<int> before;
  for (std::optional<EdgeTraits> link;; link = takeFlowLink(line, number)) {
    std::vector<int> nodes;
    do {
      takeUntil(line, nodes.empty() ? 0 : 1);
      const int node = takeFlowNode(line, number, graph);
      if (std::count(nodes.begin(), nodes.end(), node) > 0) continue;
      nodes.push_back(node);
      for (const int from : before)
        if (link) graph.addEdge(from, node, *link);
    } while (line.starts_with('&'));
    if (line.empty() || line[0] == ';' || line.starts_with("%%")) return;
    before = std::move(nodes);
  }
}

}  // namespace

bool isMermaid(std::string_view text) {
  std::string_view line = takeFilledLine(text);
  // The first line is often left out, but only Mermaid has these links.
  for (const char* link : {"-->|", "---|", "] --> ", "] --- ", "]-->"})
    if (line.find(link) != kNowhere && !isOneOf(line[0], "[<|-:")) return true;
  const std::string_view kind = takeWord(line);
  const std::string_view direction = takeWord(line);
  return (kind == "flowchart" && direction.empty()) ||
         (isAmong(kind, "graph flowchart") && isAmong(direction, "TD TB BT LR RL") &&
          !trimmed(line).starts_with('{') && !trimmed(text).starts_with('{'));
}

void readMermaid(std::string_view text, RawGraph& graph) {
  constexpr std::string_view kKeywords =
      "graph flowchart subgraph end direction style classDef class click linkStyle";
  for (int number = 1; !text.empty(); ++number) {
    for (std::string_view line = takeLine(text); !isBlankOrComment(line);) {
      if (isAmong(line.substr(0, line.find_first_of(" \t;")), kKeywords)) {
        graph.isSure = graph.isSure || line.starts_with("graph") || line.starts_with("flowchart");
        takeUntil(line, line.find(';'));
      } else {
        readFlowChain(line, number, graph);
      }
      takeUntil(line, line.find_first_not_of(';'));
    }
  }
}

}  // namespace faultwalk::files
