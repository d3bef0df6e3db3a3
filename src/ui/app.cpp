#include "ui/app.hpp"

#include <imgui.h>
#include <imgui_internal.h>

#include <utility>

#include "ui/page_layout.hpp"

namespace faultwalk::ui {
namespace {

constexpr int kLargestGlyphTexture = 4096;

void startImGui() {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  // ImGui insists on a font of its own, though all text comes from the glyph cache.
  static constexpr ImWchar kSpace[] = {' ', ' ', 0};
  ImFontConfig config;
  config.GlyphRanges = kSpace;
  io.Fonts->Flags = ImFontAtlasFlags_NoBakedLines | ImFontAtlasFlags_NoMouseCursors;
  io.Fonts->AddFontDefault(&config);
  io.Fonts->Build();

  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = {0, 0};
  style.WindowBorderSize = 0;
  style.AntiAliasedLinesUseTex = false;
  style.CircleTessellationMaxError = 0.1F;
}

}  // namespace

App::App(const std::string& link, std::string regularFont, std::string boldFont)
    : studio_(link), glyphs_(std::move(regularFont), std::move(boldFont)), gui_(glyphs_) {
  startImGui();
}

App::~App() { ImGui::DestroyContext(); }

void App::movePointer(Point to, bool touch) {
  gui_.input.pointer = to;
  gui_.input.touch = touch;
  ImGui::GetIO().AddMousePosEvent(to.x * gui_.input.pixelRatio, to.y * gui_.input.pixelRatio);
}

void App::pressPointer(bool down) {
  if (down) gui_.input.pressedAt = gui_.input.pointer;
  ImGui::GetIO().AddMouseButtonEvent(0, down);
}

void App::cancelPointer() {
  ImGui::ClearActiveID();
  pressPointer(false);
}

bool App::perform(std::string_view name) {
  if (const std::optional<bool> used = performInGame(studio_, name)) return *used;
  if (editing() && editor_.canvas().perform(gui_, name)) return true;
  const Timeline& timeline = studio_.timeline();
  Presentation shown = studio_.shown();
  const auto apply = [this](bool possible, const Command& command) {
    if (possible) studio_.apply(command);
    return possible;
  };
  const int step = timeline.step();
  if (name == "next") return apply(!timeline.atEnd(), command::Seek{step + 1});
  if (name == "back") return apply(step > 0, command::Seek{step - 1});
  if (name == "first") return apply(true, command::Seek{0});
  if (name == "last") return apply(true, command::Seek{kEndStep});
  if (name == "play") return apply(true, command::Play{});
  if (name == "pause") return apply(true, command::Pause{});
  if (name == "play-pause") return perform(timeline.playing() ? "pause" : "play");
  if (name == "undo") return apply(studio_.history().canUndo(), command::Undo{});
  if (name == "redo") return apply(studio_.history().canRedo(), command::Redo{});
  if (name == "escape") {
    return apply(studio_.message().has_value(), command::DismissMessage{}) ||
           apply(studio_.search().has_value(), command::CancelSearch{});
  }
  if (name.starts_with("zoom-")) {
    const float factor = name == "zoom-in" ? 1.6F : name == "zoom-out" ? 1 / 1.6F : 0;
    editing() ? editor_.canvas().zoomBy(factor) : stage_.picture().zoomBy(factor);
    return true;
  }

  if (name == "optimum") shown.optimalWalk = !shown.optimalWalk;
  if (name == "known") shown.onlyKnown = !shown.onlyKnown;
  if (name == "ports") shown.portNames = !shown.portNames;
  if (name == "faster") shown.speedPercent = std::min(2 * shown.speedPercent, kSpeeds.back());
  if (name == "slower") shown.speedPercent = std::max(shown.speedPercent / 2, kSpeeds.front());
  return apply(shown != studio_.shown(), command::Present{shown});
}

TabView& App::view() {
  switch (studio_.shown().view) {
    case View::Worst: return worst_;
    case View::Lessons: return lessons_;
    case View::Play: return play_;
    case View::Edit: return editor_;
    default: return explore_;
  }
}

void App::buildOnce(double seconds) {
  const Presentation& shown = studio_.shown();
  // A slide is light unless its link says otherwise, whatever the lecturer's laptop prefers.
  const bool dark = shown.theme == Theme::Auto ? gui_.input.prefersDark && !shown.embed
                                               : shown.theme == Theme::Dark;
  gui_.palette = dark ? kDarkPalette : kLightPalette;
  gui_.frame(seconds, [&] {
    if (shown.embed && shown.view == View::Play) return PlayView::showEmbed(gui_, studio_, stage_);
    if (shown.embed) return showEmbed(gui_, studio_, stage_, chart_);
    showPage(gui_, studio_, stage_, view());
  });
}

void App::build(double seconds) {
  // A held slider sends its command in every round, so the rounds are counted.
  constexpr int kMostRounds = 6;
  studio_.setReducedMotion(gui_.input.reducedMotion);
  studio_.advance(seconds);
  for (int round = 0; round < kMostRounds; ++round) {
    const Link before = studio_.link();
    const bool acted = !gui_.input.actions.empty();
    buildOnce(round == 0 ? seconds : 0);
    const std::vector<Command> commands = std::exchange(gui_.commands, {});
    for (const Command& command : commands) studio_.apply(command);

    const bool overflowed = glyphs_.overflowed();
    if (overflowed)
      glyphs_.clear(std::min(glyphs_.side() * (round > 0 ? 2 : 1), kLargestGlyphTexture));
    const bool changed = !commands.empty() && (round == 0 || studio_.link() != before);
    if (!acted && !changed && !overflowed && ImGui::GetCurrentContext()->InputEventsQueue.empty())
      break;
  }
}

std::optional<Point> App::locate(std::string_view name) {
  const auto controlAt = [this](std::string_view id) -> const Control* {
    for (const Control& control : gui_.controls) {
      if (control.id == id && !control.rect.empty()) return &control;
    }
    return nullptr;
  };
  if (const Control* control = controlAt(name)) return control->rect.centre();
  // To a caller, whatever is clicked is a button.
  for (const char* kind : {"toggle", "tab", "check", "link"}) {
    const Control* control =
        name.starts_with("button:") ? controlAt(kind + std::string(name.substr(6))) : nullptr;
    if (control != nullptr) return control->rect.centre();
  }
  const bool charted = name.starts_with("cell:") || name.starts_with("point:");
  const Control* surface = controlAt(charted ? "surface:chart" : "surface:picture");
  const std::optional<Point> at = charted     ? chart_.locate(name)
                                  : editing() ? editor_.canvas().locate(name)
                                              : stage_.picture().locate(name);
  return surface != nullptr && at && surface->rect.contains(*at) ? at : std::nullopt;
}

}  // namespace faultwalk::ui
