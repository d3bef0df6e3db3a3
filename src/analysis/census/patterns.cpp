#include "analysis/census/patterns.hpp"

#include "analysis/game/ratios.hpp"
#include "analysis/perfect_play.hpp"

namespace faultwalk {
namespace {

void numberDepthFirst(const Map& map, const Faults& dropped, Node node, std::vector<Node>& number,
                      int& count) {
  number[node] = ++count;
  for (const Port& port : map.ports(node))
    if (!dropped.has(port.edge) && number[port.to] == kNoNode)
      numberDepthFirst(map, dropped, port.to, number, count);
}

/// The component of `start`, which becomes node 1.
MapPtr whatIsLeft(const Map& map, const Faults& dropped, Node start) {
  std::vector<Node> number(map.nodeCount() + 1, kNoNode);
  int count = 0;
  numberDepthFirst(map, dropped, start, number, count);
  std::vector<Edge> edges;
  for (EdgeId edge = 0; edge < map.edgeCount(); ++edge)
    if (const auto [u, v] = map.edge(edge); !dropped.has(edge) && number[u] != kNoNode)
      edges.push_back({number[u], number[v]});
  return makeMap(count, edges);
}

}  // namespace

void Patterns::lookAt(const MapPtr& map) {
  map_ = map;
  std::fill_n(edges_.begin(), map->nodeCount(), 0);
  for (const auto [u, v] : map->edges()) {
    edges_[u - 1] |= game::only(v - 1);
    edges_[v - 1] |= game::only(u - 1);
  }
}

// Giving up on a pattern only leaves more to the solver.
bool Patterns::place(const Pattern& pattern, size_t next, game::Set unused) {
  if (next == pattern.earlier.size()) return true;
  if (--steps_ < 0) return false;
  game::Set fitting = next == 0 ? game::only(images_[0]) : unused;
  for (const int earlier : game::Each(pattern.earlier[next])) fitting &= edges_[images_[earlier]];
  for (const int node : game::Each(fitting)) {
    images_[next] = node;
    if (game::sizeOf(edges_[node]) >= pattern.degrees[next] &&
        place(pattern, next + 1, unused & ~game::only(node)))
      return true;
  }
  return false;
}

Fraction Patterns::lowerBound(Node start) {
  constexpr int kMostSteps = 1000;
  auto equal = patterns_.begin();
  for (auto each = patterns_.begin(); each != patterns_.end(); ++each) {
    if (each->value != equal->value) equal = each;
    images_[0] = start - 1;
    steps_ = kMostSteps;
    if (!place(*each, 0, ~game::Set{0})) continue;
    std::rotate(equal, each, each + 1);
    return equal->value;
  }
  return 1;
}

void Patterns::learn(Node start, Fraction enough, const Deadline& deadline,
                     const GameSettings& settings) {
  const Fraction value =
      std::min(enough, PerfectPlay(*map_, start, {}, settings).overhead(deadline).lower);
  if (value <= lowerBound(start)) return;
  const Fraction less = game::Ratios(map_->nodeCount()).below(value);
  Faults dropped(*map_);
  for (EdgeId edge = 0; edge < map_->edgeCount(); ++edge) {
    dropped.set(edge, true);
    const MapPtr rest = whatIsLeft(*map_, dropped, start);
    dropped.set(
        edge, PerfectPlay(*rest, 1, {}, settings).canKeep({Knowledge(*rest, 1)}, less, deadline) ==
                  false);
  }
  const MapPtr rest = whatIsLeft(*map_, dropped, start);
  Pattern pattern{value, std::vector<game::Set>(rest->nodeCount()), {}};
  for (const auto [u, v] : rest->edges()) pattern.earlier[v - 1] |= game::only(u - 1);
  for (Node node = 1; rest->contains(node); ++node) pattern.degrees.push_back(rest->degree(node));
  const auto isNoBetter = [&](const Pattern& other) { return other.value <= value; };
  patterns_.insert(std::find_if(patterns_.begin(), patterns_.end(), isNoBetter),
                   std::move(pattern));
}

}  // namespace faultwalk
