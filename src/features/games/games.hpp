#pragma once

#include "features/games/adversary_game.hpp"
#include "features/games/agent_game.hpp"
#include "workspace/actions.hpp"
#include "workspace/workspace.hpp"

namespace faultwalk {

/// The Play tab. Each kind of game has a document, and this is its state beyond that.
class Games : public FeatureOf<Games>, DocumentOwner {
 public:
  Games();
  static void addViews(ui::Views& views);
  void follow(Workspace& workspace, bool changed) override;

  /// Only while the link `playsAgent()`.
  std::unique_ptr<AgentGame> agent;
  AdversaryGame adversary;

 private:
  std::string documentOf(const WholeLink& link) const override;
  /// Gives a board that has changed a match of its own.
  void admit(WholeLink& link, const Workspace& workspace) const override;

  void followAgent(Workspace& workspace);
  void askSolver(Workspace& workspace);
};

inline const AgentGame& agentGame(const Workspace& it) { return *it.feature<Games>().agent; }
inline const AdversaryGame& adversaryGame(const Workspace& it) {
  return it.feature<Games>().adversary;
}

/// Whom the agent last played against.
MatchKind lastOpponent(const Workspace& workspace);

/// As `commandFor`. Nothing for a key that means the same in a game as anywhere.
std::optional<Command> commandInGame(Action action, const Workspace& workspace);

// A command that does not belong to the present game does nothing.
namespace command {

/// A fresh game on the present board. Hidden faults are dealt at random, and the adversary's are
/// mended.
struct StartGame {
  MatchKind kind;
  void operator()(Workspace& workspace) const;
};
/// Opens a game as it was left. One that has not been played opens on the present board.
struct SwitchGame {
  MatchKind kind;
  void operator()(Workspace& workspace) const;
};
/// The same, but a game that was left on another board gives way to one on this.
struct PlayHere {
  MatchKind kind;
  void operator()(Workspace& workspace) const;
};
/// Starts a game whose map and hidden faults are those of Explore.
struct HideFaults {
  void operator()(Workspace& workspace) const;
};
struct WalkTo {
  Node node;
  void operator()(Workspace& workspace) const;
};
/// Takes back all but the first `kept` moves, and one that waits for the adversary.
struct TakeBack {
  size_t kept;
  void operator()(Workspace& workspace) const;
};
struct AskHint {
  void operator()(Workspace& workspace) const;
};
/// Takes up, with no time limit, what the solver left unanswered.
struct ThinkOn {
  void operator()(Workspace& workspace) const;
};
/// Breaks or mends an edge, and shows the end of the walk.
struct PlaceFault {
  EdgeId edge;
  void operator()(Workspace& workspace) const;
};

}  // namespace command
}  // namespace faultwalk
