#include "formats/game_keys.hpp"

#include <array>

#include "explore/hand_walk.hpp"
#include "formats/link_values.hpp"
#include "formats/veil.hpp"
#include "model/input_error.hpp"
#include "model/sentence.hpp"

namespace faultwalk {
namespace {

using Value = std::string_view;

/// By MatchKind.
constexpr std::array<Value, 3> kGames{"agent", "perfect", "adversary"};

void hideFaults(Link& link) {
  const std::optional<Budget>& budget = link.scenario.budget;
  if (budget && !budget->allows(link.scenario.faults.count()))
    throw InputError(
        fillIn("the hidden faults break budget={budget}; change the budget or leave it out",
               {{"budget", writeBudget(*budget)}}));
  link.shown.match.truth = link.scenario;
}

void readGame(Link& link, Value value) {
  const auto found = std::find(kGames.begin(), kGames.end(), lowerCase(value));
  if (found == kGames.end()) throw InputError("expected agent, perfect or adversary");
  link.shown.view = View::Play;
  link.shown.lesson.reset();
  link.shown.match.kind = static_cast<MatchKind>(found - kGames.begin());
  if (link.scenario.faults.count() == 0 || !link.shown.playsAgent()) return;
  if (link.shown.match.kind == MatchKind::Perfect)
    throw InputError(
        "the perfect adversary places its own faults; leave the link's faults out, "
        "or hide them with game=agent");
  hideFaults(link);
}

void requireAgent(const Link& link) {
  if (!link.shown.playsAgent()) throw InputError("this needs game=agent or game=perfect");
}

void readHidden(Link& link, Value value) {
  requireAgent(link);
  const Faults faults = unveilFaults(*link.scenario.map, value);
  if (link.shown.match.truth && link.shown.match.truth->faults != faults)
    throw InputError("the link names other faults as well; keep one or the other");
  link.scenario.faults = faults;
  hideFaults(link);
}

void readMoves(Link& link, Value value) {
  requireAgent(link);
  Match& match = link.shown.match;
  if (!match.truth) throw InputError("moves need the hidden faults that they were played against");
  HandWalk walk(*match.truth);
  match.moves.clear();
  for (const Value item : split(value, ',')) {
    match.moves.push_back(readNode(*link.scenario.map, item));
    walk.goTo(match.moves.back());
  }
}

}  // namespace

std::vector<LinkKey> gameKeys() {
  return {
      {"game", true,
       "A game to play: agent (against hidden faults), perfect (against the perfect adversary) or "
       "adversary",
       readGame,
       [](const Link& link) {
         const auto kind = static_cast<size_t>(link.shown.match.kind);
         return std::string(link.shown.view == View::Play ? kGames[kind] : "");
       }},
      {"hidden", true, "The faults of the agent's game, as the page veils them", readHidden,
       [](const Link& link) {
         const std::optional<Scenario>& truth = link.shown.match.truth;
         return link.shown.playsAgent() && truth ? veilFaults(*truth->map, truth->faults) : "";
       }},
      {"moves", true, "The nodes that the player of the agent has chosen, as in 2,3,12", readMoves,
       [](const Link& link) {
         return link.shown.playsAgent() ? join(link.shown.match.moves, ",") : "";
       }},
  };
}

}  // namespace faultwalk
