#include "features/games/games.hpp"

#include "features/games/matches.hpp"
#include "features/games/puzzles.hpp"
#include "features/games/words.hpp"
#include "workspace/commands.hpp"
#include "workspace/edits.hpp"
#include "workspace/opening.hpp"
#include "workspace/own_map.hpp"
#include "workspace/searches.hpp"

namespace faultwalk {
namespace {

/// The solver gives up on a question after this long, unless the user asks it to think on.
constexpr double kQuestionSeconds = 15;
/// Nobody asked for this one.
constexpr double kGuaranteeSeconds = 4;

uint32_t freshSeed() { return std::random_device()(); }

/// By MatchKind.
constexpr std::array kDocuments{"hidden faults", "perfect adversary", "be the adversary"};

constexpr const char* kPuzzleDocument = "puzzles";

const char* documentNameOf(MatchKind kind) { return kDocuments[static_cast<size_t>(kind)]; }

Presentation playing(Presentation shown, const Match& match) {
  shown.view = View::Play;
  shown.match = match;
  return shown;
}

void setMatch(Workspace& workspace, const Match& match) {
  workspace.edit(Link{workspace.scenario(), playing(workspace.link().shown, match)});
}

Link freshGame(const Workspace& workspace, MatchKind kind, const Scenario& board) {
  Link game = openingOn(workspace, mended(board), View::Play);
  game.shown.match = {kind};
  // Whoever analyses one game wants the same of the next.
  game.shown.analyse = workspace.shown().view == View::Play && workspace.shown().analyse;
  return game;
}

/// The game that was open last. Until one has been played, it is on the map of Explore.
void openPlayTab(Workspace& workspace) {
  MatchKind last = MatchKind::Hidden;
  bool played = false;
  for (const Document& document : workspace.documents()) {
    if (document.shown().view != View::Play || document.name() == kPuzzleDocument) continue;
    last = document.shown().match.kind;
    played = played || document.hasWork();
  }
  if (played) return workspace.resume(documentNameOf(last));
  workspace.visit(freshGame(workspace, last, workspace.mainDocument().scenario()));
  mentionDraft(workspace);
}

Command hintCommand(const Workspace& workspace) {
  return onlyIf(workspace.shown().playsAgent() && !agentGame(workspace).ways().empty(),
                command::AskHint{});
}

}  // namespace

Games::Games() {
  bring({.tabs = {{View::Play, "games", "Play", openPlayTab}},
         .owner = this,
         .keys = {puzzleKey()},
         .readLink = readPuzzleLink,
         .jobs = {jobKind<QuestionJob>()},
         .shortcuts = {{"h",
                        {"H", "→", "←"},
                        "As the agent: ask for a hint, go to the hinted or nearest node, take a "
                        "move back",
                        hintCommand}}});
}

std::string Games::documentOf(const WholeLink& link) const {
  if (link.shown.view != View::Play) return "";
  return puzzleNumber(link.extras) > 0 ? kPuzzleDocument : documentNameOf(link.shown.match.kind);
}

void Games::admit(WholeLink& link, const Workspace& workspace) const {
  link.scenario = withFaultsPutAway(link).scenario;
  if (!link.shown.playsAgent()) return;
  Match& match = link.shown.match;
  const Family family = link.scenario.map->family();
  const Document* game = workspace.documentNamed(documentOf(link));
  if (game != nullptr && match.truth && match.truth->map->family() != family) {
    const std::optional<Link> left =
        game->latest([family](const Link& it) { return it.scenario.map->family() == family; });
    match = left ? left->shown.match : Match{match.kind};
  }
  match = matchOn(link.scenario, match, freshSeed());
}

void Games::follow(Workspace& workspace, bool changed) {
  Timeline& timeline = workspace.timeline();
  if (workspace.shown().playsAgent()) {
    timeline.pause();
    followAgent(workspace);
    workspace.showPlayed(agent->trial());
    askSolver(workspace);
  } else if (workspace.shown().playsAdversary()) {
    adversary.follow(workspace.document(), workspace.overhead().ratio);
    // Only an analysis has a use for the steps on the way.
    if (changed && !timeline.playing() && !workspace.shown().analyse)
      timeline.reset(timeline.length(), kEndStep);
    if (const auto search = tighteningOf(workspace, OverheadJob::on(workspace.scenario())))
      workspace.searches().queue.add(*search);
  }
}

void Games::followAgent(Workspace& workspace) {
  const Scenario& board = workspace.scenario();
  if (!agent || !sameBoard(agent->board(), board)) agent = std::make_unique<AgentGame>(board);
  agent->follow(workspace.shown().match, workspace.clock());
  agent->think();
  if (const std::optional<Match> replied = agent->takeReply()) {
    // Settling the start is no move of the player's, so there is nothing to undo.
    const Link next{board, playing(workspace.link().shown, *replied)};
    agent->begun() ? workspace.edit(next) : workspace.replace(next);
    followAgent(workspace);
  }
}

MatchKind lastOpponent(const Workspace& workspace) {
  MatchKind last = MatchKind::Hidden;
  for (const Document& document : workspace.documents())
    if (document.shown().playsAgent() && document.name() != kPuzzleDocument)
      last = document.shown().match.kind;
  return last;
}

void Games::askSolver(Workspace& workspace) {
  const std::optional<AgentGame::Asking> asking = agent->asking();
  if (!asking) return;
  const bool unasked = asking->question == Question::Guarantee;
  // Most answers come at once, so a search is only announced when it has lasted.
  Search how{.priority = Search::Priority::Asked,
             .title = describeQuestion(asking->question),
             .quiet = !asking->patient,
             .onCancel = [this](Workspace&) { agent->stop(); }};
  if (!asking->patient) how.timeLimit = unasked ? kGuaranteeSeconds : kQuestionSeconds;
  const QuestionJob job{{workspace.scenario(), playing({}, asking->match)}, asking->question};
  workspace.searches().queue.add(
      searchFor(job, how, [this, unasked](Workspace&, const Answer& answer, Search& search) {
        agent->hear(answer, search.final);
        search.quiet = unasked;
      }));
}

std::optional<Command> commandInGame(Action action, const Workspace& workspace) {
  const auto isOneOf = [action](std::initializer_list<Action> actions) {
    return std::find(actions.begin(), actions.end(), action) != actions.end();
  };
  if (isOneOf({Action::Undo, Action::Redo, Action::Escape})) return std::nullopt;
  if (workspace.shown().playsAdversary()) {
    if (workspace.shown().analyse &&
        isOneOf({Action::Next, Action::Back, Action::First, Action::Last}))
      return std::nullopt;
    if (workspace.timeline().playing() && isOneOf({Action::Pause, Action::PlayPause}))
      return command::Seek{kEndStep};
    const bool shared =
        isOneOf({Action::Play, Action::Pause, Action::PlayPause, Action::ShowOptimum});
    return shared ? std::nullopt : std::optional(Command());
  }
  const AgentGame& game = agentGame(workspace);
  const size_t moves = game.match().moves.size();
  if (action == Action::Back && game.waitingMove() != kNoNode) return command::TakeBack{moves};
  if (action == Action::Back) return onlyIf(moves > 0, command::TakeBack{moves - 1});
  if (action == Action::First) return onlyIf(moves > 0, command::TakeBack{0});
  if (game.ways().empty()) return Command();
  // On a slide, that key is the lecturer's.
  const Node next = game.hintedNode() != kNoNode ? game.hintedNode() : game.ways().front().back();
  return onlyIf(action == Action::Next && !workspace.shown().embed, command::WalkTo{next});
}

void command::StartGame::operator()(Workspace& workspace) const {
  Link game = freshGame(workspace, kind, workspace.scenario());
  if (workspace.document().name() == documentNameOf(kind))
    game.shown = playing(workspace.shown(), {kind});
  workspace.give(game);
}

void command::SwitchGame::operator()(Workspace& workspace) const {
  workspace.visit(freshGame(workspace, kind, workspace.scenario()));
}

void command::PlayHere::operator()(Workspace& workspace) const {
  const Link here = freshGame(workspace, kind, workspace.scenario());
  workspace.visit(here);
  if (!sameBoard(workspace.scenario(), here.scenario)) workspace.give(here);
}

void command::HideFaults::operator()(Workspace& workspace) const {
  const Scenario& own = workspace.mainDocument().scenario();
  Link game = freshGame(workspace, MatchKind::Hidden, own);
  game.shown.match.truth = own;
  workspace.edit(game);
}

void command::WalkTo::operator()(Workspace& workspace) const {
  if (!workspace.shown().playsAgent()) return;
  if (const auto next = workspace.feature<Games>().agent->move(node)) setMatch(workspace, *next);
}

void command::TakeBack::operator()(Workspace& workspace) const {
  if (!workspace.shown().playsAgent()) return;
  workspace.feature<Games>().agent->dropWaitingMove();
  Match next = workspace.shown().match;
  next.moves.resize(std::min(kept, next.moves.size()));
  setMatch(workspace, next);
}

void command::AskHint::operator()(Workspace& workspace) const {
  if (workspace.shown().playsAgent()) workspace.feature<Games>().agent->askHint();
}

void command::ThinkOn::operator()(Workspace& workspace) const {
  if (workspace.shown().playsAgent()) workspace.feature<Games>().agent->thinkOn();
}

void command::PlaceFault::operator()(Workspace& workspace) const {
  if (!workspace.shown().playsAdversary()) return;
  ToggleEdge{edge}(workspace);
  workspace.timeline().pause();
  Link next = workspace.link();
  next.shown.step = kEndStep;
  workspace.replace(next);
}

}  // namespace faultwalk
