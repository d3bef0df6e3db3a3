#include "draw/picture/highlights.hpp"

namespace faultwalk {
namespace {

float haloRadius(const Placement& place) {
  return std::max(place.nodeRadius(), 4.F) + std::max(3.5F, 5 * place.scale());
}

}  // namespace

void addWaitingMark(Scene& scene, const Placement& place, Node node, const Palette& palette) {
  const float radius = haloRadius(place);
  const float width = radius - std::max(place.nodeRadius(), 4.F);
  const Point at = place.at(node);
  addDisc(scene, at, radius - width / 4, {}, {palette.agent.faded(0.22F), width * 1.3F});
  addDisc(scene, at, radius + width / 3, {}, {palette.agent, 2, Dash::Dotted},
          Meaning::partOf(node));
}

void addFlag(Scene& scene, const Placement& place, Node node, const std::string& text,
             Colour colour, const Palette& palette, bool below) {
  const Point at = place.at(node);
  const Rect area = place.area();
  if (!area.contains(at)) return;
  const float radius = haloRadius(place) + 1;
  const Font font{std::round(std::max(12.F, 14 * place.scale())), palette.onAccent, true};
  const float width = textWidth(text, font) + font.size;
  const float height = font.size * 1.5F;
  const float lift = radius + height / 2;
  const float reach = lift + height / 2;
  below = below ? at.y + reach <= area.bottom() : at.y - reach < area.y;
  const Point middle{std::max(area.x + width / 2, std::min(at.x, area.right() - width / 2)),
                     below ? at.y + lift : at.y - lift};
  addDisc(scene, at, radius, {}, {colour, 3});
  scene.emplace_back(
      Box{Rect::around(middle, width, height), colour, height / 2, {}, Meaning::partOf(node)});
  addText(scene, middle, text, font, Align::Centre);
}

}  // namespace faultwalk
