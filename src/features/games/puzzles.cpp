#include "features/games/puzzles.hpp"

#include "features/games/games.hpp"
#include "formats/link_values.hpp"
#include "model/sentence.hpp"
#include "results/narration.hpp"
#include "workspace/edits.hpp"
#include "workspace/opening.hpp"

namespace faultwalk {
namespace {

constexpr std::string_view kPuzzleKey = "puzzle";

constexpr std::array kPuzzles{
    Puzzle{.link = "graph=ring:5&budget=0&game=agent",
           .steps = 4,
           .task =
               "{Press} a highlighted node to walk there, and visit all five in as few steps as "
               "you can.",
           .won = "You win: every node in {cost} steps, and that number is your cost.",
           .missed = "You visited every node in {cost} steps, so that is your cost, but {optimum} "
                     "would do.",
           .during = Figures::Steps,
           .afterwards = Figures::Cost},
    // The perfect adversary traps the player whichever way they go, so every walk ends this one.
    Puzzle{.link = "graph=ring:6&budget=0-1&game=perfect",
           .steps = kMaxHandSteps,
           .task = "Visit all six, but now an edge may be broken, and you see that only when you "
                   "reach it.",
           .won = "You needed {cost} steps, but someone who knew what is broken needs only "
                  "{optimum}: that dotted walk is the optimum.",
           .missed = "",
           .during = Figures::Cost,
           .afterwards = Figures::WithOptimum},
    Puzzle{.link = "graph=ring:8&faults=7-8&game=agent&moves=2",
           .steps = 10,
           .task = "You have made one step and left node 8 behind, and an edge is broken "
                   "somewhere: can you visit all eight in 10 steps?",
           .won = "A look behind helps: you went back for node 8 while it was still near, and so "
                  "needed {cost} steps, not 13.",
           .missed = "That took {cost} steps, as the broken edge sent you a long way back, so try "
                     "going to node 8 while it is still near.",
           .during = Figures::Cost,
           .afterwards = Figures::Cost},
    Puzzle{.link = "graph=ring:6&algo=dfs&budget=0-1&game=adversary",
           .steps = 9,
           .task = "Now swap roles: this machine always starts clockwise, so {press} one edge to "
                   "break it and make its walk long.",
           .won = "Trapped: it walks {cost} steps where {optimum} would do, and {cost}/{optimum} = "
                  "{ratio} is its ratio.",
           .missed = "With {edge} broken it walks {cost} steps, so try another edge to make its "
                     "walk longer.",
           .during = Figures::WithOptimum,
           .afterwards = Figures::WithRatio},
};

int readPuzzleNumber(std::string_view value) {
  const std::string expected = fillIn("a puzzle from 1 to {last}", {{"last", kPuzzles.size()}});
  const int number = readNumber(value, expected);
  if (number < 1 || number > std::ssize(kPuzzles)) throw InputError("expected " + expected);
  return number;
}

std::string canonicalPuzzle(const Link& link, std::string_view value) {
  const int number = readPuzzleNumber(value);
  const Link own = parseLink(kPuzzles[number - 1].link).link;
  const bool sameGame = link.shown.view == View::Play &&
                        link.shown.match.kind == own.shown.match.kind &&
                        link.scenario.algorithm == own.scenario.algorithm;
  if (!sameGame || !sameBoard(link.scenario, own.scenario))
    throw InputError("a puzzle has a game of its own, so leave the other keys out");
  return concat(number);
}

PuzzleState::Outcome outcomeOf(const Workspace& workspace, const Puzzle& puzzle) {
  using Outcome = PuzzleState::Outcome;
  if (workspace.shown().playsAdversary()) {
    if (workspace.scenario().faults.count() == 0) return Outcome::Open;
    return workspace.trial().cost() >= puzzle.steps ? Outcome::Won : Outcome::Missed;
  }
  const AgentGame& game = agentGame(workspace);
  if (!game.over()) return Outcome::Open;
  return game.trial().cost() <= puzzle.steps ? Outcome::Won : Outcome::Missed;
}

const char* sentenceUnderWay(const Workspace& workspace, const Puzzle& puzzle) {
  if (!workspace.shown().playsAgent()) return puzzle.task;
  const AgentGame& game = agentGame(workspace);
  if (!game.refusal().empty()) return "You cannot get there yet, so {press} a highlighted node.";
  if (game.trial().scenario.faults.count() == 0) return puzzle.task;
  return "The edge {edge} is broken, so {press} the highlighted node to go the other way round.";
}

}  // namespace

std::span<const Puzzle> allPuzzles() { return kPuzzles; }

ExtraKey puzzleKey() { return {kPuzzleKey, "One of the first puzzles, from 1", canonicalPuzzle}; }

std::optional<LinkReading> readPuzzleLink(const Workspace& /*workspace*/, std::string_view link) {
  std::optional<std::string> named;
  bool hasMap = false;
  for (const LinkField& field : readLinkFields(link)) {
    hasMap = hasMap || field.key == "graph";
    if (field.key == kPuzzleKey) named = field.value;
  }
  if (!named) return std::nullopt;
  // The key itself refuses a number that is none of a puzzle.
  const unsigned number = unsignedIn(*named).value_or(0);
  const bool needsGame = !hasMap && number >= 1 && number <= kPuzzles.size();
  return readLinkOver(link, needsGame ? kPuzzles[number - 1].link : "", std::array{puzzleKey()});
}

int puzzleNumber(const Extras& extras) {
  const auto found = extras.find(kPuzzleKey);
  return found == extras.end() ? 0 : readPuzzleNumber(found->second);
}

PuzzleState puzzleState(const Workspace& workspace, const char* press, bool arrived) {
  using Outcome = PuzzleState::Outcome;
  const int number = puzzleNumber(workspace.document().extras());
  const Puzzle& puzzle = kPuzzles.at(number - 1);
  const Outcome outcome = arrived ? outcomeOf(workspace, puzzle) : Outcome::Open;
  const Trial& trial = workspace.played() != nullptr ? *workspace.played() : workspace.trial();
  const char* sentence = outcome == Outcome::Won      ? puzzle.won
                         : outcome == Outcome::Missed ? puzzle.missed
                                                      : sentenceUnderWay(workspace, puzzle);
  const std::vector<std::string> faults = faultLabels(trial.scenario);
  const bool isOver =
      outcome == Outcome::Won || (outcome == Outcome::Missed && workspace.shown().playsAgent());
  return {number, outcome, isOver ? puzzle.afterwards : puzzle.during,
          fillIn(sentence, {{"Press", press},
                            {"press", lowerCase(press)},
                            {"cost", trial.cost()},
                            {"optimum", trial.run.optimum.cost.upper},
                            {"ratio", decimal(trial.run.ratio().lower.toDouble(), 1)},
                            {"edge", faults.empty() ? "" : faults.back()}})};
}

void command::OpenPuzzle::operator()(Workspace& workspace) const {
  Follow{concat(kPuzzleKey, '=', number)}(workspace);
}

}  // namespace faultwalk
