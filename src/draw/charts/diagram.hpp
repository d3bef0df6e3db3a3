#pragma once

#include "draw/picture/picture.hpp"

namespace faultwalk {

const char* diagramTitle(const Trial& trial);

/// On a ring or a line, position against time with x and y; elsewhere, the nodes visited against
/// time. `rival` may be null.
void addDiagram(Scene& scene, const Trial& trial, const Trial* rival, Rect area, float fontSize,
                const PictureOptions& options, const Palette& palette);

}  // namespace faultwalk
