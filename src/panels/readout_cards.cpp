#include "panels/readout_cards.hpp"

#include "draw/charts/diagram.hpp"
#include "draw/picture/stage_parts.hpp"
#include "model/sentence.hpp"
#include "panels/stage.hpp"
#include "results/narration.hpp"
#include "ui/widgets.hpp"
#include "workspace/searches.hpp"

namespace faultwalk::ui {
namespace {

/// Makes a line of the pseudocode a button, with a mark at its end, if the walk ever runs it.
void offerLine(Gui& gui, Rect row, const Workspace& workspace, int line) {
  constexpr float kLeastTarget = 24;
  const Trial& trial = workspace.trial();
  const std::optional<int> step = nextStepOfLine(trial, line, workspace.step());
  if (!step || row.empty()) return;
  const std::string id = concat("button:line-", line + 1);
  const Press press = gui.press({.id = id,
                                 .label = trial.code.lines[line].text,
                                 .rect = row,
                                 .hint = "Go to the next step at which this line runs"});
  // The focus ring would hide the lines of a crowded embed, so there the line alone lights up.
  if (row.height < kLeastTarget) gui.controls.back().rect = {};
  const bool lit = (press.hovered && !gui.input.touch) || gui.input.focus == id;
  if (lit) gui.draw(Box{row.inset(0, 1), gui.palette.text.faded(0.06F), row.height * 0.17F});
  addIcon(gui.scene, Icon::Next, {row.right() - row.height * 0.22F, row.centre().y},
          row.height * 0.34F, lit ? gui.palette.agent : gui.palette.faint);
  if (press.hovered) gui.cursor = "pointer";
  if (!press.clicked) return;
  gui.send(command::Seek{*step});
  gui.wantsPicture = true;
}

}  // namespace

std::string scoreVerdict(const Workspace& workspace) {
  if (scoreIsHidden(workspace)) return "The score shows at the end of the walk.";
  if (!workspace.trial().decided) return describeUndecided(workspace.trial());
  const Bounds<Fraction> ratio = workspace.trial().run.ratio();
  if (!ratio.proven()) return "The optimum is not proven yet; it lies within these bounds.";
  if (ratio.lower == Fraction(1)) return "Knowing the faults would have saved nothing.";
  const Bounds<Fraction> worst =
      (workspace.showsRecording() ? Finding() : workspace.overhead()).ratio;
  const char* sentence = "The agent pays {ratio} times the optimum.";
  if (worst.proven()) sentence = "The ratio is {ratio}; at worst it is {worst}.";
  if (ratio.lower == worst.upper) sentence = "{ratio} is the worst case here.";
  return fillIn(sentence, {{"ratio", ratio.lower.toString()}, {"worst", worst.upper.toString()}});
}

void scoreFigures(Gui& gui, Rect area, const Workspace& workspace, const Trial* preview) {
  if (preview != nullptr) return scoreFigures(gui, area, Score::of(*preview, 0, false));
  scoreFigures(gui, area, Score::of(workspace.trial(), workspace.step(), scoreIsHidden(workspace)));
}

void scoreFigures(Gui& gui, Rect area, const Score& score) {
  addScore(gui.scene, score, area, gui.palette);
  gui.list({.id = "text:score",
            .label = fillIn(
                "Cost {cost}, optimum {optimum}, ratio {ratio}.",
                {{"cost", score.cost}, {"optimum", score.optimum}, {"ratio", score.ratio}})});
  gui.list({.id = "text:extent",
            .label = fillIn("That is the cost {extent}.", {{"extent", score.extent}})});
}

void pseudocode(Gui& gui, Rect area, const Workspace& workspace, float fontSize) {
  const Trial& trial = workspace.trial();
  const std::vector<Rect> rows =
      addPseudocode(gui.scene, trial, workspace.step(), area, fontSize, gui.palette);
  std::string spoken;
  for (int i = 0; const Pseudocode::Line& line : trial.code.lines)
    spoken += concat(line.text, i++ == activeLineAt(trial, workspace.step()) ? " (now). " : ". ");
  const std::vector<Node> stack = stackAt(trial, workspace.step());
  if (!stack.empty()) spoken += "Stack: " + excerpt(join(trial.map().labels()(stack), ", "));
  gui.list({.id = "text:pseudocode", .label = spoken});
  for (int line = 0; line < std::ssize(rows) && !gui.input.forPrint; ++line)
    offerLine(gui, rows[line], workspace, line);
}

void diagram(Gui& gui, Rect area, const Workspace& workspace, float fontSize) {
  addDiagram(gui.scene, workspace.trial(), workspace.rival(), area, fontSize,
             pictureOptions(workspace), gui.palette);
  const std::optional<Reach>& reach = workspace.trial().reach;
  const bool told = reach && !workspace.shown().onlyKnown;
  gui.list({.id = "text:diagram",
            .label = told ? concat("x = ", reach->x, ", y = ", reach->y, '.')
                          : "A diagram of the walk."});
}

void scoreCard(Gui& gui, Rect& column, const Workspace& workspace) {
  const std::string text = scoreVerdict(workspace);
  const bool stopped = canSearchOn(workspace);
  const float figures = std::clamp(column.width * 0.21F, 50.F, 62.F);
  const float height = 34 + figures + paragraphHeight(text, {kSmallSize}, column.width - 20) +
                       (stopped ? gui.rowHeight() + kGap : 0);
  const Rect box = column.cutTop(height, 16);
  card(gui, box);
  Rect inner = box.inset(10, 13);
  scoreFigures(gui, inner.cutTop(figures, 8), workspace);
  paragraph(gui, inner, "verdict", text, {kSmallSize, gui.palette.muted}, Align::Centre);
  if (stopped && button(gui, inner.cutBottom(gui.rowHeight()),
                        {"prove", "Search on", "Search until it is proven, or you cancel"})) {
    gui.send(command::SearchOn{});
  }
}

void pseudocodeCard(Gui& gui, Rect& column, const Workspace& workspace) {
  const float size = column.width < 290 ? kSmallSize : 14;
  heading(gui, column, workspace.trial().code.title);
  const Rect box = column.cutTop(pseudocodeHeight(workspace.trial(), size) + 14);
  card(gui, box);
  pseudocode(gui, box.inset(6, 7), workspace, size);
}

void walkCards(Gui& gui, Rect& column, const Workspace& workspace) {
  pseudocodeCard(gui, column, workspace);
  column.cutTop(16);
  heading(gui, column, diagramTitle(workspace.trial()));
  const Rect box = column.cutTop(std::clamp(column.height, gui.low() ? 170.F : 230.F, 460.F));
  card(gui, box);
  diagram(gui, box.inset(14, 10), workspace, 12.5F);
}

void pictureKey(Gui& gui, Rect row, const Workspace& workspace, const Stage& stage) {
  if (workspace.shown().matrix != MatrixMode::Only) return stage.showKey(gui, row);
  label(gui, row,
        fillIn(gui.input.coarse ? "{Press} a cell to break its edge, or drag over many."
                                : "{Press} a cell to break its edge, or drag over many. Or Tab "
                                  "here, and use the arrows and Enter.",
               {{"Press", gui.pressWord()}}),
        {kSmallSize, gui.palette.muted}, Align::Centre);
}

}  // namespace faultwalk::ui
