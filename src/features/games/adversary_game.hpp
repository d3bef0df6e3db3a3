#pragma once

#include "workspace/workspace.hpp"

namespace faultwalk {

/// What the game remembers of a player who places faults against one algorithm on one board.
class AdversaryGame {
 public:
  /// Takes note of the faults on show. Another board or algorithm starts a new game.
  void follow(Document& game, Bounds<Fraction> overhead);

  /// The largest ratio that the player's own faults have forced.
  Fraction best() const { return best_; }

 private:
  std::string puzzle_;
  Fraction best_ = 1;
};

/// In percent, how much of the way from 1 to the overhead a ratio has come. Only the overhead
/// itself scores 100.
Bounds<int> adversaryScore(Bounds<Fraction> ratio, Bounds<Fraction> overhead);

/// Whether the faults are the worst that are known, and the player did not find them.
inline bool showsAnswer(const Workspace& workspace) { return workspace.document().isGiven(); }

}  // namespace faultwalk
