#pragma once

#include <string_view>

#include "workspace/command.hpp"

namespace faultwalk {

// clang-format off
/// What a key stands for, and its name in web/src/page/bindings.ts.
enum class Action {
  Next, Back, First, Last, Play, Pause, PlayPause, Faster, Slower, Undo, Redo,
  Escape, ShowOptimum, ShowKnown, ShowPorts, Delete, ZoomIn, ZoomOut, ZoomFit };
inline constexpr std::string_view kActionNames[] = {
  "next", "back", "first", "last", "play", "pause", "play-pause", "faster", "slower", "undo", "redo",
  "escape", "optimum", "known", "ports", "delete", "zoom-in", "zoom-out", "zoom-fit"};
// clang-format on

/// What it does unless a tab has a use of its own for it. Empty if it would have no effect now.
Command commandFor(Action action, const Workspace& workspace);

/// The same for a key that features bring as a `Shortcut`.
Command commandForShortcut(std::string_view key, const Workspace& workspace);

}  // namespace faultwalk
