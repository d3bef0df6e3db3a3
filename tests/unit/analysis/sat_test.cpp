#include "analysis/best_dfs/sat.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "support/after_readings.hpp"
#include "support/property.hpp"

namespace faultwalk::testing {
namespace {

/// Each pigeon is in some hole, and no two share one.
Sat pigeonholes(int pigeons, int holes) {
  Sat sat;
  for (int pigeon = 0; pigeon < pigeons; ++pigeon) {
    Clause somewhere;
    for (int hole = 0; hole < holes; ++hole) {
      somewhere.push_back(2 * (pigeon * holes + hole));
      for (int other = 0; other < pigeon; ++other) {
        sat.add({negated(somewhere.back()), negated(2 * (other * holes + hole))});
      }
    }
    sat.add(somewhere);
  }
  return sat;
}

TEST(Sat, AgreesWithTheTruthTableAfterEachClause) {
  constexpr int kVariables = 10;
  forAllSeeds(100, [](Random& random) {
    Sat sat;
    std::vector<int> variables(kVariables);
    std::iota(variables.begin(), variables.end(), 0);
    // Bit v of a row is the sign of variable v.
    std::vector<int> rows(1 << kVariables);
    std::iota(rows.begin(), rows.end(), 0);
    while (!rows.empty()) {
      random.shuffle(variables);
      Clause clause(variables.begin(), variables.begin() + (random.percent(2) ? 1 : 3));
      for (Literal& literal : clause) literal = 2 * literal + random.below(2);
      std::erase_if(rows, [&clause](int row) {
        return std::none_of(clause.begin(), clause.end(),
                            [row](Literal each) { return (row >> each / 2 & 1) == each % 2; });
      });
      sat.add(clause);
      ASSERT_EQ(sat.solve({}),
                rows.empty() ? faultwalk::Verdict::Impossible : faultwalk::Verdict::Possible);
      int answer = 0;
      for (const int variable : variables) answer |= sat.holds(2 * variable) ? 0 : 1 << variable;
      ASSERT_EQ(std::count(rows.begin(), rows.end(), answer), rows.empty() ? 0 : 1);
    }
  });
}

TEST(Sat, FinishesALongProofThatWasStoppedOnce) {
  EXPECT_EQ(pigeonholes(8, 8).solve({}), faultwalk::Verdict::Possible);
  Sat tooMany = pigeonholes(8, 7);
  EXPECT_EQ(tooMany.solve(afterReadings(0)), faultwalk::Verdict::Stopped);
  EXPECT_EQ(tooMany.solve({}), faultwalk::Verdict::Impossible);
}

}  // namespace
}  // namespace faultwalk::testing
