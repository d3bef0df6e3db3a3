#include "workspace/staging_commands.hpp"

#include "formats/link_values.hpp"
#include "formats/staging_keys.hpp"

namespace faultwalk::command {

void SetStaging::operator()(Workspace& workspace) const {
  WholeLink next = workspace.link();
  next.extras.erase(key);
  const std::string typed =
      holdsWords(key) ? value : cleanLinkValue(next.scenario.map->labels().numbered(value));
  for (const ExtraKey& each : stagingKeys())
    if (each.name == key && !typed.empty()) readExtra(each, typed, next);
  if (!continues) return workspace.edit(next);
  workspace.replace(next);
  workspace.dismissMessage();
}

void SetRival::operator()(Workspace& workspace) const {
  WholeLink next = workspace.link();
  next.shown.rival = algorithm;
  if (secondWorld) {
    next.extras.emplace("versus", writeEdgeSet(*next.scenario.map, next.scenario.faults));
  } else {
    next.extras.erase("versus");
  }
  workspace.edit(next);
}

void ClearWords::operator()(Workspace& workspace) const {
  WholeLink next = workspace.link();
  for (const char* key : {"mark", "caption", "captions", "sentence"}) next.extras.erase(key);
  workspace.edit(next);
}

}  // namespace faultwalk::command
