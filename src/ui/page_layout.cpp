#include "ui/page_layout.hpp"

#include <utility>

#include "model/text.hpp"
#include "ui/banners.hpp"
#include "ui/header.hpp"
#include "ui/readout_cards.hpp"
#include "ui/widgets.hpp"

namespace faultwalk::ui {
namespace {

/// On a small screen the panel that says what to do is out of sight, so the first edit is invited
/// here.
void showKeyOrInvitation(Gui& gui, Rect row, const Studio& studio) {
  if (studio.shown().view != View::Explore || studio.history().canUndo() ||
      studio.timeline().playing()) {
    return pictureKey(gui, row, studio);
  }
  const std::string text = std::string("An agent must visit every node. ") +
                           (gui.input.coarse ? "Tap" : "Click") + " an edge to break it.";
  gui.draw(Text{row.centre(), text, fitted({kBodySize, gui.palette.agent, true}, text, row.width),
                Align::Centre});
}

void showGoal(Gui& gui, Rect row, const Studio& studio) {
  const std::string text =
      concat("An agent must visit every node, and sees a fault only once it is next to it.",
             studio.history().canUndo() ? "" : " New here? Try the Lessons.");
  gui.draw(Text{row.centre(), text, fitted({kBodySize, gui.palette.muted}, text, row.width),
                Align::Centre});
}

void showMiddle(Gui& gui, Rect area, const Studio& studio, Stage& stage, TabView& view) {
  if (view.needs().ownMiddle) return view.showMiddle(gui, area, studio, stage, false);
  const bool low = area.height < 560;
  const bool tiny = area.height < 400;
  area = area.inset(low ? 12 : 28, low ? 6 : 12);
  area.cutBottom(low ? 2 : 12);
  if (!low && studio.shown().view == View::Explore) showGoal(gui, area.cutTop(20, 2), studio);
  const Rect controls = area.cutBottom(low && !gui.input.coarse ? 36 : 44, low ? 2 : 10);
  const float wordsHeight = (low ? 42.F : 54.F) * (studio.rival() != nullptr ? 1.4F : 1);
  if (tiny && !studio.history().canUndo()) showKeyOrInvitation(gui, area.cutBottom(20, 2), studio);
  const Rect words = cutSentence(area, wordsHeight, studio);
  if (!tiny) pictureKey(gui, area.cutBottom(20), studio);
  stage.show(gui, area, studio, {.preview = view.needs().preview});
  sentence(gui, words, studio, low ? 15 : 19);
  transport(gui, controls, studio);
}

void showSide(Gui& gui, const std::string& id, Rect area, const std::function<void(Rect&)>& build) {
  gui.draw(Box{area, gui.palette.panel});
  gui.scrolling(id, area, area.width < 260 || gui.input.height < 620 ? 14 : 20, build);
}

/// One column that scrolls, with the picture and its transport filling the first screen.
void showStacked(Gui& gui, Rect page, const Studio& studio, Stage& stage, TabView& view,
                 const std::string& id) {
  constexpr float kMargin = 14;
  const TabView::Needs needs = view.needs();
  gui.scrolling(id, page, 0, [&](Rect& column) {
    const auto addPanel = [&](auto show) {
      gui.draw(Box{{column.x, column.y, column.width, 1e4F}, gui.palette.panel});
      Rect inner{column.x + kMargin, column.y + kMargin, column.width - 2 * kMargin, 0};
      (view.*show)(gui, inner, studio);
      column.cutTop(inner.y + kMargin - column.y);
    };
    if (needs.controlsFirst) addPanel(&TabView::showControls);

    gui.draw(Box{{column.x, column.y, column.width, 1e4F}, gui.palette.paper});
    if (needs.ownMiddle) {
      const float height = std::clamp(page.height - 44, 470.F, std::max(470.F, column.width + 310));
      view.showMiddle(gui, column.cutTop(height), studio, stage, true);
      addPanel(&TabView::showReadouts);
      return addPanel(&TabView::showControls);
    }
    const bool racing = studio.rival() != nullptr;
    const float words = racing ? 76 : 62;
    const float room = page.height - words - 192 -
                       (studio.tour().task() != nullptr        ? 268
                        : studio.shown().view != View::Explore ? 220
                                                               : 0);
    const float picture =
        std::clamp(room, 220.F, std::max(240.F, column.width * (racing ? 1.3F : 1)));
    scoreFigures(gui, column.cutTop(58).inset(kMargin + column.width * 0.08F, 7), studio);
    if (room - picture >= 20) {
      const std::string verdict = scoreVerdict(studio);
      gui.draw(Text{column.cutTop(20).centre(), verdict,
                    fitted({kSmallSize, gui.palette.muted}, verdict, column.width - 2 * kMargin),
                    Align::Centre});
    }
    stage.show(gui, column.cutTop(picture), studio,
               {.wheelZooms = false, .preview = needs.preview});
    showKeyOrInvitation(gui, column.cutTop(20).inset(kMargin, 0), studio);
    sentence(gui, column.cutTop(words).inset(kMargin, 0), studio, 15);
    transport(gui, column.cutTop(88, kMargin).inset(kMargin, 0), studio);

    // The plain tab is for editing, and the others are for reading.
    const bool editing = studio.shown().view == View::Explore;
    if (editing) addPanel(&TabView::showControls);
    addPanel(&TabView::showReadouts);
    if (!editing && !needs.controlsFirst) addPanel(&TabView::showControls);
  });
}

}  // namespace

void showPage(Gui& gui, const Studio& studio, Stage& stage, TabView& view) {
  Rect page{0, 0, gui.input.width, gui.input.height};
  gui.draw(Box{page, gui.palette.paper});
  header(gui, page, studio);
  const TabView::Needs needs = view.needs();
  // Each tab and each lesson scrolls by itself.
  const std::optional<LessonPlace>& lesson = studio.shown().lesson;
  const std::string id =
      std::to_string(static_cast<int>(studio.shown().view)) + (lesson ? lesson->id : "");
  const auto controls = [&](Rect& column) { view.showControls(gui, column, studio); };
  const auto readouts = [&](Rect& column) { view.showReadouts(gui, column, studio); };
  const auto showBanners = [&] {
    const float notice = banners(gui, page, studio);
    // A game's board stays under the player's finger.
    if (studio.shown().view != View::Play && page.height - notice > 330) page.cutTop(notice);
  };
  const bool wantsPicture = std::exchange(gui.wantsPicture, false);

  if (page.width < 640 || page.width < page.height * 0.9F) {
    showBanners();
    if (wantsPicture && !needs.controlsFirst) gui.scrollToTop("stack" + id);
    return showStacked(gui, page, studio, stage, view, "stack" + id);
  }
  const float leftWidth = std::round(std::clamp(page.width * 0.2F, 244.F, 290.F) * needs.controls);
  const float rightWidth =
      std::round(std::clamp(page.width * 0.245F, 268.F, 400.F) * needs.readouts);
  if (page.width - leftWidth - rightWidth >= 400) {
    const Rect left = page.cutLeft(leftWidth);
    const Rect right = page.cutRight(rightWidth);
    showBanners();
    showMiddle(gui, page, studio, stage, view);
    showSide(gui, "left" + id, left, controls);
    return showSide(gui, "right" + id, right, readouts);
  }
  const Rect side =
      page.cutRight(std::min(page.width * 0.42F, std::max(leftWidth, rightWidth) + 30));
  showBanners();
  showMiddle(gui, page, studio, stage, view);
  showSide(gui, "side" + id, side, [&](Rect& column) {
    column.height = 0;
    if (needs.controlsFirst) controls(column);
    column.cutTop(needs.controlsFirst ? kSectionGap : 0);
    readouts(column);
    column.cutTop(needs.controlsFirst ? 0 : kSectionGap);
    if (!needs.controlsFirst) controls(column);
  });
}

}  // namespace faultwalk::ui
