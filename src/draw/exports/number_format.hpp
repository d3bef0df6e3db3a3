#pragma once

// Numbers and colours as the painters that write text spell them.

#include "draw/palette.hpp"
#include "model/text.hpp"

namespace faultwalk {

/// To two places, without trailing zeros.
inline std::string shortDecimal(double value) {
  std::string text = decimal(value, 2);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return text;
}

/// "0B5FC4".
inline std::string hexOf(Colour colour) {
  constexpr const char* kDigits = "0123456789ABCDEF";
  std::string text;
  for (const uint8_t channel : {colour.red, colour.green, colour.blue}) {
    text += kDigits[channel / 16];
    text += kDigits[channel % 16];
  }
  return text;
}

inline std::string opacityOf(Colour colour) { return shortDecimal(colour.alpha / 255.0); }

}  // namespace faultwalk
