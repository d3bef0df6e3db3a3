#include "analysis/perfect.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"

namespace faultwalk::cli {
namespace {

Overhead searchFaults(const Arguments& arguments, const Scenario& scenario) {
  StatusLine status;
  const auto showProgress = [&status](const Overhead& soFar) {
    status.show(fillIn("about {percent}%, {millions}M positions",
                       {{"percent", decimal(100 * soFar.explored, 0)},
                        {"millions", decimal(static_cast<double>(soFar.positions) / 1e6, 1)}}),
                soFar.ratio);
  };
  return findOverhead(scenario, {.deadline = arguments.deadline(kDefaultSearchSeconds),
                                 .usePaperBounds = !arguments.options.contains("no-paper-bounds"),
                                 .onProgress = showProgress});
}

/// Nothing if the algorithm would need its long search again to walk.
std::optional<Run> quickRun(const Scenario& scenario) try {
  return runScenario(scenario, {Deadline(1)});
} catch (const OutOfReach&) {
  return std::nullopt;
}

ExitStatus printOverhead(const Arguments& arguments) {
  const ParsedLink parsed = arguments.link();
  Scenario scenario = parsed.link.scenario;
  const Overhead overhead = searchFaults(arguments, scenario);
  if (arguments.json) return printJson(overheadReport(scenario, overhead, parsed.notices));
  scenario.faults = overhead.witness;
  const std::optional<Run> run = quickRun(scenario);
  std::cout << "algorithm     " << algorithmTitle(scenario.algorithm) << '\n'
            << "overhead      " << describe(overhead.ratio) << '\n'
            << "witness       " << writeLink(scenario) << '\n';
  if (run)
    std::cout << "its cost      " << run->walk.cost() << '\n'
              << "its optimum   " << describe(run->optimum.cost) << '\n';
  std::cout << "proof         " << overhead.proof << '\n'
            << "positions     " << overhead.positions << '\n';
  return kDone;
}

}  // namespace

Command overheadCommand() {
  return {.name = "overhead",
          .summary = "Find an algorithm's worst ratio over all faults, with a witness",
          .examples =
              "  faultwalk overhead 'graph=ring:20&algo=probe:2'\n"
              "  faultwalk overhead --graph grid:4x4 --algo nearest --budget 0-3 --json\n"
              "  faultwalk overhead --graph complete:8 --no-paper-bounds",
          .timeLimitHelp =
              "Give bounds and the best witness after this long (default 60; inf for "
              "no limit). Ctrl-C does the same",
          .options = {{"--no-paper-bounds", "", "Search without the paper's bounds on DFS"}},
          .run = printOverhead};
}

}  // namespace faultwalk::cli
