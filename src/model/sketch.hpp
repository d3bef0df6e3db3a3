#pragma once

#include <string_view>
#include <vector>

#include "model/scenario.hpp"

namespace faultwalk {

/// A map as it is drawn or imported, which need not be connected. Its edits keep it within the
/// limits, and throw InputError before they change anything.
struct Sketch {
  int nodeCount = 1;
  /// Both sorted, each with u < v.
  std::vector<Edge> edges = {};
  std::vector<Edge> faults = {};
  Node start = 1;
  Drawing drawing = {};

  static Sketch of(const Scenario& scenario);

  Graph graph() const { return {nodeCount, edges}; }
  /// The nodes of each component in increasing order, the largest component first.
  std::vector<std::vector<Node>> parts() const;
  /// Of a connected sketch. A map that is numbered like a member of a family becomes that member,
  /// `usual` if it fits.
  Scenario scenario(Shape usual = {}) const;

  /// Needs places for the other nodes.
  Node addNode(Place place);
  void setEdge(Node a, Node b, bool present);
  /// Puts a new node on an edge. A fault stays on the half at `edge.u`.
  Node splitEdge(Edge edge, Place place);
  void setName(Node node, std::string_view name);
  /// Names each node that has no name by the first free letter, A to Z, as far as those go.
  void letterNodes();
  void removeNode(Node node);
  /// `nodes`, in increasing order, are numbered afresh.
  void keepOnly(const std::vector<Node>& nodes);

  friend bool operator==(const Sketch&, const Sketch&) = default;
};

/// Valid UTF-8 on one line, trimmed, and cut to the limit for a name.
std::string cleanName(std::string_view name);

}  // namespace faultwalk
