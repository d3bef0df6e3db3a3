#pragma once

#include <initializer_list>

#include "model/text.hpp"

namespace faultwalk {

/// What goes in the place of `{name}` in a sentence: a text, a character or an integer.
struct Slot {
  template <class Value>
  Slot(std::string_view slotName, const Value& value) : name(slotName), text(concat(value)) {}

  std::string_view name;
  std::string text;
};

/// A whole sentence with its slots filled: `fillIn("It pays {cost}.", {{"cost", 22}})`. A slot may
/// go unused, so that several sentences can share one list. What is filled in stays as it is, even
/// if it has braces of its own.
std::string fillIn(std::string_view sentence, std::initializer_list<Slot> slots);

}  // namespace faultwalk
