// The game in which the player is the agent.

#include "draw/picture/highlights.hpp"
#include "features/games/role_view.hpp"
#include "features/games/scales.hpp"
#include "features/games/words.hpp"
#include "model/sentence.hpp"
#include "panels/readout_cards.hpp"
#include "ui/widgets.hpp"
#include "workspace/commands.hpp"
#include "workspace/opening.hpp"

namespace faultwalk::ui {
namespace {

int mistakeOf(const AgentGame& game) {
  const Answer* review = game.completeAnswer(Question::Review);
  return review != nullptr ? review->mistake : 0;
}

/// In steps.
double timeShown(const Gui& gui, const Workspace& workspace) {
  const AgentGame& game = agentGame(workspace);
  return gui.input.reducedMotion ? game.trial().cost() : game.time(workspace.clock());
}

bool showsTruth(const Gui& gui, const Workspace& workspace) {
  const AgentGame& game = agentGame(workspace);
  return game.over() && timeShown(gui, workspace) == game.trial().cost();
}

/// Choices are named by their place, so that the keyboard stays on its button as they change.
std::string choiceName(int index) { return concat("choice-", index + 1); }

Button thinkOnButton(std::string name) {
  return {std::move(name), "Think on", "Let the solver work until you cancel"};
}

/// The nearest waiting nodes as buttons, which a finger and the keyboard hit more easily.
void showMoves(Gui& gui, Rect row, const AgentGame& game) {
  constexpr float kLeastWidth = 54;
  const std::vector<Way>& ways = game.ways();
  const int count = std::min(static_cast<int>(ways.size()),
                             std::max(1, static_cast<int>(row.width / kLeastWidth)));
  const Node hinted = game.hintedNode();
  const auto hint =
      std::find_if(ways.begin(), ways.end(), [&](const Way& way) { return way.back() == hinted; });
  for (int i = 0; i < count; ++i) {
    const bool standsIn = i == count - 1 && hint != ways.end() && hint - ways.begin() > i;
    const Way& way = standsIn ? *hint : ways[i];
    const float room = row.width / static_cast<float>(count) / row.height;
    const char* label = room > 3.4F ? "Go to {node} ({steps})"
                        : room > 2  ? "Go to {node}"
                                    : "To {node}";
    const std::initializer_list<Slot> slots{{"node", game.trial().map().label(way.back())},
                                            {"steps", counted(std::ssize(way), "step")}};
    commandButton(
        gui, row.column(i, count, 6),
        {choiceName(i), fillIn(label, slots), fillIn("Walk to node {node}: {steps}", slots),
         Icon::None, way.back() == hinted ? Look::Primary : Look::Plain},
        command::WalkTo{way.back()});
  }
}

void showEnding(Gui& gui, Rect row, const AgentGame& game, bool moving) {
  const bool hidden = game.match().kind == MatchKind::Hidden;
  const auto choice = [&](int index, Button spec, const Command& command) {
    spec.name = choiceName(index);
    spec.disabled = spec.disabled || moving;
    return commandButton(gui, row.column(index, 2, 6), spec, command);
  };
  const Button again{
      .label = "Try again", .hint = "Take back every move", .disabled = game.match().moves.empty()};
  const int mistake = mistakeOf(game);
  const bool stalled = game.couldThinkOn(Question::Review) || game.couldThinkOn(Question::Optimum);
  if (mistake > 0) {
    if (choice(0,
               {.label = fillIn("Redo move {move}", {{"move", mistake}}),
                .hint = "Go back there, and see a better move"},
               command::TakeBack{static_cast<size_t>(mistake - 1)})) {
      gui.send(command::AskHint{});
    }
  } else if (stalled) {
    choice(0, thinkOnButton(""), command::ThinkOn{});
  } else {
    choice(0, again, command::TakeBack{0});
  }
  if (hidden) {
    choice(1, {.label = "New game", .hint = "Hide new faults at random", .look = Look::Primary},
           command::StartGame{MatchKind::Hidden});
  } else if (mistake > 0 || stalled) {
    choice(1, again, command::TakeBack{0});
  } else {
    choice(1, {.label = "Swap roles", .hint = "Be the adversary", .look = Look::Primary},
           command::PlayHere{MatchKind::Adversary});
  }
}

class AgentView : public RoleView {
  void showScore(Gui& gui, Rect figures, Rect scale, const Workspace& workspace) const override {
    const AgentGame& game = agentGame(workspace);
    const Trial& trial = game.trial();
    scoreFigures(gui, figures, Score::of(trial, trial.cost(), !game.over()));
    addRatioScale(gui.scene, scale, game.perfect(),
                  game.over() ? std::optional(trial.run.ratio()) : std::nullopt, gui.palette);
  }

  void showPicture(Gui& gui, Rect area, const Workspace& workspace, PictureView& picture,
                   PictureView::Spec spec) const override {
    const AgentGame& game = agentGame(workspace);
    gui.list({.id = "text:scenario", .label = agentSituation(game)});
    gui.busy = gui.busy || game.moving(workspace.clock());
    spec.options.time = timeShown(gui, workspace);
    spec.options.onlyKnown = !showsTruth(gui, workspace);
    spec.options.optimalWalk = !spec.options.onlyKnown;
    spec.options.lit.node = game.waitingMove();
    spec.edgesPickable = false;
    spec.nodesPickable = !game.ways().empty();
    if (spec.options.time >= game.trial().cost())
      spec.addMarks = [&](Scene& scene, const Placement& place) {
        addMarks(scene, place, game, gui.palette);
      };
    const Pick pick = picture.show(gui, area, game.trial(), spec);
    if (pick.node != kNoNode) gui.send(command::WalkTo{pick.node});
  }

  static void addMarks(Scene& scene, const Placement& place, const AgentGame& game,
                       const Palette& palette) {
    for (const Way& way : game.ways()) addWaitingMark(scene, place, way.back(), palette);
    if (const Node hinted = game.hintedNode())
      addFlag(scene, place, hinted, "Hint", palette.optimum, palette);
    if (const int mistake = mistakeOf(game)) {
      const Node better = game.answerTo(Question::Review)->better;
      const Node worse = game.match().moves[mistake - 1];
      // The two flags point away from each other.
      const bool lower = place.at(better).y > place.at(worse).y;
      addFlag(scene, place, better, "Better", palette.optimum, palette, lower);
      addFlag(scene, place, worse, fillIn("Mistake: move {move}", {{"move", mistake}}),
              palette.amber, palette, !lower);
    }
  }

  std::string sentence(const Workspace& workspace, const char* press) const override {
    return agentSentence(agentGame(workspace), press);
  }

  void showActions(Gui& gui, Rect row, const Workspace& workspace) const override {
    const AgentGame& game = agentGame(workspace);
    if (!game.begun()) {
      if (game.couldThinkOn(Question::Reply))
        commandButton(gui, row.cutLeft(row.width * 0.35F, 6), thinkOnButton("think-on"),
                      command::ThinkOn{});
      commandButton(gui, row,
                    {"fall-back", "Play against hidden faults", "", Icon::None, Look::Primary},
                    command::PlayHere{MatchKind::Hidden});
      return;
    }
    const size_t moves = game.match().moves.size();
    commandButton(gui, row.cutLeft(row.height, 10),
                  {"back", "Take back a move", "", Icon::Undo, Look::Plain, moves == 0},
                  command::TakeBack{moves - 1});
    if (game.over()) return showEnding(gui, row, game, game.moving(workspace.clock()));
    const bool stalled = game.couldThinkOn(Question::Hint) || game.couldThinkOn(Question::Reply);
    const Button help =
        stalled ? thinkOnButton("hint") : Button{"hint", "Hint", "Show a perfect move"};
    const Rect helpRect = row.cutRight(std::max(buttonWidth(help.label), row.height * 1.5F), 10);
    showMoves(gui, row, game);
    commandButton(gui, helpRect, help, stalled ? Command(command::ThinkOn{}) : command::AskHint{});
  }

  void showNotes(Gui& gui, Rect& column, const Workspace& workspace) const override {
    const AgentGame& game = agentGame(workspace);
    showGameNotes(gui, column, game.over(), game.over() ? agentReview(game) : agentBriefing(game));
    if (!game.over()) return;
    if (game.match().kind == MatchKind::Hidden)
      commandButton(gui, gui.row(column, 6), {"face-perfect", "Face the perfect adversary"},
                    command::PlayHere{MatchKind::Perfect});
    if (!button(gui, gui.row(column),
                {"study", "Watch an algorithm try", "Open these faults in Explore"}))
      return;
    Scenario revealed = workspace.scenario();
    revealed.faults = game.trial().scenario.faults;
    gui.send(command::SendToMain{revealed});
    gui.send(command::Play{});
  }
};

}  // namespace

const RoleView& agentView() {
  static const AgentView view;
  return view;
}

}  // namespace faultwalk::ui
