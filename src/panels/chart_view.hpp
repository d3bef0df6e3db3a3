#pragma once

#include "results/chart_data.hpp"
#include "ui/gui.hpp"
#include "workspace/commands.hpp"

namespace faultwalk::ui {

/// A chart whose points give their exact value when pointed at, and their scenario when chosen.
class ChartView {
 public:
  void show(Gui& gui, Rect area, const Workspace& workspace, Chart kind, float fontSize);
  /// With its title, in a card, and its caption below; cut off the top of `column`.
  void showCard(Gui& gui, Rect& column, const Workspace& workspace, Chart kind);

  /// The heat map's cell that the user is about to choose, or null.
  const Trial* preview() const { return preview_.get(); }

  /// Where a click hits `cell:2,9` or `point:1-step:12` in the chart last shown.
  std::optional<Point> locate(std::string_view name) const;

 private:
  std::optional<size_t> pointUnder(Point pointer, float reach) const;
  void setPreview(Gui& gui, const ChartPoint* point);

  std::string key_;
  std::unique_ptr<ChartData> data_;
  std::vector<Rect> places_;
  std::unique_ptr<Trial> preview_;
  int cursor_ = 0;
};

}  // namespace faultwalk::ui
