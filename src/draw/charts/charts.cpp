#include "draw/charts/charts.hpp"

#include <array>

#include "draw/charts/axes.hpp"
#include "draw/picture/readouts.hpp"
#include "model/sentence.hpp"
#include "results/narration.hpp"

namespace faultwalk {
namespace {

/// A chart of some values against n.
class SizeChart {
 public:
  SizeChart(Scene& scene, const ChartData& data, float fontSize, const Palette& palette)
      : scene_(scene), data_(data), palette_(palette), font_{fontSize, palette.muted} {}

  std::vector<Rect> add(Rect area, const Scenario& current) {
    std::vector<LegendEntry> legend;
    for (size_t i = 0; i < data_.series.size(); ++i)
      legend.push_back({data_.series[i].name, strokeOf(i)});
    addLegend(scene_, area, legend, font_.size, palette_);
    addFrame(area);
    if (data_.kind == Chart::Overhead) addCrossovers();
    if (data_.kind == Chart::OneFault) {
      addLevel(std::sqrt(3.0), "√3");
      addLevel(3, "3");
    }
    if (data_.kind == Chart::Kites) addLevel(1.15, "1.15");
    if (chartIsAbout(data_.kind, current)) {
      addCurrent(current.map->nodeCount());
    } else {
      addScope(current);
    }
    // The last series is the widest, and lies beneath.
    for (size_t i = data_.series.size(); i-- > 0;) addLine(i);

    std::vector<Rect> places;
    places.reserve(data_.points.size());
    for (const ChartPoint& point : data_.points)
      places.push_back(Rect::around(addDot(point), 0, 0));
    if (data_.kind == Chart::Gap && data_.complete()) addPeak(places);
    return places;
  }

 private:
  bool isEnvelope(size_t series) const { return data_.kind == Chart::Overhead && series == 3; }

  Stroke strokeOf(size_t series) const {
    const float width = font_.size * 0.11F;
    if (isEnvelope(series)) return {mix(palette_.card, palette_.optimum, 0.3F), width * 6.5F};
    const std::array<Stroke, 3> strokes{Stroke{palette_.agent, width},
                                        Stroke{palette_.amber, width, Dash::Dashed},
                                        Stroke{palette_.rival, width * 1.3F, Dash::Dotted}};
    return strokes[series];
  }

  /// A far larger size stands a little apart from the run of small ones.
  bool isApart(int column) const {
    return !hasFixedSizes(data_.kind) && column > 0 &&
           data_.columns[column] > data_.columns[column - 1] + 1;
  }
  double xOf(int column) const {
    return isApart(column) ? data_.columns[column - 1] + 4 : data_.columns[column];
  }
  int lastColumn() const { return static_cast<int>(data_.columns.size()) - 1; }

  void addFrame(Rect area) {
    const bool gap = data_.kind == Chart::Gap;
    const float em = font_.size;
    addText(scene_, {area.x, area.cutTop(em * 2.1F, em * 0.5F).centre().y},
            gap || data_.kind == Chart::Kites ? "factor" : "overhead", font_);
    addText(scene_, area.cutBottom(em * 1.1F, em * 1.6F).centre(), "n: the number of nodes", font_,
            Align::Centre);
    area.cutLeft(em * (gap ? 2.5F : 2));
    area.cutRight(em * 0.8F);
    const bool oneFault = data_.kind == Chart::OneFault;
    axes_ = {area, hasFixedSizes(data_.kind) ? 0 : 2.0, xOf(lastColumn()) + 0.8, 1,
             gap        ? 1.125
             : oneFault ? 3.05
                        : 2.0};
    addAxes(scene_, axes_, gap ? 2 : 1, em, palette_);
  }

  /// Where Ring changes its mind, and what it does in between.
  void addCrossovers() {
    const Rect& plot = axes_.plot;
    float from = plot.x;
    for (int column = 1; column <= lastColumn() + 1; ++column) {
      const int depth = data_.ringDepths[column - 1];
      if (column <= lastColumn() && data_.ringDepths[column] == depth) continue;
      const float x = column > lastColumn() ? plot.right() : axes_.at(xOf(column) - 0.5, 1).x;
      if (column <= lastColumn())
        scene_.emplace_back(
            Segment{{x, plot.y}, {x, plot.bottom()}, {palette_.faint, 1, Dash::Dashed}});
      const std::string text = fillIn(
          "{steps} from {n}", {{"steps", counted(depth, "step")}, {"n", firstSizeWith(depth)}});
      if (depth > 0)
        addText(scene_, {from + font_.size * 0.4F, axes_.at(0, 1.1).y}, text,
                fitted({font_.size, palette_.optimum, true}, text, x - from - font_.size * 0.6F));
      from = x;
    }
  }

  int firstSizeWith(int depth) const {
    return data_.columns[std::find(data_.ringDepths.begin(), data_.ringDepths.end(), depth) -
                         data_.ringDepths.begin()];
  }

  void addLevel(double value, const char* name) {
    const Point right = axes_.at(axes_.right, value);
    scene_.emplace_back(
        Segment{axes_.at(axes_.left, value), right, {palette_.text, 1, Dash::Dashed}});
    addText(scene_, right - Point{0, font_.size * 0.9F}, name, {font_.size, palette_.text, true},
            Align::Right);
  }

  /// In place of the mark of the present size, where that would mislead.
  void addScope(const Scenario& current) {
    const bool kites = data_.kind == Chart::Kites;
    const char* text = data_.kind != Chart::Gap && !kites ? "for rings, not this map"
                       : current.budget                   ? "for any faults, not this budget"
                       : kites                            ? "for kites, not this map"
                                                          : "for Hamiltonian maps only";
    const Font font =
        fitted({font_.size, palette_.text, true}, text, axes_.plot.width - font_.size * 2.5F);
    addText(scene_, {axes_.plot.right(), axes_.plot.y - font_.size * 1.1F}, text, font,
            Align::Right);
  }

  void addCurrent(int size) {
    const bool last = size == data_.columns.back();
    if (size < data_.columns.front() || (!last && size > xOf(lastColumn()))) return;
    const Point top = axes_.at(last ? xOf(lastColumn()) : size, axes_.top);
    const std::string text = concat("n = ", size);
    const Font font{font_.size, palette_.text, true};
    const float half = textWidth(text, font) / 2;
    scene_.emplace_back(Segment{
        top, {top.x, axes_.plot.bottom()}, {palette_.text.faded(0.16F), font_.size * 0.5F}});
    const float x =
        std::clamp(top.x, axes_.plot.x + font.size * 3 + half,
                   std::max(axes_.plot.right() - half, axes_.plot.x + font.size * 3 + half));
    addText(scene_, {x, top.y - font.size * 1.1F}, text, font, Align::Centre);
  }

  /// The paper's formula if there is one; else a line through the computed points.
  void addLine(size_t series) {
    const ChartSeries& of = data_.series[series];
    Polyline line{{}, strokeOf(series)};
    for (int column = 0; of.stated != nullptr && column <= lastColumn() && !isApart(column);
         ++column) {
      const int n = data_.columns[column];
      if (n >= of.leastSize) line.points.push_back(axes_.at(n, of.stated(n).toDouble()));
    }
    for (const ChartPoint& point : data_.points)
      if (of.stated == nullptr && point.series == series) line.points.push_back(placeOf(point));
    if (line.points.size() > 1) scene_.emplace_back(std::move(line));
  }

  Point placeOf(const ChartPoint& point) const {
    return axes_.at(xOf(point.column), point.value.toDouble());
  }

  Point addDot(const ChartPoint& point) {
    const Point at = placeOf(point);
    const float radius = std::min(font_.size * 0.2F, axes_.plot.width / (lastColumn() * 3.2F));
    if (isEnvelope(point.series)) {
      addDisc(scene_, at, radius * 1.75F, {}, {palette_.optimum, 1});
    } else {
      addDisc(scene_, at, radius, strokeOf(point.series).colour);
    }
    return at;
  }

  void addPeak(const std::vector<Rect>& places) {
    const auto peak =
        std::max_element(data_.points.begin(), data_.points.end(),
                         [](const auto& a, const auto& b) { return a.value < b.value; });
    addText(scene_, places[peak - data_.points.begin()].centre() + Point{0.7F, -0.5F} * font_.size,
            fillIn("{value} at n = {n}",
                   {{"value", peak->value.toString()}, {"n", data_.columns[peak->column]}}),
            {font_.size, palette_.agent, true});
  }

  Scene& scene_;
  const ChartData& data_;
  const Palette& palette_;
  Font font_;
  Axes axes_;
};

}  // namespace

std::vector<Rect> addChart(Scene& scene, const ChartData& data, CurrentCase current, Rect area,
                           float fontSize, const Palette& palette) {
  if (!data.obstacle.empty()) {
    addParagraph(scene, data.obstacle, area.inset(fontSize), {fontSize * 1.1F, palette.muted},
                 Align::Centre);
    return {};
  }
  if (data.kind == Chart::None) return {};
  if (data.kind == Chart::Heat) return addHeatMap(scene, data, current, area, fontSize, palette);
  return SizeChart(scene, data, fontSize, palette).add(area, current.scenario);
}

void addChartTip(Scene& scene, const ChartPoint& point, Point at, Rect area, float fontSize,
                 const Palette& palette) {
  const std::string value = describeFraction(point.value);
  const Font plain{fontSize, palette.paper};
  const Font bold{fontSize * 1.1F, palette.paper, true};
  const float width =
      std::max(textWidth(point.caption, plain), textWidth(value, bold)) + fontSize * 1.4F;
  const float height = fontSize * 3.6F;
  const bool above = at.y - height - fontSize > area.y;
  const Rect tag{std::max(area.x, std::min(at.x - width / 2, area.right() - width)),
                 above ? at.y - fontSize - height : at.y + fontSize, width, height};
  addDisc(scene, at, fontSize * 0.55F, {}, {palette.text, 2});
  scene.emplace_back(Box{tag, palette.text, fontSize * 0.5F});
  addText(scene, tag.centre() - Point{0, fontSize * 0.72F}, point.caption, plain, Align::Centre);
  addText(scene, tag.centre() + Point{0, fontSize * 0.72F}, value, bold, Align::Centre);
}

}  // namespace faultwalk
