// The search of analysis/automorphisms.hpp keeps a node in place and lists what is nearest to the
// identity first. A drawing needs the opposite: cycles of one length, and as few fixed nodes as can
// be.

#include "draw/layout/figure_symmetry.hpp"

#include "analysis/optimum/paths.hpp"
#include "model/random.hpp"

namespace faultwalk {
namespace {

class CycleSearch {
 public:
  explicit CycleSearch(const Graph& graph)
      : n_(graph.nodeCount()), apart_(n_ + 1), profile_(n_ + 1), nodes_{1} {
    for (Node node = 1; node <= n_; ++node) {
      apart_[node] = optimum::distancesFrom(graph, node);
      for (Node other = 1; other <= n_; ++other) {
        const uint32_t seen = (apart_[node][other] * 64U + graph.degree(other)) * 2654435761U;
        profile_[node] += seen ^ (seen >> 15);
      }
    }
    for (int depth = 1; depth < n_; ++depth)
      for (Node node = 1; node <= n_; ++node)
        if (apart_[1][node] == depth) nodes_.push_back(node);
  }

  /// An automorphism whose cycles have the length `order` or 1; empty if none is found.
  std::vector<Node> find(int order) {
    order_ = order;
    steps_ = 20 * n_;
    image_.assign(n_ + 1, kNoNode);
    targets_ = nodes_;
    random_.shuffle(targets_);
    return beginCycle(order == 2 ? n_ - 1 : n_ % order) ? image_ : std::vector<Node>();
  }

 private:
  /// Maps the first node that has no image yet, and the rest, of which `fixed` may stay in place.
  bool beginCycle(int fixed) {
    for (const Node node : nodes_)
      if (image_[node] == kNoNode)
        return goOn(node, node, 1, fixed) || (fixed > 0 && link(node, node, node, 0, fixed - 1));
    return true;
  }

  /// `node` is the last of the `length` nodes that the cycle from `first` has so far.
  bool goOn(Node first, Node node, int length, int fixed) {
    if (length == order_) return link(first, node, first, length, fixed);
    // A turn that takes nodes far would wind a cycle of the graph several times round the centre.
    for (int reach = order_ > 4 ? 1 : n_, done = 0; done < n_; done = reach, reach *= 2)
      for (const Node target : targets_)
        if (apart_[node][target] > done && apart_[node][target] <= reach &&
            image_[target] == kNoNode && link(first, node, target, length, fixed))
          return true;
    return false;
  }

  bool link(Node first, Node node, Node target, int length, int fixed) {
    if (profile_[node] != profile_[target] || steps_ <= 0) return false;
    for (const Node other : nodes_)
      if (image_[other] != kNoNode && apart_[node][other] != apart_[target][image_[other]])
        return false;
    --steps_;
    image_[node] = target;
    if (target == first ? beginCycle(fixed) : goOn(first, target, length + 1, fixed)) return true;
    image_[node] = kNoNode;
    return false;
  }

  int n_;
  std::vector<std::vector<int>> apart_;
  /// By node: a hash of its distances, which an automorphism keeps.
  std::vector<uint32_t> profile_;
  /// Each is next to an earlier one, so a wrong image soon shows.
  std::vector<Node> nodes_;
  std::vector<Node> targets_;
  std::vector<Node> image_;
  int order_ = 2;
  int steps_ = 0;
  Random random_{1};
};

/// The fixed nodes of a mirror lie on its axis, where each has room for two neighbours.
bool fitsOnAxis(const Graph& graph, const std::vector<Node>& image) {
  for (Node node = 1; node <= graph.nodeCount(); ++node) {
    int fixed = 0;
    for (const Port& port : graph.ports(node)) fixed += image[port.to] == port.to ? 1 : 0;
    if (image[node] == node && fixed > 2) return false;
  }
  return true;
}

}  // namespace

void FigureSymmetry::impose(std::vector<Point>& at) const {
  const Point turn = heading(2 * kPi / order);
  const auto moved = [&](Point p) {
    return order == 2 ? Point{p.x, -p.y} : p * -turn.y - leftOf(p) * turn.x;
  };
  for (Node node = 1; node < std::ssize(image); ++node) {
    // Going once round the cycle brings the places of all its nodes together.
    Point sum;
    Node each = node;
    for (int i = 0; i < order && each >= node; ++i, each = image[each]) sum = moved(sum + at[each]);
    if (each < node) continue;
    sum = sum * (1.F / order);
    for (int i = 0; i < order; ++i, each = image[each], sum = moved(sum)) at[each] = sum;
  }
}

void FigureSymmetry::align(std::vector<Point>& at) const {
  const auto angleOf = [](Point p) { return std::atan2(p.x, -p.y); };
  const float first = angleOf(at[image[1] == 1 ? 2 : 1]);
  const float step = 2 * kPi / order;
  for (Point& p : at) p = heading(step * std::round((angleOf(p) - first) / step)) * length(p);
}

std::vector<FigureSymmetry> figureSymmetries(const Graph& graph, int tries) {
  CycleSearch search(graph);
  std::vector<FigureSymmetry> all;
  for (int order = 2; order <= graph.nodeCount(); ++order) {
    for (int i = 0; i < (order == 2 ? 3 * tries : tries) && graph.nodeCount() % order <= 1; ++i) {
      std::vector<Node> image = search.find(order);
      if (!image.empty() && fitsOnAxis(graph, image)) all.push_back({std::move(image), order});
    }
  }
  return all;
}

}  // namespace faultwalk
