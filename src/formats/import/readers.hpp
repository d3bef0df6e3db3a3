#pragma once

// One reader for each format. `text` is decoded. An `is…` looks only as far as it must to tell the
// format from the others. A new format need not be added here, as import.cpp declares it.

#include <string_view>

#include "formats/import/raw_graph.hpp"

namespace faultwalk::files {

using Reader = void(std::string_view text, RawGraph& graph);
using Recogniser = bool(std::string_view text);

Reader readGraphMl, readNodeLink, readDot, readGml, readNauty, readDimacs, readTsplib;
Recogniser isGraphMl, isNodeLink, isDot, isGml, isGraph6, isSparse6, isDimacs, isTsplib;
/// Whole graph6 may begin with a bracket, and is then no other format.
Recogniser isSureGraph6;

/// Throws an InputError that says what to do, if the text is in a known format that we do not read.
void refuseForeignFormat(std::string_view text);

/// The same for XML or JSON that has turned out to be no graph.
void refuseForeignDocument(std::string_view text);

/// The same for the first bytes of a file that is not text.
void refuseBinaryFormat(std::string_view bytes);

/// The text, line for line, without the prompts, row marks and signs that consoles add to a graph.
std::string withoutPrintersMarks(std::string_view text, RawGraph& graph);
/// If the text is a program, blanks all but the graph that is written out in it. Returns whether
/// that is a list of sources and a list of targets.
bool keepGraphOfCode(std::string& text, RawGraph& graph);

// The formats that are rows of cells.
Reader readEdgeList, readMatrix, readAdjacencyList, readSif, readNeighbours, readEnds, readLgl;
Recogniser isLgl;
/// The name of the one of those that `text` is. Throws InputError if that cannot be told.
std::string_view tableFormatOf(std::string_view text);
std::string_view tableFormatOf(std::string_view text, const ImportChoices& choices);

}  // namespace faultwalk::files
