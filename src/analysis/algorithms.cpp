#include "analysis/algorithms.hpp"

#include <array>

#include "analysis/perfect.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

using Settings = AlgorithmInfo::Settings;

constexpr std::array kAlgorithms{
    AlgorithmInfo{"ring", "Ring",
                  "The best deterministic one on a ring, if faults are not limited.", true,
                  makeRing},
    AlgorithmInfo{"probe", "Probe", "Looks a few steps each way before it commits.", true,
                  makeProbe, nullptr, Settings::Depths},
    AlgorithmInfo{"dfs", "DFS", "Goes as deep as it can, then backs up.", false, makeDfs, nullptr,
                  Settings::Order},
    AlgorithmInfo{"nearest", "Nearest", "Always heads for the closest unvisited node.", false,
                  makeNearest},
    AlgorithmInfo{"perfect", "Perfect",
                  "Solves the game first, so no deterministic algorithm does better.", false,
                  nullptr, makePerfect, Settings::None, makePerfectFrom},
    AlgorithmInfo{"replay", "Replay",
                  "Repeats recorded moves while they fit, then goes on as Nearest.", false,
                  makeReplay, nullptr, Settings::Moves},
    AlgorithmInfo{"cautious", "Cautious", "Like DFS, but turns back for a node that it may regret.",
                  false, makeCautious},
};

std::string algorithmNames(bool withRingsOnly) {
  std::vector<std::string> names;
  for (const AlgorithmInfo& info : kAlgorithms)
    if (info.isOffered() && (withRingsOnly || !info.ringsOnly)) names.emplace_back(info.name);
  return listed(names, "or");
}

}  // namespace

std::span<const AlgorithmInfo> allAlgorithms() { return kAlgorithms; }

const AlgorithmInfo& algorithmInfo(std::string_view name) {
  for (const AlgorithmInfo& info : kAlgorithms)
    if (info.name == name) return info;
  throw InputError("this release has no such algorithm; use " + algorithmNames(true));
}

void requireFits(const Map& map, const AlgorithmChoice& choice) {
  const AlgorithmInfo& info = algorithmInfo(choice.name);
  if (info.ringsOnly && !map.isRing())
    throw InputError(concat("this algorithm works only on a ring, and the map is ",
                            map.family() == Family::Complete ? "a complete graph" : "not ring:N",
                            "; use ", algorithmNames(false)));
  if (!info.searches()) info.make(map, choice);  // It checks its own settings.
}

std::unique_ptr<Algorithm> makeAlgorithm(const Scenario& scenario, const Deadline& deadline) {
  requireFits(*scenario.map, scenario.algorithm);
  const AlgorithmInfo& info = algorithmInfo(scenario.algorithm.name);
  return info.searches() ? info.makeSearching(scenario, deadline)
                         : info.make(*scenario.map, scenario.algorithm);
}

Walk explore(const Scenario& scenario, const Deadline& deadline) {
  return explore(*scenario.map, scenario.faults, scenario.start,
                 *makeAlgorithm(scenario, deadline));
}

std::string algorithmTitle(const AlgorithmChoice& choice) {
  std::string title(algorithmInfo(choice.name).title);
  if (algorithmInfo(choice.name).settings != Settings::Depths) return title;
  if (choice.depths.empty()) return "No probe";
  if (choice.depths.size() == 1) return concat(choice.depths[0], "-step");
  return concat(title, ' ', excerpt(join(choice.depths, ", ")));
}

}  // namespace faultwalk
