#include "formats/link_wrappers.hpp"

#include <array>
#include <cctype>
#include <utility>

#include "formats/key_places.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

constexpr std::string_view kUrlDigits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/// A mail's source writes each `=` as `=3D`, and ends a line that it has broken with `=`.
std::string withoutQuotedPrintable(std::string_view text) {
  const std::string joined = replaceAll(replaceAll(text, "=\r\n", ""), "=\n", "");
  const bool isQuoted = joined.find("graph=3D") != kNowhere || joined.find("lesson=3D") != kNowhere;
  return isQuoted ? replaceAll(joined, "=3D", "=") : std::string(text);
}

/// Takes an escape of HTML or JSON, such as `&#61;` or `\u0026`, off the front, if there is one.
std::optional<char> takeEscape(std::string_view& text) {
  static constexpr std::array<std::pair<std::string_view, char>, 5> kNamed{
      {{"&amp;", '&'}, {"&quot;", '"'}, {"&lt;", '<'}, {"&gt;", '>'}, {"&nbsp;", ' '}}};
  size_t length = 0;
  std::optional<unsigned> code;
  if (text.starts_with("\\u00") && text.size() >= 6) {
    length = 6;
    code = unsignedIn(text.substr(2, 4), 16);
  } else if (const size_t end = text.substr(0, 8).find(';');
             text.starts_with("&#") && end != kNowhere) {
    length = end + 1;
    code = text[2] == 'x' ? unsignedIn(text.substr(3, end - 3), 16)
                          : unsignedIn(text.substr(2, end - 2));
  }
  for (const auto& [name, character] : kNamed) {
    if (!text.starts_with('&') || lowerCase(text.substr(0, name.size())) != name) continue;
    length = name.size();
    code = character;
  }
  if (!code || *code >= 0x80) return std::nullopt;
  text.remove_prefix(length);
  return static_cast<char>(*code);
}

std::string withoutEscapes(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const std::optional<char> escaped = takeEscape(text);
    plain += escaped.value_or(text.empty() ? ' ' : text.front());
    if (!escaped) text.remove_prefix(1);
  }
  return plain;
}

std::string fromBase64(std::string_view digits) {
  std::string bytes;
  unsigned bits = 0;
  int count = 0;
  for (const char digit : digits.substr(0, digits.find_first_not_of(kUrlDigits))) {
    bits = bits << 6 | static_cast<unsigned>(kUrlDigits.find(digit));
    count += 6;
    if (count < 8) continue;
    count -= 8;
    bytes += static_cast<char>(bits >> count);
  }
  return bytes;
}

/// Each `*` stands for the next of the `hidden` bytes, `**A` for two, `**B` for three, and so on.
std::string withStarsFilled(std::string_view starred, std::string_view hidden) {
  std::string address;
  for (size_t i = 0; i < starred.size(); ++i) {
    if (starred[i] != '*') {
      address += starred[i];
      continue;
    }
    const bool isRun = i + 2 < starred.size() && starred[i + 1] == '*';
    if (isRun) i += 2;
    const size_t count = isRun ? std::min(kUrlDigits.find(starred[i]), hidden.size()) + 2 : 1;
    if (count > hidden.size())
      throw InputError(
          "A mail scanner has rewritten this link, and a part of it is missing. Open it in a "
          "browser, and copy the address from there.");
    address += hidden.substr(0, count);
    hidden.remove_prefix(count);
  }
  return address;
}

/// Proofpoint's version 3 reads `…/v3/__ADDRESS__;HIDDEN!!SIGNATURE$`.
std::string withoutProofpoint3(std::string_view text) {
  constexpr std::string_view kOpen = "/v3/__";
  constexpr std::string_view kClose = "__;";
  std::string plain;
  for (;;) {
    const size_t open = text.find(kOpen);
    const size_t close = open == kNowhere ? open : text.find(kClose, open + kOpen.size());
    if (close == kNowhere) return concat(plain, text);
    const std::string_view starred = text.substr(0, close).substr(open + kOpen.size());
    plain += concat(text.substr(0, open), '/',
                    withStarsFilled(starred, fromBase64(text.substr(close + kClose.size()))));
    const size_t end = text.find_first_not_of(concat(kUrlDigits, ";!$"), close);
    text.remove_prefix(std::min(end, text.size()));
  }
}

std::string fullyPercentDecoded(std::string_view text) {
  return percentDecodedOnce(percentDecodedOnce(percentDecodedOnce(text)));
}

/// A redirector, such as Outlook's Safe Links, holds the link in one encoded field of its query.
/// The fields after that one are its own, and must not be taken for the link's.
std::string withoutRedirectorFields(std::string_view text) {
  constexpr std::string_view kEnds = " \t\"'<>)]}";
  std::string plain;
  for (size_t found = 0; (found = text.find("=http")) != kNowhere;) {
    const std::string_view before = text.substr(0, found + 1);
    text.remove_prefix(before.size());
    std::string held(text.substr(0, text.find_first_of(concat(kEnds, "&#"))));
    text.remove_prefix(held.size());
    // Proofpoint's version 2 has an encoding of its own.
    if (held.substr(0, 10).find("-3A__") != kNowhere)
      held = replaceAll(replaceAll(held, "-", "%"), "_", "/");
    plain += concat(before, held);
    if (!text.starts_with('&') || keyPlaces(fullyPercentDecoded(held)).empty()) continue;

    const std::string_view after = text.substr(0, text.find_first_of(kEnds));
    const std::string_view address = before.substr(before.find_last_of(kEnds) + 1);
    const bool isOurOwn = concat(address, after).find("graph=") != kNowhere;
    if (isOurOwn) plain += after;
    text.remove_prefix(after.size());
  }
  return concat(plain, text);
}

}  // namespace

std::string percentDecodedOnce(std::string_view text) {
  std::string decoded;
  for (size_t i = 0; i < text.size(); ++i) {
    const bool escape = text[i] == '%' && i + 2 < text.size();
    const auto byte = escape ? unsignedIn(text.substr(i + 1, 2), 16) : std::nullopt;
    decoded += byte ? static_cast<char>(*byte) : text[i];
    if (byte) i += 2;
  }
  return decoded;
}

std::string withPlainLinks(std::string_view text) {
  constexpr int kMostLayers = 4;
  std::string plain = withoutQuotedPrintable(text);
  for (int layer = 0; layer < kMostLayers; ++layer) {
    const std::string outer = std::exchange(plain, {});
    const std::string inner = withoutRedirectorFields(withoutProofpoint3(withoutEscapes(outer)));
    // Before the fragment of a link that is plain already, a `%23` is part of a folder's name.
    const size_t hash = inner.find('#');
    const size_t kept = hash == kNowhere || keyPlaces(inner).empty() ? 0 : hash;
    plain = inner.substr(0, kept) + percentDecodedOnce(std::string_view(inner).substr(kept));
    if (plain == outer) break;
  }
  return plain;
}

std::string withoutBackslashes(std::string_view text) {
  std::string escaped(text);
  for (const char* tilde : {"\\textasciitilde{}", "\\textasciitilde", "\\string~", "\\~{}"})
    escaped = replaceAll(escaped, tilde, "~");
  std::string plain;
  for (size_t i = 0; i < escaped.size(); ++i) {
    if (escaped[i] == '\\' && std::ispunct(static_cast<unsigned char>(escaped[i + 1])) != 0) ++i;
    plain += escaped[i];
  }
  return plain;
}

}  // namespace faultwalk
