#pragma once

#include "model/graph.hpp"
#include "model/point.hpp"

namespace faultwalk {

/// An automorphism that a drawing can show: as the mirror in the x axis if it has the order 2, and
/// otherwise as a turn about the origin. Without an `image` it asks nothing of a drawing.
struct FigureSymmetry {
  std::vector<Node> image = {};  ///< by node
  int order = 1;

  /// Moves the nodes to the nearest places that have this symmetry.
  void impose(std::vector<Point>& at) const;
  /// Moves the nodes of a turn onto common spokes, as in a drawing of one polygon inside another.
  void align(std::vector<Point>& at) const;
};

/// Up to `tries` of each order that a short search finds, the same ones each time.
std::vector<FigureSymmetry> figureSymmetries(const Graph& graph, int tries);

}  // namespace faultwalk
