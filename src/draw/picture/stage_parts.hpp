#pragma once

// What stands round the picture: the page, an embed and an export share these.

#include "draw/picture/picture.hpp"
#include "results/narration.hpp"

namespace faultwalk {

/// Whether the picture is so long and low that two are larger one above the other than side by
/// side.
bool isStrip(const Map& map, const Presentation& shown);

/// One of `count` equal parts of a stage, along its longer side unless they are `stacked`.
Rect stagePart(Rect stage, int index, int count, bool stacked = false);

/// One that is not shown is empty.
struct PictureAndMatrix {
  Rect picture;
  Rect matrix;
};
PictureAndMatrix shareWithMatrix(Rect part, MatrixMode mode);

/// The scale of a picture in `part`, which shrinks once that is under `fullSide` times `scale`. A
/// `strip` makes do with half that height.
float scaleWithin(Rect part, float scale, float fullSide, bool strip);

/// The name of a racer and how it is doing, cut off the top or the left of `part`.
void addRaceTitle(Scene& scene, Rect& part, const Trial& trial, const Presentation& shown, int step,
                  float scale, Colour colour);

struct SentencePlace {
  Rect area;
  float fontSize = 0;
  Align align = Align::Centre;
  /// In a race, a column for each agent and not a line.
  bool columns = false;
  Risks risks = Risks::Named;
  /// A lecturer's own, in place of ours.
  std::optional<std::string> words = {};
};

/// What happened at `step` and why, for the rival too unless it is null. Gives the same as text.
std::string addSentence(Scene& scene, const Trial& trial, const Trial* rival, int step,
                        SentencePlace place, const Palette& palette);

}  // namespace faultwalk
