#include "formats/link.hpp"

#include "analysis/algorithms.hpp"
#include "formats/link_in_text.hpp"
#include "formats/link_keys.hpp"
#include "formats/link_reading.hpp"
#include "formats/staging_keys.hpp"
#include "model/families.hpp"
#include "model/sentence.hpp"

namespace faultwalk {
namespace {

using Kind = LinkNotice::Kind;

/// Each value given for a known key.
using Values = std::map<std::string, std::vector<std::string>, std::less<>>;

bool looksLikeGraph(std::string_view text) {
  return text.find(':') != kNowhere ||
         std::any_of(allFamilies().begin(), allFamilies().end(),
                     [&](const FamilyInfo& family) { return family.example == text; });
}

Values sortedByKey(const std::vector<LinkField>& fields, std::span<const ExtraKey> extraKeys,
                   std::vector<LinkNotice>& notices) {
  constexpr size_t kMostNamed = 8;
  Values values;
  std::vector<std::string> unknown;
  for (const LinkField& field : fields) {
    const bool isExtra = std::any_of(extraKeys.begin(), extraKeys.end(),
                                     [&](const ExtraKey& key) { return key.name == field.key; });
    if (isExtra || findLinkKey(field.key) != nullptr) {
      std::vector<std::string>& given = values[field.key];
      if (given.empty() || given.back() != field.value) given.push_back(field.value);
    } else if (field.value.empty() && looksLikeGraph(field.key)) {
      throw InputError(fillIn("“{text}” has no key; a link reads like graph=ring:12&faults=3-4.",
                              {{"text", excerpt(field.key)}}));
    } else if (unknown.size() <= kMostNamed) {
      unknown.push_back(unknown.size() < kMostNamed ? "“" + excerpt(field.key) + "”" : "more");
    }
  }
  if (unknown.empty()) return values;
  const char* sentence =
      unknown.size() > 1 ? "Ignored the unknown keys {keys}." : "Ignored the unknown key {keys}.";
  notices.push_back({Kind::UnknownKeys, fillIn(sentence, {{"keys", listed(unknown)}})});
  return values;
}

Values valuesIn(std::string_view text, std::span<const ExtraKey> extraKeys,
                std::vector<LinkNotice>& notices) {
  const FoundLink found = findLink(text);
  Values values = sortedByKey(found.fields, extraKeys, notices);
  if (found.isMissing)
    throw InputError(
        fillIn("Found no link in “{text}”; a link reads like graph=ring:12&faults=3-4. If this "
               "address leads to one, open it in a browser, and copy the address from there.",
               {{"text", excerpt(text)}}));
  if (!found.wordsAfter.empty())
    notices.push_back({Kind::WordsAfter, fillIn("Ignored “{words}” after the link.",
                                                {{"words", excerpt(found.wordsAfter)}})});
  return values;
}

void readValue(const LinkKey& key, const std::string& value, WholeLink& link) try {
  key.read(link, value);
} catch (const InputError& error) {
  throw LinkError(key.name, value, error.what());
}

void readValue(const ExtraKey& key, const std::string& value, WholeLink& link) {
  readExtra(key, value, link);
}

/// A key may come twice, as when a link is pasted after itself, if both say the same.
template <class Key>
void readKey(const Key& key, const std::vector<std::string>& given, WholeLink& link) {
  readValue(key, given.front(), link);
  if (given.size() == 1) return;
  WholeLink other = link;
  readValue(key, given[1], other);
  if (given.size() > 2 || other != link)
    throw InputError(
        fillIn("{key} is given twice, as {first} and as {second}; keep one.",
               {{"key", key.name}, {"first", excerpt(given[0])}, {"second", excerpt(given[1])}}));
}

/// Drops what has no effect, so that one scenario has one link.
void dropIdleSettings(LinkReading& reading) {
  AlgorithmChoice& algorithm = reading.link.scenario.algorithm;
  const AlgorithmInfo::Settings settings = algorithmInfo(algorithm.name).settings;
  if (settings != AlgorithmInfo::Settings::Depths && algorithm.first != Side::Left) {
    algorithm.first = Side::Left;
    reading.notices.push_back({Kind::IdleSetting, "Ignored “first”, which only algo=probe uses."});
  }
  if (settings != AlgorithmInfo::Settings::Order && !algorithm.order.isIncreasing()) {
    algorithm.order = {};
    reading.notices.push_back({Kind::IdleSetting, "Ignored “order”, which only algo=dfs uses."});
  }
}

void noteUnfittingRecord(LinkReading& reading) {
  const Scenario& scenario = reading.link.scenario;
  if (algorithmInfo(scenario.algorithm.name).isOffered()) return;
  const std::vector<Node> walk = explore(scenario).nodes;
  const std::vector<Node>& moves = scenario.algorithm.moves;
  if (std::equal(walk.begin() + 1, walk.end(), moves.begin(), moves.end())) return;
  reading.notices.push_back({Kind::ShortRecord, std::string(kShortRecord)});
}

void keepStepsInsideTheWalk(LinkReading& reading) {
  Presentation& shown = reading.link.shown;
  const bool numbered = shown.step != 0 && shown.step != kEndStep;
  // A game has no use for either, and a notice would tell how long the hidden walk is.
  if ((!numbered && !shown.loop) || shown.view == View::Play) return;

  // Reading a link never solves, so whoever walks such an algorithm must clamp the step.
  Scenario scenario = reading.link.scenario;
  if (algorithmInfo(scenario.algorithm.name).searches()) return;
  if (shown.rival && algorithmInfo(shown.rival->name).searches()) return;
  int last = explore(scenario).cost();
  if (const std::optional<Faults> versus = stagingOf(reading.link).versus)
    last = std::max(last, explore(inWorld(scenario, *versus)).cost());
  if (shown.rival) {
    scenario.algorithm = *shown.rival;
    last = std::max(last, explore(scenario).cost());
  }
  if (numbered && shown.step > last) {
    reading.notices.push_back(
        {Kind::PastTheWalk,
         fillIn(
             "step={step} is past the end of the walk, which has steps 0 to {last}; took the end.",
             {{"step", shown.step}, {"last", last}})});
    shown.step = kEndStep;
  }
  if (shown.loop && shown.loop->first >= last) {
    reading.notices.push_back(
        {Kind::PastTheWalk,
         fillIn("Ignored “loop”, as the walk ends at step {last}.", {{"last", last}})});
    shown.loop.reset();
  }
}

}  // namespace

LinkError::LinkError(std::string_view ofKey, std::string_view value, const std::string& why)
    : InputError(fillIn("{key}={value}: {cause}.",
                        {{"key", ofKey}, {"value", excerpt(value)}, {"cause", why}})),
      key(ofKey),
      cause(why) {}

LinkReading LinkReading::without(Kind kind) && {
  std::erase_if(notices, [kind](const LinkNotice& notice) { return notice.kind == kind; });
  return std::move(*this);
}

ParsedLink LinkReading::parsed() && { return {link, noticeTexts(), hasScenario}; }

std::vector<std::string> LinkReading::noticeTexts() const {
  std::vector<std::string> texts;
  texts.reserve(notices.size());
  for (const LinkNotice& notice : notices) texts.push_back(notice.text);
  return texts;
}

LinkReading readLink(std::string_view text, const std::vector<LinkField>& overrides,
                     std::span<const ExtraKey> ofFeatures) {
  LinkReading reading{{{Scenario(makeMap({Family::Ring, 12}))}}, {}};
  const std::vector<ExtraKey> extraKeys = extraKeysWith(ofFeatures);
  Values values = valuesIn(text, extraKeys, reading.notices);
  for (const LinkField& field : overrides) {
    if (field.key == "faults") values.erase("free");
    if (field.key == "free") values.erase("faults");
  }
  for (const LinkField& field : overrides)
    values[field.key] = {holdsWords(field.key) ? field.value : cleanLinkValue(field.value)};

  for (const LinkKey& key : linkKeys()) {
    const auto given = values.find(key.name);
    if (given == values.end()) continue;
    if (key.name == "free" && values.contains("faults"))
      throw InputError("The link has both faults and free; keep one of them.");
    readKey(key, given->second, reading.link);
    reading.hasScenario = reading.hasScenario || key.ofScenario;
  }
  for (const ExtraKey& key : extraKeys)
    if (const auto given = values.find(key.name); given != values.end())
      readKey(key, given->second, reading.link);
  if (reading.link.shown.lesson && !values.contains("graph"))
    reading.notices.push_back(
        {Kind::DefaultMap,
         "Only the page knows a lesson’s map, so this is the default one; its address bar has the "
         "full link."});
  if (!reading.link.shown.challenge.empty() && !values.contains("graph"))
    reading.notices.push_back(
        {Kind::DefaultMap, "Only the page knows a challenge’s map, so this is the default one."});
  dropIdleSettings(reading);
  noteUnfittingRecord(reading);
  keepStepsInsideTheWalk(reading);
  return reading;
}

LinkReading readLinkOver(std::string_view link, std::string_view defaults,
                         std::span<const ExtraKey> ofFeatures) {
  const auto keyOf = [](const LinkField& field) {
    return field.key == "free" ? "faults" : field.key;
  };
  std::vector<LinkField> lacking = readLinkFields(defaults);
  for (const LinkField& given : readLinkFields(link))
    std::erase_if(lacking, [&](const LinkField& field) { return keyOf(field) == keyOf(given); });
  return readLink(link, lacking, ofFeatures);
}

ParsedLink parseLink(std::string_view text, const std::vector<LinkField>& overrides) {
  return readLink(text, overrides).parsed();
}

ParsedLink parseLinkOver(std::string_view link, std::string_view defaults) {
  return readLinkOver(link, defaults).parsed();
}

std::string writeLink(const Link& link) {
  std::vector<std::string> fields;
  for (const LinkKey& key : linkKeys()) {
    const std::string value = key.write(link);
    if (!value.empty()) fields.push_back(concat(key.name, '=', value));
  }
  return join(fields, "&");
}

}  // namespace faultwalk
