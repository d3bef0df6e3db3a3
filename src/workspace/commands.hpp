#pragma once

// The commands that edit the scenario and change how it is shown.

#include "workspace/workspace.hpp"

namespace faultwalk::command {

/// Sets one key of the link from typed text, and keeps the rest.
struct SetKey {
  std::string key;
  std::string value;
  void operator()(Workspace& workspace) const;
};
/// Shows another scenario at its end, such as a worst case.
struct ShowCase {
  Scenario scenario;
  void operator()(Workspace& workspace) const;
};
/// Another map, with what fits of the scenario that its family last had.
struct SetMap {
  Shape shape;
  /// Goes on with the last edit, as a slider does while it is dragged: one undo covers both.
  bool continues = false;
  void operator()(Workspace& workspace) const;
};
/// The map of a family as it was left, or else the one that its menu opens on.
struct SetFamily {
  Family family;
  void operator()(Workspace& workspace) const;
};
struct SetAlgorithm {
  AlgorithmChoice algorithm;
  void operator()(Workspace& workspace) const;
};
/// The algorithm of a menu, with the settings that it last had on this map.
struct ChooseAlgorithm {
  std::string name;
  void operator()(Workspace& workspace) const;
};
/// Adds or mends faults until they fit.
struct SetBudget {
  std::optional<Budget> budget;
  void operator()(Workspace& workspace) const;
};

struct SetFaults {
  Faults faults;
  void operator()(Workspace& workspace) const;
};
struct ToggleEdge {
  EdgeId edge;
  bool inSecondWorld = false;
  void operator()(Workspace& workspace) const;
};
/// Breaks or mends edges; with the budget spent, the oldest fault moves. One undo covers a stroke
/// and those that continue it.
struct PaintFaults {
  std::vector<EdgeId> edges;
  bool faulty = true;
  bool continues = false;
  bool inSecondWorld = false;
  void operator()(Workspace& workspace) const;
};
struct RandomFaults {
  uint32_t seed;
  void operator()(Workspace& workspace) const;
};
struct SetTrap {
  void operator()(Workspace& workspace) const;
};

struct Undo {
  void operator()(Workspace& workspace) const;
};
struct Redo {
  void operator()(Workspace& workspace) const;
};

/// Changes how the scenario is shown, the step and the tab aside.
struct Present {
  Presentation shown;
  void operator()(Workspace& workspace) const;
};
struct DismissMessage {
  void operator()(Workspace& workspace) const { workspace.dismissMessage(); }
};

struct Seek {
  int step;
  void operator()(Workspace& workspace) const { workspace.document().seek(step); }
};
struct Play {
  void operator()(Workspace& workspace) const { workspace.timeline().play(workspace.shown().loop); }
};
struct Pause {
  void operator()(Workspace& workspace) const { workspace.timeline().pause(); }
};

}  // namespace faultwalk::command
