#include <gmock/gmock.h>

#include "support/playground.hpp"

namespace faultwalk::testing {
namespace {

struct CountJob {
  static constexpr const char* kName = "count";
  using Report = int;
  Scenario scenario;
  std::string failure = {};

  int run(const Deadline& /*deadline*/, const Progress<int>& /*progress*/) const {
    if (failure == "memory") throw std::bad_alloc();
    if (!failure.empty()) throw std::logic_error(failure);
    return scenario.faults.count();
  }
};
FAULTWALK_JOB_FIELDS(CountJob, scenario, failure)

/// All that a feature needs to have a job of its own.
struct Counter : FeatureOf<Counter> {
  Counter() { bring({.jobs = {jobKind<CountJob>()}}); }

  void follow(Workspace& workspace, bool /*changed*/) override {
    if (counted == workspace.scenario()) return;
    const auto stop = [this](Workspace& it) { counted = it.scenario(); };
    workspace.searches().queue.add(searchFor(CountJob{workspace.scenario()}, inBackground(stop),
                                             [this, stop](Workspace& it, int found, Search&) {
                                               count = found;
                                               stop(it);
                                             }));
  }

  std::optional<Scenario> counted;
  int count = -1;
};

TEST(Jobs, AFeatureGetsTheReportForThePresentScenario) {
  Workspace workspace("graph=ring:6&faults=1-2", {std::make_shared<Counter>()});
  const Search first = workspace.search().value();
  workspace.apply(command::Seek{1});
  EXPECT_EQ(workspace.search().value().id, first.id);

  workspace.apply(command::SetKey{"faults", "1-2,3-4"});
  work(workspace, first);
  EXPECT_EQ(workspace.feature<Counter>().count, -1);
  finishSearches(workspace);
  EXPECT_EQ(workspace.feature<Counter>().count, 2);
}

TEST(Jobs, WhatTheUserAskedForGoesFirstAndCancellingStopsAll) {
  Workspace workspace("graph=torus:5x5&algo=nearest", {std::make_shared<Counter>()});
  EXPECT_EQ(workspace.search().value().kind, CountJob::kName);
  workspace.apply(command::FindWorstCase{});
  EXPECT_EQ(workspace.search().value().kind, OverheadJob::kName);
  workspace.apply(command::CancelSearch{});
  EXPECT_FALSE(workspace.search());
}

TEST(Jobs, AFailureIsToldAsWhatItWas) {
  const auto failureOf = [](const std::vector<JobKind>& kinds, const char* failure) {
    const CountJob job{parseLink("").link.scenario, failure};
    return runJob(kinds, searchFor(job, {}, [](auto&&...) {}).order(), [](const std::string&) {});
  };
  EXPECT_EQ(failureOf({jobKind<CountJob>()}, ""), "");
  EXPECT_EQ(failureOf({jobKind<CountJob>()}, "memory"), "it ran out of memory.");
  EXPECT_EQ(failureOf({jobKind<CountJob>()}, "no witness"), "no witness");
  EXPECT_EQ(failureOf({}, ""), "there is no job “count”.");
}

TEST(Jobs, ARaceOfTwoSearchedWalksGetsBoth) {
  Playground workspace("graph=grid:4x4&faults=2-3,6-7&algo=perfect&race=perfect");
  finishSearches(workspace);
  EXPECT_EQ(workspace.undecided(), nullptr);
  EXPECT_EQ(workspace.rival()->walk().nodes, workspace.trial().walk().nodes);
}

}  // namespace
}  // namespace faultwalk::testing
