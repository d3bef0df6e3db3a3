#pragma once

// The notation of a lesson's text: paragraphs, *emphasis*, K_n, 2^n and \frac{3}{2}.
// docs/lessons.md describes it, and typesetting.hpp draws it.

#include <string>
#include <string_view>
#include <vector>

namespace faultwalk {

struct Span;
using RichText = std::vector<Span>;

struct Span {
  enum class Kind { Words, Subscript, Superscript, Fraction, LineBreak, ParagraphBreak };

  Kind kind = Kind::Words;
  std::string words = {};
  bool emphasised = false;
  /// What a subscript or a superscript says, or a fraction's numerator.
  RichText inner = {};
  RichText denominator = {};

  bool isBreak() const { return kind == Kind::LineBreak || kind == Kind::ParagraphBreak; }
};

/// A sign that begins no notation is text, as in `2 * 3` and `file_name`. For a formula that is
/// begun and not finished, it throws an InputError with a clause that says how to write it.
RichText readNotation(std::string_view typed);

/// Every sign is text, and even `\n` breaks no line.
RichText plainText(std::string_view typed);

/// `sentence`, with `text` in the place of its one slot, `{text}`.
RichText placedIn(std::string_view sentence, const RichText& text);

/// For a screen reader: "K sub n", "3 over 2". Between paragraphs it has U+2029, at which
/// web/src/page/mirror.ts parts them.
std::string spoken(const RichText& text);

}  // namespace faultwalk
