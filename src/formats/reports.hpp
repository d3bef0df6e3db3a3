#pragma once

// The JSON that the command prints, the JavaScript engine returns and the page's worker sends.

#include <nlohmann/json.hpp>

#include "analysis/analyse.hpp"
#include "analysis/best_dfs.hpp"
#include "analysis/overhead.hpp"
#include "analysis/paper.hpp"
#include "analysis/run.hpp"
#include "analysis/solve.hpp"
#include "formats/import.hpp"
#include "formats/link.hpp"

namespace faultwalk {

using Json = nlohmann::ordered_json;

/// How long a search of the command or the JavaScript engine runs for `run`, unless told.
inline constexpr double kDefaultRunSeconds = 10;
/// The same for a search over all faults.
inline constexpr double kDefaultSearchSeconds = 60;

/// A searched quantity: `value`, null unless proven, `lower` and `upper`.
Json searchedJson(const Bounds<int>& bounds);
Json searchedJson(const Bounds<Fraction>& bounds);

Json optimumJson(const Optimum& optimum);
Optimum optimumFromJson(const Json& json);

Json runReport(const Link& link, const Run& run, const std::vector<std::string>& notices);

/// What the player of the agent has done. Its ratio means something only once it is finished.
struct PlayedGame {
  Run run;
  bool finished = false;
};

/// Nothing unless the link has a game's moves. `optimum` is that of the link's scenario.
std::optional<PlayedGame> playedGame(const Link& link, const Optimum& optimum);

/// The report of `run`: a `runReport`, with `played` if the link has a game's moves.
Json runReportWithGame(const Link& link, const Run& run, const std::vector<std::string>& notices);

/// Its `witness` is the scenario with the worst faults in place of its own.
Json overheadReport(Scenario scenario, const Overhead& overhead,
                    const std::vector<std::string>& notices);

/// Its `witness` is the scenario with `algo=perfect` and the worst faults, or null.
Json solveReport(Scenario scenario, const Solution& solution,
                 const std::vector<std::string>& notices);

/// Its `link` is the scenario with DFS in the order found, and its `witness` has the worst faults
/// too. So has `link`, if the scenario's own break its budget.
Json bestDfsReport(Scenario scenario, const BestDfs& best, const std::vector<std::string>& notices);

/// The walk that `analyse` is about: the link's up to its step or, in the agent's game, the
/// player's. A searching algorithm shares `play`, and throws OutOfReach at the deadline.
std::vector<Node> walkToAnalyse(const Link& link, std::shared_ptr<PerfectPlay> play,
                                const Deadline& deadline);

/// Each `line` is the scenario with that line's faults and moves, or null.
Json analyseReport(const Scenario& scenario, const Analysis& analysis,
                   const std::vector<std::string>& notices);

Json importReport(const Imported& imported);
/// The message as `error`, and the `readings`, each with the `options` that pick it in JavaScript.
Json questionReport(const ImportQuestion& question);

Json paperReport(const std::vector<ClaimCheck>& checks);

}  // namespace faultwalk
