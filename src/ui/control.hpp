#pragma once

#include <string>
#include <vector>

#include "draw/geometry.hpp"

namespace faultwalk::ui {

/// Something on the canvas, as the page's HTML mirrors it for keyboards and screen readers.
/// web/src/page/mirror.ts has the same fields.
struct Control {
  /// The kind is the part of the id before the colon, and decides the HTML element:
  /// button, toggle, check, tab, slider, select, field, surface, link, heading, text, status,
  /// alert.
  std::string id;
  std::string label;
  /// The part of it that is in view.
  Rect rect = {};
  /// A field's text, a select's option, a link's address, or a slider's value in words.
  std::string value = {};
  /// A tooltip.
  std::string hint = {};
  bool on = false;
  bool disabled = false;
  /// Of a slider, from 0 to `last`.
  int position = 0;
  int last = 0;
  std::vector<std::string> options = {};
  /// It only keeps a released name answering for another control, so no user meets it.
  bool former = false;
};

}  // namespace faultwalk::ui
