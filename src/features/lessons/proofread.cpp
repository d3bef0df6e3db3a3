#include "features/lessons/proofread.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "formats/import/file_text.hpp"
#include "model/input_error.hpp"
#include "model/sentence.hpp"

namespace faultwalk {
namespace {

using files::isOneOf;

constexpr std::string_view kSmallLetters = "abcdefghijklmnopqrstuvwxyz";

bool hasCurlyQuote(std::string_view text) {
  constexpr std::array kMarks{"“", "”", "„", "‘", "’", "«", "»"};
  return std::any_of(kMarks.begin(), kMarks.end(),
                     [text](const char* mark) { return text.find(mark) != kNowhere; });
}

/// Whether a curly mark stands where a text was meant to end, as in `"title”: "` and `"Rings”,`.
bool endsCurly(std::string_view text) {
  const size_t last = text.find_last_not_of("\",:{}[] ");
  constexpr size_t kMarkBytes = std::string_view("”").size();
  return last != kNowhere && last >= kMarkBytes &&
         hasCurlyQuote(text.substr(last + 1 - kMarkBytes, kMarkBytes));
}

/// Whether a backslash before `rest` is JSON's, as in `\nNext` and `\u00e9`, and not TeX's, as in
/// `\neq`, `\times` and `\underline`. No lesson has a use for a backspace or a form feed.
bool isEscape(std::string_view rest) {
  constexpr std::string_view kTexWords =
      "nabla natural ne nearrow neg neq newcommand newline newpage nexists ngeq ngtr ni nleq nless "
      "nmid node noindent nonumber normalsize not notin nsubseteq nu nwarrow "
      "rangle rbrace rceil ref rfloor rho right rightarrow rm rvert "
      "tag tan tanh tau text textbf textcolor textit textrm textsc textsf textstyle texttt tfrac "
      "therefore theta tikz tilde times tiny to top triangle";
  if (rest.empty()) return false;
  const std::string_view word = rest.substr(0, rest.find_first_not_of(kSmallLetters));
  switch (rest[0]) {
    case 'n':
    case 'r':
    case 't': return !files::isAmong(word, kTexWords);
    case 'u': return rest.size() > 4 && unsignedIn(rest.substr(1, 4), 16);
    default: return isOneOf(rest[0], "\"\\/");
  }
}

class Proofreader {
 public:
  explicit Proofreader(std::string_view typed) : rest_(typed) {}

  Proofread read() {
    while (!rest_.empty()) {
      const char c = rest_[0];
      if (isOneOf(c, " \t\n")) {
        line_ += static_cast<int>(take(1) == "\n");
      } else if (isOneOf(c, "#%") || rest_.starts_with("//")) {
        take(rest_.find('\n'));
      } else if (isOneOf(c, "\"'")) {
        readText();
      } else if (isOneOf(c, "{[(")) {
        open(take(1));
      } else if (isOneOf(c, "}])")) {
        close(take(1));
      } else if (isOneOf(c, ",:")) {
        readSeparator(take(1));
      } else {
        readWord(take(rest_.find_first_of("{}[](),:\" \t\n")));
      }
    }
    if (!opened_.empty()) note("the {found} of line {opened} is never closed", opened_.back().mark);
    return result_;
  }

 private:
  enum class Wanted { Name, Colon, Value, Comma };
  struct Bracket {
    std::string_view mark;
    int line;
  };

  std::string_view take(size_t length) {
    const std::string_view piece = rest_.substr(0, length);
    rest_.remove_prefix(piece.size());
    result_.json += piece;
    return piece;
  }

  void note(std::string_view clause, std::string_view found = "") {
    if (!result_.slip.empty()) return;
    const std::string cause = fillIn(
        clause, {{"found", excerpt(found)}, {"opened", opened_.empty() ? 1 : opened_.back().line}});
    result_.slip = fillIn("Line {line}: the JSON is broken, since {cause}.",
                          {{"line", line_}, {"cause", cause}});
  }

  bool inObject() const { return !opened_.empty() && opened_.back().mark == "{"; }

  /// A name or a value begins with `piece`.
  void meet(std::string_view piece) {
    if (wanted_ == Wanted::Colon) note("a colon is missing before {found}", piece);
    if (wanted_ == Wanted::Comma)
      note(opened_.empty() ? "{found} comes after the last bracket, or one before it is too many"
                           : "a comma is missing before {found}",
           piece);
    wanted_ = wanted_ == Wanted::Name ? Wanted::Colon : Wanted::Comma;
  }

  void readText() {
    const std::string_view from = rest_;
    const char quote = take(1)[0];
    while (!rest_.empty() && rest_[0] != quote && rest_[0] != '\n') {
      if (rest_[0] == '\t') note("a text has a tab in it; type a space");
      const std::string_view after = rest_.substr(1);
      const bool escapes = rest_[0] == '\\' && (isEscape(after) || after.starts_with(quote));
      if (rest_[0] == '\\' && !escapes) result_.json += '\\';
      take(escapes ? 2 : 1);
    }
    const bool closed = rest_.starts_with(quote);
    if (closed) take(1);
    const std::string_view text = files::upTo(from, rest_.data());
    meet(text);
    const bool goesOn = !rest_.empty() && !isOneOf(rest_[0], ",;:=}]) \t\n");
    if (closed && !goesOn) return;
    if (endsCurly(text)) note("a curly quotation mark cannot end a text; type a straight one");
    note(closed ? "the text {found} ends too soon or too late; type a quotation mark at each end, "
                  "and \\\" for one inside it"
                : "a text lacks its closing quotation mark, or has a line break in it; keep it on "
                  "one line, and type \\n for a break",
         text);
  }

  void readWord(std::string_view word) {
    if (hasCurlyQuote(word) && result_.slip.empty()) {
      note("it has curly quotation marks, as a word processor makes them; type straight ones");
      throw InputError(result_.slip);
    }
    if (word.starts_with("/*")) note("a comment must begin with //");
    if (word == ";") note("it has a semicolon where a comma belongs");
    if (word == "=") note("it has = where a colon belongs");
    const bool isLiteral = files::numberIn(word) || files::isAmong(word, "true false null");
    if (wanted_ == Wanted::Value && !isLiteral)
      note("{found} needs quotation marks around it", word);
    meet(word);
  }

  void readSeparator(std::string_view mark) {
    const bool isComma = mark == ",";
    if (isComma && wanted_ == Wanted::Colon) note("a field lacks its name, or its colon and value");
    if (!isComma && wanted_ == Wanted::Comma && !inObject())
      note("a field stands in the list of line {opened}; a bracket is missing before it");
    if (wanted_ != (isComma ? Wanted::Comma : Wanted::Colon))
      note(isComma ? "there is a comma too many, or a value is missing"
                   : "a colon is out of place");
    wanted_ = isComma && inObject() ? Wanted::Name : Wanted::Value;
  }

  void open(std::string_view mark) {
    if (wanted_ == Wanted::Name)
      note("a field’s name is missing before {found}, or a closing bracket is", mark);
    meet(mark);
    opened_.push_back({mark, line_});
    files::requireShallow(static_cast<int>(opened_.size()), line_);
    wanted_ = inObject() ? Wanted::Name : Wanted::Value;
  }

  void close(std::string_view mark) {
    if (opened_.empty()) return note("there is a {found} too many", mark);
    if (inObject() != (mark == "}"))
      note("{found} cannot close the bracket of line {opened}", mark);
    if (inObject() && (wanted_ == Wanted::Colon || wanted_ == Wanted::Value))
      note("a field lacks its value");
    opened_.pop_back();
    wanted_ = Wanted::Comma;
  }

  std::string_view rest_;
  int line_ = 1;
  std::vector<Bracket> opened_;
  Wanted wanted_ = Wanted::Value;
  Proofread result_;
};

}  // namespace

Proofread proofread(std::string_view typed) { return Proofreader(typed).read(); }

}  // namespace faultwalk
