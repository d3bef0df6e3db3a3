#include "features/worst_case/standings.hpp"

#include "model/sentence.hpp"
#include "results/narration.hpp"
#include "workspace/best_dfs_job.hpp"
#include "workspace/commands.hpp"
#include "workspace/edits.hpp"
#include "workspace/searches.hpp"

namespace faultwalk {

namespace {

bool hasPortOrder(const AlgorithmChoice& algorithm) { return !algorithm.order.isIncreasing(); }

/// A port order that was set by hand keeps its row during a look at other algorithms.
std::vector<AlgorithmChoice> algorithmsToCompare(const Workspace& workspace) {
  std::vector<AlgorithmChoice> all = contenders(workspace.scenario());
  const std::optional<Link> ordered = workspace.document().latest([&](const Link& link) {
    return hasPortOrder(link.scenario.algorithm) &&
           sameMap(*link.scenario.map, workspace.trial().map());
  });
  if (ordered && !hasPortOrder(workspace.scenario().algorithm))
    all.push_back(ordered->scenario.algorithm);
  return all;
}

}  // namespace

Standings::Standings() { bring({.tabs = {{View::Worst, "worst", "Worst case"}}}); }

void Standings::follow(Workspace& workspace, bool changed) {
  for (const Trial* trial : {&workspace.trial(), workspace.rival()})
    if (trial != nullptr && trial->decided && !isSecondWorld(trial) &&
        algorithmInfo(trial->scenario.algorithm.name).searches())
      searched_ = {trial->scenario, trial->cost(), true};
  if (changed) rows_.clear();
  if (changed && workspace.shown().view == View::Worst && !workspace.shown().embed) {
    Scenario each = workspace.scenario();
    for (const AlgorithmChoice& algorithm : algorithmsToCompare(workspace)) {
      each.algorithm = algorithm;
      addAlgorithm(workspace, each);
      if (algorithm == AlgorithmChoice{"dfs"}) addBestDfs(workspace);
    }
  }
  for (const bool own : {true, false})
    for (const Standing& row : rows_)
      if (row.search && row.own == own) workspace.searches().queue.add(*row.search);
}

void Standings::addAlgorithm(Workspace& workspace, const Scenario& scenario) {
  const OverheadJob job = OverheadJob::on(scenario);
  const AlgorithmChoice& algorithm = scenario.algorithm;
  const bool ordered = hasPortOrder(algorithm);
  Standing row{algorithm, ordered ? "this-dfs" : algorithmId(algorithm),
               ordered ? "This DFS" : algorithmTitle(algorithm),
               workspace.searches().overheads.about(job).finding, tighteningOf(workspace, job)};
  row.own = algorithm == workspace.scenario().algorithm;
  row.choose = command::SetAlgorithm{algorithm};
  if (!algorithmInfo(algorithm.name).searches()) {
    row.cost = costOf(workspace, scenario);
  } else if (row.overhead.ratio.proven() || searched_.scenario == scenario) {
    costBySearch(workspace, scenario, row);
  }
  rows_.push_back(std::move(row));
}

void Standings::addBestDfs(Workspace& workspace) {
  const BestDfsJob job = BestDfsJob::on(workspace.scenario());
  const Finding found = workspace.searches().overheads.about(job).finding;
  Scenario best = workspace.scenario();
  best.algorithm = found.best.value().algorithm;
  rows_.push_back({best.algorithm, "best-dfs", "Best DFS", found, tighteningOf(workspace, job),
                   costOf(workspace, best), false, command::FindBestDfs{}});
}

int Standings::costOf(const Workspace& workspace, const Scenario& scenario) {
  constexpr size_t kMostKept = 16;
  if (scenario == workspace.scenario()) return workspace.trial().cost();
  for (const auto& [walked, cost] : costs_)
    if (walked == scenario) return cost;
  if (costs_.size() == kMostKept) costs_.erase(costs_.begin());
  return costs_.emplace_back(scenario, explore(scenario).cost()).second;
}

void Standings::costBySearch(const Workspace& workspace, const Scenario& scenario, Standing& row) {
  if (searched_.scenario != scenario) {
    const Trial walked = workspace.trial().rerunWith(scenario.algorithm);
    searched_ = {scenario, walked.decided ? std::optional(walked.cost()) : std::nullopt,
                 walked.decided};
  }
  row.cost = searched_.cost;
  if (searched_.tried) return;
  row.search =
      searchFor(WalkJob{scenario}, inBackground([this](Workspace&) { searched_.tried = true; }),
                [this](Workspace&, const WalkJob::Report& report, const Search& search) {
                  if (report.decided) searched_.cost = std::ssize(report.moves);
                  searched_.tried = search.final;
                });
}

void command::FindBestDfs::operator()(Workspace& workspace) const {
  askFor<BestDfsJob>(
      workspace, "Searching for the best port order", [](Workspace& it, const Finding& found) {
        SetAlgorithm{found.best.value().algorithm}(it);
        if (found.ratio.proven()) return;
        it.say({fillIn("This is the best port order found so far. The overhead is {overhead}.",
                       {{"overhead", describeBounds(found.ratio)}})});
      });
}

}  // namespace faultwalk
