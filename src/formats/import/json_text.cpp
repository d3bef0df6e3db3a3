#include "formats/import/json_text.hpp"

#include <algorithm>

#include "formats/import/file_text.hpp"
#include "model/text.hpp"

namespace faultwalk::files {
namespace {

/// The length of the string at the front, with its quotation marks.
size_t stringLength(std::string_view text) {
  size_t end = 1;
  while (end < text.size() && text[end] != '"') end += text[end] == '\\' ? 2 : 1;
  return std::min(end + 1, text.size());
}

/// Strict JSON with the same lines. The library recurses, so the nesting is checked here.
std::string prepared(std::string_view whole) {
  std::string_view text = afterComments(whole);
  std::string json(lineAt(whole, whole.size() - text.size()) - 1, '\n');
  for (int depth = 0; !text.empty();) {
    depth += isOneOf(text[0], "[{") ? 1 : isOneOf(text[0], "]}") ? -1 : 0;
    if (depth > kMaxNesting) requireShallow(depth, lineAt(json, json.size()));
    size_t length = text[0] == '"' ? stringLength(text) : 1;
    std::string_view piece = text.substr(0, length);
    for (const std::string_view word : {"NaN", "Infinity", "-Infinity"}) {
      if (!text.starts_with(word)) continue;
      length = word.size();
      piece = "null";
    }
    json += piece;
    text.remove_prefix(length);
  }
  return json;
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
