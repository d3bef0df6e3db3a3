#pragma once

// What the first screen tells someone who has never seen the page.

#include "ui/gui.hpp"
#include "workspace/workspace.hpp"

namespace faultwalk::ui {

/// The goal, how to break an edge, and a button that sends `invitation`. It cuts its height off
/// the top of `area`: a row where that is wide, and a few lines where it is not.
void showGreeting(Gui& gui, Rect& area, const Command& invitation);

/// The goal alone, in one line. With an empty `row` it is only read out.
void showGoal(Gui& gui, Rect row);

}  // namespace faultwalk::ui
