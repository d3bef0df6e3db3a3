#pragma once

// Every change to the playground is one of these, given to `Studio::apply`.

#include <cstdint>
#include <string>
#include <variant>

#include "model/presentation.hpp"
#include "studio/game_commands.hpp"

namespace faultwalk::command {

/// Replaces everything by what a link says.
struct Load {
  std::string link;
};

/// Sets one key of the link from typed text, and keeps the rest.
struct SetKey {
  std::string key;
  std::string value;
};

/// Shows another scenario at its end, such as a worst case.
struct ShowCase {
  Scenario scenario;
};

/// Another map. What still fits of the start, the faults and the algorithm is kept.
struct SetMap {
  Shape shape;
  /// Goes on with the last edit, as a slider does while it is dragged: one undo covers both.
  bool continues = false;
};

/// The map as edited. While it is not connected it is kept as a draft.
struct SetSketch {
  Sketch sketch;
};
/// A graph file; an empty `format` is told from the content.
struct Import {
  std::string bytes;
  std::string format = {};
};
/// Brings back `Studio::ownMapSetAside`.
struct BackToOwnMap {};
/// Sets a map aside as the user's own, as it was before the page was reloaded.
struct KeepOwnMap {
  std::string link;
};
/// An edit that could not be made.
struct Refuse {
  std::string cause;
};

struct SetStart {
  Node node;
};
struct SetAlgorithm {
  AlgorithmChoice algorithm;
};
/// Adds or mends faults until they fit.
struct SetBudget {
  std::optional<Budget> budget;
};

struct ToggleEdge {
  EdgeId edge;
};
struct ClearFaults {};
struct InvertFaults {};
struct RandomFaults {
  uint32_t seed;
};
struct SetTrap {};

struct Undo {};
struct Redo {};

/// Changes how the scenario is shown, the step aside.
struct Present {
  Presentation shown;
};

struct Seek {
  int step;
};
struct Play {};
struct Pause {};

/// Searches without a time limit, and shows the witness.
struct FindWorstCase {};
/// Searches without a time limit, and sets the best port order.
struct FindBestDfs {};
/// Goes on with the search for an unproven optimum or a perfect walk, without a time limit.
struct SearchOn {};
struct CancelSearch {
  /// Set if the worker failed, and not the user cancelled.
  std::string failure = {};
};

/// Without a place, the contents. The open page is reset.
struct OpenLesson {
  std::optional<LessonPlace> place;
};
struct ShowHint {};
struct RevealAnswer {};

struct DismissMessage {};

}  // namespace faultwalk::command

namespace faultwalk {

using Command = std::variant<
    command::Load, command::SetKey, command::ShowCase, command::SetMap, command::SetSketch,
    command::Import, command::BackToOwnMap, command::KeepOwnMap, command::Refuse, command::SetStart,
    command::SetAlgorithm, command::SetBudget, command::ToggleEdge, command::ClearFaults,
    command::InvertFaults, command::RandomFaults, command::SetTrap, command::Undo, command::Redo,
    command::Present, command::Seek, command::Play, command::Pause, command::FindWorstCase,
    command::FindBestDfs, command::SearchOn, command::CancelSearch, command::OpenLesson,
    command::ShowHint, command::RevealAnswer, command::DismissMessage, GameCommand>;

}  // namespace faultwalk
