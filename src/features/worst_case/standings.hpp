#pragma once

#include "workspace/workspace.hpp"

namespace faultwalk {

/// A row of the table that compares algorithms on the present map and faults.
struct Standing {
  AlgorithmChoice algorithm;
  std::string name;  ///< of its control
  std::string title;
  Finding overhead;
  /// What is still to be tried for this row.
  std::optional<Search> search;
  /// Absent while the walk is not worked out.
  std::optional<int> cost = {};
  /// The algorithm is the scenario's own.
  bool own = false;
  /// What a click on the row does.
  Command choose = {};
};

/// The state of the Worst case tab.
class Standings : public FeatureOf<Standings> {
 public:
  Standings();
  static void addViews(ui::Views& views);
  void follow(Workspace& workspace, bool changed) override;

  /// Empty while the table is not shown.
  const std::vector<Standing>& rows() const { return rows_; }

 private:
  void addAlgorithm(Workspace& workspace, const Scenario& scenario);
  void addBestDfs(Workspace& workspace);
  /// For an algorithm that needs no search.
  int costOf(const Workspace& workspace, const Scenario& scenario);
  void costBySearch(const Workspace& workspace, const Scenario& scenario, Standing& row);

  std::vector<Standing> rows_;
  /// The rows are made afresh at each report of a search, and a walk on a large map takes a while.
  std::vector<std::pair<Scenario, int>> costs_;
  /// The last walk that took a search.
  struct {
    std::optional<Scenario> scenario;
    std::optional<int> cost;
    bool tried = false;
  } searched_;
};

namespace command {
/// Searches without a time limit, and sets the best port order.
struct FindBestDfs {
  void operator()(Workspace& workspace) const;
};
}  // namespace command

}  // namespace faultwalk
