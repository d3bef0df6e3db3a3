#include "draw/picture/marks.hpp"

#include "draw/picture/value_tags.hpp"

namespace faultwalk {

void addMarked(Scene& scene, const Placement& place, const Marks& marks, const Palette& palette) {
  const float scale = place.scale();
  const float width = std::clamp(place.nodeRadius() * 1.1F, 7 * scale, 18 * scale);
  // It shows round the agent and the start's ring too.
  const float radius = std::max(place.nodeRadius(), 9 * scale) * 1.4F + 4 * scale;
  // An outline shows on a poor projector and in grey print. Under all the bands, it runs round a
  // marked path as a whole.
  for (const auto& [colour, rim] :
       {std::pair(palette.amber, std::max(1.F, scale)), {palette.highlight, 0.F}}) {
    for (const EdgeId edge : marks.edges) {
      const EdgeShape shape = place.shapeOf(edge);
      for (int i = 0; i < shape.count; ++i)
        scene.emplace_back(Polyline{shape.arcs[i].points(0, 1), {colour, width + 2 * rim}});
    }
    for (const Node node : marks.nodes) addDisc(scene, place.at(node), radius + rim, colour);
  }
}

void addDifferenceFlag(Scene& scene, const Trial& trial, const Placement& place,
                       const PictureOptions& options, const Palette& palette) {
  if (!options.apartAt || options.step(trial) < *options.apartAt) return;
  const Node node = trial.walk().nodes[*options.apartAt];
  const Point at = place.at(node);
  if (!place.area().contains(at)) return;
  const float radius = std::max(8.F, 10 * place.scale());
  // It keeps off the node's edges, since one of those is what differs.
  const Point middle = placeTag(trial.map(), place, node, {2 * radius, 2 * radius}, {}).centre();
  scene.emplace_back(
      Segment{at + unit(middle - at) * place.nodeRadius(), middle, {palette.amber, 2}});
  addDisc(scene, middle, radius, palette.amber);
  addText(scene, middle, "≠", {std::round(radius * 1.7F), palette.onAccent, true}, Align::Centre);
}

}  // namespace faultwalk
