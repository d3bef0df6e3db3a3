#pragma once

#include "draw/scene.hpp"
#include "results/chart_data.hpp"

namespace faultwalk {

/// Draws what is computed so far, with `current` marked. Gives the place of each of its points.
std::vector<Point> addChart(Scene& scene, const ChartData& data, const Scenario& current, Rect area,
                            float fontSize, const Palette& palette);

/// Rings a point, and gives its exact value in a tag that stays inside `area`.
void addChartTip(Scene& scene, const ChartPoint& point, Point at, Rect area, float fontSize,
                 const Palette& palette);

/// `addChart` for the heat map.
std::vector<Point> addHeatMap(Scene& scene, const ChartData& data, const Scenario& current,
                              Rect area, float fontSize, const Palette& palette);

}  // namespace faultwalk
