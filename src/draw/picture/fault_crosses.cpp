#include "draw/picture/fault_crosses.hpp"

#include "draw/picture/shape_index.hpp"

namespace faultwalk {
namespace {

class CrossPlacer {
 public:
  CrossPlacer(const Placement& place, float size, const Scene& walks,
              const std::vector<EdgeId>& lines)
      : place_(place),
        size_(size),
        solid_(place.area(), ampleRoom(size)),
        lines_(place.area(), ampleRoom(size)) {
    for (const Mark& mark : walks) {
      if (const auto* line = std::get_if<Polyline>(&mark))
        solid_.add(line->points, line->stroke.width);
      if (const auto* head = std::get_if<Triangle>(&mark))
        solid_.add({{head->a, head->b, head->c, head->a}}, 0);
    }
    // A track's nodes may be smaller than a cross, which has nowhere else to go.
    for (size_t node = 1; node < place.layout().nodes.size() && !place.layout().track; ++node)
      solid_.add({{place.at(static_cast<Node>(node))}}, 2 * place.nodeRadius());
    for (const EdgeId edge : lines) {
      const EdgeShape shape = place.shapeOf(edge);
      for (int i = 0; i < shape.count; ++i)
        lines_.add(shape.arcs[i].points(0, 1, 0, 0.5F), 2, edge);
    }
  }

  std::optional<Cross> place(EdgeId edge, int index, const Arc& arc, float wish) {
    std::optional<Cross> best = search(edge, index, arc, wish, false);
    // Moves can bury a short chord. Its cross then stands outside the circle.
    if (place_.layout().circle && (!best || best->size < size_ * 0.4F)) {
      const std::optional<Cross> outside = search(edge, index, arc, wish, true);
      if (outside && (!best || outside->size > best->size)) best = outside;
    }
    if (best && !place_.layout().track) solid_.add({{best->centre}}, 2.6F * best->size, edge);
    return best;
  }

 private:
  /// Tries places from `wish` towards both ends, until one has ample room.
  std::optional<Cross> search(EdgeId edge, int index, const Arc& arc, float wish,
                              bool outside) const {
    constexpr float kSmallest = 1.5F;
    const bool track = place_.layout().track.has_value();
    const float length = arc.length();
    const float full =
        std::clamp(length * (track ? 0.2F : 0.14F), track ? size_ * 0.6F : kSmallest, size_);
    const float ample = ampleRoom(full);
    const int tries = track ? 1 : std::min(31, 3 + static_cast<int>(length / 5));
    std::optional<Cross> best;
    float highest = 0;
    for (int i = 0; i < tries; ++i) {
      const int places = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
      const float t = wish + 0.9F * places / tries;
      Cross cross{edge, index, t, arc.at(t)};
      if (outside) {
        const Point onMap = place_.toLayout(cross.centre);
        if (faultwalk::length(onMap) < 0.7F) continue;
        cross.centre = place_.toScreen(unit(onMap)) + unit(onMap) * (place_.nodeRadius() + full);
        cross.outside = true;
      }
      if (t <= 0 || t >= 1 || !place_.area().contains(cross.centre)) continue;
      const float solid = std::min(ample, solid_.roomAt(cross.centre, edge, highest / 2));
      if (sizeWithin(solid) < std::min(kSmallest, full) || solid * 2 <= highest) continue;
      const float free =
          std::min(ample, lines_.roomAt(cross.centre, edge, std::max(0.F, highest - solid)));
      const float merit = solid + std::clamp(free, 0.F, solid);
      if (merit <= highest) continue;
      highest = merit;
      // It shrinks a little rather than interrupt an edge.
      cross.size = std::min(sizeWithin(solid), std::clamp(sizeWithin(free), full * 0.75F, full));
      cross.crowded = free < cross.clearing() - 0.01F;
      best = cross;
      if (merit >= 2 * ample) break;
    }
    return best;
  }

  static float ampleRoom(float size) { return size * 2.1F + 2; }
  /// The inverse of `Cross::clearing`.
  static float sizeWithin(float room) { return (room - 2) / 1.65F; }

  const Placement& place_;
  float size_;
  ShapeIndex solid_;
  ShapeIndex lines_;
};

}  // namespace

std::vector<Cross> placeCrosses(const Placement& place, const std::vector<EdgeId>& faults,
                                float size, const Scene& walks, const std::vector<EdgeId>& lines,
                                bool meshed) {
  std::vector<Cross> crosses;
  if (faults.empty()) return crosses;
  CrossPlacer placer(place, size, walks, lines);
  for (const EdgeId edge : faults) {
    const EdgeShape shape = place.shapeOf(edge);
    for (int i = 0; i < shape.count; ++i) {
      // A stub of a torus has its cross near the border.
      const float wish = shape.count == 1 ? 0.5F : i == 0 ? 0.72F : 0.28F;
      if (const auto cross = placer.place(edge, i, shape.arcs[i], wish)) crosses.push_back(*cross);
    }
  }
  for (Cross& cross : crosses) cross.crowded = cross.crowded || meshed;
  return crosses;
}

void addAround(Scene& scene, Polyline line, const std::vector<Cross>& crosses) {
  // Each gap runs between two positions, in which the points of the line count as 0, 1, 2…
  std::vector<std::pair<float, float>> gaps;
  const std::vector<Point>& points = line.points;
  for (size_t i = 0; i + 1 < points.size() && !crosses.empty(); ++i) {
    const float length = std::max(distance(points[i], points[i + 1]), 1e-4F);
    const Point along = (points[i + 1] - points[i]) * (1 / length);
    for (const Cross& cross : crosses) {
      const float aside = dot(cross.centre - points[i], leftOf(along));
      if (std::abs(aside) >= cross.clearing()) continue;
      const float middle = dot(cross.centre - points[i], along);
      const float half = std::sqrt(cross.clearing() * cross.clearing() - aside * aside);
      if (middle + half > 0 && middle - half < length)
        gaps.emplace_back(i + std::max(0.F, (middle - half) / length),
                          i + std::min(1.F, (middle + half) / length));
    }
  }
  if (gaps.empty()) return scene.push_back(std::move(line));

  const auto at = [&](float position) {
    const size_t i = std::min(static_cast<size_t>(position), points.size() - 2);
    return mix(points[i], points[i + 1], position - i);
  };
  std::sort(gaps.begin(), gaps.end());
  gaps.emplace_back(points.size() - 1.F, 0);
  for (float begin = 0; const auto& [end, next] : gaps) {
    if (end > begin) {
      std::vector<Point> piece{at(begin)};
      for (auto i = static_cast<size_t>(begin) + 1; i < end; ++i) piece.push_back(points[i]);
      piece.push_back(at(end));
      scene.emplace_back(Polyline{std::move(piece), line.stroke, line.meaning});
    }
    begin = std::max(begin, next);
  }
}

}  // namespace faultwalk
