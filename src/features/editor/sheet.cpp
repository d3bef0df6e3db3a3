#include "features/editor/sheet.hpp"

namespace faultwalk {
namespace {

/// Whether at most one node has come, gone or moved.
bool differByOne(const std::vector<Place>& before, const std::vector<Place>& after) {
  const auto isNew = [&](Place place) {
    return std::find(before.begin(), before.end(), place) == before.end();
  };
  return !before.empty() && std::abs(std::ssize(after) - std::ssize(before)) <= 1 &&
         std::count_if(after.begin(), after.end(), isNew) <= 1;
}

}  // namespace

Rect Sheet::inView() const {
  const float width = std::max(frame_.width, frame_.height * aspect_);
  return Rect::around(frame_.centre(), width, width / aspect_);
}

std::optional<float> Sheet::follow(const Graph& graph, const std::vector<Place>& places) {
  const float widthBefore = frame_.width;
  std::optional<Shrunk> shrunk = std::exchange(shrunk_, {});
  if (shrunk && differByOne(shrunk->places, places)) {
    places_ = std::move(shrunk->places);
    frame_ = shrunk->frame;
  }
  layout_ = layOutAt(graph, places);
  const Rect drawn = layout_.bounds;
  const Rect room = inView().inset(inView().height * 0.01F);
  const bool stays = differByOne(places_, places) && room.contains({drawn.x, drawn.y}) &&
                     room.contains({drawn.right(), drawn.bottom()});
  places_ = places;
  if (!stays) {
    // A drawing of a few nodes leaves room for more.
    const float least = kDrawingSide * (places.size() < 4 ? 1 : 0.2F);
    const float margin = 0.24F * std::max(drawn.width, drawn.height);
    frame_ = Rect::around(drawn.centre(), std::max(least, drawn.width + margin),
                          std::max(least, drawn.height + margin));
  }
  layout_.bounds = frame_;
  layout_.margin = Layout::Margin::None;
  // Nodes shrink only where they crowd.
  const float usual = std::max(frame_.width, frame_.height) *
                      std::min(0.18F, 0.8F / std::sqrt(static_cast<float>(places.size())));
  const float spacing =
      places.size() == 1 ? usual : std::clamp(1.3F * layout_.spacing, 0.45F * usual, usual);
  // The clearance limits a node's size too, and is never more than the spacing.
  layout_.clearance *= std::max(1.F, spacing / layout_.spacing);
  layout_.spacing = spacing;
  return stays ? std::optional(frame_.width / widthBefore) : std::nullopt;
}

Place Sheet::makeRoomFor(Point at, std::vector<Place>& places) {
  if (Rect{0, 0, kDrawingSide, kDrawingSide}.contains(at)) return placeOf(at);
  const Rect view = inView();
  const float factor = kDrawingSide / std::max(view.width, view.height);
  const auto moved = [&](Point point) {
    return (point - view.centre()) * factor + Point{0.5F, 0.5F} * kDrawingSide;
  };
  for (Place& place : places) place = placeOf(moved(pointOf(place)));
  shrunk_ = {places,
             Rect::around(moved(frame_.centre()), frame_.width * factor, frame_.height * factor)};
  return placeOf(moved(at));
}

}  // namespace faultwalk
