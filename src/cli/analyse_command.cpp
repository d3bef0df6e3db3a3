#include "cli/command.hpp"
#include "cli/terminal.hpp"

namespace faultwalk::cli {
namespace {

std::string describeMoves(const Analysis& analysis, const Json& report) {
  std::string text =
      fillIn(analysis.moves.empty()
                 ? "step {step}, at node {node}: the walk is over, with the ratio {ratio}\n"
                 : "step {step}, at node {node}: the guarantee is {ratio}\n",
             {{"step", analysis.step()},
              {"node", analysis.walk.back()},
              {"ratio", describe(analysis.guarantee)}});
  for (size_t i = 0; const MoveValue& move : analysis.moves) {
    const Json& fields = report["moves"][i++];
    text += fillIn("\n  to node {node} in {steps}: {ratio}\n",
                   {{"node", move.way.back()},
                    {"steps", counted(std::ssize(move.way), "step")},
                    {"ratio", describe(move.guarantee)}});
    if (move.line)
      text += concat("    ", fields["reason"].get<std::string>(), "\n    ",
                     fields["line"].get<std::string>(), '\n');
  }
  if (analysis.limit != Limit::None)
    text += fillIn("\nThe search met its {limit} limit.\n",
                   {{"limit", report["limit"].get<std::string>()}});
  return text;
}

/// Analyses the positions of one walk, and holds each as the text that is to be printed.
class WalkAnalysis {
 public:
  WalkAnalysis(const Arguments& arguments, const ParsedLink& parsed)
      : arguments_(arguments),
        parsed_(parsed),
        scenario_(parsed.link.scenario),
        deadline_(arguments.deadline(kDefaultSearchSeconds)),
        play_(std::make_shared<PerfectPlay>(*scenario_.map, scenario_.start, scenario_.budget,
                                            arguments.gameSettings())),
        walk_(walkToAnalyse(parsed.link, play_, deadline_)) {}

  void printLast() {
    analyseNext();
    std::cout << texts_.back() << (arguments_.json ? "\n" : "");
  }

  // The late positions are the easy ones, so they come first where time may run out.
  void printAll() {
    while (texts_.size() < walk_.size() && hasRoom()) analyseNext();
    if (arguments_.json) std::cout << R"({"positions":[)";
    printUnreached();
    for (; !texts_.empty(); texts_.pop_back()) print(texts_.back());
    if (arguments_.json) std::cout << "]}\n";
  }

 private:
  void analyseNext() {
    const auto walk = std::span(walk_).first(walk_.size() - texts_.size());
    StatusLine status;
    status.show(concat("step ", walk.size() - 1));
    const Analysis analysis = analyse(*play_, scenario_, walk, deadline_);
    const Json report = analyseReport(scenario_, analysis, parsed_.notices);
    texts_.push_back(arguments_.json ? report.dump() : describeMoves(analysis, report));
    bytes_ += texts_.back().size();
    if (const Limit met = deadline_.passed() ? Limit::Time : analysis.limit; met != Limit::None) {
      limit_ = met;
      bytesPastLimit_ += texts_.back().size();
      ++stepsPastLimit_;
    }
    if (bytes_ > arguments_.memoryLimit()) limit_ = Limit::Memory;
  }

  /// Past a limit, a move has only the bounds that hold for any. A short walk still lists them all,
  /// but one on 1,000 nodes may have half a million.
  bool hasRoom() const {
    constexpr size_t kMostBytesPastLimit = kMegabyte / 4;
    constexpr int kMostStepsPastLimit = 200;
    return bytesPastLimit_ <= kMostBytesPastLimit && stepsPastLimit_ < kMostStepsPastLimit &&
           bytes_ <= arguments_.memoryLimit();
  }

  void printUnreached() {
    const size_t count = walk_.size() - texts_.size();
    if (count == 0) return;
    if (!arguments_.json)
      return print(fillIn("steps 0 to {last}: not analysed, as the search met its limit\n",
                          {{"last", count - 1}}));
    Analysis bare{.walk = {}, .limit = limit_};
    Knowledge known(*scenario_.map, scenario_.start);
    for (const Node node : std::span(walk_).first(count)) {
      known.arrive(node, [this](EdgeId edge) { return scenario_.faults.has(edge); });
      bare.walk.push_back(node);
      bare.guarantee = boundsAfter(known, bare.step());
      print(analyseReport(scenario_, bare, parsed_.notices).dump());
    }
  }

  void print(const std::string& position) {
    if (std::exchange(hasPrinted_, true)) std::cout << (arguments_.json ? ',' : '\n');
    std::cout << position;
  }

  const Arguments& arguments_;
  const ParsedLink& parsed_;
  const Scenario& scenario_;
  Deadline deadline_;
  std::shared_ptr<PerfectPlay> play_;
  std::vector<Node> walk_;
  std::vector<std::string> texts_;  ///< the last step first
  size_t bytes_ = 0;
  size_t bytesPastLimit_ = 0;
  int stepsPastLimit_ = 0;
  Limit limit_ = Limit::None;
  bool hasPrinted_ = false;
};

ExitStatus printAnalysis(const Arguments& arguments) {
  ParsedLink parsed = arguments.link();
  const bool whole = arguments.options.contains("whole-walk");
  if (whole) parsed.link.shown.step = kEndStep;
  WalkAnalysis analysis(arguments, parsed);
  whole ? analysis.printAll() : analysis.printLast();
  return kDone;
}

}  // namespace

Command analyseCommand() {
  return {
      .name = "analyse",
      .summary = "Give the value of each move at a step of a walk, and the line that attains it",
      .examples =
          "  faultwalk analyse 'graph=ring:12&faults=10-11&algo=dfs&step=1'\n"
          "  faultwalk analyse --graph petersen --faults 3-4 --whole-walk --json",
      .timeLimitHelp =
          "Give bounds after this long (default 60; inf for no limit). Ctrl-C does the same",
      .options = {{"--whole-walk", "", "Analyse every step, with one table for them all"},
                  threadsOption(),
                  memoryLimitOption()},
      .run = printAnalysis};
}

}  // namespace faultwalk::cli
