#include "explore/two_worlds.hpp"

namespace faultwalk {

std::optional<Difference> firstDifference(const Graph& map, const Walk& walk, const Faults& a,
                                          const Faults& b) {
  for (int step = 0; step <= walk.cost(); ++step) {
    if (!walk.isFirstVisit(step)) continue;
    Difference found{step, {}};
    for (const Port& port : map.ports(walk.nodes[step]))
      if (a.has(port.edge) != b.has(port.edge)) found.edges.push_back(port.edge);
    if (!found.edges.empty()) return found;
  }
  return std::nullopt;
}

}  // namespace faultwalk
