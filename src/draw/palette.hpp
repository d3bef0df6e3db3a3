#pragma once

#include <cstdint>

namespace faultwalk {

struct Colour {
  uint8_t red = 0;
  uint8_t green = 0;
  uint8_t blue = 0;
  uint8_t alpha = 0;

  static constexpr Colour hex(uint32_t rgb) {
    return {static_cast<uint8_t>(rgb >> 16), static_cast<uint8_t>(rgb >> 8),
            static_cast<uint8_t>(rgb), 255};
  }
  constexpr bool visible() const { return alpha != 0; }
  constexpr Colour faded(float opacity) const {
    return {red, green, blue, static_cast<uint8_t>(alpha * opacity)};
  }
  friend constexpr bool operator==(Colour, Colour) = default;
};

constexpr Colour mix(Colour a, Colour b, float t) {
  const auto blend = [t](uint8_t from, uint8_t to) {
    return static_cast<uint8_t>(from + (to - from) * t);
  };
  return {blend(a.red, b.red), blend(a.green, b.green), blend(a.blue, b.blue),
          blend(a.alpha, b.alpha)};
}

/// Every colour of text meets WCAG AA on `paper`, `panel` and `card`; a test holds it to that.
struct Palette {
  Colour paper;
  Colour panel;
  Colour card;
  Colour border;
  Colour text;
  Colour muted;
  /// Lines that must be seen but recede: unseen edges, the outlines of controls.
  Colour faint;
  Colour agent;
  Colour agentSoft;
  /// Text on `agent`, `rival`, `optimum` or `fault`.
  Colour onAccent;
  Colour optimum;
  Colour optimumSoft;
  Colour fault;
  Colour faultSoft;
  Colour rival;
  Colour rivalSoft;
  Colour amber;
  /// Under what a lecturer has marked.
  Colour highlight;

  /// For the second algorithm of a race.
  constexpr Palette forRival() const {
    Palette swapped = *this;
    swapped.agent = rival;
    swapped.agentSoft = rivalSoft;
    return swapped;
  }
};

inline constexpr Palette kLightPalette{
    .paper = Colour::hex(0xFFFFFF),
    .panel = Colour::hex(0xF5F7FA),
    .card = Colour::hex(0xFFFFFF),
    .border = Colour::hex(0xDCE1E8),
    .text = Colour::hex(0x1B2430),
    .muted = Colour::hex(0x586474),
    .faint = Colour::hex(0x848F9F),
    .agent = Colour::hex(0x0B5FC4),
    .agentSoft = Colour::hex(0xDCE9FA),
    .onAccent = Colour::hex(0xFFFFFF),
    .optimum = Colour::hex(0x007A55),
    .optimumSoft = Colour::hex(0xDFF3EA),
    .fault = Colour::hex(0xC2370F),
    .faultSoft = Colour::hex(0xFDEDE7),
    .rival = Colour::hex(0x8A34B8),
    .rivalSoft = Colour::hex(0xF1E3F9),
    .amber = Colour::hex(0x966000),
    .highlight = Colour::hex(0xFFE680),
};

inline constexpr Palette kDarkPalette{
    .paper = Colour::hex(0x11161D),
    .panel = Colour::hex(0x171E27),
    .card = Colour::hex(0x1E2732),
    .border = Colour::hex(0x323E4D),
    .text = Colour::hex(0xE8EDF3),
    .muted = Colour::hex(0xA2AEBD),
    .faint = Colour::hex(0x6C7A8C),
    .agent = Colour::hex(0x6DB1FF),
    .agentSoft = Colour::hex(0x1B3554),
    .onAccent = Colour::hex(0x0B1420),
    .optimum = Colour::hex(0x45D0A0),
    .optimumSoft = Colour::hex(0x14372E),
    .fault = Colour::hex(0xFF8B66),
    .faultSoft = Colour::hex(0x40231B),
    .rival = Colour::hex(0xD49BF5),
    .rivalSoft = Colour::hex(0x3A2650),
    .amber = Colour::hex(0xF0BA52),
    .highlight = Colour::hex(0x54430F),
};

}  // namespace faultwalk
