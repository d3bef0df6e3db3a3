#pragma once

#include <emscripten/val.h>

#include "analysis/overhead.hpp"
#include "explore/walk.hpp"
#include "model/input_error.hpp"
#include "model/sentence.hpp"

namespace faultwalk {

/// The script has failed after `walk`, on edges in these `states`.
struct ScriptStopped : InputError {
  ScriptStopped(std::vector<Node> after, std::vector<uint8_t> on)
      : InputError("the algorithm stopped"), walk(std::move(after)), states(std::move(on)) {}

  std::vector<Node> walk;
  std::vector<uint8_t> states;
};

/// An algorithm written in JavaScript; web/src/engine/script.ts is the other half. Its only state
/// is the walk so far, so that a search can fork it.
class ScriptAlgorithm : public CopyableAlgorithm<ScriptAlgorithm> {
 public:
  /// `script` has `begin(nodes, edges)`, and `next(walk, states)`, which gives 0 to stop.
  ScriptAlgorithm(emscripten::val script, const Graph& map, Node start)
      : script_(std::move(script)), walk_{start} {
    std::vector<Node> ends;
    for (const Edge& edge : map.edges()) ends.insert(ends.end(), {edge.u, edge.v});
    script_.call<void>("begin", map.nodeCount(), viewOf(ends));
  }

  Move next(const Knowledge& known) override {
    std::vector<uint8_t> states(known.map().edgeCount());
    for (EdgeId edge = 0; edge < known.map().edgeCount(); ++edge)
      states[edge] = static_cast<uint8_t>(known.state(edge));
    const Node to = script_.call<Node>("next", viewOf(walk_), viewOf(states));
    if (to == kNoNode) throw ScriptStopped(walk_, states);
    walk_.push_back(to);
    return {to};
  }

  Pseudocode pseudocode() const override { return {}; }

 private:
  template <class T>
  static emscripten::val viewOf(const std::vector<T>& values) {
    return emscripten::val(emscripten::typed_memory_view(values.size(), values.data()));
  }

  emscripten::val script_;
  std::vector<Node> walk_;
};

inline InputError unsteadinessOf(const emscripten::val& script) {
  return InputError(fillIn("The algorithm answers differently on a replay. {rule}",
                           {{"rule", script["rule"].as<std::string>()}}));
}

/// Makes the scenario's algorithm a replay of what the script does on its faults. A script that
/// remembers an earlier walk may pass every other check, so it walks twice.
inline void record(Scenario& scenario, const emscripten::val& script) {
  const ScriptAlgorithm fresh(script, *scenario.map, scenario.start);
  const auto walk = [&] {
    return explore(*scenario.map, scenario.faults, scenario.start, *fresh.clone()).nodes;
  };
  const std::vector<Node> nodes = walk();
  if (walk() != nodes) throw unsteadinessOf(script);
  scenario.algorithm = {.name = "replay", .moves = {nodes.begin() + 1, nodes.end()}};
}

/// Searches for the script's overhead, and makes the scenario a replay of its worst case.
inline Overhead recordWorst(Scenario& scenario, const emscripten::val& script,
                            const Deadline& deadline) try {
  const ScriptAlgorithm algorithm(script, *scenario.map, scenario.start);
  Overhead result =
      findOverhead(*scenario.map, scenario.start, scenario.budget, algorithm, {deadline});
  scenario.faults = result.witness;
  record(scenario, script);
  return result;
} catch (const std::logic_error&) {
  // Each move was checked to be legal, so it is the witness that did not replay.
  throw unsteadinessOf(script);
}

}  // namespace faultwalk
