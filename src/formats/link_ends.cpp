// No character ends a link for certain: graph6 has brackets, a name may have anything, and mail
// breaks a line anywhere. So this only lists the places, and the first at which the link reads
// wins.

#include "formats/link_ends.hpp"

#include <algorithm>

#include "formats/key_places.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

/// Each of these marks is closed by the one below it. `<` and `>` have a second part: Slack writes
/// `<link|label>`, and in HTML a link may stand between two tags.
constexpr std::string_view kOpeners = "([{<\"'`*_~|$<>";
constexpr std::string_view kClosers = ")]}>\"'`*_~|$|<";

bool isOneOf(char c, std::string_view set) { return set.find(c) != kNowhere; }
bool isAscii(char c) { return static_cast<unsigned char>(c) < 0x80; }

class Tail {
 public:
  Tail(std::string_view lead, std::string_view text)
      : lead_(lead), word_(lead.substr(lead.find_last_of(kWhiteSpace) + 1)), text_(text) {}

  /// Whether white space or a mark begins here that a canonical value cannot have in this place.
  bool breaksAt(size_t at) const {
    const char c = text_[at];
    if (isGap(at)) return !isGap(at - 1);
    if (!isAscii(c)) return isAscii(text_[at - 1]);
    if (!isOneOf(c, "_~/")) return isOneOf(c, "\"'`()[]{}<>*|\\^!?$");
    const size_t next = text_.substr(at, 4).find_first_not_of("_~/");
    return next == kNowhere ? at + 4 > text_.size() : !isLetterOrDigit(text_[at + next]);
  }

  bool isGap(size_t at) const {
    if (text_[at] != '>') return isOneOf(text_[at], kWhiteSpace);
    // A quoted mail begins each line with it.
    const size_t last = text_.find_last_not_of("> ", at);
    return last != kNowhere && text_[last] == '\n';
  }

  /// Whether this closes a mark that opens just before the link, as » does «, or ends its
  /// paragraph.
  bool closesAt(size_t at) const {
    for (size_t i = 0; i < kClosers.size(); ++i)
      if (text_[at] == kClosers[i] && isOneOf(kOpeners[i], word_)) return true;
    if (!isGap(at)) return !isAscii(text_[at]) && !word_.empty() && !isAscii(word_.front());
    const size_t next = std::min(text_.find_first_not_of(" \t\r\n>", at), text_.size());
    // In Markdown, a title or the end of a fence may follow.
    if (!lead_.empty() && next < text_.size() && isOneOf(text_[next], "\"`")) return true;
    return std::count(text_.begin() + at, text_.begin() + next, '\n') > 1 && isPlainWordAt(next);
  }

  /// Whether the link may end here though nothing has opened before it: a mail reader may take a
  /// closing mark for part of the address.
  bool mayEndAt(size_t at) const {
    if (mayBeData(at)) return false;
    if (isClosingBracket(at)) return true;
    if (goesOnAt(at) || text_.find('=', at) != kNowhere) return false;
    // Without an address, this was typed as a link, and words in it are a mistake.
    return !lead_.empty() || !hasWordsFrom(at);
  }

  bool dropsWordsAt(size_t at) const { return !isClosingBracket(at) && hasWordsFrom(at); }

  /// Whether other words come before the link.
  bool isInSentence() const {
    const std::string_view before = lead_.substr(0, lead_.size() - word_.size());
    return std::any_of(before.begin(), before.end(), isLetter);
  }

 private:
  /// Whether the word here has no digit and none of a link's signs, so that it cannot be its rest.
  bool isPlainWordAt(size_t at) const {
    const std::string_view word = text_.substr(at, text_.find_first_of(kWhiteSpace, at) - at);
    return word.find_first_of("0123456789=&_~") == kNowhere;
  }

  /// Whether a number or a field comes next, as in `3-4 | 9-10`.
  bool goesOnAt(size_t at) const {
    const auto next = std::find_if(text_.begin() + at, text_.end(),
                                   [](char c) { return isLetterOrDigit(c) || c == '&'; });
    return next != text_.end() && !isLetter(*next);
  }

  bool hasWordsFrom(size_t at) const {
    return std::any_of(text_.begin() + at, text_.end(), isLetterOrDigit);
  }

  bool isClosingBracket(size_t at) const {
    const size_t kind = kClosers.substr(0, 4).find(text_[at]);
    return kind != kNowhere && !isGap(at) && !isOneOf(kOpeners[kind], text_.substr(0, at));
  }

  /// To cut off such a character would hide that a packed value is too long.
  bool mayBeData(size_t at) const {
    const std::string form = lowerCase(text_.substr(0, 5));
    if (form.starts_with("g6:")) return text_[at] >= '?' && text_[at] <= '~';
    return form == "bits:" && text_[at] == '_';
  }

  std::string_view lead_;
  std::string_view word_;  ///< the end of the lead that has no white space
  std::string_view text_;
};

}  // namespace

std::vector<LinkEnd> possibleEnds(std::string_view lead, std::string_view tail) {
  constexpr int kMostBreaks = 32;
  const Tail text(lead, tail);
  std::vector<LinkEnd> closers;
  std::vector<LinkEnd> gaps;
  std::vector<LinkEnd> others;
  // A value is never cut down to nothing, since `faults=` would then read as no faults.
  const size_t first = std::find_if(tail.begin(), tail.end(), isLetterOrDigit) - tail.begin();
  int breaks = 0;
  for (size_t at = first + 1; at < tail.size() && breaks < kMostBreaks; ++at) {
    if (!text.breaksAt(at) || tail.substr(at + 1).starts_with('&')) continue;
    ++breaks;
    if (text.closesAt(at)) {
      closers.push_back({at});
    } else if (text.mayEndAt(at)) {
      (text.isGap(at) && text.isInSentence() ? gaps : others)
          .push_back({at, text.dropsWordsAt(at)});
    }
  }
  std::vector<LinkEnd> ends = closers;
  ends.insert(ends.end(), gaps.begin(), gaps.end());
  ends.push_back({tail.size()});
  ends.insert(ends.end(), others.rbegin(), others.rend());
  return ends;
}

}  // namespace faultwalk
