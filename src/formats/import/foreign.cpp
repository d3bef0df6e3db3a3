// Formats that we do not read, and that would pass for a strange edge list.

#include "formats/import/file_text.hpp"
#include "formats/import/readers.hpp"
#include "model/sentence.hpp"

namespace faultwalk::files {
namespace {

struct Foreign {
  /// How its first line begins, in small letters.
  std::string_view mark;
  const char* name;
  const char* advice = "export the graph as GraphML or GML";
};

constexpr const char* kEdgeTable = "export the table of edges";
constexpr const char* kByHand = "type its edges, or draw it in the editor";

constexpr Foreign kForeign[] = {
    {"nodedef>", "GDF"},
    {"leda.graph", "LEDA’s format"},
    {"(tlp ", "Tulip’s format"},
    {"dl n=", "UCINET’s format", "export the graph for Pajek"},
    {"?sndlib", "SNDlib’s format", "write the two nodes of each of its LINKS on a line"},
    {"<number of ", "TNTP", "delete all above its first link, which leaves an edge list"},
    {"33d32945", "SteinLib’s format", "keep only the numbers of its lines “E 1 2 5”"},
    {"type octile", "a grid map of Moving AI", kByHand},
    {"@prefix ", "RDF’s Turtle", "save its triples as CSV"},
    {"g1 := graph<", "Magma’s format", "print the graph as graph6"},
    {"structure(", "R’s dput", "print the object itself"},
    {"{\\rtf", "rich text", "save it as plain text"},
    {"<!doctype html", "a web page", "download the raw file"},
    {"<html", "a web page", "download the raw file"},
    {"version https://git-lfs", "a pointer of Git LFS", "download the file itself"},
    {"id,label,timeset", "Gephi’s table of nodes", kEdgeTable},
};

constexpr const char* kAsCsv = "save it as CSV";
constexpr const char* kAsText = "write the graph as an edge list or GraphML";

/// Here the mark is the file's first bytes, as they are.
constexpr Foreign kBinary[] = {
    {"%PDF-", "a PDF or a picture", kByHand},
    {"\x89PNG", "a PDF or a picture", kByHand},
    {"\xFF\xD8", "a PDF or a picture", kByHand},
    {"GIF89a", "a PDF or a picture", kByHand},
    {"\xD0\xCF\x11\xE0", "a spreadsheet or an Office document", kAsCsv},
    {"PK\x03\x04", "an archive", "unpack it"},
    {"\x1F\x8B", "an archive", "unpack it"},
    {"BZh9", "an archive", "unpack it"},
    {"\xFD\x37zXZ", "an archive", "unpack it"},
    {"\x80\x04\x95", "a Python pickle", kAsText},
    {"\x80\x05\x95", "a Python pickle", kAsText},
    {"\x93NUMPY", "an array of NumPy", "write it with savetxt"},
    {"MATLAB 5.0", "a MAT-file", "write the matrix with writematrix"},
    {">>planar_code", "plantri’s planar code", "run plantri with -g, for graph6"},
};

/// Here the mark is a tag or a key near the top of XML or JSON.
constexpr Foreign kDocuments[] = {
    {"<mxfile", "a drawing of draw.io", kByHand},
    {"<mxGraphModel", "a drawing of draw.io", kByHand},
    {"<osm ", "a map of OpenStreetMap", "save its streets as GraphML with OSMnx"},
    {"<gxl", "GXL", "turn it into DOT with Graphviz’s gxl2gv"},
    {"/XGMML\"", "XGMML", "export the network from Cytoscape as GraphML"},
    {"sndlib.zib.de/network", "SNDlib’s XML", "write the two nodes of each link on a line"},
    {"\"excalidraw", "a drawing of Excalidraw", kByHand},
    {"\"FeatureCollection\"", "GeoJSON", kByHand},
    {"\"cell_type\"", "a Jupyter notebook", "paste the cell that has the graph"},
};

/// Walls, floor, a start and a goal, as in `#S..#`.
bool isMaze(std::string_view text) {
  return text.find('#') != kNowhere && text.find_first_not_of("#. \nSEG") == kNowhere;
}

[[noreturn]] void refuseAt(int line, const Foreign& format) {
  failAt(line, fillIn("this is {format}, which is not read here; {advice}",
                      {{"format", format.name}, {"advice", format.advice}}));
}

}  // namespace

void refuseForeignDocument(std::string_view text) {
  for (const Foreign& format : kDocuments)
    if (const size_t at = text.substr(0, 1000).find(format.mark); at != kNowhere)
      refuseAt(lineAt(text, at), format);
}

void refuseBinaryFormat(std::string_view bytes) {
  const auto has = [bytes](const char* part) { return bytes.find(part) != kNowhere; };
  // A workbook is an archive that names its parts.
  if (bytes.starts_with("PK\x03\x04") && (has("xl/workbook") || has("opendocument.spreadsheet")))
    throw InputError(concat("This is a spreadsheet; ", kAsCsv, '.'));
  for (const Foreign& format : kBinary)
    if (bytes.starts_with(format.mark))
      throw InputError(concat("This is ", format.name, "; ", format.advice, '.'));
}

void refuseForeignFormat(std::string_view text) {
  if (isMaze(text)) refuseAt(1, {"", "a maze", kByHand});
  int number = 0;
  const std::string begin = lowerCase(takeFilledLine(text, &number).substr(0, 30));
  for (const Foreign& format : kForeign)
    if (begin.starts_with(format.mark)) refuseAt(number, format);
  if (begin.starts_with("graph 1 ") && trimmed(text).ends_with("\nstop"))
    refuseAt(number, {"", "Graphviz’s plain output", "use -Tdot"});
  if (begin.starts_with(";n") && integerIn(begin.substr(2, begin.find('g') - 2)))
    refuseAt(number, {"", "nauty’s compact list", "print the graph as graph6"});
  if (begin == "id,label") refuseAt(number, {"", "a table of nodes", kEdgeTable});
}

}  // namespace faultwalk::files
