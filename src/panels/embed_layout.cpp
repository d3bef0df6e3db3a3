#include "draw/picture/embed_plan.hpp"
#include "draw/picture/readouts.hpp"
#include "draw/picture/stage_parts.hpp"
#include "formats/link.hpp"
#include "panels/page_layout.hpp"
#include "panels/readout_cards.hpp"
#include "results/narration.hpp"
#include "results/slide_link.hpp"
#include "ui/widgets.hpp"

namespace faultwalk::ui {
namespace {

constexpr const char* kOpenName = "Open in faultwalk";

void addActiveLine(Gui& gui, Rect row, const Workspace& workspace, float em) {
  const Trial& trial = workspace.trial();
  const int active = activeLineAt(trial, workspace.step());
  const std::string text = active < 0 ? trial.code.title : trial.code.lines[active].text;
  const Font font = fitted({em, gui.palette.agent, true}, text, row.width - em);
  gui.draw(Box{Rect::around(row.centre(), textWidth(text, font) + em, row.height),
               gui.palette.agentSoft, em * 0.35F});
  addText(gui.scene, row.centre(), text, font, Align::Centre);
  gui.list({.id = "text:pseudocode", .label = text});
}

void showWalk(Gui& gui, Rect frame, const Workspace& workspace, Views& views,
              const TabLayout& layout) {
  Stage& stage = views.stage;
  ChartView& chart = views.chart;
  EmbedPlan plan = planEmbed(frame, workspace.trial(), workspace.shown(), gui.input.coarse,
                             workspace.document().staging().isSilent());
  const float em = plan.em;
  const float smallPrint = plan.smallPrint();
  const Trial* preview = plan.chart.empty() ? nullptr : chart.preview();
  stage.show(gui, plan.stage, workspace,
             {.scale = plan.pictureScale(),
              .wheelZooms = false,
              .preview = preview,
              .fullSide = EmbedPlan::kFullSide,
              .aside = plan.aside,
              .edgesPickable = layout.stage.edgesPickable});
  if (!plan.legend.empty()) stage.showKey(gui, plan.legend, smallPrint);
  scoreFigures(gui, plan.score, workspace, preview);
  if (!plan.rivalScore.empty()) {
    const Score score =
        Score::of(*workspace.rival(), workspace.timeline().step(), scoreIsHidden(workspace));
    addScore(gui.scene, score, plan.rivalScore, gui.palette.forRival());
  }
  if (!plan.code.empty()) pseudocode(gui, plan.code, workspace, plan.codeSize());
  if (!plan.activeLine.empty()) addActiveLine(gui, plan.activeLine, workspace, em);
  if (!plan.diagram.empty()) diagram(gui, plan.diagram, workspace, smallPrint);
  if (!plan.chart.empty())
    chart.show(gui, plan.chart, workspace, workspace.shown().chart, smallPrint);
  stage.sentence(gui, plan.sentence, workspace, plan.sentenceSize(),
                 plan.stage.width >= plan.stage.height);

  if (gui.input.forPrint) {
    if (plan.legend.empty()) stage.showKey(gui, plan.controls, smallPrint);
    return;
  }
  const float side = plan.controls.height;
  const bool named = side >= 30 && plan.controls.width > side * 17;
  const Rect open = plan.controls.cutRight(named ? buttonWidth(kOpenName) : side, em * 0.3F);
  smallTransport(gui, plan.controls, workspace);
  addOpenLink(gui, open, workspace);
}

}  // namespace

void addOpenLink(Gui& gui, Rect rect, const Workspace& workspace) {
  WholeLink full = workspace.link();
  full.shown = shownOnPage(full.shown);
  gui.list({.id = "link:open",
            .label = kOpenName,
            .rect = rect,
            .value = writeLink(full),
            .hint = kOpenName});
  const Icon icon = rect.width > 2 * rect.height ? Icon::None : Icon::Open;
  drawButton(gui, rect, {"open", kOpenName, "", icon, Look::Quiet}, {gui.hovers(rect)});
}

void showEmbed(Gui& gui, Rect frame, const Workspace& workspace, Views& views, TabView& view) {
  const Stage& stage = views.stage;
  if (!workspace.shown().transparent) gui.draw(Box{frame, gui.palette.paper});
  banners(gui, frame, workspace);
  const TabLayout layout = view.layout(workspace);
  const float stripSize = std::round(std::max(10.F, std::min(frame.width / 44, frame.height / 36)));
  const Rect strip = frame.cutBottom(
      stage.commentary->stripHeight(gui, frame.width - 2 * stripSize, stripSize, workspace));
  if (layout.board != nullptr) {
    layout.board->show(gui, frame, workspace, Board::Fit::Embed);
  } else {
    showWalk(gui, frame, workspace, views, layout);
  }
  stage.commentary->showStrip(gui, strip.inset(stripSize, 0), stripSize, workspace);
}

}  // namespace faultwalk::ui
