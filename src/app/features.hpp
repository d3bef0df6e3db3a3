#pragma once

// The list of features. The page, its worker and the tests all build this one.

#include "features/analysis/analyst.hpp"
#include "features/code/code.hpp"
#include "features/editor/editor.hpp"
#include "features/explore/explore.hpp"
#include "features/games/games.hpp"
#include "features/lessons/lessons.hpp"
#include "features/worst_case/standings.hpp"

namespace faultwalk {

template <class... States>
struct FeatureList {
  static Features make() { return {std::make_shared<States>()...}; }
  /// Only the page has the views.
  template <class Views>
  static void addViews(Views& views) {
    (States::addViews(views), ...);
  }
};

/// The order is that of the tabs in the header, and has no other effect.
using AllFeatures = FeatureList<Explore, Standings, Lessons, Games, Editor, Code, Analyst>;

}  // namespace faultwalk
