#pragma once

// The score and the pseudocode, as shapes, so that a panel, a slide and an export share them.

#include "draw/scene.hpp"
#include "results/trial.hpp"

namespace faultwalk {

/// The figures of a trial as text. Unproven ones are ranges, such as "40–43".
struct Score {
  std::string cost;
  std::string optimum;
  std::string ratio;
  /// How much of the walk the cost counts.
  const char* extent = "in total";

  /// With `hidden`, the cost so far and question marks.
  static Score of(const Trial& trial, int step, bool hidden);
};

/// Three captioned figures, side by side or, in a tall area, one under another.
void addScore(Scene& scene, const Score& score, Rect area, const Palette& palette);

/// The height that `addPseudocode` needs at this size of type.
float pseudocodeHeight(const Trial& trial, float fontSize);

/// The lines with the active one lit and, for DFS, the stack. Type shrinks to fit `area`. Gives the
/// row of each line, which is empty for one that has scrolled out of view.
std::vector<Rect> addPseudocode(Scene& scene, const Trial& trial, int step, Rect area,
                                float fontSize, const Palette& palette);

/// Wrapped text in the middle of `area`'s height, in type that shrinks until it fits.
void addParagraph(Scene& scene, std::string_view text, Rect area, Font font, Align align);

}  // namespace faultwalk
