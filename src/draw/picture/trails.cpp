#include "draw/picture/trails.hpp"

#include <numeric>

#include "draw/picture/move_lanes.hpp"

namespace faultwalk {
namespace {

/// Lane k runs at `first + k * pitch` beside the track.
struct Lanes {
  float first;
  float pitch;
};

/// The steps that the agent reaches by turning back, of the moves that have begun by `time`.
std::vector<int> turnsUntil(const std::vector<int>& moved, double time) {
  std::vector<int> turns;
  for (int step = 2; step < std::ssize(moved) && step - 1 < time; ++step)
    if (moved[step] == moved[step - 2]) turns.push_back(step);
  return turns;
}

/// A line for each move from the one to `firstStep` on. They join up, and move over a lane in a
/// half circle at each turn.
std::vector<std::vector<Point>> trackLines(const Placement& place, Node start,
                                           const std::vector<int>& moved, int firstStep,
                                           double time, Lanes lanes) {
  constexpr int kTurnPieces = 10;
  constexpr float kPieceLength = 7;
  const float pixels = place.layout().spacing * place.pixelsPerUnit();
  const int pieces =
      place.layout().track->round ? std::min(100, 1 + static_cast<int>(pixels / kPieceLength)) : 1;
  std::vector<std::vector<Point>> lines;
  float offset = lanes.first;
  for (int step = firstStep; step - 1 < time; ++step) {
    const float from = start - 1.F + moved[step - 1];
    std::vector<Point> line{place.onTrack(from, offset)};
    if (step > firstStep && moved[step] == moved[step - 2]) {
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

/// The lines of a walk as one, whose dots are then evenly spaced.
Polyline joined(const std::vector<std::vector<Point>>& lines, const Stroke& stroke) {
  Polyline whole{{lines[0][0]}, stroke};
  for (const auto& line : lines)
    whole.points.insert(whole.points.end(), line.begin() + 1, line.end());
  return whole;
}

/// One band along all the edges that the walk has crossed before `step`.
void addEarlierTurns(Scene& scene, const Placement& place, Node start,
                     const std::vector<int>& moved, int step, float offset, const Stroke& stroke) {
  const auto [least, most] = std::minmax_element(moved.begin(), moved.begin() + step);
  std::vector<int> across(*most - *least + 1);
  std::iota(across.begin(), across.end(), *least);
  scene.emplace_back(
      joined(trackLines(place, start, across, 1, *most - *least, {offset, 0}), stroke));
}

/// Gives the room that it takes.
float addTrailBesideTrack(Scene& scene, const Trial& trial, const Placement& place, double time,
                          const Palette& palette) {
  // Where the turns have no room for a lane each, all but so many of them merge into a band.
  constexpr int kLatestTurns = 4;
  const float scale = place.scale();
  const std::vector<int> moved = displacements(trial.map(), trial.walk().nodes);
  const std::vector<int> turns = turnsUntil(moved, time);
  const float first = std::max(place.nodeRadius(), 9 * scale) + 17 * scale;
  const float room =
      (place.layout().track->round ? place.pixelsPerUnit() * 0.6F : place.area().height * 0.46F) -
      first;
  const bool merged = turns.size() > std::max(kLatestTurns + 1.F, room / std::max(3.F, 5 * scale));
  // Room for Ring's two turns is kept from the start; more would tell of what is to come.
  const int gaps = merged ? kLatestTurns + 1 : std::max(2, static_cast<int>(turns.size()));
  const float pitch = std::clamp(room / gaps, 0.5F, 17 * scale);
  const float width = std::clamp(pitch * 0.45F, 1.F, 3.8F * scale);
  const Node start = trial.scenario.start;
  int step = merged ? turns.end()[-kLatestTurns - 1] : 1;
  if (merged) {
    addEarlierTurns(scene, place, start, moved, step, -first,
                    {mix(palette.paper, palette.agent, 0.35F), std::max(2 * width, 0.8F * pitch),
                     Dash::Solid, Symbol::EarlierTurns});
  }
  addDisc(scene, place.onTrack(start - 1.F, -first), width * 1.4F, palette.agent);
  auto lines =
      trackLines(place, start, moved, step, time, {merged ? -first - pitch : -first, -pitch});
  if (!lines.empty()) scene.emplace_back(headOf(lines.back(), width * 3.3F, palette.agent));
  for (std::vector<Point>& line : lines)
    scene.emplace_back(Polyline{std::move(line),
                                {palette.agent, width, Dash::Solid, Symbol::Trail},
                                moveTo(trial.walk().nodes, step++)});
  return first + gaps * pitch;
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
  if (place.layout().track) return addTrailBesideTrack(scene, trial, place, time, palette);

  const auto moves = static_cast<int>(std::ceil(time));
  // What DFS has not backed out of is its way back, and is drawn thick.
  std::vector<bool> finished(walk.firstVisit.size());
  for (int step = 1; trial.depthFirst && step <= time; ++step)
    if (!walk.isFirstVisit(step)) finished[walk.nodes[step - 1]] = true;
  const MoveLanes lanes(trial.map(), place, walk.nodes, options.horizon(trial),
                        {.bowed = options.unrolled});
  const float thick = place.lineWidth() * 2 * lanes.weight();
  const auto strokeOf = [&](int step) -> Stroke {
    if (!walk.isFirstVisit(step))
      return {palette.amber, place.lineWidth() * 0.8F, Dash::Dashed, Symbol::GoingBack};
    if (finished[walk.nodes[step]])
      return {palette.agent, thick * 0.45F, Dash::Solid, Symbol::FinishedBranch};
    return {palette.agent, thick, Dash::Solid,
            trial.depthFirst ? Symbol::PathFromStart : Symbol::ToNewNode};
  };
  Scene counts;
  for (int step = 1; step <= moves; ++step) {
    if (lanes.isReplaced(step, moves)) continue;
    lanes.add(scene, step, static_cast<float>(std::min(1.0, time - step + 1)), strokeOf(step));
    lanes.addCount(counts, step, palette);
  }
  scene.insert(scene.end(), counts.begin(), counts.end());
  return 0;
}

void addOptimalWalk(Scene& scene, const Trial& trial, const Placement& place,
                    const PictureOptions& options, const Palette& palette) {
  const std::vector<Node>& walk = trial.bestWalk();
  const int moves = static_cast<int>(walk.size()) - 1;
  const float scale = place.scale();
  const Symbol symbol =
      trial.run.optimum.cost.proven() ? Symbol::OptimalWalk : Symbol::BestWalkFound;
  if (moves == 0) return;
  if (place.layout().track) {
    const Lanes lanes{std::max(place.nodeRadius(), 9 * scale) + 16 * scale, 14 * scale};
    Polyline line =
        joined(trackLines(place, walk[0], displacements(trial.map(), walk), 1, moves, lanes),
               {palette.optimum, 3.4F * scale, Dash::Dotted, symbol});
    addDisc(scene, line.points[0], line.stroke.width * 1.4F, palette.optimum);
    scene.emplace_back(headOf(line.points, 13 * scale, palette.optimum));
    return scene.push_back(std::move(line));
  }
  const MoveLanes lanes(trial.map(), place, walk, moves, {true, options.unrolled});
  const Stroke stroke{palette.optimum.faded(lanes.weight()),
                      std::max(1.6F, place.lineWidth() * 1.05F * lanes.weight()), Dash::Dotted,
                      symbol};
  const int made = trial.walksBest() ? options.step(trial) : 0;
  for (int step = made + 1; step <= moves; ++step) lanes.add(scene, step, 1, stroke);
}

}  // namespace faultwalk
