#include <benchmark/benchmark.h>

#include "analysis/algorithms.hpp"
#include "analysis/overhead.hpp"
#include "bench/measure.hpp"
#include "formats/link.hpp"
#include "support/every_fault_set.hpp"

namespace faultwalk::bench {
namespace {

// Both sides run the same algorithm code and the same search for the optimum.
void OverheadAgainstEveryFaultSet(benchmark::State& state, const std::string& link) {
  const Scenario scenario = parseLink(link).link.scenario;
  const auto algorithm = makeAlgorithm(scenario);
  std::vector<double> ourTimes;
  std::vector<double> plainTimes;
  while (state.KeepRunning()) {
    Bounds<Fraction> ours;
    Fraction plain;
    ourTimes.push_back(
        secondsPerCall([&] { ours = findOverhead(scenario, {.usePaperBounds = false}).ratio; }));
    plainTimes.push_back(
        secondsPerCall([&] { plain = testing::overheadOverEveryFaultSet(scenario, *algorithm); }));
    if (ours != Bounds<Fraction>{plain, plain}) state.SkipWithError("the two overheads differ");
  }
  state.counters["speed_up"] = median(plainTimes) / median(ourTimes);
  state.counters["search_ms"] = 1e3 * median(ourTimes);
  state.counters["every_set_ms"] = 1e3 * median(plainTimes);
}

void OverheadInAMinute(benchmark::State& state, const std::string& link, bool usePaperBounds) {
  constexpr double kMinute = 60;
  const Scenario scenario = parseLink(link).link.scenario;
  Overhead found;
  while (state.KeepRunning())
    found = findOverhead(scenario, {cpuDeadline(kMinute), usePaperBounds});
  state.SetLabel(found.ratio.proven() ? found.ratio.lower.toString() : "not proven");
  state.counters["positions"] = static_cast<double>(found.positions);
  state.counters["peak_mb"] = peakMegabytes();
}

bool registerOverheads() {
  for (const char* link : {"graph=torus:3x3&algo=dfs", "graph=torus:3x3&algo=nearest",
                           "graph=complete:7&algo=dfs", "graph=complete:7&algo=nearest"}) {
    benchmark::RegisterBenchmark((std::string("OverheadAgainstEveryFaultSet/") + link).c_str(),
                                 OverheadAgainstEveryFaultSet, link)
        ->Iterations(5)
        ->Unit(benchmark::kMillisecond);
  }
  const auto add = [](const std::string& name, const std::string& link, bool usePaperBounds) {
    benchmark::RegisterBenchmark((name + link).c_str(), OverheadInAMinute, link, usePaperBounds)
        ->Unit(benchmark::kMillisecond);
  };
  for (const char* link :
       {"graph=ring:64", "graph=ring:1000", "graph=ring:1000&algo=probe:1,2,4",
        "graph=ring:1000&algo=dfs", "graph=ring:1000&algo=nearest", "graph=line:1000&start=500",
        "graph=complete:100", "graph=grid:25x40", "graph=torus:25x40", "graph=hypercube:9"}) {
    add("OverheadProven/", link, true);
  }
  for (const char* link : {"graph=grid:4x5&algo=dfs", "graph=grid:4x5&algo=nearest",
                           "graph=torus:3x5&algo=dfs", "graph=torus:3x5&algo=nearest",
                           "graph=hypercube:4&algo=dfs", "graph=hypercube:3&algo=nearest"}) {
    add("OverheadExhausted/", link, false);
  }
  return true;
}

[[maybe_unused]] const bool kOverheadsRegistered = registerOverheads();

}  // namespace
}  // namespace faultwalk::bench
