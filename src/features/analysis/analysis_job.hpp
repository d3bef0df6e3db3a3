#pragma once

#include "results/move_values.hpp"
#include "workspace/job.hpp"

namespace faultwalk {

/// A move that the agent could make, as the page shows it.
struct Option {
  Node node = kNoNode;
  Bounds<Fraction> guarantee = {};
  bool best = false;
  std::string reason = {};
  /// Its line: the faults, and the moves from this step on. No moves if it is not worked out.
  std::vector<EdgeId> faults = {};
  std::vector<Node> moves = {};

  ValueOfMove value() const { return {node, guarantee, best}; }
};

/// What is known of the position after `step` steps.
struct StepValues {
  int step = -1;
  Bounds<Fraction> guarantee = {};
  std::vector<Option> options = {};
  /// Limit::Time until more time would not help.
  Limit limit = Limit::Time;

  bool known() const { return step >= 0; }
  const Option* to(Node node) const;
  const Option* best() const;
};

/// One short turn at some steps of a walk. It ends by itself, so the worker keeps the solver's
/// table for the next.
struct AnalysisJob {
  static constexpr const char* kName = "analysis";
  struct Report {
    std::vector<StepValues> found = {};
    Bounds<Fraction> perfect = {1, 2};
  };
  Scenario scenario;
  std::vector<Node> walk = {};
  /// The most urgent first.
  std::vector<int> steps = {};
  double seconds = 0;

  Report run(const Deadline& deadline, const Progress<Report>& progress) const;
};
FAULTWALK_JOB_FIELDS(Option, node, guarantee, best, reason, faults, moves)
FAULTWALK_JOB_FIELDS(StepValues, step, guarantee, options, limit)
FAULTWALK_JOB_FIELDS(AnalysisJob, scenario, walk, steps, seconds)
FAULTWALK_JOB_FIELDS(AnalysisJob::Report, found, perfect)

}  // namespace faultwalk
