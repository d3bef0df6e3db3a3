// GML: nested lists of keys and values.

#include <functional>

#include "formats/import/file_text.hpp"
#include "formats/import/readers.hpp"
#include "formats/import/scanner.hpp"

namespace faultwalk::files {
namespace {

class GmlReader {
 public:
  GmlReader(std::string_view text, RawGraph& graph) : in_(text, false), graph_(graph) {}

  /// Takes all up to the next `graph [`, and says whether there is one.
  bool findGraph() {
    while (in_.peek().kind == Scanner::Kind::Word) {
      if (lowerCase(in_.take().text) == "graph" && in_.peek().is("[")) return true;
      skipValue();
    }
    return false;
  }

  void read() {
    int count = 0;
    for (; findGraph(); ++count) count == graph_.graphsBefore() ? readGraph() : skipValue();
    if (count == 0) in_.fail("“graph [”");
    if (in_.peek().kind != Scanner::Kind::End) in_.fail("the end of the file");
    graph_.skipGraphs(count - 1);
  }

  /// Mathematica's `Graph[{…}]` begins like GML, but with no key.
  bool beginsGraph() { return findGraph() && in_.skip("[") && !in_.peek().is("{"); }

 private:
  void readGraph() {
    bool directed = false;
    forEachKey([&](const std::string& key, int line) {
      if (key == "directed") directed = isTrue(takeValue());
      if (key == "node") readNode(line);
      if (key == "edge") readEdge(line);
      return key == "directed" || key == "node" || key == "edge";
    });
    // An edge may come before its nodes.
    for (Link& link : links_) {
      link.traits.directed = directed;
      graph_.addEdge(indexOf(link.source, link.line), indexOf(link.target, link.line), link.traits);
    }
  }

  struct Link {
    int line = 0;
    std::string_view source = {};
    std::string_view target = {};
    EdgeTraits traits = {};
  };

  /// Reads a list. `use` takes the value of a key and says so, or leaves it to be skipped.
  void forEachKey(const std::function<bool(const std::string& key, int line)>& use) {
    if (!in_.skip("[")) in_.fail("“[”");
    while (!in_.skip("]")) {
      if (in_.peek().kind != Scanner::Kind::Word) in_.fail("a key or “]”");
      const Scanner::Token key = in_.take();
      if (!use(lowerCase(key.text), key.line)) skipValue();
    }
  }

  std::string_view takeValue() {
    if (!in_.peek().isValue()) in_.fail("a number or a string");
    return in_.take().text;
  }

  /// Old NetworkX wrote Python's lists, tuples and dictionaries as they print.
  bool atGroup() const { return in_.peek().is("[") || in_.peek().is("(") || in_.peek().is("{"); }

  void skipValue() {
    if (atGroup()) {
      in_.skipGroup();
    } else {
      takeValue();
    }
  }

  /// In `graphics`, y runs downwards.
  void readGraphics(RawNode& node) {
    forEachKey([&](const std::string& key, int /*line*/) {
      if (key != "x" && key != "y") return false;
      const std::optional<double> value = numberIn(takeValue());
      if (value) (key == "x" ? node.x : node.y) = key == "x" ? *value : kDrawingSide - *value;
      return true;
    });
  }

  void readNode(int line) {
    RawNode node;
    forEachKey([&](const std::string& key, int /*line*/) {
      if (key == "graphics" && in_.peek().is("[")) {
        readGraphics(node);
        return true;
      }
      if (atGroup()) {
        const std::vector<std::string_view> values = in_.skipGroup();
        for (size_t i = 0; key == "pos" && values.size() == 2 && i < 2; ++i)
          node.set(i == 0 ? "x" : "y", values[i]);
        return true;
      }
      const std::string_view value = takeValue();
      if (key == "id") node.id = value;
      // NetworkX writes a pair as the same key twice.
      node.set(key != "pos" ? key : node.x ? "y" : "x", withoutEntities(value));
      return true;
    });
    if (node.id.empty()) failAt(line, "this node has no id");
    if (graph_.find(node.id)) failAt(line, concat("a second node has the id ", inQuotes(node.id)));
    const int index = graph_.node(node.id);
    graph_.nodes[index] = std::move(node);
  }

  void readEdge(int line) {
    Link link{line};
    forEachKey([&](const std::string& key, int /*line*/) {
      if (atGroup()) return false;
      const std::string_view value = takeValue();
      if (key == "source") link.source = value;
      if (key == "target") link.target = value;
      link.traits.set(key, value);
      return true;
    });
    if (link.source.empty() || link.target.empty())
      failAt(line, "this edge lacks its source or its target");
    links_.push_back(link);
  }

  int indexOf(std::string_view id, int line) const {
    if (const std::optional<int> index = graph_.find(id)) return *index;
    failAt(line, concat("this edge leads to ", inQuotes(id), ", which is no node’s id"));
  }

  Scanner in_;
  RawGraph& graph_;
  std::vector<Link> links_;
};

}  // namespace

bool isGml(std::string_view text) {
  try {
    RawGraph unused;
    return GmlReader(text, unused).beginsGraph();
  } catch (const InputError&) {
    return false;
  }
}

void readGml(std::string_view text, RawGraph& graph) { GmlReader(text, graph).read(); }

}  // namespace faultwalk::files
