#pragma once

// The value of each move, as a tag beside the node that it goes to.

#include "draw/layout/placement.hpp"
#include "draw/scene.hpp"
#include "results/move_values.hpp"

namespace faultwalk {

inline constexpr size_t kMostTags = 32;

/// "17/11", or "1.4–1.9" while it is not proven.
std::string briefValue(const Bounds<Fraction>& value);

Colour colourOf(const ValueOfMove& value, const Palette& palette);

Font tagFont(const Placement& place);
Point tagSize(const ValueOfMove& value, const Font& font);

/// A rectangle of this size beside `node`, as far as may be from other nodes, from its own edges
/// and from the tags that are `taken`.
Rect placeTag(const Graph& map, const Placement& place, Node node, Point size,
              const std::vector<Rect>& taken);

/// A best move's tag is filled, and the others are outlined. A short line ties it to its node.
void addValueTag(Scene& scene, const Placement& place, Rect rect, const ValueOfMove& value,
                 const Font& font, bool lit, const Palette& palette);

/// All the tags of a step, for a picture that nobody points at.
void addValueTags(Scene& scene, const Graph& map, const Placement& place,
                  const std::vector<ValueOfMove>& values, const Palette& palette);

}  // namespace faultwalk
