#pragma once

// Names as a proof writes them, such as w₁ and u″. They are plain Unicode.

#include <string>
#include <string_view>

namespace faultwalk {

/// ₁ for 1. It is 0 unless `plain` is a digit, one of `ijkmn`, `+` or `-`.
char32_t subscriptOf(char plain);
/// 1 for ₁, and 0 for what is no subscript.
char plainOf(char32_t subscript);

/// Adds ′, or makes ″ of a ′ that `text` ends in.
void appendPrime(std::string& text);

/// Gives w₁ for `w_1`, wₙ₋₁ for `w_{n-1}` and u″ for `u''`. Only a single letter takes these, so
/// `node_1` and `O'Hare` stay as they are.
std::string asMathName(std::string_view typed);

}  // namespace faultwalk
