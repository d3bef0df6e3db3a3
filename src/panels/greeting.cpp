#include "panels/greeting.hpp"

#include "draw/picture/readouts.hpp"
#include "model/sentence.hpp"
#include "ui/widgets.hpp"

namespace faultwalk::ui {
namespace {

constexpr const char* kGoal =
    "The agent must visit every node in few steps, not knowing which edges are broken.";

}  // namespace

void showGreeting(Gui& gui, Rect& area, const Command& invitation) {
  constexpr float kButtonWidth = 132;
  const Palette& p = gui.palette;
  const bool wide = area.width >= 560;
  const std::string how = fillIn(area.width < 320 ? "{Press} an edge to break it."
                                                  : "{Press} an edge to break it, or be the agent:",
                                 {{"Press", gui.pressWord()}});
  const Font goalFont{area.width >= 800 ? 16.5F : 15.F, p.text, true};
  const Font howFont{kBodySize, p.text};
  const float padding = wide ? 12 : 10;
  const float rowHeight = std::max(gui.rowHeight(), 38.F);
  const float goalWidth = area.width - 2 * padding - (wide ? kButtonWidth + 12 : 0);
  const float goalHeight = paragraphHeight(kGoal, goalFont, goalWidth);

  const Rect box = area.cutTop(goalHeight + (wide ? 20 : rowHeight + 6) + 2 * padding - 4, 4);
  gui.draw(Box{box, p.agentSoft, 10});
  Rect words = box.inset(padding, padding - 2);
  Rect last = wide ? words.cutRight(kButtonWidth, 12) : words.cutBottom(rowHeight);
  const Rect offer = Rect::around(last.cutRight(kButtonWidth, 6).centre(), kButtonWidth, rowHeight);
  const Rect goal = words.cutTop(goalHeight);
  addParagraph(gui.scene, kGoal, goal, goalFont, Align::Left);
  gui.list({.id = "text:goal", .label = kGoal, .rect = goal});
  if (wide) last = words.cutTop(20);
  addParagraph(gui.scene, how, last, howFont, Align::Left);
  gui.list({.id = "text:invitation", .label = how});
  commandButton(
      gui, offer,
      {"try", "Try it yourself", "Four tiny puzzles, in about a minute", Icon::None, Look::Primary},
      invitation);
}

void showGoal(Gui& gui, Rect row) {
  if (!row.empty()) label(gui, row, kGoal, {kBodySize, gui.palette.muted}, Align::Centre);
  gui.list({.id = "text:goal", .label = kGoal, .rect = row});
}

}  // namespace faultwalk::ui
