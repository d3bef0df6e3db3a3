#include "cli/command.hpp"
#include "formats/second_world.hpp"

namespace faultwalk::cli {
namespace {

void printGame(const PlayedGame& game, const AlgorithmChoice& algorithm) {
  std::cout << "played ratio  "
            << (game.finished ? describe(game.run.ratio()) : "none yet, as the game is not over")
            << '\n'
            << "played cost   " << game.run.walk.cost() << '\n'
            << "played walk   " << join(game.run.walk.nodes, " ") << '\n'
            << fillIn("\n{algorithm} on the same faults:\n",
                      {{"algorithm", algorithmTitle(algorithm)}});
}

void printSecondWorld(const SecondWorld& second) {
  std::cout << "\nIn the second world:\n"
            << "walk          " << join(second.run.walk.nodes, " ") << '\n'
            << "cost          " << second.run.walk.cost() << '\n'
            << "optimum       " << describe(second.run.optimum.cost) << '\n'
            << "ratio         " << describe(second.run.ratio()) << '\n'
            << "told apart    "
            << (second.difference ? fillIn("at step {step}", {{"step", second.difference->step}})
                                  : "never")
            << '\n';
}

ExitStatus printRun(const Arguments& arguments) {
  const LinkReading parsed = arguments.reading();
  const Scenario& scenario = parsed.link.scenario;
  const Run run = runScenario(scenario, {arguments.deadline(kDefaultRunSeconds)});
  const Deadline deadline = arguments.deadline(kDefaultRunSeconds);  // A second world's own.
  if (arguments.json) return printJson(wholeRunReport(parsed, run, deadline));
  if (const auto game = playedGame(parsed.link, run.optimum)) printGame(*game, scenario.algorithm);
  const size_t reached = componentOf(*scenario.map, scenario.faults, scenario.start).size();
  std::cout << "link          " << writeLink(parsed.link) << '\n'
            << "map           "
            << fillIn("{nodes} ({reached} within reach), {edges} ({faults} faulty)\n",
                      {{"nodes", counted(scenario.map->nodeCount(), "node")},
                       {"reached", reached},
                       {"edges", counted(scenario.map->edgeCount(), "edge")},
                       {"faults", scenario.faults.count()}})
            << "walk          " << join(run.walk.nodes, " ") << '\n'
            << (run.optimum.cost.proven() ? "optimal walk  " : "best walk     ")
            << join(run.optimum.walk, " ") << '\n'
            << "cost          " << run.walk.cost() << '\n'
            << "optimum       " << describe(run.optimum.cost) << '\n'
            << "ratio         " << describe(run.ratio()) << '\n';
  if (const auto second = runSecondWorld(parsed.link, deadline)) printSecondWorld(*second);
  return kDone;
}

}  // namespace

Command runCommand() {
  return {.name = "run",
          .summary = "Walk one scenario, and compare its cost with the optimum",
          .examples =
              "  faultwalk run 'graph=ring:12&faults=10-11'\n"
              "  faultwalk run --graph grid:3x3 --start 5 --faults 3-6,5-8 --algo nearest --json",
          .timeLimitHelp =
              "Give bounds on the optimum after this long (default 10). Up to 20 nodes within "
              "reach it is always proven",
          .run = printRun};
}

}  // namespace faultwalk::cli
