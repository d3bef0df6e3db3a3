// What the page's script does with the user's function, in the sandbox of web/src/code/.

#include <emscripten/bind.h>

#include "formats/link.hpp"
#include "model/text.hpp"
#include "wasm/script_algorithm.hpp"

namespace faultwalk {
namespace {

/// The faults that the script had seen, and as many unseen ones as the budget still needs.
Faults faultsBehind(const ScriptStopped& stop, const Scenario& scenario) {
  Faults faults(*scenario.map);
  for (const EdgeState state : {EdgeState::Faulty, EdgeState::Unseen})
    for (EdgeId edge = 0; edge < scenario.map->edgeCount(); ++edge)
      if (EdgeState(stop.states[edge]) == state &&
          (state == EdgeState::Faulty ||
           faults.count() < budgetOn(*scenario.map, scenario.budget).least))
        faults.set(edge, true);
  return faults;
}

Scenario stoppedAt(const ScriptStopped& stop, Scenario scenario) {
  scenario.faults = faultsBehind(stop, scenario);
  scenario.algorithm = {.name = "replay", .moves = {stop.walk.begin() + 1, stop.walk.end()}};
  return scenario;
}

/// The link of a position that a script was handed, and from which it never came back.
std::string linkOfPosition(const std::string& link, const std::string& walk,
                           const std::string& states) {
  std::vector<Node> nodes;
  for (const std::string_view node : split(walk, ','))
    nodes.push_back(static_cast<Node>(unsignedIn(node).value_or(0)));
  return writeLink(
      stoppedAt({nodes, {states.begin(), states.end()}}, parseLink(link).link.scenario));
}

/// Gives the fields of a `CodeReply`, except that the script has its own words for a failure.
emscripten::val askScript(const std::string& link, double searchSeconds,
                          const emscripten::val& script) {
  Scenario scenario = parseLink(link).link.scenario;
  emscripten::val reply = emscripten::val::object();
  try {
    if (searchSeconds > 0)
      reply.set("proven", recordWorst(scenario, script, Deadline(searchSeconds)).ratio.proven());
    else
      record(scenario, script);
  } catch (const ScriptStopped& stop) {
    scenario = stoppedAt(stop, scenario);
  } catch (const InputError& error) {
    reply.set("error", std::string(error.what()));
    return reply;
  }
  reply.set("link", writeLink(scenario));
  return reply;
}

}  // namespace

EMSCRIPTEN_BINDINGS(sandbox) {
  emscripten::function("askScript", &askScript);
  emscripten::function("linkOfPosition", &linkOfPosition);
}

}  // namespace faultwalk
