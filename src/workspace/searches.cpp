#include "workspace/searches.hpp"

#include "model/sentence.hpp"
#include "results/narration.hpp"
#include "workspace/best_dfs_job.hpp"
#include "workspace/optimum_job.hpp"

namespace faultwalk {
namespace {

using Patience = Document::Patience;

void losePatience(Workspace& workspace) { workspace.document().patience = Patience::Spent; }

Search searchForWalk(const Scenario& scenario) {
  const std::string name = algorithmPhrase(scenario.algorithm);
  return searchFor(
      WalkJob{scenario},
      {.priority = Search::Priority::Needed,
       .title = fillIn("Working out {algorithm}", {{"algorithm", name}}),
       .onCancel = losePatience},
      [scenario, name](Workspace& workspace, const WalkJob::Report& report, Search& search) {
        takeFinding(workspace.searches().overheads.about(OverheadJob::on(scenario)),
                    report.overhead, search);
        if (report.decided) return workspace.document().decide(report.moves, report.detours);
        if (!search.final) return;
        losePatience(workspace);
        workspace.say({fillIn("{Algorithm} is out of reach here; its overhead is {overhead}. {why}",
                              {{"Algorithm", capitalised(name)},
                               {"overhead", describeBounds(report.overhead.ratio)},
                               {"why", report.overhead.proof}})});
      });
}

Search searchForOptimum(const Workspace& workspace, const Trial& trial) {
  constexpr double kUnaskedSeconds = 10;
  const auto describe = [](Bounds<int> cost, Search& search) {
    search.found =
        fillIn("between {least} and {most}", {{"least", cost.lower}, {"most", cost.upper}});
    search.share = 1.0 * cost.lower / cost.upper;
  };
  Search how{.priority = Search::Priority::Needed,
             .title = "Searching for the optimum",
             .onCancel = losePatience};
  if (workspace.document().patience == Patience::Limited) how.timeLimit = kUnaskedSeconds;
  describe(trial.run.optimum.cost, how);
  return searchFor(OptimumJob{trial.scenario}, how,
                   [describe, faults = trial.scenario.faults](Workspace& it, const Optimum& optimum,
                                                              Search& search) {
                     it.document().tighten(faults, optimum);
                     const Trial& searched =
                         it.scenario().faults == faults ? it.trial() : *it.rival();
                     describe(searched.run.optimum.cost, search);
                     if (search.final && !searched.run.optimum.cost.proven()) losePatience(it);
                   });
}

void showWorstCase(Workspace& workspace, const Finding& found) {
  const auto say = [&](const char* sentence) {
    workspace.say(
        {fillIn(sentence, {{"overhead", describeBounds(found.ratio)}, {"why", found.proof}})});
  };
  if (!found.worst) return say("The overhead is {overhead}. {why}");
  Link next{workspace.scenario(), workspace.shown()};
  next.scenario.faults = found.worst->faults;
  next.shown.step = kEndStep;
  workspace.give(next);
  if (!found.ratio.proven())
    say("These are the worst faults found so far. The overhead is {overhead}.");
}

}  // namespace

std::vector<JobKind> jobKinds(const Features& features) {
  std::vector<JobKind> kinds{jobKind<OptimumJob>(), jobKind<OverheadJob>(), jobKind<WalkJob>(),
                             jobKind<BestDfsJob>()};
  for (const auto& feature : features)
    kinds.insert(kinds.end(), feature->parts().jobs.begin(), feature->parts().jobs.end());
  return kinds;
}

void queueOwnSearches(Workspace& workspace) {
  JobQueue& queue = workspace.searches().queue;
  std::optional<Document::Asked>& asked = workspace.document().asked;
  if (workspace.played() != nullptr) return asked.reset();
  if (asked && !asked->isAbout(workspace.scenario())) asked.reset();
  if (asked) queue.add(asked->search);
  if (workspace.document().patience == Patience::Spent) return;
  if (const Trial* waiting = workspace.undecided()) queue.add(searchForWalk(waiting->scenario));
  if (const Trial* open = workspace.document().unproven())
    queue.add(searchForOptimum(workspace, *open));
}

bool canSearchOn(const Workspace& workspace) {
  return !workspace.search() &&
         (workspace.undecided() != nullptr || workspace.document().unproven() != nullptr);
}

void takeFinding(Overheads::Entry& known, const Finding& found, Search& search) {
  known.finding.tighten(found);
  known.tried = known.tried || search.final;
  search.found = "overhead " + describeBounds(found.ratio);
  search.share = found.explored;
}

void command::FindWorstCase::operator()(Workspace& workspace) const {
  askFor<OverheadJob>(workspace, "Searching for the worst case", showWorstCase);
}

void command::SearchOn::operator()(Workspace& workspace) const {
  workspace.document().patience = Patience::Unlimited;
  workspace.dismissMessage();
}

void command::CancelSearch::operator()(Workspace& workspace) const {
  if (!workspace.search()) return;
  workspace.cancelSearches();
  if (!failure.empty())
    workspace.say(
        {fillIn("The search stopped early, and its bounds stand: {why}", {{"why", failure}})});
}

}  // namespace faultwalk
