#pragma once

#include "draw/geometry.hpp"
#include "model/presentation.hpp"
#include "results/trial.hpp"

namespace faultwalk {

/// Where each part of an embed, or of an exported slide, goes. A part that is not shown has an
/// empty rectangle.
struct EmbedPlan {
  /// The size of the sentence's type, which all else follows.
  float em = 0;
  Rect stage;
  /// In a race, the width right of each picture that holds its score.
  float aside = 0;
  Rect legend;
  Rect score;
  Rect rivalScore;
  Rect code;
  /// Stands in for `code` in a frame too small to read it all.
  Rect activeLine;
  Rect diagram;
  Rect chart;
  Rect sentence;
  /// An export has the picture's key here.
  Rect controls;

  /// For `scaleWithin`.
  static constexpr float kFullSide = 400;
  float pictureScale() const { return em / 18; }
  float codeSize() const { return std::round(em * 0.85F); }
  float smallPrint() const { return std::max(10.F, std::round(em * 0.68F)); }
  float sentenceSize() const { return sentence.height > em * 6 ? std::round(em * 1.15F) : em; }
};

/// `coarse` makes room for fingers, and `silent` leaves none for a sentence.
EmbedPlan planEmbed(Rect frame, const Trial& trial, const Presentation& shown, bool coarse,
                    bool silent = false);

/// Whether the picture would lose more from a narrower area than it gains from a taller one.
bool isFlat(const Map& map, const Presentation& shown);

}  // namespace faultwalk
