#pragma once

// A map that the user drew or imported lives in the main document, and can be had back from its
// history when another has taken its place.

#include "workspace/workspace.hpp"

namespace faultwalk {

/// The user's last map of their own, as it was left.
std::optional<Link> ownMap(const Workspace& workspace);
/// The same, but only if the open document shows another.
std::optional<Link> ownMapSetAside(const Workspace& workspace);

/// Says so if another map has taken the place of the user's own.
void mentionOwnMap(Workspace& workspace);
/// Says so if the picture is not what the user drew, because that is in several parts.
void mentionDraft(Workspace& workspace);

namespace command {

/// The map as drawn. While it is not connected it is kept as a draft.
struct SetSketch {
  Sketch sketch;
  void operator()(Workspace& workspace) const;
};
/// A graph file, which goes to the main document; `flags` are as `ImportChoices::with` takes them.
struct Import {
  std::string bytes;
  std::string flags = {};
  void operator()(Workspace& workspace) const;
};
struct BackToOwnMap {
  void operator()(Workspace& workspace) const;
};

}  // namespace command
}  // namespace faultwalk
