#include "draw/picture/readouts.hpp"

#include <array>

#include "model/text.hpp"
#include "results/narration.hpp"

namespace faultwalk {
namespace {

constexpr float kRowHeight = 2.05F;  // in ems
constexpr float kLineHeight = 1.32F;
/// A long plan of probes scrolls with its active line.
constexpr int kMostRows = 8;

int visibleRows(const Trial& trial) {
  return std::min(kMostRows, static_cast<int>(trial.code.lines.size()));
}

float rowCount(const Trial& trial) {
  return visibleRows(trial) + (stackAt(trial, 0).empty() ? 0 : 1.25F);
}

/// The top of the stack, as far as it fits.
void addStack(Scene& scene, const std::vector<std::string>& stack, Rect row, Font font,
              const Palette& palette) {
  font.colour = palette.muted;
  const float gap = font.size * 0.28F;
  const float middle = row.centre().y;
  addText(scene, {row.x, middle}, "stack", font);
  row.cutLeft(textWidth("stack", font), 2 * gap);

  const auto chipWidth = [&](const std::string& label) {
    return std::max(font.size * 1.6F, textWidth(label, font) + font.size * 0.7F);
  };
  size_t first = stack.size();
  float used = font.size * 1.2F;
  while (first > 0 && (used += chipWidth(stack[first - 1]) + gap) <= row.width) --first;
  if (first > 0) addText(scene, {row.cutLeft(font.size * 1.2F).x, middle}, "…", font);
  for (size_t i = first; i < stack.size(); ++i) {
    const bool top = i + 1 == stack.size();
    const Rect chip = row.cutLeft(chipWidth(stack[i]), gap).inset(0, row.height * 0.12F);
    scene.emplace_back(Box{chip, top ? palette.agent : palette.agentSoft, font.size * 0.35F});
    addText(scene, chip.centre(), stack[i], {font.size, top ? palette.onAccent : palette.text, top},
            Align::Centre);
  }
}

}  // namespace

Score Score::of(const Trial& trial, int step, bool hidden) {
  if (hidden) return {concat(std::min(step, trial.cost())), "?", "?", "so far"};
  const Bounds<int> optimum = trial.run.optimum.cost;
  const Bounds<Fraction> ratio = trial.run.ratio();
  if (!trial.decided) return {"?", optimum.proven() ? concat(optimum.lower) : "?", "?"};
  if (optimum.proven())
    return {concat(trial.cost()), concat(optimum.lower),
            decimal(ratio.lower.toDouble(),
                    ratio.lower > 1 && ratio.lower < Fraction(101, 100) ? 3 : 2)};
  return {concat(trial.cost()), concat(optimum.lower, "–", optimum.upper),
          roundedOutwards(ratio, 2, "–")};
}

void addScore(Scene& scene, const Score& score, Rect area, const Palette& palette) {
  const std::array<const char*, 3> captions{"Cost", "Optimum", "Ratio"};
  const std::array<const std::string*, 3> figures{&score.cost, &score.optimum, &score.ratio};
  const std::array<Colour, 3> colours{palette.agent, palette.optimum, palette.text};
  const bool tall = area.height > area.width;
  for (int i = 0; i < 3; ++i) {
    const Rect cell = tall ? Rect{area.x, area.y + i * area.height / 3, area.width, area.height / 3}
                           : area.column(i, 3);
    const float height = std::min(cell.height * (tall ? 0.85F : 1), cell.width * 0.72F);
    const float size = std::round(std::max(height * 0.22F, std::min(12.F, height * 0.32F)));
    const Font caption = fitted({size, palette.muted, true}, "Cost in total", cell.width);
    const Font figure{std::round(height * 0.58F), colours[i], true};
    const Point centre = cell.centre();
    Point top = centre - Point{0, height * 0.36F};
    if (i == 0) {
      const Font light{caption.size, palette.muted};
      const float space = caption.size * 0.28F;
      top.x -= (space + textWidth(score.extent, light)) / 2;
      addText(scene, top + Point{textWidth(captions[i], caption) / 2 + space, 0}, score.extent,
              light);
    }
    addText(scene, top, captions[i], caption, Align::Centre);
    addText(scene, centre + Point{0, height * 0.17F}, *figures[i],
            fitted(figure, *figures[i], cell.width * 0.84F), Align::Centre);
  }
}

float pseudocodeHeight(const Trial& trial, float fontSize) {
  return rowCount(trial) * kRowHeight * fontSize;
}

std::vector<Rect> addPseudocode(Scene& scene, const Trial& trial, int step, Rect area,
                                float fontSize, const Palette& palette) {
  const auto& lines = trial.code.lines;
  const float rowHeight = std::min(kRowHeight * fontSize, area.height / rowCount(trial));
  float size = std::min(fontSize, std::floor(rowHeight / 1.35F));
  for (const Pseudocode::Line& line : lines) {
    const float ems = textWidth(line.text, {1, {}, true}) + line.indent * 1.1F + 1.2F;
    size = std::min(size, std::floor(2 * area.width / ems) / 2);
  }

  step = std::min(step, trial.cost());
  const int active = activeLineAt(trial, step);
  const int rows = visibleRows(trial);
  const int first = std::clamp(active - rows / 2, 0, static_cast<int>(lines.size()) - rows);
  std::vector<Rect> places(lines.size());
  for (int i = first; i < first + rows; ++i) {
    const Rect row = places[i] = area.cutTop(rowHeight);
    if (i == active) scene.emplace_back(Box{row.inset(0, 1), palette.agentSoft, size * 0.35F});
    addText(scene, {row.x + size * (0.6F + lines[i].indent * 1.1F), row.centre().y}, lines[i].text,
            {size, i == active ? palette.agent : palette.muted, i == active});
  }
  if (const std::vector<Node> stack = stackAt(trial, step); !stack.empty()) {
    area.cutTop(rowHeight * 0.2F);
    addStack(scene, trial.map().labels()(stack), area.cutTop(rowHeight).inset(size * 0.6F, 0),
             {size}, palette);
  }
  return places;
}

void addParagraph(Scene& scene, std::string_view text, Rect area, Font font, Align align) {
  constexpr float kSmallest = 9;
  std::vector<std::string> lines = wrapText(text, font, area.width);
  while (lines.size() * font.size * kLineHeight > area.height && font.size > kSmallest) {
    font.size -= 1;
    lines = wrapText(text, font, area.width);
  }
  // Centred lines of about equal length leave no single word stranded.
  for (float width = area.width * 0.95F; align == Align::Centre && lines.size() > 1;
       width -= area.width * 0.05F) {
    std::vector<std::string> narrower = wrapText(text, font, width);
    if (narrower.size() > lines.size() || width < area.width / 2) break;
    lines = std::move(narrower);
  }
  const float pitch = font.size * kLineHeight;
  Point at{align == Align::Centre ? area.centre().x : area.x,
           area.centre().y - pitch * (lines.size() - 1.F) / 2};
  for (std::string& line : lines) {
    addText(scene, at, std::move(line), font, align);
    at.y += pitch;
  }
}

}  // namespace faultwalk
