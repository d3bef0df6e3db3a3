#pragma once

#include "panels/chart_view.hpp"
#include "panels/stage.hpp"
#include "workspace/actions.hpp"

namespace faultwalk::ui {

/// What a tab shows in place of the picture and its transport.
class Board {
 public:
  /// Between the two sides, alone on the first screen of a phone, or as a whole embed.
  enum class Fit { Between, Alone, Embed };

  virtual ~Board() = default;
  virtual void show(Gui& gui, Rect area, const Workspace& workspace, Fit fit) = 0;
  /// Whether a key had an effect. Nothing for one that means the same here as anywhere.
  virtual std::optional<bool> perform(Gui& gui, Action action, const Workspace& workspace) = 0;
  virtual Viewport& viewport() = 0;
};

/// How a tab wants the page laid out.
struct TabLayout {
  /// How much wider than usual each side is to be.
  float controls = 1;
  float readouts = 1;
  /// In one column: the controls come before the picture, and the picture leaves this much of the
  /// first screen to the panels.
  bool controlsFirst = false;
  float reserved = 220;
  /// It states the goal, and in one column has its controls before its readouts.
  bool greets = false;
  /// If not empty, the goal is the first thing on the screen, with a button that sends this.
  Command invitation = {};
  /// Tells apart pages of the tab that each scroll by themselves.
  std::string page = {};
  Stage::Spec stage = {};
  Board* board = nullptr;
  /// A notice covers the board, and does not push it from under the user's finger.
  bool steady = false;
  /// The board has the whole page, without the header and the panels.
  bool fillsPage = false;
  /// The board has a row of tools at its top, below which an error stands.
  bool hasToolbar = false;
};

/// What a tab puts beside the picture. Each part cuts its height off the top of `column`.
class TabView {
 public:
  virtual ~TabView() = default;
  virtual TabLayout layout(const Workspace& workspace) = 0;
  /// Left of the picture, or at the very bottom.
  virtual void showControls(Gui& gui, Rect& column, const Workspace& workspace) = 0;
  /// Right of the picture, or below it.
  virtual void showReadouts(Gui& gui, Rect& column, const Workspace& workspace) = 0;
};

/// All views of the page. Each feature adds its own, in `addViews`.
struct Views {
  // These two serve all tabs, so that a zoom outlasts a change of tab.
  Stage stage;
  ChartView chart;
  std::map<View, std::shared_ptr<TabView>> tabs;
};

}  // namespace faultwalk::ui
