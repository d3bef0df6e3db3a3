#include "results/chart_data.hpp"

#include <set>

#include "analysis/algorithms.hpp"
#include "analysis/formulas.hpp"
#include "analysis/gap.hpp"
#include "analysis/overhead.hpp"
#include "analysis/perfect.hpp"
#include "analysis/solve.hpp"
#include "formats/link.hpp"
#include "formats/link_values.hpp"
#include "model/families.hpp"
#include "model/sentence.hpp"
#include "results/map_cycle.hpp"
#include "results/narration.hpp"

namespace faultwalk {
namespace {

/// By Chart.
constexpr struct {
  const char* title;
  const char* caption;
} kChartWords[] = {
    {"", ""},
    {"The ratio for every x and y",
     "The agent can cross x edges via ℓ and y via r before a fault. Circles mark the maxima."},
    {"Overhead on a ring of n nodes",
     "Dots are computed, and lines are the paper’s formulas. Ring keeps to the lowest of the "
     "three."},
    {"DFS’s bound over Ring’s overhead, R(n)",
     "On a Hamiltonian graph, DFS is at most this factor from perfect. Dots are computed, and the "
     "line is the paper’s formula."},
    {"Knowing of exactly one fault",
     "Told that a ring has one fault, the agent does best to probe deep, which costs it dearly if "
     "that is untrue."},
    {"The best DFS against perfect, on kites",
     "Each dot is computed on the worst kite of n nodes. The best DFS tends to 2 and perfect to 1, "
     "so their quotient tends to 2."}};

constexpr int kMostHeatColumns = 48;
/// One step of the work may hold the page up for this long; only a search comes near it.
constexpr double kLongestTaskSeconds = 0.3;

/// From 3 to a little past `n`; a far larger `n` gets one column of its own.
std::vector<int> sizesUpTo(int n, int largest) {
  constexpr int kLongestRun = 60;
  std::vector<int> sizes;
  for (int size = 3; size <= std::clamp(n + 4, 32, kLongestRun); ++size) sizes.push_back(size);
  if (n > kLongestRun && n <= largest) sizes.push_back(n);
  return sizes;
}

/// All distances, or on a large ring both ends, where the maxima are, and a sample between them.
std::set<int> heatDistances(int n) {
  constexpr int kEnd = 6;
  std::set<int> distances;
  for (int d = 0; d < n; ++d)
    if (n <= kMostHeatColumns || d < kEnd || d >= n - kEnd) distances.insert(d);
  for (int i = 0; i <= 20; ++i) {
    const int d = (n - 1) * i / 40;
    distances.insert({d, n - 1 - d});
  }
  return distances;
}

/// Adds faults beyond the agent's reach until the budget is met, if it can be.
bool meetBudget(Scenario& scenario) {
  if (!scenario.budget) return true;
  const Map& map = *scenario.map;
  std::vector<bool> reached(map.nodeCount() + 1);
  for (const Node node : componentOf(map, scenario.faults, scenario.start)) reached[node] = true;
  int count = scenario.faults.count();
  for (EdgeId edge = 0; edge < map.edgeCount() && count < scenario.budget->least; ++edge) {
    if (reached[map.edge(edge).u] || reached[map.edge(edge).v]) continue;
    scenario.faults.set(edge, true);
    ++count;
  }
  return scenario.budget->allows(count);
}

/// The formulas of docs/kites.md only choose the map. Its values are then searched for.
MapPtr worstKite(int n) {
  const auto quotient = [n](int stem) {
    return Fraction(2 * n - stem - 3, n) / Fraction(stem + 6, stem + 4);
  };
  int stem = 0;
  while (quotient(stem + 1) > quotient(stem)) ++stem;
  return readMap(concat("kite:", stem, ',', n - 4 - stem));
}

Scenario on(Family family, int n, AlgorithmChoice algorithm) {
  Scenario scenario(makeMap({family, n}));
  scenario.algorithm = std::move(algorithm);
  return scenario;
}

}  // namespace

ChartData::ChartData(Chart ofKind, const Scenario& scenario)
    : kind(ofKind), algorithm_(scenario.algorithm) {
  switch (kind) {
    case Chart::None: break;
    case Chart::Heat: planHeatMap(scenario); break;
    case Chart::Overhead: planOverheads(scenario.map->nodeCount()); break;
    case Chart::Gap: planGap(scenario.map->nodeCount()); break;
    case Chart::OneFault: planOneFault(); break;
    case Chart::Kites: planKites(); break;
  }
}

std::string ChartData::keyOf(Chart kind, const Scenario& scenario) {
  const int n = scenario.map->nodeCount();
  if (kind == Chart::Heat)
    return scenario.map->isRing() ? writeLink(withoutFaults(scenario)) : "no ring";
  return concat(static_cast<int>(kind), ':', hasFixedSizes(kind) ? 0 : std::max(n, 28));
}

bool ChartData::compute(const Deadline& deadline) {
  try {
    for (; !tasks_.empty() && !deadline.passed(); tasks_.pop_front()) {
      taskClock_ = Deadline(kLongestTaskSeconds);
      tasks_.front()();
    }
  } catch (const OutOfReach&) {
    tasks_.clear();
    points.clear();
    obstacle = fillIn("The {name} algorithm takes too long on this ring for a heat map.",
                      {{"name", lowerCase(algorithmTitle(algorithm_))}});
  }
  return complete();
}

void ChartData::planHeatMap(const Scenario& scenario) {
  if (!scenario.map->isRing()) {
    obstacle = "The heat map is for rings, where two numbers tell all about the faults.";
    return;
  }
  const int n = scenario.map->nodeCount();
  const std::shared_ptr<const Algorithm> fresh =
      makeAlgorithm(scenario, Deadline(std::nullopt, [this] { return taskClock_.passed(); }));
  const auto addCell = [this, scenario, fresh](int column, int row) {
    Scenario cell = scenario;
    const bool whole = column < 0;
    const Reach reach = whole ? Reach{} : Reach{columns[column], columns[row]};
    cell.faults = whole ? Faults(*cell.map) : faultsWithReach(*cell.map, cell.start, reach);
    if (!meetBudget(cell)) return;
    const int cost = explore(*cell.map, cell.faults, cell.start, *fresh->clone()).cost();
    const Fraction ratio =
        ratioOf(cost, findOptimum(*cell.map, cell.faults, cell.start).cost.upper);
    points.push_back(
        {column, row, 0, ratio,
         whole ? "No faults" : fillIn("x = {x}, y = {y}", {{"x", reach.x}, {"y", reach.y}}),
         whole ? "cell:none" : concat("cell:", reach.x, ',', reach.y), cell});
    maximum = std::max(maximum.value_or(ratio), ratio);
  };

  tasks_.emplace_back([this, scenario, fresh, n, addCell] {
    std::set<int> distances = heatDistances(n);
    if (n > kMostHeatColumns) {
      // A sample must not miss the worst case.
      const Overhead worst =
          findOverhead(*scenario.map, scenario.start, scenario.budget, *fresh, {taskClock_});
      const Reach reach = reachOf(*scenario.map, worst.witness, scenario.start).value_or(Reach{});
      distances.insert({reach.x, reach.y});
    }
    columns.assign(distances.begin(), distances.end());
    tasks_.emplace_back([addCell] { addCell(-1, -1); });
    for (int column = 0; column < static_cast<int>(columns.size()); ++column) {
      tasks_.emplace_back([this, addCell, column, n] {
        for (int row = 0;
             row < static_cast<int>(columns.size()) && columns[column] + columns[row] < n; ++row) {
          addCell(column, row);
        }
      });
    }
  });
}

void ChartData::addWorstCase(size_t ofSeries, int column, Scenario scenario) {
  const Overhead worst = findOverhead(scenario);
  scenario.faults = worst.witness;
  const std::string& name = series[ofSeries].name;
  points.push_back({column, 0, ofSeries, worst.ratio.lower,
                    fillIn("{series}, n = {n}", {{"series", name}, {"n", columns[column]}}),
                    concat("point:", algorithmId(scenario.algorithm), ':', columns[column]),
                    scenario});
}

void ChartData::planOverheads(int n) {
  series = {{"DFS", stated::noProbeOverhead},
            {"1-step", stated::oneStepOverhead},
            {"2-step", stated::twoStepOverhead, 4},
            {"Ring", stated::ringOverhead}};
  const std::vector<AlgorithmChoice> algorithms{{"dfs"}, {"probe", {1}}, {"probe", {2}}, {"ring"}};
  columns = sizesUpTo(n, n);
  for (int column = 0; column < static_cast<int>(columns.size()); ++column) {
    const int size = columns[column];
    // Without faults, each step of its probe costs Ring one move more than the optimum.
    ringDepths.push_back(explore(on(Family::Ring, size, {"ring"})).cost() - (size - 1));
    for (size_t i = 0; i < series.size(); ++i) {
      if (size < series[i].leastSize) continue;
      tasks_.emplace_back([this, i, column, size, algorithm = algorithms[i]] {
        addWorstCase(i, column, on(Family::Ring, size, algorithm));
      });
    }
  }
}

void ChartData::planGap(int n) {
  series = {{"DFS over Ring",
             [](int64_t size) { return stated::dfsBound(size) / stated::ringOverhead(size); }}};
  columns = sizesUpTo(n, 100);
  for (int column = 0; column < static_cast<int>(columns.size()); ++column) {
    tasks_.emplace_back([this, column] {
      addWorstCase(0, column, on(Family::Complete, columns[column], {"dfs"}));
      const Fraction ring = findOverhead(on(Family::Ring, columns[column], {"ring"})).ratio.lower;
      ChartPoint& point = points.back();
      point.caption = fillIn(
          "n = {n}, {dfs} over {ring}",
          {{"n", columns[column]}, {"dfs", point.value.toString()}, {"ring", ring.toString()}});
      point.value = point.value / ring;
    });
  }
}

void ChartData::planOneFault() {
  series = {{"Best with one fault"}, {"Its probe with any faults"}};
  for (int n = 5; n <= 200; n += 5) {
    const auto column = static_cast<int>(columns.size());
    columns.push_back(n);
    tasks_.emplace_back([this, column, n] {
      const OneFaultRing best = solveOneFaultRing(n);
      Scenario scenario = on(Family::Ring, n, {"probe"});
      if (best.probeDepth > 0) scenario.algorithm.depths = {best.probeDepth};
      for (const bool promised : {true, false}) {
        scenario.budget = promised ? std::optional(Budget{1, 1}) : std::nullopt;
        addWorstCase(promised ? 0 : 1, column, scenario);
        points.back().name = concat("point:", promised ? "one" : "any", ':', n);
        points.back().caption = fillIn(
            promised ? "{algorithm}, one fault, n = {n}" : "{algorithm}, any faults, n = {n}",
            {{"algorithm", algorithmTitle(scenario.algorithm)}, {"n", n}});
      }
    });
  }
}

void ChartData::planKites() {
  series = {{"Quotient"}, {"Best DFS"}, {"Perfect"}};
  for (int n = 11; n <= 200; n += 9) {
    const auto column = static_cast<int>(columns.size());
    columns.push_back(n);
    tasks_.emplace_back([this, column, n] {
      const MapPtr kite = worstKite(n);
      const Gap gap = gapAbove(kite, 1, kBestDfs, {1, 2}, {}).value();
      Scenario perfect(kite);
      perfect.algorithm = {"perfect"};
      perfect.faults = solve(perfect).witness.value();
      const auto add = [&](size_t i, const char* id, Fraction value, const Scenario& scenario) {
        points.push_back({column, 0, i, value, concat(series[i].name, ", ", writeMap(*kite)),
                          concat("point:", id, ':', n), scenario});
      };
      add(0, "quotient", gap.quotient().lower, gap.scenario);
      add(1, "best-dfs", gap.overhead.lower, gap.scenario);
      add(2, "perfect", gap.perfect.lower, perfect);
    });
  }
}

bool chartIsAbout(Chart kind, const Scenario& scenario) {
  if (kind == Chart::Kites)
    return !scenario.budget && familyInfo(scenario.map->family()).name() == "kite";
  if (kind != Chart::Gap) return scenario.map->isRing();
  return !scenario.budget && !cycleOf(scenario.map).cycle.empty();
}

Chart chartOnScreen(const Link& link) {
  const Presentation& shown = link.shown;
  if (shown.embed || shown.view != View::Worst) return shown.chart;
  // Beside the table, the gap of other maps would seem to contradict it.
  if (shown.chart == Chart::Gap && chartIsAbout(Chart::Gap, link.scenario)) return Chart::Gap;
  if (shown.chart != Chart::None && shown.chart != Chart::Gap) return shown.chart;
  for (const Chart kind : {Chart::Heat, Chart::Gap, Chart::Kites})
    if (chartIsAbout(kind, link.scenario)) return kind;
  return Chart::None;
}

View viewWithChart(const Presentation& shown) {
  return shown.chart == Chart::None ? shown.view : View::Worst;
}

const char* chartTitle(Chart kind) { return kChartWords[static_cast<size_t>(kind)].title; }

std::string chartCaption(const ChartData& data) {
  const bool sampled =
      data.kind == Chart::Heat && !data.columns.empty() && data.columns.back() >= kMostHeatColumns;
  return fillIn(sampled ? "{caption} On a ring this large, x and y are sampled." : "{caption}",
                {{"caption", kChartWords[static_cast<size_t>(data.kind)].caption}});
}

}  // namespace faultwalk
