#pragma once

#include <deque>

#include "analysis/search.hpp"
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
  void planHeatMap(const Scenario& scenario);
  void planOverheads(int n);
  void planGap(int n);
  void planOneFault();
  void planKites();
  void addWorstCase(size_t ofSeries, int column, Scenario scenario);

  AlgorithmChoice algorithm_;
  std::deque<std::function<void()>> tasks_;
  Deadline taskClock_;
};

/// Whether a chart has a sample of sizes up to 200, whatever the map on show.
inline bool hasFixedSizes(Chart kind) { return kind == Chart::OneFault || kind == Chart::Kites; }

/// Whether a chart tells of this scenario's map: that of kites of a kite, and the gap of a
/// Hamiltonian map, both with any number of faults; and the others of a ring.
bool chartIsAbout(Chart kind, const Scenario& scenario);

/// The chart that goes with a link: the one it names, or in the view of the worst case the one that
/// suits its map, if any does.
Chart chartOnScreen(const Link& link);
/// The tab in which the whole page shows what an embed does, its chart included.
View viewWithChart(const Presentation& shown);

const char* chartTitle(Chart kind);
/// What the chart shows and how to use it.
std::string chartCaption(const ChartData& data);

}  // namespace faultwalk
