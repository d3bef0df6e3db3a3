#include "wasm/app.hpp"

#include "app/features.hpp"
#include "model/text.hpp"
#include "panels/page_layout.hpp"

namespace faultwalk::ui {

App::App(std::string regularFont, std::string boldFont)
    : workspace("", AllFeatures::make()), glyphs(std::move(regularFont), std::move(boldFont)) {
  AllFeatures::addViews(views_);
}

Viewport& App::mapViewport() {
  Board* board = view().layout(workspace).board;
  return board != nullptr ? board->viewport() : views_.stage.picture().viewport();
}

const Control* App::controlAt(std::string_view id) const {
  for (const Control& control : gui.controls)
    if (control.id == id && !control.rect.empty()) return &control;
  return nullptr;
}

std::array<CloseUp, 2> App::closeUps() {
  // A board with a view of its own hides the stage, and so its zoom.
  if (&mapViewport() != &views_.stage.picture().viewport()) return {};
  return views_.stage.closeUps(workspace.trial().map());
}

bool App::applyCommands() {
  const std::vector<Command> commands = std::exchange(gui.commands, {});
  for (const Command& command : commands) workspace.apply(command);
  return !commands.empty();
}

bool App::perform(Action action) {
  if (action == Action::ZoomIn || action == Action::ZoomOut || action == Action::ZoomFit) {
    const bool onMatrix = controlAt("surface:picture") == nullptr
                              ? controlAt("surface:matrix") != nullptr
                              : gui.input.focus == "surface:matrix";
    Viewport& viewport = onMatrix ? views_.stage.matrix().viewport() : mapViewport();
    viewport.zoomBy(action == Action::ZoomIn    ? kZoomStep
                    : action == Action::ZoomOut ? 1 / kZoomStep
                                                : 0);
    return true;
  }
  Board* board = view().layout(workspace).board;
  const std::optional<bool> used =
      board != nullptr ? board->perform(gui, action, workspace) : std::nullopt;
  if (const Command command = used ? nullptr : commandFor(action, workspace)) gui.send(command);
  return applyCommands() || used == true;
}

bool App::performShortcut(std::string_view key) {
  if (const Command command = commandForShortcut(key, workspace)) gui.send(command);
  return applyCommands();
}

void App::buildOnce(double seconds) {
  const Presentation& shown = workspace.shown();
  // A slide is light unless its link says otherwise, whatever the lecturer's laptop prefers.
  const bool dark = shown.theme == Theme::Auto ? gui.input.prefersDark && !shown.embed
                                               : shown.theme == Theme::Dark;
  gui.palette = dark ? kDarkPalette : kLightPalette;
  gui.frame(seconds, [&] {
    Rect page{0, 0, gui.input.width, gui.input.height};
    if (shown.embed) return showEmbed(gui, page, workspace, views_, view());
    gui.draw(Box{page, gui.palette.paper});
    showPage(gui, page, workspace, views_.stage, view());
  });
}

bool App::build(double seconds) {
  // A held slider sends its command in every round, so the rounds are counted.
  constexpr int kMostRounds = 6;
  constexpr int kLargestGlyphTexture = 4096;
  workspace.timeline().setReducedMotion(gui.input.reducedMotion);
  workspace.advance(seconds);
  for (int round = 0; round < kMostRounds; ++round) {
    const Link before = workspace.link();
    const bool acted = !gui.input.actions.empty();
    buildOnce(round == 0 ? seconds : 0);
    const bool changed = applyCommands() && (round == 0 || workspace.link() != before);
    const bool overflowed = glyphs.overflowed();
    if (overflowed)
      glyphs.clear(std::min(glyphs.side() * (round > 0 ? 2 : 1), kLargestGlyphTexture));
    if (!acted && !changed && !overflowed && !gui.hasWaitingInput()) break;
  }
  return gui.busy || workspace.timeline().moving();
}

std::optional<Point> App::locate(std::string_view name) {
  if (const Control* control = controlAt(name)) return control->rect.centre();
  // To a caller, whatever is clicked is a button.
  for (const char* kind : {"toggle", "tab", "check", "link"}) {
    const Control* control =
        name.starts_with("button:") ? controlAt(kind + std::string(name.substr(6))) : nullptr;
    if (control != nullptr) return control->rect.centre();
  }
  const auto rectOf = [&](const char* id) {
    const Control* surface = controlAt(id);
    return surface != nullptr ? surface->rect : Rect{};
  };
  Rect visible = rectOf("surface:picture");
  std::optional<Point> at;
  if (name.starts_with("cell:") || name.starts_with("point:")) {
    visible = rectOf("surface:chart");
    at = views_.chart.locate(name);
  } else if (name.starts_with("matrix:") || visible.empty()) {
    visible = rectOf("surface:matrix");
    at = views_.stage.matrix().locate(replaceAll(std::string(name), "matrix:", "edge:"));
  } else {
    // A point of a moving picture would be of no use by the time of the click.
    if (views_.stage.picture().endGlide()) buildOnce(0);
    at = mapViewport().locate(name);
  }
  return at && visible.contains(*at) && !visible.empty() ? at : std::nullopt;
}

}  // namespace faultwalk::ui
