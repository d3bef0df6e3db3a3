#pragma once

#include "workspace/job.hpp"

namespace faultwalk {

/// What a search has found out about an overhead.
struct Finding {
  Bounds<Fraction> ratio = {1, kUnbounded};
  std::string proof = {};
  /// A rough share of the search that is done, from 0 to 1.
  double explored = 0;
  /// Faults that have the ratio `lower`, and an algorithm that has the overhead `upper`, where the
  /// search gives such.
  std::optional<Scenario> worst = {};
  std::optional<Scenario> best = {};

  /// For a search that cannot tell how far it is, and goes by how near its bounds are.
  static Finding ofBounds(Bounds<Fraction> ratio, std::string proof);
  bool settled() const { return ratio.proven() && (worst || best); }
  /// Keeps the better of each bound.
  void tighten(const Finding& found);
};
FAULTWALK_JOB_FIELDS(Finding, ratio, proof, explored, worst, best)

/// What is known so far of the overheads that the page has asked about.
class Overheads {
 public:
  struct Entry {
    Finding finding;
    /// A worker has had its turn, or was cancelled; only the user starts another.
    bool tried = false;
  };

  /// For a job that reports a Finding. The first time, runs it for its `firstSeconds`, if any.
  template <class Job>
  Entry& about(const Job& job) {
    constexpr size_t kMostEntries = 2000;
    const std::string key = Job::kName + writeLink(job.scenario);
    if (const auto found = entries_.find(key); found != entries_.end()) return found->second;
    if (entries_.size() >= kMostEntries) entries_.clear();
    if (job.firstSeconds() == 0) return entries_[key];
    return entries_[key] = {job.run(Deadline(job.firstSeconds()), [](const Finding&) {})};
  }

 private:
  std::map<std::string, Entry> entries_;
};

}  // namespace faultwalk
