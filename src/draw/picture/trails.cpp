#include "draw/picture/trails.hpp"

#include "draw/picture/move_lanes.hpp"

namespace faultwalk {
namespace {

/// Lane k runs at `first + k * pitch` beside the track.
struct Lanes {
  float first;
  float pitch;
};

int turnsUntil(const std::vector<int>& moved, double time) {
  int turns = 0;
  for (size_t i = 2; i < moved.size() && i - 1.0 < time; ++i)
    turns += moved[i] == moved[i - 2] ? 1 : 0;
  return turns;
}

/// A line for each move. They join up, and move over a lane in a half circle at each turn.
std::vector<std::vector<Point>> trackLines(const Placement& place, Node start,
                                           const std::vector<int>& moved, double time,
                                           Lanes lanes) {
  constexpr int kTurnPieces = 10;
  constexpr float kPieceLength = 7;
  const float pixels = place.layout().spacing * place.pixelsPerUnit();
  const int pieces =
      place.layout().track->round ? std::min(100, 1 + static_cast<int>(pixels / kPieceLength)) : 1;
  std::vector<std::vector<Point>> lines;
  float offset = lanes.first;
  for (int step = 1; step - 1 < time; ++step) {
    const float from = start - 1.F + moved[step - 1];
    std::vector<Point> line{place.onTrack(from, offset)};
    if (step > 1 && moved[step] == moved[step - 2]) {
      const Point before = line[0];
      const Point middle = mix(before, place.onTrack(from, offset += lanes.pitch), 0.5F);
      const Point ahead = unit(before - lines.back().end()[-2]) * distance(before, middle);
      for (int i = 1; i <= kTurnPieces; ++i) {
        const float angle = kPi * i / kTurnPieces;
        line.push_back(middle + (before - middle) * std::cos(angle) + ahead * std::sin(angle));
      }
    }
    const auto span =
        static_cast<float>((moved[step] - moved[step - 1]) * std::min(1.0, time - step + 1));
    for (int i = 1; i <= pieces; ++i)
      line.push_back(place.onTrack(from + span * i / pieces, offset));
    lines.push_back(std::move(line));
  }
  return lines;
}

Triangle headOf(const std::vector<Point>& line, float size, Colour colour) {
  const Point direction = unit(line.back() - line.end()[-2]);
  return arrowhead(line.back() + direction * (size * 0.7F), direction, size, colour);
}

}  // namespace

std::vector<int> displacements(const Map& map, const std::vector<Node>& walk) {
  std::vector<int> moved(walk.size());
  for (size_t i = 1; i < walk.size(); ++i) {
    const int difference = walk[i] - walk[i - 1];
    const bool wraps = map.isRing() && std::abs(difference) > 1;
    moved[i] = moved[i - 1] + ((difference > 0) != wraps ? 1 : -1);
  }
  return moved;
}

float addTrail(Scene& scene, const Trial& trial, const Placement& place,
               const PictureOptions& options, const Palette& palette) {
  const double time = std::min<double>(options.time, trial.cost());
  const Walk& walk = trial.walk();
  const float scale = place.scale();
  if (const auto& track = place.layout().track) {
    const std::vector<int> moved = displacements(trial.map(), walk.nodes);
    // Room for Ring's two turns is kept from the start; more would tell of what is to come.
    const int turns = std::max(2, turnsUntil(moved, time));
    const float first = std::max(place.nodeRadius(), 9 * scale) + 17 * scale;
    const float room = track->round ? place.pixelsPerUnit() * 0.6F : place.area().height * 0.46F;
    const float pitch = std::clamp((room - first) / turns, 0.5F, 17 * scale);
    const float width = std::clamp(pitch * 0.45F, 1.F, 3.8F * scale);
    const Node start = trial.scenario.start;
    addDisc(scene, place.onTrack(start - 1.F, -first), width * 1.4F, palette.agent);
    auto lines = trackLines(place, start, moved, time, {-first, -pitch});
    if (!lines.empty()) scene.emplace_back(headOf(lines.back(), width * 3.3F, palette.agent));
    for (int step = 0; std::vector<Point> & line : lines)
      scene.emplace_back(
          Polyline{std::move(line), {palette.agent, width}, moveTo(walk.nodes, ++step)});
    return first + turns * pitch;
  }

  const auto moves = static_cast<int>(std::ceil(time));
  // What DFS has not backed out of is its way back, and is drawn thick.
  std::vector<bool> finished(walk.firstVisit.size());
  for (int step = 1; trial.depthFirst && step <= time; ++step)
    if (!walk.isFirstVisit(step)) finished[walk.nodes[step - 1]] = true;
  const MoveLanes lanes(trial.map(), place, walk.nodes, options.horizon(trial),
                        {.bowed = options.unrolled});
  const float thick = place.lineWidth() * 2 * lanes.weight();
  for (int step = 1; step <= moves; ++step) {
    const Stroke stroke =
        walk.isFirstVisit(step)
            ? Stroke{palette.agent, finished[walk.nodes[step]] ? thick * 0.45F : thick}
            : Stroke{palette.amber, place.lineWidth() * 0.8F, Dash::Dashed};
    lanes.add(scene, step, static_cast<float>(std::min(1.0, time - step + 1)), stroke);
  }
  return 0;
}

void addOptimalWalk(Scene& scene, const Trial& trial, const Placement& place,
                    const PictureOptions& options, const Palette& palette) {
  const std::vector<Node>& walk = trial.run.optimum.walk;
  const int moves = static_cast<int>(walk.size()) - 1;
  const float scale = place.scale();
  if (moves == 0) return;
  if (place.layout().track) {
    const Lanes lanes{std::max(place.nodeRadius(), 9 * scale) + 16 * scale, 14 * scale};
    // As one line, its dots are evenly spaced.
    Polyline line{{place.onTrack(walk[0] - 1.F, lanes.first)},
                  {palette.optimum, 3.4F * scale, Dash::Dotted}};
    for (const auto& move :
         trackLines(place, walk[0], displacements(trial.map(), walk), moves, lanes))
      line.points.insert(line.points.end(), move.begin() + 1, move.end());
    addDisc(scene, line.points[0], line.stroke.width * 1.4F, palette.optimum);
    scene.emplace_back(headOf(line.points, 13 * scale, palette.optimum));
    return scene.push_back(std::move(line));
  }
  const MoveLanes lanes(trial.map(), place, walk, moves, {true, options.unrolled});
  const Stroke stroke{palette.optimum.faded(lanes.weight()),
                      std::max(1.6F, place.lineWidth() * 1.05F * lanes.weight()), Dash::Dotted};
  for (int step = 1; step <= moves; ++step) lanes.add(scene, step, 1, stroke);
}

}  // namespace faultwalk
