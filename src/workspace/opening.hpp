#pragma once

// The commands that open a link or a tab, and those that pass a scenario to another document.

#include "workspace/workspace.hpp"

namespace faultwalk {

/// Reads a link as the page does, with what the features know. Throws as `parseLink` does.
LinkReading readPageLink(const Workspace& workspace, std::string_view link);

/// `scenario` at its first step in the tab `view`, with nothing of the open document but its pace.
Link openingOn(const Workspace& workspace, const Scenario& scenario, View view);

/// What the example shows, without the words of its algorithm. Empty once the user has moved on.
std::string sentenceOfExample(const Workspace& workspace);

/// The tab in which maps are drawn.
std::optional<View> editorTab(const Workspace& workspace);

namespace command {

/// Starts afresh on a link, as the page does when it is opened.
struct Begin {
  std::string link;
  void operator()(Workspace& workspace) const;
};
/// Shows what a link says, in the document to which it belongs.
struct Load {
  std::string link;
  void operator()(Workspace& workspace) const;
};
/// The same for a link within the page, which keeps the page's settings.
struct Follow {
  std::string link;
  void operator()(Workspace& workspace) const;
};
/// A tab opens on its own work, or else on the scenario of the main document.
struct OpenTab {
  View view;
  void operator()(Workspace& workspace) const;
};
struct OpenEditor {
  void operator()(Workspace& workspace) const;
};
/// Shows a scenario in the main document, as a step that can be undone there.
struct SendToMain {
  Scenario scenario;
  int step = kEndStep;
  void operator()(Workspace& workspace) const;
};
/// Brings the map of `scenario` into the open document: as it was left there, or else with the
/// rest of that scenario.
struct TakeMap {
  Scenario scenario;
  void operator()(Workspace& workspace) const;
};

}  // namespace command
}  // namespace faultwalk
