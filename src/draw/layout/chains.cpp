#include "draw/layout/chains.hpp"

namespace faultwalk {
namespace {

/// Marks the edges below `node` that lie on no cycle. Gives the least depth that leads from there.
int markBridges(const Graph& graph, Node node, Node parent, std::vector<int>& depth,
                std::vector<int>& isBridge) {
  int least = depth[node] = depth[parent] + 1;
  for (const Port& port : graph.ports(node)) {
    if (port.to == parent) continue;
    const int reached =
        depth[port.to] != 0 ? depth[port.to] : markBridges(graph, port.to, node, depth, isBridge);
    if (reached > depth[node] && depth[port.to] == depth[node] + 1) isBridge[port.edge] = 1;
    least = std::min(least, reached);
  }
  return least;
}

}  // namespace

std::vector<Chain> chainsOf(const Graph& graph) {
  std::vector<int> depth(graph.nodeCount() + 1);
  std::vector<int> isBridge(graph.edgeCount());
  markBridges(graph, 1, kNoNode, depth, isBridge);
  std::vector<Chain> chains;
  for (Node end = 1; end <= graph.nodeCount(); ++end) {
    for (const Port& port : graph.ports(end)) {
      if (graph.degree(end) == 2) continue;
      std::vector<Node> run{end, port.to};
      while (graph.degree(run.back()) == 2) {
        const auto ports = graph.ports(run.back());
        run.push_back(ports[0].to + ports[1].to - run[run.size() - 2]);
      }
      if (run.size() > 2 && end < run.back()) chains.push_back({run, isBridge[port.edge] != 0});
    }
  }
  return chains;
}

void straighten(const std::vector<Chain>& chains, std::vector<Point>& at) {
  // A large drawing is crowded, and has many chains that could fall on one line.
  const float slightBend = at.size() <= 60 ? 0.2F : 0;
  for (const auto& [nodes, taut] : chains) {
    const Point from = at[nodes.front()];
    const Point to = at[nodes.back()];
    float bend = 0;
    for (const Node node : nodes) bend = std::max(bend, distanceToSegment(at[node], from, to));
    for (size_t i = 1; i + 1 < nodes.size() && (taut || bend < slightBend); ++i)
      at[nodes[i]] = mix(from, to, i / (nodes.size() - 1.F));
  }
}

}  // namespace faultwalk
