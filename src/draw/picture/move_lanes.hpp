#pragma once

#include "draw/layout/placement.hpp"
#include "draw/scene.hpp"

namespace faultwalk {

inline Meaning moveTo(const std::vector<Node>& walk, int step) {
  return {Meaning::Kind::Move, walk[step - 1], walk[step], step};
}

/// The moves of a walk along the edges of a map. Those of one edge lie in lanes side by side, and
/// none touches a third node.
class MoveLanes {
 public:
  struct Style {
    /// The agent's lanes begin on the edge itself. These begin beside it, on its other side.
    bool aside = false;
    /// The lanes of a short edge bow out, since the nodes would hide most of straight ones.
    bool bowed = false;
  };

  /// Has lanes for the moves up to step `last`. The map, the placement and the walk must outlive
  /// it.
  MoveLanes(const Map& map, const Placement& place, const std::vector<Node>& walk, int last,
            Style style);

  /// 1, or less for a walk whose long chords would blot out a circle.
  float weight() const { return weight_; }

  /// The move to `step`, with a `share` of it done.
  void add(Scene& scene, int step, float share, const Stroke& stroke) const;

  /// On an edge that is crossed too often for a lane each time, the later moves share one lane.
  /// Whether a move up to `now` has taken the place of the move to `step`.
  bool isReplaced(int step, int now) const { return sharesLane(step) && nextOnEdge_[step] <= now; }
  /// If the move to `step` shares its lane, says how often its edge has been crossed by then.
  void addCount(Scene& scene, int step, const Palette& palette) const;

 private:
  /// A lane, and what it must swerve round.
  struct Lane {
    Arc arc;
    /// To the left of the arc.
    float offset;
    const std::vector<Node>& obstacles;
    float clearance;
  };

  EdgeId edgeOf(int step) const { return map_.edgeBetween(walk_[step - 1], walk_[step]); }
  /// An edge with more moves than this has only three lanes.
  static constexpr int kMostLanes = 6;
  static constexpr int kSharedLane = 2;

  bool isWorn(int step) const { return !style_.aside && counts_[edgeOf(step)] > kMostLanes; }
  bool sharesLane(int step) const { return isWorn(step) && lanes_[step] >= kSharedLane; }
  Lane laneOf(int step, Arc arc) const;
  Point pointAt(const Lane& lane, float t) const;
  std::vector<Point> points(const Lane& lane, float done) const;

  const Map& map_;
  const Placement& place_;
  const std::vector<Node>& walk_;
  Style style_;
  std::vector<int> lanes_;       ///< by step
  std::vector<int> nextOnEdge_;  ///< by step
  std::vector<int> counts_;      ///< by edge
  float weight_ = 1;
};

}  // namespace faultwalk
