#include "formats/reasons.hpp"

#include <algorithm>

#include "model/sentence.hpp"

namespace faultwalk {
namespace {

/// The faults that the agent comes upon in the line, in that order.
std::string conditionOf(const Map& map, std::span<const Node> walk, const BestLine& line) {
  constexpr size_t kMostNamed = 4;
  std::vector<bool> visited(map.nodeCount() + 1);
  for (const Node node : walk) visited[node] = true;
  std::vector<std::string> found;
  for (const Way& way : line.ways) {
    for (const Port& port : map.ports(way.back()))
      if (line.faults.has(port.edge) && !visited[port.to])
        found.push_back(map.label(map.edge(port.edge)));
    visited[way.back()] = true;
  }
  const size_t count = found.size();
  if (count == 0) return "if no unseen edge is broken";
  if (count > kMostNamed) {
    found.resize(kMostNamed - 1);
    found.push_back(fillIn("{count} more", {{"count", count - found.size()}}));
  }
  return fillIn(count > 1 ? "if {edges} are broken" : "if {edges} is broken",
                {{"edges", listed(found)}});
}

/// The longest way is what the agent pays most for, unless that is the move itself.
std::string consequenceOf(const Map& map, int cost, const BestLine& line, Fraction ratio) {
  constexpr size_t kFar = 4;
  const Way* longest = &line.ways.front();
  for (const Way& way : line.ways) {
    cost += static_cast<int>(way.size());
    if (way.size() > 1 && way.size() >= longest->size()) longest = &way;
  }
  if (longest == &line.ways.front())
    return fillIn("the walk takes {cost} steps where {optimum} would do",
                  {{"cost", cost}, {"optimum", cost * ratio.denominator() / ratio.numerator()}});
  return fillIn(longest->size() >= kFar ? "the agent must come all the way back for {node}"
                                        : "the agent must come back for {node}",
                {{"node", map.label(longest->back())}});
}

std::string_view riskSentence(const MoveValue& move, bool isBest) {
  if (move.guarantee.upper == 1)
    return "Going to {node} keeps the walk optimal, whatever is broken.";
  if (!move.guarantee.proven()) return "Going to {node} risks between {lower} and {upper}.";
  if (!move.line)
    return isBest ? "Going to {node} is best, and risks {upper}."
                  : "Going to {node} first risks {upper}.";
  return isBest ? "Going to {node} is best, and risks {upper}: {condition}, {consequence}."
                : "Going to {node} first risks {upper}: {condition}, {consequence}.";
}

}  // namespace

std::string describeRisk(const Map& map, std::span<const Node> walk, const MoveValue& move,
                         bool isBest) {
  const Fraction upper = move.guarantee.upper;
  const int cost = static_cast<int>(walk.size()) - 1;
  return fillIn(riskSentence(move, isBest),
                {{"node", map.label(move.way.back())},
                 {"lower", move.guarantee.lower.toString()},
                 {"upper", upper.toString()},
                 {"condition", move.line ? conditionOf(map, walk, *move.line) : ""},
                 {"consequence", move.line ? consequenceOf(map, cost, *move.line, upper) : ""}});
}

}  // namespace faultwalk
