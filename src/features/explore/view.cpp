// The Explore tab: the controls of the scenario, and what the agent does with it.

#include "features/explore/explore.hpp"
#include "panels/readout_cards.hpp"
#include "panels/setup_panel.hpp"
#include "panels/views.hpp"
#include "workspace/opening.hpp"

namespace faultwalk::ui {
namespace {

class ExploreView : public TabView {
 public:
  explicit ExploreView(Stage& stage) : stage_(&stage) {}

 private:
  TabLayout layout(const Workspace& workspace) override {
    return {.reserved = 0,
            .greets = true,
            .invitation = onlyIf(workspace.greets(), command::Follow{"puzzle=1"}),
            .stage = {.offersViews = true}};
  }

  void showControls(Gui& gui, Rect& column, const Workspace& workspace) override {
    setup_.show(gui, column, workspace);
  }

  void showReadouts(Gui& gui, Rect& column, const Workspace& workspace) override {
    scoreCard(gui, column, workspace);
    stage_->commentary->showNotes(gui, column, workspace);
    walkCards(gui, column, workspace);
  }

  Stage* stage_;
  SetupPanel setup_;
};

}  // namespace

}  // namespace faultwalk::ui

void faultwalk::Explore::addViews(ui::Views& views) {
  views.tabs[View::Explore] = std::make_shared<ui::ExploreView>(views.stage);
}
