#include "features/games/puzzle_view.hpp"

#include "draw/picture/highlights.hpp"
#include "features/games/games.hpp"
#include "features/games/puzzles.hpp"
#include "features/games/words.hpp"
#include "model/sentence.hpp"
#include "results/narration.hpp"
#include "ui/widgets.hpp"
#include "workspace/opening.hpp"

namespace faultwalk::ui {
namespace {

using Outcome = PuzzleState::Outcome;

/// A dot for each puzzle, and the way out.
void showProgress(Gui& gui, Rect row, int number) {
  const int count = static_cast<int>(allPuzzles().size());
  for (int each = 1; each <= count; ++each)
    addDisc(gui.scene, row.centre() + Point{18 * (each - (count + 1) / 2.F), 0},
            each == number ? 5.5F : 3.5F, each <= number ? gui.palette.agent : gui.palette.faint);
  gui.list({.id = "heading:puzzle",
            .label = fillIn("Puzzle {number} of {count}", {{"number", number}, {"count", count}})});
  commandButton(
      gui, row.cutRight(row.height),
      {"leave-puzzles", "Leave the puzzles", "Leave the puzzles", Icon::Close, Look::Quiet},
      command::OpenTab{View::Explore});
}

void showFigures(Gui& gui, Rect area, const Trial& trial, Figures figures) {
  struct Figure {
    const char* name;
    std::string value;
    Colour colour;
  };
  const Palette& p = gui.palette;
  std::vector<Figure> all{
      {figures == Figures::Steps ? "Steps" : "Cost", concat(trial.cost()), p.agent}};
  if (figures >= Figures::WithOptimum)
    all.push_back({"Optimum", concat(trial.run.optimum.cost.upper), p.optimum});
  if (figures >= Figures::WithRatio)
    all.push_back({"Ratio", decimal(trial.run.ratio().lower.toDouble(), 1), p.text});
  const int count = static_cast<int>(all.size());
  area = Rect::around(area.centre(), std::min(area.width, 104.F * count), area.height);
  std::vector<std::string> spoken;
  for (int i = 0; const auto& [name, value, colour] : all) {
    Rect cell = area.column(i++, count);
    label(gui, cell.cutTop(area.height * 0.32F), name, {kBodySize, p.muted, true}, Align::Centre);
    label(gui, cell, value, {std::round(cell.height * 0.85F), colour, true}, Align::Centre);
    spoken.push_back(concat(name, ' ', value));
  }
  gui.list({.id = "text:score", .label = join(spoken, ", ")});
}

void showMap(Gui& gui, Rect area, const Workspace& workspace, PictureView& picture,
             const PuzzleState& state) {
  PictureView::Spec spec{
      .palette = gui.palette,
      .scale = std::clamp(std::min(area.width, area.height) / 430, 0.6F, 1.3F),
      .edgesPickable = workspace.shown().playsAdversary() && state.outcome != Outcome::Won,
      .nodesPickable = workspace.shown().playsAgent() && state.outcome == Outcome::Open,
      .wheelZooms = false,
      .zoomButtons = false};
  spec.options.optimalWalk =
      state.figures >= Figures::WithOptimum && state.outcome != Outcome::Open;
  if (workspace.shown().playsAdversary()) {
    gui.list({.id = "text:scenario", .label = describeScenario(workspace.scenario())});
    spec.options.time = workspace.timeline().time();
    const Pick pick = picture.show(gui, area, workspace.trial(), spec);
    if (pick.edge != kNoEdge) gui.send(command::PlaceFault{pick.edge});
    return;
  }
  const AgentGame& game = agentGame(workspace);
  gui.list({.id = "text:scenario", .label = agentSituation(game)});
  spec.options.time = gui.input.reducedMotion ? game.trial().cost() : game.time(workspace.clock());
  spec.options.onlyKnown = state.outcome == Outcome::Open;
  spec.addMarks = [&](Scene& scene, const Placement& place) {
    for (const Way& way : game.ways()) addWaitingMark(scene, place, way.back(), gui.palette);
  };
  const Pick pick = picture.show(gui, area, game.trial(), spec);
  if (pick.node != kNoNode) gui.send(command::WalkTo{pick.node});
}

void showWayOn(Gui& gui, Rect row, const Workspace& workspace, const PuzzleState& state) {
  const bool isLast = state.number == std::ssize(allPuzzles());
  const bool won = state.outcome == Outcome::Won;
  // The adversary tries again by choosing another edge.
  if (state.outcome == Outcome::Open || (!won && workspace.shown().playsAdversary())) return;
  row = Rect::around(row.centre(), std::min(row.width, 360.F), row.height);
  if (isLast) {
    commandButton(gui, row.cutLeft(row.width * 0.42F, kGap), {"playground", "Playground"},
                  command::OpenTab{View::Explore});
    commandButton(gui, row, {.name = "next", .label = "Next: the lessons", .look = Look::Primary},
                  command::OpenTab{View::Lessons});
    return;
  }
  if (!won)
    commandButton(gui, row.cutLeft(row.width * 0.6F, kGap),
                  {.name = "again", .label = "Try again", .look = Look::Primary},
                  command::OpenPuzzle{state.number});
  commandButton(gui, row,
                {.name = "next", .label = "Next", .look = won ? Look::Primary : Look::Plain},
                command::OpenPuzzle{state.number + 1});
}

}  // namespace

void showPuzzle(Gui& gui, Rect page, const Workspace& workspace, PictureView& picture) {
  constexpr float kButtonHeight = 48;
  constexpr float kScoreHeight = 64;
  const Trial* played = workspace.played();
  const bool glides = played != nullptr && !gui.input.reducedMotion &&
                      agentGame(workspace).time(workspace.clock()) < played->cost();
  gui.busy = gui.busy || glides;
  const PuzzleState state = puzzleState(workspace, gui.pressWord(), !glides);

  page = page.inset(14, 8);
  page = Rect::around(page.centre(), std::min(page.width, 1000.F), std::min(page.height, 860.F));
  const bool beside = page.width > 1.3F * page.height && page.height < 560;
  const float fontSize = page.width < 500 || page.height < 400 ? 18 : 22;
  // Every part keeps its room from the first move to the last, so that the map never moves.
  Rect words = beside ? page.cutRight(page.width * 0.48F, 12) : Rect{};
  Rect& column = beside ? words : page;
  showProgress(gui, column.cutTop(44), state.number);
  const Rect wayOn = column.cutBottom(kButtonHeight + 12, kGap).cutTop(kButtonHeight);
  const Rect score = column.cutBottom(kScoreHeight, 4);
  const Rect sentence = beside ? column : column.cutTop(fontSize * (page.width < 500 ? 6 : 4.4F));

  caption(gui, Rect::around(sentence.centre(), std::min(sentence.width, 680.F), sentence.height),
          "status:sentence", state.sentence, {fontSize, gui.palette.text});
  showMap(gui, page, workspace, picture, state);
  showFigures(gui, score, played != nullptr ? *played : workspace.trial(), state.figures);
  showWayOn(gui, wayOn, workspace, state);
}

}  // namespace faultwalk::ui
