// The Code tab: the ladder, the place of the editor, and how the user's function compares.

#include "features/code/code.hpp"
#include "model/text.hpp"
#include "panels/readout_cards.hpp"
#include "panels/setup_panel.hpp"
#include "panels/views.hpp"
#include "results/narration.hpp"
#include "workspace/opening.hpp"

namespace faultwalk::ui {
namespace {

/// For web/src/code/index.ts.
void askEditor(Gui& gui, const std::string& what) { gui.askFeature("code", what); }

void showLadder(Gui& gui, Rect& column, const Code& code) {
  const auto all = allChallenges();
  std::optional<Button> reset;
  if (!code.ticks.empty()) reset = {"reset-ticks", "Reset the ticks"};
  if (heading(gui, column, "Challenges", reset))
    gui.send([](Workspace& it) {
      command::StopCode{}(it);
      it.feature<Code>().ticks.reset(it);
    });
  Rect row = gui.row(column, kGap);
  const Challenge* open = code.challenge();
  commandButton(gui, row.cutLeft(50, 4),
                {.name = "free-play",
                 .label = "Free",
                 .hint = "Try your function on any map",
                 .chosen = open == nullptr},
                command::OpenChallenge{nullptr});
  for (int i = 0; const Challenge& each : all) {
    const Rect rect = row.column(i++, static_cast<int>(all.size()), 4);
    const bool passed = code.ticks.has(each.id);
    const Button spec{.name = concat("challenge-", each.id),
                      .label = concat(i),
                      .hint = each.title,
                      .chosen = open == &each};
    commandButton(gui, rect, spec, command::OpenChallenge{&each});
    gui.controls.back().label = concat(i, ". ", each.title, passed ? " (passed)" : "");
    if (!passed) continue;
    const Point corner{rect.right() - 5, rect.y + 3};
    addDisc(gui.scene, corner, 8, gui.palette.optimum);
    addIcon(gui.scene, Icon::Tick, corner, 10, gui.palette.onAccent);
  }
  if (open == nullptr) return;
  paragraph(gui, column, "heading:challenge", open->title, {16, gui.palette.text, true});
  paragraph(gui, column, "challenge", open->text, {kBodySize, gui.palette.text});
  column.cutTop(kGap);
}

void showEditor(Gui& gui, Rect area) {
  card(gui, area);
  gui.list({.id = "field:code", .label = "Your function, in JavaScript", .rect = area});
  // The column may have scrolled a part of it out of sight.
  Control& editor = gui.controls.back();
  editor.position = static_cast<int>(editor.rect.y - area.y);
  editor.last = static_cast<int>(area.height);
}

void showCodeButtons(Gui& gui, Rect row, bool running) {
  const Rect run = row.cutLeft(row.width * 0.18F, 6);
  if (button(gui, run, {"run-code", "Run", "Run (Ctrl+Enter)", Icon::None, Look::Primary}))
    askEditor(gui, "run");
  commandButton(gui, row.cutLeft(row.width * 0.2F, 6),
                Button{"stop-code", "Stop"}.disabledIf(!running),
                command::StopCode{"You stopped the code."});
  const Select menu{"code-menu",
                    "Starting points and earlier drafts",
                    {"Start from DFS", "Start from Ring", "Start from Nearest",
                     "Start from the example", "Back to your last draft", "Earlier drafts…"},
                    -1,
                    "Examples"};
  constexpr const char* kMenu[] = {"dfs", "ring", "nearest", "example", "last", "drafts"};
  const float width = row.width * 0.24F;
  if (const auto picked = select(gui, row.cutLeft(row.width - 2 * width - 12, 6), menu))
    askEditor(gui, kMenu[*picked]);
  if (button(gui, row.cutLeft(width, 6), {"open-code", "Open", "Open a file of code"}))
    askEditor(gui, "open");
  if (button(gui, row, {"save-code", "Save", "Save the code as a file"})) askEditor(gui, "save");
}

void showOverheads(Gui& gui, Rect& column, const Code& code) {
  const Palette& p = gui.palette;
  const CodeAnswer* worst = code.worst();
  heading(gui, column, "Overhead: the worst ratio over all faults");
  const Rect box = column.cutTop(4 * 24 + 14, kGap);
  card(gui, box);
  Rect rows = box.inset(12, 7);
  for (int i = 0; const char* name : {"Your function", "DFS", "Best DFS", "Perfect"}) {
    const std::string value = i > 0              ? describeBounds(code.rivals()[i - 1])
                              : worst != nullptr ? describeBounds(worst->ratio)
                                                 : "?";
    const Font font{14, i == 0 ? p.agent : p.text, i == 0};
    const Rect row = rows.cutTop(24);
    label(gui, row, name, font);
    addText(gui.scene, {row.right(), row.centre().y}, value, font, Align::Right);
    gui.list({.id = concat("text:code-overhead-", i++), .label = concat(name, ": ", value)});
  }
  if (button(gui, gui.row(column, 16),
             Button{"code-worst", "Show your worst faults"}.disabledIf(worst == nullptr)) &&
      worst != nullptr)
    gui.send(command::ShowCodeAnswer{*worst});
}

void showReference(Gui& gui, Rect& column) {
  constexpr std::pair<const char*, const char*> kMembers[] = {
      {"position, start", "nodes, which count from 1"},
      {"nodes", "how many the map has"},
      {"walk", "an array of the nodes so far"},
      {"visited(node)", "whether it is in the walk"},
      {"neighbours(node)", "on the map, smallest first"},
      {"free(node)", "those by edges seen free"},
      {"edge(u, v)", "\"free\", \"faulty\" or \"unseen\""}};
  heading(gui, column, "What the agent knows");
  for (const auto& [name, meaning] : kMembers) {
    Rect row = column.cutTop(21);
    label(gui, row.cutLeft(row.width * 0.42F, 6), name, {kSmallSize, gui.palette.text, true});
    label(gui, row, meaning, {kSmallSize, gui.palette.text});
    gui.list({.id = concat("text:agent-", name), .label = concat(name, ": ", meaning)});
  }
  column.cutTop(4);
  note(gui, column, "agent",
       "Return a node of agent.free(). Without a node, free() and neighbours() are about the "
       "position. Variables outside next keep their values, and start afresh with each walk. Use "
       "no chance.");
}

class CodeView : public TabView {
  TabLayout layout(const Workspace& workspace) override {
    return {.controls = 1.7F,
            .controlsFirst = true,
            .reserved = 0,
            .stage = {.nodesPickable = workspace.feature<Code>().challenge() == nullptr}};
  }

  void showControls(Gui& gui, Rect& column, const Workspace& workspace) override {
    const auto& code = workspace.feature<Code>();
    const Palette& p = gui.palette;
    // Only a column of its own has a height, which the editor fills.
    const bool fills = column.height > 0;
    showLadder(gui, column, code);
    const float height =
        fills ? column.height - gui.rowHeight() - 100
              : std::min(330.F, gui.input.height * 0.5F) - (code.challenge() != nullptr ? 60 : 0);
    showEditor(gui, column.cutTop(std::max(150.F, height), kGap));
    showCodeButtons(gui, gui.row(column, kGap), code.question().has_value());
    const Colour colours[] = {p.faint, p.agent, p.optimum, p.fault};
    const auto& [kind, words] = code.outcome();
    callout(gui, column, "text:code-result", words, colours[static_cast<int>(kind)]);
  }

  void showReadouts(Gui& gui, Rect& column, const Workspace& workspace) override {
    const auto& code = workspace.feature<Code>();
    showOverheads(gui, column, code);
    if (code.walks()) {
      scoreCard(gui, column, workspace);
    } else {
      const Rect box = column.cutTop(114, 16);
      card(gui, box);
      caption(gui, box.inset(16), "text:no-score",
              "There is no score until your function has walked to the end.",
              {kSmallSize, gui.palette.muted});
    }
    showReference(gui, column);
    column.cutTop(16);
    commandButton(gui, gui.row(column), {"study", "Open in Explore", "Go on with this walk there"},
                  command::SendToMain{workspace.scenario(), workspace.step()});
    if (code.challenge() != nullptr) return;
    column.cutTop(16);
    setup_.showMap(gui, column, workspace);
    showBudget(gui, column, workspace.scenario(), "Faults");
  }

  SetupPanel setup_;
};

}  // namespace

}  // namespace faultwalk::ui

void faultwalk::Code::addViews(ui::Views& views) {
  views.tabs[View::Code] = std::make_shared<ui::CodeView>();
}
