#include "workspace/opening.hpp"

#include "model/text.hpp"
#include "workspace/field_errors.hpp"
#include "workspace/own_map.hpp"

namespace faultwalk {
namespace {

/// Ring's worst case on 12 nodes, on the way back from the fault.
constexpr std::string_view kExample = "graph=ring:12&faults=10-11&step=14";

void putExampleIn(Link& link) {
  const Link example = parseLink(kExample).link;
  link.scenario = example.scenario;
  if (link.shown.step == 0 && !link.shown.embed) link.shown.step = example.shown.step;
}

std::optional<LinkReading> readByFeature(const Workspace& workspace, std::string_view link) {
  for (const auto& feature : workspace.features()) {
    const auto read = feature->parts().readLink;
    if (read == nullptr) continue;
    if (std::optional<LinkReading> parsed = read(workspace, link)) return parsed;
  }
  return std::nullopt;
}

}  // namespace

LinkReading readPageLink(const Workspace& workspace, std::string_view link) {
  std::optional<LinkReading> parsed = readByFeature(workspace, link);
  if (!parsed) parsed = readLink(link, {}, workspace.parts(&FeatureParts::keys));
  if (!parsed->hasScenario) putExampleIn(parsed->link);
  return std::move(*parsed);
}

Link openingOn(const Workspace& workspace, const Scenario& scenario, View view) {
  Link opening{scenario, withPageSettings({}, workspace.shown())};
  opening.shown.view = view;
  opening.shown.speedPercent = workspace.shown().speedPercent;
  return opening;
}

std::string sentenceOfExample(const Workspace& workspace) {
  static const Link example = parseLink(kExample).link;
  const bool isShown = workspace.greets() && workspace.scenario() == example.scenario &&
                       workspace.step() == example.shown.step && !workspace.history().canUndo();
  return isShown ? "It found the edge 10-11 broken, and must now walk all the way back for node 11."
                 : "";
}

std::optional<View> editorTab(const Workspace& workspace) {
  for (const Tab& tab : workspace.parts(&FeatureParts::tabs))
    if (tab.editsMap) return tab.view;
  return std::nullopt;
}

void command::Begin::operator()(Workspace& workspace) const {
  // A slide with a slip in its link should still look like a slide.
  const bool embed = lowerCase(link).find("embed=1") != std::string::npos;
  workspace.beginWith(readPageLink(workspace, embed ? "embed=1" : "").link);
  Load{link}(workspace);
  if (workspace.message() && workspace.message()->isError) return;
  if (workspace.showsMain()) {
    workspace.document().forgetHistory();
  } else if (!readByFeature(workspace, link)) {
    // The map that the page was opened on is the one to explore, unless it is a feature's example.
    if (readPageLink(workspace, link).hasScenario) workspace.putBehind({{workspace.scenario()}});
  }
}

void command::Load::operator()(Workspace& workspace) const try {
  LinkReading reading = readPageLink(workspace, link);
  workspace.give(reading.link);
  workspace.document().cue();
  if (workspace.showsMain()) workspace.setGreets(!reading.hasScenario);
  const ParsedLink parsed = std::move(reading).parsed();
  workspace.setNotices(parsed.notices);
  if (!parsed.notices.empty()) workspace.say({join(parsed.notices, " ")});
} catch (const InputError& error) {
  workspace.say({asSentence(error.what()), true, link});
}

void command::Follow::operator()(Workspace& workspace) const {
  WholeLink next = readPageLink(workspace, link).link;
  next.shown = withPageSettings(next.shown, workspace.shown());
  workspace.give(next);
}

void command::OpenTab::operator()(Workspace& workspace) const {
  for (const Tab& tab : workspace.parts(&FeatureParts::tabs))
    if (tab.view == view && tab.open) return tab.open(workspace);
  const Link main = workspace.mainDocument().link();
  const bool isNew = view != workspace.shown().view;
  Link opening = openingOn(workspace, main.scenario, view);
  opening.shown.step = main.shown.step;
  workspace.visit(opening);
  // Several tabs show the main document.
  Link next = workspace.link();
  next.shown.view = view;
  workspace.replace(next);
  if (!isNew) return;
  workspace.dismissMessage();
  mentionDraft(workspace);
}

void command::OpenEditor::operator()(Workspace& workspace) const {
  if (const std::optional<View> view = editorTab(workspace)) OpenTab{*view}(workspace);
}

void command::SendToMain::operator()(Workspace& workspace) const {
  OpenTab{kHomeView}(workspace);
  Link next{scenario, workspace.shown()};
  next.shown.step = step;
  const bool hadOwnMap = !ownMapSetAside(workspace);
  workspace.edit(next);
  if (hadOwnMap) mentionOwnMap(workspace);
}

void command::TakeMap::operator()(Workspace& workspace) const {
  const std::optional<Link> left = workspace.document().latest(
      [this](const Link& link) { return *link.scenario.map == *scenario.map; });
  Link next{left ? left->scenario : scenario, workspace.shown()};
  next.shown.step = 0;
  workspace.timeline().pause();
  workspace.give(next);
}

}  // namespace faultwalk
