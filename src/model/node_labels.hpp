#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/drawing.hpp"

namespace faultwalk {

/// What people call the nodes. Short names such as A or v1 take the place of the numbers, so that
/// a graph from a problem sheet reads as it does there. Links always use the numbers.
class NodeLabels {
 public:
  explicit NodeLabels(const Drawing& drawing);

  /// Whether every name is short, no number, and unlike the others.
  bool areNames() const { return areNames_; }
  std::string operator()(int node) const;
  std::vector<std::string> operator()(const std::vector<int>& nodes) const;

  /// A typed list of nodes or edges, with each name, long or short, turned into its node's number.
  std::string numbered(std::string_view typed) const;

 private:
  std::vector<std::string> names_;
  bool areNames_ = false;
};

}  // namespace faultwalk
