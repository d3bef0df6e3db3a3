#pragma once

#include <string>

#include "formats/reports.hpp"

namespace faultwalk {

/// What importing would give, with the start of the file as `text`: a report, a question or an
/// error. A report has its picture as `svg`.
Json previewImport(const std::string& bytes, const std::string& flags, bool dark);

}  // namespace faultwalk
