#include "model/math_names.hpp"

#include "model/text.hpp"

namespace faultwalk {
namespace {

constexpr std::string_view kPlain = "0123456789ijkmn+-";
constexpr std::u32string_view kSubscripts = U"₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₘₙ₊₋";

/// A phone's keyboard makes the apostrophe curly.
void takePrimes(std::string& name, std::string_view& text) {
  for (std::string_view rest = text; !rest.empty(); text = rest) {
    const char32_t c = takeCodePoint(rest);
    if (c != U'\'' && c != U'’') return;
    appendPrime(name);
  }
}

}  // namespace

char32_t subscriptOf(char plain) {
  const size_t at = kPlain.find(plain);
  return at == kNowhere ? 0 : kSubscripts[at];
}

char plainOf(char32_t subscript) {
  const size_t at = kSubscripts.find(subscript);
  return at == kNowhere ? '\0' : kPlain[at];
}

void appendPrime(std::string& text) {
  constexpr std::string_view kPrime = "′";
  const bool isSecond = text.ends_with(kPrime);
  if (isSecond) text.resize(text.size() - kPrime.size());
  text += isSecond ? "″" : kPrime;
}

std::string asMathName(std::string_view typed) {
  if (typed.empty()) return "";
  std::string name;
  std::string_view rest = typed;
  appendCodePoint(name, takeCodePoint(rest));
  takePrimes(name, rest);
  if (rest.size() > 1 && rest.front() == '_') {
    const bool braced = rest[1] == '{' && rest.find('}') != kNowhere;
    rest.remove_prefix(braced ? 2 : 1);
    for (; !rest.empty() && subscriptOf(rest.front()) != 0; rest.remove_prefix(1))
      appendCodePoint(name, subscriptOf(rest.front()));
    if (braced && rest.starts_with('}')) rest.remove_prefix(1);
    takePrimes(name, rest);
  }
  return rest.empty() ? name : std::string(typed);
}

}  // namespace faultwalk
