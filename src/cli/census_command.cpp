#include <unistd.h>

#include <cerrno>
#include <limits>

#include "analysis/automorphisms.hpp"
#include "analysis/census.hpp"
#include "analysis/census/sieve.hpp"
#include "cli/census_file.hpp"
#include "cli/command.hpp"
#include "cli/graph6_lines.hpp"
#include "cli/output.hpp"
#include "cli/terminal.hpp"
#include "formats/graph6.hpp"

namespace faultwalk::cli {
namespace {

/// "10/9" or "1.15".
Fraction readGap(const std::string& flag, const std::string& text) {
  constexpr size_t kLongest = 7;
  const size_t mark = std::min(text.find_first_of("./"), text.size());
  const std::string before = text.substr(0, mark);
  const std::string after = text.substr(std::min(mark + 1, text.size()));
  const bool isFraction = text[mark] == '/';
  const unsigned top = unsignedIn(isFraction ? before : before + after).value_or(0);
  const unsigned bottom =
      unsignedIn(isFraction ? after : '1' + std::string(after.size(), '0')).value_or(0);
  if (text.size() > kLongest || bottom < 1 || top < bottom)
    throw InputError(
        fillIn("{flag} takes a ratio from 1 up, of at most {most} characters, such as 1.15 or "
               "10/9, not “{text}”.",
               {{"flag", flag}, {"most", kLongest}, {"text", excerpt(text)}}));
  return {top, bottom};
}

/// One in every `count` graphs, from the one at `index`, which counts from 0.
struct Share {
  unsigned index = 0;
  unsigned count = 1;
};

Share readShare(const std::string& text) {
  const size_t slash = text.find('/');
  const Share share{unsignedIn(text.substr(0, slash)).value_or(-1),
                    unsignedIn(text.substr(slash + 1)).value_or(0)};
  if (share.index >= share.count)
    throw InputError(
        fillIn("--part takes a part and the number of parts, from 0/16 to 15/16 or the like, not "
               "“{text}”.",
               {{"text", excerpt(text)}}));
  return share;
}

class Census {
 public:
  explicit Census(const Arguments& arguments)
      : options_{arguments.timeLimit.value_or(kDefaultSearchSeconds), arguments.memoryLimit()},
        share_(readShare(arguments.option("part", "0/1"))),
        expected_(arguments.count("expect", std::numeric_limits<int>::max())) {
    const auto& given = arguments.options;
    if (given.contains("gap")) options_.gap = readGap("--gap", given.at("gap"));
    if (given.contains("beyond")) {
      for (const char* flag : {"gap", "budget", "resume"})
        if (given.contains(flag))
          throw InputError(fillIn("--beyond and --{flag} do not go together.", {{"flag", flag}}));
      sieve_.emplace(lowerCase(arguments.option("algo", std::string(kBestDfs))),
                     readGap("--beyond", given.at("beyond")), GameSettings{options_.memoryLimit});
    } else if (given.contains("algo")) {
      throw InputError("--algo needs --beyond, as in --algo cautious --beyond 1.15.");
    }
    if (given.contains("budget")) {
      // Read on a map with room for it. Each graph then checks it for itself.
      const std::vector<LinkField> keys{{"graph", "complete:100"}, {"budget", given.at("budget")}};
      budget_ = parseLink("", keys).link.scenario.budget;
    }
    if (given.contains("resume")) file_.emplace(given.at("resume"));
  }

  ExitStatus run(Graph6Lines& lines) {
    int64_t read = 0;
    while (lines.next()) {
      if (read++ % share_.count != share_.index) continue;
      if (const MapPtr map = readMap(lines)) {
        sieve_ ? sift(map, lines.number()) : count(map, lines.number());
        ++graphs_;
      }
    }
    status_.reset();
    const bool isShort = expected_ && read != *expected_;
    if (file_ && !isShort) file_->requireEnd();
    if (isatty(STDERR_FILENO) != 0 || badLines_ > 0 || graphs_ == 0 || sieve_ || expected_)
      std::cerr << tally() << '\n';
    if (isShort) {
      std::cerr << fillIn(
          "The census is incomplete: the input has {graphs} in place of {expected}.\n",
          {{"graphs", counted(read, "graph")}, {"expected", *expected_}});
    } else if (read == 0) {
      // That is no error without --expect, since a part of geng's own split may be empty.
      std::cerr << "The input has no graph, so this shows nothing. If that is not as meant, check "
                   "the command before the pipe; --expect COUNT makes it an error.\n";
    }
    if (undecided_ > 0)
      std::cerr << fillIn("The census is incomplete: the time limit left {rows} undecided.\n",
                          {{"rows", counted(undecided_, "row")}});
    return badLines_ > 0 || isShort ? kBadInput : undecided_ > 0 ? kClaimFailed : kDone;
  }

 private:
  void sift(const MapPtr& map, int64_t line) {
    showProgress(line, 1);
    for (const Gap& gap : sieve_->sift(map, options_.seconds)) {
      const Json row{{"g6", writeGraph6(*map)},
                     {"start", gap.scenario.start},
                     {"nodes", map->nodeCount()},
                     {"edges", map->edgeCount()},
                     {"gap", searchedJson(gap.quotient())},
                     {"overhead", searchedJson(gap.overhead)},
                     {"perfect", searchedJson(gap.perfect)},
                     {"link", writeLink(gap.scenario)}};
      write(row.dump() + '\n');
      ++rows_;
      if (!gap.quotient().proven()) ++undecided_;
    }
  }

  MapPtr readMap(const Graph6Lines& lines) {
    try {
      MapPtr map = lines.map();
      budgetOn(*map, budget_);
      return map;
    } catch (const InputError& error) {
      ++badLines_;
      status_.reset();
      std::cerr << fillIn(
          "line {number} ({text}): {cause}\n",
          {{"number", lines.number()}, {"text", excerpt(lines.text())}, {"cause", error.what()}});
      return nullptr;
    }
  }

  void count(const MapPtr& map, int64_t line) {
    const std::string g6 = writeGraph6(*map);
    std::optional<Json> hamiltonian;
    for (const Node start : startsUpToSymmetry(*map)) {
      showProgress(line, start);
      Json row{{"g6", g6}, {"start", start}};
      if (budget_) row["budget"] = {budget_->least, budget_->most};
      row["nodes"] = map->nodeCount();
      std::string head = row.dump();
      head.back() = ',';
      if (!file_ || !file_->has(head)) {
        if (!hamiltonian) {
          const std::optional<bool> known = isHamiltonian(*map, Deadline(options_.seconds));
          hamiltonian.emplace(known ? Json(*known) : Json());
        }
        row["edges"] = map->edgeCount();
        row["hamiltonian"] = *hamiltonian;
        addOverheads(row, map, start);
        write(row.dump() + '\n');
      }
      ++rows_;
    }
  }

  void addOverheads(Json& row, const MapPtr& map, Node start) {
    const CensusRow found = censusRow(map, start, budget_, options_);
    const Bounds<Fraction>& best = found.bestDfs.overhead;
    const bool isWithinGap = options_.gap && best.upper / found.perfect.lower <= *options_.gap;
    if (expected_ && !isWithinGap && !(best.proven() && found.perfect.proven())) ++undecided_;
    row["perfect"] = searchedJson(found.perfect);
    row["dfs"] = searchedJson(found.dfs);
    row["best_dfs"] = searchedJson(found.bestDfs.overhead);
    row["nearest"] = searchedJson(found.nearest);
    Scenario scenario(map);
    scenario.start = start;
    scenario.budget = budget_;
    row["link"] = bestDfsReport(scenario, found.bestDfs, {})["link"];
  }

  /// Each row leaves at once, so Ctrl-C and other signals need no handler and lose only one row.
  void write(const std::string& text) {
    std::FILE* const out = file_ ? file_->stream() : stdout;
    if (isatty(fileno(out)) != 0) status_.reset();
    if (std::fputs(text.c_str(), out) == EOF || std::fflush(out) != 0)
      file_ ? refuseToWrite(file_->path(), errno) : refuseToPrint(errno);
  }

  std::string tally() const {
    return fillIn(badLines_ > 0 ? "{graphs}, {rows}, {bad} in {seconds} s"
                                : "{graphs}, {rows} in {seconds} s",
                  {{"graphs", counted(graphs_, "graph")},
                   {"rows", counted(rows_, "row")},
                   {"bad", counted(badLines_, "bad line")},
                   {"seconds", decimal(began_.elapsed(), 0)}});
  }

  void showProgress(int64_t line, Node start) {
    constexpr double kSecondsBetween = 0.1;
    if (status_ && !nextProgress_.passed()) return;
    nextProgress_ = Deadline(kSecondsBetween);
    status_.emplace().show(fillIn("{tally}; now line {line}, start {start}",
                                  {{"tally", tally()}, {"line", line}, {"start", start}}));
  }

  CensusOptions options_;
  Share share_;
  std::optional<int> expected_;
  std::optional<GapSieve> sieve_;
  std::optional<Budget> budget_;
  std::optional<CensusFile> file_;
  std::optional<StatusLine> status_;
  Deadline began_;
  Deadline nextProgress_;
  int64_t graphs_ = 0;
  int64_t rows_ = 0;
  int64_t badLines_ = 0;
  int64_t undecided_ = 0;
};

ExitStatus takeCensus(const Arguments& arguments) {
  const std::string path = arguments.option("FILE", "-");
  if (!arguments.options.contains("FILE") && isatty(STDIN_FILENO) != 0)
    throw InputError(
        "census reads graph6 from a file or a pipe: nauty-geng -c 5 | faultwalk census");
  const File file = path != "-" ? openFile(path, "rb") : nullptr;
  Graph6Lines lines(file ? file.get() : stdin);
  return Census(arguments).run(lines);
}

}  // namespace

Command censusCommand() {
  return {
      .name = "census",
      .summary = "Compare perfect, DFS, best DFS and nearest on many graphs, in JSON lines",
      .examples =
          "  nauty-geng -c 7 | faultwalk census > 7.jsonl\n"
          "  faultwalk census graphs.g6 --time-limit 5 --resume graphs.jsonl\n"
          "  parallel 'nauty-geng -cq 9 | faultwalk census --expect 261080 --part {}/16 "
          "--beyond 1.15' ::: $(seq 0 15)",
      .takesLink = false,
      .timeLimitHelp = "Give bounds for a value after this long (default 60; inf for no limit)",
      .options = {{"FILE", "GRAPH6", "One graph a line (default: standard input)"},
                  {"--resume", "FILE", "Write the rows to this file, after those that it has"},
                  {"--gap", "RATIO",
                   "Leave a row as bounds once best DFS is proven within RATIO of perfect"},
                  {"--beyond", "RATIO", "Give only the rows whose gap to perfect is above RATIO"},
                  {"--algo", "NAME", "Whose gap --beyond is about (default best-dfs)"},
                  {"--part", "I/N", "Take every N-th graph, from number I, counting from 0"},
                  {"--expect", "COUNT", "Fail unless the input has so many graphs, in all parts"},
                  {"--budget", "COUNT", "What the agent knows of the faults: 1, or 0-2"},
                  memoryLimitOption()},
      .run = takeCensus};
}

}  // namespace faultwalk::cli
