// The studio's edits, history and playback. Its searches are in studio_searches.cpp.

#include "studio/studio.hpp"

#include <utility>

#include "formats/link.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"
#include "studio/edits.hpp"
#include "studio/field_errors.hpp"
#include "studio/matches.hpp"

namespace faultwalk {
namespace {

/// Ring's worst case on 12 nodes, on the way back from the fault.
constexpr std::string_view kExample = "graph=ring:12&faults=10-11&step=14";

Link withExample(Link link) {
  const Link example = parseLink(kExample).link;
  link.scenario = example.scenario;
  if (link.shown.step == 0 && !link.shown.embed) link.shown.step = example.shown.step;
  return link;
}

}  // namespace

Studio::Studio(const std::string& link) {
  apply(command::Load{link});
  if (trial_) return;
  const std::optional<Message> refusal = message_;
  // A slide with a slip in its link should still look like a slide.
  const bool embed = lowerCase(link).find("embed=1") != std::string::npos;
  apply(command::Load{embed ? "embed=1" : ""});
  message_ = refusal;
}

void Studio::apply(const Command& command) {
  try {
    std::visit([this](const auto& each) { on(each); }, command);
  } catch (const InputError& error) {
    const auto* load = std::get_if<command::Load>(&command);
    message_ = {asSentence(error.what()), true, load != nullptr ? load->link : ""};
    if (const auto* set = std::get_if<command::SetKey>(&command))
      message_->brief = fieldError(message_->text, *set, trial_->map());
  }
  if (trial_) planSearch();
}

void Studio::advance(double seconds) {
  timeline_.advance(seconds, shown_.speedPercent, shown_.loop);
  if (shown_.playsAgent()) agentGame_->advance(seconds);
}

Link Studio::link() const {
  Link link{scenario(), shown_};
  // The step that was asked for waits with the walk.
  if (undecidedTrial() != nullptr) return link;
  // A link that said "end" goes on saying so for as long as it is true.
  if (shown_.step != kEndStep || !timeline_.atEnd()) link.shown.step = timeline_.step();
  return link;
}

void Studio::become(Link next, bool undoable) {
  std::unique_ptr<Trial> trial;
  if (!trial_ || next.scenario != scenario())
    trial = std::make_unique<Trial>(Trial::quick(next.scenario));
  if (trial_ && undoable) {
    if (trial || next.shown.draft != shown_.draft) history_.record({link(), own_});
    // A draft belongs to the map that it was drawn from.
    if (next.shown.draft == shown_.draft && *next.scenario.map != trial_->map())
      next.shown.draft.reset();
  }
  followOwnMap(next);
  if (trial) {
    lastEditWasResize_ = false;
    patience_ = Patience::Limited;
    if (hunt_ && Overheads::jobFor(*hunt_, next.scenario) != Overheads::jobFor(*hunt_, scenario()))
      hunt_.reset();
    rival_.reset();
    trial_ = std::move(trial);
  }
  std::optional<AlgorithmChoice>& rival = next.shown.rival;
  if (rival && !fits(*rival, trial_->map())) rival.reset();
  if (!rival) {
    rival_.reset();
  } else if (!rival_ || rival_->scenario.algorithm != *rival) {
    rival_ = std::make_unique<Trial>(trial_->rerunWith(*rival));
    if (!rival_->decided) patience_ = Patience::Limited;
  }
  shown_ = std::move(next.shown);
  timeline_.reset(std::max(trial_->cost(), rival_ ? rival_->cost() : 0), shown_.step);
  message_.reset();
  notices_.clear();
  tour_.follow(shown_.lesson, *trial_);
  refreshOverheads();
}

void Studio::edit(const Scenario& scenario, bool continues) {
  Link next = link();
  next.scenario = tour_.task() != nullptr ? tour_.task()->withReply(scenario) : scenario;
  // Whoever looks at a whole walk wants to see the whole new one.
  if (timeline_.atEnd() && timeline_.step() > 0) next.shown.step = kEndStep;
  become(next, !continues);
}

void Studio::setFaults(const Faults& faults) {
  Scenario next = scenario();
  next.faults = faults;
  edit(next);
}

void Studio::restore(const std::optional<Moment>& moment) {
  if (!moment) return;
  const Link& earlier = moment->link;
  Link next{earlier.scenario, shown_};
  next.shown.step = earlier.shown.step;
  if (shown_.lesson && earlier.shown.lesson) next.shown.lesson = earlier.shown.lesson;
  next.shown.match = earlier.shown.match;
  next.shown.draft = earlier.shown.draft;
  if (next.shown.draft != shown_.draft && next.shown.draft) next.shown.view = View::Edit;
  // A move is undone where it can be seen, and so is an edit that a game would hide.
  if (shown_.view == View::Play || earlier.shown.view == View::Play) {
    next.shown.view = earlier.shown.view;
    next.shown.lesson = earlier.shown.lesson;
  }
  timeline_.pause();
  become(next, false);
  own_ = moment->own;
}

void Studio::on(const command::Load& load) {
  const ParsedLink parsed = parseLinkWithLesson(load.link);
  become(parsed.hasScenario ? withFaultsPutAway(parsed.link) : withExample(parsed.link), true);
  timeline_.pause();
  if (shown_.autoplay) timeline_.play(shown_.loop);
  notices_ = parsed.notices;
  if (!notices_.empty()) message_ = {join(notices_, " ")};
}

void Studio::on(const command::SetKey& set) {
  const bool newMap = set.key == "graph";
  const Scenario next =
      parseLink(newMap ? "" : writeLink(scenario()), {{set.key, set.value}}).link.scenario;
  edit(newMap ? movedTo(scenario(), withDrawingOf(trial_->map(), next.map)) : next);
}

void Studio::on(const command::ShowCase& show) {
  const bool wasSetAside = ownMapSetAside() != nullptr;
  Link next{show.scenario, shown_};
  next.shown.step = kEndStep;
  become(next, true);
  if (!wasSetAside && ownMapSetAside() != nullptr) pointToOwnMap();
}

void Studio::on(const command::SetMap& set) {
  if (set.shape == scenario().map->shape()) return;
  if (set.shape.family != scenario().map->family()) {
    Link next{movedTo(scenario(), makeMap(set.shape)), shown_};
    next.shown.step = 0;
    timeline_.pause();
    return become(next, true);
  }
  edit(movedTo(scenario(), makeMap(set.shape)), set.continues && lastEditWasResize_);
  lastEditWasResize_ = true;
}

void Studio::on(const command::SetStart& set) { on(command::SetKey{"start", concat(set.node)}); }

void Studio::on(const command::SetAlgorithm& set) {
  Scenario next = scenario();
  next.algorithm = set.algorithm;
  edit(next);
}

void Studio::on(const command::SetBudget& set) {
  Scenario next = scenario();
  next.budget = set.budget;
  edit(fittedToBudget(next));
}

void Studio::on(const command::ToggleEdge& toggle) {
  Faults faults = scenario().faults;
  // Under an exact budget of one, a click can only mean "move the fault here".
  if (scenario().budget == Budget{1, 1} && !faults.has(toggle.edge)) faults = Faults(trial_->map());
  faults.set(toggle.edge, !faults.has(toggle.edge));
  setFaults(faults);
}

void Studio::on(const command::ClearFaults& /*clear*/) { setFaults(Faults(trial_->map())); }

void Studio::on(const command::InvertFaults& /*invert*/) {
  setFaults(scenario().faults.inverted());
}

void Studio::on(const command::RandomFaults& random) {
  Random source(random.seed);
  setFaults(randomFaultsFor(scenario(), source));
}

void Studio::on(const command::SetTrap& /*set*/) {
  Link next{scenario(), shown_};
  if (next.scenario.algorithm.name != "dfs") next.scenario.algorithm = {"dfs"};
  next.scenario.faults =
      buildTrap(trial_->map(), next.scenario.start, next.scenario.algorithm.order).faults;
  next.shown.step = kEndStep;
  become(next, true);
}

void Studio::on(const command::Undo& /*undo*/) { restore(history_.undo({link(), own_})); }
void Studio::on(const command::Redo& /*redo*/) { restore(history_.redo({link(), own_})); }

void Studio::on(const command::Present& present) {
  Link next{scenario(), present.shown};
  next.shown.step = link().shown.step;
  const bool sameWalks = next.shown.rival == shown_.rival;
  const bool newTab = next.shown.view != shown_.view;
  const bool fromLesson = shown_.view == View::Lessons;
  const Timeline before = timeline_;
  become(next, false);
  if (newTab && (fromLesson || shown_.draft)) pointToOwnMap();
  if (sameWalks) timeline_ = before;
}

void Studio::on(const command::Seek& seek) {
  timeline_.seek(seek.step);
  shown_.step = timeline_.step();
}

void Studio::on(const command::Play& /*play*/) { timeline_.play(shown_.loop); }
void Studio::on(const command::Pause& /*pause*/) { timeline_.pause(); }
void Studio::on(const command::DismissMessage& /*dismiss*/) { message_.reset(); }

}  // namespace faultwalk
