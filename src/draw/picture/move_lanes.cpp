#include "draw/picture/move_lanes.hpp"

#include "model/text.hpp"

namespace faultwalk {

MoveLanes::MoveLanes(const Map& map, const Placement& place, const std::vector<Node>& walk,
                     int last, Style style)
    : map_(map),
      place_(place),
      walk_(walk),
      style_(style),
      lanes_(last + 1),
      nextOnEdge_(last + 1, last + 1),
      counts_(map.edgeCount()) {
  float radii = 0;
  std::vector<int> latest(map.edgeCount());
  for (int step = 1; step <= last; ++step) {
    lanes_[step] = counts_[edgeOf(step)]++ + (style.aside ? 1 : 0);
    nextOnEdge_[std::exchange(latest[edgeOf(step)], step)] = step;
    radii += distance(place.layout().nodes[walk[step - 1]], place.layout().nodes[walk[step]]);
  }
  if (place.layout().circle) weight_ = std::clamp(18 / std::max(1.F, radii), 0.62F, 1.F);
}

MoveLanes::Lane MoveLanes::laneOf(int step, Arc arc) const {
  const Layout& layout = place_.layout();
  const Layout::Route& route = layout.routes[edgeOf(step)];
  const float clearance = route.clearance * place_.pixelsPerUnit();
  const float span = distance(arc.from, arc.to);
  const bool bows = style_.bowed && arc.bulge == 0 && route.obstacles.empty() &&
                    span < 1.5F * layout.spacing * place_.pixelsPerUnit();
  // The lanes close up where they would reach a third node.
  const float room =
      std::max(0.F, clearance - place_.nodeRadius() * 1.08F - place_.lineWidth() * 1.3F);
  const int lane = sharesLane(step) ? kSharedLane : lanes_[step];
  const int outermost =
      isWorn(step) ? kSharedLane : std::max(1, counts_[edgeOf(step)] - (style_.aside ? 0 : 1));
  const float pitch = bows ? std::min(place_.nodeRadius() * 1.5F, 0.48F * span / outermost)
                           : place_.lineWidth() * 2.9F;
  const Point way = layout.nodes[walk_[step]] - layout.nodes[walk_[step - 1]];
  const bool left = (std::abs(way.x) > 1e-3F ? way.x : way.y) > 0;
  const float offset =
      lane * std::min(pitch, room / outermost) * (left != style_.aside ? 1.F : -1.F);
  if (bows) arc.bulge = offset / span;
  return {arc, bows ? 0 : offset, route.obstacles, clearance};
}

/// A lane swerves round an obstacle on a parabola, which lies outside the circle of its clearance.
Point MoveLanes::pointAt(const Lane& lane, float t) const {
  const Point at = lane.arc.at(t);
  const Point along = lane.arc.direction(t);
  float left = 0;
  float right = 0;
  for (const Node node : lane.obstacles) {
    // The shift has both directions of an edge pass a node that is right on it on the same side.
    const Point away = place_.at(node) + Point{0.013F, 0.007F} - at;
    const float ahead = dot(away, along);
    const float aside = dot(away, leftOf(along));
    float& push = aside < 0 ? left : right;
    push = std::max(push, lane.clearance - ahead * ahead / (2 * lane.clearance) - std::abs(aside));
  }
  return at + leftOf(along) * (lane.offset + left - right);
}

std::vector<Point> MoveLanes::points(const Lane& lane, float done) const {
  if (lane.obstacles.empty()) return lane.arc.points(0, done, lane.offset);
  const int pieces =
      std::min(200, 1 + static_cast<int>(4 * done * lane.arc.length() / lane.clearance));
  std::vector<Point> line(pieces + 1);
  for (int i = 0; i <= pieces; ++i) line[i] = pointAt(lane, done * i / pieces);
  return line;
}

void MoveLanes::add(Scene& scene, int step, float share, const Stroke& stroke) const {
  const EdgeShape shape = place_.shapeOf(edgeOf(step), walk_[step - 1]);
  const float size = place_.lineWidth() * (stroke.dash == Dash::Solid ? 4.6F : 3.2F);
  const Meaning part = Meaning::partOf(walk_[step - 1], walk_[step]);
  // The heads come last, so that the two stubs of a move on a torus follow each other.
  std::vector<Triangle> heads;
  for (int i = 0; i < shape.count && share * shape.count > i; ++i) {
    const float length = shape.arcs[i].length();
    if (!place_.area().inset(-length).contains(shape.arcs[i].from)) continue;
    const Lane lane = laneOf(step, shape.arcs[i]);
    const float done = std::min(1.F, share * shape.count - i);
    scene.emplace_back(
        Polyline{points(lane, done), stroke, style_.aside ? part : moveTo(walk_, step)});
    const float bare = length - 2 * place_.nodeRadius();
    const float t = style_.aside || bare < 5 * size ? 0.5F : 0.64F;
    const float head = std::min(size, bare * 0.55F);
    if (done < t || head < size * 0.6F) continue;
    const Point direction = lane.arc.direction(t);
    heads.push_back(
        arrowhead(pointAt(lane, t) + direction * (head / 2), direction, head, stroke.colour, part));
  }
  scene.insert(scene.end(), heads.begin(), heads.end());
}

void MoveLanes::addCount(Scene& scene, int step, const Palette& palette) const {
  if (!sharesLane(step) || lanes_[step] == kSharedLane) return;
  const Font font{std::round(std::max(10.F, 13 * place_.scale())), palette.amber, true};
  const std::string text = concat("×", lanes_[step] + 1);
  const Point size{textWidth(text, font) + 6, font.size * 1.3F};
  const Arc arc = place_.shapeOf(edgeOf(step)).arcs[0];
  if (arc.length() - 2 * place_.nodeRadius() < size.x) return;
  scene.emplace_back(Box{Rect::around(arc.at(0.5F), size.x, size.y),
                         palette.paper,
                         size.y / 2,
                         {palette.amber, 1},
                         Meaning::partOf(walk_[step - 1], walk_[step])});
  addText(scene, arc.at(0.5F), text, font, Align::Centre);
}

}  // namespace faultwalk
