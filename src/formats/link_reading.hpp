#pragma once

// A link with all that the page and the command make of it. link.hpp is the part that is installed.

#include "formats/extra_keys.hpp"

namespace faultwalk {

/// Something in a link that was ignored or adjusted.
struct LinkNotice {
  enum class Kind {
    UnknownKeys,
    WordsAfter,   ///< words that follow the link
    IdleSetting,  ///< a setting that the algorithm does not read
    ShortRecord,  ///< recorded moves that are not a whole walk
    PastTheWalk,  ///< a step or a loop after the walk's end
    DefaultMap,   ///< a lesson or a challenge, whose map only the page knows
  };

  Kind kind;
  std::string text;
};

/// A ParsedLink with its extra keys, whose notices still have their kinds.
struct LinkReading {
  /// Leaves out the notices of a kind that the caller expects.
  LinkReading without(LinkNotice::Kind kind) &&;
  ParsedLink parsed() &&;
  std::vector<std::string> noticeTexts() const;

  WholeLink link;
  std::vector<LinkNotice> notices;
  bool hasScenario = false;
};

/// As `parseLink` and `parseLinkOver`. They keep the keys of staging_keys.hpp, and
/// those `ofFeatures`.
LinkReading readLink(std::string_view text, const std::vector<LinkField>& overrides = {},
                     std::span<const ExtraKey> ofFeatures = {});
LinkReading readLinkOver(std::string_view link, std::string_view defaults,
                         std::span<const ExtraKey> ofFeatures = {});

}  // namespace faultwalk
