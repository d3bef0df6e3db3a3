#pragma once

// What the browser keeps for the workspace and its features.

#include <set>

#include "workspace/workspace.hpp"

namespace faultwalk {

/// The documents and the user's own map, which outlast a reload, and what the features store.
std::vector<Stored> allStored(const Workspace& workspace);

/// The ids of the tasks that a student has passed.
class Ticks {
 public:
  bool has(const std::string& id) const { return ids_.contains(id); }
  bool empty() const { return ids_.empty(); }
  void add(const std::string& id) { ids_.insert(id); }

  /// As they are stored: a line for each.
  std::string text() const;
  void read(std::string_view text);

  /// Takes all away, as a step that can be undone in the open document.
  void reset(Workspace& workspace);

 private:
  std::set<std::string> ids_;
};

}  // namespace faultwalk
