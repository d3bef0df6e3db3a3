#pragma once

// The values as shapes: tags beside the nodes, and a curve along the timeline.

#include "draw/layout/placement.hpp"
#include "draw/scene.hpp"
#include "features/analysis/losses.hpp"

namespace faultwalk {

/// "17/11", or "1.4–1.9" while it is not proven.
std::string briefValue(const Bounds<Fraction>& value);

Colour colourOf(const Option& option, const Palette& palette);

/// A rectangle of this size beside `node`, as far as may be from other nodes, from its own edges
/// and from the tags that are `taken`.
Rect placeTag(const Graph& map, const Placement& place, Node node, Point size,
              const std::vector<Rect>& taken);

/// A best move's tag is filled, and the others are outlined. A short line ties it to its node.
void addValueTag(Scene& scene, const Placement& place, Rect rect, const Option& option,
                 const Font& font, bool lit, const Palette& palette);

struct Curve {
  /// Step 0 is at its left edge, and step `length` at its right.
  Rect area = {};
  int length = 0;
  /// The last step that may be shown.
  int horizon = 0;
  double time = 0;
  float fontSize = 11;

  float x(double step) const {
    return area.x + area.width * static_cast<float>(step) / std::max(1, length);
  }
};

/// The guarantee over time. It rises only by a worse move, and falls when the faults turn out
/// kinder than they might have been. The value of the perfect guarantee stands right of the area.
void addCurve(Scene& scene, const Analyst& analyst, const Walk& walk, const Curve& curve,
              const Palette& palette);

}  // namespace faultwalk
