#include "panels/stage.hpp"

#include "draw/picture/embed_plan.hpp"
#include "draw/picture/stage_parts.hpp"
#include "model/text.hpp"
#include "results/narration.hpp"
#include "ui/widgets.hpp"

namespace faultwalk::ui {
namespace {

/// A word that is lit while it is `chosen`. One that is `outlined` is a switch, and no choice.
struct Pill {
  const char* name;
  const char* label;
  const char* hint;
  bool chosen;
  Command command;
  bool outlined = false;
  /// The id of a released control that did the same.
  const char* formerId = nullptr;
};

void showPills(Gui& gui, Rect row, const std::vector<Pill>& pills) {
  const Palette& p = gui.palette;
  float width = 0;
  for (const Pill& pill : pills) width += buttonWidth(pill.label);
  row = Rect::around(row.centre(), std::min(width, row.width), row.height);
  for (const float stretch = row.width / width; const Pill& pill : pills) {
    const Rect rect = row.cutLeft(buttonWidth(pill.label) * stretch);
    const Press press = gui.press({.id = concat("toggle:", pill.name),
                                   .label = pill.label,
                                   .rect = rect,
                                   .hint = pill.hint,
                                   .on = pill.chosen});
    gui.draw(Box{Rect::around(rect.centre(), rect.width - 6, 26),
                 pill.chosen ? p.agentSoft : p.text.faded(press.hovered ? 0.06F : 0),
                 13,
                 {pill.outlined ? p.agent : Colour{}, 1}});
    label(gui, rect, pill.label,
          {kSmallSize, pill.chosen || pill.outlined ? p.agent : p.muted, pill.chosen},
          Align::Centre);
    const bool answers =
        pill.formerId != nullptr && gui.answerTo(pill.formerId, pill.label, rect, pill.chosen);
    if (!press.clicked && !answers) continue;
    gui.send(pill.command);
    gui.wantsPicture = true;
  }
}

void showViewChoice(Gui& gui, Rect row, const Workspace& workspace, const Commentary& commentary) {
  const Presentation& shown = workspace.shown();
  std::vector<Pill> pills;
  const auto choose = [](MatrixMode matrix, bool unrolled) {
    return [matrix, unrolled](Workspace& it) {
      Presentation next = it.shown();
      next.matrix = matrix;
      next.unrolled = unrolled;
      command::Present{next}(it);
    };
  };
  const bool alone = shown.matrix == MatrixMode::None;
  const bool beside = shown.matrix == MatrixMode::Beside;
  // A second click on Unrolled or on Side by side takes that away again.
  pills.push_back({"view-map", "Map", "The map as it is", alone && !shown.unrolled,
                   choose(MatrixMode::None, false)});
  pills.push_back({"view-unrolled", "Unrolled", "The walk as the tree of its first visits",
                   shown.unrolled && shown.matrix != MatrixMode::Only,
                   choose(beside ? MatrixMode::Beside : MatrixMode::None,
                          !shown.unrolled || shown.matrix == MatrixMode::Only),
                   false, "check:unroll"});
  pills.push_back({"view-matrix", "Matrix", "A cell for each edge; drag over cells to break them",
                   shown.matrix == MatrixMode::Only, choose(MatrixMode::Only, shown.unrolled)});
  pills.push_back({"view-both", row.width < 420 ? "Both" : "Side by side",
                   "The picture and the matrix", beside,
                   choose(beside ? MatrixMode::None : MatrixMode::Beside, shown.unrolled), false,
                   "check:matrix"});
  if (const std::optional<Commentary::Switch> it = commentary.offeredSwitch(workspace))
    pills.push_back({it->name, it->label, it->hint, it->on, it->toggle, true});
  showPills(gui, row, pills);
}

}  // namespace

PictureOptions pictureOptions(const Workspace& workspace) {
  return PictureOptions::of(workspace.shown(), workspace.timeline().time(),
                            workspace.timeline().atEnd())
      .staged(workspace.document().staging(), workspace.trial(), workspace.rival());
}

bool scoreIsHidden(const Workspace& workspace) {
  return workspace.shown().scoreAtEnd && !workspace.timeline().atEnd();
}

void Stage::offerViews(Gui& gui, Rect& area, const Workspace& workspace) {
  if (std::exchange(owesViews_, false))
    showViewChoice(gui, area.cutTop(gui.input.coarse ? 44 : 30, 4), workspace, *commentary);
}

void Stage::show(Gui& gui, Rect area, const Workspace& workspace, const Spec& spec) {
  const Presentation& shown = workspace.shown();
  const Trial* rival = spec.preview != nullptr ? nullptr : workspace.rival();
  const int count = rival != nullptr ? 2 : 1;
  gui.list({.id = "text:scenario",
            .label = shown.onlyKnown ? describeMap(workspace.trial().map())
                                     : describeScenario(workspace.scenario())});
  const std::string staged =
      describeStaging(workspace.scenario(), workspace.document().staging(), !shown.onlyKnown);
  if (!staged.empty()) gui.list({.id = "text:staging", .label = staged});
  key_.clear();
  previewSentence_ = spec.preview != nullptr ? describePreview(*spec.preview) : "";
  owesViews_ = spec.offersViews;
  if (area.height >= 300 && !spec.defersViews) offerViews(gui, area, workspace);

  const bool stacked = rival != nullptr && isStrip(rival->map(), shown);
  for (int i = 0; i < count; ++i) {
    Rect part = stagePart(area, i, count, stacked);
    const Trial& trial = i == 1                    ? *rival
                         : spec.preview != nullptr ? *spec.preview
                                                   : workspace.trial();
    PictureView::Spec view{.name = i == 0 ? "picture" : "rival",
                           .options = pictureOptions(workspace),
                           .palette = i == 0 ? gui.palette : gui.palette.forRival(),
                           .clock = workspace.clock(),
                           .edgesPickable = (shown.editable || !shown.embed) && spec.edgesPickable,
                           .nodesPickable = !shown.embed && spec.nodesPickable,
                           .wheelZooms = spec.wheelZooms,
                           .zoomButtons = !shown.embed && spec.zoomButtons};
    if (spec.preview != nullptr) {
      view.options.time = trial.cost();
      view.options.apartAt.reset();
    }
    const bool second = isSecondWorld(&trial);
    part.cutRight(spec.aside);
    if (rival != nullptr)
      addRaceTitle(gui.scene, part, trial, shown, workspace.timeline().step(), spec.scale,
                   view.palette.agent);
    const auto [picture, matrix] = shareWithMatrix(part, shown.matrix);
    // The matrix comes first, so that the picture lights the edge of the cell under the pointer.
    view.scale = spec.scale;
    if (!matrix.empty()) {
      const auto [edges, faulty, continues] = matrices_[i].show(gui, matrix, trial, view);
      if (!edges.empty()) gui.send(command::PaintFaults{edges, faulty, continues, second});
    }
    if (shown.matrix == MatrixMode::Only) continue;
    view.scale = scaleWithin(picture, spec.scale, spec.fullSide, stacked);
    if (i == 0 && spec.preview == nullptr) view.annotate = annotator(gui, workspace);
    const Pick pick = pictures_[i].show(gui, picture, trial, view);
    key_.insert(pictures_[i].key().begin(), pictures_[i].key().end());
    if (pick.edge != kNoEdge) gui.send(command::ToggleEdge{pick.edge, second});
    if (pick.node != kNoNode) gui.send(command::SetKey{"start", concat(pick.node)});
  }
}

void Stage::showKey(Gui& gui, Rect row, float fontSize) const {
  addPictureKey(gui.scene, key_, row, fontSize, gui.palette);
}

std::array<CloseUp, 2> Stage::closeUps(const Map& map) {
  std::array<CloseUp, 2> all;
  for (size_t i = 0; i < all.size(); ++i) {
    all[i].matrix = matrices_[i].viewport().camera();
    if (!pictures_[i].viewport().zoomed() || !pictures_[i].shows(map)) continue;
    const Placement place = pictures_[i].placement();
    const Rect area = place.area();
    all[i].layout = place.layout();
    all[i].picture = Rect::around(place.toLayout(area.centre()), area.width / place.pixelsPerUnit(),
                                  area.height / place.pixelsPerUnit());
  }
  return all;
}

Rect cutSentence(Rect& area, float height, const Workspace& workspace) {
  const float spare = area.width - area.height - 90;  // The zoom buttons need their corner.
  const bool beside = area.height < 320 && spare >= 135 && workspace.rival() == nullptr &&
                      !isFlat(workspace.trial().map(), workspace.shown());
  return beside ? area.cutRight(std::min(spare - 10, 190.F), 10) : area.cutBottom(height, 2);
}

PictureView::Annotate Stage::annotator(Gui& gui, const Workspace& workspace) const {
  return [&, this](const Placement& place) { return commentary->annotate(gui, place, workspace); };
}

void Stage::sentence(Gui& gui, Rect area, const Workspace& workspace, float fontSize,
                     bool columns) const {
  const std::string remark =
      previewSentence_.empty() ? commentary->remark(workspace) : previewSentence_;
  const std::optional<std::string> words = workspace.document().words();
  if (!remark.empty() && !words)
    return caption(gui, area, "status:sentence", remark, {fontSize, gui.palette.text});
  // The tags give the risks of the next move, and those of the last would seem to contradict them.
  const Risks risks = commentary->valuesMoves(workspace) ? Risks::Omitted : Risks::Named;
  const std::string spoken =
      addSentence(gui.scene, workspace.trial(), workspace.rival(), workspace.timeline().step(),
                  {area, fontSize, Align::Centre, columns, risks, words}, gui.palette);
  gui.list({.id = "status:sentence", .label = spoken});
}

}  // namespace faultwalk::ui
