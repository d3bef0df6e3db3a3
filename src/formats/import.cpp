#include "formats/import.hpp"

#include <array>

#include "formats/import/doubt.hpp"
#include "formats/import/file_text.hpp"
#include "formats/import/readers.hpp"

namespace faultwalk::files {

struct Format {
  std::string_view name;
  /// For the page's dialog, which web/tools/build_page.ts fills from here. Empty leaves it out.
  std::string_view title;
  /// Its place in that dialog and in the command's help: each row has its own, from 1 with no gap.
  int place;
  Reader* read;
  /// Finds the marks that show plainly what a text is, also below a title. A table has none.
  Recogniser* fits;
  /// Other names for it, such as the ends of its files' names.
  std::string_view aliases;
  /// Where it fits, the formats in the rows above are not tried.
  bool overrules = false;
  /// A looser test, for a text that no format fits and that would else be taken for a table.
  Recogniser* resembles = nullptr;
};

// A new format is declared here, so that no header has to.
Reader readPajek, readMermaid, readTikz, readTgf;
Recogniser isGexf, isPajek, isMermaid, isTikz, isTgf;

/// In the order in which they are tried.
constexpr std::array kFormats{
    Format{"graphml", "GraphML", 5, readGraphMl, isGraphMl, "xml"},
    Format{"json", "Node-link JSON", 11, readNodeLink, isNodeLink, "node-link cyjs cytoscape"},
    Format{"dot", "Graphviz DOT", 4, readDot, isDot, "gv graphviz"},
    Format{"gml", "GML", 6, readGml, isGml, ""},
    Format{"dimacs", "DIMACS", 9, readDimacs, isDimacs, "col"},
    Format{"tsplib", "TSPLIB HCP", 10, readTsplib, isTsplib, "hcp"},
    Format{"gexf", "GEXF", 12, readGraphMl, isGexf, "gephi", true},
    Format{"pajek", "Pajek", 13, readPajek, isPajek, "net"},
    Format{"mermaid", "Mermaid", 19, readMermaid, isMermaid, "mmd"},
    Format{"tikz", "TikZ", 20, readTikz, isTikz, "tex"},
    Format{"tgf", "TGF", 14, readTgf, isTgf, ""},
    Format{"sparse6", "", 8, readNauty, isSparse6, "s6"},
    Format{"graph6", "graph6 or sparse6", 7, readNauty, isSureGraph6, "g6", true, isGraph6},
    Format{"edges", "Edge list or CSV", 1, readEdgeList, nullptr, "csv tsv edgelist edge-list"},
    Format{"matrix", "Adjacency matrix", 2, readMatrix, nullptr, "adjacency-matrix"},
    Format{"adjacency", "Adjacency lists", 3, readAdjacencyList, nullptr, "adjlist adjacency-list"},
    Format{"sif", "SIF: node, relation, nodes", 15, readSif, nullptr, ""},
    Format{"neighbours", "Row n lists the neighbours of n", 16, readNeighbours, nullptr, "metis"},
    Format{"ends", "A row of sources, a row of targets", 17, readEnds, nullptr, "edge-index"},
    Format{"lgl", "LGL", 18, readLgl, nullptr, "", false, isLgl},
};

/// Every file of these says what it is. Of the others, the reader vouches for a text or does not.
constexpr std::string_view kSelfNaming = "graphml gexf dot gml dimacs tsplib pajek";

namespace {

const Format& formatNamed(std::string_view given) {
  const std::string name = lowerCase(given);
  std::vector<std::string> names;
  for (const Format& format : kFormats) {
    if (format.name == name || isAmong(name, format.aliases)) return format;
    names.emplace_back(format.name);
  }
  throw InputError(
      concat("There is no format ", inQuotes(given), "; use ", listed(names, "or"), '.'));
}

/// Of the formats that show plainly what they are.
const Format* markedFormatOf(std::string_view text) {
  for (const bool overruling : {true, false}) {
    for (const Format& format : kFormats)
      if (format.overrules == overruling && format.fits != nullptr && format.fits(text))
        return &format;
  }
  return nullptr;
}

/// Blanks a title above such a format, and gives that. The readers of tables find their own titles.
const Format* takeMarkedFormat(std::string& text, RawGraph& graph) {
  std::vector<std::string_view> titles;
  for (std::string_view rest = text; !rest.empty() && titles.size() <= kMostTitleLines;) {
    if (const Format* format = markedFormatOf(rest)) {
      for (const std::string_view title : titles) {
        graph.skipTitle(lineAt(text, title.data() - text.data()), title);
        blankOut(text, title);
      }
      return format;
    }
    const std::string_view line = takeFilledLine(rest);
    if (line.empty() || isOneOf(line[0], "0123456789([{<")) break;
    titles.push_back(line);
  }
  return nullptr;
}

const Format& unmarkedFormatOf(std::string_view text, const ImportChoices& choices) {
  for (const Format& format : kFormats)
    if (format.resembles != nullptr && format.resembles(text)) return format;
  return formatNamed(tableFormatOf(text, choices));
}

/// Blanks the lines that the user leaves out, and those above the header.
void leaveOutLines(std::string& text, RawGraph& graph) {
  const ImportChoices& choices = graph.choices;
  std::vector<bool> skipped(lineAt(text, text.size()) + 1);
  std::vector<int> named = choices.skip;
  named.push_back(choices.header.value_or(0));
  for (const int line : named)
    if (line < 0 || line >= static_cast<int>(skipped.size()))
      throw InputError(concat("The file has no line ", line, '.'));
  for (const int line : choices.skip) skipped[line] = true;
  std::vector<int> left;
  std::string_view rest = text;
  for (int number = 1; !rest.empty(); ++number) {
    const std::string_view line = takeLine(rest);
    if (number == choices.header && line.starts_with('#')) blankOut(text, line.substr(0, 1));
    if (line.empty() || (number >= choices.header && !skipped[number])) continue;
    left.push_back(number);
    blankOut(text, line);
  }
  graph.leaveOut("", left);
}

/// Throws a Doubt where `choices` do not settle how the text is read. `tried` is set to the format.
Imported readAs(std::string text, RawGraph& graph, const Format*& tried) {
  const ImportChoices& choices = graph.choices;
  const char* implied = !choices.columns.empty() ? "edges" : choices.noEdge ? "matrix" : "";
  const std::string name = choices.format.empty() ? implied : choices.format;
  tried = name.empty() ? nullptr : &formatNamed(name);
  graph.formatIsGuessed = tried == nullptr;
  if (choices.header || !choices.skip.empty()) leaveOutLines(text, graph);
  if (tried == nullptr) refuseForeignFormat(text);
  if (markedFormatOf(text) == nullptr) {
    text = withoutPrintersMarks(text, graph);
    if (keepGraphOfCode(text, graph) && tried == nullptr) tried = &formatNamed("ends");
  }
  const Format* marked =
      tried == nullptr || tried->fits != nullptr ? takeMarkedFormat(text, graph) : nullptr;
  if (tried == nullptr) tried = marked;
  if (tried == nullptr) tried = &unmarkedFormatOf(text, choices);
  graph.takenFor = tried->title;
  graph.isSure = isAmong(tried->name, kSelfNaming);
  tried->read(text, graph);
  return graph.finish(tried->name);
}

ImportChoices withWay(ImportChoices choices, const ImportChoices& way) {
  if (!way.format.empty()) choices.format = way.format;
  if (way.header) choices.header = way.header;
  if (!way.columns.empty()) choices.columns = way.columns;
  if (way.noEdge) choices.noEdge = way.noEdge;
  if (way.namesAreText) choices.namesAreText = way.namesAreText;
  if (way.graph) choices.graph = way.graph;
  choices.skip.insert(choices.skip.end(), way.skip.begin(), way.skip.end());
  return choices;
}

/// Follows each way out of each doubt, and collects the graphs at their ends.
class Readings {
 public:
  Readings(const std::string& text, const std::vector<std::string>& warnings)
      : text_(text), warnings_(warnings) {}

  Imported settle(const ImportChoices& choices) {
    follow(choices);
    if (found_.empty()) throw InputError(fault_.empty() ? cause_ : fault_);
    if (found_.size() > 1 || mustAsk_) throw ImportQuestion(cause_, readings_);
    for (const ImportChoices& way : std::exchange(otherWays_, {})) follow(withWay(choices, way));
    found_.front().alternatives.assign(readings_.begin() + 1, readings_.end());
    return found_.front();
  }

 private:
  void follow(const ImportChoices& choices) {
    // This bounds the time to a multiple of one reading's.
    constexpr int kMostTries = 10;
    constexpr size_t kMostSkipped = 3;
    mustAsk_ = mustAsk_ || tries_ == kMostTries;
    if (tries_ == kMostTries) return;
    const bool first = tries_++ == 0;
    const Format* format = nullptr;
    Ways ways;
    try {
      RawGraph graph;
      graph.warnings = warnings_;
      graph.choices = choices;
      add(readAs(text_, graph, format), choices);
      if (!choices.header) otherWays_ = graph.otherWays;
      return;
    } catch (const Doubt& doubt) {
      if (first) cause_ = doubt.what();
      ways = doubt.choices;
      if (ways.empty() && fault_.empty()) fault_ = doubt.what();
      // A table may do without the line that does not fit it.
      const bool isTable = format != nullptr && format->fits == nullptr;
      const bool maySkip = (first || !choices.skip.empty()) && choices.skip.size() < kMostSkipped;
      if (ways.empty() && isTable && maySkip)
        ways.push_back({.format = std::string(format->name), .skip = {doubt.line}});
    } catch (const InputError& error) {
      if (fault_.empty()) fault_ = error.what();
    }
    mustAsk_ = mustAsk_ || ways.size() < 2;
    for (const ImportChoices& way : ways) follow(withWay(choices, way));
  }

  void add(Imported imported, ImportChoices choices) {
    // Readings in two formats also differ if one drops what the other does not.
    for (const Imported& other : found_)
      if (other.scenario == imported.scenario &&
          (other.format == imported.format || other.warnings == imported.warnings))
        return;
    choices.format = imported.format;
    std::string words(formatNamed(imported.format).title);
    if (choices.header)
      words += choices.header == 0 ? ", with no header" : concat(", below line ", *choices.header);
    if (!choices.columns.empty()) words += ", in columns " + listed(choices.columns);
    if (choices.noEdge) words += concat(", where ", inQuotes(*choices.noEdge), " is no edge");
    if (!choices.skip.empty()) words += ", without " + linesInWords(choices.skip);
    if (choices.namesAreText)
      words += *choices.namesAreText ? ", with names as text" : ", with names as numbers";
    if (choices.graph) words += concat(", graph ", *choices.graph);
    const Map& map = *imported.scenario.map;
    readings_.push_back({std::move(choices), std::move(words), map.nodeCount(), map.edgeCount()});
    found_.push_back(std::move(imported));
  }

  const std::string& text_;
  const std::vector<std::string>& warnings_;
  std::vector<Imported> found_;
  std::vector<ImportReading> readings_;
  Ways otherWays_;
  /// The messages of the first doubt, and of the first way that led nowhere.
  std::string cause_;
  std::string fault_;
  /// Some way led nowhere, or a doubt had only one, so the graphs that were found are not all.
  bool mustAsk_ = false;
  int tries_ = 0;
};

}  // namespace

}  // namespace faultwalk::files

namespace faultwalk {

std::vector<std::string> importFormats() {
  std::vector<std::string> names(files::kFormats.size());
  for (const files::Format& format : files::kFormats) names.at(format.place - 1) = format.name;
  return names;
}

Imported importGraph(std::string_view bytes, std::string_view format) {
  return importGraphAs(bytes, {std::string(format)});
}

Imported importGraphAs(std::string_view bytes, const ImportChoices& choices) {
  using namespace files;
  if (bytes.size() > kMaxFileBytes) throw InputError("The file is past the limit of 5 MB.");
  std::vector<std::string> warnings;
  const std::string text = decodeText(bytes, warnings);
  if (trimmed(text).empty()) throw InputError("The file is empty.");
  return Readings(text, warnings).settle(choices);
}

}  // namespace faultwalk
