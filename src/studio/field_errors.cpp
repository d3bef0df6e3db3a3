#include "studio/field_errors.hpp"

#include <algorithm>
#include <numeric>

#include "formats/link_fields.hpp"
#include "formats/link_values.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"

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
    throw InputError(
        concat("the map has no node “", excerpt(text), "”; its nodes are ", listOf(map, all)));
  }
}

void requireEdge(const Map& map, Node from, Node to) {
  if (map.edgeBetween(from, to) != kNoEdge) return;
  std::vector<Node> neighbours;
  for (const Port& port : map.ports(from)) neighbours.push_back(port.to);
  throw InputError(concat("the map has no edge ", map.label(Edge{from, to}), "; the neighbours of ",
                          map.label(from), " are ", listOf(map, neighbours)));
}

void checkFaults(const Map& map, std::string_view typed) {
  const std::string list = replaceAll(replaceAll(cleanLinkValue(typed), ";", ","), " ", ",");
  for (const std::string_view edge : split(list, ',')) {
    const std::vector<std::string_view> ends = split(edge, '-');
    if (ends.size() != 2) throw InputError("write each edge as in " + map.label(map.edge(0)));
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
      throw InputError(concat("node ", map.label(to), " is listed twice"));
    seen.push_back(to);
  }
}

}  // namespace

std::string asSentence(std::string text) {
  if (text.ends_with('.')) return text;
  if (text[0] >= 'a' && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 'a' + 'A');
  return text + '.';
}

std::string fieldError(const std::string& error, const command::SetKey& set, const Map& map) {
  if (set.value.size() > kMaxLinkBytes) return error;
  if (map.labels().areNames() && map.edgeCount() > 0) {
    try {
      if (set.key == "start") nodeOf(map, set.value);
      if (set.key == "faults") checkFaults(map, set.value);
      if (set.key == "order") checkOrder(map, set.value);
    } catch (const InputError& mistake) {
      return asSentence(mistake.what());
    }
  }
  const std::string key = concat(set.key, '=', excerpt(cleanLinkValue(set.value)), ": ");
  return error.starts_with(key)
             ? asSentence(error.substr(key.size(), error.size() - key.size() - 1))
             : error;
}

}  // namespace faultwalk
