#pragma once

#include "analysis/recent_play.hpp"
#include "results/trial.hpp"
#include "workspace/overheads.hpp"

namespace faultwalk {

/// The overhead of the scenario's algorithm, with its worst faults.
struct OverheadJob {
  static constexpr const char* kName = "overhead";
  using Report = Finding;
  Scenario scenario;

  static OverheadJob on(const Scenario& any) { return {withoutFaults(any)}; }

  bool isForSolver() const {
    return algorithmInfo(scenario.algorithm.name).makeFromSolver != nullptr;
  }

  /// A tiny search ends within a millisecond, and a busy device must not cut it short.
  /// On a large ring no search ends that soon, and its first slice alone can take several frames.
  double firstSeconds() const {
    if (scenario.map->isRing() && scenario.map->nodeCount() > 500) return 0;
    const bool tiny = !algorithmInfo(scenario.algorithm.name).searches() &&
                      scenario.map->edgeCount() <= (scenario.map->isRing() ? 64 : 12);
    return tiny ? 0.25 : 0.005;
  }

  Finding run(const Deadline& deadline, const Progress<Finding>& progress,
              bool findWorst = true) const {
    const auto with = [this](Finding finding, const std::optional<Faults>& faults) {
      if (faults) finding.worst.emplace(scenario).faults = *faults;
      return finding;
    };
    if (isForSolver()) {
      const auto of = [&](const Solution& it) {
        return with(Finding::ofBounds(it.ratio, it.proof), it.witness);
      };
      return of(solve(*recentPlay(scenario),
                      {deadline, {}, findWorst, [&](const Solution& it) { progress(of(it)); }}));
    }
    const auto of = [&](const Overhead& it) {
      return with({it.ratio, it.proof, it.explored}, it.witness);
    };
    return of(
        findOverhead(scenario, {deadline, true, [&](const Overhead& it) { progress(of(it)); }}));
  }
};
FAULTWALK_JOB_FIELDS(OverheadJob, scenario)

}  // namespace faultwalk
