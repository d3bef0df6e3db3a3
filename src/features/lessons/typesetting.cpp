#include "features/lessons/typesetting.hpp"

#include <algorithm>
#include <cmath>

#include "model/text.hpp"

namespace faultwalk {
namespace {

using Kind = Span::Kind;

// All in ems. Heights are counted from half-way up the capitals, where a `Text` is placed.
constexpr float kLineHeight = 1.42F;
constexpr float kParagraphGap = 0.6F;
constexpr float kAboveWords = 0.45F;
constexpr float kBelowWords = 0.5F;
constexpr float kScriptSize = 0.74F;
constexpr float kScriptShift = 0.29F;
constexpr float kFractionSize = 0.88F;
/// A fraction's bar is level with a minus sign.
constexpr float kBarDrop = 0.07F;
constexpr float kBarGap = 0.15F;
constexpr float kBarOverhang = 0.12F;
constexpr float kFractionMargin = 0.1F;

/// Texts and fraction bars, about a point at their left end.
struct Block {
  std::vector<Text> texts = {};
  std::vector<Rect> bars = {};
  float width = 0;
  float above = 0;
  float below = 0;

  void add(const Block& part, Point at) {
    for (Text text : part.texts) {
      text.at = text.at + at;
      texts.push_back(std::move(text));
    }
    for (const Rect& bar : part.bars)
      bars.push_back({bar.x + at.x, bar.y + at.y, bar.width, bar.height});
    width = std::max(width, at.x + part.width);
    above = std::max(above, part.above - at.y);
    below = std::max(below, part.below + at.y);
  }
};

bool isScript(const Span& span) {
  return span.kind == Kind::Subscript || span.kind == Kind::Superscript;
}

Font fontOf(const Span& span, Font font) {
  font.bold = font.bold || span.emphasised;
  return font;
}

/// Half pixels keep down the number of sizes that the painter has to rasterise.
Font scaled(Font font, float by) {
  font.size = std::max(1.F, std::floor(2 * font.size * by) / 2);
  return font;
}

Block rowOf(const RichText& spans, const Font& font, const ExactWidth& widthOf);

Block fractionOf(const Span& span, const Font& font, const ExactWidth& widthOf) {
  const Block top = rowOf(span.inner, scaled(font, kFractionSize), widthOf);
  const Block bottom = rowOf(span.denominator, scaled(font, kFractionSize), widthOf);
  const float em = font.size;
  const float length = std::max(top.width, bottom.width) + 2 * kBarOverhang * em;
  Block block{.width = length + 2 * kFractionMargin * em};
  const Point middle{block.width / 2, kBarDrop * em};
  block.bars.push_back(Rect::around(middle, length, 1));
  block.add(top, middle - Point{top.width / 2, kBarGap * em + top.below});
  block.add(bottom, middle + Point{-bottom.width / 2, kBarGap * em + bottom.above});
  block.above += kBarGap * em;
  block.below += kBarGap * em;
  return block;
}

Block blockOf(const Span& span, const Font& around, const ExactWidth& widthOf) {
  const Font font = fontOf(span, around);
  if (span.kind == Kind::Fraction) return fractionOf(span, font, widthOf);
  if (!isScript(span))
    return {.texts = {{{0, 0}, span.words, font}},
            .width = widthOf(span.words, font),
            .above = kAboveWords * font.size,
            .below = kBelowWords * font.size};
  Block block;
  const float shift = span.kind == Kind::Subscript ? kScriptShift : -kScriptShift;
  block.add(rowOf(span.inner, scaled(font, kScriptSize), widthOf), {0, shift * font.size});
  return block;
}

Block rowOf(const RichText& spans, const Font& font, const ExactWidth& widthOf) {
  Block row;
  float pen = 0;
  const Span* loneScript = nullptr;
  for (const Span& span : spans) {
    // The two scripts of x_i^2 stand one above the other.
    const bool stacks = loneScript != nullptr && isScript(span) && span.kind != loneScript->kind;
    if (!stacks) pen = row.width;
    row.add(blockOf(span, font, widthOf), {pen, 0});
    loneScript = isScript(span) && !stacks ? &span : nullptr;
  }
  return row;
}

/// What no line break divides: one character of some words, or a whole formula.
struct Atom {
  const Span* span;
  std::string_view character;
  float width;
};
using Atoms = std::span<const Atom>;

RichText spansOf(Atoms atoms) {
  RichText spans;
  const Span* last = nullptr;
  for (const Atom& atom : atoms) {
    if (atom.span->kind != Kind::Words) {
      spans.push_back(*atom.span);
    } else {
      if (atom.span != last) spans.push_back({.emphasised = atom.span->emphasised});
      spans.back().words += atom.character;
    }
    last = atom.span;
  }
  return spans;
}

/// Takes one line off the front, and the space at which it breaks.
Atoms takeLine(Atoms& atoms, float width) {
  const Atoms all = atoms;
  size_t fits = 0;
  for (float used = 0; fits < all.size(); ++fits) {
    used += all[fits].width;
    if (used > width && fits > 0) break;
  }
  for (size_t end = fits < all.size() ? fits + 1 : 0; end > 0; --end) {
    if (all[end - 1].character != " ") continue;
    atoms = all.subspan(end);
    return all.first(end - 1);
  }
  // A word that is longer than a line breaks anywhere but before a script.
  while (fits > 1 && fits < all.size() && isScript(*all[fits].span)) --fits;
  atoms = all.subspan(fits);
  return all.first(fits);
}

class Typesetter {
 public:
  Typesetter(Rect& column, const Font& font, const ExactWidth& widthOf)
      : column_(&column), font_(font), widthOf_(&widthOf) {}

  Scene set(const RichText& text) {
    for (const Span& span : text) {
      if (span.isBreak()) {
        setLines();
        if (span.kind == Kind::ParagraphBreak)
          column_->cutTop(std::round(kParagraphGap * font_.size));
      } else if (span.kind == Kind::Words) {
        addWords(span);
      } else {
        waiting_.push_back({&span, "", blockOf(span, font_, *widthOf_).width});
      }
    }
    if (!waiting_.empty()) setLines();
    return std::move(scene_);
  }

 private:
  void addWords(const Span& span) {
    for (std::string_view rest = span.words; !rest.empty();) {
      const std::string_view before = rest;
      takeCodePoint(rest);
      const std::string_view character = before.substr(0, before.size() - rest.size());
      waiting_.push_back({&span, character, textWidth(character, fontOf(span, font_))});
    }
  }

  /// With nothing waiting, that is one empty line.
  void setLines() {
    Atoms rest = waiting_;
    setLine(takeLine(rest, column_->width));
    while (!rest.empty()) setLine(takeLine(rest, column_->width));
    waiting_.clear();
  }

  void setLine(Atoms atoms) {
    const bool overflows = atoms.size() == 1 && atoms[0].width > column_->width;
    const Font font = overflows ? scaled(font_, column_->width / atoms[0].width) : font_;
    const Block row = rowOf(spansOf(atoms), font, *widthOf_);
    // A line grows by whole pixels, so that its text stays as sharp as its neighbours'.
    const float half = std::round(font_.size * kLineHeight) / 2;
    const float above = half + std::ceil(std::max(0.F, row.above - half));
    const float below = half + std::ceil(std::max(0.F, row.below - half));
    const Rect line = column_->cutTop(above + below);
    Block placed;
    placed.add(row, {line.x, line.y + above});
    for (Text& text : placed.texts) scene_.emplace_back(std::move(text));
    for (const Rect& bar : placed.bars)
      scene_.emplace_back(Box{{bar.x, std::round(bar.y), bar.width, bar.height}, font.colour});
  }

  Rect* column_;
  Font font_;
  const ExactWidth* widthOf_;
  /// Since the last break.
  std::vector<Atom> waiting_;
  Scene scene_;
};

}  // namespace

Scene typeset(const RichText& text, Rect& column, const Font& font, const ExactWidth& widthOf) {
  return Typesetter(column, font, widthOf).set(text);
}

}  // namespace faultwalk
