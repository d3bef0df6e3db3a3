#include "formats/reports.hpp"

#include "explore/hand_walk.hpp"
#include "formats/reasons.hpp"

namespace faultwalk {
namespace {

Json searched(bool proven, const Json& lower, const Json& upper) {
  return {{"value", proven ? lower : Json()}, {"lower", lower}, {"upper", upper}};
}

Json limitJson(Limit limit) {
  constexpr std::array kNames{"", "time", "memory", "size"};
  return limit == Limit::None ? Json() : Json(kNames[static_cast<size_t>(limit)]);
}

Json readingsReport(const std::vector<ImportReading>& all) {
  Json readings = Json::array();
  for (const ImportReading& reading : all) {
    const ImportChoices& choices = reading.choices;
    Json options{{"format", choices.format}};
    if (choices.header) options["header"] = *choices.header;
    if (!choices.columns.empty()) options["columns"] = choices.columns;
    if (choices.noEdge) options["noEdge"] = *choices.noEdge;
    if (!choices.skip.empty()) options["skip"] = choices.skip;
    if (choices.namesAreText) options["names"] = *choices.namesAreText ? "text" : "numbers";
    if (choices.component) options["component"] = *choices.component;
    if (choices.graph) options["graph"] = *choices.graph;
    readings.push_back({{"description", reading.description},
                        {"nodes", reading.nodes},
                        {"edges", reading.edges},
                        {"options", options}});
  }
  return readings;
}

}  // namespace

Json searchedJson(const Bounds<int>& bounds) {
  return searched(bounds.proven(), bounds.lower, bounds.upper);
}

Json searchedJson(const Bounds<Fraction>& bounds) {
  return searched(bounds.proven(), bounds.lower.toString(), bounds.upper.toString());
}

Json optimumJson(const Optimum& optimum) {
  Json json = searchedJson(optimum.cost);
  json["walk"] = optimum.walk;
  return json;
}

Optimum optimumFromJson(const Json& json) {
  return {{json.at("lower"), json.at("upper")}, json.at("walk")};
}

Json runReport(const Link& link, const Run& run, const std::vector<std::string>& notices) {
  return {{"link", writeLink(link)},
          {"nodes", link.scenario.map->nodeCount()},
          {"edges", link.scenario.map->edgeCount()},
          {"walk", run.walk.nodes},
          {"cost", run.walk.cost()},
          {"optimum", optimumJson(run.optimum)},
          {"ratio", searchedJson(run.ratio())},
          {"notices", notices}};
}

std::optional<PlayedGame> playedGame(const Link& link, const Optimum& optimum) {
  if (!link.shown.playsAgent() || link.shown.match.moves.empty()) return std::nullopt;
  const HandWalk player(link.scenario, link.shown.match.moves);
  PlayedGame game{{player.walk(), optimum}, player.known().done()};
  // A search that was cut short may know no walk as good as the player's.
  if (game.finished && player.walk().cost() < optimum.cost.upper)
    game.run.tighten({{0, player.walk().cost()}, player.walk().nodes});
  return game;
}

Json runReportWithGame(const Link& link, const Run& run, const std::vector<std::string>& notices) {
  Json report = runReport(link, run, notices);
  const std::optional<PlayedGame> game = playedGame(link, run.optimum);
  if (!game) return report;
  Json& played = report["played"] = {{"walk", game->run.walk.nodes},
                                     {"cost", game->run.walk.cost()},
                                     {"finished", game->finished}};
  if (game->finished) {
    played["optimum"] = optimumJson(game->run.optimum);
    played["ratio"] = searchedJson(game->run.ratio());
  }
  return report;
}

Json overheadReport(Scenario scenario, const Overhead& overhead,
                    const std::vector<std::string>& notices) {
  scenario.faults = overhead.witness;
  return {{"overhead", searchedJson(overhead.ratio)},
          {"witness", writeLink(scenario)},
          {"proof", overhead.proof},
          {"positions", overhead.positions},
          {"explored", overhead.explored},
          {"notices", notices}};
}

Json solveReport(Scenario scenario, const Solution& solution,
                 const std::vector<std::string>& notices) {
  scenario.algorithm = {"perfect"};
  if (solution.witness) scenario.faults = *solution.witness;
  return {{"overhead", searchedJson(solution.ratio)},
          {"witness", solution.witness ? Json(writeLink(scenario)) : Json()},
          {"proof", solution.proof},
          {"limit", limitJson(solution.limit)},
          {"positions", solution.positions},
          {"memory", solution.memory},
          {"notices", notices}};
}

Json bestDfsReport(Scenario scenario, const BestDfs& best,
                   const std::vector<std::string>& notices) {
  scenario.algorithm = {.name = "dfs", .order = best.order};
  Scenario worst = scenario;
  worst.faults = best.witness;
  const bool runs = budgetOn(*scenario.map, scenario.budget).allows(scenario.faults.count());
  return {{"overhead", searchedJson(best.overhead)},
          {"link", writeLink(runs ? scenario : worst)},
          {"witness", writeLink(worst)},
          {"proof", best.proof},
          {"orders", best.orders},
          {"notices", notices}};
}

std::vector<Node> walkToAnalyse(const Link& link, std::shared_ptr<PerfectPlay> play,
                                const Deadline& deadline) {
  const auto& [scenario, shown] = link;
  requireWithinBudget(scenario);
  if (shown.playsAgent()) return HandWalk(scenario, shown.match.moves).walk().nodes;
  if (shown.step == 0) return {scenario.start};
  const auto make = algorithmInfo(scenario.algorithm.name).makeFromSolver;
  const std::unique_ptr<Algorithm> algorithm =
      make != nullptr ? make(std::move(play), deadline) : makeAlgorithm(scenario, deadline);
  Walk walk = explore(*scenario.map, scenario.faults, scenario.start, *algorithm);
  walk.nodes.resize(std::min(shown.step, walk.cost()) + 1);
  return walk.nodes;
}

Json analyseReport(const Scenario& scenario, const Analysis& analysis,
                   const std::vector<std::string>& notices) {
  Json moves = Json::array();
  for (const MoveValue& move : analysis.moves) {
    const bool best = analysis.isBest(move);
    moves.push_back(
        {{"node", move.way.back()},
         {"steps", move.way.size()},
         {"guarantee", searchedJson(move.guarantee)},
         {"line", move.line ? Json(writeLink(scenarioOfLine(*move.line, analysis.walk, scenario)))
                            : Json()},
         {"best", best},
         {"reason", describeRisk(*scenario.map, analysis.walk, move, best)}});
  }
  return {{"step", analysis.step()},
          {"position", analysis.walk.back()},
          {"guarantee", searchedJson(analysis.guarantee)},
          {"moves", moves},
          {"limit", limitJson(analysis.limit)},
          {"notices", notices}};
}

Json importReport(const Imported& imported) {
  return {{"link", writeLink(imported.scenario)},
          {"nodes", imported.scenario.map->nodeCount()},
          {"edges", imported.scenario.map->edgeCount()},
          {"labels", imported.labels},
          {"warnings", imported.warnings},
          {"format", imported.format},
          {"doubtful", imported.doubtful},
          {"components", imported.components},
          {"graphs", imported.graphs},
          {"columns", imported.columns},
          {"reading", imported.reading},
          {"alternatives", readingsReport(imported.alternatives)}};
}

Json questionReport(const ImportQuestion& question) {
  return {{"error", question.what()}, {"readings", readingsReport(question.readings)}};
}

Json paperReport(const std::vector<ClaimCheck>& checks) {
  Json claims = Json::array();
  for (const ClaimCheck& check : checks)
    claims.push_back({{"id", check.id},
                      {"holds", check.holds},
                      {"cases", check.cases},
                      {"claim", check.claim},
                      {"range", check.range},
                      {"example", check.example},
                      {"stated", check.stated},
                      {"computed", check.computed}});
  return {{"claims", claims}};
}

}  // namespace faultwalk
