#include "results/map_cycle.hpp"

namespace faultwalk {

const Hamiltonicity& cycleOf(const MapPtr& map) {
  static MapPtr known;
  static Hamiltonicity answer;
  if (known != map && (!known || known->edges() != map->edges())) {
    // A small map is decided within milliseconds, and a busy device must not cut that short.
    answer = findHamiltonianCycle(*map, Deadline(map->nodeCount() <= 18 ? 0.5 : 0.04));
  }
  known = map;
  return answer;
}

std::string describeCycle(const Scenario& scenario) {
  if (scenario.map->nodeCount() < 3) return "Not Hamiltonian yet: a cycle needs at least 3 nodes.";
  const Hamiltonicity& found = cycleOf(scenario.map);
  if (!found.decided) return "A short search could not tell whether this map is Hamiltonian.";
  if (found.cycle.empty())
    return "Not Hamiltonian: no cycle passes every node once, so the paper’s bound of 10/9 on DFS "
           "need not hold.";
  if (scenario.budget)
    return "Hamiltonian: a cycle passes every node once. But the paper’s bound of 10/9 on DFS is "
           "for any number of faults.";
  return "Hamiltonian: a cycle passes every node once, so the paper’s bound holds. DFS’s worst "
         "case is within 10/9 of the best that a deterministic algorithm can have.";
}

}  // namespace faultwalk
