#include "formats/import/scanner.hpp"

#include <algorithm>
#include <utility>

#include "formats/import/file_text.hpp"

namespace faultwalk::files {
namespace {

bool isInWord(char c) {
  return (c & 0x80) != 0 || (c >= '0' && c <= '9') || ((c | 32) >= 'a' && (c | 32) <= 'z') ||
         c == '_' || c == '.';
}

}  // namespace

Scanner::Scanner(std::string_view text, bool dot) : rest_(text), dot_(dot) { next_ = scan(); }

Scanner::Token Scanner::take() { return std::exchange(next_, scan()); }

bool Scanner::skip(std::string_view sign) {
  if (!next_.is(sign)) return false;
  take();
  return true;
}

std::vector<std::string_view> Scanner::skipGroup() {
  std::vector<std::string_view> values;
  int depth = 0;
  do {
    if (next_.kind == Kind::End) fail(dot_ ? "“}”" : "“]”");
    const Token token = take();
    if (token.isValue()) values.push_back(token.text);
    if (token.kind == Kind::Sign)
      depth += isOneOf(token.text[0], "([{") ? 1 : isOneOf(token.text[0], ")]}") ? -1 : 0;
    requireShallow(depth, token.line);
  } while (depth > 0);
  return values;
}

void Scanner::fail(std::string_view expected) const {
  failAt(next_.line, concat("expected ", expected,
                            next_.kind == Kind::End ? ", but the file ends"
                                                    : ", and found " + inQuotes(next_.text)));
}

void Scanner::advance(size_t count) {
  count = std::min(count, rest_.size());
  line_ += static_cast<int>(std::count(rest_.begin(), rest_.begin() + count, '\n'));
  rest_.remove_prefix(count);
}

void Scanner::skipSpace() {
  for (;;) {
    advance(rest_.find_first_not_of(" \t\n"));
    if (rest_.starts_with("/*")) {
      const size_t end = rest_.find("*/", 2);
      if (end == kNowhere) failAt(line_, "this comment is never closed");
      advance(end + 2);
    } else if (rest_.starts_with('#') || rest_.starts_with("//")) {
      advance(rest_.find('\n'));
    } else {
      return;
    }
  }
}

size_t Scanner::stringLength() const {
  const bool html = rest_[0] == '<';
  int depth = 1;
  for (size_t i = 1; i < rest_.size(); ++i) {
    if (html) {
      depth += rest_[i] == '<' ? 1 : rest_[i] == '>' ? -1 : 0;
    } else if (dot_ && rest_[i] == '\\') {
      ++i;
    } else if (rest_[i] == '"') {
      depth = 0;
    }
    if (depth == 0) return i + 1;
  }
  failAt(line_, "this string is never closed");
}

Scanner::Token Scanner::scan() {
  skipSpace();
  Token token{Kind::End, {}, line_};
  if (rest_.empty()) return token;
  size_t length = 1;
  if (rest_[0] == '"' || (dot_ && rest_[0] == '<')) {
    length = stringLength();
    token.kind = Kind::String;
  } else if (rest_.starts_with("“")) {
    failAt(line_, "“ is a word processor’s quotation mark; type a plain \" in its place");
  } else if (rest_.starts_with("--") || rest_.starts_with("->")) {
    length = 2;
    token.kind = Kind::Sign;
  } else if (isInWord(rest_[0]) || rest_[0] == '-' || (!dot_ && rest_[0] == '+')) {
    const auto goesOn = [&](char c) { return isInWord(c) || (!dot_ && (c == '-' || c == '+')); };
    while (length < rest_.size() && goesOn(rest_[length])) ++length;
    token.kind = Kind::Word;
  } else {
    token.kind = Kind::Sign;
  }
  token.text = token.kind == Kind::String ? rest_.substr(1, length - 2) : rest_.substr(0, length);
  advance(length);
  return token;
}

}  // namespace faultwalk::files
