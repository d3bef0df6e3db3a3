#include "workspace/edits.hpp"

#include <numeric>

#include "model/input_error.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

AlgorithmChoice algorithmOn(const Map& map, const Scenario& from) {
  AlgorithmChoice algorithm = from.algorithm;
  if (isRecorded(algorithm)) return {};
  algorithm.order = {};
  for (auto [node, first] : from.algorithm.order.preferences()) {
    const Node at = node;
    std::erase_if(first, [&](Node to) { return map.edgeBetween(at, to) == kNoEdge; });
    if (map.contains(node)) algorithm.order.prefer(map, node, first);
  }
  while (!algorithm.depths.empty() && !fits(algorithm, map)) algorithm.depths.pop_back();
  return algorithm;
}

}  // namespace

bool isRecorded(const AlgorithmChoice& algorithm) {
  return !algorithmInfo(algorithm.name).isOffered();
}

bool fits(const AlgorithmChoice& algorithm, const Map& map) {
  try {
    requireFits(map, algorithm);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

bool sameMap(const Map& a, const Map& b) {
  return &a == &b || (a.shape() == b.shape() && a.edges() == b.edges());
}

bool sameBoard(const Scenario& a, const Scenario& b) {
  return a.start == b.start && a.budget == b.budget && sameMap(*a.map, *b.map);
}

Scenario withChoiceOf(const Scenario& from, Scenario scenario) {
  const AlgorithmChoice plain{from.algorithm.name};
  if (plain != Scenario(from.map).algorithm && plain.name != scenario.algorithm.name &&
      !isRecorded(plain) && fits(plain, *scenario.map))
    scenario.algorithm = plain;
  return scenario;
}

Scenario movedTo(const Scenario& scenario, const MapPtr& map) {
  Scenario moved(map);
  if (map->family() != scenario.map->family()) return withChoiceOf(scenario, moved);
  moved.start = map->contains(scenario.start) ? scenario.start : 1;
  moved.algorithm = algorithmOn(*map, scenario);
  for (EdgeId edge = 0; edge < map->edgeCount(); ++edge) {
    const auto [u, v] = map->edge(edge);
    const EdgeId old = scenario.map->edgeBetween(u, v);
    moved.faults.set(edge, old != kNoEdge && scenario.faults.has(old));
  }
  if (scenario.budget && scenario.budget->most <= map->edgeCount()) moved.budget = scenario.budget;
  return fittedToBudget(moved);
}

MapPtr withDrawingOf(const Map& old, const MapPtr& map) {
  const auto kept = std::count_if(old.edges().begin(), old.edges().end(), [&](Edge edge) {
    return map->edgeBetween(edge.u, edge.v) != kNoEdge;
  });
  if (map->family() != old.family() || 2 * kept < old.edgeCount()) return map;
  Drawing drawing = old.drawing();
  drawing.names.resize(map->nodeCount());
  if (join(drawing.names, "").empty()) drawing.names.clear();
  drawing.places.resize(std::ssize(drawing.places) < map->nodeCount() ? 0 : map->nodeCount());
  return std::make_shared<const Map>(map->shape(), map->nodeCount(), map->edges(), drawing);
}

Scenario redrawnAs(const Scenario& scenario, const Sketch& sketch) {
  Scenario next = sketch.scenario(scenario.map->shape());
  const Map& map = *next.map;
  AlgorithmChoice algorithm = scenario.algorithm;
  if (map.edges() != scenario.map->edges()) {
    // Deleting a node renumbers the others, which an order would not survive.
    algorithm = map.nodeCount() < scenario.map->nodeCount()
                    ? AlgorithmChoice{algorithm.name, algorithm.depths}
                    : algorithmOn(map, scenario);
    if (isRecorded(algorithm)) algorithm = {};
  }
  if (fits(algorithm, map)) next.algorithm = algorithm;
  if (scenario.budget && scenario.budget->most <= map.edgeCount()) next.budget = scenario.budget;
  return fittedToBudget(next);
}

Scenario fittedToBudget(Scenario scenario) {
  if (!scenario.budget) return scenario;
  int count = scenario.faults.count();
  for (EdgeId edge = scenario.map->edgeCount() - 1; edge >= 0; --edge) {
    const bool faulty = scenario.faults.has(edge);
    if (faulty ? count > scenario.budget->most : count < scenario.budget->least) {
      scenario.faults.set(edge, !faulty);
      count += faulty ? -1 : 1;
    }
  }
  return scenario;
}

Faults randomFaultsFor(const Scenario& scenario, Random& random) {
  constexpr int kTries = 20;
  const Map& map = *scenario.map;
  const int n = map.nodeCount();
  // Most of the spare edges must go before a dense map makes an agent turn back.
  const int spare = map.edgeCount() - n + 1;
  const int least = std::max(1, spare - n * 2 / 3);
  const int most = std::max(least + 1, spare - n / 3);
  const Budget budget = scenario.budget.value_or(Budget{0, map.edgeCount()});

  std::vector<EdgeId> edges(map.edgeCount());
  std::iota(edges.begin(), edges.end(), 0);
  Faults best = scenario.faults;
  size_t bestReach = 0;
  for (int attempt = 0; attempt < kTries && 4 * bestReach < 3 * static_cast<size_t>(n); ++attempt) {
    random.shuffle(edges);
    Faults faults(map);
    const int count = std::clamp(random.between(least, most), budget.least, budget.most);
    for (int i = 0; i < count; ++i) faults.set(edges[i], true);
    const size_t reach = componentOf(map, faults, scenario.start).size();
    if (faults == scenario.faults || reach <= bestReach) continue;
    best = faults;
    bestReach = reach;
  }
  return best;
}

AlgorithmChoice usualChoice(const AlgorithmInfo& info) {
  AlgorithmChoice choice{std::string(info.name)};
  if (info.settings == AlgorithmInfo::Settings::Depths) choice.depths = {1};
  return choice;
}

std::vector<AlgorithmChoice> contenders(const Scenario& scenario) {
  std::vector<AlgorithmChoice> all;
  for (const AlgorithmInfo& info : allAlgorithms()) {
    if (!info.isOffered()) continue;
    all.push_back(usualChoice(info));
    if (info.settings == AlgorithmInfo::Settings::Depths) all.push_back({all.back().name, {2}});
  }
  std::erase_if(all, [&](const AlgorithmChoice& choice) { return !fits(choice, *scenario.map); });
  // What searches comes last, as the mark for the others.
  std::stable_partition(all.begin(), all.end(), [](const AlgorithmChoice& choice) {
    return !algorithmInfo(choice.name).searches();
  });
  if (std::find(all.begin(), all.end(), scenario.algorithm) == all.end())
    all.push_back(scenario.algorithm);
  return all;
}

}  // namespace faultwalk
