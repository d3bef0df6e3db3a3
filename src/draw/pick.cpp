#include "draw/pick.hpp"

#include "model/text.hpp"

namespace faultwalk {
namespace {

using Kind = Meaning::Kind;

/// The room that a shape takes, for a pointer.
class Footprint {
 public:
  explicit Footprint(const Mark& mark) {
    std::visit([this](const auto& shape) { take(shape); }, mark);
  }

  Meaning meaning;

  bool isLine() const { return isLine_; }
  Point middle() const { return isLine_ ? along(0.5F) : core_.centre(); }

  /// From `p` to the rim, and negative inside.
  float gapTo(Point p) const {
    if (!isLine_) {
      const Point out{std::max(core_.x - p.x, p.x - core_.right()),
                      std::max(core_.y - p.y, p.y - core_.bottom())};
      const bool beyondCorner = out.x > 0 && out.y > 0;
      return (beyondCorner ? length(out) : std::max(out.x, out.y)) - rim_;
    }
    const std::span<const Point> all = points();
    float least = distance(p, all[0]);
    for (size_t i = 1; i < all.size(); ++i)
      least = std::min(least, distanceToSegment(p, all[i - 1], all[i]));
    return least - rim_;
  }

  /// The point of a line that comes after a `share` of its pieces, which is less than 1.
  Point along(float share) const {
    const std::span<const Point> all = points();
    const float position = share * (all.size() - 1.F);
    const auto piece = static_cast<size_t>(position);
    return mix(all[piece], all[std::min(piece + 1, all.size() - 1)], position - piece);
  }

 private:
  std::span<const Point> points() const { return many_.empty() ? std::span(ends_) : many_; }

  void takeDisc(Point centre, float radius, Meaning of) {
    meaning = of;
    core_ = {centre.x, centre.y};
    rim_ = radius;
  }
  void takeLine(const Stroke& stroke, Meaning of) {
    // A cross is solid between its arms.
    if (of.kind == Kind::Cross)
      return takeDisc(along(0.5F), (distance(points().front(), points().back()) + stroke.width) / 2,
                      of);
    meaning = of;
    isLine_ = true;
    rim_ = stroke.width / 2;
  }

  void take(const Text& /*text*/) {}
  void take(const Disc& disc) { takeDisc(disc.centre, disc.radius, disc.meaning); }
  void take(const Box& box) {
    meaning = box.meaning;
    core_ = box.rect;
  }
  void take(const Triangle& head) {
    const Point centre = (head.a + head.b + head.c) * (1.F / 3);
    takeDisc(centre, 0.7F * distance(centre, head.a), head.meaning);
  }
  void take(const Segment& segment) {
    ends_ = {segment.from, segment.to};
    takeLine(segment.stroke, segment.meaning);
  }
  void take(const Polyline& line) {
    many_ = line.points;
    if (!many_.empty()) takeLine(line.stroke, line.meaning);
  }

  /// It is all within `rim_` of a line, or else of the rectangle `core_`.
  bool isLine_ = false;
  float rim_ = 0;
  Rect core_;
  std::array<Point, 2> ends_;
  std::span<const Point> many_;
};

/// Of the shapes offered, the one that is nearest and less than `gap` away.
struct NearestShape {
  float gap;
  Meaning meaning = {};

  bool found() const { return meaning.kind != Kind::None; }
  void offer(Meaning of, float apart) {
    if (apart < gap) *this = {apart, of};
  }
};

/// What a pointer is on or near, from the topmost shape down.
class Hits {
 public:
  explicit Hits(Aim aim) : cross_{aim.radius}, edge_{aim.reach}, node_{aim.reach} {}

  void offer(const Footprint& shape, Point p) {
    const float gap = shape.gapTo(p);
    // On a large map, nodes, cells or crosses overlap their like. Each keeps its own middle.
    const bool rivalsTop = shape.meaning.kind == top_.meaning.kind && !shape.isLine();
    if (!top_.found() || rivalsTop) top_.offer(shape.meaning, gap);
    if (shape.meaning.kind == Kind::Cross) cross_.offer(shape.meaning, gap);
    (shape.meaning.isNode() ? node_ : edge_).offer(shape.meaning, gap);
  }

  Meaning best() const {
    if (top_.meaning.isNode() || top_.meaning.kind == Kind::Cell) return top_.meaning;
    for (const NearestShape& each : {cross_, top_, edge_})
      if (each.found()) return each.meaning;
    return node_.meaning;
  }

 private:
  NearestShape top_{0};
  NearestShape cross_;
  NearestShape edge_;
  NearestShape node_;
};

/// A scene may be a frame older than its map, so the map may lack what a shape stands for.
Pick pickOf(Meaning meaning, const Graph& map) {
  if (meaning.kind == Kind::None) return {};
  if (meaning.isNode()) return {map.contains(meaning.a) ? meaning.a : kNoNode};
  return {kNoNode, map.edgeBetween(meaning.a, meaning.b)};
}

/// What `5` or `3-4` names.
Pick pickNamed(const Graph& map, std::string_view numbers, bool isNode) {
  const auto nodeIn = [&](std::string_view text) {
    const auto node = static_cast<Node>(unsignedIn(text).value_or(0));
    return map.contains(node) ? node : kNoNode;
  };
  if (isNode) return {nodeIn(numbers)};
  const Node first = nodeIn(takePiece(numbers, '-'));
  return {kNoNode, map.edgeBetween(first, nodeIn(numbers))};
}

/// How far a finger can stray from `p` before it picks something other than `own`.
float leewayAt(const Scene& scene, const Graph& map, Point p, Pick own, float enough) {
  for (const Mark& mark : scene) {
    const Footprint shape(mark);
    if (shape.meaning.kind == Kind::None || pickOf(shape.meaning, map) == own) continue;
    enough =
        std::min(enough, shape.gapTo(p) - (shape.meaning.kind == Kind::Cross ? kFinger.radius : 0));
  }
  return enough;
}

/// Tries each line of the edge from its middle outwards, until a point has ample leeway.
std::optional<Point> surestPoint(const Scene& scene, const Graph& map, Rect area, Pick edge) {
  constexpr int kSamples = 61;
  constexpr float kAmple = 14;
  std::optional<Point> best;
  float most = -1e9F;
  for (const Mark& mark : scene) {
    const Footprint shape(mark);
    if (!shape.isLine() || pickOf(shape.meaning, map) != edge) continue;
    for (int i = 0; i < kSamples && most < kAmple; ++i) {
      const int fromMiddle = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
      const Point p = shape.along(0.5F + 1.F * fromMiddle / (kSamples + 1));
      if (!area.contains(p)) continue;
      const float leeway = leewayAt(scene, map, p, edge, kAmple);
      if (leeway <= most || pickAt(scene, map, p, kMouse) != edge) continue;
      most = leeway;
      best = p;
    }
    // The edge's own line comes first. A move beside it is only for want of room there.
    if (most > 1 && shape.meaning.kind == Kind::Free) break;
  }
  return best;
}

Pick pickAmong(const Scene& scene, const Graph& map, Point p, Aim aim, bool onlyNodes) {
  Hits hits(aim);
  for (size_t topmost = scene.size(); topmost-- > 0;) {
    const Footprint shape(scene[topmost]);
    if (onlyNodes ? shape.meaning.isNode() : shape.meaning.kind != Kind::None) hits.offer(shape, p);
  }
  return pickOf(hits.best(), map);
}

}  // namespace

Pick pickAt(const Scene& scene, const Graph& map, Point p, Aim aim) {
  return pickAmong(scene, map, p, aim, false);
}

Node nodeAt(const Scene& scene, const Graph& map, Point p, float reach) {
  return pickAmong(scene, map, p, {0, reach}, true).node;
}

std::optional<Point> locateIn(const Scene& scene, const Graph& map, Rect area,
                              std::string_view name) {
  const std::string_view sort = takePiece(name, ':');
  const Pick named = pickNamed(map, name, sort == "node");
  if (named == Pick{}) return std::nullopt;
  const auto middleOf = [&](Kind kind) -> std::optional<Point> {
    for (const Mark& mark : scene) {
      const Footprint shape(mark);
      const bool isIt = shape.meaning.kind == kind && pickOf(shape.meaning, map) == named;
      if (isIt && area.contains(shape.middle())) return shape.middle();
    }
    return std::nullopt;
  };
  if (sort == "node") return middleOf(Kind::NodeDisc);
  if (sort == "cross") return middleOf(Kind::Cross);
  if (sort != "edge") return std::nullopt;
  for (const Kind kind : {Kind::Cell, Kind::Cross})
    if (const std::optional<Point> middle = middleOf(kind)) return middle;
  return surestPoint(scene, map, area, named);
}

}  // namespace faultwalk
