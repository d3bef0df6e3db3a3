#include "formats/extra_keys.hpp"

#include "model/text.hpp"

namespace faultwalk {
namespace {

bool stillFits(const ExtraKey& key, const Link& link, std::string_view value) try {
  return !key.canonical(link, cleanLinkValue(value)).empty();
} catch (const InputError&) {
  return false;
}

}  // namespace

std::string_view WholeLink::extra(std::string_view key) const {
  const auto found = extras.find(key);
  return found == extras.end() ? std::string_view() : found->second;
}

void dropUnfittingExtras(WholeLink& link, std::span<const ExtraKey> keys) {
  for (const ExtraKey& key : keys) {
    const auto found = link.extras.find(key.name);
    if (found != link.extras.end() && !stillFits(key, link, found->second))
      link.extras.erase(found);
  }
}

std::string writeLink(const WholeLink& link) {
  std::string text = writeLink(static_cast<const Link&>(link));
  for (const auto& [key, value] : link.extras) text += concat('&', key, '=', value);
  return text;
}

}  // namespace faultwalk
