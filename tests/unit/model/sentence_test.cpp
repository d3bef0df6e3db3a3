#include "model/sentence.hpp"

#include <gtest/gtest.h>

namespace faultwalk {
namespace {

TEST(Sentence, FillsEachSlotByItsName) {
  EXPECT_EQ(fillIn("{who} pays {cost}, and {who} stops.", {{"cost", 22}, {"who", "Ring"}}),
            "Ring pays 22, and Ring stops.");
  EXPECT_EQ(fillIn("Nothing to fill.", {{"cost", 22}}), "Nothing to fill.");
}

TEST(Sentence, LeavesTheBracesOfANameAlone) {
  EXPECT_EQ(fillIn("Go to {node}", {{"node", "{cost}"}, {"cost", 1}}), "Go to {cost}");
}

TEST(Sentence, RefusesASlotThatNothingFills) {
  EXPECT_THROW(fillIn("It pays {cost}.", {{"optimum", 13}}), std::logic_error);
}

}  // namespace
}  // namespace faultwalk
