#include "features/editor/editor.hpp"

#include "formats/link_values.hpp"
#include "model/math_names.hpp"
#include "model/sentence.hpp"

namespace faultwalk {

Editor::Editor() { bring({.tabs = {{.view = View::Edit, .name = "edit", .editsMap = true}}}); }

std::vector<Node> neighboursOf(const Sketch& sketch, Node node) {
  std::vector<Node> all;
  for (const Edge& edge : sketch.edges)
    if (edge.u == node || edge.v == node) all.push_back(edge.u + edge.v - node);
  return all;
}

void setNeighbours(Sketch& sketch, Node node, const std::string& typed) {
  const NodeLabels label(sketch.drawing);
  const std::string list = replaceAll(label.numbered(typed), " ", ",");
  std::vector<Node> wanted;
  for (const std::string_view item : split(list, ','))
    wanted.push_back(readNumber(
        item, fillIn("nodes of the map, and “{typed}” is none", {{"typed", excerpt(item)}})));
  if (std::count(wanted.begin(), wanted.end(), node) > 0)
    throw InputError(fillIn("node {node} cannot be joined to itself", {{"node", label(node)}}));
  for (const Node other : neighboursOf(sketch, node))
    if (std::count(wanted.begin(), wanted.end(), other) == 0) sketch.setEdge(node, other, false);
  for (const Node other : wanted) sketch.setEdge(node, other, true);
}

void rename(Sketch& sketch, Node node, const std::string& typed) {
  const std::vector<std::string>& names = sketch.drawing.names;
  const std::string name = asMathName(cleanName(typed));
  if (!name.empty() && name != sketch.drawing.nameOf(node) &&
      std::count(names.begin(), names.end(), name) > 0)
    throw InputError(fillIn("another node is called “{name}” already", {{"name", name}}));
  sketch.setName(node, name);
}

std::string describeParts(const Sketch& sketch) {
  const std::vector<std::vector<Node>> parts = sketch.parts();
  const NodeLabels label(sketch.drawing);
  return fillIn(
      "The map is in {count} parts: no path joins node {far} to node {near}. Join them to go on; "
      "until then the agent keeps the last connected map.",
      {{"count", parts.size()},
       {"far", label(parts[1].front())},
       {"near", label(parts[0].front())}});
}

}  // namespace faultwalk
