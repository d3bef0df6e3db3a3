#pragma once

// The table of the files that the command and the Share dialog write.

#include "draw/exports/illustration.hpp"

namespace faultwalk {

struct ExportFormat {
  std::string_view extension;
  /// A format has one of these two; one of the map alone needs no walk worked out.
  std::string (*ofFigure)(const Illustration&) = nullptr;
  std::string (*ofMap)(const Scenario&) = nullptr;
};

/// The format that a file's name ends in. Throws an InputError that lists them, if there is none.
const ExportFormat& exportFormatOf(std::string_view fileName);

}  // namespace faultwalk
