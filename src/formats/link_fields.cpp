#include "formats/link_fields.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

#include "formats/link_in_text.hpp"
#include "formats/link_text.hpp"
#include "formats/link_wrappers.hpp"
#include "formats/staging_keys.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"
#include "model/sentence.hpp"

namespace faultwalk {
namespace {

bool isDigit(char32_t c) { return c >= '0' && c <= '9'; }

/// Undoes what editors and mailers do to text: wrapping, quoting, smart dashes and quotes.
std::string unwrapped(std::string_view text) {
  std::string plain;
  bool spaced = false;
  bool lineBroke = false;
  while (!text.empty()) {
    const std::string_view before = text;
    char32_t c = takeCodePoint(text);
    const bool invisible = c == 0xAD || (c >= 0x200B && c <= 0x200F) || c == 0x2060 || c == 0xFEFF;
    const bool quoteMark = c == '"' || c == '\'' || (c >= 0x2018 && c <= 0x201F);
    if (invisible || quoteMark || (lineBroke && c == '>')) continue;
    if (c == '\n' || c == '\r') {
      lineBroke = true;
    } else if (c == ' ' || c == '\t' || c == '+' || c == 0xA0 || c == 0x2009 || c == 0x202F) {
      spaced = true;
    } else {
      if (spaced && !lineBroke && isDigit(c) && !plain.empty() && isDigit(plain.back()))
        plain += ' ';
      spaced = lineBroke = false;
      if ((c >= 0x2010 && c <= 0x2015) || c == 0x2212) c = '-';
      if (c == 0xD7) c = 'x';
      if (c < 0x80) {
        plain += static_cast<char>(c);
      } else {
        plain += before.substr(0, before.size() - text.size());
      }
    }
  }
  return plain;
}

std::string withPlainAmpersands(std::string_view text) {
  static constexpr std::array<std::string_view, 4> kEntities{"amp;", "#38;", "#038;", "#x26;"};
  std::string plain;
  for (size_t i = 0; i < text.size(); ++i) {
    if (!plain.empty() && plain.back() == '&') {
      const std::string ahead = lowerCase(text.substr(i, 5));
      const auto entity = std::find_if(kEntities.begin(), kEntities.end(),
                                       [&](std::string_view e) { return ahead.starts_with(e); });
      if (entity != kEntities.end()) {
        i += entity->size() - 1;
        continue;
      }
    }
    plain += text[i];
  }
  return plain;
}

/// No value holds a `%` of its own, so text that was encoded twice can be decoded twice.
std::string decoded(std::string_view text) {
  constexpr int kDeepestEncoding = 3;
  std::string plain = unwrapped(text);
  for (int i = 0; i < kDeepestEncoding && plain.find('%') != kNowhere; ++i)
    plain = unwrapped(percentDecodedOnce(plain));
  return withPlainAmpersands(plain);
}

/// Punctuation of the sentence around a link. None of it can end a value.
std::string_view withoutTrailingPunctuation(std::string_view text) {
  const size_t last = text.find_last_not_of(".,;:!)>*");
  return text.substr(0, last == kNowhere ? 0 : last + 1);
}

/// Trackers append `?utm_source=…` even to a fragment. A `?` of a graph6 text precedes no `=`.
std::string withPlainSeparators(std::string text) {
  size_t question = kNowhere;
  for (size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '#') text[i] = '&';
    if (text[i] == '?') question = i;
    if (text[i] == '=' && question != kNowhere) text[question] = '&';
    if (text[i] == '=' || text[i] == '&') question = kNowhere;
  }
  return text;
}

std::vector<LinkField> fieldsOf(std::string_view encoded) {
  const std::string text = withPlainSeparators(decoded(encoded));
  std::vector<LinkField> fields;
  for (std::string_view piece : split(text, '&')) {
    piece.remove_prefix(std::min(piece.find_first_not_of("(</!"), piece.size()));
    piece = withoutTrailingPunctuation(piece);
    if (piece.empty()) continue;
    const std::string_view key = takePiece(piece, '=');
    fields.push_back({lowerCase(key), std::string(piece)});
  }
  return fields;
}

/// The fields in the text before any fragment: all of it, unless it starts with an address.
std::string_view queryOf(std::string_view text, bool fragmentFollows) {
  const size_t question = text.find('?');
  const size_t equals = text.find('=');
  const bool isAddress = question < equals || text.find('/') < equals ||
                         lowerCase(text).find(".htm") < equals ||
                         (fragmentFollows && equals == kNowhere);
  if (!isAddress) return text;
  return question == kNowhere ? std::string_view() : text.substr(question + 1);
}

bool hasKey(const std::vector<LinkField>& fields, std::string_view key) {
  return std::any_of(fields.begin(), fields.end(),
                     [key](const LinkField& field) { return field.key == key; });
}

/// The fragment wins; a query may add to it, but a second scenario there is an outdated one.
std::vector<LinkField> merged(std::vector<LinkField> fragment, std::vector<LinkField> query) {
  if (hasKey(fragment, "graph") && hasKey(query, "graph")) return fragment;
  // Other keys are the site's, as in view.php?id=7, and a notice of them would cover the slide.
  if (hasKey(fragment, "embed"))
    std::erase_if(query, [](const LinkField& field) { return knownKey(field.key).empty(); });
  std::vector<std::string> taken;
  taken.reserve(fragment.size() + 1);
  for (const LinkField& field : fragment) taken.push_back(field.key);
  if (hasKey(fragment, "graph")) taken.emplace_back("v");  // ?v=7 defeats caches on many sites.
  std::sort(taken.begin(), taken.end());
  for (LinkField& field : query)
    if (!std::binary_search(taken.begin(), taken.end(), field.key))
      fragment.push_back(std::move(field));
  return fragment;
}

}  // namespace

void requireShortEnough(std::string_view link) {
  if (link.size() > kMaxLinkBytes)
    throw InputError(
        fillIn("The link has {size} bytes, past the limit of 256 KB.", {{"size", link.size()}}));
}

std::vector<LinkField> readLinkFields(std::string_view text) { return findLink(text).fields; }

std::vector<LinkField> fieldsOfBareLink(std::string_view text) {
  std::string link = withPlainAmpersands(unwrapped(withCaptionsEscaped(text)));
  if (link.find('#') == kNowhere) link = decoded(link);

  const size_t hash = link.find('#');
  const std::string_view query = queryOf(std::string_view(link).substr(0, hash), hash != kNowhere);
  if (hash == kNowhere) return fieldsOf(query);
  return merged(fieldsOf(std::string_view(link).substr(hash + 1)), fieldsOf(query));
}

std::string cleanLinkValue(std::string_view value) {
  requireShortEnough(value);
  return std::string(withoutTrailingPunctuation(decoded(value)));
}

std::string percentEncoded(std::string_view text) {
  constexpr std::string_view kHex = "0123456789ABCDEF";
  std::string encoded;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (std::isalnum(byte) != 0 || c == '-' || c == '_' || c == '~') {
      encoded += c;
    } else {
      encoded += concat('%', kHex[byte >> 4], kHex[byte & 15]);
    }
  }
  return encoded;
}

}  // namespace faultwalk
