#include "formats/import/literal.hpp"

#include <algorithm>

#include "formats/import/file_text.hpp"

namespace faultwalk::files {
namespace {

constexpr std::string_view kOpeners = "([{";
constexpr std::string_view kClosers = ")]}";

bool isQuote(char c) { return c == '"' || c == '\''; }

/// The length of the quotation at the front, or 1 for a lone apostrophe.
size_t quotationLength(std::string_view text) {
  const char ends[] = {text[0], '\n', 0};
  const size_t end = text.find_first_of(ends, 1);
  return end != kNowhere && text[end] == text[0] ? end + 1 : 1;
}

/// The length of the group at the front, or 1 if it is never closed.
size_t groupLength(std::string_view text) {
  int depth = 0;
  for (size_t i = 0; i < text.size(); ++i) {
    if (isQuote(text[i]) && isOneOf(text[i - 1], "([{,: \n")) {
      i += quotationLength(text.substr(i)) - 1;
    } else if (isOneOf(text[i], kOpeners)) {
      ++depth;
    } else if (isOneOf(text[i], kClosers) && --depth == 0) {
      return i + 1;
    }
  }
  return 1;
}

/// Where the first bracket stands in `E = {`, `Edges: (` or `np.array([`.
size_t startIn(std::string_view line) {
  static constexpr std::string_view kInName =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_.";
  const auto bracketAt = [line](size_t at) {
    at = line.find_first_not_of(kInName, line.find_first_not_of(' ', at));
    return at != kNowhere && isOneOf(line[at], kOpeners) ? at : kNowhere;
  };
  if (lowerCase(line.substr(0, 6)) == "edges:") return bracketAt(6);
  // Of `V = {…}, E = {…}` the last counts.
  size_t start = bracketAt(0);
  for (size_t at = line.find('='); at != kNowhere; at = line.find('=', at + 1))
    if (bracketAt(at + 1) != kNowhere) start = bracketAt(at + 1);
  return start;
}

/// A full stop and NumPy's `dtype=int` add nothing.
bool isOver(std::string_view rest) {
  const std::string_view next = takeValue(rest);
  return next.empty() || ((next == "." || next.starts_with("dtype=")) && takeValue(rest).empty());
}

bool isDictionary(std::string_view body) {
  do {
    takeValue(body, false);
    if (takeValue(body) != ":" || !isGroup(takeValue(body))) return false;
  } while (!isOver(body));
  return true;
}

/// A group may have a weight after it.
bool isRows(std::string_view body) {
  if (!isGroup(takeValue(body))) return false;
  while (!isOver(body)) {
    const std::string_view value = takeValue(body);
    if (!isGroup(value) && value != ":" && !numberIn(value)) return false;
  }
  return true;
}

/// Nodes come up again on later lines, and edges do not.
bool groupsAreNames(std::string_view body) {
  std::string_view line = takeLine(body);
  const std::string_view first = takeValue(line);
  const std::string_view second = takeValue(line);
  if (!second.starts_with('(') || first.size() + second.size() > 100) return false;
  return line.ends_with('}') || body.find(first) != kNowhere || body.find(second) != kNowhere;
}

}  // namespace

bool isGroup(std::string_view value) { return value.size() > 1 && isOneOf(value[0], kOpeners); }

std::string_view unquoted(std::string_view value) {
  const bool quoted = value.size() > 1 && isQuote(value[0]) && value.back() == value[0];
  return quoted ? inside(value) : value;
}

std::string_view takeValue(std::string_view& text, bool spaces) {
  for (;; takeLine(text)) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n,;"), text.size()));
    if (!text.starts_with("# ")) break;
  }
  if (text.empty()) return text;
  size_t length = 1;
  if (isOneOf(text[0], kOpeners)) {
    length = groupLength(text);
  } else if (isQuote(text[0])) {
    length = quotationLength(text);
  } else if (text[0] != ':') {
    length = text.find_first_of(spaces ? " \t\n,;:([{" : "\n,;:", 1);
  }
  const std::string_view value = text.substr(0, length);
  // After a bracket that is never closed, each further one would be searched to the end too.
  text.remove_prefix(length == 1 && isOneOf(text[0], kOpeners) ? text.size() : value.size());
  return trimmed(value);
}

std::optional<Literal> findLiteral(std::string_view text) {
  std::string_view rest = text;
  for (size_t tried = 0; tried <= kMostTitleLines && !rest.empty();) {
    const std::string_view head = upTo(text, rest.data());
    const std::string_view line = takeLine(rest);
    if (isBlankOrComment(line)) continue;
    ++tried;
    const size_t start = startIn(line);
    if (start == kNowhere) continue;

    std::string_view body = text.substr(line.data() + start - text.data());
    int depth = 0;
    for (std::string_view after = body;; after = body) {
      const std::string_view whole = takeValue(after);
      if (!isGroup(whole) || !isOver(after)) break;
      requireShallow(++depth, lineAt(text, head.size()));
      body = inside(whole);
    }
    // `f(x)` is a name, and `array([…])` a literal.
    const bool called = start > 0 && !isOneOf(line[start - 1], " =:");
    if (called && depth < 2) continue;
    if (isDictionary(body)) return Literal{Literal::Kind::Lists, head, body};
    if (isRows(body)) {
      const bool names = depth == 0 && groupsAreNames(body);
      return Literal{names ? Literal::Kind::Names : Literal::Kind::Rows, head, body};
    }
    if (depth > 0) return Literal{Literal::Kind::Plain, head, body};
  }
  return {};
}

}  // namespace faultwalk::files
