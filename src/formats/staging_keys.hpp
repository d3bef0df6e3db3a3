#pragma once

// The keys `versus`, `mark`, `caption`, `captions` and `sentence`, which every link may have.

#include "formats/extra_keys.hpp"
#include "model/staging.hpp"

namespace faultwalk {

std::span<const ExtraKey> stagingKeys();

/// Whether the value of this key is a person's words, in which spaces and punctuation count.
inline bool holdsWords(std::string_view key) { return key == "caption" || key == "captions"; }

/// The name of one of these keys or of `linkKeys`, as their tables have it. Empty for any other.
std::string_view knownKey(std::string_view name);

/// The link's extras must fit it, as they do once it is read.
Staging stagingOf(const WholeLink& link);

/// `scenario` with the faults of a second world.
Scenario inWorld(Scenario scenario, const Faults& faults);

}  // namespace faultwalk
