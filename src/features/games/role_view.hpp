#pragma once

#include "features/games/games.hpp"
#include "ui/picture_view.hpp"

namespace faultwalk::ui {

/// What the Play tab shows to the agent, or to the adversary. Those that take a column cut their
/// height off its top.
class RoleView {
 public:
  virtual ~RoleView() = default;

  /// The height of the scale that `showScore` draws under the figures, in sizes of its type.
  static constexpr float kScaleEms = 3.25F;

  /// Cost, optimum and ratio, and a scale of how good that is.
  virtual void showScore(Gui& gui, Rect figures, Rect scale, const Workspace& workspace) const = 0;
  virtual void showPicture(Gui& gui, Rect area, const Workspace& workspace, PictureView& picture,
                           PictureView::Spec spec) const = 0;
  virtual std::string sentence(const Workspace& workspace, const char* press) const = 0;
  /// One row of what the player can do now.
  virtual void showActions(Gui& gui, Rect row, const Workspace& workspace) const = 0;
  /// The rules, or how the game went.
  virtual void showNotes(Gui& gui, Rect& column, const Workspace& workspace) const = 0;
};

/// "How to play" or, once the game has `ended`, "How you did", with the paragraphs of `text`.
void showGameNotes(Gui& gui, Rect& column, bool ended, const std::string& text);

const RoleView& agentView();
const RoleView& adversaryView();

}  // namespace faultwalk::ui
