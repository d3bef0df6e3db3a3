#include "model/staging.hpp"

#include "model/presentation.hpp"

namespace faultwalk {

std::optional<std::string> Staging::wordsAt(int step, bool atEnd) const {
  const bool ends = atEnd && captions.contains(kEndStep);
  const auto next = captions.upper_bound(ends ? kEndStep : step);
  if (next != captions.begin() && !std::prev(next)->second.empty()) return std::prev(next)->second;
  if (caption.empty() && sentence) return std::nullopt;
  return caption;
}

}  // namespace faultwalk
