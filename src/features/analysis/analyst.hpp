#pragma once

#include "features/analysis/analysis_job.hpp"
#include "workspace/workspace.hpp"

namespace faultwalk {

/// The values of the moves along the walk on show, as far as the worker has found them.
class Analyst : public FeatureOf<Analyst>, DocumentOwner {
 public:
  Analyst();
  static void addViews(ui::Views& views);
  void follow(Workspace& workspace, bool changed) override;

  /// By step. Empty while nothing is analysed.
  const std::vector<StepValues>& steps() const { return steps_; }
  const Bounds<Fraction>& perfect() const { return perfect_; }
  /// Whether more time would add to them.
  bool unfinished() const;
  /// Whether that time has run out, or the user has cancelled.
  bool stalled() const { return patience_ <= 0 && unfinished(); }
  void thinkOn() { patience_ = std::numeric_limits<double>::infinity(); }

  /// The walk up to `step`, and then the line of one of its options.
  Scenario lineOf(int step, const Option& option) const;

 private:
  /// A variation has a document of its own, for as long as it stays on the board of its main line.
  std::string documentOf(const WholeLink& link) const override;
  void admit(WholeLink& link, const Workspace& workspace) const override;

  void takeUp(const Trial& trial);
  void take(const AnalysisJob::Report& report, const Search& search);
  AnalysisJob nextTurn() const;

  std::optional<Scenario> scenario_;
  std::vector<Node> walk_;
  std::vector<StepValues> steps_;
  Bounds<Fraction> perfect_ = {1, 2};
  int focus_ = 0;
  /// It stays the same until it ends, since a search that is replaced loses its table.
  std::optional<AnalysisJob> turn_;
  /// In seconds: the length of the next turn, and what is left for all of them.
  double turnSeconds_ = 0;
  double patience_ = 0;
};

/// The player's walk in the agent's game, and else the algorithm's.
const Trial& trialOnShow(const Workspace& workspace);
int stepOnShow(const Workspace& workspace);

/// Whether the user has asked for the values, on a tab that shows them.
bool analyses(const Workspace& workspace);
/// Whether a game has ended, and so gets its review unasked.
bool gameIsOver(const Workspace& workspace);

namespace command {

/// Plays the line of the move to `node` after `step` steps, as a variation.
struct PlayLine {
  int step;
  Node node;
  void operator()(Workspace& workspace) const;
};
/// Goes back from a variation, if one is shown.
struct BackToMainLine {
  void operator()(Workspace& workspace) const;
};
/// Shows or hides the values, on a tab that can have them.
struct ToggleAnalysis {
  void operator()(Workspace& workspace) const;
};
/// Goes on with a stalled analysis, without a time limit.
struct AnalyseOn {
  void operator()(Workspace& workspace) const { workspace.feature<Analyst>().thinkOn(); }
};

}  // namespace command
}  // namespace faultwalk
