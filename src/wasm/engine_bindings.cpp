// The engine for JavaScript. Results cross as JSON text, so that a caller has nothing to free;
// web/src/engine/ parses them and turns `error` into an exception.

#include <emscripten/bind.h>

#include "analysis/recent_play.hpp"
#include "formats/second_world.hpp"
#include "model/input_error.hpp"
#include "wasm/script_algorithm.hpp"

namespace faultwalk {
namespace {

/// A negative number stands for "not given".
Deadline deadlineOf(double seconds, std::optional<double> defaultSeconds) {
  return Deadline(seconds < 0 ? defaultSeconds : seconds);
}

template <class Compute>
std::string answer(const Compute& compute) {
  try {
    return compute().dump();
  } catch (const InputError& error) {
    return Json{{"error", error.what()}}.dump();
  }
}

/// `script` is null, or stands in for the link's algorithm.
std::string run(const std::string& link, double timeLimit, const emscripten::val& script) {
  return answer([&] {
    LinkReading reading = readLink(link);
    if (!script.isNull()) {
      if (!reading.link.extra("versus").empty())
        throw InputError("Your own algorithm runs in one world at a time; leave versus out.");
      record(reading.link.scenario, script);
    }
    const auto deadline = [&] { return deadlineOf(timeLimit, kDefaultRunSeconds); };
    const Run result = runScenario(reading.link.scenario, {deadline()});
    return wholeRunReport(reading, result, deadline());
  });
}

std::string overhead(const std::string& link, double timeLimit, bool usePaperBounds) {
  return answer([&] {
    const ParsedLink parsed = parseLink(link);
    const Scenario& scenario = parsed.link.scenario;
    const Overhead result =
        findOverhead(scenario, {deadlineOf(timeLimit, kDefaultSearchSeconds), usePaperBounds});
    return overheadReport(scenario, result, parsed.notices);
  });
}

std::string overheadOfScript(const std::string& link, double timeLimit,
                             const emscripten::val& script) {
  return answer([&] {
    const ParsedLink parsed = parseLink(link);
    Scenario scenario = parsed.link.scenario;
    const Overhead result =
        recordWorst(scenario, script, deadlineOf(timeLimit, kDefaultSearchSeconds));
    return overheadReport(scenario, result, parsed.notices);
  });
}

std::string importFile(const std::string& bytes, const std::string& flags) {
  return answer([&] {
    try {
      return importReport(importGraphAs(bytes, ImportChoices().with(flags)));
    } catch (const ImportQuestion& question) {
      return questionReport(question);
    }
  });
}

std::string solveLink(const std::string& link, double timeLimit, int megabytes) {
  return answer([&] {
    const ParsedLink parsed = parseLink(link);
    SolveOptions options{deadlineOf(timeLimit, kDefaultSearchSeconds)};
    if (megabytes > 0) options.game.memoryLimit = megabytes * kMegabyte;
    return solveReport(parsed.link.scenario, solve(parsed.link.scenario, options), parsed.notices);
  });
}

/// The solver is kept, since a caller mostly goes on to the other steps of the walk.
std::string analyseLink(const std::string& link, double timeLimit, int megabytes) {
  return answer([&] {
    const ParsedLink parsed = parseLink(link);
    const Scenario& scenario = parsed.link.scenario;
    const Deadline deadline = deadlineOf(timeLimit, kDefaultSearchSeconds);
    const auto play =
        recentPlay(scenario, megabytes > 0 ? megabytes * kMegabyte : GameSettings().memoryLimit);
    const std::vector<Node> walk = walkToAnalyse(parsed.link, play, deadline);
    return analyseReport(scenario, analyse(*play, scenario, walk, deadline), parsed.notices);
  });
}

std::string bestDfs(const std::string& link, double timeLimit) {
  return answer([&] {
    const ParsedLink parsed = parseLink(link);
    const BestDfs best =
        findBestDfs(parsed.link.scenario, {deadlineOf(timeLimit, kDefaultSearchSeconds)});
    return bestDfsReport(parsed.link.scenario, best, parsed.notices);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(engine) {
  emscripten::function("run", &run);
  emscripten::function("overhead", &overhead);
  emscripten::function("overheadOfScript", &overheadOfScript);
  emscripten::function("importFile", &importFile);
  emscripten::function("solve", &solveLink);
  emscripten::function("analyse", &analyseLink);
  emscripten::function("bestDfs", &bestDfs);
}

}  // namespace faultwalk
