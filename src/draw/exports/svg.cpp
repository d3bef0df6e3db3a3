#include "draw/exports/svg.hpp"

#include <span>

#include "draw/exports/number_format.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

bool hasAttribute(Meaning meaning) {
  return meaning.kind != Meaning::Kind::None && !meaning.isPart();
}

class SvgPainter {
 public:
  std::string file = R"(<svg xmlns="http://www.w3.org/2000/svg" role="img")";

  void attribute(std::string_view name, std::string_view value) {
    file.append(" ").append(name).append("=\"").append(value).append("\"");
  }
  void number(std::string_view name, float value) { attribute(name, shortDecimal(value)); }

  void operator()(const Segment& segment) {
    path({{segment.from, segment.to}}, {}, segment.stroke, segment.meaning);
  }
  void operator()(const Polyline& line) { path(line.points, {}, line.stroke, line.meaning); }
  void operator()(const Triangle& shape) {
    path({{shape.a, shape.b, shape.c}}, shape.fill, {}, {});
  }

  void operator()(const Disc& disc) {
    beginShape("circle", disc.meaning);
    number("cx", disc.centre.x);
    number("cy", disc.centre.y);
    number("r", disc.radius);
    endShape(disc.fill, disc.stroke);
  }

  void operator()(const Box& box) {
    if (box.rect.empty()) return;
    beginShape("rect", box.meaning);
    number("x", box.rect.x);
    number("y", box.rect.y);
    number("width", box.rect.width);
    number("height", box.rect.height);
    if (box.rounding > 0) number("rx", box.rounding);
    endShape(box.fill, box.stroke);
  }

  /// On its baseline, since slide programs ignore `dominant-baseline`.
  void operator()(const Text& text) {
    beginShape("text", {});
    number("x", text.at.x);
    number("y", text.at.y + Text::kBaseline * text.font.size);
    number("font-size", text.font.size);
    if (text.font.bold) attribute("font-weight", "600");
    if (text.align != Align::Left)
      attribute("text-anchor", text.align == Align::Centre ? "middle" : "end");
    paint("fill", text.font.colour);
    file += '>';
    file += xmlEscaped(text.text) + "</text>\n";
  }

 private:
  void beginShape(std::string_view element, Meaning meaning) {
    constexpr const char* kNames[] = {"",           "data-node",  "data-move", "data-free",
                                      "data-fault", "data-cross", "data-cell"};
    file.append("<").append(element);
    last_ = meaning;
    if (!hasAttribute(meaning)) return;
    attribute(kNames[static_cast<size_t>(meaning.kind)],
              meaning.b == 0 ? concat(meaning.a) : concat(meaning.a, '-', meaning.b));
    if (meaning.step > 0) attribute("data-step", concat(meaning.step));
  }

  void paint(const std::string& name, Colour colour) {
    if (!colour.visible()) return;
    attribute(name, '#' + hexOf(colour));
    if (colour.alpha != 255) attribute(name + "-opacity", opacityOf(colour));
  }

  void endShape(Colour fill, const Stroke& stroke) {
    paint("fill", fill);
    paint("stroke", stroke.colour);
    if (stroke.colour.visible()) number("stroke-width", stroke.width);
    if (stroke.dash != Dash::Solid) {
      // Some renderers draw nothing for a dash of no length.
      const auto [dash, space] = stroke.pattern();
      attribute("stroke-dasharray",
                shortDecimal(std::max(dash, 0.01F)) + ' ' + shortDecimal(space));
    }
    file += "/>\n";
  }

  void path(std::span<const Point> points, Colour fill, const Stroke& stroke, Meaning meaning) {
    if (points.size() < 2) return;
    std::string data;
    for (const Point point : points) {
      data += data.empty() ? 'M' : 'L';
      data += shortDecimal(point.x) + ' ' + shortDecimal(point.y);
    }
    if (hasAttribute(meaning) && meaning == last_) {
      // The pieces of one line make one element.
      file.insert(endOfData_, data);
      endOfData_ += data.size();
      return;
    }
    beginShape("path", meaning);
    attribute("d", fill.visible() ? data + 'Z' : data);
    endOfData_ = file.size() - 1;
    endShape(fill, stroke);
  }

  Meaning last_;
  /// Where in the file the data of the last path ends.
  size_t endOfData_ = 0;
};

}  // namespace

std::string writeSvg(const Scene& scene, Point size, std::string_view title) {
  SvgPainter painter;
  painter.number("width", size.x);
  painter.number("height", size.y);
  painter.attribute("viewBox", "0 0 " + shortDecimal(size.x) + ' ' + shortDecimal(size.y));
  painter.file += R"( fill="none" stroke-linecap="round" stroke-linejoin="round")"
                  R"( font-family="Inter, Arial, Helvetica, sans-serif">)"
                  "\n<title>";
  painter.file += xmlEscaped(title) + "</title>\n";
  for (const Mark& mark : scene) std::visit(painter, mark);
  return painter.file + "</svg>\n";
}

}  // namespace faultwalk
