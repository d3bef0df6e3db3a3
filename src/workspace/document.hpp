#pragma once

#include "results/versus.hpp"
#include "workspace/fault_ages.hpp"
#include "workspace/history.hpp"
#include "workspace/job_queue.hpp"
#include "workspace/timeline.hpp"

namespace faultwalk {

/// One piece of work: a scenario and how it is shown, with its timeline and its undo.
class Document {
 public:
  /// What the user waits for, as long as it `isAbout` the scenario.
  struct Asked {
    Search search;
    std::function<bool(const Scenario&)> isAbout;
  };
  /// How long the worker may go on with this scenario's walk and optimum.
  enum class Patience { Limited, Unlimited, Spent };

  /// Throws InputError if the scenario has no walk. So do `edit` and `replace`, before they have
  /// changed anything.
  Document(std::string name, const WholeLink& link);

  const std::string& name() const { return name_; }
  const Trial& trial() const { return *trial_; }
  const Scenario& scenario() const { return trial_->scenario; }
  /// Null unless two algorithms race, or one walks in a second world.
  const Trial* rival() const { return rival_.get(); }
  /// The one of those two whose walk waits for the worker, or null.
  const Trial* undecided() const;
  /// The one whose optimum is not proven, or null.
  const Trial* unproven() const;
  const Timeline& timeline() const { return timeline_; }
  /// Its `step` is the one last asked for; `link()` has the present one.
  const Presentation& shown() const { return shown_; }
  const Extras& extras() const { return extras_; }
  const Staging& staging() const { return staging_; }
  /// The lecturer's words for the present step, if they stand in place of ours.
  std::optional<std::string> words() const;
  WholeLink link() const;
  const History& history() const { return history_; }

  /// The latest state that `matches`: the present one, or one that undo would come to.
  std::optional<WholeLink> latest(const std::function<bool(const Link&)>& matches) const;

  /// Whether the user has done something here, or has opened it from a link.
  bool hasWork() const { return !openedOn_; }
  /// Whether it has no work, and opened on this very scenario.
  bool isUntouchedOn(const Scenario& opening) const { return openedOn_ == opening; }
  void markUntouched(const Scenario& opening) { openedOn_ = opening; }
  void markAsWork() { openedOn_.reset(); }

  /// Whether the scenario came from a link or a revealed answer, and so earns no credit. Edits
  /// inherit that, until whoever gives the credit finds that it gives nothing away.
  bool isGiven() const { return given_; }
  void setGiven(bool given) { given_ = given; }

  /// Shows `next`, as a step to undo unless only the step, the tab or the page's settings differ.
  void edit(WholeLink next);
  /// Shows `next` in place of the present state, as part of the last step.
  void replace(WholeLink next);
  /// Records a step that changes something outside the document.
  void recordOutside(Command undo, Command redo);
  /// These keep the tab and the page's settings. They give what is left to do outside, if anything.
  Command undo();
  Command redo();
  void forgetHistory() { history_ = {}; }

  Timeline& timeline() { return timeline_; }
  void seek(int step);
  /// Plays if the link says so, and pauses otherwise.
  void cue();

  /// Takes the moves of the `undecided` walk.
  void decide(const std::vector<Move>& moves, const std::vector<std::string>& detours);
  /// Takes the optimum of these faults.
  void tighten(const Faults& faults, const Optimum& optimum);
  /// Gives `reason` for each recorded move, and `rest` for any after them.
  void explainMoves(const char* reason, const char* rest);

  FaultAges faultAges;
  FaultAges secondWorldsFaultAges;
  std::optional<Asked> asked;
  Patience patience = Patience::Limited;

 private:
  Moment present() const { return {link(), given_}; }
  void restore(const Moment& moment);
  void resetTimeline();

  std::string name_;
  std::unique_ptr<Trial> trial_;
  std::unique_ptr<Trial> rival_;
  Presentation shown_;
  Extras extras_;
  Staging staging_;
  Timeline timeline_;
  History history_;
  std::optional<Scenario> openedOn_;
  bool given_ = false;
};

/// `shown` with the settings that belong to the page, and so to no document: the theme, and all
/// that makes it an embed.
Presentation withPageSettings(Presentation shown, const Presentation& page);

}  // namespace faultwalk
