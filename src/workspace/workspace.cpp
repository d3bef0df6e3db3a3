#include "workspace/workspace.hpp"

#include <cassert>

#include "model/sentence.hpp"
#include "workspace/edits.hpp"
#include "workspace/field_errors.hpp"
#include "workspace/opening.hpp"
#include "workspace/searches.hpp"

namespace faultwalk {

Workspace::Workspace(const std::string& link, Features features) : features_(std::move(features)) {
  apply(command::Begin{link});
}

void Workspace::apply(const Command& command) {
  try {
    command(*this);
  } catch (const InputError& error) {
    say({asSentence(error.what()), true});
  }
  ++revision_;
  played_ = nullptr;
  credited_.reset();
  searches_.inShell = false;
  searches_.queue.clear();
  letFeaturesFollow();
  queueOwnSearches(*this);
  searches_.queue.startFirst();
}

void Workspace::letFeaturesFollow() {
  if (changed_) overhead_ = searches_.overheads.about(OverheadJob::on(scenario())).finding;
  Feature* const owner = ownerOf(link());
  if (owner != nullptr) owner->follow(*this, changed_);
  const bool changed = std::exchange(changed_, false);
  for (const auto& feature : features_)
    if (feature.get() != owner) feature->follow(*this, changed);
  assert(!changed_ && "only its owner changes a document while following");
}

void Workspace::advance(double seconds) {
  clock_ += seconds;
  timeline().advance(seconds, shown().speedPercent, shown().loop);
}

void Workspace::receive(int searchId, const std::string& report) {
  changed_ = true;
  apply([&](Workspace&) { searches_.queue.receive(*this, searchId, report); });
}

void Workspace::cancelSearches() {
  // What a cancelled search shows may call for new ones.
  while (search()) {
    changed_ = true;
    apply([this](Workspace&) { searches_.queue.cancelAll(*this); });
  }
}

bool Workspace::showsRecording() const { return isRecorded(scenario().algorithm) && !credited_; }

const Document* Workspace::documentNamed(std::string_view name) const {
  for (const Document& each : documents_)
    if (each.name() == name) return &each;
  return nullptr;
}

std::list<Document>::iterator Workspace::find(const std::string& name) {
  return std::find_if(documents_.begin(), documents_.end(),
                      [&](const Document& each) { return each.name() == name; });
}

Feature* Workspace::ownerOf(const WholeLink& link) const {
  for (const auto& feature : features_) {
    const DocumentOwner* owner = feature->parts().owner;
    if (owner != nullptr && !owner->documentOf(link).empty()) return feature.get();
  }
  return nullptr;
}

std::string Workspace::documentOf(const WholeLink& link) const {
  const Feature* feature = ownerOf(link);
  return feature != nullptr ? feature->parts().owner->documentOf(link) : "";
}

WholeLink Workspace::withExtras(const Link& link) const {
  WholeLink whole{link, document().extras()};
  if (documentOf(whole) == document().name()) return whole;
  const Document* other = documentNamed(documentOf({link}));
  return {link, other != nullptr ? other->extras() : Extras()};
}

std::string Workspace::route(WholeLink& link) const {
  // A typed link may have the keys of two features, of which one then gives way.
  for (const auto& feature : features_) {
    const DocumentOwner* owner = feature->parts().owner;
    if (owner != nullptr && !owner->documentOf(link).empty()) owner->admit(link, *this);
  }
  dropUnfittingExtras(link, parts(&FeatureParts::keys));
  return documentOf(link);
}

void Workspace::open(std::list<Document>::iterator document) {
  changed_ = true;
  if (&*document == &documents_.back()) return;
  timeline().pause();
  documents_.splice(documents_.end(), documents_, document);
  clearMessage();
}

void Workspace::clearMessage() {
  notices_.clear();
  message_.reset();
}

void Workspace::show(WholeLink next, void (Document::*change)(WholeLink)) {
  const std::string name = route(next);
  const auto found = find(name);
  if (found == documents_.end()) return open(documents_.emplace(documents_.begin(), name, next));
  ((*found).*change)(std::move(next));
  open(found);
}

void Workspace::edit(const WholeLink& next) {
  WholeLink fitting = next;
  const std::vector<LinkError> dropped = dropUnfittingExtras(fitting, {});
  show(next, &Document::edit);
  clearMessage();
  for (const LinkError& error : dropped)
    if (!document().extras().contains(error.key))
      say({fillIn("“{key}” is left out, since {cause}. Undo brings it back.",
                  {{"key", error.key}, {"cause", error.cause}})});
}

void Workspace::give(const WholeLink& next) {
  edit(next);
  document().setGiven(true);
  document().markAsWork();
}

void Workspace::replace(const WholeLink& next) { show(next, &Document::replace); }

void Workspace::visit(const Link& opening) {
  WholeLink admitted{{opening.scenario, withPageSettings(opening.shown, shown())}};
  const std::string name = route(admitted);
  const auto left = find(name);
  const bool exists = left != documents_.end();
  if (exists && (left->hasWork() || left->isUntouchedOn(opening.scenario))) return resume(name);
  open(documents_.emplace(documents_.begin(), name, admitted));
  document().markUntouched(opening.scenario);
  document().setGiven(true);
  if (exists) documents_.erase(left);
}

void Workspace::resume(const std::string& name) {
  const auto left = find(name);
  assert(left != documents_.end());
  WholeLink link = left->link();
  link.shown = withPageSettings(link.shown, shown());
  left->replace(link);
  open(left);
}

void Workspace::forget(const std::string& name) {
  assert(!name.empty());
  if (document().name() == name) resume("");
  documents_.remove_if([&](const Document& each) { return each.name() == name; });
}

void Workspace::beginWith(const Link& main) {
  documents_.emplace_back("", WholeLink{main});
  documents_.erase(documents_.begin(), std::prev(documents_.end()));
  changed_ = true;
}

Document* Workspace::putBehind(WholeLink link) {
  const std::string name = route(link);
  if (name == document().name()) return nullptr;
  const auto old = find(name);
  const auto made = documents_.emplace(std::prev(documents_.end()), name, link);
  if (old != documents_.end()) documents_.erase(old);
  return &*made;
}

void Workspace::undo() {
  changed_ = true;
  clearMessage();
  if (const Command outside = document().undo()) outside(*this);
}

void Workspace::redo() {
  changed_ = true;
  clearMessage();
  if (const Command outside = document().redo()) outside(*this);
}

}  // namespace faultwalk
