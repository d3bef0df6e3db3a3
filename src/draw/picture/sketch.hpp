#pragma once

// The map in the editor.

#include "draw/layout/placement.hpp"
#include "draw/pick.hpp"
#include "draw/scene.hpp"
#include "model/sketch.hpp"

namespace faultwalk {

/// The places of a layout, fitted into a drawing.
std::vector<Place> placesOf(const Layout& layout);

/// Places that the automatic layout gives a sketch, connected or not.
std::vector<Place> tidyPlaces(const Sketch& sketch);

/// A place for a new neighbour of `node`: near it, and clear of the other nodes and the edges.
Place placeBeside(const Sketch& sketch, Node node);

struct SketchMarks {
  Node selected = kNoNode;
  Pick lit = {};
  /// A click would delete what is lit.
  bool deleting = false;
  /// A Hamiltonian cycle to show.
  std::vector<Node> cycle = {};
};

/// `graph` is the sketch's. Nodes outside its largest part are marked as cut off.
void addSketch(Scene& scene, const Sketch& sketch, const Graph& graph, const Placement& place,
               const SketchMarks& marks, const Palette& palette);

/// A broad band along a cycle, to lie under the edges.
void addCycle(Scene& scene, const Graph& graph, const Placement& place,
              const std::vector<Node>& cycle, const Palette& palette);

}  // namespace faultwalk
