#pragma once

#include <deque>
#include <set>

#include "analysis/overhead.hpp"
#include "model/fraction.hpp"
#include "model/presentation.hpp"

namespace faultwalk {

/// A computed value, and a scenario that shows it.
struct ChartPoint {
  /// Its place among the chart's columns; on the heat map, also among the rows. The heat map's
  /// cell for no faults has −1 for both.
  int column = 0;
  int row = 0;
  size_t series = 0;
  Fraction value;
  /// What the value is of: "1-step, n = 12".
  std::string caption;
  /// For `locate`: "cell:2,9", "point:1-step:12".
  std::string name;
  Scenario scenario;
};

struct ChartSeries {
  std::string name;
  /// The paper's formula by n, to draw for comparison; null if it has none.
  Fraction (*stated)(int64_t n) = nullptr;
  int leastSize = 3;
};

/// The numbers of one chart, computed a few at a time so that no frame waits for them all.
class ChartData {
 public:
  ChartData(Chart ofKind, const Scenario& scenario);
  ChartData(const ChartData&) = delete;
  ChartData& operator=(const ChartData&) = delete;

  /// Equal for scenarios that have the same chart.
  static std::string keyOf(Chart kind, const Scenario& scenario);

  /// Goes on until the deadline. True once all is computed.
  bool compute(const Deadline& deadline = {});
  bool complete() const { return tasks_.empty(); }

  Chart kind;
  std::vector<ChartSeries> series;
  std::vector<ChartPoint> points;
  /// The n of each column; on the heat map, the x of each column and the y of each row.
  std::vector<int> columns;
  /// By column of the overhead chart: how deep Algorithm Ring probes.
  std::vector<int> ringDepths;
  /// The heat map's largest ratio, which is the overhead.
  std::optional<Fraction> maximum;
  /// Why there is nothing to show; empty if there is.
  std::string obstacle;

 private:
  /// Adds a task of one slice.
  void plan(std::function<void()> task);
  /// `take` gets the overhead, or its bounds after so many `seconds` of work.
  void planWorstCase(const Scenario& scenario, std::shared_ptr<const Algorithm> fresh,
                     std::optional<double> seconds, std::function<void(const Overhead&)> take);
  /// The scenario's algorithm. If that asks the solver, a task solves the game first.
  std::unique_ptr<Algorithm> planAlgorithm(const Scenario& scenario);
  void planHeatMap(const Scenario& scenario);
  void planCells(const Scenario& scenario, const std::shared_ptr<const Algorithm>& fresh,
                 const std::set<int>& distances);
  void planOverheads(int n);
  void planGap(int n);
  void planOneFault();
  void planKites();
  void addCell(Scenario cell, const Algorithm& fresh, int column, int row);
  void addWorstCase(size_t ofSeries, int column, Scenario scenario, const Overhead& worst);

  AlgorithmChoice algorithm_;
  /// Each call does a short slice of a task, and says whether any of it is left.
  std::deque<std::function<bool()>> tasks_;
  Deadline sliceClock_;
  /// Spent on the first task, before its present slice.
  double taskSeconds_ = 0;
};

/// Whether a chart has a sample of sizes up to 200, whatever the map on show.
inline bool hasFixedSizes(Chart kind) { return kind == Chart::OneFault || kind == Chart::Kites; }

/// Whether a chart tells of this scenario's map: that of kites of a kite, and the gap of a
/// Hamiltonian map, both with any number of faults; and the others of a ring.
bool chartIsAbout(Chart kind, const Scenario& scenario);

/// The chart that goes with a link: the one it names, or in the view of the worst case the one that
/// suits its map, if any does.
Chart chartOnScreen(const Link& link);

const char* chartTitle(Chart kind);
/// What the chart shows and how to use it.
std::string chartCaption(const ChartData& data);

}  // namespace faultwalk
