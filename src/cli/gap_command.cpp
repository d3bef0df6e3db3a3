#include <limits>

#include "analysis/gap.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"

namespace faultwalk::cli {
namespace {

GapRecord searchMaps(const Arguments& arguments) {
  constexpr int kMost = std::numeric_limits<int>::max();
  const int nodes = arguments.count("nodes", kMostGameNodes, 2).value();
  const std::optional<int> climbs = arguments.count("climbs", kMost / 2);
  StatusLine status;
  const auto showProgress = [&status](const GapRecord& soFar) {
    status.show(fillIn("{maps} maps, {climbs}: {gap}. Ctrl-C gives this record.",
                       {{"maps", soFar.maps},
                        {"climbs", counted(soFar.climbs, "climb")},
                        {"gap", describe(soFar.gap.quotient())}}));
  };
  return findGap(
      lowerCase(arguments.option("algo", std::string(kBestDfs))), nodes,
      {.deadline = arguments.deadline(climbs ? std::nullopt : std::optional(kDefaultSearchSeconds)),
       .seed = static_cast<uint32_t>(arguments.count("seed", kMost, 0).value_or(1)),
       .climbs = climbs,
       .threads = arguments.gameSettings().threads,
       .onProgress = showProgress});
}

ExitStatus printGap(const Arguments& arguments) {
  const auto [gap, maps, climbs] = searchMaps(arguments);
  const std::string link = writeLink(gap.scenario);
  if (arguments.json)
    return printJson({{"gap", gap.quotient().lower.toString()},
                      {"link", link},
                      {"overhead", searchedJson(gap.overhead)},
                      {"perfect", searchedJson(gap.perfect)},
                      {"maps", maps},
                      {"climbs", climbs}});
  std::cout << "gap           " << describe(gap.quotient()) << '\n'
            << "overhead      " << describe(gap.overhead) << '\n'
            << "perfect       " << describe(gap.perfect) << '\n'
            << "link          " << link << '\n'
            << "maps          " << maps << '\n'
            << "climbs        " << climbs << '\n';
  return kDone;
}

}  // namespace

Command gapCommand() {
  return {.name = "gap",
          .summary = "Search for the map on which an algorithm is furthest from perfect",
          .examples =
              "  faultwalk gap --algo best-dfs --nodes 12 --time-limit 120\n"
              "  faultwalk gap --algo cautious --nodes 10 --climbs 20 --seed 7 --json",
          .takesLink = false,
          .timeLimitHelp =
              "Give the record after this long (default 60, or none with --climbs). Ctrl-C does "
              "the same",
          .options = {{"--algo", "NAME", "best-dfs (the default), dfs, nearest or cautious"},
                      {"--nodes", "COUNT", "The size of the maps, from 2 to 64", true},
                      {"--seed", "NUMBER", "Picks the random choices (default 1)"},
                      {"--climbs", "COUNT",
                       "End after so many climbs, with the same result on any number of threads"},
                      threadsOption()},
          .run = printGap};
}

}  // namespace faultwalk::cli
