#include "cli/command.hpp"
#include "cli/output.hpp"
#include "draw/exports/exports.hpp"
#include "draw/exports/tikz.hpp"
#include "formats/staging_keys.hpp"

namespace faultwalk::cli {
namespace {

/// The link's game, as far as it has been played, if it has one.
std::optional<Trial> gameOf(const Link& link, const Deadline& deadline) {
  if (!link.shown.playsAgent()) return std::nullopt;
  const Match& match = link.shown.match;
  Trial game(HandWalk(match.truth.value_or(link.scenario), match.moves), match.truth.has_value());
  if (game.walker == Trial::Walker::Player)
    game.run.tighten(
        findOptimum(game.map(), game.scenario.faults, game.scenario.start, {deadline}));
  return game;
}

Illustration figureOf(const WholeLink& link, ExportPart part, const Deadline& deadline) {
  const Trial trial(link.scenario, {deadline});
  std::optional<Trial> rival;
  if (link.shown.rival) {
    rival = trial.rerunWith(*link.shown.rival);
    if (!rival->decided) rival->decide(explore(rival->scenario, deadline).moves);
  }
  const Staging staging = stagingOf(link);
  if (staging.versus)
    rival.emplace(inWorld(link.scenario, *staging.versus), OptimumOptions{deadline});
  if (!trial.run.optimum.cost.proven())
    std::cerr << fillIn("The optimum is {bounds}.\n",
                        {{"bounds", describe(trial.run.optimum.cost)}});
  return {trial, rival, link.shown, part, staging};
}

/// The late steps are the easy ones, and help with those before them.
void analyseSteps(Illustration& figure, StepRange steps, const Deadline& deadline) {
  for (int step = steps.last; step >= steps.first; --step) figure.analyse(step, deadline);
  if (!figure.valuesAreProven())
    std::cerr << "Some values of moves are not proven, and are shown as ranges.\n";
}

std::string contents(const Arguments& arguments, const WholeLink& link,
                     const ExportFormat& format) {
  const bool beamer = arguments.options.contains("beamer");
  if (beamer && format.extension != "tex")
    throw InputError("--beamer needs a file that ends in .tex.");
  const ExportPart part = readExportPart(arguments.option("part", "slide"));
  const Deadline deadline = arguments.deadline(kDefaultRunSeconds);
  const std::optional<Trial> game = gameOf(link, deadline);
  if (format.ofMap != nullptr) return format.ofMap(game ? game->scenario : link.scenario);

  Illustration figure = game ? Illustration(*game, {}, link.shown, part, stagingOf(link))
                             : figureOf(link, part, deadline);
  if (format.extension != "csv")
    analyseSteps(figure, beamer ? figure.steps() : StepRange{figure.step(), figure.step()},
                 deadline);
  endAtInterrupt();
  figure.prepare();
  if (!beamer) return format.ofFigure(figure);
  BeamerFrame frame;
  for (int step = figure.steps().first; step <= figure.steps().last; ++step)
    frame.add(figure.at(step));
  return frame.write(figure.size());
}

ExitStatus writeExport(const Arguments& arguments) {
  const std::string& path = arguments.options.at("output");
  const ExportFormat& format = exportFormatOf(path);
  const WholeLink link = arguments.reading().link;
  const std::string text = contents(arguments, link, format);
  replaceFile(path, text);
  if (arguments.json) {
    const Json report{{"link", writeLink(link)},
                      {"file", path},
                      {"format", format.extension},
                      {"bytes", text.size()}};
    std::cout << report.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n';
  } else {
    std::cout << fillIn("Wrote {path}\n", {{"path", path}});
  }
  return kDone;
}

}  // namespace

Command exportCommand() {
  return {.name = "export",
          .summary = "Write a picture, the walk or the map to a file",
          .examples =
              "  faultwalk export 'graph=ring:12&faults=10-11&step=end' -o ring.svg\n"
              "  faultwalk export 'graph=ring:8&faults=6-7&code=1' --beamer -o walk.tex\n"
              "  faultwalk export --chart overhead --part chart -o overhead.csv",
          .timeLimitHelp = "Show bounds on the optimum and on values after this long (default 10)",
          .options = {{"-o,--output", "FILE",
                       "A picture (.svg, .tex), the walk (.csv) or the map (.dot, .graphml, .g6)",
                       true},
                      {"--part", "PART", "slide (the default), map, chart or diagram"},
                      {"--beamer", "", "For .tex: a Beamer frame with an overlay for each step"}},
          .run = writeExport};
}

}  // namespace faultwalk::cli
