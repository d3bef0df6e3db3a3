// Analyse: the value of each move on the picture, the guarantee under the timeline, and a review.

#include "draw/picture/readouts.hpp"
#include "features/analysis/marks.hpp"
#include "model/sentence.hpp"
#include "panels/views.hpp"
#include "results/narration.hpp"
#include "ui/widgets.hpp"

namespace faultwalk::ui {
namespace {

/// With less width than this many ems, the verdict stands above the curve.
constexpr float kWideEms = 38;
constexpr float kCurveEms = 4;

/// The last step of which the audience may know.
int horizonOf(const Workspace& workspace) {
  return pictureOptions(workspace).future ? trialOnShow(workspace).cost() : stepOnShow(workspace);
}

/// Shows the position before a loss; a player's walk cannot be rewound, so there it plays the line.
Command visitTo(const Loss& loss, const Workspace& workspace) {
  if (const Trial* played = workspace.played())
    return command::PlayLine{loss.arrival - 1, played->walk().nodes[loss.arrival]};
  Presentation shown = workspace.shown();
  shown.analyse = true;
  return [shown, step = loss.step](Workspace& it) {
    command::Present{shown}(it);
    it.document().seek(step);
  };
}

/// A paragraph that can be chosen, with a bar of `colour` at its side.
Press entry(Gui& gui, Rect& column, const std::string& name, const std::string& text, Colour colour,
            const char* hint) {
  const Font font{kSmallSize + 0.5F, gui.palette.text};
  const Rect box = column.cutTop(
      std::max(gui.rowHeight(), paragraphHeight(text, font, column.width - 26) + 14), 6);
  Press press = gui.press({.id = "button:" + name, .label = text, .rect = box, .hint = hint});
  press.hovered = (press.hovered && !gui.input.touch) || gui.input.focus == "button:" + name;
  card(gui, box);
  if (press.hovered) gui.draw(Box{box, colour.faded(0.08F), 10});
  gui.draw(Box{{box.x + 7, box.y + 9, 3, box.height - 18}, colour, 1.5F});
  addParagraph(gui.scene, text, {box.x + 18, box.y, box.width - 26, box.height}, font, Align::Left);
  return press;
}

class AnalysisView : public Commentary {
  std::optional<Switch> offeredSwitch(const Workspace& workspace) const override {
    if (!workspace.shown().canAnalyse()) return std::nullopt;
    return Switch{"analyse", "Analyse", "Show what each move risks, and why (A)",
                  workspace.shown().analyse, command::ToggleAnalysis{}};
  }
  bool valuesMoves(const Workspace& workspace) const override { return analyses(workspace); }
  const Trial* annotate(Gui& gui, const Placement& place, const Workspace& workspace) override;
  std::string remark(const Workspace& workspace) override;
  float stripHeight(const Gui& gui, float width, float fontSize,
                    const Workspace& workspace) const override;
  void showStrip(Gui& gui, Rect strip, float fontSize, const Workspace& workspace) override;
  void showNotes(Gui& gui, Rect& column, const Workspace& workspace) override;
  void showVerdict(Gui& gui, Rect area, float fontSize, const Workspace& workspace);
  void showOptions(Gui& gui, Rect& column, const Workspace& workspace);

  /// The reason of the move that is pointed at, until the sentence has taken it.
  std::string reason_;
  /// The notes come after the picture, so this is what was pointed at there in the last frame.
  Node listed_ = kNoNode;
  std::optional<Trial> ghost_;
};

const Trial* AnalysisView::annotate(Gui& gui, const Placement& place, const Workspace& workspace) {
  const Analyst& analyst = workspace.feature<Analyst>();
  const int step = stepOnShow(workspace);
  if (!analyses(workspace) || analyst.steps().empty() || workspace.timeline().playing())
    return nullptr;
  const Font font = tagFont(place);
  const Option* pointed = nullptr;
  std::vector<Rect> taken;
  gui.onTop([&] {
    for (const Option& option : analyst.steps()[step].options) {
      if (taken.size() == kMostTags || !place.area().contains(place.at(option.node))) continue;
      const Point size = tagSize(option.value(), font);
      const Rect tag = placeTag(trialOnShow(workspace).map(), place, option.node, size, taken);
      taken.push_back(tag.inset(0, std::min(0.F, size.y - (gui.input.coarse ? 32 : 24)) / 2));
      const std::string id = concat("button:value-", option.node);
      const Press press = gui.press({.id = id,
                                     .label = option.reason,
                                     .rect = taken.back(),
                                     .disabled = option.moves.empty()});
      const bool lit = press.hovered || gui.input.focus == id || listed_ == option.node;
      if (lit && (pointed == nullptr || press.hovered)) pointed = &option;
      if (press.hovered) gui.cursor = "pointer";
      if (press.clicked) gui.send(command::PlayLine{step, option.node});
      addValueTag(gui.scene, place, tag, option.value(), font, lit, gui.palette);
    }
  });
  if (pointed == nullptr || pointed->moves.empty()) return nullptr;
  reason_ = pointed->reason;
  const Scenario line = analyst.lineOf(step, *pointed);
  if (!ghost_ || ghost_->scenario != line) ghost_ = Trial::quick(line);
  return &*ghost_;
}

std::string AnalysisView::remark(const Workspace& workspace) {
  const bool replays = !workspace.scenario().algorithm.moves.empty();
  if (reason_.empty() && workspace.shown().mainLine && replays)
    return describeLineStep(workspace.trial(), workspace.step());
  return std::exchange(reason_, {});
}

float AnalysisView::stripHeight(const Gui& gui, float width, float fontSize,
                                const Workspace& workspace) const {
  const float row = std::max(gui.input.coarse ? 40.F : 28.F, fontSize * 2);
  if (!analyses(workspace)) return workspace.shown().mainLine ? row + 6 : 0;
  return fontSize * kCurveEms + (width < kWideEms * fontSize ? row : 0);
}

void AnalysisView::showVerdict(Gui& gui, Rect area, float fontSize, const Workspace& workspace) {
  const Analyst& analyst = workspace.feature<Analyst>();
  const float height = std::min(area.height, std::max(gui.rowHeight(), fontSize * 2.2F));
  if (workspace.shown().mainLine) {
    const bool game = workspace.shown().mainLine->view == View::Play;
    commandButton(gui, Rect::around(area.centre(), std::min(area.width, fontSize * 17), height),
                  {"main-line", game ? "Back to the game" : "Back to the main line",
                   "Leave this variation (Esc)", Icon::None, Look::Primary},
                  command::BackToMainLine{});
    return;
  }
  if (analyst.steps().empty()) return;
  if (analyst.stalled())
    commandButton(gui, Rect::around(area.cutRight(76, 6).centre(), 76, height),
                  {"analyse-on", "Think on", "Let the solver work until you press Esc"},
                  command::AnalyseOn{});
  const Trial& trial = trialOnShow(workspace);
  const std::string verdict = describeVerdict(workspace, horizonOf(workspace));
  const std::vector<Loss> losses = lossesOf(analyst.steps(), trial.walk(), horizonOf(workspace));
  const Loss* loss = worstOf(losses, analyst.perfect());
  const bool leads = loss != nullptr && (!analyst.unfinished() || analyst.stalled());
  gui.list({.id = "status:analysis", .label = verdict});
  if (leads) {
    const Rect rect =
        Rect::around(area.centre(), area.width, std::max(height, area.height - fontSize));
    const Press press = gui.press({.id = "button:mistake",
                                   .label = "Show that step",
                                   .rect = rect,
                                   .hint = "Show that step"});
    gui.draw(Box{rect, gui.palette.amber.faded(press.hovered ? 0.2F : 0.1F), kRounding});
    addIcon(gui.scene, Icon::Next, area.cutRight(fontSize * 1.8F).centre(), fontSize * 0.9F,
            gui.palette.amber);
    if (press.clicked) gui.send(visitTo(*loss, workspace));
  }
  addParagraph(gui.scene, verdict, area.inset(8, 2),
               {fontSize, leads ? gui.palette.text : gui.palette.muted}, Align::Left);
}

void AnalysisView::showStrip(Gui& gui, Rect strip, float fontSize, const Workspace& workspace) {
  if (strip.empty()) return;
  if (!analyses(workspace)) return showVerdict(gui, strip, fontSize, workspace);
  const Trial& trial = trialOnShow(workspace);
  const bool plays = workspace.played() != nullptr;
  Curve curve{.length = plays ? std::max(trial.cost(), trial.map().nodeCount() - 1)
                              : workspace.timeline().length(),
              .horizon = horizonOf(workspace),
              .time = plays ? trial.cost() : workspace.timeline().time(),
              .fontSize = std::max(10.F, fontSize * 0.85F)};
  const bool wide = strip.width >= kWideEms * fontSize;
  const Rect verdict = wide ? strip.cutLeft(std::min(strip.width * 0.38F, fontSize * 19), fontSize)
                            : strip.cutBottom(strip.height - fontSize * kCurveEms);
  curve.area = strip.inset(6, fontSize * 0.4F);
  curve.area.cutRight(curve.fontSize * 7);
  // Where there is room, a step is right below its place on the scrubber.
  for (const Control& control : gui.controls) {
    const float left = sliderX(control.rect, 0, 1);
    const float right = sliderX(control.rect, 1, 1);
    if (control.id == "slider:step" && left >= strip.x && right - left > curve.area.width * 0.7F &&
        right < strip.right() - curve.fontSize * 6)
      curve.area = {left, curve.area.y, right - left, curve.area.height};
  }
  showVerdict(gui, verdict, fontSize, workspace);

  const Analyst& analyst = workspace.feature<Analyst>();
  if (analyst.steps().empty()) return;
  addCurve(gui.scene, analyst, trial.walk(), curve, gui.palette);
  const StepValues& now = analyst.steps()[stepOnShow(workspace)];
  const Press press = gui.press(
      {.id = "surface:guarantee",
       .label = now.known() ? fillIn("The guarantee at each step. Now it is {guarantee}.",
                                     {{"guarantee", describeBounds(now.guarantee)}})
                            : "The guarantee at each step.",
       .rect = curve.area.inset(-6, 0),
       .hint = "The best ratio that the agent can still guarantee. Only a worse move raises it."});
  if (plays || !press.held) return;
  const float share = std::clamp((gui.input.pointer.x - curve.area.x) / curve.area.width, 0.F, 1.F);
  const auto step = static_cast<int>(std::lround(share * curve.length));
  if (step != workspace.timeline().step()) gui.send(command::Seek{step});
}

void AnalysisView::showOptions(Gui& gui, Rect& column, const Workspace& workspace) {
  constexpr int kMostListed = 5;
  const int step = stepOnShow(workspace);
  const Trial& trial = trialOnShow(workspace);
  const StepValues& values = workspace.feature<Analyst>().steps()[step];
  if (values.options.empty() || workspace.timeline().playing()) return;
  column.cutTop(kGap);
  heading(gui, column,
          fillIn("The moves from node {node}",
                 {{"node", trial.map().label(trial.walk().nodes[step])}}));
  for (int count = 0; const Option& option : values.options) {
    if (++count > kMostListed && &option != values.best()) continue;
    const Press press = entry(gui, column, concat("move-", option.node), option.reason,
                              colourOf(option.value(), gui.palette), "Play this line");
    if (press.hovered) listed_ = option.node;
    if (!press.clicked) continue;
    gui.send(command::PlayLine{step, option.node});
    gui.wantsPicture = true;
  }
}

void AnalysisView::showNotes(Gui& gui, Rect& column, const Workspace& workspace) {
  constexpr int kMostLosses = 30;
  const Node listed = std::exchange(listed_, kNoNode);
  const bool on = analyses(workspace);
  // Explore has the switch above its picture.
  if (workspace.shown().view == View::Play &&
      button(gui, gui.row(column, 12),
             {"analyse", on ? "Hide the values of moves" : "Analyse each move",
              "What each move risks, and why (A)"})) {
    gui.send(command::ToggleAnalysis{});
    gui.wantsPicture = true;
  }
  const Analyst& analyst = workspace.feature<Analyst>();
  if (analyst.steps().empty()) return;
  const Trial& trial = trialOnShow(workspace);
  const std::vector<Loss> losses = lossesOf(analyst.steps(), trial.walk(), horizonOf(workspace));
  if (!losses.empty()) heading(gui, column, "Moves that lost value");
  for (int count = 0; const Loss& loss : losses) {
    if (++count > kMostLosses) break;
    if (!entry(gui, column, concat("loss-", count), describeLoss(workspace, loss),
               gui.palette.amber, "Show it")
             .clicked)
      continue;
    gui.send(visitTo(loss, workspace));
    gui.wantsPicture = true;
  }
  if (losses.empty() && !on)
    note(gui, column, "review", describeVerdict(workspace, horizonOf(workspace)));
  if (on) showOptions(gui, column, workspace);
  gui.busy = gui.busy || listed != listed_;
  column.cutTop(kGap);
}

}  // namespace

}  // namespace faultwalk::ui

void faultwalk::Analyst::addViews(ui::Views& views) {
  views.stage.commentary = std::make_shared<ui::AnalysisView>();
}
