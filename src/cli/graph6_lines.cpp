#include "cli/graph6_lines.hpp"

#include <array>
#include <cerrno>
#include <cstring>

#include "formats/graph6.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"
#include "model/sentence.hpp"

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

void Graph6Lines::fill(size_t count) {
  for (int byte = 0; unread_.size() < count && (byte = std::getc(input_)) != EOF;)
    unread_ += static_cast<char>(byte);
  if (std::ferror(input_) != 0)
    throw InputError(
        fillIn("The graphs cannot be read: {cause}.", {{"cause", std::strerror(errno)}}));
}

std::string Graph6Lines::readUnit() {
  if (!encoding_) {
    fill(2);
    if (unread_ == "\x1F\x8B")
      throw InputError("The graphs are compressed: use gzip -dc FILE | faultwalk census.");
    encoding_ = encodingOf(unread_);
  }
  const size_t size = encoding_ == Encoding::Bytes ? 1 : 2;
  fill(size);
  const std::string unit = unread_.substr(0, size);
  unread_.erase(0, size);
  return size == 1 ? unit : fromUtf16(unit, *encoding_);
}

bool Graph6Lines::readLine() {
  text_.clear();
  std::string unit = readUnit();
  if (afterReturn_ && unit == "\n") unit = readUnit();
  if (unit.empty()) return false;
  for (; !unit.empty() && unit != "\n" && unit != "\r"; unit = readUnit())
    if (text_.size() <= kLongestLine) text_ += unit;
  afterReturn_ = unit == "\r";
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
  if (text_.size() > kLongestLine)
    throw InputError("the line is too long for a map within the limit of 1,000 nodes");
  if (text_.starts_with(':') || text_.starts_with(';') || text_.starts_with(">>sparse6<<"))
    throw InputError("this is sparse6; nauty-copyg -g turns it into graph6");
  if (text_.starts_with('&') || text_.starts_with(">>digraph6<<"))
    throw InputError("this is digraph6, and a map is undirected");
  if (text_.find_first_of(" \t,;") != std::string::npos)
    throw InputError("a line holds one graph6 text, with no other words or columns");
  return readGraph6(text_);
}

}  // namespace faultwalk::cli
