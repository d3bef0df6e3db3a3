// Graphviz's DOT.

#include <algorithm>

#include "formats/import/file_text.hpp"
#include "formats/import/readers.hpp"
#include "formats/import/scanner.hpp"

namespace faultwalk::files {
namespace {

using Attributes = std::vector<std::pair<std::string, std::string>>;

/// A label's text, with `\N` for the node's id and a space for each break of the line.
std::string labelText(std::string_view label, std::string_view id) {
  constexpr size_t kLongest = 4 * kMaxNameBytes;
  std::string text;
  for (size_t i = 0; i < label.size() && text.size() < kLongest; ++i) {
    if (label[i] != '\\' || i + 1 == label.size()) {
      text += label[i];
    } else if (label[++i] == 'N') {
      text += id.substr(0, kLongest);
    } else {
      text += label[i] == 'n' || label[i] == 'l' || label[i] == 'r' ? ' ' : label[i];
    }
  }
  return withoutEntities(text);
}

class DotReader {
 public:
  DotReader(std::string_view text, RawGraph& graph) : in_(text, true), graph_(graph) {}

  /// Takes all up to the graph's opening brace.
  bool takeHead() {
    skipKeyword("strict");
    if (!skipKeyword("graph") && !skipKeyword("digraph")) return false;
    if (in_.peek().isValue()) in_.take();
    return in_.peek().is("{");
  }

  void read() {
    if (!takeHead()) in_.fail("“graph {” or “digraph {”");
    int count = 0;
    do {
      if (count > 0 && !takeHead()) in_.fail("the end of the file");
      if (count++ == graph_.graphsBefore()) {
        readBlock({}, 1);
      } else {
        in_.skipGroup();
      }
      in_.skip(";");
    } while (in_.peek().kind != Scanner::Kind::End);
    graph_.skipGraphs(count - 1);
  }

 private:
  /// What `node […]` and `edge […]` have set, as far as it matters.
  struct Defaults {
    std::string label;
    EdgeTraits edge;
  };

  bool skipKeyword(std::string_view word) {
    const Scanner::Token& next = in_.peek();
    if (next.kind != Scanner::Kind::Word || lowerCase(next.text) != word) return false;
    in_.take();
    return true;
  }

  std::string takeId() {
    std::string id;
    do {
      if (!in_.peek().isValue()) in_.fail("a name or “}”");
      id += replaceAll(replaceAll(in_.take().text, "\\\n", ""), "\\\"", "\"");
    } while (in_.skip("+"));
    return id;
  }

  Attributes takeAttributes() {
    Attributes all;
    while (in_.skip("[")) {
      while (!in_.skip("]")) {
        if (!in_.peek().isValue()) in_.fail("an attribute or “]”");
        std::string name = takeId();
        const bool given = in_.skip("=");
        const bool html =
            in_.peek().kind == Scanner::Kind::String && in_.peek().text.data()[-1] == '<';
        std::string value = given ? takeId() : "true";
        // An edge that is not drawn may only steer the layout.
        if (name == "style" && value.find("invis") != kNowhere) graph_.isSure = false;
        // As the plain label that shows the same text.
        if (html) value = replaceAll(replaceAll(withoutTags(value), "\\", "\\\\"), "&", "&amp;");
        if (isAmong(name, "label pos start faulty") || isWeightName(name)) {
          std::erase_if(all, [&](const auto& earlier) { return earlier.first == name; });
          all.emplace_back(std::move(name), std::move(value));
        }
        if (!in_.skip(",")) in_.skip(";");
      }
    }
    return all;
  }

  static void apply(const Attributes& attributes, RawNode& node) {
    for (const auto& [name, value] : attributes) {
      if (name == "label") node.label = labelText(value, node.id);
      if (name == "start") node.start = isTrue(value);
      if (name != "pos") continue;
      std::string_view rest = std::string_view(value).substr(0, 100);
      rest = rest.substr(0, rest.find('!'));
      node.x = numberIn(takeWord(rest));
      node.y = numberIn(takeWord(rest));
    }
  }

  /// The nodes of a subgraph, or of a list that begins with `id`.
  std::vector<int> takeNodes(std::optional<std::string> id, const Defaults& defaults, int depth) {
    if (!id && skipKeyword("subgraph")) {
      if (in_.peek().isValue()) in_.take();
      return readBlock(defaults, depth + 1);
    }
    if (!id && in_.peek().is("{")) return readBlock(defaults, depth + 1);
    std::vector<int> nodes;
    do {
      const size_t before = graph_.nodes.size();
      nodes.push_back(graph_.node(id ? *id : takeId()));
      id.reset();
      if (graph_.nodes.size() > before)
        graph_.nodes.back().label = labelText(defaults.label, graph_.nodes.back().id);
      while (in_.skip(":")) takeId();
    } while (in_.skip(","));
    return distinct(std::move(nodes));
  }

  static std::vector<int> distinct(std::vector<int> nodes) {
    std::sort(nodes.begin(), nodes.end());
    nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
    return nodes;
  }

  /// A statement about nodes or edges. Adds the nodes that it names to `named`.
  void readChain(std::optional<std::string> id, const Defaults& defaults, int depth,
                 std::vector<int>& named) {
    std::vector<std::vector<int>> chain{takeNodes(std::move(id), defaults, depth)};
    EdgeTraits traits = defaults.edge;
    while (in_.peek().is("--") || in_.peek().is("->")) {
      traits.directed = in_.take().text == "->";
      chain.push_back(takeNodes({}, defaults, depth));
    }
    const Attributes attributes = takeAttributes();
    for (const auto& [name, value] : attributes) traits.set(name, value);
    for (size_t i = 0; i < chain.size(); ++i) {
      for (const int node : chain[i]) {
        named.push_back(node);
        if (chain.size() == 1) apply(attributes, graph_.nodes[node]);
        if (i == 0) continue;
        for (const int from : chain[i - 1]) graph_.addEdge(from, node, traits);
      }
    }
  }

  std::vector<int> readBlock(Defaults defaults, int depth) {
    requireShallow(depth, in_.peek().line);
    if (!in_.skip("{")) in_.fail("“{”");
    std::vector<int> named;
    while (!in_.skip("}")) {
      if (in_.skip(";")) continue;
      if (skipKeyword("graph")) {
        takeAttributes();
      } else if (skipKeyword("node")) {
        for (const auto& [name, value] : takeAttributes())
          if (name == "label") defaults.label = value.substr(0, 4 * kMaxNameBytes);
      } else if (skipKeyword("edge")) {
        for (const auto& [name, value] : takeAttributes()) defaults.edge.set(name, value);
      } else if (in_.peek().is("{") || lowerCase(in_.peek().text) == "subgraph") {
        readChain({}, defaults, depth, named);
      } else if (std::string id = takeId(); in_.skip("=")) {
        takeId();
      } else {
        readChain(std::move(id), defaults, depth, named);
      }
    }
    return distinct(std::move(named));
  }

  Scanner in_;
  RawGraph& graph_;
};

}  // namespace

bool isDot(std::string_view text) {
  try {
    RawGraph unused;
    return DotReader(text, unused).takeHead();
  } catch (const InputError&) {
    return false;
  }
}

void readDot(std::string_view text, RawGraph& graph) { DotReader(text, graph).read(); }

}  // namespace faultwalk::files
