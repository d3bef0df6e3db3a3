#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/link_fields.hpp"
#include "model/input_error.hpp"
#include "model/presentation.hpp"

namespace faultwalk {

/// A key's value was refused. The message has both; the parts serve a caller with words of its own.
class LinkError : public InputError {
 public:
  LinkError(std::string_view ofKey, std::string_view value, const std::string& why);

  std::string key;
  std::string cause;
};

/// The notice for recorded moves that are not a whole walk.
inline constexpr std::string_view kShortRecord =
    "The recorded moves are not a whole walk on these faults; where they stop fitting, the agent "
    "goes on as Nearest.";

struct ParsedLink {
  Link link;
  /// What was ignored or adjusted, a sentence each.
  std::vector<std::string> notices;
  /// False where the text has no key of the scenario itself, so that all of it is the default.
  bool hasScenario = false;
};

/// Reads a whole URL or a fragment; `overrides` replace its keys of the same name. Throws an
/// InputError that names the key, the value and what would be right.
ParsedLink parseLink(std::string_view text, const std::vector<LinkField>& overrides = {});

/// Reads `link`, and takes from `defaults` the keys that it lacks.
ParsedLink parseLinkOver(std::string_view link, std::string_view defaults);

/// The canonical fragment, without `#`.
std::string writeLink(const Link& link);
inline std::string writeLink(const Scenario& scenario) { return writeLink(Link{scenario}); }

}  // namespace faultwalk
