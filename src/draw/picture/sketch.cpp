#include "draw/picture/sketch.hpp"

#include "draw/picture/node_names.hpp"

namespace faultwalk {
namespace {

constexpr float kUsedShare = 0.8F;

void addEdgeLine(Scene& scene, const EdgeShape& shape, const Stroke& stroke, Meaning meaning = {}) {
  for (int i = 0; i < shape.count; ++i)
    scene.emplace_back(Polyline{shape.arcs[i].points(0, 1), stroke, meaning});
}

}  // namespace

std::vector<Place> placesOf(const Layout& layout) {
  // A map of a few nodes leaves room for more.
  const float extent = std::max({layout.bounds.width, layout.bounds.height, 2.5F * layout.spacing});
  std::vector<Place> places;
  for (size_t node = 1; node < layout.nodes.size(); ++node) {
    const Point at = ((layout.nodes[node] - layout.bounds.centre()) * (kUsedShare / extent) +
                      Point{0.5F, 0.5F}) *
                     kDrawingSide;
    places.push_back(placeOf(at));
  }
  return places;
}

std::vector<Place> tidyPlaces(const Sketch& sketch) {
  // Edges that are not drawn hold the parts together.
  std::vector<Edge> edges = sketch.edges;
  const std::vector<std::vector<Node>> parts = sketch.parts();
  for (size_t i = 1; i < parts.size(); ++i)
    edges.push_back({parts[i - 1].back(), parts[i].front()});
  if (parts.size() == 1) {
    Sketch bare = sketch;
    bare.drawing = {};
    const MapPtr map = bare.scenario().map;
    // A torus's layout relies on edges that leave the picture.
    if (arrangementOf(*map) != Arrangement::Wrapped) return placesOf(layOut(*map));
  }
  return placesOf(layOutFreely(Graph(sketch.nodeCount, edges)));
}

Place placeBeside(const Sketch& sketch, Node node) {
  constexpr int kDirections = 24;
  const auto at = [&](Node of) { return pointOf(sketch.drawing.places[of - 1]); };
  const float stride =
      kDrawingSide * std::min(0.26F, 0.9F / std::sqrt(static_cast<float>(sketch.nodeCount)));
  Place best;
  float highest = -kDrawingSide;
  for (const float reach : {stride, 1.5F * stride, 2 * stride}) {
    for (int i = 0; i < kDirections; ++i) {
      const Place place = placeOf(at(node) + heading(2 * kPi * (i + 6) / kDirections) * reach);
      const Point point = pointOf(place);
      float room = stride * 0.98F;
      for (Node other = 1; other <= sketch.nodeCount; ++other) {
        room = std::min(room, distance(point, at(other)));
        if (other != node) room = std::min(room, 2 * distanceToSegment(at(other), at(node), point));
      }
      for (const Edge& edge : sketch.edges)
        room = std::min(room, 2 * distanceToSegment(point, at(edge.u), at(edge.v)));
      // Leaning to the middle curls a chain up, where it would run into the border.
      const float merit =
          room - 0.3F * reach - 0.05F * distance(point, Point{0.5F, 0.5F} * kDrawingSide);
      if (merit <= highest) continue;
      highest = merit;
      best = place;
    }
  }
  return best;
}

void addCycle(Scene& scene, const Graph& graph, const Placement& place,
              const std::vector<Node>& cycle, const Palette& palette) {
  const Stroke band{mix(palette.paper, palette.rival, 0.28F), 5 * place.lineWidth(), Dash::Solid,
                    Symbol::Cycle};
  for (size_t i = 0; i < cycle.size(); ++i)
    addEdgeLine(scene, place.shapeOf(graph.edgeBetween(cycle[i], cycle[(i + 1) % cycle.size()])),
                band);
}

void addSketch(Scene& scene, const Sketch& sketch, const Graph& graph, const Placement& place,
               const SketchMarks& marks, const Palette& palette) {
  const float radius = std::max(2.F, place.nodeRadius());
  const float width = place.lineWidth() * 0.7F;
  addCycle(scene, graph, place, marks.cycle, palette);
  const Colour halo = (marks.deleting ? palette.fault : palette.agent).faded(0.27F);
  if (marks.lit.edge != kNoEdge) addEdgeLine(scene, place.shapeOf(marks.lit.edge), {halo, 12});
  const float opacity =
      std::clamp(3.F * graph.nodeCount() / std::max(1, graph.edgeCount()), 0.15F, 1.F);
  for (EdgeId edge = 0; edge < graph.edgeCount(); ++edge)
    addEdgeLine(scene, place.shapeOf(edge), {palette.text.faded(opacity), width},
                {Meaning::Kind::Free, graph.edge(edge).u, graph.edge(edge).v});
  for (const Edge& fault : sketch.faults)
    addCross(scene, place.shapeOf(graph.edgeBetween(fault.u, fault.v)).at(0.5F), radius * 0.3F,
             {palette.fault.faded(opacity), width}, {Meaning::Kind::Cross, fault.u, fault.v});

  const NodeLabels label(sketch.drawing);
  const std::vector<Node> largest = sketch.parts().front();
  for (Node node = 1; node <= sketch.nodeCount; ++node) {
    const Point at = place.at(node);
    const bool chosen = node == marks.selected;
    const bool joined = std::binary_search(largest.begin(), largest.end(), node);
    if (node == marks.lit.node) addDisc(scene, at, radius + 6, halo);
    addDisc(scene, at, radius, chosen ? palette.agent : palette.paper,
            joined ? Stroke{chosen ? palette.agent : palette.muted, width}
                   : Stroke{palette.fault, width, Dash::Dashed},
            {Meaning::Kind::NodeDisc, node});
    const Font font =
        fitted({std::round(radius * 0.9F), chosen ? palette.onAccent : palette.text, true},
               label(node), radius * 1.7F);
    if (font.size >= 7) addText(scene, at, label(node), font, Align::Centre);
  }
  addNodeNames(scene, graph, place, sketch.drawing,
               marks.lit.node != kNoNode ? marks.lit.node : marks.selected, palette);
}

}  // namespace faultwalk
