#include <cerrno>
#include <cstdio>
#include <cstring>

#include "cli/command.hpp"

namespace faultwalk::cli {
namespace {

/// At most one byte more than the limit, which is enough for a refusal.
std::string bytesOf(const std::string& path) {
  std::FILE* file = path == "-" ? stdin : std::fopen(path.c_str(), "rb");
  std::string bytes(kMaxFileBytes + 1, 0);
  if (file != nullptr) bytes.resize(std::fread(bytes.data(), 1, bytes.size(), file));
  const int error = errno;
  const bool failed = file == nullptr || std::ferror(file) != 0;
  if (file != nullptr && file != stdin) std::fclose(file);
  if (failed) throw InputError(concat("Cannot read “", path, "”: ", std::strerror(error), '.'));
  return bytes;
}

void explain(const Imported& imported) {
  std::cerr << imported.reading << '\n';
  for (const ImportReading& other : imported.alternatives)
    std::cerr << "  Or: " << other.withFlags() << '\n';
}

ExitStatus printImport(const Arguments& arguments) {
  ImportChoices choices;
  for (const auto& [flag, value] : arguments.options)
    if (flag != "FILE") choices.set(flag, value);
  const Imported imported = importGraphAs(bytesOf(arguments.option("FILE")), choices);
  if (imported.doubtful) explain(imported);
  if (arguments.json) return printJson(importReport(imported));
  for (const std::string& warning : imported.warnings) std::cerr << warning << '\n';
  std::cout << "format  " << imported.format << '\n'
            << "nodes   " << imported.scenario.map->nodeCount() << '\n'
            << "edges   " << imported.scenario.map->edgeCount() << '\n'
            << "link    " << writeLink(imported.scenario) << '\n';
  return kDone;
}

}  // namespace

Command importCommand() {
  return {
      .name = "import",
      .summary = "Turn a graph file into a link",
      .examples =
          "  faultwalk import network.graphml\n  faultwalk import roads.csv --columns start,end\n  "
          "nauty-genrang -g -e20 12 1 | faultwalk import "
          "- --json",
      .takesLink = false,
      .options = {{"FILE", "PATH", "The file, or - for standard input", true},
                  {"--format", "FORMAT",
                   listed(importFormats(), "or") + " (default: told from the content)"},
                  {"--header", "LINE", "The line of a table's header, or 0 if it has none"},
                  {"--columns", "A,B", "The two columns with an edge's ends, by heading or number"},
                  {"--no-edge", "VALUE", "The entry of a matrix that means no edge, such as 999"},
                  {"--skip", "LINES", "Lines to leave out, such as 7,9"},
                  {"--names", "text|numbers", "Whether 1 and 01 are two nodes or one"},
                  {"--component", "N", "Which component to take (default: 1, the largest)"},
                  {"--graph", "N", "Which of the file's graphs to take (default: 1)"}},
      .run = printImport};
}

}  // namespace faultwalk::cli
