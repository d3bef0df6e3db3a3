#pragma once

// The figures beside the picture. Those that take a column cut their height off its top.

#include "draw/picture/picture.hpp"
#include "draw/picture/readouts.hpp"
#include "ui/gui.hpp"
#include "workspace/workspace.hpp"

namespace faultwalk::ui {

class Stage;

/// Those of a `preview` take their place.
void scoreFigures(Gui& gui, Rect area, const Workspace& workspace, const Trial* preview = nullptr);
void scoreFigures(Gui& gui, Rect area, const Score& score);
void pseudocode(Gui& gui, Rect area, const Workspace& workspace, float fontSize);
void diagram(Gui& gui, Rect area, const Workspace& workspace, float fontSize);

/// The figures, with a line on what the ratio means here.
void scoreCard(Gui& gui, Rect& column, const Workspace& workspace);
void pseudocodeCard(Gui& gui, Rect& column, const Workspace& workspace);
/// The pseudocode and the diagram, which fills what is left of the column, within reason.
void walkCards(Gui& gui, Rect& column, const Workspace& workspace);

/// What the lines of the picture mean, in a row.
void pictureKey(Gui& gui, Rect row, const Workspace& workspace, const Stage& stage);

/// What the ratio means here, in a sentence.
std::string scoreVerdict(const Workspace& workspace);

}  // namespace faultwalk::ui
