// A graph that is written out in a program: `G.add_edge(1, 2)`, `Graph[{1 <-> 2}]`, `E = {…}`.
// Nothing is run. All but its literals is blanked, and those are then read like any other.

#include <algorithm>
#include <set>

#include "formats/import/columns.hpp"
#include "formats/import/dashes.hpp"
#include "formats/import/readers.hpp"
#include "model/limits.hpp"

namespace faultwalk::files {
namespace {

/// Takes all up to the next of `ends` that is outside brackets and quotation marks.
std::string_view takeOutside(std::string_view& text, std::string_view ends) {
  const std::string_view all = text;
  while (!text.empty() && !isOneOf(text[0], ends)) {
    if (isOneOf(text[0], "([{\"'")) {
      takeValue(text);
    } else if (text[0] == '#' || text[0] == '%' || text.starts_with("//")) {
      const std::string_view before = upTo(all, text.data());
      text.remove_prefix(std::min(text.find('\n'), text.size()));
      if (!trimmed(before).empty()) return trimmed(before);
      return {};
    } else {
      text.remove_prefix(1);
    }
  }
  const std::string_view taken = upTo(all, text.data());
  text.remove_prefix(text.empty() ? 0 : 1);
  return trimmed(taken);
}

/// `variable = function(group)`, of which any part may be missing.
struct Expression {
  /// The last word of each, as `keyOf` gives it.
  std::string variable;
  std::string function;
  std::string_view group;
  /// What stands between the variable and its value.
  std::string_view sign;

  explicit Expression(std::string_view text) {
    const size_t bracket = std::min(text.find_first_of("([{"), text.size());
    std::string_view head = text.substr(0, bracket);
    const auto lastWord = [](std::string_view words) {
      words = words.substr(0, words.find_last_not_of(" :") + 1);
      return keyOf(words.substr(words.find_last_of(" .:>") + 1));
    };
    for (const std::string_view each : {"=", "<- ", "-> "}) {
      if (const size_t at = head.find(each); at != kNowhere && sign.empty()) {
        variable = lastWord(head.substr(0, at));
        sign = head.substr(at, each.size());
        head = trimmed(head.substr(at + sign.size()));
      }
    }
    // A call has no space before its bracket, and a call's result may be called again.
    text.remove_prefix(bracket);
    const std::string_view value = takeValue(text);
    if (!isGroup(value) || head.ends_with(' ') || head.find_first_of(",\t\"'") != kNowhere ||
        (!text.empty() && text[0] != '.' && text != ":") ||
        text.find_first_of("0123456789") != kNowhere)
      return;
    function = lastWord(head);
    group = value;
  }
};

bool isConstant(std::string_view value) { return numberIn(value) || unquoted(value) != value; }

/// A list of plain values, as of nodes.
bool isFlat(std::string_view group) {
  const std::string_view body = trimmed(inside(group));
  std::string_view first = body;
  return body.find_first_of("([{:;") == kNowhere && !hasClearDash(takeOutside(first, ",\n")) &&
         (body.find('\n') == kNowhere || body.find(',') < body.find('\n'));
}

class Program {
 public:
  Program(std::string& text, RawGraph& graph) : text_(text), graph_(graph) {}

  /// Whether the text is one. A table has more lines that are no code.
  bool scan() {
    const char* counted = text_.data();
    for (std::string_view rest = text_; !rest.empty();) {
      std::string_view statements = takeOutside(rest, "\n;");
      if (statements.empty()) continue;
      line_ += static_cast<int>(std::count(counted, statements.data(), '\n'));
      counted = statements.data();
      // `V = {…}, E = {…}` is two.
      std::string_view others = statements;
      const bool several = !Expression(takeOutside(others, ",")).variable.empty();
      while (!statements.empty()) take(takeOutside(statements, several ? "," : ""));
      if (prose_.size() > kMostTitleLines + code_) return false;
    }
    return code_ > 0 && (!graphs_.empty() || !edges_.empty() || lists_.size() > 1);
  }

  /// Returns whether what is left is sources and targets.
  bool keepGraph() {
    if (unknown_ > 0)
      failAt(unknown_,
             "this code makes or changes a graph in a way that cannot be read without "
             "running it; print the list of edges, and paste that");
    const bool ends = graphs_.empty() && edges_.empty();
    if (ends && rewriteNeighbours()) return false;
    if (ends && lists_.size() > 4)
      failAt(lists_[2].line, "expected one list of edges, or one of sources and one of targets");
    if (graphs_.size() > 1 && !graph_.choices.graph)
      ask(graphs_[1].line, "here is a second graph, or more of the first",
          {{.graph = 1}, {.graph = 2}});
    if (!graphs_.empty()) {
      const bool several = graphs_.size() > 1;
      if (several) graph_.skipGraphs(static_cast<int>(graphs_.size()) - 1);
      const Part& chosen = graphs_[several ? graph_.graphsBefore() : 0];
      // The reader is left with that one alone.
      if (several) graph_.choices.graph.reset();
      edges_.push_back({edges_.empty() ? chosen.text : inside(chosen.text), chosen.line});
    }
    for (size_t i = 0; i < lists_.size(); ++i) {
      if (ends && i < 2) {
        edges_.push_back(lists_[i]);
      } else if (lists_[i].ofNodes) {
        addNodes(inside(lists_[i].text));
      } else {
        unused_.insert(lists_[i].line);
      }
    }
    std::string kept = text_;
    blankOut(kept, kept);
    int first = line_;
    for (const Part& part : edges_) {
      kept.replace(part.text.data() - text_.data(), part.text.size(), part.text);
      first = std::min(first, part.line);
    }
    for (const std::string_view owner : owners_)
      blankOut(kept, std::string_view(kept).substr(owner.data() - text_.data(), owner.size()));
    for (const Part& words : prose_) {
      if (words.line > first || hasClearDash(words.text) || isGroup(words.text))
        ask(words.line, concat(inQuotes(words.text), " is neither code nor part of the graph"),
            {{.skip = {words.line}}});
      graph_.skipTitle(words.line, words.text);
    }
    graph_.leaveOut("the code on ", {unused_.begin(), unused_.end()});
    text_ = std::move(kept);
    return ends;
  }

 private:
  struct Part {
    std::string_view text;
    int line = 0;
    bool ofNodes = false;
    std::string variable = {};
    std::string_view sign = {};
  };

  /// Turns `A = [B, C]` into `A: [B, C]`, if the first list names a later one.
  bool rewriteNeighbours() {
    std::string_view values = inside(lists_[0].text);
    std::set<std::string> named;
    while (!values.empty() && named.size() < kMaxNodes) named.insert(keyOf(takeValue(values)));
    named.erase("");
    if (std::none_of(lists_.begin(), lists_.end(),
                     [&](const Part& list) { return named.contains(list.variable); }))
      return false;
    for (const Part& list : lists_) {
      if (list.sign.empty()) continue;
      blankOut(text_, list.sign);
      text_[list.sign.data() - text_.data()] = ':';
    }
    return true;
  }

  void take(std::string_view statement) {
    const Expression it(statement);
    std::string_view words = statement;
    const std::string_view first = takeWord(words);
    repeats_ = repeats_ || isAmong(first, "for while def");
    const bool isCode = !it.variable.empty() || !it.function.empty() ||
                        isAmong(first, "import from using for def return");
    const size_t before = found();
    // The nodes may be printed on the line above the edges.
    const bool listsNodes = !isCode && code_ + before + prose_.size() == 0 &&
                            it.group.starts_with('[') && isFlat(it.group);
    if (listsNodes) return lists_.push_back({it.group, line_, true});
    if (!isCode && before == 1 && lists_.size() == 1 && it.group.starts_with("[(")) ++code_;
    if (!it.group.empty() && (isCode || !isFlat(it.group))) collect(it, 0);
    if (!isCode && found() == before) return prose_.push_back({statement, line_});
    code_ += isCode || found() > before + 1 ? 1 : 0;
    if (found() > before) return;
    unused_.insert(line_);
    // `adj[0].append(1)`, or a loop on one line.
    const std::string key = keyOf(statement);
    if (it.group.empty() && statement.find_first_of("0123456789") != kNowhere)
      for (const char* verb : {"add", "append", "push", "remove"})
        if (key.find(verb) != kNowhere && unknown_ == 0) unknown_ = line_;
  }

  size_t found() const {
    return graphs_.size() + edges_.size() + lists_.size() + graph_.listedNodes.size();
  }

  void addNodes(std::string_view list) {
    for (std::string_view value; !(value = takeValue(list)).empty();)
      graph_.listedNodes.emplace_back(unquoted(value));
  }

  /// `add_edge(1, 2)`, `add_edge((1, 2))` or `addEdge(adj, 1, 2)`.
  bool collectEdge(std::string_view group) {
    std::string_view arguments = inside(group);
    std::string_view from = takeOutside(arguments, ",");
    if (isGroup(from) && arguments.empty() && isFlat(from)) return collectEdge(from);
    const bool two = !arguments.empty() && arguments.find(',') == kNowhere;
    const auto isNode = [&](std::string_view value) {
      return isConstant(value) ||
             (two && !repeats_ && !value.empty() && keyOf(value).size() == value.size());
    };
    if (!isNode(from) && !isGroup(from) && !from.empty()) {
      owners_.push_back(upTo(inside(group), arguments.data()));
      from = takeOutside(arguments, ",");
    }
    const std::string_view to = takeOutside(arguments, ",");
    const bool written = (isNode(from) && isNode(to)) || (isGroup(from) && isGroup(to));
    if (written) edges_.push_back({group, line_});
    return written;
  }

  void collect(const Expression& it, int depth) {
    constexpr int kDeepestCall = 4;
    const std::string& name = it.function;
    if (it.group.empty() || depth > kDeepestCall ||
        isAmong(it.variable, "pos positions coords labels colors layout weights"))
      return;
    std::string_view arguments = inside(it.group);
    // NumPy prints sources and targets as `(array([…]), array([…]))`.
    if ((name.empty() && !it.group.starts_with("(array(")) || name == "c")
      return collectLiteral(it);
    const bool hasData = it.group.find_first_of("0123456789'\"") != kNowhere;
    const bool adds = name.starts_with("add");
    const size_t before = found();
    if (isAmong(name, "addnode addvertex")) return addNodes(takeOutside(arguments, ","));
    if (((adds && name.ends_with("edge")) || name == "edge") && collectEdge(it.group)) return;
    const bool ofEdges = adds && name.find("edges") != kNowhere;
    const bool ofNodes = isAmong(name, "addnodes addnodesfrom addvertices");
    const bool changes = (adds && !ofEdges && !ofNodes) || name.starts_with("remove") ||
                         name.starts_with("delete") ||
                         isAmong(name, "append extend edgeadd edgedelete");
    while (!arguments.empty() && !changes) {
      Expression argument(takeOutside(arguments, ","));
      if (argument.group.empty()) continue;
      if (ofNodes ||
          (name == "graph" && it.group[0] == '[' && found() == before && isFlat(argument.group))) {
        if (argument.function.empty()) lists_.push_back({argument.group, line_, true});
      } else if (ofEdges && argument.function.empty() && argument.variable.empty()) {
        edges_.push_back({inside(argument.group), line_});
      } else if (argument.variable.empty() || isEndName(argument.variable) ||
                 isAmong(argument.variable, "edges edgeindex data")) {
        collect(argument, depth + 1);
      } else {
        unused_.insert(line_);
      }
    }
    const bool makes = name.ends_with("graph") &&
                       !isAmong(name, "graph digraph multigraph multidigraph simplegraph") &&
                       !it.variable.empty();
    if (found() == before && (makes || ((changes || ofEdges) && hasData)) && unknown_ == 0)
      unknown_ = line_;
  }

  void collectLiteral(const Expression& it) {
    std::string_view body = inside(it.group);
    if (trimmed(body).empty()) return;
    if (isFlat(it.group) && !isAmong(it.variable, "e edges"))
      return lists_.push_back(
          {it.group, line_, isAmong(it.variable, "v nodes vertices"), it.variable, it.sign});
    // A pair of vertices and edges.
    const std::string_view nodes = takeValue(body);
    const std::string_view edges = takeValue(body);
    const bool isPair =
        isGroup(nodes) && isGroup(edges) && takeValue(body).empty() && isFlat(nodes) &&
        !isFlat(edges) &&
        (isGroup(trimmed(inside(edges))) || edges.find_first_of("([{", 1) == kNowhere);
    if (isPair) lists_.push_back({nodes, line_, true});
    graphs_.push_back({isPair ? edges : it.group, line_});
  }

  std::string& text_;
  RawGraph& graph_;
  /// Whole graphs, edges that are added to one, lists of plain values, and what is no code.
  std::vector<Part> graphs_;
  std::vector<Part> edges_;
  std::vector<Part> lists_;
  std::vector<Part> prose_;
  /// The first argument of `addEdge(adj, 1, 2)`.
  std::vector<std::string_view> owners_;
  std::set<int> unused_;
  int line_ = 1;
  size_t code_ = 0;
  /// A loop or a function has begun, in which a name may stand for many nodes.
  bool repeats_ = false;
  /// The first line that does something to the graph that we cannot follow.
  int unknown_ = 0;
};

}  // namespace

bool keepGraphOfCode(std::string& text, RawGraph& graph) {
  Program program(text, graph);
  graph.isInProgram = program.scan();
  if (graph.isInProgram) return program.keepGraph();
  graph.listedNodes.clear();
  return false;
}

}  // namespace faultwalk::files
