#include "features/games/words.hpp"

#include "model/sentence.hpp"
#include "results/narration.hpp"

namespace faultwalk {
namespace {

/// Those that are not empty, one after another.
std::string inARow(std::vector<std::string> sentences, std::string_view between = " ") {
  std::erase(sentences, "");
  return join(sentences, between);
}

std::string promiseOf(const std::optional<Budget>& budget) {
  if (!budget) return "";
  return fillIn(budget->most == 1 ? "{Budget} edge is broken." : "{Budget} edges are broken.",
                {{"Budget", describeBudget(budget)}});
}

/// `sentence` has a slot {why}, for the reason that the solver has no answer.
std::string withObstacle(std::string_view sentence, const Answer& answer) {
  const char* why =
      answer.limit == Limit::Size ? "beyond {most} nodes the solver takes only maps of a few paths"
      : answer.limit == Limit::Memory ? "the solver ran out of memory on this map"
                                      : "the search was stopped before it could finish";
  return fillIn(sentence, {{"why", fillIn(why, {{"most", kMostGameNodes}})}});
}

std::vector<std::string> waitingNodes(const AgentGame& game) {
  std::vector<std::string> names;
  names.reserve(game.ways().size());
  for (const Way& way : game.ways()) names.push_back(game.trial().map().label(way.back()));
  return names;
}

std::string resultOf(const Trial& trial) {
  const Bounds<int> optimum = trial.run.optimum.cost;
  const char* sentence = "Done in {steps}; knowing the faults, {optimum} would do.";
  if (optimum.upper == trial.cost()) sentence = "Done in {steps}; no shorter walk is known.";
  if (optimum.lower == trial.cost()) sentence = "Done in {steps}, which is the optimum!";
  return fillIn(sentence, {{"steps", counted(trial.cost(), "step")}, {"optimum", optimum.upper}});
}

std::string judgementOf(const AgentGame& game) {
  const Answer* review = game.answerTo(Question::Review);
  if (review == nullptr) return "";
  if (!review->complete) return withObstacle("Your moves are not judged, as {why}.", *review);
  if (review->mistake == 0) return "Well played: every move kept the perfect guarantee.";
  const bool lucky = game.trial().run.ratio().upper <= game.perfect().upper;
  return fillIn(lucky ? "You were lucky: move {move} gave the perfect guarantee away."
                      : "Move {move} gave the perfect guarantee away.",
                {{"move", review->mistake}});
}

std::string closingSentence(const AgentGame& game) {
  if (game.trial().cost() == 0)
    return "No free edge leads away from the start, so you are done already.";
  return inARow({resultOf(game.trial()), judgementOf(game)});
}

std::string openingSentence(const AgentGame& game, const char* press) {
  const char* threat = game.match().kind == MatchKind::Perfect
                           ? "The adversary breaks edges as you go."
                           : "Any edge may be broken.";
  return inARow({"Visit every node that you can reach, in few steps.",
                 game.board().budget ? promiseOf(game.board().budget) : threat,
                 fillIn("{Press} a highlighted node to walk there.", {{"Press", press}})});
}

std::string arrivalSentence(const AgentGame& game) {
  constexpr size_t kMostNamed = 4;
  const Trial& trial = game.trial();
  const std::vector<Node> found = faultsFoundAt(trial, trial.cost());
  const std::vector<std::string> waiting = waitingNodes(game);
  const std::initializer_list<Slot> slots{
      {"node", trial.map().label(trial.walk().nodes.back())},
      {"faults", found.empty() ? "no new fault" : brokenEdges(trial.map(), found)},
      {"count", waiting.size()},
      {"waiting", listed(waiting)}};
  const char* news = trial.walk().isFirstVisit(trial.cost()) ? "At node {node} you find {faults}."
                                                             : "You are back at node {node}.";
  const char* rest =
      waiting.size() > 1 ? "Nodes {waiting} are waiting." : "Node {waiting} is waiting.";
  if (waiting.size() > kMostNamed) rest = "There are {count} nodes waiting.";
  return inARow({fillIn(news, slots), fillIn(rest, slots)});
}

std::string hintSentence(const AgentGame& game, const Answer& hint) {
  if (!hint.complete) return withObstacle("There is no hint yet, since {why}.", hint);
  return fillIn(hint.risk.empty() ? "Go to node {node}. Play on perfectly from there, and your "
                                    "ratio is at most {described} whatever is broken."
                                  : "Go to node {node}, for at most {guarantee}. {risk}",
                {{"node", game.trial().map().label(hint.better)},
                 {"described", describeFraction(hint.guarantee)},
                 {"guarantee", hint.guarantee.toString()},
                 {"risk", hint.risk}});
}

std::string mistakeOf(const AgentGame& game, const Answer& review) {
  if (!review.complete) return "The solver could not judge your moves.";
  if (review.mistake == 0) return "Each of your moves kept that guarantee.";
  const std::vector<Node>& moves = game.match().moves;
  const NodeLabels& label = game.trial().map().labels();
  const Node from = review.mistake == 1 ? game.board().start : moves[review.mistake - 2];
  return fillIn(
      "You gave that away at move {move}, from node {from} to node {to}: the worst faults could "
      "then force {forced}. Going to node {better} would have kept it.",
      {{"move", review.mistake},
       {"from", label(from)},
       {"to", label(moves[review.mistake - 1])},
       {"forced", review.guarantee.toString()},
       {"better", label(review.better)}});
}

/// With the slots that the adversary's sentences share.
std::string aboutVictim(const Workspace& workspace, std::string_view sentence,
                        const char* press = "") {
  const Trial& trial = workspace.trial();
  return fillIn(sentence, {{"Victim", algorithmTitle(trial.scenario.algorithm)},
                           {"cost", trial.cost()},
                           {"optimum", trial.run.optimum.cost.upper},
                           {"overhead", describeBounds(workspace.overhead().ratio)},
                           {"best", describeFraction(adversaryGame(workspace).best())},
                           {"Press", press}});
}

const char* adversaryProgress(const Workspace& workspace) {
  const Trial& trial = workspace.trial();
  if (trial.scenario.faults.count() == 0)
    return "Make the algorithm {Victim} walk much further than an agent that knew the faults.";
  if (trial.run.ratio().upper == 1) return "{Victim} walks an optimal way past these faults.";
  if (trial.run.ratio().upper < workspace.overhead().ratio.lower)
    return "{Victim} pays {cost} where {optimum} would do. It can be made to do worse.";
  return "{Victim} pays {cost} where {optimum} would do. No worse case is known.";
}

}  // namespace

std::string agentSentence(const AgentGame& game, const char* press) {
  const Answer* reply = game.answerTo(Question::Reply);
  if (!game.begun()) {
    if (reply == nullptr) return "The perfect adversary is working out its plan for this map…";
    return withObstacle(
        "The perfect adversary cannot play here: {why}. Hidden faults work on any map.", *reply);
  }
  if (game.over()) return closingSentence(game);
  if (game.waitingMove() != kNoNode)
    return fillIn("The adversary is deciding what you will find at node {node}…",
                  {{"node", game.trial().map().label(game.waitingMove())}});
  if (!game.refusal().empty())
    return fillIn("Not now: {why}. {Press} a highlighted node.",
                  {{"why", game.refusal()}, {"Press", press}});
  if (reply != nullptr) return withObstacle("That move was not made, since {why}.", *reply);
  if (const Answer* hint = game.answerTo(Question::Hint)) return hintSentence(game, *hint);
  return game.trial().cost() == 0 ? openingSentence(game, press) : arrivalSentence(game);
}

const char* describeQuestion(Question question) {
  switch (question) {
    case Question::Reply: return "The adversary is thinking";
    case Question::Hint: return "Searching for a perfect move";
    case Question::Optimum: return "Searching for the optimum";
    case Question::Review:
    case Question::Guarantee: break;
  }
  return "Comparing with perfect play";
}

std::string agentSituation(const AgentGame& game) {
  constexpr size_t kMostNamed = 12;
  const Trial& trial = game.trial();
  const auto named = [](const std::vector<std::string>& names) {
    if (names.empty()) return std::string("none");
    return names.size() > kMostNamed ? concat(names.size(), " in all") : listed(names);
  };
  return fillIn(
      "{Map}. You are at node {node}. {Faults}: {faults}. Waiting nodes, the nearest first: "
      "{waiting}.",
      {{"Map", describeMap(trial.map())},
       {"node", trial.map().label(trial.walk().nodes.back())},
       {"Faults", game.over() ? "Faults" : "Faults seen"},
       {"faults", named(faultLabels(trial.scenario))},
       {"waiting", named(waitingNodes(game))}});
}

std::string agentBriefing(const AgentGame& game) {
  const std::string challenge = fillIn(
      "A perfect agent never has a ratio above {perfect} here, whatever is broken. Can you keep "
      "that guarantee?",
      {{"perfect", game.perfect().upper.toString()}});
  return inARow(
      {inARow({"You see whether an edge is broken only once you stand at one of its ends.",
               promiseOf(game.board().budget)}),
       "Your ratio is your steps divided by the optimum: the steps of an agent that knew the "
       "faults.",
       game.perfect().proven() ? challenge : ""},
      "\n");
}

std::string agentReview(const AgentGame& game) {
  const Answer* review = game.answerTo(Question::Review);
  if (review == nullptr) return "Your moves are being compared with perfect play…";
  const std::string guarantee = fillIn(
      "Your ratio is {ratio}. The perfect guarantee on this map is {perfect}: whatever is broken, "
      "a perfect agent does no worse.",
      {{"ratio", describeBounds(game.trial().run.ratio())},
       {"perfect", describeBounds(game.perfect())}});
  return inARow({guarantee, mistakeOf(game, *review)}, "\n");
}

bool foundWorstCase(const Workspace& workspace) {
  return workspace.trial().decided &&
         workspace.trial().run.ratio().lower >= workspace.overhead().ratio.upper;
}

std::string adversarySentence(const Workspace& workspace, const char* press) {
  const auto say = [&](const char* sentence) { return aboutVictim(workspace, sentence, press); };
  if (!workspace.trial().decided)
    return say("{Victim} has not worked out its walk on these faults.");
  if (workspace.overhead().ratio.upper == 1)
    return say("{Victim} always walks an optimal way here. Choose another graph or algorithm.");
  if (foundWorstCase(workspace))
    return say(showsAnswer(workspace)
                   ? "This is a worst case: {Victim} pays {cost} where {optimum} would do."
                   : "You found a worst case! {Victim} pays {cost} where {optimum} would do.");
  const std::optional<Budget>& budget = workspace.scenario().budget;
  const bool fixed = budget && budget->least == budget->most;
  return inARow(
      {say(adversaryProgress(workspace)), say(fixed ? "{Press} an edge to move a fault there."
                                                    : "{Press} an edge to break or mend it.")});
}

std::string adversaryBriefing(const Workspace& workspace) {
  const auto say = [&](bool applies, const char* sentence) {
    return applies ? aboutVictim(workspace, sentence) : "";
  };
  const bool hasScored = adversaryGame(workspace).best() > 1;
  if (showsAnswer(workspace) || foundWorstCase(workspace))
    return inARow(
        {say(true,
             "The overhead of {Victim}, its largest ratio over all faults, is {overhead} here."),
         say(showsAnswer(workspace) && hasScored, "Your own best was {best}.")},
        "\n");
  const std::string goal =
      say(true, "Break edges so that {Victim}’s cost over the optimum is as large as can be.");
  const std::string scale = inARow({"A ratio of 1 scores 0%, and its true worst case 100%.",
                                    say(!workspace.overhead().ratio.proven(),
                                        "That case is not proven yet, so the score is a range.")});
  return inARow({inARow({goal, promiseOf(workspace.scenario().budget)}), scale,
                 say(hasScored, "Your best so far is {best}.")},
                "\n");
}

}  // namespace faultwalk
