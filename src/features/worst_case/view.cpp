// The Worst case tab: the overheads of all algorithms on this map, and the charts.

#include "draw/picture/readouts.hpp"
#include "features/worst_case/standings.hpp"
#include "model/sentence.hpp"
#include "panels/setup_panel.hpp"
#include "panels/views.hpp"
#include "results/narration.hpp"
#include "workspace/searches.hpp"

namespace faultwalk::ui {
namespace {

struct ChartOffer {
  Chart kind;
  const char* name;
  const char* label;
};

constexpr std::array kCharts{
    ChartOffer{Chart::Heat, "chart-heat", "Heat map"},
    ChartOffer{Chart::Overhead, "chart-overhead", "By size"},
    ChartOffer{Chart::Gap, "chart-gap", "DFS gap"},
    ChartOffer{Chart::OneFault, "chart-onefault", "One fault"},
    ChartOffer{Chart::Kites, "chart-kites", "Kites"},
};

void drawCells(Gui& gui, Rect row, const std::array<std::string, 3>& cells, const Font& font) {
  row = row.inset(10, 0);
  const float y = row.centre().y;
  const Rect overhead = row.cutRight(row.width * 0.46F, 6);
  addText(gui.scene, {row.x, y}, cells[0], fitted(font, cells[0], row.width * 0.68F));
  addText(gui.scene, {row.right(), y}, cells[1], font, Align::Right);
  addText(gui.scene, {overhead.right(), y}, cells[2], fitted(font, cells[2], overhead.width - 6),
          Align::Right);
}

/// Bounds are easier to compare as decimals.
std::string inShort(const Bounds<Fraction>& ratio) {
  if (ratio.proven() || ratio.upper == kUnbounded) return describeBounds(ratio);
  return roundedOutwards(ratio, 3, " to ");
}

void showStanding(Gui& gui, Rect row, const Workspace& workspace, const Standing& standing) {
  const Palette& p = gui.palette;
  const bool own = standing.own;
  const std::string cost =
      standing.cost && !scoreIsHidden(workspace) ? concat(*standing.cost) : "?";
  const std::string overhead = describeBounds(standing.overhead.ratio);
  const Press press = gui.press(
      {.id = "toggle:standing-" + standing.name,
       .label = fillIn("{algorithm}: cost {cost}, overhead {overhead}",
                       {{"algorithm", standing.title}, {"cost", cost}, {"overhead", overhead}}),
       .rect = row,
       .hint = standing.overhead.proof,
       .on = own});
  if (own || press.hovered) gui.draw(Box{row, own ? p.agentSoft : p.text.faded(0.05F), 5});
  drawCells(gui, row, {standing.title, cost, inShort(standing.overhead.ratio)},
            {13.5F, own ? p.agent : p.text, own});
  if (press.clicked) gui.send(standing.choose);
}

void showStandings(Gui& gui, Rect& column, const Workspace& workspace) {
  const std::vector<Standing>& standings = workspace.feature<Standings>().rows();
  const float rowHeight = gui.input.coarse ? 44 : gui.rowHeight() - 9;
  // A search in the background takes the place of the heading, so that it moves nothing.
  const bool searching = workspace.search() && workspace.search()->quiet;
  if (!searching) {
    heading(gui, column, "Algorithms on this map, from this start");
  } else if (heading(gui, column, "Tightening the bounds…",
                     Button{"cancel", "Cancel", "Stop, and keep the bounds so far (Esc)"})) {
    gui.send(command::CancelSearch{});
  }
  const Rect box = column.cutTop(34 + rowHeight * standings.size() + 22, 10);
  card(gui, box);
  if (searching)
    progressBar(gui, {box.x + 10, box.y - 1, box.width - 20, 3}, workspace.search()->progress());
  Rect rows = box.inset(5);
  drawCells(gui, rows.cutTop(24), {"Algorithm", "Cost here", "Overhead"},
            {12, gui.palette.muted, true});
  for (const Standing& standing : standings)
    showStanding(gui, rows.cutTop(rowHeight), workspace, standing);
  const Score score = Score::of(workspace.trial(), workspace.step(), scoreIsHidden(workspace));
  drawCells(gui, rows, {"Optimum", score.optimum, ""}, {13.5F, gui.palette.optimum, true});
  gui.list({.id = "text:optimum", .label = "Optimum: " + score.optimum});
}

class WorstView : public TabView {
 public:
  explicit WorstView(ChartView& chart) : chart_(&chart) {}

  TabLayout layout(const Workspace& workspace) override {
    const bool heat = chartOnScreen(workspace.link()) == Chart::Heat;
    return {.readouts = 1.25F,
            .stage = {.preview = heat ? chart_->preview() : nullptr, .offersViews = true}};
  }
  void showControls(Gui& gui, Rect& column, const Workspace& workspace) override {
    setup_.show(gui, column, workspace, true);
  }
  void showReadouts(Gui& gui, Rect& column, const Workspace& workspace) override;

 private:
  SetupPanel setup_;
  ChartView* chart_;
};

void WorstView::showReadouts(Gui& gui, Rect& column, const Workspace& workspace) {
  worstCaseButton(gui, gui.row(column, gui.input.coarse ? 18 : 10), workspace, Look::Primary);
  showStandings(gui, column, workspace);
  const Chart kind = chartOnScreen(workspace.link());
  const bool gapHolds = chartIsAbout(Chart::Gap, workspace.scenario());
  Rect row = gui.row(column, kGap);
  float spare = row.width + 4;
  for (const ChartOffer& offer : kCharts) spare -= textWidth(offer.label, {kBodySize}) + 4;
  for (const ChartOffer& offer : kCharts) {
    if (!button(gui, row.cutLeft(textWidth(offer.label, {kBodySize}) + spare / kCharts.size(), 4),
                {.name = offer.name,
                 .label = offer.label,
                 .hint = chartTitle(offer.kind),
                 .disabled = offer.kind == Chart::Gap && !gapHolds,
                 .chosen = offer.kind == kind})) {
      continue;
    }
    Presentation shown = workspace.shown();
    shown.chart = offer.kind;
    gui.send(command::Present{shown});
  }
  if (kind != Chart::None) {
    chart_->showCard(gui, column, workspace, kind);
  } else {
    note(gui, column, "chart",
         "No chart is about this map. The DFS gap is for Hamiltonian maps with any number of "
         "faults, and the others are for rings and kites.");
  }
  // The proof changes its length as a search goes on, so it comes last.
  const std::string& proof = workspace.overhead().proof;
  if (proof.empty()) return;
  column.cutTop(14);
  heading(gui, column,
          fillIn("The overhead of {algorithm}",
                 {{"algorithm", algorithmTitle(workspace.scenario().algorithm)}}));
  note(gui, column, "proof", proof);
}

}  // namespace

}  // namespace faultwalk::ui

void faultwalk::Standings::addViews(ui::Views& views) {
  views.tabs[View::Worst] = std::make_shared<ui::WorstView>(views.chart);
}
