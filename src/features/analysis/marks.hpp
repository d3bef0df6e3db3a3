#pragma once

// The values as a curve along the timeline.

#include "draw/picture/value_tags.hpp"
#include "features/analysis/losses.hpp"

namespace faultwalk {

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
