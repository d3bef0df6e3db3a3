#pragma once

// What the readers of graph files share about text.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/text.hpp"

namespace faultwalk::files {

inline constexpr int kMaxNesting = 64;
/// How many lines above a graph may be its title.
inline constexpr size_t kMostTitleLines = 4;
/// How many lines are looked at to tell how a text is written.
inline constexpr int kSampleLines = 200;
using faultwalk::kNowhere;

inline bool isOneOf(char c, std::string_view set) { return set.find(c) != kNowhere; }
/// The part of `text` before `place`, which points into it.
inline std::string_view upTo(std::string_view text, const char* place) {
  return text.substr(0, place - text.data());
}

/// UTF-8 with \n for each line end, from UTF-8, UTF-16 or Windows-1252. The last is a guess, which
/// adds a warning.
std::string decodeText(std::string_view bytes, std::vector<std::string>& warnings);

/// Resolves `&amp;`, `&#233;` and their like, as GML and DOT have them.
std::string withoutEntities(std::string_view text);

/// What a browser shows of HTML, on one line.
std::string withoutTags(std::string_view html);

std::string_view trimmed(std::string_view text);
/// Turns a part of `text` into spaces, and keeps its line ends.
void blankOut(std::string& text, std::string_view part);
/// Takes one line, trimmed, off the front.
std::string_view takeLine(std::string_view& text);
/// Takes one word off the front; empty if none is left. Commas and semicolons count as spaces.
std::string_view takeWord(std::string_view& text);
/// Empty, or a comment that begins with #, % or //.
bool isBlankOrComment(std::string_view line);
/// Takes the next line that is neither, and adds the lines taken to `number`; empty at the end.
std::string_view takeFilledLine(std::string_view& text, int* number = nullptr);

/// A finite number, with a point or a comma.
std::optional<double> numberIn(std::string_view text);
/// A whole number of up to 15 digits, also where it is written like 3.0.
std::optional<long long> integerIn(std::string_view text);
/// Whether `word` is one of `words`, which have a space between each two.
bool isAmong(std::string_view word, std::string_view words);
/// In small letters, and with only letters and digits: "Node_ID" gives "nodeid".
std::string keyOf(std::string_view name);
/// "true", "yes" or "1", in any case.
bool isTrue(std::string_view text);

[[noreturn]] void failAt(int line, const std::string& cause);
/// The line that holds the byte at `offset`. It counts from the top, so it is for messages only.
int lineAt(std::string_view text, size_t offset);
/// `text` in quotation marks, made safe for a message.
std::string inQuotes(std::string_view text);
/// "line 3", or "lines 1, 2 and 9".
std::string linesInWords(const std::vector<int>& lines);
void requireShallow(int depth, int line);

}  // namespace faultwalk::files
