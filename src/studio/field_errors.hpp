#pragma once

#include <string>

#include "model/map.hpp"
#include "studio/commands.hpp"

namespace faultwalk {

/// With a capital and a full stop.
std::string asSentence(std::string text);

/// The link parser's `error` about `set`, for whoever typed it into a field. They have not seen
/// the link's key, and on a map with letters they have not seen the nodes' numbers.
std::string fieldError(const std::string& error, const command::SetKey& set, const Map& map);

}  // namespace faultwalk
