#pragma once

#include "draw/layout/placement.hpp"
#include "draw/pick.hpp"
#include "model/presentation.hpp"
#include "results/versus.hpp"

namespace faultwalk {

struct PictureOptions {
  /// In steps. Past the end of the walk, the end is shown.
  double time = 0;
  bool optimalWalk = true;
  bool onlyKnown = false;
  bool portNames = false;
  /// Whether a diagram or an unrolled walk may show how the walk goes on.
  bool future = true;
  /// What the pointer or the keyboard is about to choose.
  Pick lit = {};
  bool cycle = false;
  bool unrolled = false;
  /// The walk is real only up to `time`. The rest of it, and the faults that it has yet to find,
  /// are shown as what might be.
  bool ghost = false;
  Marks marks = {};
  /// The step at which the agent can first tell two worlds apart.
  std::optional<int> apartAt = {};

  /// As a link asks for. What would give the answer away waits with the score.
  static PictureOptions of(const Presentation& shown, double time, bool atEnd) {
    const bool spoils = shown.onlyKnown || (shown.scoreAtEnd && !atEnd);
    return {.time = time,
            .optimalWalk = shown.optimalWalk && !spoils,
            .onlyKnown = shown.onlyKnown,
            .portNames = shown.portNames,
            .future = !spoils,
            .cycle = shown.cycle,
            .unrolled = shown.unrolled && shown.view != View::Play};
  }

  /// Adds what a lecturer has staged. `rival` may be null.
  PictureOptions staged(const Staging& staging, const Trial& trial, const Trial* rival) && {
    marks = staging.marks;
    if (const auto difference = differenceOf(trial, rival)) apartAt = difference->step;
    return std::move(*this);
  }

  /// The last step that the agent has reached.
  int step(const Trial& trial) const {
    return static_cast<int>(std::min<double>(time, trial.cost()));
  }
  /// The last step that a picture may make room for without betraying a fault.
  int horizon(const Trial& trial) const {
    return onlyKnown ? std::min(static_cast<int>(std::ceil(time)), trial.cost()) : trial.cost();
  }
  /// The node that the agent is nearest to.
  Node position(const Trial& trial) const {
    return trial.walk().nodes[std::lround(std::min<double>(time, trial.cost()))];
  }
  bool seen(const Trial& trial, EdgeId edge) const {
    return trial.walk().seenAt(trial.map().edge(edge)) <= step(trial);
  }
  bool showsFault(const Trial& trial, EdgeId edge) const {
    return trial.scenario.faults.has(edge) && (!onlyKnown || seen(trial, edge));
  }
};

}  // namespace faultwalk
