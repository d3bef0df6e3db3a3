#include "analysis/overhead.hpp"

#include <stdexcept>

#include "analysis/algorithms.hpp"
#include "analysis/overhead/ceiling.hpp"
#include "analysis/overhead/exhaustive.hpp"
#include "analysis/overhead/hunt.hpp"
#include "analysis/overhead/sliced.hpp"
#include "analysis/overhead/worst_case.hpp"
#include "analysis/trap.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

constexpr int kTurnsAfterHoldUp = 200;

/// Raises the lower bound with witnesses until it meets the ceiling or the search is exhausted.
class OverheadSearch {
 public:
  OverheadSearch(const Map& map, Node start, Budget budget, const Algorithm& algorithm,
                 const OverheadOptions& options)
      : options_(options),
        problem_{map, start, budget, algorithm, deadline_, options.enough},
        promises_(algorithm.promises()),
        ceiling_(problem_, promises_, options.usePaperBounds),
        worst_(problem_),
        upper_(ceiling_.overall()) {
    if (Hunt::isWorthwhile(map)) hunt_.emplace(problem_, promises_, worst_);
    nextProgress_ = Deadline(kProgressSeconds);
    if (promises_.depthFirst && admitsTrap(map))
      worst_.replayTrap(buildTrap(map, start, *promises_.depthFirst));
  }

  Overhead run() {
    while (advance()) {
    }
    if (problem_.walk(worst_.faults()).cost() != worst_.cost())
      throw std::logic_error("the algorithm is not deterministic: its worst case does not replay");
    return result();
  }

  /// Does a slice of the work, and says whether to go on.
  bool advance() {
    // A hard optimum must not hold up the rest, so it waits for a later and more patient pass.
    constexpr double kMorePatience = 8;
    if (!pass_) {
      if (isProven() || upper_ <= options_.enough) return false;
      pass_.emplace(problem_, ceiling_, worst_, patience_);
      earlierPositions_ = positions_;
    }
    // Where optima are too hard to prove, the hunt is the better use of the time.
    const int turns = pass_->wasHeldUp() ? kTurnsAfterHoldUp : 1;
    for (int turn = 0; hunt_ && turn < turns && !isProven(); ++turn) hunt_->takeTurn();
    if (isProven() && (worst_.isTrap() || !pass_->keepsTies())) return false;
    const bool more = pass_->advance();
    positions_ = earlierPositions_ + pass_->positions();
    explored_ = pass_->explored();
    if (more) return hasTime();

    exhausted_ = true;
    upper_ = std::min(upper_, std::max({worst_.ratio(), pass_->unsettled(), options_.enough}));
    pass_.reset();
    patience_ *= kMorePatience;
    return true;
  }

  Overhead result() const {
    return {{worst_.ratio(), upper_},
            worst_.faults(),
            proof(),
            positions_,
            isProven() ? 1 : std::min(explored_, 1.0)};
  }

 private:
  bool isProven() const { return worst_.ratio() == upper_; }

  bool hasTime() {
    if (options_.onProgress && nextProgress_.passed()) {
      options_.onProgress(result());
      nextProgress_ = Deadline(kProgressSeconds);
    }
    return !options_.deadline.passed();
  }

  std::string proof() const {
    if (isProven() && exhausted_)
      return concat("The algorithm ran against every set of faults that it can tell apart, ",
                    ceiling_.usesPaper() ? "except where the paper's bounds on DFS rule out worse."
                                         : "with no bound from the paper.");
    if (isProven()) return concat("The witness reaches this ratio, and ", ceiling_.reason(), '.');
    return concat("The search is unfinished: the witness gives the lower bound, and ",
                  upper_ == kUnbounded ? "there is no upper bound because "
                                       : "the upper bound holds because ",
                  exhausted_ ? "all that is left open is the optimum of some sets of faults"
                             : ceiling_.reason(),
                  '.');
  }

  const OverheadOptions& options_;
  Deadline nextProgress_;  ///< never, until there is a witness to report
  /// Every part of the search asks this, so progress is reported even during a long optimum.
  Deadline deadline_{{}, [this] { return !hasTime(); }};
  OverheadProblem problem_;
  Promises promises_;
  Ceiling ceiling_;
  WorstCase worst_;
  std::optional<Hunt> hunt_;
  std::optional<ExhaustiveSearch> pass_;
  double patience_ = OverheadProblem::kAtOnce;
  uint64_t earlierPositions_ = 0;  ///< of the passes before this one
  Fraction upper_;
  bool exhausted_ = false;
  uint64_t positions_ = 0;
  double explored_ = 0;
};

}  // namespace

Overhead findOverhead(const Map& map, Node start, std::optional<Budget> budget,
                      const Algorithm& algorithm, const OverheadOptions& options) {
  return OverheadSearch(map, start, budgetOn(map, budget), algorithm, options).run();
}

struct SlicedOverhead::State {
  Scenario scenario;
  std::shared_ptr<const Algorithm> algorithm;
  OverheadOptions options;
  OverheadSearch search{*scenario.map, scenario.start, budgetOn(*scenario.map, scenario.budget),
                        *algorithm, options};

  State(Scenario of, std::shared_ptr<const Algorithm> fresh)
      : scenario(std::move(of)), algorithm(std::move(fresh)) {}
};

SlicedOverhead::SlicedOverhead(Scenario scenario, std::shared_ptr<const Algorithm> algorithm)
    : state_(std::make_unique<State>(std::move(scenario), std::move(algorithm))) {}

SlicedOverhead::~SlicedOverhead() = default;

bool SlicedOverhead::advance() { return state_->search.advance(); }

Overhead SlicedOverhead::result() const { return state_->search.result(); }

Overhead findOverhead(const Scenario& scenario, const OverheadOptions& options) {
  return findOverhead(*scenario.map, scenario.start, scenario.budget,
                      *makeAlgorithm(scenario, options.deadline), options);
}

}  // namespace faultwalk
