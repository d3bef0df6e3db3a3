#include "workspace/actions.hpp"

#include "workspace/commands.hpp"
#include "workspace/searches.hpp"

namespace faultwalk {

Command commandFor(Action action, const Workspace& workspace) {
  const Timeline& timeline = workspace.timeline();
  Presentation shown = workspace.shown();
  int& speed = shown.speedPercent;
  switch (action) {
    case Action::Next: return onlyIf(!timeline.atEnd(), command::Seek{timeline.step() + 1});
    case Action::Back: return onlyIf(timeline.step() > 0, command::Seek{timeline.step() - 1});
    case Action::First: return command::Seek{0};
    case Action::Last: return command::Seek{kEndStep};
    case Action::Play: return command::Play{};
    case Action::Pause: return command::Pause{};
    case Action::PlayPause:
      return commandFor(timeline.playing() ? Action::Pause : Action::Play, workspace);
    case Action::Undo: return onlyIf(workspace.history().canUndo(), command::Undo{});
    case Action::Redo: return onlyIf(workspace.history().canRedo(), command::Redo{});
    case Action::Escape:
      if (workspace.message()) return command::DismissMessage{};
      if (Command own = commandForShortcut("escape", workspace)) return own;
      return onlyIf(workspace.search().has_value(), command::CancelSearch{});
    case Action::Faster: speed = std::min(2 * speed, kSpeeds.back()); break;
    case Action::Slower: speed = std::max(speed / 2, kSpeeds.front()); break;
    case Action::ShowOptimum: shown.optimalWalk = !shown.optimalWalk; break;
    case Action::ShowKnown: shown.onlyKnown = !shown.onlyKnown; break;
    case Action::ShowPorts: shown.portNames = !shown.portNames; break;
    case Action::ZoomIn:
    case Action::ZoomOut:
    case Action::ZoomFit:
    case Action::Delete: break;
  }
  return onlyIf(shown != workspace.shown(), command::Present{shown});
}

Command commandForShortcut(std::string_view key, const Workspace& workspace) {
  for (const Shortcut& shortcut : workspace.parts(&FeatureParts::shortcuts)) {
    if (shortcut.key != key || shortcut.commandFor == nullptr) continue;
    if (Command command = shortcut.commandFor(workspace)) return command;
  }
  return {};
}

}  // namespace faultwalk
