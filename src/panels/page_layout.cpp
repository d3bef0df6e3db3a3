#include "panels/page_layout.hpp"

#include "draw/picture/embed_plan.hpp"
#include "model/sentence.hpp"
#include "panels/greeting.hpp"
#include "panels/readout_cards.hpp"
#include "ui/widgets.hpp"
#include "workspace/opening.hpp"

namespace faultwalk::ui {
namespace {

/// On a small screen the panel that says what to do is out of sight, so the first edit is invited
/// here, until there is a walk to explain.
void showKeyOrInvitation(Gui& gui, Rect row, const Workspace& workspace, const Stage& stage,
                         bool greets) {
  if (!greets || workspace.history().canUndo() || workspace.timeline().playing() ||
      workspace.step() > 0 || workspace.shown().matrix == MatrixMode::Only)
    return pictureKey(gui, row, workspace, stage);
  const std::string text = fillIn("An agent must visit every node. {Press} an edge to break it.",
                                  {{"Press", gui.pressWord()}});
  label(gui, row, text, {kBodySize, gui.palette.agent, true}, Align::Centre);
}

void showSentence(Gui& gui, Rect area, const Workspace& workspace, const Stage& stage,
                  const TabLayout& layout, float fontSize) {
  const std::string plain = layout.invitation ? sentenceOfExample(workspace) : "";
  if (plain.empty()) return stage.sentence(gui, area, workspace, fontSize);
  caption(gui, area, "status:sentence", plain, {fontSize, gui.palette.text});
}

/// A phone's first screen does without zoom buttons, until the map has grown.
bool needsZoom(const Workspace& workspace) { return workspace.trial().map().nodeCount() > 16; }

/// A low window has the greeting beside the picture, where it takes no height from that.
bool greetsAtTheSide(const Gui& gui) { return gui.input.height < 500; }

void showMiddle(Gui& gui, Rect area, const Workspace& workspace, Stage& stage,
                const TabLayout& layout) {
  if (layout.board != nullptr) return layout.board->show(gui, area, workspace, Board::Fit::Between);
  const bool low = area.height < 560;
  const bool tiny = area.height < 400;
  area = area.inset(low ? 12 : 28, low ? 6 : 12);
  area.cutBottom(low ? 2 : 12);
  if (layout.invitation && !greetsAtTheSide(gui)) showGreeting(gui, area, layout.invitation);
  if (layout.greets && !layout.invitation) showGoal(gui, low ? Rect{} : area.cutTop(20, 2));
  const bool lean = layout.invitation && greetsAtTheSide(gui) && gui.input.coarse;
  Commentary& commentary = *stage.commentary;
  const float stripSize = tiny ? 11 : kSmallSize;
  const Rect strip = area.cutBottom(commentary.stripHeight(gui, area.width, stripSize, workspace));
  const Rect controls = area.cutBottom(low && !gui.input.coarse ? 36 : 44, low ? 2 : 10);
  const float wordsHeight = (low ? 42.F : 54.F) * (workspace.rival() != nullptr ? 1.4F : 1);
  // The row stays after the first edit, so that nothing moves from under the finger.
  Rect key = tiny && workspace.shown().matrix == MatrixMode::None ? area.cutBottom(20, 2) : Rect{};
  const Rect words = cutSentence(area, wordsHeight, workspace);
  if (!tiny) key = area.cutBottom(area.width < 640 ? 30 : 20);
  Stage::Spec spec = layout.stage;
  spec.zoomButtons = !lean || needsZoom(workspace);
  spec.defersViews = lean;
  stage.show(gui, area, workspace, spec);
  if (!key.empty())
    showKeyOrInvitation(gui, key, workspace, stage, tiny && layout.greets && !layout.invitation);
  showSentence(gui, words, workspace, stage, layout, low ? 15 : 19);
  (lean ? smallTransport : transport)(gui, controls, workspace);
  commentary.showStrip(gui, strip, stripSize, workspace);
}

void showSide(Gui& gui, const std::string& id, Rect area, const std::function<void(Rect&)>& build) {
  gui.draw(Box{area, gui.palette.panel});
  gui.scrolling(id, area, area.width < 260 || gui.low() ? 14 : 16, build);
}

constexpr float kMargin = 14;

/// The score, the picture and its transport, which fill the first screen of one column.
void showStackedStage(Gui& gui, Rect& column, float screenHeight, const Workspace& workspace,
                      Stage& stage, const TabLayout& layout) {
  const float top = column.y;
  if (layout.invitation) {
    Rect inner = column.inset(kMargin - 4, 0);
    inner.cutTop(kGap);
    showGreeting(gui, inner, layout.invitation);
    column.cutTop(inner.y - top);
  } else if (layout.greets) {
    showGoal(gui, {});
  }
  const bool racing = workspace.rival() != nullptr;
  const float words = racing ? 76 : layout.invitation ? 48 : 62;
  const float controls = layout.invitation ? 48 : 88;
  const float strip =
      stage.commentary->stripHeight(gui, column.width - 2 * kMargin, kSmallSize, workspace);
  // The heading of the next panel peeps in, to show that there is more below.
  const float room =
      screenHeight - (column.y - top) - words - controls - strip - 124 - layout.reserved;
  // Two pictures stack, and a long one turns upright.
  const bool tall = racing || isFlat(workspace.trial().map(), workspace.shown());
  const float largest = std::max(240.F, column.width * (tall ? 1.45F : 1.3F));
  const bool hasVerdict = !layout.invitation && !racing && room >= std::min(largest, column.width);
  const float picture = std::clamp(room - (hasVerdict ? 20 : 0), 200.F, largest);

  const Trial* preview = layout.stage.preview;
  scoreFigures(gui, column.cutTop(58).inset(kMargin + column.width * 0.08F, 7), workspace, preview);
  if (hasVerdict) {
    const std::string verdict = preview != nullptr ? "" : scoreVerdict(workspace);
    label(gui, column.cutTop(20).inset(kMargin, 0), verdict, {kSmallSize, gui.palette.muted},
          Align::Centre);
  }
  Stage::Spec spec = layout.stage;
  spec.wheelZooms = false;
  spec.defersViews = true;
  spec.zoomButtons = !layout.invitation || needsZoom(workspace);
  stage.show(gui, column.cutTop(picture), workspace, spec);
  showKeyOrInvitation(gui, column.cutTop(30).inset(kMargin, 0), workspace, stage,
                      layout.greets && !layout.invitation);
  showSentence(gui, column.cutTop(words).inset(kMargin, 0), workspace, stage, layout, 15);
  (layout.invitation ? smallTransport : transport)(
      gui, column.cutTop(controls, strip > 0 ? 4 : 0).inset(kMargin, layout.invitation ? 2 : 0),
      workspace);
  stage.commentary->showStrip(gui, column.cutTop(strip, kGap).inset(kMargin, 0), kSmallSize,
                              workspace);
}

/// The choices that a first screen leaves out.
void showRarerChoices(Gui& gui, Rect& column, const Workspace& workspace, Stage& stage) {
  heading(gui, column, "View");
  stage.offerViews(gui, column, workspace);
  Rect row = gui.row(column);
  speedChoice(gui, row.cutRight(72), workspace);
  label(gui, row, "Speed of playback");
}

/// One column that scrolls.
void showStacked(Gui& gui, Rect page, const Workspace& workspace, Stage& stage, TabView& view,
                 const std::string& id) {
  const TabLayout layout = view.layout(workspace);
  gui.scrolling(id, page, 0, [&](Rect& column) {
    const auto addPanel = [&](const std::function<void(Rect&)>& show) {
      gui.draw(Box{{column.x, column.y, column.width, 1e4F}, gui.palette.panel});
      Rect inner{column.x + kMargin, column.y + kMargin, column.width - 2 * kMargin, 0};
      show(inner);
      column.cutTop(inner.y + kMargin - column.y);
    };
    const auto controls = [&](Rect& inner) { view.showControls(gui, inner, workspace); };
    const auto readouts = [&](Rect& inner) { view.showReadouts(gui, inner, workspace); };
    const auto rarer = [&](Rect& inner) { showRarerChoices(gui, inner, workspace, stage); };
    if (layout.controlsFirst) addPanel(controls);

    gui.draw(Box{{column.x, column.y, column.width, 1e4F}, gui.palette.paper});
    if (layout.board != nullptr) {
      const float height = std::clamp(page.height - 44, 470.F, std::max(470.F, column.width + 310));
      layout.board->show(gui, column.cutTop(height), workspace, Board::Fit::Alone);
    } else {
      showStackedStage(gui, column, page.height, workspace, stage, layout);
    }
    if (layout.greets) {
      addPanel(rarer);
      addPanel(controls);
    }
    addPanel(readouts);
    if (!layout.greets && layout.board == nullptr) addPanel(rarer);
    if (!layout.greets && !layout.controlsFirst) addPanel(controls);
    addPanel([&](Rect& inner) { themeRow(gui, inner, workspace); });
  });
}

}  // namespace

void showPage(Gui& gui, Rect page, const Workspace& workspace, Stage& stage, TabView& view) {
  const TabLayout layout = view.layout(workspace);
  if (layout.fillsPage) {
    banners(gui, page, workspace);
    return layout.board->show(gui, page, workspace, Board::Fit::Alone);
  }
  header(gui, page, workspace);
  const std::string id = concat(static_cast<int>(workspace.shown().view), layout.page);
  const bool greetsBeside = layout.invitation && greetsAtTheSide(gui);
  const auto controls = [&](Rect& column) { view.showControls(gui, column, workspace); };
  const auto readouts = [&](Rect& column) {
    if (!greetsBeside) return view.showReadouts(gui, column, workspace);
    showGreeting(gui, column, layout.invitation);
    column.cutTop(4);
    view.showReadouts(gui, column, workspace);
    column.cutTop(kGap);
    stage.offerViews(gui, column, workspace);
  };
  const auto offerViews = [&](Rect& column) {
    if (!greetsBeside) stage.offerViews(gui, column, workspace);
  };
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
      offerViews(column);
      readouts(column);
      themeRow(gui, column, workspace);
    });
  }
  Rect side = page.cutRight(std::min(page.width * 0.42F, std::max(leftWidth, rightWidth) + 30));
  showBanners(&side);
  showMiddle(gui, page, workspace, stage, layout);
  showSide(gui, "side" + id, side, [&](Rect& column) {
    offerViews(column);
    column.height = 0;
    if (layout.controlsFirst) controls(column);
    column.cutTop(layout.controlsFirst ? kSectionGap : 0);
    readouts(column);
    column.cutTop(layout.controlsFirst ? 0 : kSectionGap);
    if (!layout.controlsFirst) controls(column);
    themeRow(gui, column, workspace);
  });
}

}  // namespace faultwalk::ui
