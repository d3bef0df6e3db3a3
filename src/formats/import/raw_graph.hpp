#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/import.hpp"

namespace faultwalk::files {

struct RawNode {
  std::string id;
  std::string label = {};
  /// y runs upwards.
  std::optional<double> x = {};
  std::optional<double> y = {};
  bool start = false;
  /// Where a table first has it, and how it is written there.
  int line = 0;
  std::string spelling = {};

  /// Takes a label, a coordinate or the start from an attribute, and ignores any other.
  void set(std::string_view attribute, std::string_view value);
};

struct EdgeTraits {
  bool directed = false;
  bool weighted = false;
  bool faulty = false;

  /// Takes a weight or a fault from an attribute, and ignores any other.
  void set(std::string_view attribute, std::string_view value);
};

/// Whether an attribute or a column of this name holds weights.
bool isWeightName(std::string_view name);

/// What a reader has found in a file. It refuses a node or an edge past the limits as it comes.
class RawGraph {
 public:
  std::vector<RawNode> nodes;
  std::vector<std::string> warnings;
  /// The user did not name the format, so a reader asks where another would fit too.
  bool formatIsGuessed = false;
  ImportChoices choices;
  /// As in `Imported`.
  std::vector<std::string> columns;
  /// Nodes that are listed apart from the edges. They are added last, so that they change no order.
  std::vector<std::string> listedNodes;
  /// A line that counts the edges, and its count, which a reading must meet.
  std::optional<std::pair<int, long long>> promise;
  /// What the reader took the text for, such as "an edge list".
  std::string takenFor;
  /// A reading is doubtful unless its reader vouches for it here, and it is not part of a program.
  bool isSure = false;
  bool isInProgram = false;
  /// Choices that give the alternatives of `Imported`.
  std::vector<ImportChoices> otherWays;

  /// The index of the node with this id, which is added if it is new.
  int node(std::string_view id);
  std::optional<int> find(std::string_view id) const;
  /// Adds the nodes `first` to `first + count − 1`.
  void addNumbered(long long first, long long count);

  void addEdge(int a, int b, EdgeTraits traits = {});
  /// For formats that give an edge at both its ends, where that is no repetition.
  void addHalfEdge(int from, int to, bool weighted = false);
  void skipTitle(int line, std::string_view title);
  /// Warns that `what`, such as "the code on ", was left out on these lines, if there are any.
  void leaveOut(std::string_view what, const std::vector<int>& lines);
  /// How many graphs to pass over before the one that is read.
  int graphsBefore() const { return choices.graph.value_or(1) - 1; }
  /// The file has this many graphs besides the one that is read.
  void skipGraphs(int count);

  /// The chosen component as a scenario, with all that was dropped counted in the warnings.
  Imported finish(std::string_view format);

 private:
  uint8_t& between(int a, int b);
  void countDropped();

  std::map<std::string, int, std::less<>> indices_;
  /// By ordered pair of nodes, each row as long as it needs to be.
  std::vector<std::vector<uint8_t>> pairs_;
  std::vector<std::pair<int, int>> edges_;
  int graphs_ = 1;
  long long directed_ = 0;
  long long weighted_ = 0;
  long long loops_ = 0;
  long long repeated_ = 0;
};

}  // namespace faultwalk::files
