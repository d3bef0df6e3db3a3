#include "features/code/code.hpp"

#include "model/sentence.hpp"
#include "results/narration.hpp"
#include "workspace/best_dfs_job.hpp"
#include "workspace/edits.hpp"
#include "workspace/opening.hpp"
#include "workspace/searches.hpp"

namespace faultwalk {
namespace {

using Kind = Code::Outcome::Kind;

Scenario under(const char* algorithm, Scenario scenario) {
  scenario.algorithm = {algorithm};
  return scenario;
}

template <class Job>
Bounds<Fraction> tightened(Workspace& workspace, const Job& job) {
  if (const std::optional<Search> search = tighteningOf(workspace, job))
    workspace.searches().queue.add(*search);
  return workspace.searches().overheads.about(job).finding.ratio;
}

int stepToShow(const CodeAnswer& answer) {
  return answer.error.empty() ? kEndStep : static_cast<int>(answer.walked.algorithm.moves.size());
}

/// A link with a challenge and no `graph` opens on the challenge's own.
std::optional<LinkReading> readChallengeLink(const Workspace& /*workspace*/,
                                             std::string_view link) {
  const Challenge* named = nullptr;
  bool hasMap = false;
  for (const LinkField& field : readLinkFields(link)) {
    hasMap = hasMap || field.key == "graph";
    if (field.key == "challenge" && !field.value.empty())
      named = &challengeNamed(parseLink("", {field}).link.shown.challenge);
  }
  if (named == nullptr) return std::nullopt;
  return readLinkOver(link, hasMap ? "" : writeLink(under("dfs", named->cases().front())));
}

/// web/src/code/runner.ts has the other side.
std::vector<ShellMessage> codeMessages() {
  using Detail = const std::string&;
  return {{"open-code", [](Detail) { return Command(command::OpenTab{View::Code}); }},
          {"run-code", [](Detail) { return Command(command::RunCode{}); }},
          {"stop-code", [](Detail why) { return Command(command::StopCode{why}); }},
          {"code-reply", [](Detail text) {
             // The function's own error may be broken text, which must not stop the page.
             const Json reply = Json::parse(text, nullptr, false);
             if (reply.is_discarded()) return Command(command::StopCode{"The code has failed."});
             return Command(
                 command::TakeCodeReply{{reply.at("link"), reply.at("proven"), reply.at("error")}});
           }}};
}

void addCodeStatus(const Workspace& workspace, Json& status) {
  const std::optional<CodeQuestion>& asked = workspace.feature<Code>().question();
  status["codeLink"] = asked ? asked->link : "";
  status["codeSearches"] = asked && asked->overAllFaults;
}

}  // namespace

Code::Code() {
  const Stored storedTicks{
      "faultwalk.v1.challengeTicks", Stored::Until::Forever,
      [](const Workspace& it) { return it.feature<Code>().ticks.text(); },
      [](Workspace& it, const std::string& text) { it.feature<Code>().ticks.read(text); }};
  bring({.tabs = {{View::Code, "code", "Code"}},
         .owner = this,
         .readLink = readChallengeLink,
         .shortcuts = {{"", {"Ctrl+Enter"}, "In the Code tab: run your function"}},
         .messages = codeMessages(),
         .addStatus = addCodeStatus,
         .stored = {storedTicks}});
}

std::string Code::documentOf(const WholeLink& link) const {
  return link.shown.view == View::Code ? "code" : "";
}

void Code::reset(bool live, Outcome outcome) {
  live_ = live;
  outcome_ = std::move(outcome);
  walk_.reset();
  searched_.clear();
  passed_ = 0;
  shortfall_.clear();
  worst_ = counterExample_ = nullptr;
}

void Code::follow(Workspace& workspace, bool /*changed*/) {
  const Presentation& shown = workspace.shown();
  const Scenario& scenario = workspace.scenario();
  // A question waits while another tab is open, and is asked again afterwards.
  question_.reset();
  if (shown.view != View::Code) return;
  const Challenge* open = shown.challenge.empty() ? nullptr : &challengeNamed(shown.challenge);
  if (std::exchange(challenge_, open) != open || shown.embed) reset(false, {});
  if (shown.embed) return;
  rivals_ = {tightened(workspace, OverheadJob::on(under("dfs", scenario))),
             tightened(workspace, BestDfsJob::on(scenario)),
             tightened(workspace, OverheadJob::on(under("perfect", scenario)))};
  if (!live_) return;

  worst_ = nullptr;
  outcome_ = {Kind::Waiting, "Running…"};
  if (!walk_ || walk_->walked != scenario) {
    question_ = {writeLink(under("dfs", scenario))};
  } else if (!walk_->error.empty()) {
    outcome_ = {Kind::Failed, walk_->error};
  } else {
    report(workspace);
    workspace.creditWalk(worst_ != nullptr ? Finding{worst_->ratio} : Finding{});
  }
  if (walk_ && walk_->walked == scenario)
    workspace.document().explainMoves("Your function takes the agent to node {to}",
                                      "Your function has failed, so Nearest goes on to node {to}");
  workspace.searches().inShell = question_.has_value();
}

const CodeAnswer* Code::worstOn(const Scenario& scenario) {
  const std::string link = writeLink(fittedToBudget(withoutFaults(under("dfs", scenario))));
  const auto found = searched_.find(link);
  if (found != searched_.end()) return &found->second;
  if (!question_) question_ = {link, true};
  return nullptr;
}

void Code::judge() {
  const std::vector<Scenario> cases = challenge_->cases();
  for (; counterExample_ == nullptr && passed_ < cases.size(); ++passed_) {
    const Scenario& each = cases[passed_];
    const CodeAnswer* worst = worstOn(each);
    if (worst == nullptr) return;
    shortfall_ = challenge_->shortfall(each, worst->ratio.lower);
    if (shortfall_.empty() && !worst->ratio.proven())
      shortfall_ = "Your function is too slow to be tried against all faults.";
    if (!shortfall_.empty() || !worst->error.empty()) counterExample_ = worst;
  }
  if (counterExample_ == nullptr) ticks.add(challenge_->id);
}

void Code::report(const Workspace& workspace) {
  if (challenge_ != nullptr) judge();
  worst_ = worstOn(workspace.scenario());
  if (question_) return;
  const CodeAnswer& worst = counterExample_ != nullptr ? *counterExample_ : *worst_;
  const auto conclude = [&](Kind kind, const char* sentence) {
    outcome_ = {kind, fillIn(sentence, {{"overhead", describeBounds(worst.ratio)},
                                        {"error", worst.error},
                                        {"Map", describeMap(*worst.walked.map)},
                                        {"start", worst.walked.start},
                                        {"shortfall", shortfall_}})};
  };
  if (!worst.error.empty()) {
    conclude(Kind::Failed, "Under other faults: {error}");
  } else if (counterExample_ != nullptr) {
    conclude(Kind::Failed,
             "Not yet. {Map}, from node {start}: your overhead is {overhead}. {shortfall}");
  } else if (challenge_ != nullptr) {
    conclude(Kind::Passed, "Passed! Here your overhead is {overhead}.");
  } else if (!worst.ratio.proven()) {
    conclude(Kind::Done, "Your overhead is {overhead}. There was no time to try all faults.");
  } else if (worst.ratio.lower <= rivals_[2].lower) {
    conclude(Kind::Done, "Your overhead is {overhead}. No deterministic algorithm does better.");
  } else if (worst.ratio.lower < rivals_[1].lower) {
    conclude(Kind::Done, "Your overhead is {overhead}. That beats every DFS.");
  } else {
    conclude(Kind::Done, "Your overhead is {overhead}.");
  }
  if (!worst_->error.empty()) worst_ = nullptr;
}

void Code::take(Workspace& workspace, const CodeReply& reply) try {
  if (!question_) return;
  const CodeAnswer answer = checkedAnswer(*question_, reply);
  if (question_->overAllFaults) {
    const CodeAnswer& kept = searched_.emplace(question_->link, answer).first->second;
    if (challenge_ != nullptr) judge();
    if (counterExample_ == &kept || !answer.error.empty()) command::ShowCodeAnswer{kept}(workspace);
    return;
  }
  Link next = workspace.link();
  next.scenario.algorithm = answer.walked.algorithm;
  if (!walk_ || !answer.error.empty() || workspace.timeline().atEnd())
    next.shown.step = stepToShow(answer);
  workspace.replace(next);
  walk_ = answer;
  walk_->walked = workspace.scenario();
} catch (const InputError&) {
  reset(false, {Kind::Failed, "Your code tampered with the search, so its result is dropped."});
}

void command::RunCode::operator()(Workspace& workspace) const {
  workspace.feature<Code>().reset(true, {});
  workspace.document().markAsWork();
}

void command::StopCode::operator()(Workspace& workspace) const {
  workspace.feature<Code>().reset(false,
                                  why.empty() ? Code::Outcome{} : Code::Outcome{Kind::Failed, why});
}

void command::ShowCodeAnswer::operator()(Workspace& workspace) const {
  Link next{answer.walked, workspace.shown()};
  next.shown.step = stepToShow(answer);
  workspace.timeline().pause();
  workspace.edit(next);
}

void command::OpenChallenge::operator()(Workspace& workspace) const {
  Link next = workspace.link();
  next.shown.challenge = challenge != nullptr ? challenge->id : "";
  if (challenge != nullptr) {
    next.scenario = under("dfs", challenge->cases().front());
    next.shown.step = 0;
  }
  workspace.timeline().pause();
  workspace.edit(next);
}

}  // namespace faultwalk
