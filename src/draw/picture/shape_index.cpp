#include "draw/picture/shape_index.hpp"

namespace faultwalk {

ShapeIndex::ShapeIndex(Rect area, float reach)
    : area_(area),
      reach_(reach),
      side_(std::max(8.F, 2 * reach)),
      columns_(1 + static_cast<int>(std::max(0.F, area.width) / side_)),
      rows_(1 + static_cast<int>(std::max(0.F, area.height) / side_)),
      firstEntry_(static_cast<size_t>(columns_) * rows_, -1) {}

int ShapeIndex::columnOf(float x) const {
  return static_cast<int>(std::clamp((x - area_.x) / side_, 0.F, columns_ - 1.F));
}

int ShapeIndex::rowOf(float y) const {
  return static_cast<int>(std::clamp((y - area_.y) / side_, 0.F, rows_ - 1.F));
}

void ShapeIndex::add(std::span<const Point> line, float width, EdgeId owner) {
  const float margin = width / 2 + reach_;
  for (size_t i = std::min<size_t>(1, line.size() - 1); i < line.size(); ++i) {
    Point top = line[i == 0 ? 0 : i - 1];
    Point bottom = line[i];
    if (top.y > bottom.y) std::swap(top, bottom);
    if (bottom.y + margin < area_.y || top.y - margin > area_.bottom()) continue;
    const Point span = bottom - top;
    pieces_.push_back({top, span, 1 / std::max(dot(span, span), 1e-9F), width / 2, owner});
    // A piece is listed in every cell within reach of it, so a query reads a single cell.
    const float rise = std::max(bottom.y - top.y, 1e-4F);
    for (int row = rowOf(top.y - margin); row <= rowOf(bottom.y + margin); ++row) {
      const float y = area_.y + row * side_ - top.y;
      const float enters = mix(top, bottom, std::clamp((y - margin) / rise, 0.F, 1.F)).x;
      const float leaves = mix(top, bottom, std::clamp((y + side_ + margin) / rise, 0.F, 1.F)).x;
      const int last = columnOf(std::max(enters, leaves) + margin);
      for (int column = columnOf(std::min(enters, leaves) - margin); column <= last; ++column) {
        int& first = firstEntry_[row * columns_ + column];
        entries_.push_back({static_cast<int>(pieces_.size()) - 1, first});
        first = static_cast<int>(entries_.size()) - 1;
      }
    }
  }
}

float ShapeIndex::roomAt(Point p, EdgeId edge, float tooNear) const {
  float room = reach_;
  for (int i = firstEntry_[rowOf(p.y) * columns_ + columnOf(p.x)]; i >= 0 && room > tooNear;
       i = entries_[i].next) {
    const auto& [from, span, inverse, radius, owner] = pieces_[entries_[i].piece];
    const Point away = p - from - span * std::clamp(dot(p - from, span) * inverse, 0.F, 1.F);
    const float limit = room + radius;
    if (dot(away, away) < limit * limit && owner != edge) room = length(away) - radius;
  }
  return room;
}

}  // namespace faultwalk
