#include "cli/graph6_lines.hpp"

#include <array>
#include <cerrno>
#include <cstring>
#include <string_view>

#include "formats/graph6.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"
#include "model/text.hpp"

namespace faultwalk::cli {
namespace {

/// Twice the graph6 of the largest map. The rest of a longer line is dropped.
constexpr size_t kLongestLine = kMaxNodes * kMaxNodes / 6;

/// None of these is graph6, so a graph loses nothing with them: spaces, a no-break space in UTF-8
/// and in Latin-1, a zero-width space, a byte-order mark, DOS's end of file, and a cell's quotes.
constexpr std::array<std::string_view, 11> kPadding{
    " ", "\t", "\f", "\xC2\xA0", "\xA0", "\xE2\x80\x8B", "\xEF\xBB\xBF", "\x1A", "\"", "'", ","};

std::string_view trimmed(std::string_view text) {
  for (size_t before = 0; before != text.size();) {
    before = text.size();
    for (const std::string_view padding : kPadding) {
      if (text.starts_with(padding)) text.remove_prefix(padding.size());
      if (text.ends_with(padding)) text.remove_suffix(padding.size());
    }
    if (text.ends_with(';')) text.remove_suffix(1);
  }
  return text;
}

/// nauty's programs report on themselves in lines that begin with >A and >Z.
bool holdsNoGraph(std::string_view text) {
  return text.empty() || text == ">>graph6<<" || text.starts_with('#') || text.starts_with(">A ") ||
         text.starts_with(">Z ");
}

}  // namespace

int Graph6Lines::readByte() {
  if (!unread_.empty()) {
    const auto byte = static_cast<unsigned char>(unread_.front());
    unread_.erase(0, 1);
    return byte;
  }
  const int byte = std::getc(input_);
  if (byte == EOF && std::ferror(input_) != 0) {
    throw InputError(concat("The graphs cannot be read: ", std::strerror(errno), '.'));
  }
  return byte;
}

// graph6 is ASCII, so UTF-16 shows by a zero byte even without its mark.
void Graph6Lines::detectEncoding() {
  const int first = readByte();
  const int second = readByte();
  if (first == 0x1F && second == 0x8B) {
    throw InputError("The graphs are compressed: use gzip -dc FILE | faultwalk census.");
  }
  encoding_ = Encoding::Bytes;
  if ((first == 0xFF && second == 0xFE) || second == 0) encoding_ = Encoding::Utf16Little;
  if ((first == 0xFE && second == 0xFF) || first == 0) encoding_ = Encoding::Utf16Big;
  for (const int byte : {first, second}) {
    if (byte != EOF) unread_ += static_cast<char>(byte);
  }
}

int Graph6Lines::readUnit() {
  if (encoding_ == Encoding::Unknown) detectEncoding();
  const int first = readByte();
  if (encoding_ == Encoding::Bytes || first == EOF) return first;
  const int second = readByte();
  if (second == EOF) return first;
  return encoding_ == Encoding::Utf16Little ? second << 8 | first : first << 8 | second;
}

bool Graph6Lines::readLine() {
  text_.clear();
  int unit = readUnit();
  if (afterReturn_ && unit == '\n') unit = readUnit();
  if (unit == EOF) return false;
  for (; unit != EOF && unit != '\n' && unit != '\r'; unit = readUnit()) {
    if (text_.size() > kLongestLine) continue;
    if (encoding_ == Encoding::Bytes) {
      text_ += static_cast<char>(unit);
    } else {
      appendCodePoint(text_, unit);
    }
  }
  afterReturn_ = unit == '\r';
  ++number_;
  return true;
}

bool Graph6Lines::next() {
  while (readLine()) {
    if (text_.size() > kLongestLine) return true;
    text_ = std::string(trimmed(text_));
    if (!holdsNoGraph(text_)) return true;
  }
  return false;
}

MapPtr Graph6Lines::map() const {
  if (text_.size() > kLongestLine) {
    throw InputError("the line is too long for a map within the limit of 1,000 nodes");
  }
  if (text_.starts_with(':') || text_.starts_with(';') || text_.starts_with(">>sparse6<<")) {
    throw InputError("this is sparse6; nauty-copyg -g turns it into graph6");
  }
  if (text_.starts_with('&') || text_.starts_with(">>digraph6<<")) {
    throw InputError("this is digraph6, and a map is undirected");
  }
  if (text_.find_first_of(" \t,;") != std::string::npos) {
    throw InputError("a line holds one graph6 text, with no other words or columns");
  }
  return readGraph6(text_);
}

}  // namespace faultwalk::cli
