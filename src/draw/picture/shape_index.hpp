#pragma once

#include <span>

#include "draw/geometry.hpp"
#include "model/graph.hpp"

namespace faultwalk {

/// Tells quickly how much room there is round a point, by sorting lines into a coarse grid.
class ShapeIndex {
 public:
  /// Room beyond `reach` is of no interest, and nor is anything outside `area`.
  ShapeIndex(Rect area, float reach);

  /// A line that is `width` wide, or with one point a disc.
  void add(std::span<const Point> line, float width, EdgeId owner = kNoEdge);

  /// The distance to the nearest shape that `edge` does not own, up to the reach. The search ends
  /// at the first shape that is no further than `tooNear`.
  float roomAt(Point p, EdgeId edge, float tooNear) const;

 private:
  struct Piece {
    Point from;
    Point span;
    /// One over the square of its length.
    float inverse;
    float radius;
    EdgeId owner;
  };
  /// One of a cell's pieces, and the next entry of that cell or −1.
  struct Entry {
    int piece;
    int next;
  };

  int columnOf(float x) const;
  int rowOf(float y) const;

  Rect area_;
  float reach_;
  float side_;
  int columns_;
  int rows_;
  std::vector<Piece> pieces_;
  std::vector<Entry> entries_;
  /// By cell.
  std::vector<int> firstEntry_;
};

}  // namespace faultwalk
