#pragma once

// Pictures as the page draws them, for tests that measure their shapes.

#include "draw/picture/picture.hpp"
#include "formats/link.hpp"
#include "support/random_scenarios.hpp"

namespace faultwalk::testing {

using Kind = Meaning::Kind;

struct Screen {
  Rect area;
  float scale;
};
/// The stage on a desktop, a slide and a phone.
inline constexpr std::array kScreens{Screen{{0, 0, 740, 590}, 1}, Screen{{0, 0, 520, 520}, 1.3F},
                                     Screen{{0, 0, 390, 390}, 0.72F}};

inline Trial trialOf(const std::string& link) {
  return Trial::quick(parseLink(link).link.scenario);
}

inline Scene pictureOf(const Trial& trial, const PictureOptions& options,
                       Screen screen = kScreens[0]) {
  const auto [step, columns] = Unrolling::of(trial, options, screen.area, screen.scale);
  const Layout layout = options.unrolled ? layOutUnrolled(trial, step, columns)
                                         : fittedTo(screen.area, screen.scale, trial.map(),
                                                    layOut(trial.map(), trial.scenario.start));
  Scene scene;
  addPicture(scene, trial, {trial.map(), layout, screen.area, {}, screen.scale}, options,
             kLightPalette);
  return scene;
}

template <class Shape>
std::vector<Shape> allOf(const Scene& scene) {
  std::vector<Shape> shapes;
  for (const Mark& mark : scene)
    if (const auto* shape = std::get_if<Shape>(&mark)) shapes.push_back(*shape);
  return shapes;
}

/// From a point to the rim of a line.
inline float gapTo(Point p, const Polyline& line) {
  float least = 1e9F;
  for (size_t i = 1; i < line.points.size(); ++i)
    least = std::min(least, distanceToSegment(p, line.points[i - 1], line.points[i]));
  return least - line.stroke.width / 2;
}

}  // namespace faultwalk::testing
