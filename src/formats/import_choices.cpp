// The choices of an import as the command's flags, and the question that offers them.

#include "formats/import/doubt.hpp"
#include "formats/import/file_text.hpp"

namespace faultwalk {
namespace {

int numberOfFlag(std::string_view flag, std::string_view value, unsigned least) {
  const std::optional<unsigned> number = unsignedIn(files::trimmed(value));
  if (!number || *number < least || *number > kMaxFileBytes)
    throw InputError(concat("--", flag, " takes a whole number from ", least, ", and not ",
                            files::inQuotes(value), '.'));
  return static_cast<int>(*number);
}

/// So that a flag can be copied into a shell as it stands.
std::string forShell(const std::string& value) {
  const bool plain = !value.empty() && lowerCase(value).find_first_not_of(
                                           "abcdefghijklmnopqrstuvwxyz0123456789,./+-") == kNowhere;
  return plain ? value : concat('\'', replaceAll(excerpt(value), "'", "'\\''"), '\'');
}

std::string questionText(std::string text, const std::vector<ImportReading>& readings) {
  text += "\nTo take a reading, name the format and its choices:";
  for (const ImportReading& reading : readings) text += "\n  " + reading.withFlags();
  return text;
}

}  // namespace

void ImportChoices::set(std::string_view flag, std::string_view value) {
  if (flag == "format") {
    format = value;
  } else if (flag == "header") {
    header = value == "none" ? 0 : numberOfFlag(flag, value, 0);
  } else if (flag == "columns") {
    columns.clear();
    for (const std::string_view column : split(value, ','))
      columns.emplace_back(files::trimmed(column));
    if (columns.size() != 2)
      throw InputError("--columns takes two headings or numbers, as in “from,to” or “2,3”.");
  } else if (flag == "no-edge") {
    noEdge = files::trimmed(value);
  } else if (flag == "skip") {
    for (const std::string_view line : split(value, ','))
      skip.push_back(numberOfFlag(flag, line, 1));
  } else if (flag == "names") {
    if (value != "text" && value != "numbers") throw InputError("--names takes text or numbers.");
    namesAreText = value == "text";
  } else if (flag == "component" || flag == "graph") {
    (flag == "graph" ? graph : component) = numberOfFlag(flag, value, 1);
  } else {
    throw InputError(concat("An import has no choice ", files::inQuotes(flag), '.'));
  }
}

ImportChoices ImportChoices::with(std::string_view lines) const {
  ImportChoices more = *this;
  for (std::string_view line : split(lines, '\n')) {
    const std::string_view flag = takePiece(line, ' ');
    more.set(flag, line);
  }
  return more;
}

std::vector<std::pair<std::string, std::string>> ImportChoices::flags() const {
  std::vector<std::pair<std::string, std::string>> all;
  if (!format.empty()) all.emplace_back("format", format);
  if (header) all.emplace_back("header", concat(*header));
  if (!columns.empty()) all.emplace_back("columns", join(columns, ","));
  if (noEdge) all.emplace_back("no-edge", *noEdge);
  if (!skip.empty()) all.emplace_back("skip", join(skip, ","));
  if (namesAreText) all.emplace_back("names", *namesAreText ? "text" : "numbers");
  if (component) all.emplace_back("component", concat(*component));
  if (graph) all.emplace_back("graph", concat(*graph));
  return all;
}

std::string ImportReading::withFlags() const {
  std::string text =
      concat(description, " (", counted(nodes, "node"), ", ", counted(edges, "edge"), "):");
  for (const auto& [flag, value] : choices.flags())
    text += concat(" --", flag, ' ', forShell(value));
  return text;
}

ImportQuestion::ImportQuestion(const std::string& cause, std::vector<ImportReading> all)
    : InputError(questionText(cause, all)), readings(std::move(all)) {}

files::Doubt::Doubt(int at, const std::string& cause, std::vector<Flags> flags)
    : InputError(concat("Line ", at, ": ", cause, '.')), line(at), ways(std::move(flags)) {}

void files::ask(int line, const std::string& cause, const Ways& ways) {
  Doubt doubt(line, cause, {});
  doubt.choices = ways;
  for (const ImportChoices& way : ways) {
    std::vector<std::string> lines;
    for (const auto& [flag, value] : way.flags()) lines.push_back(concat(flag, ' ', value));
    doubt.ways.push_back(join(lines, "\n"));
  }
  throw doubt;
}

void files::askAt(int line, const std::string& cause, std::vector<Flags> ways) {
  throw Doubt(line, cause, std::move(ways));
}

}  // namespace faultwalk
