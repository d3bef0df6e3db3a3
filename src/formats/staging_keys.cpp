#include "formats/staging_keys.hpp"

#include <array>
#include <set>

#include "formats/link_keys.hpp"
#include "formats/link_text.hpp"
#include "formats/link_values.hpp"
#include "model/sentence.hpp"

namespace faultwalk {
namespace {

using Value = std::string_view;

/// What a phone still has room for.
constexpr int kMostCaptionCharacters = 400;

std::string canonicalVersus(const Link& link, Value value) {
  if (link.shown.view == View::Play) throw InputError("a game has only one world");
  if (link.shown.view == View::Code) throw InputError("the Code tab has only one world");
  if (link.shown.rival)
    throw InputError("a race has two algorithms in one world, so keep either race or versus");
  const Map& map = *link.scenario.map;
  const Faults faults = readEdgeSet(map, value);
  const std::optional<Budget>& budget = link.scenario.budget;
  if (budget && !budget->allows(faults.count()))
    throw InputError(
        fillIn("the second world has {faults}, which budget={budget} does not allow",
               {{"faults", counted(faults.count(), "fault")}, {"budget", writeBudget(*budget)}}));
  return writeEdgeSet(map, faults);
}

Marks readMarks(const Map& map, Value value) {
  std::set<Node> nodes;
  std::string edgeList;
  const std::string list = replaceAll(replaceAll(value, ";", ","), " ", ",");
  for (const Value item : split(list, ',')) {
    if (item.find_first_not_of("0123456789-") != kNowhere)
      throw InputError("expected nodes and edges by number, as in 1-2,5,7-8");
    if (item.find('-') == kNowhere) {
      nodes.insert(readNode(map, item));
    } else {
      edgeList += concat(item, ',');
    }
  }
  Marks marks{{nodes.begin(), nodes.end()}};
  const Faults edges = readEdgeSet(map, edgeList);
  for (EdgeId edge = 0; edge < map.edgeCount(); ++edge)
    if (edges.has(edge)) marks.edges.push_back(edge);
  return marks;
}

/// In the order of the nodes, each before its edges: 1-2,5,7-8.
std::string canonicalMarks(const Link& link, Value value) {
  const Map& map = *link.scenario.map;
  const Marks marks = readMarks(map, lowerCase(value) == "none" ? "" : value);
  std::map<std::pair<Node, Node>, std::string> items;
  for (const Node node : marks.nodes) items[{node, kNoNode}] = concat(node);
  for (const EdgeId edge : marks.edges)
    items[{map.edge(edge).u, map.edge(edge).v}] = edgeName(map.edge(edge));
  std::string text;
  for (const auto& [place, name] : items) text += concat(text.empty() ? "" : ",", name);
  return text;
}

/// One paragraph of valid UTF-8. Spaces that do not break stay, since French needs them.
std::string readCaption(Value value) {
  const std::string plain = readLinkText(value);
  std::string caption;
  int count = 0;
  for (Value rest = plain; !rest.empty();) {
    const char32_t c = takeCodePoint(rest);
    const bool blank = c <= ' ' || (c >= 0x7F && c < 0xA0);
    if (blank && (caption.empty() || caption.back() == ' ')) continue;
    const bool broken = c >= kReplacementCharacter && c <= 0xFFFF;
    appendCodePoint(caption, blank ? U' ' : broken ? U'?' : c);
    if (++count > kMostCaptionCharacters && !blank)
      throw InputError(fillIn("a caption is past the limit of {most} characters",
                              {{"most", kMostCaptionCharacters}}));
  }
  if (caption.ends_with(' ')) caption.pop_back();
  return caption;
}

std::string canonicalCaption(const Link& /*link*/, Value value) {
  return writeLinkText(readCaption(value));
}

std::map<int, std::string> readCaptions(Value value) {
  std::map<int, std::string> captions;
  for (Value item : split(value, ',')) {
    const std::string name = lowerCase(takePiece(item, ':'));
    const int step = name == "end"
                         ? kEndStep
                         : readNumber(name,
                                      "steps with their captions, as in "
                                      "0:It_starts,end:It_is_done; a comma in one is ~2C");
    if (!captions.emplace(step, readCaption(item)).second)
      throw InputError(fillIn("step {step} has two captions; keep one", {{"step", name}}));
  }
  return captions;
}

std::string canonicalCaptions(const Link& /*link*/, Value value) {
  std::vector<std::string> items;
  for (const auto& [step, caption] : readCaptions(value))
    items.push_back(concat(step == kEndStep ? "end" : concat(step), caption.empty() ? "" : ":",
                           writeLinkText(caption)));
  return join(items, ",");
}

std::string canonicalSentence(const Link& /*link*/, Value value) {
  return readSwitch(value) ? "" : "0";
}

constexpr std::array kKeys{
    ExtraKey{"versus", "The faults of a second world for the same algorithm, or none",
             canonicalVersus},
    ExtraKey{"mark", "Nodes and edges to highlight, as in 1-2,5,7-8", canonicalMarks},
    ExtraKey{"caption", "Text in place of the sentence; _ is a space, and ~26 a byte",
             canonicalCaption},
    ExtraKey{"captions", "A caption from each of some steps on, as in 0:It_starts,end:It_is_done",
             canonicalCaptions},
    ExtraKey{"sentence", "0 hides the sentence", canonicalSentence},
};

}  // namespace

std::span<const ExtraKey> stagingKeys() { return kKeys; }

std::string_view knownKey(std::string_view name) {
  for (const ExtraKey& key : kKeys)
    if (key.name == name) return key.name;
  const LinkKey* key = findLinkKey(name);
  return key != nullptr ? key->name : "";
}

Staging stagingOf(const WholeLink& link) {
  const Map& map = *link.scenario.map;
  const Value versus = link.extra("versus");
  return {.versus = versus.empty() ? std::nullopt : std::optional(readEdgeSet(map, versus)),
          .marks = readMarks(map, link.extra("mark")),
          .caption = readCaption(link.extra("caption")),
          .captions = readCaptions(link.extra("captions")),
          .sentence = link.extra("sentence").empty()};
}

Scenario inWorld(Scenario scenario, const Faults& faults) {
  scenario.faults = faults;
  return scenario;
}

}  // namespace faultwalk
