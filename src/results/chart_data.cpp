#include "results/chart_data.hpp"

#include "analysis/algorithms.hpp"
#include "analysis/formulas.hpp"
#include "analysis/gap.hpp"
#include "analysis/overhead/sliced.hpp"
#include "analysis/perfect.hpp"
#include "analysis/recent_play.hpp"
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
/// A heat map's search gives up after this many seconds of work.
constexpr double kLongestSearchSeconds = 0.4;
constexpr double kSolverSliceSeconds = 0.03;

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
    while (!tasks_.empty() && !deadline.passed()) {
      sliceClock_ = Deadline(kLongestSearchSeconds);
      const bool more = tasks_.front()();
      taskSeconds_ = more ? taskSeconds_ + sliceClock_.elapsed() : 0;
      if (!more) tasks_.pop_front();
    }
  } catch (const OutOfReach&) {
    tasks_.clear();
    points.clear();
    obstacle = fillIn("The {name} algorithm takes too long on this ring for a heat map.",
                      {{"name", lowerCase(algorithmTitle(algorithm_))}});
  }
  return complete();
}

void ChartData::plan(std::function<void()> task) {
  tasks_.emplace_back([task = std::move(task)] {
    task();
    return false;
  });
}

void ChartData::planWorstCase(const Scenario& scenario, std::shared_ptr<const Algorithm> fresh,
                              std::optional<double> seconds,
                              std::function<void(const Overhead&)> take) {
  tasks_.emplace_back([this, scenario, fresh = std::move(fresh), seconds, take = std::move(take),
                       search = std::shared_ptr<SlicedOverhead>()]() mutable {
    if (!search) search = std::make_shared<SlicedOverhead>(scenario, fresh);
    if (search->advance() && (!seconds || taskSeconds_ < *seconds)) return true;
    take(search->result());
    return false;
  });
}

std::unique_ptr<Algorithm> ChartData::planAlgorithm(const Scenario& scenario) {
  const Deadline endOfSlice(std::nullopt, [this] { return sliceClock_.passed(); });
  const auto makeFromSolver = algorithmInfo(scenario.algorithm.name).makeFromSolver;
  if (makeFromSolver == nullptr) return makeAlgorithm(scenario, endOfSlice);
  const std::shared_ptr<PerfectPlay> play = recentPlay(scenario);
  tasks_.emplace_back([this, play] {
    const Bounds<Fraction> overhead = play->overhead(Deadline(kSolverSliceSeconds));
    if (overhead.proven()) return false;
    if (play->limit() == Limit::Time && taskSeconds_ < kLongestSearchSeconds) return true;
    throw OutOfReach(overhead, play->limit(), play->proof());
  });
  return makeFromSolver(play, endOfSlice);
}

void ChartData::planHeatMap(const Scenario& scenario) {
  if (!scenario.map->isRing()) {
    obstacle = "The heat map is for rings, where two numbers tell all about the faults.";
    return;
  }
  const int n = scenario.map->nodeCount();
  const std::shared_ptr<const Algorithm> fresh = planAlgorithm(scenario);
  if (n <= kMostHeatColumns) return planCells(scenario, fresh, heatDistances(n));
  // A sample must not miss the worst case.
  planWorstCase(
      scenario, fresh, kLongestSearchSeconds, [this, scenario, fresh, n](const Overhead& worst) {
        const Reach reach = reachOf(*scenario.map, worst.witness, scenario.start).value_or(Reach{});
        std::set<int> distances = heatDistances(n);
        distances.insert({reach.x, reach.y});
        planCells(scenario, fresh, distances);
      });
}

void ChartData::planCells(const Scenario& scenario, const std::shared_ptr<const Algorithm>& fresh,
                          const std::set<int>& distances) {
  columns.assign(distances.begin(), distances.end());
  plan([this, scenario, fresh] { addCell(scenario, *fresh, -1, -1); });
  for (int column = 0; column < std::ssize(columns); ++column) {
    tasks_.emplace_back([this, scenario, fresh, column, row = 0]() mutable {
      addCell(scenario, *fresh, column, row++);
      return row < std::ssize(columns) &&
             columns[column] + columns[row] < scenario.map->nodeCount();
    });
  }
}

void ChartData::addCell(Scenario cell, const Algorithm& fresh, int column, int row) {
  const bool whole = column < 0;
  const Reach reach = whole ? Reach{} : Reach{columns[column], columns[row]};
  cell.faults = whole ? Faults(*cell.map) : faultsWithReach(*cell.map, cell.start, reach);
  if (!meetBudget(cell)) return;
  const int cost = explore(*cell.map, cell.faults, cell.start, *fresh.clone()).cost();
  const Fraction ratio = ratioOf(cost, findOptimum(*cell.map, cell.faults, cell.start).cost.upper);
  points.push_back(
      {column, row, 0, ratio,
       whole ? "No faults" : fillIn("x = {x}, y = {y}", {{"x", reach.x}, {"y", reach.y}}),
       whole ? "cell:none" : concat("cell:", reach.x, ',', reach.y), std::move(cell)});
  maximum = std::max(maximum.value_or(ratio), ratio);
}

void ChartData::addWorstCase(size_t ofSeries, int column, Scenario scenario,
                             const Overhead& worst) {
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
      const Scenario scenario = on(Family::Ring, size, algorithms[i]);
      planWorstCase(scenario, makeAlgorithm(scenario), {},
                    [this, i, column, scenario](const Overhead& worst) {
                      addWorstCase(i, column, scenario, worst);
                    });
    }
  }
}

void ChartData::planGap(int n) {
  series = {{"DFS over Ring",
             [](int64_t size) { return stated::dfsBound(size) / stated::ringOverhead(size); }}};
  columns = sizesUpTo(n, 100);
  for (int column = 0; column < static_cast<int>(columns.size()); ++column) {
    plan([this, column] {
      const Scenario complete = on(Family::Complete, columns[column], {"dfs"});
      addWorstCase(0, column, complete, findOverhead(complete));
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
    plan([this, column, n] {
      const OneFaultRing best = solveOneFaultRing(n);
      Scenario scenario = on(Family::Ring, n, {"probe"});
      if (best.probeDepth > 0) scenario.algorithm.depths = {best.probeDepth};
      for (const bool promised : {true, false}) {
        scenario.budget = promised ? std::optional(Budget{1, 1}) : std::nullopt;
        addWorstCase(promised ? 0 : 1, column, scenario, findOverhead(scenario));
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
    plan([this, column, n] {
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

const char* chartTitle(Chart kind) { return kChartWords[static_cast<size_t>(kind)].title; }

std::string chartCaption(const ChartData& data) {
  const bool sampled =
      data.kind == Chart::Heat && !data.columns.empty() && data.columns.back() >= kMostHeatColumns;
  return fillIn(sampled ? "{caption} On a ring this large, x and y are sampled." : "{caption}",
                {{"caption", kChartWords[static_cast<size_t>(data.kind)].caption}});
}

}  // namespace faultwalk
