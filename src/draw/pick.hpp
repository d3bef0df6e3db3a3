#pragma once

// What is drawn is what is hit: a pointer is held against the shapes of a scene, and nothing else.

#include <optional>

#include "draw/scene.hpp"
#include "model/graph.hpp"

namespace faultwalk {

/// What a pointer is on; at most one of the two is set.
struct Pick {
  Node node = kNoNode;
  EdgeId edge = kNoEdge;

  friend bool operator==(Pick, Pick) = default;
};

/// How exact a pointer is, in pixels.
struct Aim {
  /// It covers a disc of this radius.
  float radius = 0;
  /// Where it is on nothing, it takes what is this near.
  float reach = 0;
};

inline constexpr Aim kMouse{2, 13};
inline constexpr Aim kFinger{9, 24};

/// What the topmost shape at `p` stands for. A cross that the pointer only touches still comes
/// before a line, since it is the smaller target. Where there is no shape, it is the nearest edge
/// within reach, or else the nearest such node.
Pick pickAt(const Scene& scene, const Graph& map, Point p, Aim aim);

/// As `pickAt`, in a scene of which only the nodes can be picked.
Node nodeAt(const Scene& scene, const Graph& map, Point p, float reach);

/// The middle of `node:5` or `cross:3-4`, or the point of `edge:3-4` at which a click is surest to
/// pick it. Nothing unless that is drawn inside `area`.
std::optional<Point> locateIn(const Scene& scene, const Graph& map, Rect area,
                              std::string_view name);

}  // namespace faultwalk
