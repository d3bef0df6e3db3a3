#include "draw/exports/tikz.hpp"

#include <set>
#include <span>

#include "draw/exports/number_format.hpp"
#include "model/input_error.hpp"

namespace faultwalk {
namespace {

/// A slide of 960 pixels then fills the text width of a 16:9 Beamer frame.
constexpr float kPointsPerPixel = 0.4F;
/// Beamer holds a frame in memory several times over, and reads all of it for each overlay.
constexpr size_t kMostBeamerBytes = 450'000;
constexpr int kMostOverlays = 250;

std::string inPoints(float pixels) { return shortDecimal(pixels * kPointsPerPixel) + "pt"; }
std::string place(Point at) { return '(' + shortDecimal(at.x) + ',' + shortDecimal(at.y) + ')'; }

/// Turns each mark into one command, and defines the colours that those use.
class TikzPainter {
 public:
  explicit TikzPainter(std::string& colours) : colours_(colours) {}

  std::vector<std::string> paint(const Scene& scene) {
    for (const Mark& mark : scene) std::visit(*this, mark);
    return std::move(commands_);
  }

  void operator()(const Segment& segment) {
    line({{segment.from, segment.to}}, {}, segment.stroke);
  }
  void operator()(const Polyline& shape) { line(shape.points, {}, shape.stroke); }
  void operator()(const Triangle& shape) { line({{shape.a, shape.b, shape.c}}, shape.fill, {}); }

  void operator()(const Disc& disc) {
    path(style(disc.fill, disc.stroke),
         place(disc.centre) + " circle (" + inPoints(disc.radius) + ')');
  }

  void operator()(const Box& box) {
    const Rect& rect = box.rect;
    if (rect.empty()) return;
    const float rounding = std::min({box.rounding, rect.width / 2, rect.height / 2});
    path(style(box.fill, box.stroke) +
             (rounding > 0 ? ",rounded corners=" + inPoints(rounding) : ""),
         place({rect.x, rect.y}) + " rectangle " + place({rect.right(), rect.bottom()}));
  }

  /// Type of 10 pt is scaled, since not every font comes in every size.
  void operator()(const Text& text) {
    constexpr const char* kAnchors[] = {"base west", "base", "base east"};
    commands_.push_back("\\node[" + colour("text", text.font.colour) +
                        ",anchor=" + kAnchors[static_cast<int>(text.align)] +
                        ",scale=" + shortDecimal(text.font.size * kPointsPerPixel / 10) + "] at " +
                        place(text.at + Point{0, Text::kBaseline * text.font.size}) +
                        (text.font.bold ? " {\\bfseries " : " {") + texEscaped(text.text) + "};\n");
  }

 private:
  std::string colour(const std::string& use, Colour value) {
    const std::string hex = hexOf(value);
    if (colours_.find(hex) == std::string::npos)
      colours_ += "\\definecolor{fw" + hex + "}{HTML}{" + hex + "}\n";
    return use + "=fw" + hex +
           (value.alpha == 255 ? "" : ',' + use + " opacity=" + opacityOf(value));
  }

  std::string style(Colour fill, const Stroke& stroke) {
    std::string options = fill.visible() ? colour("fill", fill) : "";
    if (!stroke.colour.visible()) return options;
    if (fill.visible()) options += ',';
    options += colour("draw", stroke.colour) + ",line width=" + inPoints(stroke.width);
    if (stroke.dash == Dash::Solid) return options;
    const auto [dash, space] = stroke.pattern();
    return options + ",dash pattern=on " + inPoints(dash) + " off " + inPoints(space);
  }

  void path(const std::string& options, const std::string& route) {
    commands_.push_back("\\path[" + options + "] " + route + ";\n");
  }

  void line(std::span<const Point> points, Colour fill, const Stroke& stroke) {
    if (points.size() < 2) return;
    std::string route = place(points[0]);
    for (size_t i = 1; i < points.size(); ++i)
      route += (i % 6 == 0 ? "\n--" : "--") + place(points[i]);
    path(style(fill, stroke), fill.visible() ? route + "--cycle" : route);
  }

  std::string& colours_;
  std::vector<std::string> commands_;
};

std::string picture(Point size, const std::string& colours, const std::string& commands) {
  return "\\begin{tikzpicture}[x=" + inPoints(1) + ",y=" + inPoints(-1) +
         ",line cap=round,line join=round,inner sep=0pt,outer sep=0pt,\n"
         "  font=\\sffamily\\fontsize{10}{12}\\selectfont]\n"
         "\\useasboundingbox (0,0) rectangle " +
         place(size) + ";\n" + colours + commands + "\\end{tikzpicture}\n";
}

}  // namespace

std::string writeTikz(const Scene& scene, Point size) {
  std::string colours;
  const std::string commands = join(TikzPainter(colours).paint(scene), "");
  return "\\documentclass{article}\n\\usepackage[paperwidth=" + inPoints(size.x) +
         ",paperheight=" + inPoints(size.y) +
         ",margin=0pt]{geometry}\n\\usepackage{tikz}\n\\pagestyle{empty}\n"
         "\\begin{document}\n\\noindent\n" +
         picture(size, colours, commands) + "\\end{document}\n";
}

void BeamerFrame::add(const Scene& scene) {
  ++overlays_;
  std::vector<std::string> commands = TikzPainter(colours_).paint(scene);
  const std::set<std::string> wanted(commands.begin(), commands.end());
  std::vector<Shape*> staying;
  for (Shape& shape : shapes_)
    if (shape.last == overlays_ - 1 && wanted.contains(shape.command)) staying.push_back(&shape);

  std::vector<Shape> merged;
  auto rest = shapes_.begin();
  auto next = staying.begin();
  for (std::string& command : commands) {
    // A shape that has moved far up is written again, since keeping it would drop all in between.
    constexpr std::ptrdiff_t kLookAhead = 8;
    const auto limit = next + std::min(kLookAhead, staying.end() - next);
    const auto kept =
        std::find_if(next, limit, [&](Shape* old) { return old->command == command; });
    if (kept != limit) {
      (*kept)->last = overlays_;
      while (rest != shapes_.end() && &*rest <= *kept) merged.push_back(std::move(*rest++));
      next = kept + 1;
    } else {
      bytes_ += command.size();
      merged.push_back({std::move(command), overlays_, overlays_});
    }
  }
  while (rest != shapes_.end()) merged.push_back(std::move(*rest++));
  shapes_ = std::move(merged);

  if (overlays_ <= kMostOverlays && bytes_ <= kMostBeamerBytes) return;
  throw InputError(concat("This is too much for a Beamer frame, which takes ", kMostOverlays,
                          " overlays and ", kMostBeamerBytes / 1000, " KB of shapes. ",
                          overlays_ > 2 ? concat("Choose a range of at most ", overlays_ - 2,
                                                 " steps (loop in a link).")
                                        : "Take a smaller map, or PNG."));
}

std::string BeamerFrame::write(Point size) const {
  // A handout or an article has one page, with every shape that is not expressly kept from it.
  // Saying so at each shape would take a large frame past TeX's memory.
  std::string commands = "\\def\\onlyslides<{\\only<all:0|beamer:}\n";
  for (size_t i = 0; i < shapes_.size();) {
    const int first = shapes_[i].first;
    const int last = shapes_[i].last;
    const bool always = first == 1 && last == overlays_;
    const char* only = last == overlays_ ? "\\only<" : "\\onlyslides<";
    if (!always) commands += concat(only, first, '-', last, ">{");
    while (i < shapes_.size() && shapes_[i].first == first && shapes_[i].last == last)
      commands += shapes_[i++].command;
    if (!always) commands.insert(commands.size() - 1, 1, '}');
  }
  // The empty \only makes the count right even where the last scenes are alike.
  return concat(
      "\\documentclass[aspectratio=169]{beamer}\n\\usepackage{tikz}\n"
      "\\setbeamertemplate{navigation symbols}{}\n\\begin{document}\n"
      "\\begin{frame}\n\\centering\\only<",
      overlays_, ">{}%\n", picture(size, colours_, commands), "\\end{frame}\n\\end{document}\n");
}

}  // namespace faultwalk
