#include "panels/page_layout.hpp"

#include "draw/picture/embed_plan.hpp"
#include "model/text.hpp"
#include "panels/readout_cards.hpp"
#include "ui/widgets.hpp"

namespace faultwalk::ui {
namespace {

/// On a small screen the panel that says what to do is out of sight, so the first edit is invited
/// here, until there is a walk to explain.
void showKeyOrInvitation(Gui& gui, Rect row, const Workspace& workspace, const Stage& stage,
                         bool greets) {
  if (!greets || workspace.history().canUndo() || workspace.timeline().playing() ||
      workspace.step() > 0 || workspace.shown().matrix == MatrixMode::Only)
    return pictureKey(gui, row, workspace, stage);
  const std::string text =
      concat("An agent must visit every node. ", gui.pressWord(), " an edge to break it.");
  label(gui, row, text, {kBodySize, gui.palette.agent, true}, Align::Centre);
}

void showGoal(Gui& gui, Rect row, const Workspace& workspace) {
  const std::string text =
      concat("An agent must visit every node, and sees a fault only once it is next to it.",
             workspace.history().canUndo() ? "" : " New here? Try the Lessons.");
  label(gui, row, text, {kBodySize, gui.palette.muted}, Align::Centre);
}

void showMiddle(Gui& gui, Rect area, const Workspace& workspace, Stage& stage,
                const TabLayout& layout) {
  if (layout.board != nullptr) return layout.board->show(gui, area, workspace, Board::Fit::Between);
  const bool low = area.height < 560;
  const bool tiny = area.height < 400;
  area = area.inset(low ? 12 : 28, low ? 6 : 12);
  area.cutBottom(low ? 2 : 12);
  if (!low && layout.greets) showGoal(gui, area.cutTop(20, 2), workspace);
  Commentary& commentary = *stage.commentary;
  const float stripSize = tiny ? 11 : kSmallSize;
  const Rect strip = area.cutBottom(commentary.stripHeight(gui, area.width, stripSize, workspace));
  const Rect controls = area.cutBottom(low && !gui.input.coarse ? 36 : 44, low ? 2 : 10);
  const float wordsHeight = (low ? 42.F : 54.F) * (workspace.rival() != nullptr ? 1.4F : 1);
  // The row stays after the first edit, so that nothing moves from under the finger.
  Rect key = tiny && workspace.shown().matrix == MatrixMode::None ? area.cutBottom(20, 2) : Rect{};
  const Rect words = cutSentence(area, wordsHeight, workspace);
  if (!tiny) key = area.cutBottom(area.width < 640 ? 30 : 20);
  stage.show(gui, area, workspace, layout.stage);
  if (!key.empty()) showKeyOrInvitation(gui, key, workspace, stage, tiny && layout.greets);
  stage.sentence(gui, words, workspace, low ? 15 : 19);
  transport(gui, controls, workspace);
  commentary.showStrip(gui, strip, stripSize, workspace);
}

void showSide(Gui& gui, const std::string& id, Rect area, const std::function<void(Rect&)>& build) {
  gui.draw(Box{area, gui.palette.panel});
  gui.scrolling(id, area, area.width < 260 || gui.low() ? 14 : 16, build);
}

/// One column that scrolls, with the picture and its transport filling the first screen.
void showStacked(Gui& gui, Rect page, const Workspace& workspace, Stage& stage, TabView& view,
                 const std::string& id) {
  constexpr float kMargin = 14;
  TabLayout layout = view.layout(workspace);
  layout.stage.wheelZooms = false;
  gui.scrolling(id, page, 0, [&](Rect& column) {
    const auto addPanel = [&](auto show) {
      gui.draw(Box{{column.x, column.y, column.width, 1e4F}, gui.palette.panel});
      Rect inner{column.x + kMargin, column.y + kMargin, column.width - 2 * kMargin, 0};
      (view.*show)(gui, inner, workspace);
      column.cutTop(inner.y + kMargin - column.y);
    };
    if (layout.controlsFirst) addPanel(&TabView::showControls);

    gui.draw(Box{{column.x, column.y, column.width, 1e4F}, gui.palette.paper});
    if (layout.board != nullptr) {
      const float height = std::clamp(page.height - 44, 470.F, std::max(470.F, column.width + 310));
      layout.board->show(gui, column.cutTop(height), workspace, Board::Fit::Alone);
      addPanel(&TabView::showReadouts);
      return addPanel(&TabView::showControls);
    }
    const bool racing = workspace.rival() != nullptr;
    const float words = racing ? 76 : 62;
    const float strip =
        stage.commentary->stripHeight(gui, column.width - 2 * kMargin, kSmallSize, workspace);
    const float room = page.height - words - strip - 202 - layout.reserved;
    // Two pictures stack, and a long one turns upright.
    const bool tall = racing || isFlat(workspace.trial().map(), workspace.shown());
    const float views = layout.stage.offersViews ? gui.rowHeight() : 0;
    const float picture = std::clamp(tall && !racing ? room - 20 : room, 220.F,
                                     std::max(240.F, column.width * (tall ? 1.3F : 1) + views));
    const Trial* preview = layout.stage.preview;
    scoreFigures(gui, column.cutTop(58).inset(kMargin + column.width * 0.08F, 7), workspace,
                 preview);
    if (room - picture >= 20) {
      const std::string verdict = preview != nullptr ? "" : scoreVerdict(workspace);
      addText(gui.scene, column.cutTop(20).centre(), verdict,
              fitted({kSmallSize, gui.palette.muted}, verdict, column.width - 2 * kMargin),
              Align::Centre);
    }
    stage.show(gui, column.cutTop(picture), workspace, layout.stage);
    stage.offerViews(gui, column, workspace);
    showKeyOrInvitation(gui, column.cutTop(30).inset(kMargin, 0), workspace, stage, layout.greets);
    stage.sentence(gui, column.cutTop(words).inset(kMargin, 0), workspace, 15);
    transport(gui, column.cutTop(88, strip > 0 ? 4 : 0).inset(kMargin, 0), workspace);
    stage.commentary->showStrip(gui, column.cutTop(strip, kMargin).inset(kMargin, 0), kSmallSize,
                                workspace);

    if (layout.greets) addPanel(&TabView::showControls);
    addPanel(&TabView::showReadouts);
    if (!layout.greets && !layout.controlsFirst) addPanel(&TabView::showControls);
  });
}

}  // namespace

void showPage(Gui& gui, Rect page, const Workspace& workspace, Stage& stage, TabView& view) {
  const TabLayout layout = view.layout(workspace);
  const std::string id = concat(static_cast<int>(workspace.shown().view), layout.page);
  const auto controls = [&](Rect& column) { view.showControls(gui, column, workspace); };
  const auto readouts = [&](Rect& column) { view.showReadouts(gui, column, workspace); };
  const auto showBanners = [&](Rect* side) {
    // A low picture has no height to spare, so the banners keep to the side.
    if (side != nullptr && page.height < 500) return bannersBelow(gui, *side, workspace);
    Rect room = page;
    if (layout.hasToolbar && workspace.message() && workspace.message()->isError)
      gui.row(room, kGap);
    const float notice = banners(gui, room, workspace);
    if (!layout.steady && page.height - notice > 330) page.cutTop(notice);
  };
  const bool wantsPicture = std::exchange(gui.wantsPicture, false);

  if (page.width < 640 || page.width < page.height * 0.9F) {
    showBanners(nullptr);
    if (wantsPicture && !layout.controlsFirst) gui.scrollToTop("stack" + id);
    return showStacked(gui, page, workspace, stage, view, "stack" + id);
  }
  const float leftWidth = std::round(std::clamp(page.width * 0.2F, 244.F, 290.F) * layout.controls);
  const float rightWidth =
      std::round(std::clamp(page.width * 0.245F, 268.F, 400.F) * layout.readouts);
  if (page.width - leftWidth - rightWidth >= 400) {
    const Rect left = page.cutLeft(leftWidth);
    Rect right = page.cutRight(rightWidth);
    showBanners(&right);
    showMiddle(gui, page, workspace, stage, layout);
    showSide(gui, "left" + id, left, controls);
    return showSide(gui, "right" + id, right, [&](Rect& column) {
      stage.offerViews(gui, column, workspace);
      readouts(column);
    });
  }
  Rect side = page.cutRight(std::min(page.width * 0.42F, std::max(leftWidth, rightWidth) + 30));
  showBanners(&side);
  showMiddle(gui, page, workspace, stage, layout);
  showSide(gui, "side" + id, side, [&](Rect& column) {
    stage.offerViews(gui, column, workspace);
    column.height = 0;
    if (layout.controlsFirst) controls(column);
    column.cutTop(layout.controlsFirst ? kSectionGap : 0);
    readouts(column);
    column.cutTop(layout.controlsFirst ? 0 : kSectionGap);
    if (!layout.controlsFirst) controls(column);
  });
}

}  // namespace faultwalk::ui
