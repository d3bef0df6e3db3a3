#pragma once

#include "ui/picture_view.hpp"
#include "workspace/workspace.hpp"

namespace faultwalk::ui {

/// The open puzzle, which has the whole of `page`: the map, one sentence and the score.
void showPuzzle(Gui& gui, Rect page, const Workspace& workspace, PictureView& picture);

}  // namespace faultwalk::ui
