#include "cli/command.hpp"

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>

#include "model/limits.hpp"

namespace faultwalk::cli {
namespace {

constexpr int kDefaultMegabytes = 2048;
constexpr int kMostMegabytes = 1 << 24;

volatile std::sig_atomic_t interrupted = 0;

void onInterrupt(int signal) {
  interrupted = 1;
  std::signal(signal, SIG_DFL);  // A second Ctrl-C ends the program.
}

/// Linux passes no argument of over 128 KB, and a link may have twice that.
std::string linkOnStandardInput() {
  constexpr size_t kMostBytes = 2 * kMaxLinkBytes + 8;  // In UTF-16, with a mark and a line's end.
  std::string text(kMostBytes + 1, 0);
  text.resize(std::fread(text.data(), 1, text.size(), stdin));
  if (std::ferror(stdin) != 0)
    throw InputError(
        fillIn("Cannot read standard input: {cause}.", {{"cause", std::strerror(errno)}}));
  if (text.size() > kMostBytes)
    throw InputError("The link on standard input is past the limit of 256 KB.");
  if (const Encoding encoding = encodingOf(text); encoding != Encoding::Bytes)
    text = fromUtf16(text, encoding);
  text.erase(text.find_last_not_of(" \t\r\n") + 1);
  if (text.empty())
    throw InputError("Standard input is empty, and - stands for the link that it holds.");
  return text;
}

std::string withDecimal(Fraction value) {
  if (value.denominator() == 1) return value.toString();
  const bool exact = 1000 % value.denominator() == 0;
  return concat(value.toString(), exact ? " = " : " ≈ ", decimal(value.toDouble(), 3));
}

std::string describeBounds(bool proven, const std::string& lower, const std::string& upper) {
  return proven ? lower
                : fillIn("between {lower} and {upper} (not proven)",
                         {{"lower", lower}, {"upper", upper}});
}

}  // namespace

LinkReading Arguments::reading() const {
  LinkReading read = readLink(linkText == "-" ? linkOnStandardInput() : linkText, keys);
  for (const LinkNotice& notice : read.notices) std::cerr << notice.text << '\n';
  return read;
}

std::optional<int> Arguments::count(std::string_view name, int most, int least) const {
  const auto given = options.find(name);
  if (given == options.end()) return std::nullopt;
  const std::string& text = given->second;
  const auto number = unsignedIn(text);
  const long long value = number ? static_cast<long long>(*number) : -1;
  if (value < least || value > most)
    throw InputError(
        fillIn("--{flag} takes a whole number from {least} to {most}, not “{text}”.",
               {{"flag", name}, {"least", least}, {"most", most}, {"text", excerpt(text)}}));
  return static_cast<int>(value);
}

size_t Arguments::memoryLimit() const {
  return kMegabyte * count("memory-limit", kMostMegabytes).value_or(kDefaultMegabytes);
}

GameSettings Arguments::gameSettings() const {
  constexpr int kMostGameThreads = 256;
  return {memoryLimit(), count("threads", kMostGameThreads).value_or(0)};
}

Option threadsOption() {
  return {"--threads", "COUNT", "Search on so many threads (default: all cores)"};
}

Option memoryLimitOption() {
  return {"--memory-limit", "MB",
          fillIn("Give bounds once the tables need more megabytes (default {size})",
                 {{"size", kDefaultMegabytes}})};
}

Deadline Arguments::deadline(std::optional<double> defaultSeconds) const {
  std::signal(SIGINT, onInterrupt);
  return Deadline(timeLimit ? timeLimit : defaultSeconds, [] { return interrupted != 0; });
}

void endAtInterrupt() { std::signal(SIGINT, SIG_DFL); }

ExitStatus printJson(const Json& report) {
  std::cout << report << '\n';
  return kDone;
}

std::string describe(const Bounds<int>& bounds) {
  return describeBounds(bounds.proven(), concat(bounds.lower), concat(bounds.upper));
}

std::string describe(const Bounds<Fraction>& bounds) {
  return describeBounds(bounds.proven(), withDecimal(bounds.lower), withDecimal(bounds.upper));
}

}  // namespace faultwalk::cli
