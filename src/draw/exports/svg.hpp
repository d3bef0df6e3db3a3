#pragma once

#include "draw/scene.hpp"

namespace faultwalk {

/// A whole SVG file, in which text stays text. web/src/share/raster.ts reads it back, and knows
/// only the elements and attributes that this writes.
std::string writeSvg(const Scene& scene, Point size, std::string_view title);

}  // namespace faultwalk
