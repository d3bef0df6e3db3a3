#pragma once

#include "draw/scene.hpp"
#include "results/chart_data.hpp"

namespace faultwalk {

/// The scenario on show, which a chart marks.
struct CurrentCase {
  const Scenario& scenario;
  /// The audience is to see only what the agent knows, so nothing may depend on the faults.
  bool faultsAreSecret = false;
};

/// Draws what is computed so far. Gives the cell of each of its points, or for a dot its middle.
std::vector<Rect> addChart(Scene& scene, const ChartData& data, CurrentCase current, Rect area,
                           float fontSize, const Palette& palette);

/// Rings a point, and gives its exact value in a tag that stays inside `area`.
void addChartTip(Scene& scene, const ChartPoint& point, Point at, Rect area, float fontSize,
                 const Palette& palette);

/// `addChart` for the heat map.
std::vector<Rect> addHeatMap(Scene& scene, const ChartData& data, CurrentCase current, Rect area,
                             float fontSize, const Palette& palette);

}  // namespace faultwalk
