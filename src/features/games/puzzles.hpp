#pragma once

// The tiny games that a newcomer plays first. Each names one idea, after the player has met it.

#include "workspace/workspace.hpp"

namespace faultwalk {

/// The figures of the score, in the order in which the puzzles bring them in.
enum class Figures { Steps, Cost, WithOptimum, WithRatio };

/// Its sentences have the slots {Press}, {cost}, {optimum}, {ratio} and {edge}, the last fault.
struct Puzzle {
  const char* link;
  /// The agent wins in at most this many steps, and the adversary by forcing at least so many.
  int steps;
  const char* task;
  const char* won;
  const char* missed;
  Figures during;
  Figures afterwards;
};

std::span<const Puzzle> allPuzzles();

/// The key `puzzle`, which counts from 1.
ExtraKey puzzleKey();
/// A link with a puzzle and no `graph` opens on the puzzle's own game.
std::optional<LinkReading> readPuzzleLink(const Workspace& workspace, std::string_view link);
/// 0 if the link has none.
int puzzleNumber(const Extras& extras);

/// How the open puzzle stands.
struct PuzzleState {
  enum class Outcome { Open, Missed, Won };

  int number;
  Outcome outcome;
  Figures figures;
  std::string sentence;
};

/// `press` is "Click" or "Tap". Until the agent has `arrived`, its last move has no outcome.
PuzzleState puzzleState(const Workspace& workspace, const char* press, bool arrived = true);

namespace command {

/// From its beginning.
struct OpenPuzzle {
  int number;
  void operator()(Workspace& workspace) const;
};

}  // namespace command
}  // namespace faultwalk
