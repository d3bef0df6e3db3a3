#include "analysis/game/stretches.hpp"

#include <algorithm>
#include <utility>

namespace faultwalk::game {
namespace {

bool isInStretch(const Knowledge& known, Node node) {
  return !known.visited(node) && known.map().degree(node) <= 2;
}

/// The neighbour in a stretch that is not `from`, if there is one.
Node onwardFrom(const Knowledge& known, Node node, Node from) {
  for (const Port& port : known.map().ports(node))
    if (port.to != from && isInStretch(known, port.to)) return port.to;
  return kNoNode;
}

bool isDeadEnd(const Knowledge& known, Node node) {
  const auto ports = known.map().ports(node);
  const auto isOpen = [&](const Port& port) { return known.state(port.edge) != EdgeState::Faulty; };
  return isInStretch(known, node) && std::count_if(ports.begin(), ports.end(), isOpen) == 1;
}

int lengthOfStretchFrom(const Knowledge& known, Node end) {
  int length = 0;
  for (Node from = kNoNode, at = end; at != kNoNode; ++length)
    from = std::exchange(at, onwardFrom(known, at, from));
  return length;
}

}  // namespace

int sweepFrom(Node node, Knowledge& known) {
  const bool isStretch = isInStretch(known, node);
  for (int steps = 0;; ++steps) {
    known.arrive(node, [](EdgeId) { return false; });
    node = isStretch ? onwardFrom(known, node, kNoNode) : kNoNode;
    if (node == kNoNode) return steps;
  }
}

int leastStepsLeft(const Knowledge& known) {
  const Graph& map = known.map();
  std::vector<bool> isLeft(map.nodeCount() + 1);
  std::vector<Node> left;
  const auto add = [&](Node node) {
    if (known.visited(node) || isLeft[node]) return;
    isLeft[node] = true;
    left.push_back(node);
  };
  for (Node node = 1; map.contains(node); ++node)
    if (known.waiting(node)) add(node);
  int waysBack = 0;
  int longest = 0;
  for (size_t head = 0; head < left.size(); ++head) {  // NOLINT(modernize-loop-convert): it grows.
    const Node node = left[head];
    for (const Port& port : map.ports(node)) add(port.to);
    const int back = isDeadEnd(known, node) ? lengthOfStretchFrom(known, node) : 0;
    waysBack += back;
    longest = std::max(longest, back);
  }
  return static_cast<int>(left.size()) + waysBack - longest;
}

}  // namespace faultwalk::game
