#pragma once

// The frame round every tab.

#include "panels/views.hpp"

namespace faultwalk::ui {

/// The name, the tabs and the page-wide buttons. Cuts its height off the top of `page`.
void header(Gui& gui, Rect& page, const Workspace& workspace);
/// The switch of the theme, where the header has no room for it. Cuts its height off `column`.
void themeRow(Gui& gui, Rect& column, const Workspace& workspace);

/// The message and a running search, laid over the top of `area`; build it before what lies
/// beneath. Gives the height of a notice, which tells of the picture and so should not hide it.
float banners(Gui& gui, Rect area, const Workspace& workspace);
/// The same at the foot of `area`, off which they cut their height, so that they cover nothing.
void bannersBelow(Gui& gui, Rect& area, const Workspace& workspace);

/// The header, and below it three, two or one column as the window allows.
void showPage(Gui& gui, Rect page, const Workspace& workspace, Stage& stage, TabView& view);

/// The picture, the sentence, the score and a small transport, in type as large as fits.
void showEmbed(Gui& gui, Rect frame, const Workspace& workspace, Views& views, TabView& view);

/// The link from an embed to the whole page.
void addOpenLink(Gui& gui, Rect rect, const Workspace& workspace);

}  // namespace faultwalk::ui
