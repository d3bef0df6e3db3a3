#include "cli/command.hpp"
#include "cli/terminal.hpp"

namespace faultwalk::cli {
namespace {

std::string megabytes(size_t bytes) {
  return decimal(static_cast<double>(bytes) / kMegabyte, 1) + " MB";
}

Solution searchGame(const Arguments& arguments, const Scenario& scenario) {
  StatusLine status;
  const auto showProgress = [&status](const Solution& soFar) {
    status.show(fillIn("{millions}M positions, {memory}",
                       {{"millions", decimal(static_cast<double>(soFar.positions) / 1e6, 1)},
                        {"memory", megabytes(soFar.memory)}}),
                soFar.ratio);
  };
  return solve(scenario, {.deadline = arguments.deadline(kDefaultSearchSeconds),
                          .game = arguments.gameSettings(),
                          .onProgress = showProgress});
}

ExitStatus printSolution(const Arguments& arguments) {
  const ParsedLink parsed = arguments.link();
  const Solution solution = searchGame(arguments, parsed.link.scenario);
  const Json report = solveReport(parsed.link.scenario, solution, parsed.notices);
  if (arguments.json) return printJson(report);
  std::cout << "overhead      " << describe(solution.ratio) << '\n';
  if (solution.witness)
    std::cout << "witness       " << report["witness"].get<std::string>() << '\n';
  std::cout << "proof         " << solution.proof << '\n'
            << "positions     " << solution.positions << '\n'
            << "memory        " << megabytes(solution.memory) << '\n';
  return kDone;
}

}  // namespace

Command solveCommand() {
  return {.name = "solve",
          .summary = "Find the least overhead that any deterministic algorithm can have on a map",
          .examples =
              "  faultwalk solve 'graph=petersen'\n"
              "  faultwalk solve --graph ring:200 --budget 1 --json\n"
              "  faultwalk solve --graph grid:4x5 --time-limit 600 --memory-limit 8192",
          .timeLimitHelp =
              "Give bounds after this long (default 60; inf for no limit). Ctrl-C does the same",
          .options = {threadsOption(), memoryLimitOption()},
          .run = printSolution};
}

}  // namespace faultwalk::cli
