#pragma once

// The commands for the keys of formats/staging_keys.hpp.

#include "workspace/workspace.hpp"

namespace faultwalk::command {

/// Sets one of those keys, or takes it out if `value` is empty. Nodes may go by their names.
struct SetStaging {
  std::string key;
  std::string value;
  /// Goes on with the last edit, as typing does: one undo covers both.
  bool continues = false;
  void operator()(Workspace& workspace) const;
};
/// Chooses what is shown beside the walk: another algorithm, a second world, or nothing.
struct SetRival {
  std::optional<AlgorithmChoice> algorithm = {};
  /// It starts with the faults of the first.
  bool secondWorld = false;
  void operator()(Workspace& workspace) const;
};
/// Takes out the captions and the marks, and brings our sentence back.
struct ClearWords {
  void operator()(Workspace& workspace) const;
};

}  // namespace faultwalk::command
