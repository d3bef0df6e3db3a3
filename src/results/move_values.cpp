#include "results/move_values.hpp"

#include "analysis/analyse.hpp"
#include "analysis/recent_play.hpp"

namespace faultwalk {

bool MoveValues::compute(const Trial& trial, int step, const Deadline& deadline) {
  // Until a game has begun, the agent has not seen its first node.
  if (step > trial.cost() || !trial.walk().isFirstVisit(0)) return true;
  const Analysis analysis = analyse(*recentPlay(trial.scenario), trial.scenario,
                                    std::span(trial.walk().nodes).first(step + 1), deadline);
  std::vector<ValueOfMove>& values = steps_[step] = {};
  for (const MoveValue& move : analysis.moves)
    values.push_back({move.way.back(), move.guarantee, analysis.isBest(move)});
  return analysis.limit != Limit::Time;
}

std::vector<ValueOfMove> MoveValues::at(int step) const {
  const auto found = steps_.find(step);
  return found != steps_.end() ? found->second : std::vector<ValueOfMove>();
}

bool MoveValues::proven() const {
  for (const auto& [step, values] : steps_)
    for (const ValueOfMove& value : values)
      if (!value.guarantee.proven()) return false;
  return true;
}

}  // namespace faultwalk
