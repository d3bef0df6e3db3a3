#include "formats/key_places.hpp"

#include <algorithm>

#include "formats/staging_keys.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

/// In `utm_code` and `data-view`, the second half does not.
bool beginsWord(std::string_view before) {
  if (before.ends_with('_') || before.ends_with('-')) before.remove_suffix(1);
  return before.empty() || !isLetterOrDigit(before.back());
}

/// A quoted mail begins each line with `>`.
size_t beforeGap(std::string_view text, size_t end) {
  const size_t begin = text.substr(0, end).find_last_not_of(" \t\r\n>") + 1;
  const std::string_view gap = text.substr(begin, end - begin);
  const size_t quote = gap.find('>');
  return quote < gap.find('\n') ? begin + gap.rfind('>') + 1 : begin;
}

/// Skips all that is not ASCII too, such as curly quotes and soft hyphens.
char lastSignOf(std::string_view text) {
  const auto sign = std::find_if(text.rbegin(), text.rend(), [](char c) {
    return c > ' ' && c <= '~' && std::string_view("\"'+").find(c) == kNowhere;
  });
  return sign == text.rend() ? '\0' : *sign;
}

/// The longest key that ends at this `=`.
std::optional<KeyPlace> keyBefore(std::string_view text, size_t equals) {
  constexpr size_t kLongestKey = 16;
  std::optional<KeyPlace> place;
  std::string word;
  for (size_t end = beforeGap(text, equals); end > 0 && isLetter(text[end - 1]);) {
    const size_t begin = end - 1;
    word.insert(word.begin(), text[begin]);
    if (word.size() > kLongestKey) break;
    end = beforeGap(text, begin);
    const std::string_view key = beginsWord(text.substr(0, begin)) ? knownKey(lowerCase(word)) : "";
    if (!key.empty()) place = {key, begin, equals + 1, lastSignOf(text.substr(0, end))};
  }
  return place;
}

}  // namespace

std::vector<KeyPlace> keyPlaces(std::string_view text) {
  std::vector<KeyPlace> places;
  for (size_t equals = text.find('='); equals != kNowhere; equals = text.find('=', equals + 1))
    if (const std::optional<KeyPlace> place = keyBefore(text, equals)) places.push_back(*place);
  return places;
}

}  // namespace faultwalk
