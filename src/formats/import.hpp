#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "model/input_error.hpp"
#include "model/scenario.hpp"

namespace faultwalk {

inline constexpr size_t kMaxFileBytes = size_t{5} << 20;

/// What the user says about a file. Whatever is not said is told from the content, or asked about.
struct ImportChoices {
  std::string format = {};
  /// The line of a table's header, below which the data begins; 0 if it has none.
  std::optional<int> header = {};
  /// The two columns with an edge's ends, each by its heading or by its number from 1.
  std::vector<std::string> columns = {};
  /// The entry of a matrix that means "no edge", besides 0 and an empty cell.
  std::optional<std::string> noEdge = {};
  /// Lines to leave out.
  std::vector<int> skip = {};
  /// Whether 1, 01 and 1.0 are three nodes.
  std::optional<bool> namesAreText = {};
  /// From 1, with the largest first.
  std::optional<int> component = {};
  /// From 1, in a file with several.
  std::optional<int> graph = {};

  /// Takes a flag of the command, without its dashes. Throws InputError.
  void set(std::string_view flag, std::string_view value);
  /// These choices and more: a flag, a space and its value on each line of `lines`.
  ImportChoices with(std::string_view lines) const;
  /// The flags that give these choices, each with its value.
  std::vector<std::pair<std::string, std::string>> flags() const;
};

/// One way to read a file.
struct ImportReading {
  ImportChoices choices;
  std::string description;
  int nodes = 0;
  int edges = 0;

  /// Its description, its counts and the command's flags for it, on one line.
  std::string withFlags() const;
};

struct Imported {
  Scenario scenario;
  /// The name of the format that was read.
  std::string format;
  /// What the file calls each node, node 1 first.
  std::vector<std::string> labels;
  /// What was dropped or assumed, a sentence each.
  std::vector<std::string> warnings;
  /// False only if the file names its own format or is plain beyond doubt, and no line, component
  /// or graph of it was left out.
  bool doubtful = false;
  /// The count of nodes in each component, the largest first.
  std::vector<int> components = {};
  /// How many graphs the file has.
  int graphs = 1;
  /// The headings of an edge list's columns, or else its first row.
  std::vector<std::string> columns = {};
  /// How the file was read, in a sentence or two.
  std::string reading = {};
  /// Less likely ways to read it, as where its first row may or may not be an edge.
  std::vector<ImportReading> alternatives = {};
};

/// The file does not say enough to be read. The message names each reading, and its flags.
class ImportQuestion : public InputError {
 public:
  ImportQuestion(const std::string& cause, std::vector<ImportReading> all);

  std::vector<ImportReading> readings;
};

/// Reads a graph file in any of the formats of docs/graphs.md, told from its content unless
/// `format` names one. Throws an InputError that gives the line and the cause, which is an
/// ImportQuestion if a choice would help.
Imported importGraph(std::string_view bytes, std::string_view format = {});
/// The same, with all choices.
Imported importGraphAs(std::string_view bytes, const ImportChoices& choices);

/// The names that `importGraph` takes as its `format`, with the commonest first.
std::vector<std::string> importFormats();

}  // namespace faultwalk
