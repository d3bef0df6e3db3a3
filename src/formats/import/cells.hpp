#pragma once

// Cutting a line into cells.

#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace faultwalk::files {

/// A tab, a semicolon, a comma, Markdown's bar or TeX's ampersand, whichever most lines have; else
/// a space.
char separatorOf(std::string_view text);

/// Whether the line holds no cells: a comment, Excel's `sep=;`, or a rule of Markdown or TeX.
bool isDecoration(std::string_view line);

/// Without a comment or TeX's `\\` at its end, and without brackets round the whole.
std::string_view bare(std::string_view line);

/// The semicolon or comma that parts several rows on one line, as in `1 2, 2 3`; 0 if there is
/// none. A line that is `alone` in its file need not be all numbers for that.
char rowEndIn(std::string_view line, bool alone);

/// The cells of many lines, trimmed and unquoted. The lines must outlive it.
class Cells {
 public:
  std::vector<std::string_view> all;

  /// Both are false if the text ends inside quotation marks.
  bool add(std::string_view line, char separator);
  /// Of `1: 2 3`, whose colon is at `colon`.
  bool addList(std::string_view line, size_t colon, char separator);

 private:
  bool split(std::string_view text, char separator);

  std::deque<std::string> unescaped_;
};

}  // namespace faultwalk::files
