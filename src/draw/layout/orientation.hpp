#pragma once

#include "model/graph.hpp"
#include "model/point.hpp"

namespace faultwalk {

/// The mirror axis through the origin that passes nearest to `node`; zero if there is none.
Point mirrorAxisBy(const Graph& graph, const std::vector<Point>& at, Node node);

/// Turns a drawing so that it is level: its mirror axis, or else as many edges as can be while it
/// stays wide. One that is as wide in every direction gets `start` at the top. What was nearly a
/// mirror becomes an exact one.
void turnLevel(const Graph& graph, Node start, std::vector<Point>& at);

/// Swaps and mirrors the axes, so that the drawing is wider than high, and `start` is in its upper
/// left quarter.
void flipToStart(Node start, std::vector<Point>& at);

}  // namespace faultwalk
