#pragma once

// The searches that every tab needs, and the commands that start and stop searches.

#include "workspace/walk_job.hpp"
#include "workspace/workspace.hpp"

namespace faultwalk {

/// The workspace's own jobs, and those of its features.
std::vector<JobKind> jobKinds(const Features& features);

/// Queues what the user asked for, and what the picture and the score still lack.
void queueOwnSearches(Workspace& workspace);

/// Whether a search was cancelled or gave up, and `SearchOn` would take it up again.
bool canSearchOn(const Workspace& workspace);

/// Adds a report of `search` to what is known of an overhead.
void takeFinding(Overheads::Entry& known, const Finding& found, Search& search);

/// A search that nobody asked for stops by itself, to spare a phone's battery.
inline Search inBackground(Command onCancel) {
  return {.timeLimit = 3, .quiet = true, .onCancel = std::move(onCancel)};
}

/// A turn in the background for a job that reports a Finding, unless it has had one or needs none.
template <class Job>
std::optional<Search> tighteningOf(Workspace& workspace, const Job& job) {
  const Overheads::Entry& known = workspace.searches().overheads.about(job);
  if (known.tried || known.finding.ratio.proven()) return std::nullopt;
  return searchFor(
      job, inBackground([job](Workspace& it) { it.searches().overheads.about(job).tried = true; }),
      [job](Workspace& it, const Finding& found, Search& search) {
        takeFinding(it.searches().overheads.about(job), found, search);
      });
}

/// Runs such a job on the present scenario without a time limit, and has `show` show what is known
/// once it ends or is cancelled.
template <class Job>
void askFor(Workspace& workspace, const char* title, void (*show)(Workspace&, const Finding&)) {
  const Job job = Job::on(workspace.scenario());
  const Command end = [job, show](Workspace& it) {
    it.document().asked.reset();
    show(it, Finding(it.searches().overheads.about(job).finding));
  };
  if (workspace.searches().overheads.about(job).finding.settled()) return end(workspace);
  workspace.document().asked = {
      searchFor(job, {.priority = Search::Priority::Asked, .title = title, .onCancel = end},
                [job, end](Workspace& it, const Finding& found, Search& search) {
                  takeFinding(it.searches().overheads.about(job), found, search);
                  if (search.final || found.settled()) end(it);
                }),
      [job](const Scenario& now) { return Job::on(now).scenario == job.scenario; }};
}

namespace command {

struct FindWorstCase {
  void operator()(Workspace& workspace) const;
};

/// Goes on with the search for an unproven optimum or an undecided walk, without a time limit.
struct SearchOn {
  void operator()(Workspace& workspace) const;
};

/// Stops every search.
struct CancelSearch {
  /// Set if the worker failed, and not the user cancelled.
  std::string failure = {};
  void operator()(Workspace& workspace) const;
};

}  // namespace command
}  // namespace faultwalk
