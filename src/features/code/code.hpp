#pragma once

#include "features/code/answer.hpp"
#include "features/code/challenges.hpp"
#include "workspace/stored.hpp"

namespace faultwalk {

/// The state of the Code tab. The code itself stays with the shell, in web/src/code/. Once it has
/// been run, it is asked about each scenario that is shown, until it is stopped or replaced.
class Code : public FeatureOf<Code>, DocumentOwner {
 public:
  struct Outcome {
    enum class Kind { Waiting, Done, Passed, Failed };
    Kind kind = Kind::Waiting;
    std::string words = "Press Run to send the agent on its way.";
  };

  /// The ids of the challenges that were passed.
  Ticks ticks;

  Code();
  static void addViews(ui::Views& views);
  void follow(Workspace& workspace, bool changed) override;

  /// Null unless one is open.
  const Challenge* challenge() const { return challenge_; }
  /// What the sandbox should be working on.
  const std::optional<CodeQuestion>& question() const { return question_; }
  const Outcome& outcome() const { return outcome_; }
  /// Whether the function has made a whole walk.
  bool walks() const { return walk_ && walk_->error.empty(); }
  /// The function's worst case on the map that is shown, or null.
  const CodeAnswer* worst() const { return worst_; }
  /// The overheads of DFS, the best DFS and the perfect algorithm on that map.
  const std::array<Bounds<Fraction>, 3>& rivals() const { return rivals_; }

  /// Forgets all about the code that ran before.
  void reset(bool live, Outcome outcome);
  void take(Workspace& workspace, const CodeReply& reply);

 private:
  std::string documentOf(const WholeLink& link) const override;
  void admit(WholeLink& /*link*/, const Workspace& /*workspace*/) const override {}

  /// Null if that is still to be asked, which it then is.
  const CodeAnswer* worstOn(const Scenario& scenario);
  void judge();
  void report(const Workspace& workspace);

  bool live_ = false;
  const Challenge* challenge_ = nullptr;
  std::optional<CodeQuestion> question_;
  Outcome outcome_;
  std::optional<CodeAnswer> walk_;
  /// By the link of the question.
  std::map<std::string, CodeAnswer> searched_;
  const CodeAnswer* worst_ = nullptr;
  std::array<Bounds<Fraction>, 3> rivals_;
  /// How many cases of the challenge are passed, and why the next one is not.
  size_t passed_ = 0;
  std::string shortfall_;
  const CodeAnswer* counterExample_ = nullptr;
};

namespace command {

struct RunCode {
  void operator()(Workspace& workspace) const;
};
/// With no reason, it is as if nothing had run.
struct StopCode {
  std::string why = {};
  void operator()(Workspace& workspace) const;
};
struct TakeCodeReply {
  CodeReply reply;
  void operator()(Workspace& workspace) const { workspace.feature<Code>().take(workspace, reply); }
};
/// Shows the faults of an answer: at the end of the walk, or where the function failed.
struct ShowCodeAnswer {
  CodeAnswer answer;
  void operator()(Workspace& workspace) const;
};
/// With null, goes back to free play on the map that is shown.
struct OpenChallenge {
  const Challenge* challenge;
  void operator()(Workspace& workspace) const;
};

}  // namespace command
}  // namespace faultwalk
