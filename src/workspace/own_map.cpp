#include "workspace/own_map.hpp"

#include "model/sentence.hpp"
#include "workspace/edits.hpp"
#include "workspace/opening.hpp"

namespace faultwalk {
namespace {

/// Another scenario from its first step.
Link openedOn(const Workspace& workspace, const Scenario& scenario,
              const std::optional<Sketch>& draft) {
  Link next{scenario, workspace.shown()};
  next.shown.step = 0;
  next.shown.draft = draft;
  return next;
}

bool isUsersOwn(const Link& link) {
  const Map& map = *link.scenario.map;
  return familyInfo(map.family()).isListed() || map.drawing() != Drawing() || link.shown.draft;
}

void offerOwnMap(Workspace& workspace, std::string text) {
  workspace.say(
      {.text = std::move(text),
       .offer = Message::Offer{"own-map-offer", "Back to yours", "Back to the map that you made",
                               command::BackToOwnMap{}}});
}

}  // namespace

std::optional<Link> ownMap(const Workspace& workspace) {
  std::optional<Link> own = workspace.mainDocument().latest(isUsersOwn);
  return own ? own : workspace.storedOwnMap();
}

std::optional<Link> ownMapSetAside(const Workspace& workspace) {
  std::optional<Link> own = ownMap(workspace);
  const bool isShown = own && *own->scenario.map == workspace.trial().map() &&
                       own->shown.draft == workspace.shown().draft;
  return isShown ? std::nullopt : own;
}

void mentionOwnMap(Workspace& workspace) {
  if (ownMapSetAside(workspace) && !workspace.shown().embed)
    offerOwnMap(workspace, "This is another map. Yours is kept.");
}

void mentionDraft(Workspace& workspace) {
  const Document& main = workspace.mainDocument();
  const std::optional<Sketch>& draft = main.shown().draft;
  if (!draft || main.trial().map() != workspace.trial().map()) return;
  if (workspace.shown().view == editorTab(workspace)) return;
  offerOwnMap(workspace,
              fillIn("Your drawing is in {count} parts, so this is the last connected map.",
                     {{"count", draft->parts().size()}}));
}

void command::SetSketch::operator()(Workspace& workspace) const {
  const Scenario& now = workspace.scenario();
  workspace.edit(sketch.parts().size() > 1 ? openedOn(workspace, now, sketch)
                                           : openedOn(workspace, redrawnAs(now, sketch), {}));
}

void command::Import::operator()(Workspace& workspace) const {
  const Imported imported = importGraphAs(bytes, ImportChoices().with(flags));
  const Map& map = *imported.scenario.map;
  if (!workspace.showsMain()) OpenTab{kHomeView}(workspace);
  workspace.timeline().pause();
  workspace.edit(openedOn(workspace, imported.scenario, {}));
  workspace.setNotices(imported.warnings);
  const bool shifted = imported.labels.front() == "0" && map.drawing().names.empty();
  workspace.say({concat(
      "Imported ", counted(map.nodeCount(), "node"), " and ", counted(map.edgeCount(), "edge"),
      ". ", shifted ? "Node 0 is now node 1, and so on. " : "", join(imported.warnings, " "))});
}

void command::BackToOwnMap::operator()(Workspace& workspace) const {
  const std::optional<Link> own = ownMap(workspace);
  if (!own) return;
  if (own->shown.draft) OpenEditor{}(workspace);
  if (!workspace.showsMain()) return TakeMap{own->scenario}(workspace);
  Link next = openedOn(workspace, own->scenario, own->shown.draft);
  next.shown.rival = own->shown.rival;
  workspace.timeline().pause();
  workspace.edit(next);
}

}  // namespace faultwalk
