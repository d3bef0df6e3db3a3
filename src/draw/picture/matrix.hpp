#pragma once

// The edges of a map as a staircase of cells: the edge u–v, with u < v, is in row v and column u.

#include "draw/picture/picture_options.hpp"
#include "draw/scene.hpp"

namespace faultwalk {

/// A unit for each cell, so that a Placement can fit, zoom and pan the matrix as it does a map.
Layout layOutMatrix(const Graph& map);

/// The square of `area` that the cells take. The labels stand left of it and below it.
Rect matrixSquare(const Graph& map, Rect area, float scale);

Rect cellOf(const Placement& place, Edge edge);

/// `place` fits `layOutMatrix` into `matrixSquare`. The key stands in the empty corner, under
/// `reserved` pixels that are left free.
void addMatrix(Scene& scene, const Trial& trial, const Placement& place,
               const PictureOptions& options, const Palette& palette, float reserved = 0);

/// What is known of an edge, for those who cannot see it.
std::string describeEdge(const Trial& trial, EdgeId edge, const PictureOptions& options);

}  // namespace faultwalk
