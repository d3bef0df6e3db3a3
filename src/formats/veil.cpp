// The text is a checksum of the map and the faults, and then five or six edges to a digit, masked
// by a stream that the checksum seeds. So one more fault changes all of it.

#include "formats/veil.hpp"

#include "model/input_error.hpp"
#include "model/random.hpp"
#include "model/sentence.hpp"

namespace faultwalk {
namespace {

/// The first 32 are of one case and have no punctuation, which mail and chat may change.
constexpr std::string_view kDigits =
    "abcdefghijklmnopqrstuvwxyz234567ABCDEFGHIJKLMNOPQRSTUVWXYZ0189-_";
constexpr int kChecksumDigits = 5;

/// Only the largest maps need all 64 digits, to keep their links under 1,000 characters.
int bitsPerDigit(const Graph& map) { return map.edgeCount() <= 4000 ? 5 : 6; }

/// The top bits of FNV-1a.
uint32_t checksumOf(const Graph& map, const Faults& faults) {
  uint32_t hash = 2'166'136'261U;
  for (EdgeId edge = 0; edge < map.edgeCount(); ++edge)
    for (const int part : {faults.has(edge) ? 1 : 0, map.edge(edge).u, map.edge(edge).v})
      hash = (hash ^ static_cast<uint32_t>(part)) * 16'777'619U;
  return hash >> (32 - bitsPerDigit(map) * kChecksumDigits);
}

}  // namespace

std::string veilFaults(const Graph& map, const Faults& faults) {
  const int bits = bitsPerDigit(map);
  const int base = 1 << bits;
  const uint32_t checksum = checksumOf(map, faults);
  std::string text;
  for (int i = 0; i < kChecksumDigits; ++i) text += kDigits[(checksum >> (bits * i)) % base];
  Random mask(checksum);
  for (EdgeId first = 0; first < map.edgeCount(); first += bits) {
    int digit = mask.below(base);
    for (int bit = 0; bit < bits && first + bit < map.edgeCount(); ++bit)
      if (faults.has(first + bit)) digit ^= 1 << bit;
    text += kDigits[digit];
  }
  return text;
}

Faults unveilFaults(const Graph& map, std::string_view text) {
  const int bits = bitsPerDigit(map);
  const int base = 1 << bits;
  const std::string digits = replaceAll(bits == 5 ? lowerCase(text) : std::string(text), " ", "");
  const size_t length = kChecksumDigits + (map.edgeCount() + bits - 1) / bits;
  if (digits.size() != length)
    throw InputError(
        fillIn("on this map the hidden faults take {length} letters and digits, and this has "
               "{given}; the link may have been cut short, or its graph changed",
               {{"length", length}, {"given", digits.size()}}));
  const auto digitAt = [&](int place) {
    return static_cast<uint32_t>(kDigits.find(digits[place]));
  };
  uint32_t checksum = 0;
  for (int i = 0; i < kChecksumDigits; ++i) checksum |= digitAt(i) << (bits * i);
  Random mask(checksum);
  Faults faults(map);
  uint32_t digit = 0;
  for (EdgeId edge = 0; edge < map.edgeCount(); ++edge) {
    if (edge % bits == 0) digit = digitAt(kChecksumDigits + edge / bits) ^ mask.below(base);
    faults.set(edge, ((digit >> (edge % bits)) & 1) != 0);
  }
  if (veilFaults(map, faults) != digits)
    throw InputError(
        "these hidden faults are damaged, or belong to another graph; copy the "
        "whole link again");
  return faults;
}

}  // namespace faultwalk
