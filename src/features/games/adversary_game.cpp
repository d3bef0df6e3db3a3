#include "features/games/adversary_game.hpp"

#include "formats/link.hpp"

namespace faultwalk {
namespace {

int percentOf(Fraction ratio, Fraction overhead) {
  if (ratio >= overhead) return 100;
  const auto excess = [](Fraction value) {
    return Fraction(value.numerator() - value.denominator(), value.denominator());
  };
  const Fraction share = excess(ratio) / excess(overhead);
  return static_cast<int>(100 * share.numerator() / share.denominator());
}

}  // namespace

void AdversaryGame::follow(Document& game, Bounds<Fraction> overhead) {
  if (const std::string puzzle = writeLink(withoutFaults(game.scenario())); puzzle != puzzle_) {
    puzzle_ = puzzle;
    best_ = 1;
  }
  if (!game.trial().decided) return;
  const Bounds<Fraction> ratio = game.trial().run.ratio();
  // Faults that fall short give no answer away, so from here on the work is the player's own.
  if (ratio.upper == 1 || ratio.upper < overhead.lower) game.setGiven(false);
  if (!game.isGiven()) best_ = std::max(best_, ratio.lower);
}

Bounds<int> adversaryScore(Bounds<Fraction> ratio, Bounds<Fraction> overhead) {
  return {percentOf(ratio.lower, overhead.upper), percentOf(ratio.upper, overhead.lower)};
}

}  // namespace faultwalk
