#pragma once

// The key of a picture is read off its shapes, so it lists only what is there.

#include <map>

#include "draw/scene.hpp"

namespace faultwalk {

/// Each symbol with a stroke that stands for it.
using PictureKey = std::map<Symbol, Stroke>;

/// Of the lines that reach into `area`.
PictureKey keyOf(const Scene& scene, Rect area);

/// A line, or two in a narrow `row` that is high enough, that says what each symbol means.
void addPictureKey(Scene& scene, const PictureKey& key, Rect row, float fontSize,
                   const Palette& palette);

}  // namespace faultwalk
