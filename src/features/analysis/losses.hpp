#pragma once

// Where a walk lost value, and that in words.

#include "features/analysis/analyst.hpp"

namespace faultwalk {

/// What the agent can guarantee once it has made the move after `step`, before it has looked
/// around. Nothing while that is unknown.
std::optional<Bounds<Fraction>> guaranteeAfterMove(const std::vector<StepValues>& steps,
                                                   const Walk& walk, int step);

/// A way from one first visit to the next that is proven to be worse than the best.
struct Loss {
  /// The last position from which the best value could still be had.
  int step = 0;
  /// The step at which the way ends.
  int arrival = 0;
  Bounds<Fraction> before = {};
  Bounds<Fraction> after = {};
};

/// In the order of the walk, among its first `horizon` steps.
std::vector<Loss> lossesOf(const std::vector<StepValues>& steps, const Walk& walk, int horizon);

/// The first one that gave the perfect guarantee away, or else the first of all; null if none.
const Loss* worstOf(const std::vector<Loss>& losses, const Bounds<Fraction>& perfect);

/// What went wrong in the walk on show, why, and what was better.
std::string describeLoss(const Workspace& workspace, const Loss& loss);

/// The whole walk in one short sentence.
std::string describeVerdict(const Workspace& workspace, int horizon);

/// What happens at a step of a variation.
std::string describeLineStep(const Trial& trial, int step);

}  // namespace faultwalk
