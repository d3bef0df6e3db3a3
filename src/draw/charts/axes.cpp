#include "draw/charts/axes.hpp"

#include "model/text.hpp"

namespace faultwalk {

std::vector<double> ticksBetween(double least, double most, int count, double finest) {
  double pitch = finest;
  for (int i = 0; (most - least) / pitch > std::max(1, count); ++i) pitch *= i % 3 == 1 ? 2.5 : 2;
  std::vector<double> ticks;
  for (auto i = std::lround(std::ceil(least / pitch - 1e-9)); i * pitch <= most + 1e-9; ++i)
    ticks.push_back(i * pitch);
  return ticks;
}

void addAxes(Scene& scene, const Axes& axes, int yDigits, float fontSize, const Palette& palette) {
  const Font font{fontSize, palette.muted};
  const Rect& plot = axes.plot;
  const auto rows = static_cast<int>(plot.height / (fontSize * 2.6F));
  for (const double y : ticksBetween(axes.bottom, axes.top, rows, std::pow(10.0, -yDigits))) {
    const Point at = axes.at(axes.left, y);
    scene.emplace_back(Segment{at, {plot.right(), at.y}, {palette.border, 1}});
    addText(scene, at - Point{fontSize * 0.45F, 0}, decimal(y, yDigits), font, Align::Right);
  }
  scene.emplace_back(
      Segment{{plot.x, plot.bottom()}, {plot.right(), plot.bottom()}, {palette.faint, 1}});
  const auto columns = static_cast<int>(plot.width / (fontSize * 3.4F));
  for (const double x : ticksBetween(axes.left, axes.right, columns, 1)) {
    const Point at = axes.at(x, axes.bottom);
    scene.emplace_back(Segment{at, at + Point{0, fontSize * 0.3F}, {palette.faint, 1}});
    addText(scene, at + Point{0, fontSize}, decimal(x, 0), font, Align::Centre);
  }
}

void addLegend(Scene& scene, Rect& area, const std::vector<LegendEntry>& entries, float fontSize,
               const Palette& palette) {
  const Font font{fontSize, palette.text};
  Rect row;
  for (const LegendEntry& entry : entries) {
    const auto& [name, stroke, cross] = entry;
    const float sample = fontSize * entry.sampleEms();
    const float width = sample + fontSize * 0.45F + textWidth(name, font);
    if (width > row.width) row = area.cutTop(fontSize * 1.55F);
    const Point at{row.cutLeft(width, fontSize * 0.9F).x, row.centre().y};
    const float cap = stroke.dash == Dash::Solid ? stroke.width / 2 : 0;
    if (cross) {
      addCross(scene, at + Point{sample / 2, 0}, fontSize * 0.3F, stroke);
    } else if (stroke.colour.visible()) {
      scene.emplace_back(
          Segment{at + Point{stroke.width / 2, 0}, at + Point{sample - cap, 0}, stroke});
    }
    addText(scene, at + Point{sample + fontSize * 0.45F, 0}, name, font);
  }
}

}  // namespace faultwalk
