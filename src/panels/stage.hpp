#pragma once

#include "draw/exports/illustration.hpp"
#include "panels/commentary.hpp"
#include "ui/matrix_view.hpp"
#include "workspace/commands.hpp"

namespace faultwalk::ui {

/// The picture of the scenario and its matrix; in a race, those of both agents.
class Stage {
 public:
  struct Spec {
    float scale = 1;
    bool wheelZooms = true;
    /// Shown at its end in place of the scenario, while the pointer is on a chart.
    const Trial* preview = nullptr;
    /// In a picture smaller than this times `scale`, nodes and lines shrink with it.
    float fullSide = 540;
    /// Left free on the right of each picture.
    float aside = 0;
    /// Whether a click may break an edge, and move the start.
    bool edgesPickable = true;
    bool nodesPickable = true;
    /// Buttons on top choose between the map, the unrolled walk and the matrix.
    bool offersViews = false;
    /// They wait for `offerViews` even where there is room.
    bool defersViews = false;
    bool zoomButtons = true;
  };

  void show(Gui& gui, Rect area, const Workspace& workspace, const Spec& spec);

  /// Cuts the buttons of the views off the top of `area`, if `show` has left them out.
  void offerViews(Gui& gui, Rect& area, const Workspace& workspace);

  PictureView& picture() { return pictures_[0]; }
  MatrixView& matrix() { return matrices_[0]; }
  /// For an export of `map`.
  std::array<CloseUp, 2> closeUps(const Map& map);
  /// For `PictureView::Spec::annotate`.
  PictureView::Annotate annotator(Gui& gui, const Workspace& workspace) const;

  /// After `show`: what the lines of its pictures mean, in a row.
  void showKey(Gui& gui, Rect row, float fontSize = kKeySize) const;
  static constexpr float kKeySize = 12.5F;

  /// What happened at this step and why; in a race, a line or a column for each agent. Under a
  /// preview, it tells of that.
  void sentence(Gui& gui, Rect area, const Workspace& workspace, float fontSize,
                bool columns = false) const;

  /// A feature sets it as it adds its views.
  std::shared_ptr<Commentary> commentary;

 private:
  std::array<PictureView, 2> pictures_;
  std::array<MatrixView, 2> matrices_;
  PictureKey key_;
  /// Empty unless a preview is on show.
  std::string previewSentence_;
  bool owesViews_ = false;
};

/// How the workspace's walk is to be drawn at this moment.
PictureOptions pictureOptions(const Workspace& workspace);

/// Whether the link keeps the score from the audience at this step.
bool scoreIsHidden(const Workspace& workspace);

/// Room for the sentence, cut from the picture's `area`: `height` below it, or a column beside it
/// where height is scarce and width is not, as on a phone held sideways.
Rect cutSentence(Rect& area, float height, const Workspace& workspace);

/// The buttons of playback, the scrubber and the speed. An area over 70 high has two rows, and
/// leaves the speed to the caller.
void transport(Gui& gui, Rect area, const Workspace& workspace);
void speedChoice(Gui& gui, Rect rect, const Workspace& workspace);

/// Back, play, next and the scrubber, as large as `area` is high.
void smallTransport(Gui& gui, Rect area, const Workspace& workspace);

}  // namespace faultwalk::ui
