#pragma once

// What `run` adds for a link with `versus`.

#include "explore/two_worlds.hpp"
#include "formats/link_reading.hpp"
#include "formats/reports.hpp"

namespace faultwalk {

struct SecondWorld {
  Run run;
  std::optional<Difference> difference;
};

/// Nothing unless the link has one. Throws as `runScenario` does.
std::optional<SecondWorld> runSecondWorld(const WholeLink& link, const Deadline& deadline);

/// The whole report of `run`: its `link` has all the keys, and `versus` tells of a second world.
Json wholeRunReport(const LinkReading& reading, const Run& run, const Deadline& deadline);

}  // namespace faultwalk
