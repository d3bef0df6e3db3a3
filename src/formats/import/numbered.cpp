// DIMACS, TSPLIB's HCP and Pajek, which declare a count of nodes and then give them by number.

#include <algorithm>

#include "formats/import/file_text.hpp"
#include "formats/import/readers.hpp"
#include "model/limits.hpp"

namespace faultwalk::files {
namespace {

bool isDigits(std::string_view word) {
  return !word.empty() && word.find_first_not_of("0123456789") == kNowhere;
}

long long countIn(std::string_view word, int line) {
  const std::optional<long long> count = integerIn(word);
  if (!count && isDigits(word))
    failAt(line, concat(inQuotes(word), " is past the limits of 1,000 nodes and 5,000 edges"));
  if (!count || *count < 0) failAt(line, concat("expected a count, and found ", inQuotes(word)));
  return *count;
}

int nodeIn(std::string_view word, const RawGraph& graph, int line) {
  const auto count = static_cast<int>(graph.nodes.size());
  const int first = count > 0 && graph.nodes[0].id == "0" ? 0 : 1;
  const long long number = integerIn(word).value_or(-1) + 1 - first;
  if (number < 1 || number > count)
    failAt(line, concat("expected a node from 1 to ", count, ", and found ",
                        word.empty() ? "nothing" : inQuotes(word)));
  return static_cast<int>(number) - 1;
}

/// "DIMENSION : 10" gives "dimension", and leaves "10" in `line`.
std::string takeKeyword(std::string_view& line) {
  std::string keyword = lowerCase(trimmed(takePiece(line, ':')));
  line = trimmed(line);
  return keyword;
}

/// Each list is a node and its neighbours, and ends in −1; a list of edges is pairs.
void readEdgeData(std::string_view text, int line, bool lists, RawGraph& graph) {
  constexpr int kNone = -1;
  int from = kNone;
  for (std::string_view rest; !(rest = takeFilledLine(text, &line)).empty();) {
    for (std::string_view word = takeWord(rest); !word.empty(); word = takeWord(rest)) {
      if (from == kNone && (word == "-1" || lowerCase(word) == "eof")) return;
      if (from == kNone) {
        from = nodeIn(word, graph, line);
      } else if (!lists) {
        graph.addEdge(std::exchange(from, kNone), nodeIn(word, graph, line));
      } else if (word == "-1") {
        from = kNone;
      } else {
        graph.addHalfEdge(from, nodeIn(word, graph, line));
      }
    }
  }
  if (from != kNone && !lists) failAt(line, "the file ends within an edge, so it was cut short");
  graph.warnings.emplace_back("The edges do not end in -1, so the file may have been cut short.");
}

void readDimacsFrom(int first, std::string_view text, RawGraph& graph) {
  long long promised = -1;
  long long found = 0;
  int number = 0;
  for (std::string_view line; !(line = takeFilledLine(text, &number)).empty();) {
    // The PACE challenges leave the "e" out.
    const bool plain = promised >= 0 && line[0] >= '0' && line[0] <= '9';
    const std::string kind = plain ? "e" : lowerCase(takeWord(line));
    if (kind == "p" && promised < 0) {
      if (takeWord(line).ends_with("cnf"))
        failAt(number, "this is a formula in DIMACS CNF, and not a graph; choose another file");
      graph.addNumbered(first, countIn(takeWord(line), number));
      promised = countIn(takeWord(line), number);
    } else if (kind == "e" || kind == "a") {
      if (promised < 0) failAt(number, "an edge comes before the line “p edge NODES EDGES”");
      const int from = nodeIn(takeWord(line), graph, number);
      const int to = nodeIn(takeWord(line), graph, number);
      graph.addEdge(from, to, {kind == "a", !takeWord(line).empty()});
      ++found;
    } else if (kind != "c" && kind != "n") {
      failAt(number,
             concat("expected a line of DIMACS such as “e 1 2”, and found ", inQuotes(kind)));
    }
  }
  // Many published files count each edge at both its ends.
  if (promised >= 0 && promised != found && promised != 2 * found && 2 * promised != found)
    graph.warnings.push_back(
        concat("The file promises ", counted(promised, "edge"), " and has ", found, '.'));
}

void readTsplibFrom(int first, std::string_view text, RawGraph& graph) {
  bool lists = false;
  int number = 0;
  for (std::string_view line; !(line = takeFilledLine(text, &number)).empty();) {
    const std::string keyword = takeKeyword(line);
    if (keyword == "type" && lowerCase(line) != "hcp")
      failAt(number,
             concat("of TSPLIB’s types only HCP has a graph, and this is ", inQuotes(line)));
    if (keyword == "dimension") graph.addNumbered(first, countIn(line, number));
    if (keyword == "edge_data_format") lists = lowerCase(line) == "adj_list";
    if (keyword != "edge_data_section") continue;
    if (graph.nodes.empty()) failAt(number, "the edges come before DIMENSION");
    return readEdgeData(text, number, lists, graph);
  }
  failAt(number, "the file ends without an EDGE_DATA_SECTION");
}

/// `1 "New York" 0.5 0.2 ellipse`. In Pajek's places, y runs downwards.
void readPajekVertex(std::string_view line, int number, RawGraph& graph) {
  RawNode& node = graph.nodes[nodeIn(takeWord(line), graph, number)];
  line = trimmed(line);
  const bool quoted = line.starts_with('"');
  line.remove_prefix(quoted ? 1 : 0);
  node.label = quoted ? takePiece(line, '"') : line.substr(0, line.find_first_of(" \t"));
  line.remove_prefix(quoted ? 0 : node.label.size());
  node.set("positionX", takeWord(line));
  node.set("positionY", takeWord(line));
}

/// A row of `*Matrix`. In a network of two modes the rows are the first, and the columns the rest.
void readPajekRow(std::string_view line, int number, int row, int firstMode, RawGraph& graph) {
  const auto count = static_cast<int>(graph.nodes.size());
  for (int column = firstMode; column < count; ++column) {
    const std::optional<double> value = numberIn(takeWord(line));
    if (!value || row >= (firstMode > 0 ? firstMode : count) ||
        (column == count - 1 && !takeWord(line).empty()))
      failAt(number, "this row does not fit the matrix that “*Vertices” promises");
    if (*value != 0) graph.addHalfEdge(row, column, *value != 1);
  }
}

void readPajekFrom(int first, std::string_view text, RawGraph& graph) {
  std::string section;
  int networks = 0;
  int firstMode = 0;
  int row = 0;
  bool aside = false;
  std::vector<int> asides;
  int number = 0;
  for (std::string_view line; !(line = takeFilledLine(text, &number)).empty();) {
    if (line[0] == '*') {
      section = keyOf(takeWord(line));
      row = 0;
      // A project's partitions and vectors have a line *Vertices of their own.
      if (!isAmong(section, "vertices edges arcs edgeslist arcslist matrix")) {
        aside = section != "network";
        if (aside) asides.push_back(number);
      }
      if (section == "vertices" && !aside && networks++ == graph.graphsBefore()) {
        graph.addNumbered(first, countIn(takeWord(line), number));
        firstMode = static_cast<int>(
            std::clamp<long long>(integerIn(takeWord(line)).value_or(0), 0, kMaxNodes));
      }
    } else if (!aside && (networks == 0 || section == "network")) {
      failAt(number, "expected “*Vertices” and the count of nodes");
    } else if (aside || networks != graph.graphsBefore() + 1) {
      continue;
    } else if (section == "vertices") {
      readPajekVertex(line, number, graph);
    } else if (section == "matrix") {
      readPajekRow(line, number, row++, firstMode, graph);
    } else {
      const int from = nodeIn(takeWord(line), graph, number);
      const bool directed = section.starts_with("arcs");
      if (section.ends_with("list")) {
        while (!trimmed(line).empty())
          graph.addEdge(from, nodeIn(takeWord(line), graph, number), {directed});
        continue;
      }
      const int to = nodeIn(takeWord(line), graph, number);
      graph.addEdge(from, to, {directed, numberIn(takeWord(line)).value_or(1) != 1});
    }
  }
  graph.leaveOut("the data that follows ", asides);
  graph.skipGraphs(networks - 1);
}

/// These formats count from 1, but not every program that writes them does.
void fromOneOrZero(void read(int, std::string_view, RawGraph&), std::string_view text,
                   RawGraph& graph) {
  RawGraph fromZero = graph;
  try {
    read(1, text, graph);
  } catch (const InputError& refusal) {
    try {
      read(0, text, fromZero);
    } catch (const InputError&) {
      throw refusal;
    }
    graph = std::move(fromZero);
    graph.warnings.emplace_back("Took the nodes to be numbered from 0.");
  }
}

}  // namespace

bool isDimacs(std::string_view text) {
  for (std::string_view line; !(line = takeFilledLine(text)).empty();) {
    const std::string kind = lowerCase(takeWord(line));
    if (kind == "c") continue;
    return kind == "p" && !integerIn(takeWord(line)) && isDigits(takeWord(line)) &&
           isDigits(takeWord(line));
  }
  return false;
}

void readDimacs(std::string_view text, RawGraph& graph) {
  fromOneOrZero(readDimacsFrom, text, graph);
}

bool isPajek(std::string_view text) {
  std::string_view line = takeFilledLine(text);
  return isAmong(lowerCase(takeWord(line)),
                 "*vertices *network *partition *vector *permutation *cluster *hierarchy");
}

void readPajek(std::string_view text, RawGraph& graph) {
  fromOneOrZero(readPajekFrom, text, graph);
}

bool isTsplib(std::string_view text) {
  constexpr int kLongestHead = 30;
  for (int i = 0; i < kLongestHead && !text.empty(); ++i) {
    std::string_view line = takeLine(text);
    if (isAmong(takeKeyword(line), "edge_data_section edge_data_format edge_weight_type"))
      return true;
  }
  return false;
}

void readTsplib(std::string_view text, RawGraph& graph) {
  fromOneOrZero(readTsplibFrom, text, graph);
}

}  // namespace faultwalk::files
