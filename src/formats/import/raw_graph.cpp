#include "formats/import/raw_graph.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "formats/import/file_text.hpp"
#include "model/limits.hpp"
#include "model/sentence.hpp"
#include "model/sketch.hpp"

namespace faultwalk::files {
namespace {

enum PairFlag : uint8_t { kJoined = 1, kFaulty = 2, kHalf = 4 };

/// Numbered nodes go by their numbers, and named ones as they came.
std::vector<int> inOrder(const std::vector<RawNode>& nodes) {
  std::vector<std::pair<long long, int>> numbered;
  for (const RawNode& node : nodes)
    if (const auto number = integerIn(node.id)) numbered.emplace_back(*number, numbered.size());
  std::vector<int> order(nodes.size());
  std::iota(order.begin(), order.end(), 0);
  if (numbered.size() < nodes.size()) return order;
  std::sort(numbered.begin(), numbered.end());
  for (size_t i = 0; i < order.size(); ++i) order[i] = numbered[i].second;
  return order;
}

/// Coordinates are fitted into the drawing, unless they are such as it has itself.
std::vector<Place> placesOf(const std::vector<const RawNode*>& nodes,
                            std::vector<std::string>& warnings) {
  constexpr double kFar = 1e100;
  std::vector<double> xs;
  std::vector<double> ys;
  bool ours = true;
  for (const RawNode* node : nodes) {
    if (!node->x || !node->y) continue;
    xs.push_back(std::clamp(*node->x, -kFar, kFar));
    ys.push_back(kDrawingSide - std::clamp(*node->y, -kFar, kFar));
    for (const double value : {xs.back(), ys.back()})
      ours = ours && value >= 0 && value <= kDrawingSide && value == std::floor(value);
  }
  if (xs.size() < nodes.size()) {
    if (!xs.empty())
      warnings.push_back(concat("Dropped the coordinates, as ",
                                counted(static_cast<int>(nodes.size() - xs.size()), "node"),
                                " had none."));
    return {};
  }
  const auto [left, right] = std::minmax_element(xs.begin(), xs.end());
  const auto [top, bottom] = std::minmax_element(ys.begin(), ys.end());
  const double extent = std::max(*right - *left, *bottom - *top);
  if (extent == 0) return {};
  const auto fit = [&](double value, double low, double high) {
    if (!ours || extent < kDrawingSide / 10.0)
      value = kDrawingSide * (0.5 + 0.86 * (value - (low + high) / 2) / extent);
    return static_cast<int>(std::clamp<double>(std::round(value), 0, kDrawingSide));
  };
  std::vector<Place> places(xs.size());
  for (size_t i = 0; i < xs.size(); ++i)
    places[i] = {fit(xs[i], *left, *right), fit(ys[i], *top, *bottom)};
  return places;
}

/// A label that only numbers its node, from 0 or from 1, is no name.
void nameNodes(Sketch& sketch, const std::vector<std::string>& labels,
               std::vector<std::string>& warnings) {
  bool fromZero = true;
  for (size_t i = 0; i < labels.size(); ++i) fromZero = fromZero && labels[i] == concat(i);
  if (fromZero) return;
  int cut = 0;
  for (Node node = 1; node <= sketch.nodeCount; ++node) {
    const std::string& label = labels[node - 1];
    if (label != concat(node)) sketch.setName(node, label);
    cut += label.size() > kMaxNameBytes ? 1 : 0;
  }
  if (cut > 0)
    warnings.push_back(concat("Cut ", counted(cut, "name"), " to ", kMaxNameBytes, " bytes."));
}

}  // namespace

void RawNode::set(std::string_view attribute, std::string_view value) {
  const std::string name = lowerCase(attribute);
  value = trimmed(value);
  if (name == "label" ? !value.empty() : (name == "name" || name == "maintext") && label.empty())
    label = value.starts_with("<html>") ? withoutTags(value) : std::string(value);
  if (name == "positionx") x = numberIn(value);
  if (name == "positiony" && (y = numberIn(value))) y = kDrawingSide - *y;
  if (name == "x" || ((name == "longitude" || name == "lon") && !x)) x = numberIn(value);
  if (name == "y" || ((name == "latitude" || name == "lat") && !y)) y = numberIn(value);
  if (name == "start") start = isTrue(value);
}

bool isWeightName(std::string_view name) {
  return isAmong(keyOf(name), "weight value w cost length dist distance capacity km miles");
}

void EdgeTraits::set(std::string_view attribute, std::string_view value) {
  const std::string name = lowerCase(attribute);
  if (isWeightName(name)) weighted = true;
  if (name == "faulty") faulty = isTrue(value);
}

std::optional<int> RawGraph::find(std::string_view id) const {
  const auto found = indices_.find(id);
  return found == indices_.end() ? std::nullopt : std::optional(found->second);
}

int RawGraph::node(std::string_view id) {
  if (const std::optional<int> known = find(id)) return *known;
  const auto index = static_cast<int>(nodes.size());
  requireWithinLimits(index + 1, 0);
  nodes.push_back({std::string(id)});
  pairs_.emplace_back();
  return indices_[std::string(id)] = index;
}

void RawGraph::addNumbered(long long first, long long count) {
  requireWithinLimits(count, 0);
  for (long long i = 0; i < count; ++i) node(concat(first + i));
}

uint8_t& RawGraph::between(int a, int b) {
  std::vector<uint8_t>& row = pairs_[a];
  if (static_cast<int>(row.size()) <= b) row.resize(b + 1);
  return row[b];
}

void RawGraph::addEdge(int a, int b, EdgeTraits traits) {
  directed_ += traits.directed ? 1 : 0;
  weighted_ += traits.weighted ? 1 : 0;
  if (a == b) {
    ++loops_;
    return;
  }
  uint8_t& flags = between(std::min(a, b), std::max(a, b));
  if ((flags & kJoined) != 0) {
    ++repeated_;
  } else {
    if (edges_.size() == kMaxEdges) throw InputError("the map is past the limit of 5,000 edges");
    edges_.emplace_back(std::min(a, b), std::max(a, b));
  }
  flags |= traits.faulty ? kJoined | kFaulty : kJoined;
}

void RawGraph::addHalfEdge(int from, int to, bool weighted) {
  const bool mirrored =
      from != to && (between(to, from) & kHalf) != 0 && (between(from, to) & kHalf) == 0;
  between(from, to) |= kHalf;
  if (!mirrored) addEdge(from, to, {.weighted = weighted});
}

void RawGraph::skipTitle(int line, std::string_view title) {
  warnings.push_back(concat("Took line ", line, ", ", inQuotes(title), ", for a title."));
}

void RawGraph::skipGraphs(int count) {
  graphs_ = std::max(graphs_, count + 1);
  if (graphsBefore() >= graphs_)
    throw InputError(
        concat("There is no graph ", graphsBefore() + 1, "; the file has ", graphs_, '.'));
  if (count > 0)
    warnings.push_back(
        concat("The file has ", graphs_, " graphs; took ",
               graphsBefore() == 0 ? "the first" : concat("number ", graphsBefore() + 1), '.'));
}

void RawGraph::leaveOut(std::string_view what, const std::vector<int>& lines) {
  if (!lines.empty()) warnings.push_back(concat("Left out ", what, linesInWords(lines), '.'));
}

void RawGraph::countDropped() {
  int oneWay = 0;
  for (const auto& [a, b] : edges_)
    oneWay += ((between(a, b) ^ between(b, a)) & kHalf) != 0 ? 1 : 0;
  const auto count = [this](long long some, std::string_view noun, std::string_view sentence) {
    if (some > 0) warnings.push_back(fillIn(sentence, {{"count", counted(some, noun)}}));
  };
  count(oneWay, "edge", "Took {count} given in one direction only as undirected.");
  count(directed_, "edge", "Dropped the direction of {count}.");
  count(weighted_, "edge", "Dropped the weight of {count}.");
  count(loops_, "loop", "Dropped {count}.");
  count(repeated_, "repeated edge", "Dropped {count}.");
}

Imported RawGraph::finish(std::string_view format) {
  skipGraphs(0);
  for (const std::string& name : listedNodes) node(name);
  if (nodes.empty()) throw InputError("The file has no nodes.");
  if (const long long found = std::ssize(edges_) + loops_ + repeated_;
      promise && promise->second != found)
    failAt(promise->first,
           concat("this promises ", counted(promise->second, "edge"), ", and ", found, " follow"));
  const bool assumed = !warnings.empty();
  countDropped();
  const std::vector<int> order = inOrder(nodes);
  Sketch sketch{static_cast<int>(nodes.size())};
  std::vector<Node> number(nodes.size());
  for (Node node = sketch.nodeCount; node >= 1; --node) {
    number[order[node - 1]] = node;
    if (nodes[order[node - 1]].start) sketch.start = node;
  }
  for (const auto& [a, b] : edges_) {
    sketch.edges.push_back({number[a], number[b]});
    if ((between(a, b) & kFaulty) != 0) sketch.faults.push_back(sketch.edges.back());
  }
  sketch.edges = sketch.graph().edges();
  sketch.faults = Graph(sketch.nodeCount, sketch.faults).edges();

  const std::vector<std::vector<Node>> parts = sketch.parts();
  const size_t chosen = choices.component.value_or(1) - 1;
  if (chosen >= parts.size())
    throw InputError(
        concat("There is no component ", chosen + 1, "; the graph has ", parts.size(), '.'));
  sketch.keepOnly(parts[chosen]);
  const auto labelOf = [](const RawNode& raw) { return raw.label.empty() ? raw.id : raw.label; };
  // A few nodes on their own are often a header or a misspelt name.
  constexpr size_t kMostNamed = 4;
  std::vector<std::string> left;
  std::vector<int> lines;
  std::vector<int> sizes;
  std::vector<const RawNode*> kept;
  std::vector<std::string> labels;
  for (size_t i = 0; i < parts.size(); ++i) {
    sizes.push_back(static_cast<int>(parts[i].size()));
    for (const Node node : parts[i]) {
      const RawNode& raw = nodes[order[node - 1]];
      if (i == chosen) {
        kept.push_back(&raw);
        labels.push_back(labelOf(raw));
      } else if (nodes.size() <= parts[chosen].size() + kMostNamed) {
        left.push_back(inQuotes(labelOf(raw)));
        if (raw.line > 0 && (lines.empty() || lines.back() != raw.line)) lines.push_back(raw.line);
      }
    }
  }
  if (parts.size() > 1)
    warnings.push_back(concat("The graph is disconnected, with ", parts.size(),
                              " components; took ",
                              chosen == 0 ? "the largest" : concat("number ", chosen + 1),
                              ", which has ", sketch.nodeCount, " of the ", nodes.size(), " nodes",
                              left.empty() ? "" : ", and left out " + listed(left),
                              lines.empty() ? "" : ", on " + linesInWords(lines), '.'));
  sketch.drawing.places = placesOf(kept, warnings);
  nameNodes(sketch, labels, warnings);
  for (std::string& label : labels) label = cleanName(label);
  const bool sure = isSure && !isInProgram;
  Imported imported{sketch.scenario(), std::string(format), std::move(labels), std::move(warnings)};
  imported.doubtful = !sure || assumed || parts.size() > 1;
  imported.components = std::move(sizes);
  imported.graphs = graphs_;
  imported.columns = std::move(columns);
  imported.reading = fillIn(sure ? "Read as {it}." : "Read as {it}. That is a guess, so check it.",
                            {{"it", takenFor}});
  return imported;
}

}  // namespace faultwalk::files
