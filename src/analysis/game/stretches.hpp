#pragma once

// Once the budget is spent, every unseen edge is free, and what is left is a shortest walk. A
// stretch is a longest run of unvisited nodes that have at most two edges each.

#include "explore/knowledge.hpp"

namespace faultwalk::game {

/// Visits a waiting node, and the rest of its stretch. Gives the steps after that node.
///
/// Some shortest walk takes each stretch in one go. If a walk passes through a stretch, it can
/// skip its other trips into it. If it enters from both ends, the later trip can go all the way,
/// for no more than the earlier one cost.
int sweepFrom(Node node, Knowledge& known);

/// A lower bound on the steps that are left: one for each unvisited node within reach, and the way
/// back out of every dead end but the longest.
int leastStepsLeft(const Knowledge& known);

}  // namespace faultwalk::game
