#include "formats/drawing_keys.hpp"

#include <algorithm>

#include "formats/link_text.hpp"
#include "formats/link_values.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"
#include "model/sentence.hpp"

namespace faultwalk {
namespace {

using Value = std::string_view;

std::string writeNames(const std::vector<std::string>& names) {
  std::string text;
  for (const std::string& name : names) text += writeLinkText(name) + ',';
  return text.substr(0, text.find_last_not_of(',') + 1);
}

std::string readName(Value text) {
  std::string name = readLinkText(text);
  if (name.size() > kMaxNameBytes)
    throw InputError(fillIn("a name is past the limit of {most} bytes", {{"most", kMaxNameBytes}}));
  return name;
}

void readNames(Sketch& sketch, Value text) {
  std::vector<std::string> names;
  bool any = false;
  while (!text.empty()) {
    if (static_cast<int>(names.size()) == sketch.nodeCount)
      throw InputError(fillIn("there are more names than the map’s {nodes}",
                              {{"nodes", counted(sketch.nodeCount, "node")}}));
    names.push_back(cleanName(readName(takePiece(text, ','))));
    any = any || !names.back().empty();
  }
  names.resize(any ? sketch.nodeCount : 0);
  sketch.drawing.names = std::move(names);
}

std::string writePlaces(const std::vector<Place>& places) {
  std::string text;
  for (const Place& place : places) text += concat(text.empty() ? "" : ";", place.x, ',', place.y);
  return text;
}

std::vector<Place> readPlaces(Value text) {
  constexpr Value kExpected = "x,y for each node, from 0 to 1000, as in 0,0;500,80";
  std::vector<Place> places;
  while (!text.empty()) {
    requireWithinLimits(static_cast<int>(places.size()) + 1, 0);
    Value pair = takePiece(text, ';');
    const int x = readNumber(takePiece(pair, ','), kExpected);
    const int y = readNumber(pair, kExpected);
    if (std::max(x, y) > kDrawingSide) refuseExpecting(kExpected);
    places.push_back({x, y});
  }
  return places;
}

void redraw(Link& link, Drawing drawing) {
  const Map& map = *link.scenario.map;
  link.scenario.map =
      std::make_shared<const Map>(map.shape(), map.nodeCount(), map.edges(), std::move(drawing));
}

void readMapNames(Link& link, Value text) {
  Sketch sketch = Sketch::of(link.scenario);
  readNames(sketch, text);
  redraw(link, sketch.drawing);
}

void readMapPlaces(Link& link, Value text) {
  const Map& map = *link.scenario.map;
  const std::vector<Place> places = readPlaces(text);
  if (!places.empty() && static_cast<int>(places.size()) != map.nodeCount())
    throw InputError(fillIn("the map has {nodes}, and this has {places}",
                            {{"nodes", counted(map.nodeCount(), "node")},
                             {"places", counted(std::ssize(places), "place")}}));
  redraw(link, {map.drawing().names, places});
}

std::string writeDraft(const Link& link) {
  if (!link.shown.draft) return "";
  const Sketch& draft = *link.shown.draft;
  std::vector<std::string> edges;
  edges.reserve(draft.edges.size());
  for (const Edge& edge : draft.edges) {
    const bool faulty = std::binary_search(draft.faults.begin(), draft.faults.end(), edge);
    edges.push_back(concat(edge.u, faulty ? 'x' : '-', edge.v));
  }
  const std::string text = concat(draft.start, ':', writePlaces(draft.drawing.places), ':',
                                  join(edges, ","), ':', writeNames(draft.drawing.names));
  return text.substr(0, text.find_last_not_of(':') + 1);
}

void readDraft(Link& link, Value text) {
  constexpr Value kExpected = "start:places:edges:names, as the editor writes them";
  Sketch draft;
  draft.start = readNumber(takePiece(text, ':'), kExpected);
  draft.drawing.places = readPlaces(takePiece(text, ':'));
  draft.nodeCount = static_cast<int>(draft.drawing.places.size());
  if (draft.start < 1 || draft.start > draft.nodeCount) refuseExpecting(kExpected);
  const std::string edges = lowerCase(takePiece(text, ':'));
  for (Value item : split(edges, ',')) {
    const bool faulty = item.find('x') != Value::npos;
    const Node u = readNumber(takePiece(item, faulty ? 'x' : '-'), kExpected);
    const Node v = readNumber(item, kExpected);
    draft.setEdge(u, v, true);
    if (faulty) draft.faults.push_back({u, v});
  }
  draft.faults = Graph(draft.nodeCount, draft.faults).edges();
  readNames(draft, text);
  link.shown.draft = std::move(draft);
}

}  // namespace

std::vector<LinkKey> drawingKeys() {
  return {
      {"names", true,
       "The nodes' names in order, as in Oslo,New_York; _ is a space, ~26 a byte in "
       "hexadecimal, w~_1 is w₁ and u~p is u′",
       readMapNames,
       [](const Link& link) { return writeNames(link.scenario.map->drawing().names); }},
      {"at", true, "The nodes' places in order, from 0 to 1000, as in 0,0;500,80", readMapPlaces,
       [](const Link& link) { return writePlaces(link.scenario.map->drawing().places); }},
      {"draft", false, "A disconnected map that waits in the editor", readDraft, writeDraft},
  };
}

}  // namespace faultwalk
