#include "workspace/document.hpp"

#include <cassert>

#include "formats/staging_keys.hpp"
#include "workspace/edits.hpp"

namespace faultwalk {
namespace {

bool isSameWork(WholeLink a, const WholeLink& b) {
  a.shown = withPageSettings(a.shown, b.shown);
  a.shown.step = b.shown.step;
  a.shown.view = b.shown.view;
  return a == b;
}

}  // namespace

Presentation withPageSettings(Presentation shown, const Presentation& page) {
  using P = Presentation;
  shown.theme = page.theme;
  if (!shown.embed && !page.embed) return shown;
  for (const auto setting :
       {&P::embed, &P::code, &P::diagram, &P::legend, &P::transparent, &P::editable})
    shown.*setting = page.*setting;
  return shown;
}

Document::Document(std::string name, const WholeLink& link) : name_(std::move(name)) {
  replace(link);
}

const Trial* Document::undecided() const {
  if (!trial_->decided) return trial_.get();
  return rival_ && !rival_->decided ? rival_.get() : nullptr;
}

const Trial* Document::unproven() const {
  for (const Trial* each : {trial_.get(), rival_.get()})
    if (each != nullptr && !each->run.optimum.cost.proven()) return each;
  return nullptr;
}

std::optional<std::string> Document::words() const {
  return staging_.wordsAt(timeline_.step(), timeline_.atEnd() && undecided() == nullptr);
}

WholeLink Document::link() const {
  WholeLink link{{scenario(), shown_}, extras_};
  // The step that was asked for waits with the walk.
  if (undecided() != nullptr) return link;
  // A link that said "end" goes on saying so for as long as it is true.
  if (shown_.step != kEndStep || !timeline_.atEnd()) link.shown.step = timeline_.step();
  return link;
}

std::optional<WholeLink> Document::latest(const std::function<bool(const Link&)>& matches) const {
  if (WholeLink now = link(); matches(now)) return now;
  const std::deque<Moment>& past = history_.past();
  const auto found = std::find_if(past.rbegin(), past.rend(),
                                  [&](const Moment& moment) { return matches(moment.link); });
  return found == past.rend() ? std::nullopt : std::optional(found->link);
}

void Document::edit(WholeLink next) {
  Moment before = present();
  // A draft belongs to the map that it was drawn from.
  if (next.shown.draft == shown_.draft && *next.scenario.map != trial_->map())
    next.shown.draft.reset();
  replace(std::move(next));
  if (isSameWork(link(), before.link)) return;
  history_.record(std::move(before));
  markAsWork();
}

void Document::replace(WholeLink next) {
  std::optional<AlgorithmChoice>& rival = next.shown.rival;
  if (rival && !fits(*rival, *next.scenario.map)) rival.reset();
  const bool newWalk = !trial_ || next.scenario != scenario();
  Staging staging = stagingOf(next);
  const bool newRival = newWalk || rival != shown_.rival || staging.versus != staging_.versus;
  const bool newTimeline = newRival || next.shown.step != link().shown.step;
  if (newWalk) {
    trial_ = std::make_unique<Trial>(Trial::quick(next.scenario));
    faultAges.follow(scenario());
  }
  if (newRival) {
    trial_->world = staging.versus ? Trial::World::A : Trial::World::Only;
    rival_ = rival ? std::make_unique<Trial>(trial_->rerunWith(*rival)) : nullptr;
    if (staging.versus) {
      rival_ = std::make_unique<Trial>(Trial::quick(inWorld(scenario(), *staging.versus)));
      rival_->world = Trial::World::B;
      secondWorldsFaultAges.follow(rival_->scenario);
    }
    if (newWalk || staging.versus || undecided() != nullptr) patience = Patience::Limited;
  }
  staging_ = std::move(staging);
  shown_ = std::move(next.shown);
  extras_ = std::move(next.extras);
  if (newTimeline) resetTimeline();

  assert(!scenario().budget || scenario().budget->allows(scenario().faults.count()));
  assert(!rival_ || rival_->scenario.faults == staging_.versus.value_or(scenario().faults));
}

void Document::recordOutside(Command undo, Command redo) {
  history_.record({link(), given_, std::move(undo), std::move(redo)});
  markAsWork();
}

Command Document::undo() {
  const std::optional<Moment> moment = history_.undo(present());
  if (!moment) return {};
  restore(*moment);
  return moment->undoOutside;
}

Command Document::redo() {
  const std::optional<Moment> moment = history_.redo(present());
  if (!moment) return {};
  restore(*moment);
  return moment->redoOutside;
}

void Document::restore(const Moment& moment) {
  WholeLink earlier = moment.link;
  earlier.shown = withPageSettings(earlier.shown, shown_);
  earlier.shown.view = shown_.view;
  timeline_.pause();
  replace(std::move(earlier));
  given_ = moment.given;
}

void Document::resetTimeline() {
  timeline_.reset(std::max(trial_->cost(), rival_ ? rival_->cost() : 0), shown_.step);
}

void Document::seek(int step) {
  timeline_.seek(step);
  shown_.step = timeline_.step();
}

void Document::cue() { shown_.autoplay ? timeline_.play(shown_.loop) : timeline_.pause(); }

void Document::decide(const std::vector<Move>& moves, const std::vector<std::string>& detours) {
  assert(undecided() != nullptr);
  (trial_->decided ? rival_ : trial_)->decide(moves, detours);
  resetTimeline();
  if (shown_.autoplay) cue();
}

void Document::tighten(const Faults& faults, const Optimum& optimum) {
  for (Trial* each : {trial_.get(), rival_.get()}) {
    if (each == nullptr || each->scenario.faults != faults) continue;
    each->run.tighten(optimum);
    assert(each->run.optimum.cost.lower <= each->run.optimum.cost.upper);
  }
}

void Document::explainMoves(const char* reason, const char* rest) {
  for (size_t made = 0; Move & move : trial_->run.walk.moves)
    move.reason = made++ < scenario().algorithm.moves.size() ? reason : rest;
}

}  // namespace faultwalk
