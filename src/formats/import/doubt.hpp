#pragma once

// Where a reader cannot tell, it names the choices that would settle the matter, and import.cpp
// reads the file again with each.

#include <string>
#include <vector>

#include "formats/import.hpp"

namespace faultwalk::files {

/// Each way holds only what it adds to the choices made so far.
using Ways = std::vector<ImportChoices>;
/// A way as text, such as "format edges\ncolumns 2,3". The importer itself never reads it.
using Flags = std::string;

/// What is wrong with a line, or unclear about it.
struct Doubt : InputError {
  Doubt(int at, const std::string& cause, std::vector<Flags> flags);

  int line;
  /// The same ways, as text and as choices. Empty if the line fits no reading.
  std::vector<Flags> ways;
  Ways choices = {};
};

/// If there are several ways and all give one graph, that is taken; else the user is asked.
[[noreturn]] void ask(int line, const std::string& cause, const Ways& ways);
[[noreturn]] void askAt(int line, const std::string& cause, std::vector<Flags> ways);

}  // namespace faultwalk::files
