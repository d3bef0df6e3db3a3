#include "workspace/fault_ages.hpp"

#include <algorithm>

namespace faultwalk {

void FaultAges::follow(const Scenario& scenario) {
  const int edges = scenario.map->edgeCount();
  std::erase_if(oldestFirst_,
                [&](EdgeId edge) { return edge >= edges || !scenario.faults.has(edge); });
  Faults unlisted = scenario.faults;
  for (const EdgeId edge : oldestFirst_) unlisted.set(edge, false);
  for (EdgeId edge = 0; edge < edges; ++edge)
    if (unlisted.has(edge)) oldestFirst_.push_back(edge);
}

void FaultAges::breakEdge(Scenario& scenario, EdgeId edge) {
  if (scenario.faults.has(edge)) return;
  scenario.faults.set(edge, true);
  oldestFirst_.push_back(edge);
  if (!scenario.budget || scenario.faults.count() <= scenario.budget->most) return;
  scenario.faults.set(oldestFirst_.front(), false);
  oldestFirst_.erase(oldestFirst_.begin());
}

void FaultAges::mendEdge(Scenario& scenario, EdgeId edge) {
  if (!scenario.faults.has(edge)) return;
  std::erase(oldestFirst_, edge);
  if (scenario.budget && scenario.faults.count() == scenario.budget->least) {
    oldestFirst_.insert(oldestFirst_.begin(), edge);
  } else {
    scenario.faults.set(edge, false);
  }
}

}  // namespace faultwalk
