#pragma once

#include "draw/scene.hpp"

namespace faultwalk {

/// A chart's plotting area, and the values at its sides.
struct Axes {
  Rect plot;
  double left = 0;
  double right = 1;
  double bottom = 0;
  double top = 1;

  Point at(double x, double y) const {
    return {plot.x + static_cast<float>((x - left) / (right - left)) * plot.width,
            plot.bottom() - static_cast<float>((y - bottom) / (top - bottom)) * plot.height};
  }
};

/// Round values between `least` and `most`, at most `count` and at least `finest` apart.
std::vector<double> ticksBetween(double least, double most, int count, double finest);

/// Grid lines and numbered ticks. Needs about 2.6 ems on the left and 1.6 ems below.
void addAxes(Scene& scene, const Axes& axes, int yDigits, float fontSize, const Palette& palette);

struct LegendEntry {
  std::string name;
  /// Without a colour, the entry is its words alone.
  Stroke stroke;
  /// The sample is a cross, and not a line.
  bool cross = false;

  float sampleEms() const { return !stroke.colour.visible() ? 0 : cross ? 0.7F : 1.4F; }
};

/// Takes the rows that it needs off the top of `area`.
void addLegend(Scene& scene, Rect& area, const std::vector<LegendEntry>& entries, float fontSize,
               const Palette& palette);

}  // namespace faultwalk
