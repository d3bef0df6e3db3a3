#include "draw/charts/charts.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

/// Lightness changes all along the ramp, so it reads without colour vision too.
Colour heatColour(double share, const Palette& palette) {
  const Colour cold = mix(palette.card, palette.amber, 0.07F);
  const Colour warm = mix(Colour::hex(0xF6B13E), palette.card, 0.25F);
  const auto t = static_cast<float>(share * std::sqrt(share));
  return t < 0.5F ? mix(cold, warm, 2 * t) : mix(warm, palette.fault, 2 * t - 1);
}

void addScale(Scene& scene, Rect bar, Fraction maximum, const Font& font, const Palette& palette) {
  constexpr int kSteps = 24;
  addText(scene, {bar.x, bar.y - font.size}, "ratio", font);
  for (int i = 0; i < kSteps; ++i) {
    // Each runs on under the next, or a vector export would show seams.
    Rect band = bar.column(i, kSteps);
    if (i + 1 < kSteps) band.width *= 2;
    scene.emplace_back(Box{band, heatColour(i / (kSteps - 1.0), palette)});
  }
  addText(scene, {bar.x, bar.bottom() + font.size}, "1", font);
  addText(scene, {bar.right(), bar.bottom() + font.size}, maximum.toString(),
          {font.size, palette.text, true}, Align::Right);
}

}  // namespace

std::vector<Rect> addHeatMap(Scene& scene, const ChartData& data, CurrentCase current, Rect area,
                             float fontSize, const Palette& palette) {
  const auto count = static_cast<int>(data.columns.size());
  if (count == 0) return {};
  const Font font{fontSize, palette.muted};
  const float numberWidth = textWidth(concat(data.columns.back()), font);
  area.cutTop(fontSize * 1.5F);
  area.cutLeft(numberWidth + fontSize * 0.5F);
  area.cutBottom(fontSize * 2.7F);
  const float width = std::min(area.width, area.height * 1.6F);
  const Rect plot = Rect::around(area.centre(), width, area.height);
  const Point cell{plot.width / count, plot.height / count};
  const auto cellAt = [&](int column, int row) {
    return Rect{plot.x + column * cell.x, plot.bottom() - (row + 1) * cell.y, cell.x, cell.y};
  };

  for (int i = 0, every = static_cast<int>(std::ceil((numberWidth + fontSize * 0.7F) / cell.x));
       i < count; i += every) {
    addText(scene, {cellAt(i, 0).centre().x, plot.bottom() + fontSize * 0.85F},
            concat(data.columns[i]), font, Align::Centre);
  }
  for (int i = 0, every = static_cast<int>(std::ceil(fontSize * 1.3F / cell.y)); i < count;
       i += every) {
    addText(scene, {plot.x - fontSize * 0.45F, cellAt(0, i).centre().y}, concat(data.columns[i]),
            font, Align::Right);
  }
  addText(scene, {plot.centre().x, plot.bottom() + fontSize * 2.1F}, "x: free edges via ℓ", font,
          Align::Centre);
  addText(scene, {plot.x - numberWidth - fontSize * 0.45F, plot.y - fontSize * 0.9F},
          "y: free edges via r", font);

  const Fraction maximum = data.maximum.value_or(1);
  const float barWidth = std::min(plot.width * 0.36F, fontSize * 11);
  const Rect bar{plot.right() - barWidth, plot.y + fontSize * 0.9F, barWidth, fontSize * 0.75F};
  // The key stands in the empty half of the plot, and drops its scale where that is too small.
  const bool roomy = plot.height >= fontSize * 13 && plot.width >= fontSize * 14;
  if (roomy) addScale(scene, bar, maximum, font, palette);
  const Rect noFaults{plot.right() - fontSize * 1.6F,
                      roomy ? bar.bottom() + fontSize * 2.3F : plot.y, fontSize * 1.6F,
                      fontSize * 1.6F};

  const Scenario& shown = current.scenario;
  const std::optional<Reach> reach = reachOf(*shown.map, shown.faults, shown.start);
  const float seam = cell.y >= 9 ? 0.5F : 0;
  std::vector<Rect> places;
  Scene marks;
  for (const ChartPoint& point : data.points) {
    const bool whole = point.column < 0;
    const Rect rect = whole ? noFaults : cellAt(point.column, point.row);
    const double share =
        maximum == Fraction(1) ? 0 : (point.value.toDouble() - 1) / (maximum.toDouble() - 1);
    scene.emplace_back(Box{rect.inset(seam), heatColour(share, palette)});
    places.push_back(rect);
    if (whole)
      addText(scene, {rect.x - fontSize * 0.5F, rect.centre().y}, "no faults", font, Align::Right);
    if (point.value == maximum && maximum > Fraction(1) && data.complete()) {
      const float radius =
          std::clamp(std::min(rect.width, rect.height) * 0.27F, 3.5F, fontSize * 0.6F);
      addDisc(marks, rect.centre(), radius, palette.card, {palette.text, 1.5F});
    }
    const bool isShown =
        whole ? !reach : reach == Reach{data.columns[point.column], data.columns[point.row]};
    if (isShown && !current.faultsAreSecret)
      marks.emplace_back(Box{rect.inset(-1.5F), {}, 2, {palette.agent, 2.5F}});
  }
  scene.insert(scene.end(), marks.begin(), marks.end());
  return places;
}

}  // namespace faultwalk
