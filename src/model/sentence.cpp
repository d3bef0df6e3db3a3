#include "model/sentence.hpp"

#include <algorithm>
#include <stdexcept>

namespace faultwalk {

std::string fillIn(std::string_view sentence, std::initializer_list<Slot> slots) {
  std::string text(takePiece(sentence, '{'));
  while (!sentence.empty()) {
    const std::string_view name = takePiece(sentence, '}');
    const Slot* slot = std::find_if(slots.begin(), slots.end(),
                                    [name](const Slot& each) { return each.name == name; });
    if (slot == slots.end()) throw std::logic_error(concat("nothing fills the slot ", name));
    text += slot->text;
    text += takePiece(sentence, '{');
  }
  return text;
}

}  // namespace faultwalk
