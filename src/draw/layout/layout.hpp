#pragma once

#include "draw/geometry.hpp"
#include "results/trial.hpp"

namespace faultwalk {

/// Where a map's nodes and edges go, in units of its own.
struct Layout {
  /// A row of nodes that trails run beside: round a circle of radius 1, or along the x axis.
  struct Track {
    bool round = false;
    float firstAngle = 0;
    float anglePerNode = 0;
  };

  struct Route {
    /// How far the middle of the edge is pushed to the left, going from u to v, over its length.
    float bulge = 0;
    /// For an edge that leaves on one side of a torus and comes back on the other: from u to the
    /// border. Zero for other edges.
    Point exit = {};
    /// The nodes that no bend keeps it clear of, and that a move along it must swerve round.
    std::vector<Node> obstacles = {};
    /// How near a move along it then comes to the centre of a third node, up to the spacing.
    float clearance = 1e6F;
  };

  std::vector<Point> nodes;    ///< by node
  std::vector<Route> routes;   ///< by edge
  std::optional<Track> track;  ///< on rings and lines
  Rect bounds;
  /// About the least distance between two nodes.
  float spacing = 1;
  /// The least of the routes' clearances.
  float clearance = 1e6F;
  /// The nodes stand on a circle about the origin, and no edge runs outside it.
  bool circle = false;
  /// What a picture leaves free round the bounds. With none, a change of `spacing` moves no node.
  enum class Margin { None, ForNodes, ForNames };
  Margin margin = Margin::ForNodes;

  /// Whether the nodes stand on a circle about the origin, as a track or not.
  bool isRound() const { return circle || (track && track->round); }
};

Point pointOf(Place place);
/// The nearest place inside the drawing.
Place placeOf(Point at);

/// The same for the same map, on every run. One of no known family has `start` left or on top.
Layout layOut(const Map& map, Node start = 1);

/// The `usual` layout of a map, or one that gives it clearly larger nodes in `area`: turned
/// upright, wound in rows, or bent into a horseshoe. Places that the user gave stay as they are.
Layout fittedTo(Rect area, float scale, const Map& map, const Layout& usual);

/// A ring or a line along `track`.
Layout layOutAlong(const Map& map, Layout::Track track);

/// With the nodes at given places.
Layout layOutAt(const Graph& graph, const std::vector<Place>& places);

/// For a connected graph of no known family.
Layout layOutFreely(const Graph& graph, Node start = 1);

/// The tree of the first visits up to `step`, growing to the right, and then the other nodes.
/// A trap lies along its path. A tree deeper than `columns` is bent into a horseshoe.
Layout layOutUnrolled(const Trial& trial, int step, int columns);

/// An unrolled map shows no more faults than this one by one.
inline constexpr int kMostUnrolledFaults = 14;

/// A layout with straight edges, and with `bounds` and `spacing` to suit the nodes.
Layout layOutPoints(const Graph& graph, std::vector<Point> nodes);

/// Bends each edge that would graze a third node, and widens the bounds to hold all edges.
void keepEdgesOffNodes(Layout& layout, const Graph& graph);

/// A `share` of the way from one layout of a map to another.
Layout mix(const Layout& from, Layout to, float share);

/// Longer rows are bent into a horseshoe, which is three times as roomy.
inline constexpr int kLongestStraightRow = 12;
/// The track of a horseshoe of `count` nodes.
Layout::Track horseshoe(int count);

}  // namespace faultwalk
