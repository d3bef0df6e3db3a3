#include "analysis/paper.hpp"

#include <array>

#include "analysis/paper/claims.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

using namespace paper;

struct Claim {
  const char* id;
  const char* claim;
  void (*check)(Ledger&, Rings&);
};

constexpr std::array kClaims{
    Claim{"prop-2.1", "Ring has overhead R(n)", checkRing},
    Claim{"lemma-2.1", "A_0 has overhead (2n−3)/n", checkNoProbe},
    Claim{"lemma-2.2", "i-step has the largest of three ratios", checkStep},
    Claim{"cor-2.1", "1-step and 2-step have the listed overheads", checkOneAndTwoSteps},
    Claim{"lemma-2.3", "Two or more planned turns never help", checkMoreTurns},
    Claim{"prop-2.2", "No deterministic algorithm beats R(n) on a ring", checkRingLowerBound},
    Claim{"thm-2.1", "Ring is perfectly competitive", checkRingIsPerfect},
    Claim{"remark-one-fault",
          "With exactly one fault the best overhead tends to √3, and its probe's to 3 with any "
          "number",
          checkOneFault},
    Claim{"dfs-cost", "DFS pays at most 2m−3 on m nodes", checkDfsCost},
    Claim{"lemma-3.1", "DFS has at most (2n−4)/(n−1) on a Hamiltonian graph", checkDfsBound},
    Claim{"thm-3.1", "DFS is within 10/9 of perfect on a Hamiltonian graph", checkDfsFactor},
    Claim{"prop-3.1", "DFS has exactly (2n−4)/(n−1) on K_n", checkCompleteGraphs},
    Claim{"line", "Next to an end of a line, perfect is 1 and DFS can have (2N−3)/N", checkLines},
};

}  // namespace

std::vector<ClaimCheck> checkPaper(const PaperOptions& options) {
  Rings rings(options.makeRing);
  std::vector<ClaimCheck> checks;
  std::vector<std::string> ids;
  for (const Claim& claim : kClaims) {
    ids.emplace_back(claim.id);
    if (!options.only.empty() && options.only != claim.id) continue;
    ClaimCheck& check = checks.emplace_back();
    check.id = claim.id;
    check.claim = claim.claim;
    Ledger ledger(check);
    claim.check(ledger, rings);
    if (options.onChecked) options.onChecked(check);
  }
  if (checks.empty())
    throw InputError(
        concat("There is no claim “", excerpt(options.only), "”; use ", listed(ids, "or"), '.'));
  return checks;
}

}  // namespace faultwalk
