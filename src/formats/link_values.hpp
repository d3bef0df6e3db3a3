#pragma once

// The values of a link's keys. Each reader takes the value of a LinkField, and throws an
// InputError that says what would be right; the caller adds the key and the value.

#include <string>
#include <string_view>
#include <utility>

#include "model/scenario.hpp"

namespace faultwalk {

/// `expected` says what would be right, as in "a step from 0 up".
[[noreturn]] void refuseExpecting(std::string_view expected);

/// A whole number. One too large for an int reads as a large int, for a range check to refuse.
int readNumber(std::string_view text, std::string_view expected);

/// A number of the map's nodes.
Node readNode(const Map& map, std::string_view text);

/// 1, true, yes or nothing at all; or else 0, false or no.
bool readSwitch(std::string_view text, const char* expected = "expected 1 or 0");

MapPtr readMap(std::string_view text);
std::string writeMap(const Map& map);

/// A list or the packed form. The edges named are the faulty ones of the result.
Faults readEdgeSet(const Map& map, std::string_view text);
/// "3-4,9-10".
std::string writeEdgeList(const Map& map, const Faults& chosen);
/// What `readEdgeSet` reads: the list, or `none`, or the packed form where the list is long.
std::string writeEdgeSet(const Map& map, const Faults& chosen);
/// The key, `faults` or `free`, and its value: the plain list where that is short.
std::pair<std::string_view, std::string> writeFaults(const Map& map, const Faults& faults);

/// The name and the probe depths. Checks that they fit the map.
AlgorithmChoice readAlgorithm(const Map& map, std::string_view text);
std::string writeAlgorithm(const AlgorithmChoice& choice);

PortOrder readOrder(const Map& map, std::string_view text);
std::string writeOrder(const PortOrder& order);

Budget readBudget(const Map& map, std::string_view text);
std::string writeBudget(Budget budget);

}  // namespace faultwalk
