#include "draw/picture/node_names.hpp"

namespace faultwalk {
namespace {

/// In the order of preference.
constexpr std::array kSides{Point{0, 1}, Point{0, -1}, Point{1, 0},  Point{-1, 0},
                            Point{1, 1}, Point{-1, 1}, Point{1, -1}, Point{-1, -1}};

bool overlap(Rect a, Rect b) { return !a.within(b).empty(); }

bool crosses(Point a, Point b, Rect rect) {
  const Point normal = leftOf(b - a);
  const float reach = (std::abs(normal.x) * rect.width + std::abs(normal.y) * rect.height) / 2;
  return std::abs(dot(rect.centre() - a, normal)) <= reach && std::max(a.x, b.x) >= rect.x &&
         std::min(a.x, b.x) <= rect.right() && std::max(a.y, b.y) >= rect.y &&
         std::min(a.y, b.y) <= rect.bottom();
}

class NamePlacer {
 public:
  NamePlacer(const Graph& graph, const Placement& place, const Palette& palette)
      : place_(place),
        radius_(std::max(place.nodeRadius(), 2.F)),
        font_{std::round(std::clamp(radius_ * 0.8F, 11.F, std::max(11.F, 15 * place.scale()))),
              palette.text} {
    // Past this many, a name lies on edges wherever it stands.
    constexpr int kMostEdgesAvoided = 400;
    for (Node node = 1; node <= graph.nodeCount(); ++node) {
      const Rect disc = Rect::around(place.at(node), 2 * radius_, 2 * radius_);
      if (overlap(disc, place.area())) taken_.push_back(disc);
    }
    for (EdgeId edge = 0; graph.edgeCount() <= kMostEdgesAvoided && edge < graph.edgeCount();
         ++edge) {
      const EdgeShape shape = place.shapeOf(edge);
      if (shape.count > 1) continue;
      edges_.emplace_back(shape.at(0), shape.at(0.5F));
      edges_.emplace_back(shape.at(0.5F), shape.at(1));
    }
  }

  const Font& font() const { return font_; }

  /// Takes the best free place for `text`, or with `anyway` the best of all.
  std::optional<Rect> take(Node node, const std::string& text, bool anyway) {
    constexpr float kBlocked = 1000;
    const Point size{textWidth(text, font_) + font_.size * 0.5F, font_.size * 1.25F};
    const Rect room = place_.area().inset(size.x / 2, size.y / 2);
    std::optional<Rect> best;
    float least = anyway ? 1e9F : kBlocked;
    for (const Point side : kSides) {
      const float gap = (radius_ * 1.3F + 2) * (side.x != 0 && side.y != 0 ? 0.76F : 1);
      Point at = place_.at(node) + Point{side.x * (gap + size.x / 2), side.y * (gap + size.y / 2)};
      at = {std::max(room.x, std::min(at.x, room.right())),
            std::max(room.y, std::min(at.y, room.bottom()))};
      const Rect tag = Rect::around(at, size.x, size.y);
      const bool blocked = std::any_of(taken_.begin(), taken_.end(),
                                       [&](Rect other) { return overlap(tag, other); });
      float cost = blocked ? kBlocked : 0;
      for (size_t i = 0; i < edges_.size() && cost < least; ++i)
        cost += crosses(edges_[i].first, edges_[i].second, tag) ? 1 : 0;
      if (cost >= least) continue;
      least = cost;
      best = tag;
      if (cost == 0) break;
    }
    if (best) taken_.push_back(*best);
    return best;
  }

 private:
  const Placement& place_;
  float radius_;
  Font font_;
  std::vector<Rect> taken_;
  std::vector<std::pair<Point, Point>> edges_;
};

}  // namespace

void addNodeNames(Scene& scene, const Graph& graph, const Placement& place, const Drawing& drawing,
                  Node lit, const Palette& palette) {
  if (drawing.names.empty() || NodeLabels(drawing).areNames()) return;
  NamePlacer placer(graph, place, palette);
  const Font& font = placer.font();
  const auto add = [&](Node node, const std::string& text, bool anyway) {
    const std::optional<Rect> tag = placer.take(node, text, anyway);
    if (!tag) return false;
    scene.emplace_back(Box{*tag,
                           palette.paper.faded(anyway ? 1 : 0.85F),
                           font.size * 0.4F,
                           {},
                           Meaning::partOf(node)});
    addText(scene, tag->centre(), text, font, Align::Centre);
    return true;
  };
  bool litIsWhole = false;
  for (Node node = 1; place.nodeRadius() >= 6 && node <= graph.nodeCount(); ++node) {
    const std::string& name = drawing.names[node - 1];
    if (name.empty() || !place.area().contains(place.at(node))) continue;
    if (add(node, name, false)) {
      litIsWhole = litIsWhole || node == lit;
    } else if (const std::string brief = shortened(name, font, 4 * font.size); brief != name) {
      add(node, brief, false);
    }
  }
  if (graph.contains(lit) && !litIsWhole && !drawing.nameOf(lit).empty())
    add(lit, drawing.nameOf(lit), true);
}

void addLabelsOutside(Scene& scene, const Map& map, const Placement& place,
                      const std::vector<Node>& nodes, const Palette& palette) {
  const Font font{std::round(std::max(11.F, 13 * place.scale())), palette.text, true};
  const float gap = std::max(8.F, 11 * place.scale()) + 3;
  std::vector<Rect> taken;
  for (const Node node : std::span(nodes).subspan(1)) {
    const Point at = place.at(node);
    if (!place.area().contains(at)) continue;
    const Point size{textWidth(map.label(node), font) + 5, font.size * 1.2F};
    const Point out = unit(place.layout().nodes[node]);
    const float half = (std::abs(out.x) * size.x + std::abs(out.y) * size.y) / 2;
    // A label slides along the circle, away from the agent, until it is clear of the others.
    const Point aside = leftOf(out) * (dot(at - place.at(nodes[0]), leftOf(out)) < 0 ? -1.F : 1.F);
    Point middle = at + out * (gap + half);
    const auto tag = [&] { return Rect::around(middle, size.x, size.y); };
    while (
        std::any_of(taken.begin(), taken.end(), [&](Rect other) { return overlap(tag(), other); }))
      middle = middle + aside;
    taken.push_back(tag());
    scene.emplace_back(
        Segment{at + unit(middle - at) * place.nodeRadius(), middle, {palette.muted, 1}});
    scene.emplace_back(Box{tag(), palette.paper, font.size * 0.4F, {}, Meaning::partOf(node)});
    addText(scene, middle, map.label(node), font, Align::Centre);
  }
}

}  // namespace faultwalk
