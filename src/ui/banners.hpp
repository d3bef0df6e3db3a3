#pragma once

#include "studio/studio.hpp"
#include "ui/gui.hpp"

namespace faultwalk::ui {

/// The message and a running search, laid over the top of `area`; build it before what lies
/// beneath. Gives the height of a notice, which tells of the picture and so should not hide it.
float banners(Gui& gui, Rect area, const Studio& studio);

}  // namespace faultwalk::ui
