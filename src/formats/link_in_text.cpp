#include "formats/link_in_text.hpp"

#include <algorithm>

#include "formats/key_places.hpp"
#include "formats/link_ends.hpp"
#include "formats/link_keys.hpp"
#include "formats/link_wrappers.hpp"
#include "formats/staging_keys.hpp"
#include "model/families.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"
#include "model/sentence.hpp"

namespace faultwalk {
namespace {

/// A part of the text that has keys: from an address to the next, or all before the first address.
struct Stretch {
  size_t begin;
  size_t end;
  bool isAddress;
  std::vector<KeyPlace> keys = {};
};

/// Where each `http://`, `https://` and `file://` begins.
std::vector<size_t> addressesIn(std::string_view text) {
  const std::string lower = lowerCase(text);
  std::vector<size_t> places;
  for (size_t at = lower.find("://"); at != kNowhere; at = lower.find("://", at + 1))
    for (const std::string_view scheme : {"http", "https", "file"})
      if (std::string_view(lower).substr(0, at).ends_with(scheme))
        places.push_back(at - scheme.size());
  return places;
}

std::vector<Stretch> stretchesOf(std::string_view text) {
  const std::vector<KeyPlace> keys = keyPlaces(text);
  auto key = keys.begin();
  std::vector<Stretch> stretches{{0, text.size(), false}};
  for (const size_t address : addressesIn(text)) {
    Stretch& last = stretches.back();
    for (; key != keys.end() && key->begin < address; ++key) last.keys.push_back(*key);
    // An address may be a value of the link, as in `&ref=https://…`.
    if (!last.keys.empty() && (text[address - 1] == '=' || text[address - 1] == ',')) continue;
    // The bracket in `link<address>` belongs to the address.
    last.end = text.substr(0, address).find_last_not_of("<([ ") + 1;
    stretches.push_back({address, text.size(), true});
  }
  stretches.back().keys.insert(stretches.back().keys.end(), key, keys.end());
  std::erase_if(stretches, [](const Stretch& stretch) { return stretch.keys.empty(); });
  return stretches;
}

/// Keeps the stretches that pass the test, unless none does.
template <class Test>
void prefer(std::vector<Stretch>& stretches, const Test& passes) {
  if (std::any_of(stretches.begin(), stretches.end(), passes))
    std::erase_if(stretches, [&](const Stretch& stretch) { return !passes(stretch); });
}

/// Beside a link there may be other addresses, and a label that repeats the link or a part of it.
std::vector<Stretch> linksIn(std::string_view text) {
  std::vector<Stretch> stretches = stretchesOf(text);
  prefer(stretches, [text](const Stretch& stretch) {
    const std::string_view last = text.substr(0, stretch.end).substr(stretch.keys.back().value);
    const std::string_view word = last.substr(0, last.find_first_of(kWhiteSpace));
    return word.find("…") == kNowhere && word.find("...") == kNowhere;
  });
  prefer(stretches, [](const Stretch& stretch) {
    return std::any_of(stretch.keys.begin(), stretch.keys.end(), [](const KeyPlace& place) {
      return place.key == "graph" || place.after == '#';
    });
  });
  prefer(stretches, [](const Stretch& stretch) { return stretch.isAddress; });
  return stretches;
}

bool beginsWithFamily(std::string_view text) {
  const auto end = std::find_if_not(text.begin(), text.end(), isLetterOrDigit);
  const std::string word = lowerCase(text.substr(0, end - text.begin()));
  return std::any_of(allFamilies().begin(), allFamilies().end(),
                     [&](const FamilyInfo& family) { return family.name() == word; });
}

/// Whether the link's map is in this field, in an encoding that was not undone: `graph*3Dring:8`.
bool isGarbled(const LinkField& field) {
  constexpr std::string_view kKey = "graph";
  constexpr size_t kLongestEscape = 8;
  if (!knownKey(field.key).empty()) return false;
  const std::string text = lowerCase(concat(field.key, '=', field.value));
  const size_t key = text.rfind(kKey);
  if (key == kNowhere) return false;
  const std::string_view rest = std::string_view(text).substr(key + kKey.size());
  for (size_t length = 1; length < std::min(rest.size(), kLongestEscape); ++length)
    if (!isLetter(rest.front()) && beginsWithFamily(rest.substr(length, 12))) return true;
  return false;
}

bool isReadable(const std::vector<LinkField>& fields) {
  for (const LinkField& field : fields)
    if (isGarbled(field) || field.key.ends_with('\\')) return false;
  Link link{Scenario(makeMap({Family::Ring, 12}))};
  try {
    for (const LinkKey& key : linkKeys()) {
      const auto given = std::find_if(fields.rbegin(), fields.rend(), [&](const LinkField& field) {
        return field.key == key.name;
      });
      if (given != fields.rend()) key.read(link, given->value);
    }
    for (const LinkField& field : fields)
      for (const ExtraKey& key : stagingKeys())
        if (key.name == field.key) key.canonical(link, field.value);
  } catch (const InputError&) {
    return false;
  }
  return true;
}

/// An address and unknown keys belong to the link, and words before it do not.
size_t beginningOf(std::string_view text, const Stretch& stretch) {
  const KeyPlace& first = stretch.keys.front();
  if (!first.isJoined()) return first.begin;
  if (first.after == '&' || stretch.isAddress) return stretch.begin;
  return text.find_last_of(kWhiteSpace, text.rfind(first.after, first.begin)) + 1;
}

/// The link of a stretch, up to the first end at which it reads, or else the likeliest.
FoundLink linkOf(std::string_view text, const Stretch& stretch) {
  const KeyPlace& first = stretch.keys.front();
  size_t lastValue = first.value;
  for (const KeyPlace& place : stretch.keys)
    if (place.isJoined()) lastValue = place.value;
  const size_t begin = beginningOf(text, stretch);
  const std::string_view tail = text.substr(lastValue, stretch.end - lastValue);
  const auto upTo = [&](const LinkEnd& end) -> FoundLink {
    std::string_view rest = end.dropsWords ? tail.substr(end.at) : "";
    rest.remove_prefix(std::min(rest.find_first_not_of(kWhiteSpace), rest.size()));
    return {fieldsOfBareLink(text.substr(begin, lastValue + end.at - begin)),
            std::string(rest.substr(0, rest.find_first_of("\r\n")))};
  };
  const std::vector<LinkEnd> ends = possibleEnds(text.substr(0, first.begin), tail);
  if (ends.size() > 1)
    for (const LinkEnd& end : ends)
      if (FoundLink found = upTo(end); isReadable(found.fields)) return found;
  return upTo(ends.front());
}

std::string knownFieldsOf(const FoundLink& found) {
  std::string text;
  for (const LinkField& field : found.fields)
    if (!knownKey(field.key).empty()) text += concat(field.key, '=', field.value, '&');
  return text;
}

/// Nothing if the text has no key.
std::optional<FoundLink> onlyLinkIn(std::string_view text) {
  constexpr size_t kMostCopies = 8;
  const std::vector<Stretch> links = linksIn(text);
  if (links.empty()) return std::nullopt;
  FoundLink found = linkOf(text, links.front());
  const auto differs = [&](const Stretch& other) {
    return knownFieldsOf(linkOf(text, other)) != knownFieldsOf(found);
  };
  if (links.size() > kMostCopies || std::any_of(links.begin() + 1, links.end(), differs))
    throw InputError("This text has several links; keep one of them.");
  return found;
}

/// Whether a text without any key may still be a link: an empty one, one with only unknown keys,
/// or the page's own address.
bool mayLackKeys(std::string_view text, const std::vector<LinkField>& fields) {
  const size_t mark = text.find_first_of("#?");
  const std::string path = lowerCase(cleanLinkValue(text.substr(0, mark)));
  if (path.empty() || path.find('=') < path.find('/')) return true;
  if (mark != kNowhere && text[mark] == '#') return true;
  const auto isTracker = [](const LinkField& field) {
    return field.key.starts_with("utm_") || field.key.ends_with("clid");
  };
  const bool isPage = path.ends_with('/') || path.ends_with(".html") || path.ends_with(".htm");
  return isPage && std::all_of(fields.begin(), fields.end(), isTracker);
}

}  // namespace

FoundLink findLink(std::string_view text) {
  constexpr int kMostBackslashes = 2;
  requireShortEnough(text);
  // A shell that reads a UTF-16 file drops its zero bytes, and leaves its byte-order mark.
  if (text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF")) text.remove_prefix(2);

  // Graph6 and names may have backslashes of their own, so these go only if the link needs that.
  std::string plain = withPlainLinks(text);
  if (lowerCase(plain).find("g6:") == kNowhere) plain = replaceAll(plain, "\\_", "_");
  std::optional<FoundLink> found = onlyLinkIn(plain);
  for (int i = 0; i < kMostBackslashes && plain.find('\\') != kNowhere; ++i) {
    if (found && isReadable(found->fields)) break;
    plain = withoutBackslashes(plain);
    found = onlyLinkIn(plain);
  }
  if (!found) {
    found = {fieldsOfBareLink(text)};
    found->isMissing = knownFieldsOf(*found).empty() && !mayLackKeys(text, found->fields);
  }

  const std::vector<LinkField>& fields = found->fields;
  const auto isMap = [](const LinkField& field) { return field.key == "graph"; };
  const auto garbled = std::find_if(fields.begin(), fields.end(), isGarbled);
  if (garbled != fields.end() && std::none_of(fields.begin(), fields.end(), isMap))
    throw InputError(fillIn(
        "This link was rewritten on its way, and “{part}” cannot be read. Open it in a browser, "
        "and copy the address from there.",
        {{"part", excerpt(garbled->key)}}));
  return std::move(*found);
}

// Graph files have addresses and `=` too, as in `xmlns="http://…"` and `# start=1`.
bool isMeantAsLink(std::string_view text) try {
  const std::string plain = withoutBackslashes(withPlainLinks(text.substr(0, kMaxLinkBytes)));
  const size_t begin = std::find_if(plain.begin(), plain.end(), isLetterOrDigit) - plain.begin();
  const size_t end = plain.find_last_not_of(kWhiteSpace);
  const bool isOneWord = plain.find_first_of(kWhiteSpace, begin) > end;
  for (const KeyPlace& place : keyPlaces(plain)) {
    const std::string_view value = std::string_view(plain).substr(place.value);
    const bool leads = place.begin == begin;
    const bool followsAddress = place.after == '#' && place.begin > begin + 1 &&
                                kWhiteSpace.find(plain[place.begin - 2]) == kNowhere &&
                                plain[place.begin - 1] == '#';
    const bool namesMap = place.key == "graph" && !value.empty() && isLetterOrDigit(value[0]);
    if (followsAddress || (leads && isOneWord)) return true;
    if (namesMap && (leads || place.isJoined() || beginsWithFamily(value))) return true;
  }
  const std::vector<size_t> addresses = addressesIn(plain);
  const bool isAddress = !addresses.empty() && addresses.front() == begin;
  return isAddress && isOneWord && (!keyPlaces(plain).empty() || plain.find(',') == kNowhere);
} catch (const InputError&) {
  return true;  // It is a mail scanner's address, and reading it tells the user what is wrong.
}

}  // namespace faultwalk
