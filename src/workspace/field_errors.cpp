#include "workspace/field_errors.hpp"

#include "formats/link_values.hpp"
#include "model/sentence.hpp"
#include "results/narration.hpp"

namespace faultwalk {
namespace {

std::string listOf(const Map& map, const std::vector<Node>& nodes) {
  return excerpt(join(map.labels()(nodes), ", "));
}

Node nodeOf(const Map& map, std::string_view text) {
  try {
    return readNode(map, text);
  } catch (const InputError&) {
    std::vector<Node> all(map.nodeCount());
    std::iota(all.begin(), all.end(), 1);
    throw InputError(fillIn("the map has no node “{typed}”; its nodes are {nodes}",
                            {{"typed", excerpt(text)}, {"nodes", listOf(map, all)}}));
  }
}

void requireEdge(const Map& map, Node from, Node to) {
  if (map.edgeBetween(from, to) != kNoEdge) return;
  std::vector<Node> neighbours;
  for (const Port& port : map.ports(from)) neighbours.push_back(port.to);
  throw InputError(fillIn("the map has no edge {edge}; the neighbours of {node} are {neighbours}",
                          {{"edge", map.label(Edge{from, to})},
                           {"node", map.label(from)},
                           {"neighbours", listOf(map, neighbours)}}));
}

void checkFaults(const Map& map, std::string_view typed) {
  const std::string list = replaceAll(replaceAll(cleanLinkValue(typed), ";", ","), " ", ",");
  for (const std::string_view edge : split(list, ',')) {
    const std::vector<std::string_view> ends = split(edge, '-');
    if (ends.size() != 2)
      throw InputError(fillIn("write each edge as in {edge}", {{"edge", map.label(map.edge(0))}}));
    const Node from = nodeOf(map, ends[0]);
    requireEdge(map, from, nodeOf(map, ends[1]));
  }
}

/// Only the order of the first node was typed.
void checkOrder(const Map& map, std::string_view typed) {
  typed = typed.substr(0, typed.find(';'));
  const size_t colon = typed.find(':');
  const Node node = nodeOf(map, typed.substr(0, colon));
  std::vector<Node> seen;
  for (const std::string_view item : split(typed.substr(colon + 1), ',')) {
    const Node to = nodeOf(map, item);
    requireEdge(map, node, to);
    if (std::count(seen.begin(), seen.end(), to) > 0)
      throw InputError(fillIn("node {node} is listed twice", {{"node", map.label(to)}}));
    seen.push_back(to);
  }
}

}  // namespace

std::string asSentence(std::string text) {
  return text.ends_with('.') ? text : capitalised(std::move(text)) + '.';
}

std::string fieldError(const LinkError& error, std::string_view typed, const Map& map) try {
  if (map.labels().areNames() && map.edgeCount() > 0) {
    if (error.key == "start") nodeOf(map, typed);
    if (error.key == "faults") checkFaults(map, typed);
    if (error.key == "order") checkOrder(map, typed);
  }
  return asSentence(error.cause);
} catch (const InputError& mistake) {
  return asSentence(mistake.what());
}

}  // namespace faultwalk
