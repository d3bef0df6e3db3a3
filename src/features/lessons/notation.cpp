#include "features/lessons/notation.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <utility>

#include "formats/import/file_text.hpp"
#include "model/input_error.hpp"
#include "model/sentence.hpp"

namespace faultwalk {
namespace {

using Kind = Span::Kind;

constexpr std::string_view kFraction = "\\frac";
constexpr std::string_view kSpaces = " \t\r\n";
/// Formulas within formulas. Any deeper, and the type would be too small to read.
constexpr int kMostDepth = 3;

/// The end of a text counts as a space.
char32_t firstOf(std::string_view text) { return text.empty() ? U' ' : takeCodePoint(text); }

bool isDigit(char32_t c) { return c >= U'0' && c <= U'9'; }
bool isSpace(char32_t c) { return c <= U' ' || c == U'\u00A0' || c == U'\u202F'; }

/// Of the scripts that put spaces between words, and signs such as ℓ.
bool isLetter(char32_t c) {
  constexpr std::pair<char32_t, char32_t> kRanges[] = {
      {U'A', U'Z'}, {U'a', U'z'}, {U'À', U'Ö'}, {U'Ø', U'ö'}, {U'ø', 0x1FFF}, {0x2100, 0x214F}};
  return std::any_of(std::begin(kRanges), std::end(kRanges),
                     [c](const auto& range) { return c >= range.first && c <= range.second; });
}

bool isInWord(char32_t c) { return isLetter(c) || isDigit(c); }

/// The length of the number or the lone letter that `text` begins with, or 0.
size_t shortScriptIn(std::string_view text) {
  if (!isLetter(firstOf(text))) return std::min(text.find_first_not_of("0123456789"), text.size());
  std::string_view rest = text;
  takeCodePoint(rest);
  return isLetter(firstOf(rest)) ? 0 : text.size() - rest.size();
}

/// Joins words to the words before them, if they look the same.
void append(RichText& text, Span span) {
  const auto continues = [&span](const Span& last) {
    return last.kind == Kind::Words && last.emphasised == span.emphasised;
  };
  if (span.kind != Kind::Words) return text.push_back(std::move(span));
  if (!text.empty() && continues(text.back())) {
    text.back().words += span.words;
  } else if (!span.words.empty()) {
    text.push_back(std::move(span));
  }
}

/// Reads a whole text, or what is inside one pair of braces.
class Reader {
 public:
  Reader(std::string_view typed, int depth) : rest_(typed), depth_(depth) {}

  RichText read() {
    while (!rest_.empty()) {
      if (atEscape()) {
        rest_.remove_prefix(1);
        readCharacter();
      } else if (rest_[0] == '\n') {
        readBreak();
      } else if (rest_[0] == '*') {
        readStars();
      } else if (atScript()) {
        readScript();
      } else if (atFraction()) {
        readFraction();
      } else {
        readCharacter();
      }
    }
    endWords();
    RichText joined;
    for (Span& span : spans_) append(joined, std::move(span));
    return joined;
  }

 private:
  bool atEscape() const {
    return rest_.size() > 1 && rest_[0] == '\\' && files::isOneOf(rest_[1], "*_^{}\\");
  }

  bool atScript() const {
    if (!files::isOneOf(rest_[0], "_^") || isSpace(previous_)) return false;
    return rest_.substr(1).starts_with('{') || shortScriptIn(rest_.substr(1)) > 0;
  }

  bool atFraction() const {
    return rest_.starts_with(kFraction) && !isLetter(firstOf(rest_.substr(kFraction.size())));
  }

  std::string_view take(size_t length) {
    const std::string_view piece = rest_.substr(0, length);
    rest_.remove_prefix(piece.size());
    return piece;
  }

  void endWords() { spans_.push_back({.words = std::exchange(words_, "")}); }

  void add(Span span, char32_t countsAs) {
    endWords();
    spans_.push_back(std::move(span));
    previous_ = countsAs;
  }

  void readCharacter() {
    previous_ = takeCodePoint(rest_);
    appendCodePoint(words_, previous_ == U'-' && depth_ > 0 ? U'−' : previous_);
  }

  void readBreak() {
    const std::string_view gap = take(rest_.find_first_not_of(kSpaces));
    const bool hasBlankLine = gap.find('\n', 1) != kNowhere;
    words_.erase(words_.find_last_not_of(kSpaces) + 1);
    add({.kind = hasBlankLine ? Kind::ParagraphBreak : Kind::LineBreak}, U' ');
    if (hasBlankLine) opened_ = {};
  }

  /// Stars emphasise only from before a word to after one, so `2*3*4` and `(*)` stay as they are.
  /// Opening stars are text until their match is found.
  void readStars() {
    const std::string_view stars = take(rest_.find_first_not_of('*'));
    const char32_t next = firstOf(rest_);
    const bool followsWord = !isSpace(previous_) && previous_ != U'(';
    const bool leadsWord = !isSpace(next) && next != U')';
    const bool followsFactor = isInWord(previous_) || previous_ == U')';
    add({.words = std::string(stars)}, previous_);
    if (stars.size() > opened_.size()) return;
    std::optional<size_t>& opened = opened_[stars.size() - 1];
    if (opened && followsWord && !isInWord(next)) {
      spans_[*opened].words = spans_.back().words = "";
      for (size_t i = *opened; i < spans_.size(); ++i) spans_[i].emphasised = true;
      opened.reset();
    } else if (leadsWord && !followsFactor) {
      opened = spans_.size() - 1;
    }
  }

  void readScript() {
    formula_ = rest_;
    Span script{.kind = take(1) == "_" ? Kind::Subscript : Kind::Superscript};
    script.inner = rest_.starts_with('{') ? readBraces() : readPart(take(shortScriptIn(rest_)));
    add(std::move(script), U'x');
  }

  void readFraction() {
    formula_ = rest_;
    take(kFraction.size());
    Span fraction{.kind = Kind::Fraction};
    for (RichText* part : {&fraction.inner, &fraction.denominator}) {
      take(rest_.find_first_not_of(' '));
      if (!rest_.starts_with('{')) fail("“{formula}” needs two parts in braces, as in {example}");
      *part = readBraces();
    }
    add(std::move(fraction), U'x');
  }

  RichText readBraces() {
    const std::string_view from = rest_;
    for (int open = 0; !rest_.empty() && rest_[0] != '\n';) {
      const std::string_view sign = take(atEscape() ? 2 : 1);
      open += static_cast<int>(sign == "{") - static_cast<int>(sign == "}");
      if (open == 0) return readPart(from.substr(1, from.size() - rest_.size() - 2));
    }
    fail("a brace in “{formula}” is never closed");
  }

  RichText readPart(std::string_view typed) const {
    if (depth_ == kMostDepth)
      fail("“{formula}” is past the limit of {most} formulas in each other");
    if (files::trimmed(typed).empty()) fail("“{formula}” has nothing in its braces");
    return Reader(files::trimmed(typed), depth_ + 1).read();
  }

  [[noreturn]] void fail(std::string_view clause) const {
    throw InputError(fillIn(clause, {{"formula", excerpt(formula_.substr(0, formula_.find('\n')))},
                                     {"example", "\\frac{3}{2}"},
                                     {"most", kMostDepth}}));
  }

  std::string_view rest_;
  int depth_;
  /// From the start of the formula that is being read.
  std::string_view formula_;
  RichText spans_;
  /// What has been read since the last span.
  std::string words_;
  char32_t previous_ = U' ';
  /// The spans of the `*`, `**` and `***` that wait for their match.
  std::array<std::optional<size_t>, 3> opened_;
};

/// In brackets, unless it is one word or number.
std::string spokenPart(const RichText& part) {
  std::string words = spoken(part);
  for (std::string_view rest = words; !rest.empty();)
    if (!isInWord(takeCodePoint(rest))) return concat('(', words, ')');
  return words;
}

std::string spokenSpan(const Span& span) {
  const auto filled = [&span](std::string_view phrase) {
    return fillIn(phrase,
                  {{"inner", spokenPart(span.inner)}, {"below", spokenPart(span.denominator)}});
  };
  switch (span.kind) {
    case Kind::Words: return span.words;
    case Kind::Subscript: return filled("sub {inner}");
    case Kind::Superscript: return filled("to the power {inner}");
    case Kind::Fraction: return filled("{inner} over {below}");
    case Kind::LineBreak: return "\n";
    case Kind::ParagraphBreak: return "\u2029";
  }
  return "";
}

}  // namespace

RichText readNotation(std::string_view typed) {
  typed.remove_prefix(std::min(typed.find_first_not_of(kSpaces), typed.size()));
  return Reader(typed.substr(0, typed.find_last_not_of(kSpaces) + 1), 0).read();
}

RichText plainText(std::string_view typed) {
  RichText text;
  append(text, {.words = std::string(typed)});
  return text;
}

RichText placedIn(std::string_view sentence, const RichText& text) {
  constexpr std::string_view kSlot = "{text}";
  const size_t slot = sentence.find(kSlot);
  assert(slot != kNowhere);
  RichText whole = plainText(sentence.substr(0, slot));
  for (const Span& span : text) append(whole, span);
  append(whole, {.words = std::string(sentence.substr(slot + kSlot.size()))});
  return whole;
}

std::string spoken(const RichText& text) {
  std::string words;
  // A formula's words must not run into their neighbours.
  bool afterFormula = false;
  bool afterGap = true;
  for (const Span& span : text) {
    const std::string next = spokenSpan(span);
    const bool isFormula = span.kind != Kind::Words && !span.isBreak();
    const bool touches = isFormula ? !afterGap : afterFormula && isInWord(firstOf(next));
    words += touches ? ' ' + next : next;
    afterFormula = isFormula;
    afterGap = span.isBreak() || next.ends_with(' ') || next.ends_with('(');
  }
  return words;
}

}  // namespace faultwalk
