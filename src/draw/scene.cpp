#include "draw/scene.hpp"

#include <array>

#include "model/math_names.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

/// The advances of Inter Regular from space to tilde, in hundredths of an em.
constexpr std::array<uint8_t, 95> kAdvances{
    28, 29, 47, 63, 64, 98, 64, 30, 36, 36, 50, 66, 29, 46, 29, 36, 63, 41, 61, 62, 65, 59, 62, 57,
    62, 62, 29, 30, 66, 66, 66, 51, 97, 69, 65, 73, 72, 60, 59, 75, 74, 27, 57, 67, 57, 90, 75, 76,
    64, 76, 64, 64, 65, 74, 69, 99, 68, 68, 63, 36, 36, 36, 47, 46, 32, 56, 61, 57, 61, 58, 37, 61,
    59, 24, 24, 55, 24, 88, 59, 60, 61, 61, 38, 53, 33, 59, 56, 82, 55, 56, 55, 43, 33, 43, 66};
constexpr int kOtherAdvance = 60;
/// From here on come the scripts of East Asia and the emoji, which fill an em.
constexpr char32_t kFirstWide = 0x2E80;
constexpr float kBoldStretch = 1.04F;

int advanceOf(char32_t character) {
  if (const char32_t index = character - U' '; index < kAdvances.size()) return kAdvances[index];
  if (character == U'′' || character == U'\u00A0' || character == U'\u202F') return 26;
  if (character == U'″' || plainOf(character) != 0) return 44;
  return character >= kFirstWide ? 100 : kOtherAdvance;
}

}  // namespace

void addText(Scene& scene, Point at, std::string text, Font font, Align align) {
  scene.emplace_back(Text{at, std::move(text), font, align});
}

void addDisc(Scene& scene, Point centre, float radius, Colour fill, Stroke stroke,
             Meaning meaning) {
  scene.emplace_back(Disc{centre, radius, fill, stroke, meaning});
}

float textWidth(std::string_view text, const Font& font) {
  int advance = 0;
  while (!text.empty()) advance += advanceOf(takeCodePoint(text));
  return advance * font.size / 100 * (font.bold ? kBoldStretch : 1);
}

Font fitted(Font font, std::string_view text, float width) {
  const float needed = textWidth(text, font);
  // Half pixels keep down the number of sizes that a painter has to rasterise.
  if (needed > width) font.size = std::max(1.F, std::floor(2 * font.size * width / needed) / 2);
  return font;
}

std::string shortened(std::string_view text, const Font& font, float width) {
  std::string kept;
  float used = 0;
  for (std::string_view rest = text; !rest.empty();) {
    const std::string_view before = rest;
    takeCodePoint(rest);
    const std::string_view character = before.substr(0, before.size() - rest.size());
    used += textWidth(character, font);
    if (used > width) return kept + "…";
    if (used <= width - font.size) kept += character;
  }
  return std::string(text);
}

std::vector<std::string> wrapText(std::string_view text, const Font& font, float width) {
  std::vector<std::string> lines;
  while (!text.empty()) {
    size_t fits = 0;
    float used = 0;
    for (std::string_view rest = text; !rest.empty();) {
      takeCodePoint(rest);
      const size_t next = text.size() - rest.size();
      used += textWidth(text.substr(fits, next - fits), font);
      if (used > width && fits > 0) break;
      fits = next;
    }
    const size_t space = fits == text.size() ? std::string_view::npos : text.rfind(' ', fits);
    const bool atSpace = space != std::string_view::npos;
    lines.emplace_back(text.substr(0, atSpace ? space : fits));
    text.remove_prefix(atSpace ? space + 1 : fits);
  }
  return lines;
}

Triangle arrowhead(Point tip, Point direction, float size, Colour colour, Meaning meaning) {
  const Point base = tip - direction * size;
  const Point side = leftOf(direction) * (size * 0.55F);
  return {tip, base - side, base + side, colour, meaning};
}

void addCross(Scene& scene, Point centre, float radius, const Stroke& stroke, Meaning meaning) {
  for (const Point arm : {Point{radius, radius}, Point{radius, -radius}})
    scene.emplace_back(Segment{centre - arm, centre + arm, stroke, meaning});
}

}  // namespace faultwalk
