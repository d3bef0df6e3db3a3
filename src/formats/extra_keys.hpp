#pragma once

// `Link` is released and gains no fields, so the keys that have come since are kept beside it.

#include <map>
#include <span>

#include "formats/link.hpp"

namespace faultwalk {

struct ExtraKey {
  std::string_view name;
  std::string_view help;
  /// The one way to write `value` in this link; empty if that is to leave the key out. Throws
  /// InputError with what would be right.
  std::string (*canonical)(const Link& link, std::string_view value);
};

/// Canonical values, by key.
using Extras = std::map<std::string, std::string, std::less<>>;

struct WholeLink : Link {
  Extras extras = {};

  /// Empty if the link does not have that key.
  std::string_view extra(std::string_view key) const;

  friend bool operator==(const WholeLink&, const WholeLink&) = default;
};

/// Those of staging_keys.hpp, which every link may have, and then `ofFeatures`.
std::vector<ExtraKey> extraKeysWith(std::span<const ExtraKey> ofFeatures);

/// Sets one key to the canonical form of `value`. Throws LinkError.
void readExtra(const ExtraKey& key, std::string_view value, WholeLink& link);

/// Drops each value that has no meaning in the link as it now is, such as an edge of another map.
/// Gives why.
std::vector<LinkError> dropUnfittingExtras(WholeLink& link, std::span<const ExtraKey> ofFeatures);

/// The canonical fragment, with the extra keys last.
std::string writeLink(const WholeLink& link);

}  // namespace faultwalk
