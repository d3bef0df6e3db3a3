#pragma once

// What stands round the picture: the page, an embed and an export share these.

#include "draw/picture/picture.hpp"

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

/// The scale of a picture in `part`, which shrinks once that is under `fullSide` times `scale`.
float scaleWithin(Rect part, float scale, float fullSide);

/// The name of a racer and how it is doing, cut off the top of `part`.
void addRaceTitle(Scene& scene, Rect& part, const Trial& trial, int step, float scale,
                  Colour colour);

struct SentencePlace {
  Rect area;
  float fontSize = 0;
  Align align = Align::Centre;
  /// In a race, a column for each agent and not a line.
  bool columns = false;
};

/// What happened at `step` and why, for the rival too unless it is null. Gives the same as text.
std::string addSentence(Scene& scene, const Trial& trial, const Trial* rival, int step,
                        SentencePlace place, const Palette& palette);

/// A line, or two in a narrow `row` that is high enough, that says what each kind of stroke in the
/// picture means.
void addPictureKey(Scene& scene, const Trial& trial, const PictureOptions& options, Rect row,
                   float fontSize, const Palette& palette);

}  // namespace faultwalk
