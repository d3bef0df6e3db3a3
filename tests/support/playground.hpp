#pragma once

#include "app/features.hpp"
#include "workspace/commands.hpp"
#include "workspace/opening.hpp"
#include "workspace/own_map.hpp"
#include "workspace/searches.hpp"

namespace faultwalk::testing {

/// A workspace with the features of the page.
struct Playground : Workspace {
  explicit Playground(const std::string& link = "") : Workspace(link, AllFeatures::make()) {}

  std::string address() const { return writeLink(link()); }
  const Lessons& lessons() const { return feature<Lessons>(); }
};

/// What the browser does at a reload.
inline Playground reloaded(const Playground& before) {
  Playground after(before.address());
  for (const Stored& item : allStored(before))
    after.apply([&](Workspace& it) { item.read(it, item.write(before)); });
  return after;
}

/// Does the worker's part.
inline void work(Workspace& workspace, const Search& search) {
  const std::string failure =
      runJob(jobKinds(workspace.features()), search.order(),
             [&](const std::string& report) { workspace.receive(search.id, report); });
  if (!failure.empty()) throw std::runtime_error(failure);
}

inline void finishSearches(Workspace& workspace) {
  while (workspace.search()) work(workspace, Search(*workspace.search()));
}

/// The last report of a job, after its way to a worker and back.
template <class Job>
typename Job::Report reportOf(const Job& job) {
  Json last;
  runJob({jobKind<Job>()}, searchFor(job, {}, [](auto&&...) {}).order(),
         [&](const std::string& report) { last = Json::parse(report).at("found"); });
  return last.get<typename Job::Report>();
}

}  // namespace faultwalk::testing
