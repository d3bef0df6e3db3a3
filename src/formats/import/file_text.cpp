#include "formats/import/file_text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>

#include "formats/import/doubt.hpp"
#include "formats/import/readers.hpp"

namespace faultwalk::files {
namespace {

/// Keeps what is UTF-8, and reads each other byte as Windows-1252.
std::string fromBytes(std::string_view bytes, std::vector<std::string>& warnings) {
  constexpr std::u16string_view kFrom128 = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
  std::string text;
  bool guessed = false;
  while (!bytes.empty()) {
    const std::string_view before = bytes;
    char32_t c = takeCodePoint(bytes);
    if (c == kReplacementCharacter && !before.starts_with("\xEF\xBF\xBD")) {
      const auto byte = static_cast<unsigned char>(before[0]);
      c = byte < 160 ? kFrom128[byte - 128] : byte;
      bytes = before.substr(1);
      guessed = true;
    }
    appendCodePoint(text, c);
  }
  if (guessed) warnings.emplace_back("The file is not UTF-8, and was read as Windows-1252.");
  return text;
}

/// A letter and the accent after it, as macOS writes them, as one letter; 0 if there is none such.
char32_t composed(char32_t letter, char32_t accent) {
  // Each is an accent, and then pairs of a plain letter and the accented one.
  constexpr std::u16string_view kAccents[] = {
      u"\u0300AÀEÈIÌOÒUÙaàeèiìoòuù",
      u"\u0301AÁCĆEÉIÍLĹNŃOÓRŔSŚUÚYÝZŹaácćeéiílĺnńoórŕsśuúyýzź",
      u"\u0302AÂCĈEÊGĜHĤIÎJĴOÔSŜUÛWŴYŶaâcĉeêgĝhĥiîjĵoôsŝuûwŵyŷ",
      u"\u0303AÃIĨNÑOÕUŨaãiĩnñoõuũ",
      u"\u0304AĀEĒIĪOŌUŪaāeēiīoōuū",
      u"\u0306AĂEĔGĞIĬOŎUŬaăeĕgğiĭoŏuŭ",
      u"\u0307CĊEĖGĠIİZŻcċeėgġzż",
      u"\u0308AÄEËIÏOÖUÜYŸaäeëiïoöuüyÿ",
      u"\u030AAÅUŮaåuů",
      u"\u030BOŐUŰoőuű",
      u"\u030CCČDĎEĚLĽNŇRŘSŠTŤZŽcčdďeělľnňrřsštťzž",
      u"\u0327CÇGĢKĶLĻNŅRŖSŞTŢcçgģkķlļnņrŗsştţ",
      u"\u0328AĄEĘIĮUŲaąeęiįuų",
  };
  for (const std::u16string_view pairs : kAccents)
    for (size_t i = 1; char32_t{pairs[0]} == accent && i < pairs.size(); i += 2)
      if (char32_t{pairs[i]} == letter) return pairs[i + 1];
  return 0;
}

std::string asUtf8(std::string_view bytes, std::vector<std::string>& warnings) {
  const Encoding encoding = encodingOf(bytes);
  // Two zero bytes begin a binary file, which is refused as such whatever its length.
  if (encoding == Encoding::Bytes || (bytes[0] == 0 && bytes[1] == 0))
    return fromBytes(bytes, warnings);
  if (bytes.size() % 2 != 0)
    throw InputError("The file is UTF-16, but ends in the middle of a character.");
  return fromUtf16(bytes, encoding);
}

}  // namespace

std::string decodeText(std::string_view bytes, std::vector<std::string>& warnings) {
  refuseBinaryFormat(bytes);
  const std::string raw = asUtf8(bytes, warnings);
  std::string text;
  text.reserve(raw.size());
  for (std::string_view rest = raw; !rest.empty();) {
    // A paste may bring the fence of a chat's code block, or a terminal's colours.
    if (rest.starts_with("```") && (text.empty() || text.back() == '\n')) {
      // A long line that begins so is graph6.
      const size_t length = std::min(rest.find_first_of("\r\n"), rest.size());
      if (length < 20) rest.remove_prefix(length);
    }
    if (rest.starts_with("\x1B[")) {
      rest.remove_prefix(std::min(rest.find_first_not_of("0123456789;", 2), rest.size() - 1) + 1);
      continue;
    }
    if (rest.empty()) break;
    char32_t c = takeCodePoint(rest);
    if (c >= U'０' && c <= U'９') c = c - U'０' + '0';
    if (const char32_t letter = c >> 6 == 12 && !text.empty()
                                    ? composed(static_cast<unsigned char>(text.back()), c)
                                    : 0) {
      text.pop_back();
      c = letter;
    }
    if (c == 0)
      failAt(lineAt(text, text.size()), "there is a zero byte, so this is not a text file");
    if (c == 0xFEFF || c == 0x200B || c == 0x1A || (c == '\r' && rest.starts_with('\n'))) continue;
    appendCodePoint(text, c == '\r' || c == 0x85 || c == 0x2028 ? '\n'
                          : c == 0xA0 || c == '\f'              ? ' '
                                                                : c);
  }
  return text;
}

std::string withoutEntities(std::string_view text) {
  constexpr std::pair<std::string_view, char> kNamed[] = {
      {"amp", '&'}, {"lt", '<'}, {"gt", '>'}, {"quot", '"'}, {"apos", '\''}};
  std::string plain;
  for (size_t i = 0; i < text.size(); ++i) {
    const size_t length = text[i] == '&' ? text.substr(i + 1, 9).find(';') : kNowhere;
    const std::string_view name = length == kNowhere ? "" : text.substr(i + 1, length);
    unsigned code = 0;
    for (const auto& [known, character] : kNamed) code = name == known ? character : code;
    if (name.starts_with('#')) {
      const bool hex = name.starts_with("#x");
      std::from_chars(name.data() + (hex ? 2 : 1), name.data() + name.size(), code, hex ? 16 : 10);
    }
    if (code == 0) {
      plain += text[i];
    } else {
      appendCodePoint(plain, code);
      i += length + 1;
    }
  }
  return plain;
}

std::string withoutTags(std::string_view html) {
  std::string text;
  while (!html.empty()) {
    for (const char c : takePiece(html, '<'))
      if (!isOneOf(c, " \t\n") || !text.ends_with(' ')) text += isOneOf(c, "\t\n") ? ' ' : c;
    std::string_view tag = takePiece(html, '>');
    if (isAmong(keyOf(takeWord(tag)), "br td p div") && !text.ends_with(' ')) text += ' ';
  }
  return withoutEntities(trimmed(replaceAll(text, "&nbsp;", " ")));
}

void blankOut(std::string& text, std::string_view part) {
  const auto begin = text.begin() + (part.data() - text.data());
  for (auto c = begin; c != begin + static_cast<std::ptrdiff_t>(part.size()); ++c)
    if (*c != '\n') *c = ' ';
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t\n") + 1);
}

std::string_view takeLine(std::string_view& text) { return trimmed(takePiece(text, '\n')); }

std::string_view takeWord(std::string_view& text) {
  constexpr std::string_view kSpaces = " \t\n,;";
  text.remove_prefix(std::min(text.find_first_not_of(kSpaces), text.size()));
  const std::string_view word = text.substr(0, text.find_first_of(kSpaces));
  text.remove_prefix(word.size());
  return word;
}

bool isBlankOrComment(std::string_view line) {
  return line.empty() || line[0] == '#' || line[0] == '%' || line.starts_with("//");
}

std::string_view takeFilledLine(std::string_view& text, int* number) {
  while (!text.empty()) {
    if (number != nullptr) ++*number;
    if (const std::string_view line = takeLine(text); !isBlankOrComment(line)) return line;
  }
  return {};
}

std::optional<double> numberIn(std::string_view text) {
  if (text.size() == 1 && text[0] >= '0' && text[0] <= '9') return text[0] - '0';
  if (text.empty() || text.size() > 40 || text.find_first_not_of("0123456789+-.,eE") != kNowhere)
    return {};
  const std::string digits = replaceAll(text, ",", ".");
  char* end = nullptr;
  const double value = std::strtod(digits.c_str(), &end);
  if (*end != 0 || !std::isfinite(value)) return {};
  return value;
}

std::optional<long long> integerIn(std::string_view text) {
  long long whole = 0;
  const char* end = text.data() + text.size();
  if (!text.empty() && text.size() <= 15 && text != "-" &&
      std::from_chars(text.data(), end, whole).ptr == end)
    return whole;
  const std::optional<double> value =
      text.find_first_of(".eE") == kNowhere ? std::nullopt : numberIn(text);
  if (!value || std::abs(*value) > 1e15 || *value != std::floor(*value)) return {};
  return static_cast<long long>(*value);
}

bool isAmong(std::string_view word, std::string_view words) {
  if (word.empty() || word.size() > words.size() || isOneOf(' ', word)) return false;
  for (size_t at = words.find(word); at != kNowhere; at = words.find(word, at + 1)) {
    const size_t end = at + word.size();
    if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
      return true;
  }
  return false;
}

std::string keyOf(std::string_view name) {
  std::string key = lowerCase(name.substr(0, 100));
  std::erase_if(
      key, [](char c) { return (c & 0x80) == 0 && (c < 'a' || c > 'z') && (c < '0' || c > '9'); });
  return key;
}

bool isTrue(std::string_view text) {
  const std::string word = lowerCase(trimmed(text));
  return word == "true" || word == "yes" || word == "1";
}

void failAt(int line, const std::string& cause) { ask(line, cause, {}); }

int lineAt(std::string_view text, size_t offset) {
  text = text.substr(0, offset);
  return 1 + static_cast<int>(std::count(text.begin(), text.end(), '\n'));
}

std::string inQuotes(std::string_view text) { return concat("“", excerpt(text), "”"); }

std::string linesInWords(const std::vector<int>& lines) {
  constexpr size_t kMostNamed = 8;
  std::vector<std::string> named;
  for (size_t i = 0; i < std::min(lines.size(), kMostNamed); ++i) named.push_back(concat(lines[i]));
  if (lines.size() > kMostNamed) named.push_back(concat(lines.size() - kMostNamed, " more"));
  return (lines.size() == 1 ? "line " : "lines ") + listed(named);
}

void requireShallow(int depth, int line) {
  if (depth > kMaxNesting)
    failAt(line, concat("the file is past the limit of ", kMaxNesting, " levels of nesting"));
}

}  // namespace faultwalk::files
