#include "formats/import.hpp"

#include <algorithm>
#include <array>

#include "formats/import/file_text.hpp"
#include "formats/import/readers.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

using namespace files;

struct Format {
  std::string_view name;
  Reader* read;
  Recogniser* fits = nullptr;
  /// Other names for it, such as the ends of its files' names.
  std::string_view aliases = {};
};

constexpr std::array kFormats{
    Format{"graphml", readGraphMl, isGraphMl, "xml"},
    Format{"json", readNodeLink, isNodeLink, "node-link"},
    Format{"dot", readDot, isDot, "gv graphviz"},
    Format{"gml", readGml, isGml},
    Format{"dimacs", readDimacs, isDimacs, "col"},
    Format{"tsplib", readTsplib, isTsplib, "hcp"},
    Format{"sparse6", readNauty, isSparse6, "s6"},
    Format{"graph6", readNauty, isGraph6, "g6"},
    Format{"edges", readEdgeList, nullptr, "csv tsv edgelist edge-list"},
    Format{"matrix", readMatrix, nullptr, "adjacency-matrix"},
    Format{"adjacency", readAdjacencyList, nullptr, "adjlist adjacency-list"},
};

const Format& formatNamed(std::string_view given) {
  const std::string name = lowerCase(given);
  std::vector<std::string> names;
  for (const Format& format : kFormats) {
    const auto aliases = split(format.aliases, ' ');
    if (format.name == name || std::count(aliases.begin(), aliases.end(), name) > 0) return format;
    names.emplace_back(format.name);
  }
  throw InputError(
      concat("There is no format ", inQuotes(given), "; use ", listed(names, "or"), '.'));
}

/// Of the formats that show plainly what they are.
const Format* markedFormatOf(std::string_view text) {
  if (isSureGraph6(text)) return &formatNamed("graph6");
  for (const Format& format : kFormats) {
    if (format.fits != nullptr && format.name != "graph6" && format.fits(text)) return &format;
  }
  return nullptr;
}

/// Blanks a title above such a format, and gives that. The readers of tables find their own titles.
const Format* takeMarkedFormat(std::string& text, RawGraph& graph) {
  std::vector<std::string_view> titles;
  for (std::string_view rest = text; !rest.empty() && titles.size() <= kMostTitleLines;) {
    if (const Format* format = markedFormatOf(rest)) {
      for (const std::string_view title : titles) {
        const size_t at = title.data() - text.data();
        graph.skipTitle(lineAt(text, at), title);
        text.replace(at, title.size(), title.size(), ' ');
      }
      return format;
    }
    std::string_view line;
    while (!rest.empty() && isBlankOrComment(line)) line = takeLine(rest);
    if (line.empty() || isOneOf(line[0], "0123456789([{<")) break;
    titles.push_back(line);
  }
  return nullptr;
}

}  // namespace

Imported importGraph(std::string_view bytes, std::string_view format) {
  const Format* chosen = format.empty() ? nullptr : &formatNamed(format);
  if (bytes.size() > kMaxFileBytes) throw InputError("The file is past the limit of 5 MB.");
  RawGraph graph;
  graph.formatIsGuessed = chosen == nullptr;
  std::string text = decodeText(bytes, graph.warnings);
  if (trimmed(text).empty()) throw InputError("The file is empty.");
  if (chosen == nullptr) refuseForeignFormat(text);
  const Format* marked =
      chosen == nullptr || chosen->fits != nullptr ? takeMarkedFormat(text, graph) : nullptr;
  if (chosen == nullptr) chosen = marked;
  if (chosen == nullptr) chosen = &formatNamed(isGraph6(text) ? "graph6" : tableFormatOf(text));
  chosen->read(text, graph);
  return graph.finish(chosen->name);
}

}  // namespace faultwalk
