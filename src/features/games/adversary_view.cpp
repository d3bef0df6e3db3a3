// The game in which the player places the faults.

#include "features/games/role_view.hpp"
#include "features/games/scales.hpp"
#include "features/games/words.hpp"
#include "model/sentence.hpp"
#include "panels/readout_cards.hpp"
#include "panels/stage.hpp"
#include "results/narration.hpp"
#include "ui/widgets.hpp"
#include "workspace/opening.hpp"
#include "workspace/searches.hpp"

namespace faultwalk::ui {
namespace {

class AdversaryView : public RoleView {
  void showScore(Gui& gui, Rect figures, Rect scale, const Workspace& workspace) const override {
    const Trial& trial = workspace.trial();
    scoreFigures(gui, figures, Score::of(trial, trial.cost(), false));
    const Bounds<int> score = trial.decided
                                  ? adversaryScore(trial.run.ratio(), workspace.overhead().ratio)
                                  : Bounds<int>{0, 100};
    const std::string text =
        fillIn(showsAnswer(workspace) ? "With the answer shown: {score}%" : "Your score: {score}%",
               {{"score", concat(score.lower, score.proven() ? "" : concat("–", score.upper))}});
    addScoreMeter(gui.scene, scale, score, text, gui.palette);
    gui.list({.id = "status:game-score", .label = text});
  }

  void showPicture(Gui& gui, Rect area, const Workspace& workspace, PictureView& picture,
                   PictureView::Spec spec) const override {
    gui.list({.id = "text:scenario", .label = describeScenario(workspace.scenario())});
    spec.options.time = workspace.timeline().time();
    spec.options.optimalWalk = workspace.shown().optimalWalk;
    spec.nodesPickable = false;
    const Pick pick = picture.show(gui, area, workspace.trial(), spec);
    if (pick.edge != kNoEdge) gui.send(command::PlaceFault{pick.edge});
  }

  std::string sentence(const Workspace& workspace, const char* press) const override {
    const Timeline& timeline = workspace.timeline();
    if (!timeline.playing() && timeline.atEnd()) return adversarySentence(workspace, press);
    return sentenceAt(workspace.trial(), workspace.step());
  }

  void showActions(Gui& gui, Rect row, const Workspace& workspace) const override {
    const bool playing = workspace.timeline().playing();
    commandButton(
        gui, row.column(0, 3, 6),
        {.name = "clear", .label = "Start over", .hint = "Mend every edge that the budget allows"},
        command::StartGame{MatchKind::Adversary});
    commandButton(gui, row.column(1, 3, 6),
                  Button{"watch", playing ? "Skip to end" : "Watch it walk"}.disabledIf(
                      workspace.timeline().length() == 0),
                  playing ? Command(command::Seek{kEndStep}) : command::Play{});
    commandButton(
        gui, row.column(2, 3, 6),
        Button{"reveal", "Show answer", "Give up, and see faults that make the algorithm pay most"}
            .disabledIf(foundWorstCase(workspace)),
        command::FindWorstCase{});
  }

  void showNotes(Gui& gui, Rect& column, const Workspace& workspace) const override {
    const bool ended = showsAnswer(workspace) || foundWorstCase(workspace);
    showGameNotes(gui, column, ended, adversaryBriefing(workspace));
    pseudocodeCard(gui, column, workspace);
    column.cutTop(16);
    commandButton(gui, gui.row(column), {"study", "Open these faults in Explore"},
                  command::SendToMain{workspace.scenario()});
  }
};

}  // namespace

const RoleView& adversaryView() {
  static const AdversaryView view;
  return view;
}

}  // namespace faultwalk::ui
