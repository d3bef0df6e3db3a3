#include "formats/link_text.hpp"

#include "formats/link_fields.hpp"
#include "formats/link_wrappers.hpp"
#include "model/input_error.hpp"
#include "model/math_names.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

/// Takes what follows a `~` off the front of `text`.
void appendEscaped(std::string& plain, std::string_view& text) {
  if (text.starts_with('p')) {
    appendPrime(plain);
    return text.remove_prefix(1);
  }
  const std::string_view code = text.substr(0, 2);
  const bool isWhole = code.size() == 2;
  const char32_t lowered = isWhole && code[0] == '_' ? subscriptOf(code[1]) : 0;
  const std::optional<unsigned> byte = isWhole ? unsignedIn(code, 16) : std::nullopt;
  if (lowered == 0 && !byte) throw InputError("~ needs two hexadecimal digits, as in ~26 for &");
  byte ? plain.push_back(static_cast<char>(*byte)) : appendCodePoint(plain, lowered);
  text.remove_prefix(2);
}

/// The first of `_`, a space and `+` that it has is what parts its words.
std::string escapedAsSpoken(std::string_view value) {
  const std::string text = percentDecodedOnce(value);
  // A line that mail has wrapped, or the encoded rest of the link.
  if (text.find_first_of("\r\n&") != kNowhere) return std::string(value);
  const size_t begin = text.find_first_not_of(" '\"");
  if (begin == kNowhere) return "";
  const size_t end = text.find_last_not_of(" '\"") + 1;
  std::string words = text.substr(begin, end - begin);
  const bool hasUnderscore = replaceAll(words, "~_", "").find('_') != kNowhere;
  words = replaceAll(words, "+", hasUnderscore || words.find(' ') != kNowhere ? "~2B" : "_");
  if (!hasUnderscore) words = replaceAll(words, " ", "_");
  for (const std::string_view sign : {"'", "’", "\u00A0", "\u202F", "×"})
    words = replaceAll(words, sign, writeLinkText(sign));
  return words;
}

}  // namespace

std::string writeLinkText(std::string_view text) {
  const std::string escaped = replaceAll(replaceAll(percentEncoded(text), "~", "%7E"), "_", "%5F");
  return replaceAll(replaceAll(escaped, "%20", "_"), "%", "~");
}

std::string readLinkText(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const char c = text.front();
    text.remove_prefix(1);
    c == '~' ? appendEscaped(plain, text) : plain.push_back(c == '_' ? ' ' : c);
  }
  return plain;
}

std::string withCaptionsEscaped(std::string_view link) {
  std::string escaped;
  while (!link.empty()) {
    const size_t equals = link.find_first_of("=&");
    const std::string_view key = link.substr(0, equals == kNowhere ? equals : equals + 1);
    escaped += key;
    link.remove_prefix(key.size());
    if (!key.ends_with("caption=") && !key.ends_with("captions=")) continue;
    const std::string_view value = link.substr(0, link.find('&'));
    escaped += escapedAsSpoken(value);
    link.remove_prefix(value.size());
  }
  return escaped;
}

}  // namespace faultwalk
