#include "formats/extra_keys.hpp"

#include "formats/staging_keys.hpp"
#include "model/text.hpp"

namespace faultwalk {

std::string_view WholeLink::extra(std::string_view key) const {
  const auto found = extras.find(key);
  return found == extras.end() ? std::string_view() : found->second;
}

std::vector<ExtraKey> extraKeysWith(std::span<const ExtraKey> ofFeatures) {
  std::vector<ExtraKey> keys(stagingKeys().begin(), stagingKeys().end());
  keys.insert(keys.end(), ofFeatures.begin(), ofFeatures.end());
  return keys;
}

void readExtra(const ExtraKey& key, std::string_view value, WholeLink& link) try {
  const std::string name(key.name);
  std::string canonical = key.canonical(link, value);
  link.extras.erase(name);
  if (!canonical.empty()) link.extras[name] = std::move(canonical);
} catch (const InputError& error) {
  throw LinkError(key.name, value, error.what());
}

std::vector<LinkError> dropUnfittingExtras(WholeLink& link, std::span<const ExtraKey> ofFeatures) {
  std::vector<LinkError> dropped;
  for (const ExtraKey& key : extraKeysWith(ofFeatures)) {
    if (link.extra(key.name).empty()) continue;
    try {
      readExtra(key, cleanLinkValue(link.extra(key.name)), link);
    } catch (const LinkError& error) {
      link.extras.erase(error.key);
      dropped.push_back(error);
    }
  }
  return dropped;
}

std::string writeLink(const WholeLink& link) {
  std::string text = writeLink(static_cast<const Link&>(link));
  for (const auto& [key, value] : link.extras) text += concat('&', key, '=', value);
  return text;
}

}  // namespace faultwalk
