// The Play tab: be the agent, or be the adversary.

#include "draw/picture/embed_plan.hpp"
#include "features/games/matches.hpp"
#include "features/games/puzzle_view.hpp"
#include "features/games/puzzles.hpp"
#include "features/games/role_view.hpp"
#include "model/text.hpp"
#include "panels/page_layout.hpp"
#include "panels/readout_cards.hpp"
#include "panels/setup_panel.hpp"

namespace faultwalk::ui {
namespace {

bool showsPuzzle(const Workspace& workspace) {
  return puzzleNumber(workspace.document().extras()) > 0;
}

const RoleView& roleOf(const Workspace& workspace) {
  return workspace.shown().playsAgent() ? agentView() : adversaryView();
}

/// Two games in a row, of which a click takes up the `other`, which is not on.
void gameChoice(Gui& gui, Rect row, bool firstIsOn, Button first, Button second, MatchKind other) {
  first.chosen = firstIsOn;
  second.chosen = !firstIsOn;
  if (button(gui, Rect(row).cutLeft(row.width * 0.44F - 3), first) && !firstIsOn)
    gui.send(command::SwitchGame{other});
  if (button(gui, row.cutRight(row.width * 0.56F - 3), second) && firstIsOn)
    gui.send(command::SwitchGame{other});
}

void showOpponent(Gui& gui, Rect& column, const Workspace& workspace) {
  const bool hidden = workspace.shown().match.kind == MatchKind::Hidden;
  heading(gui, column, "Play against");
  gameChoice(gui, gui.row(column, 6), hidden, {"against-hidden", "Hidden faults"},
             {"against-perfect", "Perfect adversary"},
             hidden ? MatchKind::Perfect : MatchKind::Hidden);
  note(gui, column, "opponent",
       hidden ? "The faults are fixed before you set out."
              : "It decides on each edge as you come to it, and punishes every slip.");
  if (!hidden) return;
  column.cutTop(kGap);
  commandButton(gui, gui.row(column, 6), {"deal", "Hide random faults", "Start a new game"},
                command::StartGame{MatchKind::Hidden});
  commandButton(
      gui, gui.row(column),
      {"hide", "Hide my own faults", "Make a game of the map and the faults of the Explore tab"},
      command::HideFaults{});
}

void showHandOut(Gui& gui, Rect& column, const Workspace& workspace) {
  heading(gui, column, "Challenge others");
  if (button(gui, gui.row(column, 6), {"copy-game", "Copy a link to this game"}))
    gui.ask(Request::Kind::CopyLink, writeLink(handOut(workspace.link())));
  note(gui, column, "hand-out",
       workspace.shown().match.kind == MatchKind::Hidden
           ? "It starts afresh, with the same faults, veiled from whoever reads the link."
           : "It starts afresh, with nothing of your own play in it.");
}

void showSentence(Gui& gui, Rect area, const Workspace& workspace, float fontSize, Stage& stage) {
  std::string text = stage.commentary->remark(workspace);
  if (text.empty()) text = roleOf(workspace).sentence(workspace, gui.pressWord());
  const int step = workspace.played() != nullptr ? workspace.played()->cost() : workspace.step();
  const bool isOver = workspace.played() != nullptr
                          ? workspace.played()->walker == Trial::Walker::Player
                          : workspace.timeline().atEnd();
  text = workspace.document().staging().wordsAt(step, isOver).value_or(text);
  caption(gui, area, "status:sentence", text, {fontSize, gui.palette.text});
}

/// The figures fill what the scale leaves of `area`.
void showScore(Gui& gui, Rect area, const Workspace& workspace, float em = 12) {
  const Rect scale = area.cutBottom(em * RoleView::kScaleEms, em * 0.7F);
  roleOf(workspace).showScore(gui, area, scale, workspace);
}

class PlayView : public TabView, Board {
 public:
  explicit PlayView(Stage& stage) : stage_(&stage) {}

 private:
  TabLayout layout(const Workspace& workspace) override {
    return {.board = this, .steady = true, .fillsPage = showsPuzzle(workspace)};
  }
  void showControls(Gui& gui, Rect& column, const Workspace& workspace) override;
  void showReadouts(Gui& gui, Rect& column, const Workspace& workspace) override;
  /// In the first part of a frame that has room for it.
  void offerRoles(Gui& gui, Rect& column, const Workspace& workspace);

  void show(Gui& gui, Rect area, const Workspace& workspace, Fit fit) override;
  void showEmbed(Gui& gui, Rect frame, const Workspace& workspace);
  std::optional<bool> perform(Gui& gui, Action action, const Workspace& workspace) override {
    const std::optional<Command> command = commandInGame(action, workspace);
    if (command && *command) gui.send(*command);
    return command ? std::optional(*command != nullptr) : std::nullopt;
  }
  Viewport& viewport() override { return stage_->picture().viewport(); }

  Stage* stage_;
  SetupPanel setup_;
  bool rolesOffered_ = false;
  /// The board fills the first screen, and has the score itself.
  bool alone_ = false;
};

void PlayView::offerRoles(Gui& gui, Rect& column, const Workspace& workspace) {
  if (std::exchange(rolesOffered_, true)) return;
  const bool agent = workspace.shown().playsAgent();
  gameChoice(gui, gui.row(column, alone_ ? 10 : kSectionGap - 4), agent,
             {"be-agent", "Be the agent"}, {"be-adversary", "Be the adversary"},
             agent ? MatchKind::Adversary : lastOpponent(workspace));
}

void PlayView::show(Gui& gui, Rect area, const Workspace& workspace, Fit fit) {
  if (showsPuzzle(workspace)) return showPuzzle(gui, area, workspace, stage_->picture());
  if (fit == Fit::Embed) return showEmbed(gui, area, workspace);
  const RoleView& role = roleOf(workspace);
  const bool small = area.height < 560 || area.width < 520;
  alone_ = fit == Fit::Alone;
  rolesOffered_ = false;
  area = area.inset(small ? 14 : 28, small ? 10 : 20);
  if (alone_) {
    offerRoles(gui, area, workspace);
    showScore(gui, area.cutTop(94, 4).inset(std::max(8.F, area.width / 2 - 210), 0), workspace);
  }
  Commentary& commentary = *stage_->commentary;
  const Rect strip = area.cutBottom(commentary.stripHeight(gui, area.width, 12, workspace));
  const Rect actions = area.cutBottom(small && !gui.input.coarse ? 36 : 44, small ? 4 : 12);
  const float lines = area.width < 520 && area.height > 250 ? 3 : 2;
  const Rect words = cutSentence(area, lines * (small ? 21.F : 28.F), workspace);
  const Rect key = area.cutBottom(area.height > 280 ? 20 : 0);

  // A small map needs no zoom buttons, which would cover a corner. The agent aims at nodes, and
  // so gets larger ones; the adversary aims at the edges between them.
  const bool few = workspace.trial().map().nodeCount() <= 25;
  const float fullSide = few && workspace.shown().playsAgent() ? 440 : 540;
  role.showPicture(gui, area, workspace, stage_->picture(),
                   {.options = {.marks = workspace.document().staging().marks},
                    .palette = gui.palette,
                    .scale = std::clamp(std::min(area.width, area.height) / fullSide, 0.5F, 1.1F),
                    .wheelZooms = !alone_,
                    .zoomButtons = !few,
                    .annotate = stage_->annotator(gui, workspace)});
  if (!key.empty())
    addPictureKey(gui.scene, stage_->picture().key(), key, Stage::kKeySize, gui.palette);
  showSentence(gui, words, workspace, small ? 15 : 19, *stage_);
  role.showActions(gui, actions.inset(std::max(0.F, actions.width / 2 - 260), 0), workspace);
  commentary.showStrip(gui, strip, 12, workspace);
}

void PlayView::showEmbed(Gui& gui, Rect frame, const Workspace& workspace) {
  const RoleView& role = roleOf(workspace);
  const EmbedPlan plan = planEmbed(frame, workspace.trial(), workspace.shown(), gui.input.coarse);
  const float em = plan.em;
  const float scaleEm = plan.smallPrint();
  const float scoreHeight = em * 3.3F + scaleEm * RoleView::kScaleEms;
  Rect area = frame.inset(em * 0.5F, em * 0.4F);
  const bool twoColumns = area.width > 1.55F * area.height && area.width > 560;
  Rect side = twoColumns ? area.cutRight(area.width * 0.5F, em * 0.6F) : Rect{};
  Rect& words = twoColumns ? side : area;
  Rect controls = words.cutBottom(plan.controls.height, em * 0.2F);
  const Rect sentence = words.cutBottom(twoColumns ? words.height * 0.45F : em * 3, em * 0.1F);
  if (!twoColumns)
    side = area.width < area.height * 1.3F ? area.cutTop(scoreHeight)
                                           : area.cutRight(area.width * 0.45F);

  role.showPicture(
      gui, area, workspace, stage_->picture(),
      {.options = {.marks = workspace.document().staging().marks},
       .palette = gui.palette,
       .scale = std::max(0.5F, std::min(area.width, area.height) / EmbedPlan::kFullSide),
       .wheelZooms = false,
       .zoomButtons = false,
       .annotate = stage_->annotator(gui, workspace)});
  showScore(gui, Rect::around(side.centre(), std::min(side.width - em, em * 18), scoreHeight),
            workspace, scaleEm);
  showSentence(gui, sentence, workspace, em, *stage_);
  const Rect open = controls.cutRight(controls.height, em * 0.3F);
  role.showActions(gui, controls, workspace);
  addOpenLink(gui, open, workspace);
}

void PlayView::showControls(Gui& gui, Rect& column, const Workspace& workspace) {
  const Scenario& scenario = workspace.scenario();
  offerRoles(gui, column, workspace);
  if (workspace.shown().playsAgent()) {
    showOpponent(gui, column, workspace);
  } else {
    setup_.showAlgorithm(gui, column, scenario);
  }
  column.cutTop(kSectionGap - 4);
  setup_.showMap(gui, column, workspace);
  showBudget(gui, column, scenario, "Faults");
  column.cutTop(kSectionGap - 4);
  showHandOut(gui, column, workspace);
}

void PlayView::showReadouts(Gui& gui, Rect& column, const Workspace& workspace) {
  offerRoles(gui, column, workspace);
  if (!alone_) {
    const float figures = std::clamp(column.width * 0.21F, 50.F, 62.F);
    const Rect box = column.cutTop(figures + 74, 16);
    card(gui, box);
    showScore(gui, box.inset(16, 13), workspace);
  }
  stage_->commentary->showNotes(gui, column, workspace);
  roleOf(workspace).showNotes(gui, column, workspace);
}

}  // namespace

void showGameNotes(Gui& gui, Rect& column, bool ended, const std::string& text) {
  heading(gui, column, ended ? "How you did" : "How to play");
  for (int number = 0; const std::string_view part : split(text, '\n')) {
    paragraph(gui, column, concat("game-notes-", ++number), std::string(part),
              {kBodySize, gui.palette.text});
    column.cutTop(kGap);
  }
  column.cutTop(kGap);
}

}  // namespace faultwalk::ui

void faultwalk::Games::addViews(ui::Views& views) {
  views.tabs[View::Play] = std::make_shared<ui::PlayView>(views.stage);
}
