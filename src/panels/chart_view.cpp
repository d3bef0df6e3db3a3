#include "panels/chart_view.hpp"

#include "draw/charts/charts.hpp"
#include "model/sentence.hpp"
#include "results/narration.hpp"
#include "ui/widgets.hpp"

namespace faultwalk::ui {

std::optional<size_t> ChartView::pointUnder(Point pointer, float reach) const {
  // Ring's points lie on those of another algorithm; a pointer just below means Ring's.
  std::optional<size_t> nearest;
  for (size_t i = 0; i < places_.size(); ++i) {
    const float apart = distance(pointer, places_[i].nearestTo(pointer));
    if (apart > reach || (apart == reach && pointer.y <= places_[i].y + 1)) continue;
    reach = apart;
    nearest = i;
  }
  return nearest;
}

void ChartView::setPreview(Gui& gui, const ChartPoint* point) {
  if (point == nullptr ? !preview_ : preview_ && preview_->scenario == point->scenario) return;
  preview_ = point == nullptr ? nullptr : std::make_unique<Trial>(Trial::quick(point->scenario));
  gui.busy = true;  // The picture may have been drawn already.
}

void ChartView::show(Gui& gui, Rect area, const Workspace& workspace, Chart kind, float fontSize) {
  constexpr double kSecondsForEachFrame = 0.012;
  if (std::string key = ChartData::keyOf(kind, workspace.scenario()); key != key_) {
    key_ = std::move(key);
    data_ = std::make_unique<ChartData>(kind, workspace.scenario());
    cursor_ = 0;
  }
  if (!data_->compute(Deadline(kSecondsForEachFrame))) gui.busy = true;
  const bool secret = workspace.shown().onlyKnown;
  places_ =
      addChart(gui.scene, *data_, {workspace.scenario(), secret}, area, fontSize, gui.palette);

  const std::string id = "surface:chart";
  const Press press =
      gui.press({.id = id,
                 .label = std::string(chartTitle(kind)) +
                          ". The up and down arrows choose a point, and Enter loads it.",
                 .rect = area});
  const bool focused = gui.input.focus == id && !places_.empty();
  std::optional<size_t> lit;
  bool chosen = false;
  if (focused) {
    chosen = moveCursor(gui, id, cursor_, static_cast<int>(places_.size()));
    lit = cursor_;
  }
  if ((press.hovered || press.clicked) && !gui.action(id)) {
    // A cell is a target as it stands, and a dot is too small for that.
    lit = pointUnder(gui.input.pointer, kind == Chart::Heat ? gui.aim().radius : gui.aim().reach);
    chosen = press.clicked;
    if (lit) gui.cursor = "pointer";
  }

  const ChartPoint* point = lit ? &data_->points[*lit] : nullptr;
  if (point != nullptr)
    addChartTip(gui.scene, *point, places_[*lit].centre(), area, fontSize, gui.palette);
  gui.list({.id = "status:chart",
            .label = point != nullptr ? point->caption + ": " + describeFraction(point->value)
                                      : data_->obstacle});

  // The one cell without a preview would give secret faults away.
  const bool isOnShow = point != nullptr && !secret && point->scenario == workspace.scenario();
  const bool previews = kind == Chart::Heat && !isOnShow;
  setPreview(gui, previews ? point : nullptr);
  const bool locked = workspace.shown().embed && !workspace.shown().editable;
  if (point != nullptr && chosen && !locked) gui.send(command::ShowCase{point->scenario});
}

void ChartView::showCard(Gui& gui, Rect& column, const Workspace& workspace, Chart kind) {
  heading(gui, column, chartTitle(kind));
  // Where the column ends on this screen, the chart shrinks to stay in view and its caption gives
  // way.
  const float roomy = std::min(300.F, column.width);
  const float least = column.height > 0 ? std::clamp(column.height + 8, 200.F, roomy) : roomy;
  const Rect box = column.cutTop(std::clamp(column.height - 62, least, 440.F), 6);
  card(gui, box);
  show(gui, box.inset(12, 10), workspace, kind, 12);
  if (!data_->obstacle.empty()) return;
  note(gui, column, "chart",
       fillIn("{Caption} {Press} one to load it.",
              {{"Caption", chartCaption(*data_)}, {"Press", gui.pressWord()}}));
}

std::optional<Point> ChartView::locate(std::string_view name) const {
  for (size_t i = 0; i < places_.size(); ++i) {
    if (data_->points[i].name != name) continue;
    return places_[i].centre() + Point{0, name.starts_with("point:ring:") ? 1.5F : 0};
  }
  return std::nullopt;
}

}  // namespace faultwalk::ui
