#include "results/versus.hpp"

#include "analysis/algorithms.hpp"
#include "model/sentence.hpp"
#include "results/narration.hpp"

namespace faultwalk {
namespace {

constexpr size_t kMostNamed = 6;

/// "1-2 and 3-4", or their first few "and 9 more".
std::string someOf(std::vector<std::string> names) {
  if (names.size() > kMostNamed + 1) {
    const size_t more = names.size() - kMostNamed;
    names.resize(kMostNamed);
    names.push_back(fillIn("{count} more", {{"count", more}}));
  }
  return listed(names);
}

std::string describeDifference(const Trial& a, const Difference& difference) {
  const Map& map = a.map();
  std::vector<std::string> clauses;
  for (const bool inFirst : {true, false}) {
    std::vector<std::string> edges;
    for (const EdgeId edge : difference.edges)
      if (a.scenario.faults.has(edge) == inFirst) edges.push_back(map.label(map.edge(edge)));
    if (edges.empty()) continue;
    clauses.push_back(fillIn(edges.size() == 1 ? "{edges} is broken only in world {world}"
                                               : "{edges} are broken only in world {world}",
                             {{"edges", someOf(edges)}, {"world", inFirst ? 'A' : 'B'}}));
  }
  return fillIn(
      "At node {node} the agent can first tell the worlds apart: {why}.",
      {{"node", map.label(a.walk().nodes[difference.step])}, {"why", join(clauses, ", and ")}});
}

}  // namespace

std::string titleOf(const Trial& trial) {
  if (trial.world == Trial::World::Only) return algorithmTitle(trial.scenario.algorithm);
  return trial.world == Trial::World::A ? "World A" : "World B";
}

std::optional<Difference> differenceOf(const Trial& trial, const Trial* rival) {
  if (!isSecondWorld(rival)) return std::nullopt;
  return firstDifference(trial.map(), trial.walk(), trial.scenario.faults, rival->scenario.faults);
}

std::string sentenceOfBothWorlds(const Trial& a, const Trial& b, int step) {
  const std::optional<Difference> difference = differenceOf(a, &b);
  if (difference && step > difference->step) return "";
  if (difference && step == difference->step) return describeDifference(a, *difference);
  const bool isOver = a.decided && step >= a.cost();
  return fillIn(isOver ? "{sentence} It has seen no difference between the worlds."
                       : "{sentence} So far both worlds look the same.",
                {{"sentence", sentenceAt(a, std::min(step, a.cost()))}});
}

std::string describeStaging(const Scenario& scenario, const Staging& staging, bool showsFaults) {
  const Map& map = *scenario.map;
  std::vector<std::string> sentences;
  if (staging.versus) {
    Scenario second = scenario;
    second.faults = *staging.versus;
    const char* sentence = !showsFaults                 ? "It is shown in two worlds."
                           : second.faults.count() == 0 ? "World B has no faults."
                                                        : "World B has its faults at {edges}.";
    sentences.push_back(fillIn(sentence, {{"edges", someOf(faultLabels(second))}}));
  }
  std::vector<std::string> marked;
  for (const Node node : staging.marks.nodes)
    marked.push_back(fillIn("node {node}", {{"node", map.label(node)}}));
  for (const EdgeId edge : staging.marks.edges)
    marked.push_back(fillIn("edge {edge}", {{"edge", map.label(map.edge(edge))}}));
  if (!marked.empty()) sentences.push_back(fillIn("Marked: {items}.", {{"items", someOf(marked)}}));
  return join(sentences, " ");
}

}  // namespace faultwalk
