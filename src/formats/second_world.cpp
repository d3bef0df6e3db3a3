#include "formats/second_world.hpp"

#include "formats/staging_keys.hpp"

namespace faultwalk {

std::optional<SecondWorld> runSecondWorld(const WholeLink& link, const Deadline& deadline) {
  const std::optional<Faults> faults = stagingOf(link).versus;
  if (!faults) return std::nullopt;
  const Scenario& first = link.scenario;
  const Run run = runScenario(inWorld(first, *faults), {deadline});
  return SecondWorld{run, firstDifference(*first.map, run.walk, first.faults, *faults)};
}

Json wholeRunReport(const LinkReading& reading, const Run& run, const Deadline& deadline) {
  Json report = runReportWithGame(reading.link, run, reading.noticeTexts());
  report["link"] = writeLink(reading.link);
  if (const std::optional<SecondWorld> second = runSecondWorld(reading.link, deadline))
    report["versus"] = {{"walk", second->run.walk.nodes},
                        {"cost", second->run.walk.cost()},
                        {"optimum", optimumJson(second->run.optimum)},
                        {"ratio", searchedJson(second->run.ratio())},
                        {"apart", second->difference ? Json(second->difference->step) : Json()}};
  return report;
}

}  // namespace faultwalk
