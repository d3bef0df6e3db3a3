#include "formats/link_values.hpp"

#include "analysis/algorithms.hpp"
#include "formats/graph6.hpp"
#include "formats/link_fields.hpp"
#include "model/families.hpp"
#include "model/input_error.hpp"
#include "model/sentence.hpp"

namespace faultwalk {
namespace {

constexpr size_t kReadableLength = 60;
constexpr std::string_view kPackedPrefix = "bits:";
constexpr std::string_view kBase64 =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/// The text before and after the first `separator`.
std::pair<std::string_view, std::string_view> cut(std::string_view text, char separator) {
  const std::string_view before = takePiece(text, separator);
  return {before, text};
}

std::vector<int> readNumbers(std::string_view text, std::string_view expected) {
  if (text.find(' ') != kNowhere)
    throw InputError("a space between digits may mean one number or two; put a comma or nothing");
  std::vector<int> numbers;
  for (const std::string_view item : split(text, ','))
    numbers.push_back(readNumber(item, expected));
  return numbers;
}

std::vector<Edge> readEdges(std::string_view text) {
  std::vector<Edge> edges;
  const std::string list = replaceAll(text, ";", ",");
  for (const std::string_view item : split(list, ',')) {
    // In "3-4 9-10" the space parts two edges; in "9-1 0" it is a wrapped line.
    const bool several = std::count(item.begin(), item.end(), '-') > 1;
    for (const std::string_view edge : several ? split(item, ' ') : std::vector{item}) {
      const auto [u, v] = cut(edge, '-');
      const std::string expected =
          fillIn("edges like 3-4,9-10, and “{text}” is none", {{"text", excerpt(edge)}});
      edges.push_back({readNumber(u, expected), readNumber(v, expected)});
    }
  }
  return edges;
}

MapPtr readEdgeListMap(std::string_view text) {
  std::vector<Edge> edges = readEdges(text);
  if (edges.empty()) throw InputError("expected edges like edges:1-2,2-3");
  Node last = 0;
  for (const Edge& edge : edges) {
    if (std::min(edge.u, edge.v) == 0) throw InputError("there is no node 0; nodes count from 1");
    last = std::max({last, edge.u, edge.v});
  }
  return makeMap(last, std::move(edges));
}

void requireNode(const Map& map, Node node, std::string_view text) {
  if (map.contains(node)) return;
  throw InputError(fillIn("the map has no node {node}; its nodes are 1 to {last}",
                          {{"node", excerpt(text)}, {"last", map.nodeCount()}}));
}

Faults readPackedEdges(const Map& map, std::string_view text) {
  const std::string digits = replaceAll(text, " ", "");
  const auto length = static_cast<size_t>((map.edgeCount() + 5) / 6);
  if (digits.size() != length || digits.find_first_not_of(kBase64) != kNowhere)
    throw InputError(
        fillIn("for this map the packed form has {length} characters out of A-Z, a-z, 0-9, - and "
               "_, and this has {given}; the link may have been cut short",
               {{"length", length}, {"given", digits.size()}}));
  Faults faults(map);
  for (EdgeId edge = 0; edge < map.edgeCount(); ++edge) {
    faults.set(edge, (kBase64.find(digits[edge / 6]) & (32U >> edge % 6)) != 0);
  }
  return faults;
}

std::string writePackedEdges(const Map& map, const Faults& faults) {
  std::string digits((map.edgeCount() + 5) / 6, 0);
  for (EdgeId edge = 0; edge < map.edgeCount(); ++edge) {
    if (faults.has(edge)) digits[edge / 6] = static_cast<char>(digits[edge / 6] | 32 >> edge % 6);
  }
  for (char& digit : digits) digit = kBase64[digit];
  return concat(kPackedPrefix, digits);
}

}  // namespace

std::string writeEdgeList(const Map& map, const Faults& chosen) {
  std::vector<std::string> names;
  for (EdgeId edge = 0; edge < map.edgeCount(); ++edge)
    if (chosen.has(edge)) names.push_back(edgeName(map.edge(edge)));
  return join(names, ",");
}

void refuseExpecting(std::string_view expected) {
  throw InputError(fillIn("expected {what}", {{"what", expected}}));
}

int readNumber(std::string_view text, std::string_view expected) {
  if (text.empty() || text.find_first_not_of("0123456789 ") != kNowhere) refuseExpecting(expected);
  constexpr long long kLargest = 999'999'999;
  long long number = 0;
  for (const char c : text)
    if (c != ' ') number = std::min(kLargest, number * 10 + (c - '0'));
  return static_cast<int>(number);
}

Node readNode(const Map& map, std::string_view text) {
  const Node node =
      readNumber(text, fillIn("a node from 1 to {last}", {{"last", map.nodeCount()}}));
  requireNode(map, node, text);
  return node;
}

bool readSwitch(std::string_view text, const char* expected) {
  const std::string word = lowerCase(text);
  const bool on = word.empty() || word == "1" || word == "true" || word == "yes";
  if (!on && word != "0" && word != "false" && word != "no") throw InputError(expected);
  return on;
}

MapPtr readMap(std::string_view text) {
  const auto [word, rest] = cut(text, ':');
  std::vector<std::string> examples;
  for (const FamilyInfo& info : allFamilies()) {
    examples.emplace_back(info.example);
    if (info.name() != lowerCase(word)) continue;
    if (info.family == Family::Edges) return readEdgeListMap(rest);
    if (info.family == Family::Graph6) return readGraph6(rest);
    if (info.sizes.empty()) {
      if (!rest.empty())
        throw InputError(fillIn("{family} takes no size; write {name}",
                                {{"family", info.noun}, {"name", info.name()}}));
      return makeMap({info.family});
    }
    const std::string expected = fillIn("a size, as in {example}", {{"example", info.example}});
    if (info.sizes.size() == 1) return makeMap({info.family, readNumber(rest, expected)});
    const std::string size = lowerCase(rest);
    const auto [rows, columns] = cut(size, info.separator());
    return makeMap({info.family, readNumber(rows, expected), readNumber(columns, expected)});
  }
  throw InputError(
      fillIn("expected a graph like {examples}", {{"examples", listed(examples, "or")}}));
}

std::string writeMap(const Map& map) {
  const FamilyInfo& info = familyInfo(map.family());
  if (!info.isListed())
    return concat(info.name(), info.sizes.empty() ? "" : concat(':', map.shape().size),
                  info.sizes.size() == 2 ? concat(info.separator(), map.shape().columns) : "");
  if (map.family() == Family::Graph6) {
    // Graph6 grows with the square of the nodes, and a link must stay within its limit.
    std::string text = "g6:" + percentEncoded(writeGraph6(map));
    if (text.size() <= kMaxLinkBytes / 4) return text;
  }
  return map.edgeCount() == 0 ? "line:1" : "edges:" + writeEdgeList(map, Faults(map, true));
}

Faults readEdgeSet(const Map& map, std::string_view text) {
  if (lowerCase(text.substr(0, kPackedPrefix.size())) == kPackedPrefix)
    return readPackedEdges(map, text.substr(kPackedPrefix.size()));
  Faults faults(map);
  if (lowerCase(text) == "none") return faults;
  for (const Edge& edge : readEdges(text)) {
    for (const Node end : {edge.u, edge.v}) requireNode(map, end, concat(end));
    const EdgeId id = map.edgeBetween(edge.u, edge.v);
    if (id == kNoEdge) {
      std::vector<Node> neighbours;
      for (const Port& port : map.ports(edge.u)) neighbours.push_back(port.to);
      throw InputError(
          fillIn("the map has no edge {edge}; the neighbours of node {node} are: {neighbours}",
                 {{"edge", edgeName(edge)},
                  {"node", edge.u},
                  {"neighbours", excerpt(join(neighbours, ", "))}}));
    }
    faults.set(id, true);
  }
  return faults;
}

std::string writeEdgeSet(const Map& map, const Faults& chosen) {
  const std::string list = writeEdgeList(map, chosen);
  if (list.empty()) return "none";
  const std::string packed = writePackedEdges(map, chosen);
  return list.size() > std::max(kReadableLength, packed.size()) ? packed : list;
}

std::pair<std::string_view, std::string> writeFaults(const Map& map, const Faults& faults) {
  const std::string faulty = writeEdgeList(map, faults);
  if (faulty.size() <= kReadableLength) return {"faults", faulty};
  std::string free = writeEdgeList(map, faults.inverted());
  if (free.empty()) free = "none";
  const std::string packed = writePackedEdges(map, faults);
  if (std::min(faulty.size(), free.size()) > std::max(kReadableLength, packed.size()))
    return {"faults", packed};
  if (free.size() < faulty.size()) return {"free", free};
  return {"faults", faulty};
}

AlgorithmChoice readAlgorithm(const Map& map, std::string_view text) {
  const auto [name, depths] = cut(text, ':');
  const AlgorithmInfo& info = algorithmInfo(lowerCase(name));
  AlgorithmChoice choice{std::string(info.name)};
  if (info.settings == AlgorithmInfo::Settings::Moves) {
    choice.moves = readNumbers(depths, "the nodes after the start, as in replay:2,3,2");
    for (const Node node : choice.moves) requireNode(map, node, concat(node));
    return choice;
  }
  if (info.settings != AlgorithmInfo::Settings::Depths && !depths.empty())
    throw InputError(fillIn("only probe takes depths; write {name}", {{"name", choice.name}}));
  choice.depths = readNumbers(depths, "depths, as in probe:2 or probe:1,2");
  requireFits(map, choice);
  return choice;
}

std::string writeAlgorithm(const AlgorithmChoice& choice) {
  const std::vector<int>& numbers = choice.moves.empty() ? choice.depths : choice.moves;
  return numbers.empty() ? choice.name : concat(choice.name, ':', join(numbers, ","));
}

PortOrder readOrder(const Map& map, std::string_view text) {
  constexpr std::string_view kExpected = "nodes with their first neighbours, as in 1:5,3;5:2";
  PortOrder order;
  std::vector<bool> given(map.nodeCount() + 1);
  for (const std::string_view item : split(text, ';')) {
    if (item.find(':') == kNowhere) refuseExpecting(kExpected);
    const auto [name, neighbours] = cut(item, ':');
    const Node node = readNode(map, name);
    const std::vector<Port> before = order.portsOf(map, node);
    order.prefer(map, node, readNumbers(neighbours, kExpected));
    if (given[node] && before != order.portsOf(map, node))
      throw InputError(fillIn("node {node} has two different orders; keep one", {{"node", node}}));
    given[node] = true;
  }
  return order;
}

std::string writeOrder(const PortOrder& order) {
  std::vector<std::string> items;
  for (const auto& [node, first] : order.preferences())
    items.push_back(concat(node, ':', join(first, ",")));
  return join(items, ";");
}

Budget readBudget(const Map& map, std::string_view text) {
  constexpr std::string_view kExpected = "a number of faults like 1, or a range like 0-2";
  const auto [least, most] = cut(text, '-');
  Budget budget{readNumber(least, kExpected),
                readNumber(text.find('-') == kNowhere ? least : most, kExpected)};
  if (budget.least > budget.most) throw InputError("a range has its smaller end first, as in 0-2");
  if (budget.least > map.edgeCount())
    throw InputError(
        fillIn("the map has only {edges} to break", {{"edges", counted(map.edgeCount(), "edge")}}));
  budget.most = std::min(budget.most, map.edgeCount());
  return budget;
}

std::string writeBudget(Budget budget) {
  return budget.least == budget.most ? concat(budget.least)
                                     : concat(budget.least, '-', budget.most);
}

}  // namespace faultwalk
