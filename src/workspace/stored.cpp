#include "workspace/stored.hpp"

#include "model/text.hpp"
#include "workspace/commands.hpp"
#include "workspace/opening.hpp"
#include "workspace/own_map.hpp"

namespace faultwalk {
namespace {

constexpr int kDocumentsVersion = 1;

std::string writeDocuments(const Workspace& workspace) {
  Json list = Json::array();
  for (const Document& document : workspace.documents())
    if (document.hasWork())
      list.push_back({{"link", writeLink(document.link())}, {"given", document.isGiven()}});
  return Json{{"version", kDocumentsVersion}, {"greets", workspace.greets()}, {"documents", list}}
      .dump();
}

void readDocument(Workspace& workspace, const Json& stored) try {
  const WholeLink link = readPageLink(workspace, stored.at("link").get<std::string>()).link;
  Document* document = workspace.putBehind(link);
  if (document != nullptr) return document->setGiven(stored.at("given"));
  // The open document comes from the address, which does not say whose work it is.
  workspace.document().markAsWork();
  if (writeLink(link.scenario) == writeLink(workspace.scenario()))
    workspace.document().setGiven(stored.at("given"));
} catch (const InputError&) {
  // It may need a file that is no longer open, and the other documents do not.
}

void readDocuments(Workspace& workspace, const std::string& text) try {
  const Json stored = Json::parse(text);
  if (stored.at("version") != kDocumentsVersion) return;
  workspace.setGreets(stored.at("greets"));
  // Only what has work is stored, and the open document is known to have some once it is met there.
  if (!workspace.showsMain()) workspace.document().markUntouched(workspace.scenario());
  for (const Json& each : stored.at("documents")) readDocument(workspace, each);
} catch (const Json::exception&) {
  // Nothing is stored yet, or something else has written there.
}

std::string writeOwnMap(const Workspace& workspace) {
  const std::optional<Link> own = ownMapSetAside(workspace);
  if (own) return writeLink(*own);
  // While another document shows the user's map, the main one may have set it aside.
  const std::optional<Link> shown = workspace.showsMain() ? std::nullopt : ownMap(workspace);
  return shown ? writeLink(*shown) : "";
}

void readOwnMap(Workspace& workspace, const std::string& text) {
  if (!text.empty()) workspace.storeOwnMap(parseLink(text).link);
}

}  // namespace

std::vector<Stored> allStored(const Workspace& workspace) {
  std::vector<Stored> all = workspace.parts(&FeatureParts::stored);
  all.push_back({"faultwalk.own-map", Stored::Until::Reload, writeOwnMap, readOwnMap});
  all.push_back({"faultwalk.v1.documents", Stored::Until::Reload, writeDocuments, readDocuments});
  return all;
}

std::string Ticks::text() const { return join(ids_, "\n"); }

void Ticks::read(std::string_view text) {
  ids_.clear();
  for (const std::string_view line : split(text, '\n')) ids_.emplace(line);
}

void Ticks::reset(Workspace& workspace) {
  const std::set<std::string> taken = std::exchange(ids_, {});
  workspace.document().recordOutside(
      [this, taken](Workspace&) { ids_.insert(taken.begin(), taken.end()); },
      [this](Workspace&) { ids_.clear(); });
  workspace.say({.text = "The ticks are reset.",
                 .offer = Message::Offer{"undo-reset", "Undo", "Bring the ticks back (Ctrl+Z)",
                                         command::Undo{}}});
}

}  // namespace faultwalk
