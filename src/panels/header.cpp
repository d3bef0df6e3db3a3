#include "panels/page_layout.hpp"

#include "ui/widgets.hpp"
#include "workspace/opening.hpp"

namespace faultwalk::ui {
namespace {

void addTabs(Gui& gui, Rect row, const Workspace& workspace, bool spread) {
  const std::vector<Tab> tabs = workspace.parts(&FeatureParts::tabs);
  float room = row.width;
  int count = 0;
  for (const Tab& each : tabs) {
    if (each.label == nullptr) continue;
    room -= buttonWidth(each.label);
    ++count;
  }
  const float extra = spread ? room / count : gui.input.width < 860 ? -4 : 6;
  for (const Tab& each : tabs) {
    if (each.label == nullptr) continue;
    const Rect rect = row.cutLeft(buttonWidth(each.label) + extra);
    if (tab(gui, rect, each.name, each.label, workspace.shown().view == each.view))
      gui.send(command::OpenTab{each.view});
  }
}

bool isDark(const Gui& gui) { return gui.palette.paper == kDarkPalette.paper; }
const char* otherThemeName(const Gui& gui) { return isDark(gui) ? "Light theme" : "Dark theme"; }

Command otherTheme(const Gui& gui, const Workspace& workspace) {
  Presentation shown = workspace.shown();
  const bool dark = isDark(gui);
  shown.theme = dark == gui.input.prefersDark ? (dark ? Theme::Light : Theme::Dark) : Theme::Auto;
  return command::Present{shown};
}

/// Such a screen keeps its header to what is of use now.
bool isPhone(const Gui& gui) {
  return std::min(gui.input.width, gui.input.height) < 500 && gui.input.coarse;
}

void addActions(Gui& gui, Rect row, const Workspace& workspace, float pageWidth) {
  const bool compact = pageWidth < 1040;
  struct Entry {
    Button button;
    Command command;
    /// In place of a command.
    Request::Kind request = {};
  };
  const auto icon = [compact](Icon which) { return compact ? which : Icon::None; };
  const Look look = compact ? Look::Quiet : Look::Plain;
  std::vector<Entry> actions{
      {{"undo", "Undo", "Undo (Ctrl+Z)", icon(Icon::Undo), look, !workspace.history().canUndo()},
       command::Undo{}},
      {{"redo", "Redo", "Redo (Ctrl+Shift+Z)", icon(Icon::Redo), look,
        !workspace.history().canRedo()},
       command::Redo{}},
      {{"copy-link", "Copy link", "Copy a link to this very step", icon(Icon::Link), look},
       {},
       Request::Kind::CopyLink},
      {{"theme", otherThemeName(gui), "", Icon::Theme, look}, otherTheme(gui, workspace)},
      {{"share", "Share", "Link, QR code, slides and pictures", Icon::None,
        compact ? look : Look::Primary},
       {},
       Request::Kind::Share},
      {{"help", "?", "What this is, and the keys (?)", Icon::None, look}, {}, Request::Kind::Help},
  };
  // Where room is short, the Share dialog has the link too.
  if (pageWidth < 860)
    std::erase_if(actions, [](const Entry& each) { return each.button.name == "copy-link"; });
  if (isPhone(gui))
    std::erase_if(actions, [](const Entry& each) { return each.button.name == "theme"; });

  const float gap = compact ? 0 : 6;
  const auto widthOf = [&](const Button& spec) {
    const bool square = spec.icon != Icon::None || spec.label.size() == 1;
    return square ? std::min(row.height, 42.F) : buttonWidth(spec.label) - (compact ? 10 : 0);
  };
  float total = -gap;
  for (const Entry& each : actions) total += widthOf(each.button) + gap;
  row = row.cutRight(total);
  for (const auto& [spec, command, request] : actions) {
    const Rect rect = row.cutLeft(widthOf(spec), gap);
    if (spec.disabled && isPhone(gui)) {
      gui.list({.id = "button:" + spec.name, .label = spec.label, .disabled = true});
    } else if (button(gui, rect, spec)) {
      command ? gui.send(command) : gui.ask(request);
    }
  }
}

}  // namespace

void themeRow(Gui& gui, Rect& column, const Workspace& workspace) {
  if (!isPhone(gui)) return;
  column.cutTop(kSectionGap);
  commandButton(gui, gui.row(column), {"theme", otherThemeName(gui)}, otherTheme(gui, workspace));
}

void header(Gui& gui, Rect& page, const Workspace& workspace) {
  // A phone held sideways gives up the name rather than a second row of its height.
  const bool narrow = page.width < 780;
  const bool nameless = narrow && page.width >= 640 && page.height < 480;
  const bool twoRows = narrow && !nameless;
  const float height = twoRows || gui.low() ? 48 : 56;
  Rect row = page.cutTop(height);
  Rect tabRow = twoRows ? page.cutTop(42) : row;
  if (!narrow) tabRow.cutLeft(page.width >= 1200 ? 276 : 128);

  const bool tight = page.width < 380;
  row = row.inset(narrow ? 6 : 20, 0);
  if (!nameless)
    addText(gui.scene, {row.x + (twoRows ? 8 : 0), row.centre().y}, "faultwalk",
            {tight     ? 16.F
             : twoRows ? 19.F
                       : 21.F,
             gui.palette.text, true});
  gui.draw(Box{{page.x, page.y - 1, page.width, 1}, gui.palette.border});
  addTabs(gui, tabRow, workspace, twoRows);
  addActions(gui, row.inset(0, (height - gui.rowHeight()) / 2), workspace, page.width);
}

}  // namespace faultwalk::ui
