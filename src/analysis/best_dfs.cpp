#include "analysis/best_dfs.hpp"

#include "analysis/best_dfs/open_orders.hpp"
#include "analysis/optimum.hpp"
#include "analysis/overhead.hpp"
#include "analysis/perfect_play.hpp"
#include "explore/algorithms.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

/// Faults that made some order pay dearly.
struct Counterexample {
  Faults faults;
  int optimum;  ///< or more than it, which only understates a ratio
};

/// Picks an order that does best against the counterexamples so far, which bounds all orders from
/// below. The overhead search then bounds that order from above, or finds the next counterexample.
class BestDfsSearch {
 public:
  BestDfsSearch(const Scenario& scenario, const BestDfsOptions& options)
      : scenario_(scenario),
        map_(*scenario.map),
        options_(options),
        budget_(budgetOn(map_, scenario.budget)),
        open_(map_) {
    if (options.usePerfectBound) {
      constexpr size_t kPerfectMemory = 64 * kMegabyte;
      perfect_.emplace(map_, scenario.start, scenario.budget, GameSettings{kPerfectMemory});
    }
  }

  BestDfs run() {
    check(scenario_.algorithm.order);
    while (std::max(lower(), options_.enough) < best_.overhead.upper && !open_.isFull()) {
      const std::optional<PortOrder> order = open_.pick(best_.overhead.upper, deadline_);
      if (!order) break;
      if (!refute(*order)) check(*order);
      boundByPerfect();
    }
    return result();
  }

 private:
  Fraction lower() const { return std::max(open_.lower(), perfectLower_); }

  /// An order is ruled out only for a ratio above this.
  Fraction tolerated() const { return std::max(open_.lower(), options_.enough); }

  std::unique_ptr<Algorithm> dfsWith(const PortOrder& order) const {
    return makeDfs(map_, {.name = "dfs", .order = order});
  }

  Walk walkOf(const Algorithm& dfs, const Faults& faults) const {
    return explore(map_, faults, scenario_.start, *dfs.clone());
  }

  /// Rules out this order and its like, if the counterexample makes it pay more than the bound.
  bool refutes(const Counterexample& example, const Algorithm& dfs) {
    const Walk walk = walkOf(dfs, example.faults);
    const Fraction ratio = ratioOf(walk.cost(), example.optimum);
    if (ratio <= tolerated()) return false;
    open_.ruleOut(blame(map_, example.faults, walk), ratio);
    return true;
  }

  /// Replays the counterexamples, those that served last first. True at the deadline too.
  bool refute(const PortOrder& order) {
    constexpr int kReplaysInReading = 16;
    const std::unique_ptr<Algorithm> dfs = dfsWith(order);
    for (auto each = examples_.rbegin(); each != examples_.rend(); ++each) {
      if (refutes(*each, *dfs)) {
        std::rotate(examples_.rbegin(), each, each + 1);
        return true;
      }
      if ((each - examples_.rbegin() + 1) % kReplaysInReading == 0 && deadline_.passed())
        return true;
    }
    return false;
  }

  /// Counts readings and not seconds, so that the same order is found on every machine.
  Deadline patience() const {
    return Deadline(
        {}, [this, left = patience_]() mutable { return --left < 0 || deadline_.passed(); });
  }

  void check(const PortOrder& order) {
    const std::unique_ptr<Algorithm> dfs = dfsWith(order);
    const Overhead found = findOverhead(map_, scenario_.start, scenario_.budget, *dfs,
                                        {.deadline = patience(), .enough = options_.enough});
    ++best_.orders;
    const bool isBetter = found.ratio.upper < best_.overhead.upper;
    if (isBetter || (order == best_.order && found.ratio.lower > witnessed_)) {
      best_.overhead.upper = std::min(best_.overhead.upper, found.ratio.upper);
      best_.order = order;
      best_.witness = found.witness;
      witnessed_ = found.ratio.lower;
    }
    // A longer search matters most where this one has taught nothing.
    if (found.ratio.lower <= tolerated() || !learn(*dfs, found.witness)) {
      patience_ *= 2;
    } else if (!found.ratio.proven() && found.ratio.lower < best_.overhead.upper) {
      patience_ += 1 + patience_ / 16;
    }
  }

  /// Breaks the edges that neither DFS nor the optimum crosses, as far as the budget allows. That
  /// keeps the ratio and leaves DFS fewer choices, so the counterexample hits more orders.
  bool learn(const Algorithm& dfs, Faults faults) {
    const Optimum optimum = findOptimum(map_, faults, scenario_.start,
                                        {.deadline = patience(), .strictDeadline = true});
    const Walk walk = walkOf(dfs, faults);
    std::vector<bool> crossed(map_.edgeCount());
    for (const std::vector<Node>* nodes : {&walk.nodes, &optimum.walk})
      for (size_t i = 1; i < nodes->size(); ++i)
        crossed[map_.edgeBetween((*nodes)[i - 1], (*nodes)[i])] = true;
    int spare = budget_.most - faults.count();
    for (EdgeId edge = 0; edge < map_.edgeCount() && spare > 0; ++edge) {
      if (crossed[edge] || faults.has(edge)) continue;
      faults.set(edge, true);
      --spare;
    }
    examples_.push_back({std::move(faults), optimum.cost.upper});
    return refutes(examples_.back(), dfs);
  }

  /// No DFS beats the perfect algorithm. Its search gets a fifth of the time. It never steers the
  /// choice of orders, which would make that depend on the clock.
  void boundByPerfect() {
    constexpr double kShare = 0.2;
    constexpr double kLeastTurn = 0.01;
    if (!perfect_) return;
    const double owed = kShare * deadline_.elapsed() - perfectSeconds_;
    if (owed < std::max(kLeastTurn, perfectSeconds_)) return;
    const Deadline turn(owed, [this] { return deadline_.passed(); });
    const Bounds<Fraction> bounds = perfect_->overhead(turn);
    perfectSeconds_ += turn.elapsed();
    perfectLower_ = bounds.lower;
    if (bounds.upper <= lower() || perfect_->limit() != Limit::Time) perfect_.reset();
  }

  bool mustStop() {
    if (options_.onProgress && best_.orders > 0 && sinceProgress_.passed()) {
      options_.onProgress(result());
      sinceProgress_ = Deadline(kProgressSeconds);
    }
    return options_.deadline.passed();
  }

  std::string proof() const {
    const std::string reason = lower() == 1 ? "no walk beats the optimum"
                               : open_.lower() < perfectLower_
                                   ? "no deterministic algorithm at all keeps below it"
                                   : concat("every order pays at least that on one of ",
                                            counted(std::ssize(examples_), "set"), " of faults");
    if (lower() == best_.overhead.upper)
      return concat("This order keeps within this ratio whatever the faults, and ", reason, '.');
    return concat(open_.isFull() ? "The search ran out of memory" : "The search is unfinished",
                  ": this order keeps within the upper bound, and the lower holds because ", reason,
                  '.');
  }

  BestDfs result() const {
    BestDfs result = best_;
    result.overhead.lower = lower();
    result.proof = proof();
    return result;
  }

  const Scenario& scenario_;
  const Map& map_;
  const BestDfsOptions& options_;
  Budget budget_;
  Deadline deadline_{{}, [this] { return mustStop(); }};
  Deadline sinceProgress_{kProgressSeconds};
  int64_t patience_ = 16;

  OpenOrders open_;
  std::vector<Counterexample> examples_;
  BestDfs best_{{1, kUnbounded}};
  Fraction witnessed_;  ///< the ratio of the best order's witness

  std::optional<PerfectPlay> perfect_;
  Fraction perfectLower_ = 1;
  double perfectSeconds_ = 0;
};

}  // namespace

BestDfs findBestDfs(const Scenario& scenario, const BestDfsOptions& options) {
  return BestDfsSearch(scenario, options).run();
}

}  // namespace faultwalk
