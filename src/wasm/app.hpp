#pragma once

#include "panels/views.hpp"

namespace faultwalk::ui {

/// The workspace and its tabs, with no window: input goes in, and ImGui's draw data comes out.
class App {
 public:
  /// Opens on the example, until `command::Begin` says otherwise.
  App(std::string regularFont, std::string boldFont);

  /// Does what a key stands for. False if it has no effect now.
  bool perform(Action action);
  /// The same for a feature's `Shortcut`.
  bool performShortcut(std::string_view key);
  /// Lets `seconds` pass, takes in all waiting input, and builds the frame that shows the result.
  /// True if the next frame will differ even if nothing happens.
  bool build(double seconds);
  /// Where a click hits a node, an edge or a control of the last frame.
  std::optional<Point> locate(std::string_view name);
  /// How far the user has zoomed in, for an export.
  std::array<CloseUp, 2> closeUps();

 private:
  void buildOnce(double seconds);
  /// False if there are none.
  bool applyCommands();
  TabView& view() { return *views_.tabs.at(workspace.shown().view); }
  Viewport& mapViewport();
  /// Null unless it is in view.
  const Control* controlAt(std::string_view id) const;

  Views views_;

 public:
  Workspace workspace;
  GlyphCache glyphs;
  Gui gui{glyphs};
};

}  // namespace faultwalk::ui
