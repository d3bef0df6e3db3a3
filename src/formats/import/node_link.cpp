// Node-link JSON, as NetworkX and D3 have it, and in the dialects of Gephi, Cytoscape, vis.js and
// the JSON Graph Format.

#include <functional>

#include "formats/import/columns.hpp"
#include "formats/import/json_text.hpp"
#include "formats/import/literal.hpp"
#include "formats/import/readers.hpp"

namespace faultwalk::files {
namespace {

using Value = JsonText::Value;

std::string textOf(const Value& value) {
  return value.is_string() ? value.get<std::string>() : value.is_null() ? "" : value.dump();
}

/// Null if there is none.
const Value& member(const Value& object, const char* name) {
  static const Value kNothing;
  const auto found = object.find(name);
  return found == object.end() ? kNothing : *found;
}

/// The first of `names` that a node or a link has, itself or in a dialect's wrapper.
const Value& field(const Value& item, std::initializer_list<const char*> names) {
  for (const Value* holder :
       {&item, &member(item, "data"), &member(item, "attributes"), &member(item, "metadata")})
    for (const char* name : names)
      if (!member(*holder, name).is_null()) return member(*holder, name);
  return member(item, *names.begin());
}

/// Whether a link has a field such as `"connected": false`, by which it may be none.
bool saysAbsent(const Value& link) {
  for (const auto& [name, value] : link.items())
    if (value.is_boolean() && !value.get<bool>() && !isAmong(name, "faulty directed")) return true;
  return false;
}

class NodeLinkReader {
 public:
  NodeLinkReader(std::string_view text, RawGraph& graph)
      : text_(text), json_(text), graph_(graph) {}

  void read() {
    root_ = &json_.root();
    // Its keys name the format. What they leave open is found link by link.
    graph_.isSure = true;
    if (member(*root_, "graphs").is_array()) enter("graphs");
    if (root_->is_array() && !root_->empty() && !isElement(root_->front())) {
      graph_.skipGraphs(static_cast<int>(root_->size()) - 1);
      root_ = &(*root_)[graph_.graphsBefore()];
      path_.push_back(concat(graph_.graphsBefore()));
    }
    if (member(*root_, "nodes").is_null() && !member(member(*root_, "graph"), "edges").is_null())
      enter("graph");
    directed_ = isTrue(textOf(member(*root_, "directed")));
    if (member(*root_, "elements").is_structured()) enter("elements");
    if (root_->is_array()) return readElements();
    if (member(*root_, "source").is_object() || member(*root_, "columns").is_array())
      return readDataFrame();

    const char* linksKey = !member(*root_, "links").is_null()       ? "links"
                           : !member(*root_, "adjacency").is_null() ? "adjacency"
                                                                    : "edges";
    const char* nodesKey = member(*root_, "vertices").is_array() ? "vertices" : "nodes";
    const Value& nodes = member(*root_, nodesKey);
    const Value& links = member(*root_, linksKey);
    if (!links.is_array()) refuseForeignDocument(text_);
    if (!links.is_array() || !(nodes.is_structured() || nodes.is_null()))
      fail(
          "this JSON is not node-link data, which has the lists “nodes” and “links” (or “edges”); "
          "give each link a “source” and a “target”");

    path_.emplace_back(nodesKey);
    forEach(nodes, [&](const Value& node) { readNode(node, nodes.is_object()); });
    path_.back() = linksKey;
    declared_ = !graph_.nodes.empty();
    if (linksKey == std::string_view("adjacency")) return readAdjacency(links);
    byName_ = anonymous_ && endsAreNames(links);
    forEach(links, [this](const Value& link) { readLink(link); });
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { failAt(json_.lineOf(path_), cause); }

  void enter(const char* key) {
    root_ = &member(*root_, key);
    path_.emplace_back(key);
  }

  static bool isLink(const Value& item) { return !field(item, {"source", "from"}).is_null(); }
  static bool isElement(const Value& item) {
    return isLink(item) || !member(member(item, "data"), "id").is_null();
  }
  /// `which` is 0 for the source and 1 for the target.
  static const Value& endIn(const Value& link, size_t which) {
    if (link.is_array() && link.size() >= 2) return link[which];
    return which == 0 ? field(link, {"source", "from"}) : field(link, {"target", "to"});
  }

  /// Over a list, or over an object by its keys.
  void forEach(const Value& list, const std::function<void(const Value&)>& use) {
    path_.emplace_back();
    index_ = 0;
    for (auto item = list.begin(); item != list.end(); ++item, ++index_) {
      path_.back() = list.is_object() ? item.key() : concat(index_);
      use(*item);
    }
    path_.pop_back();
  }

  /// Cytoscape's nodes and edges in one list, or only links.
  void readElements() {
    forEach(*root_, [this](const Value& item) {
      if (!isLink(item) && isElement(item)) readNode(item, false);
    });
    declared_ = !graph_.nodes.empty();
    forEach(*root_, [this](const Value& item) {
      if (isLink(item) || !isElement(item)) readLink(item);
    });
  }

  /// pandas writes a table by its columns, or as `columns` and `data`.
  void readDataFrame() {
    const Value& names = member(*root_, "columns");
    if (!names.is_null() && (names.size() < 2 || !names.is_array() ||
                             !isEndName(textOf(names[0])) || !isEndName(textOf(names[1]))))
      fail("this table does not begin with the columns “source” and “target”; save it as CSV");
    const Value& targets = member(*root_, "target");
    const bool weighted = root_->size() > 2;
    graph_.isSure = !weighted;
    enter(names.is_null() ? "source" : "data");
    forEach(*root_, [&](const Value& item) {
      if (!names.is_null()) return readLink(item);
      const int source = endOf(item, "source");
      graph_.addEdge(source, endOf(member(targets, path_.back().c_str()), "target"),
                     {false, weighted});
    });
  }

  /// NetworkX's `adjacency_data` has a list of neighbours for each node, in their order.
  void readAdjacency(const Value& lists) {
    forEach(lists, [&](const Value& list) {
      if (!lists.is_array() || !list.is_array() || lists.size() != graph_.nodes.size())
        fail("“adjacency” needs one list for each of the “nodes”");
      for (const Value& end : list)
        graph_.addHalfEdge(static_cast<int>(index_), endOf(end, "target"), traitsOf(end).weighted);
    });
  }

  void readNode(const Value& item, bool keyed) {
    const Value& given = item.is_object() ? field(item, {"id", "key"}) : item;
    anonymous_ = anonymous_ && given.is_null() && !keyed;
    const std::string id = keyed || given.is_null() ? path_.back() : textOf(given);
    if (graph_.find(id)) fail(concat("a second node has the id ", inQuotes(id)));
    const int index = graph_.node(id);
    RawNode& node = graph_.nodes[index];
    for (const char* name : {"label", "name", "x", "y", "longitude", "latitude", "start"})
      if (const Value& value = field(item, {name}); !value.is_null()) node.set(name, textOf(value));
    if (const Value& pair = field(item, {"pos", "position"}); pair.is_array() && pair.size() >= 2) {
      node.set("x", textOf(pair[0]));
      node.set("y", textOf(pair[1]));
    } else if (pair.is_object()) {
      node.set("positionX", textOf(member(pair, "x")));
      node.set("positionY", textOf(member(pair, "y")));
    }
    if (!node.label.empty()) byLabel_.emplace(node.label, index);
  }

  /// Where nodes have no ids, as in older files of D3, a number is an index if all ends can be.
  bool endsAreNames(const Value& links) const {
    bool indices = true;
    for (const Value& link : links) {
      for (const Value* end : {&endIn(link, 0), &endIn(link, 1)}) {
        if (!byLabel_.contains(textOf(*end))) return false;
        indices = indices && end->is_number() && graph_.find(textOf(*end));
      }
    }
    return !indices;
  }

  /// By its id, or else by its name or its index.
  int endOf(const Value& end, const char* which) {
    const std::string id = textOf(end.is_object() ? member(end, "id") : end);
    if (id.empty()) fail(concat("the ", which, " of link ", index_ + 1, " is missing"));
    if (!declared_ || (!byName_ && graph_.find(id))) return graph_.node(id);
    graph_.isSure = graph_.isSure && anonymous_;
    const auto named = byLabel_.find(id);
    if (named != byLabel_.end() && (byName_ || !end.is_number() || !anonymous_))
      return named->second;
    const long long index = end.is_number() ? integerIn(id).value_or(-1) : -1;
    if (index < 0 || index >= static_cast<long long>(graph_.nodes.size()) ||
        integerIn(graph_.nodes.front().id)) {
      fail(concat("the ", which, " of link ", index_ + 1, ", ", inQuotes(id), ", is no node’s id"));
    }
    return static_cast<int>(index);
  }

  EdgeTraits traitsOf(const Value& link) const {
    EdgeTraits traits{directed_, link.is_array() && link.size() > 2};
    for (const char* name : {"weight", "value", "cost", "length", "distance", "faulty"})
      if (const Value& value = field(link, {name}); !value.is_null())
        traits.set(name, textOf(value));
    return traits;
  }

  void readLink(const Value& link) {
    // Without a list of nodes this is a table, in which a third cell may mean anything.
    const bool isRow = !declared_ || link.is_array();
    if ((isRow && link.size() > 2) || saysAbsent(link)) graph_.isSure = false;
    const int source = endOf(endIn(link, 0), "source");
    graph_.addEdge(source, endOf(endIn(link, 1), "target"), traitsOf(link));
  }

  std::string_view text_;
  JsonText json_;
  RawGraph& graph_;
  const Value* root_ = nullptr;
  bool directed_ = false;
  /// Whether there is a list of nodes, whether none has an id, and whether links go by name.
  bool declared_ = false;
  bool anonymous_ = true;
  bool byName_ = false;
  /// Of the value that is being read, and its index in its list.
  JsonText::Path path_;
  size_t index_ = 0;
  std::map<std::string, int> byLabel_;
};

}  // namespace

// Sets of pairs and dictionaries of neighbours begin in the same way, and are tables.
bool isNodeLink(std::string_view text) {
  text = trimmed(afterComments(text));
  const std::string_view object = trimmed(text.substr(text.starts_with('[') ? 1 : 0));
  if (!object.starts_with('{')) return false;
  const auto hasKey = [text](std::string_view key) {
    for (const char* end : {"\":", "':", "\" :", ": [{", ": [\n", ": {"})
      if (text.find(concat(key, end)) != kNowhere) return true;
    return false;
  };
  for (const char* key : {"nodes", "links", "edges", "elements"})
    if (hasKey(key)) return true;
  if ((text.starts_with("{\"source\":{") && hasKey("target")) ||
      (hasKey("columns") && hasKey("data")))
    return true;
  if (text.starts_with('[') && (hasKey("source") || hasKey("from") || hasKey("data"))) return true;
  const std::string_view first = trimmed(object.substr(1));
  if (!first.starts_with('"') && !first.starts_with('}')) return false;
  const std::optional<Literal> literal = findLiteral(text);
  return !literal || (literal->kind != Literal::Kind::Lists && text.find(':') != kNowhere) ||
         first.starts_with('}');
}

void readNodeLink(std::string_view text, RawGraph& graph) { NodeLinkReader(text, graph).read(); }

}  // namespace faultwalk::files
