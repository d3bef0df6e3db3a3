// The studio's two games.

#include <algorithm>
#include <random>

#include "formats/link.hpp"
#include "model/text.hpp"
#include "studio/matches.hpp"
#include "studio/studio.hpp"

namespace faultwalk {
namespace {

/// The solver gives up on a question after this long, unless the user asks it to think on.
constexpr double kQuestionSeconds = 15;
/// Nobody asked for this one.
constexpr double kGuaranteeSeconds = 4;

uint32_t freshSeed() { return std::random_device()(); }

}  // namespace

void Studio::on(const GameCommand& command) {
  std::visit([this](const auto& each) { play(each); }, command);
}

void Studio::setMatch(const Match& match) {
  if (shown_.view == View::Play && match == shown_.match) return;
  history_.record({link(), own_});
  shown_.view = View::Play;
  shown_.lesson.reset();
  shown_.match = match;
  message_.reset();
  refreshOverheads();
}

void Studio::play(const command::StartGame& start) {
  const bool restarts = shown_.playsAdversary();
  setMatch(matchOn(scenario(), {start.kind}, freshSeed()));
  if (start.kind != MatchKind::Adversary) return;
  Link next{mended(scenario()), shown_};
  next.shown.rival.reset();
  // Otherwise the change of game is on record already, with the faults as they were.
  become(next, restarts);
}

void Studio::play(const command::HideFaults& /*hide*/) {
  setMatch({MatchKind::Hidden, scenario()});
}

void Studio::play(const command::WalkTo& walk) {
  if (!shown_.playsAgent()) return;
  if (const std::optional<Match> next = agentGame_->move(walk.node)) setMatch(*next);
}

void Studio::play(const command::TakeBack& back) {
  if (!shown_.playsAgent()) return;
  agentGame_->dropWaitingMove();
  Match next = shown_.match;
  next.moves.resize(std::min(back.kept, next.moves.size()));
  setMatch(next);
}

void Studio::play(const command::AskHint& /*ask*/) {
  if (shown_.playsAgent()) agentGame_->askHint();
}

void Studio::play(const command::ThinkOn& /*think*/) {
  if (shown_.playsAgent()) agentGame_->thinkOn();
}

void Studio::play(const command::PlaceFault& place) {
  if (!shown_.playsAdversary()) return;
  Link next{scenario(), shown_};
  next.scenario.faults = adversaryGame_.place(scenario(), place.edge);
  next.shown.step = kEndStep;
  if (next.scenario != scenario()) return become(next, true);
  message_ = {scenario().faults.has(place.edge)
                  ? concat("The budget needs this fault. Choose a free edge, and the fault at ",
                           trial_->map().label(trial_->map().edge(place.edge)), " moves there.")
                  : "The budget allows no fault at all."};
}

void Studio::play(const command::GiveUp& /*giveUp*/) {
  if (!shown_.playsAdversary()) return;
  adversaryGame_.reveal();
  on(command::FindWorstCase{});
}

void Studio::followGames() {
  if (shown_.playsAdversary()) {
    adversaryGame_.follow(*trial_);
    if (!timeline_.playing() && !timeline_.atEnd()) timeline_.reset(timeline_.length(), kEndStep);
  }
  if (!shown_.playsAgent()) return;
  timeline_.pause();
  hunt_.reset();
  shown_.match = matchOn(scenario(), shown_.match, freshSeed());
  if (!agentGame_ || !sameBoard(agentGame_->board(), scenario())) {
    agentGame_ = std::make_unique<AgentGame>(scenario());
  }
  agentGame_->follow(shown_.match);
  agentGame_->think();
  if (const std::optional<Match> replied = agentGame_->takeReply()) {
    // Settling the start is no move of the player's, so there is nothing to undo.
    if (agentGame_->begun()) history_.record({link(), own_});
    shown_.match = *replied;
    followGames();
  }
}

std::optional<Job> Studio::gameJob() const {
  const std::optional<AgentGame::Asking> asking = agentGame_->asking();
  if (!asking) return std::nullopt;
  Link subject{scenario()};
  subject.shown.view = View::Play;
  subject.shown.match = asking->match;
  const double seconds =
      asking->question == Question::Guarantee ? kGuaranteeSeconds : kQuestionSeconds;
  return Job{Job::Kind::Game, writeLink(subject),
             asking->patient ? std::nullopt : std::optional(seconds), asking->question};
}

}  // namespace faultwalk
