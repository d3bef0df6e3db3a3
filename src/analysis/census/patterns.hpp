#pragma once

#include <vector>

#include "analysis/game/board.hpp"

namespace faultwalk {

/// Small maps with a start, whose perfect overheads the solver has found. The adversary may break
/// every other edge of a map that holds one, so that map's perfect overhead is no less.
class Patterns {
 public:
  /// The map that `lowerBound` and `learn` are about. It has at most kMostGameNodes nodes.
  void lookAt(const MapPtr& map);

  /// The value of the best pattern that is found at this start, and 1 if none is.
  Fraction lowerBound(Node start);

  /// Solves the map, as far as `enough`. If that is above its lower bound, drops every edge that it
  /// can do without, and keeps the rest as a pattern.
  void learn(Node start, Fraction enough, const Deadline& deadline,
             const GameSettings& settings = {});

 private:
  /// Each node of a pattern but its start, the first, is joined to an earlier one.
  struct Pattern {
    Fraction value;
    std::vector<game::Set> earlier;
    std::vector<int> degrees;
  };

  bool place(const Pattern& pattern, size_t next, game::Set unused);

  /// By falling value, and of equal ones those that were found last first.
  std::vector<Pattern> patterns_;
  MapPtr map_;
  game::Adjacency edges_{};
  std::array<int, kMostGameNodes> images_{};
  int steps_ = 0;
};

}  // namespace faultwalk
