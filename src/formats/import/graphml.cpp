// GraphML, with yEd's labels and geometry, and Gephi's GEXF, which is built much like it.

#include <algorithm>
#include <rapidxml/rapidxml.hpp>

#include "formats/import/file_text.hpp"
#include "formats/import/readers.hpp"

namespace faultwalk::files {
namespace {

using Element = rapidxml::xml_node<char>;
/// The names of attributes, by their ids.
using Keys = std::map<std::string_view, std::string_view>;

/// The place of the `>` that ends the tag at `at`; one inside an attribute's value does not.
size_t endOfTag(std::string_view text, size_t at) {
  at = text.find_first_of(" \t\n/>?", at);
  while ((at = text.find_first_of("=>", at)) != kNowhere && text[at] == '=') {
    at = text.find_first_not_of(" \t\n", at + 1);
    if (at != kNowhere && (text[at] == '"' || text[at] == '\'')) at = text.find(text[at], at + 1);
  }
  return at;
}

/// The parser recurses, so the nesting is checked before it runs.
void requireShallowXml(std::string_view text) {
  int depth = 0;
  for (size_t at = text.find('<'); at != kNowhere; at = text.find('<', at)) {
    const std::string_view tag = text.substr(at);
    if (tag.starts_with("<!--")) {
      at = text.find("-->", at + 4);
    } else if (tag.starts_with("<![CDATA[")) {
      at = text.find("]]>", at + 9);
    } else if (tag.starts_with("<?")) {
      at = text.find("?>", at + 2);
    } else if (tag.starts_with("<!")) {
      at = text.find_first_of("[>", at);
      if (at != kNowhere && text[at] == '[')
        failAt(lineAt(text, at), "the file declares entities of its own, which are not supported");
    } else if (tag.starts_with("</")) {
      depth = std::max(0, depth - 1);
      at = text.find('>', at);
    } else {
      at = endOfTag(text, at);
      if (at != kNowhere && text[at - 1] != '/' && ++depth > kMaxNesting)
        requireShallow(depth, lineAt(text, at));
    }
  }
}

/// Without the prefix of its namespace.
std::string_view nameOf(const Element& element) {
  const std::string_view name(element.name(), element.name_size());
  return name.substr(name.find(':') + 1);
}

std::string_view attribute(const Element& element, const char* name) {
  const auto* found = element.first_attribute(name);
  return found == nullptr ? "" : std::string_view(found->value(), found->value_size());
}

std::vector<const Element*> children(const Element& parent, std::string_view name = {}) {
  std::vector<const Element*> all;
  for (const Element* child = parent.first_node(); child != nullptr; child = child->next_sibling())
    if (child->type() == rapidxml::node_element && (name.empty() || nameOf(*child) == name))
      all.push_back(child);
  return all;
}

std::string textOf(const Element& element) {
  std::string text;
  for (const Element* child = element.first_node(); child != nullptr; child = child->next_sibling())
    if (child->type() != rapidxml::node_element) text.append(child->value(), child->value_size());
  return text;
}

void readYedGraphics(const Element& element, RawNode& node) {
  if (nameOf(element) == "NodeLabel") node.set("name", textOf(element));
  if (nameOf(element) == "Geometry" && !node.x) {
    const auto number = [&](const char* name) {
      return numberIn(attribute(element, name)).value_or(0);
    };
    node.x = number("x") + number("width") / 2;
    node.y = kDrawingSide - number("y") - number("height") / 2;
  }
  for (const Element* child : children(element)) readYedGraphics(*child, node);
}

class GraphMlReader {
 public:
  GraphMlReader(std::string_view text, RawGraph& graph)
      : text_(text), buffer_(text), graph_(graph) {}

  void read() {
    try {
      document_
          .parse<rapidxml::parse_validate_closing_tags | rapidxml::parse_no_string_terminators>(
              buffer_.data());
    } catch (const rapidxml::parse_error& error) {
      failAt(lineAt(text_, error.where<char>() - buffer_.data()),
             concat("the XML is broken: ", error.what()));
    }
    const std::vector<const Element*> roots = children(document_);
    if (roots.empty()) failAt(1, "the XML has no element");
    const Element& root = *roots.front();
    if (nameOf(root) == "Workbook") fail(root, "this is a spreadsheet; save it as CSV");
    if (nameOf(root) == "svg")
      fail(root, "this is a picture; type its edges, or draw it in the editor");
    if (nameOf(root) != "graphml" && nameOf(root) != "gexf") {
      refuseForeignDocument(text_);
      fail(root, concat("this XML is ", inQuotes(nameOf(root)),
                        ", and not GraphML or GEXF; write the two nodes of each edge on a line"));
    }
    for (const Element* key : children(root, "key"))
      keys_[attribute(*key, "id")] = attribute(*key, "attr.name");
    std::vector<const Element*> graphs;
    for (const Element* each : roots)
      for (const Element* graph : children(*each, "graph")) graphs.push_back(graph);
    if (graphs.empty())
      fail(root, "there is no <graph> in this file, so it is not GraphML or GEXF");
    graph_.skipGraphs(static_cast<int>(graphs.size()) - 1);
    readGraph(*graphs[graph_.graphsBefore()], false);
    for (const auto& [edge, directed] : edges_) readEdge(*edge, directed);
  }

 private:
  [[noreturn]] void fail(const Element& element, const std::string& cause) const {
    failAt(lineAt(text_, element.name() - buffer_.data()), cause);
  }

  /// Gives a node or an edge its attributes: its own, GraphML's `data` and GEXF's `attvalue`.
  template <class Item>
  void setAttributes(const Element& element, Item& item) const {
    const auto set = [&](const Keys& keys, std::string_view key, std::string_view value) {
      const auto found = keys.find(key);
      item.set((found == keys.end() || found->second.empty() ? key : found->second).substr(0, 20),
               value);
    };
    // GEXF's own `start` is a time.
    for (const char* name :
         {"label", "name", "mainText", "x", "y", "positionX", "positionY", "weight"})
      if (element.first_attribute(name) != nullptr) item.set(name, attribute(element, name));
    for (const Element* data : children(element, "data"))
      set(keys_, attribute(*data, "key"), textOf(*data));
    for (const Element* list : children(element, "attvalues"))
      for (const Element* value : children(*list))
        set(nameOf(element) == "edge" ? edgeKeys_ : keys_, attribute(*value, "for"),
            attribute(*value, "value"));
  }

  /// Also for GEXF's lists of nodes and edges, and for a node, which may hold others.
  void readGraph(const Element& graph, bool directed) {
    for (const char* name : {"edgedefault", "defaultedgetype"})
      if (graph.first_attribute(name) != nullptr) directed = attribute(graph, name) == "directed";
    for (const Element* child : children(graph)) {
      const std::string_view name = nameOf(*child);
      if (name == "node") readNode(*child);
      if (isAmong(name, "node graph nodes edges")) readGraph(*child, directed);
      if (name == "edge") edges_.emplace_back(child, directed);
      if (name == "hyperedge") fail(*child, "a map has no hyperedges");
      if (name != "attributes") continue;
      Keys& keys = attribute(*child, "class") == "edge" ? edgeKeys_ : keys_;
      for (const Element* key : children(*child))
        keys[attribute(*key, "id")] = attribute(*key, "title");
    }
  }

  void readNode(const Element& element) {
    const std::string_view id = attribute(element, "id");
    if (id.empty()) fail(element, "this node has no id");
    if (graph_.find(id)) fail(element, concat("a second node has the id ", inQuotes(id)));
    const int index = graph_.node(id);
    RawNode& node = graph_.nodes[index];
    setAttributes(element, node);
    for (const Element* data : children(element, "data")) readYedGraphics(*data, node);
    for (const Element* position : children(element, "position")) setAttributes(*position, node);
  }

  void readEdge(const Element& element, bool directed) {
    const auto end = [&](const char* which) {
      const std::string_view id = attribute(element, which);
      if (const std::optional<int> index = graph_.find(id)) return *index;
      fail(element, concat("the ", which, " of this edge, ", inQuotes(id), ", is no node’s id"));
    };
    const std::string_view own = attribute(element, "directed");
    const std::string_view type = attribute(element, "type");
    EdgeTraits traits{!own.empty() ? isTrue(own) : type.empty() ? directed : type == "directed"};
    setAttributes(element, traits);
    const int source = end("source");
    graph_.addEdge(source, end("target"), traits);
  }

  std::string_view text_;
  /// The parser works in place.
  std::string buffer_;
  RawGraph& graph_;
  rapidxml::xml_document<char> document_;
  Keys keys_;
  Keys edgeKeys_;
  std::vector<std::pair<const Element*, bool>> edges_;
};

}  // namespace

bool isGraphMl(std::string_view text) {
  text = trimmed(text);
  // An edge list may begin with a name like <b>x</b>, but XML goes on with another tag.
  const std::string_view afterTag = trimmed(text.substr(text.find('>') + 1));
  return text.starts_with("<?") || text.starts_with("<!") || text.starts_with("<graphml") ||
         text.starts_with("<gexf") ||
         (text.starts_with('<') && text.ends_with('>') &&
          (afterTag.empty() || afterTag.starts_with('<')));
}

bool isGexf(std::string_view text) {
  return isGraphMl(text) && text.substr(0, 2000).find("<gexf") != kNowhere;
}

void readGraphMl(std::string_view text, RawGraph& graph) {
  requireShallowXml(text);
  std::make_unique<GraphMlReader>(text, graph)->read();
}

}  // namespace faultwalk::files
