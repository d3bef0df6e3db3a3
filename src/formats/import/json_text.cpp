#include "formats/import/json_text.hpp"

#include <algorithm>

#include "formats/import/file_text.hpp"

namespace faultwalk::files {
namespace {

/// The length of the string at the front, with its quotation marks.
size_t stringLength(std::string_view text) {
  size_t end = 1;
  while (end < text.size() && text[end] != text[0]) end += text[end] == '\\' ? 2 : 1;
  return std::min(end + 1, text.size());
}

/// A string in Python's single quotation marks, in JSON's.
std::string doubleQuoted(std::string_view string) {
  std::string json = "\"";
  for (size_t i = 1; i + 1 < string.size(); ++i) {
    if (string[i] == '"' || (string[i] == '\\' && string[++i] != '\'')) json += '\\';
    json += string[i];
  }
  return json + '"';
}

/// Strict JSON with the same lines, also from the literals of Python and JavaScript. The library
/// recurses, so the nesting is checked here.
std::string prepared(std::string_view whole) {
  std::string_view text = afterComments(whole);
  std::string json(lineAt(whole, whole.size() - text.size()) - 1, '\n');
  int roots = 0;
  for (int depth = 0; !text.empty();) {
    const char c = text[0];
    if (depth == 0 && c == '{' && roots++ > 0) json += ',';
    depth += isOneOf(c, "([{") ? 1 : isOneOf(c, ")]}") ? -1 : 0;
    if (depth > kMaxNesting) requireShallow(depth, lineAt(json, json.size()));
    const bool comment = c == '#' || text.starts_with("//");
    const std::string_view piece =
        text.substr(0, isOneOf(c, "\"'") ? stringLength(text)
                       : comment         ? text.find('\n')
                                 : std::max<size_t>(1, text.find_first_of("()[]{},:\"' \t\n")));
    text.remove_prefix(piece.size());
    if (comment) continue;
    if (isOneOf(c, " \t\n\":[{]}")) {
      json += piece;
      continue;
    }
    const size_t gap = text.find_first_not_of(" \t\n");
    const char next = gap == kNowhere ? ' ' : text[gap];
    if (c == '\'') {
      json += doubleQuoted(piece);
    } else if (isOneOf(c, "(),")) {
      json += c == '(' ? '[' : c == ')' ? ']' : isOneOf(next, ")]}") ? ' ' : c;
    } else if (next == ':') {
      json += concat('"', piece, '"');
    } else if (piece.size() > 2 && isAmong(piece, "NaN Infinity -Infinity None nan inf")) {
      json += "null";
    } else {
      json += piece == "True" ? "true" : piece == "False" ? "false" : piece;
    }
  }
  // One object on each line stands for a list of them.
  return roots > 1 ? concat('[', json, ']') : json;
}

}  // namespace

std::string_view afterComments(std::string_view text) {
  for (std::string_view rest = text; !rest.empty() && isBlankOrComment(takeLine(rest));)
    text = rest;
  return text;
}

JsonText::JsonText(std::string_view text) : text_(prepared(text)) {
  try {
    root_ = Value::parse(text_);
  } catch (const Value::parse_error& error) {
    const size_t at = std::clamp<size_t>(error.byte, 1, std::max<size_t>(1, text_.size())) - 1;
    std::string_view rest = std::string_view(text_).substr(at);
    failAt(lineAt(text_, at), error.byte > text_.size()
                                  ? "the JSON ends too soon"
                                  : "the JSON is broken at " + inQuotes(takeLine(rest)));
  } catch (const Value::out_of_range& error) {
    // The library gives no place, but quotes the number.
    const std::string_view number = split(error.what(), '\'').back();
    failAt(lineAt(text_, text_.find(number)), concat(inQuotes(number), " is too large a number"));
  }
}

int JsonText::lineOf(const Path& path) const {
  constexpr long kInObject = -1;
  Path here;
  std::vector<long> indices;
  std::string_view lastString;
  bool atValue = true;
  for (size_t i = 0; (i = text_.find_first_not_of(" \t\n", i)) != kNowhere; ++i) {
    const char c = text_[i];
    if (atValue && here == path) return lineAt(text_, i);
    atValue = c == '[' || c == ':' || (c == ',' && indices.back() != kInObject);
    if (c == '"') {
      lastString = std::string_view(text_).substr(i);
      lastString = lastString.substr(1, stringLength(lastString) - 2);
      i += lastString.size() + 1;
    } else if (c == '[' || c == '{') {
      here.emplace_back("0");
      indices.push_back(c == '[' ? 0 : kInObject);
    } else if (c == ']' || c == '}') {
      here.pop_back();
      indices.pop_back();
    } else if (atValue) {
      here.back() = c == ':' ? std::string(lastString) : concat(++indices.back());
    }
  }
  return 1;
}

}  // namespace faultwalk::files
