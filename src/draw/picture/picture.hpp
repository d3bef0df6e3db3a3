#pragma once

#include "draw/picture/key.hpp"
#include "draw/picture/picture_options.hpp"

namespace faultwalk {

/// The map with its faults, the trail so far, the optimal walk and the agent. Gives its key.
PictureKey addPicture(Scene& scene, const Trial& trial, const Placement& place,
                      const PictureOptions& options, const Palette& palette);

/// What a walk is unrolled by: the step up to which the audience may know it, and the number of
/// nodes that have room in a row of `area`.
struct Unrolling {
  int step = 0;
  int columns = 0;

  static Unrolling of(const Trial& trial, const PictureOptions& options, Rect area, float scale) {
    const auto columns = static_cast<int>(area.width / std::max(32.F, 34 * scale));
    return {options.future ? trial.cost() : options.step(trial),
            std::max(kLongestStraightRow, columns)};
  }
  friend bool operator==(Unrolling, Unrolling) = default;
};

}  // namespace faultwalk
