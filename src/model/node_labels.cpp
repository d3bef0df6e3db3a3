#include "model/node_labels.hpp"

#include <algorithm>
#include <set>

#include "model/text.hpp"

namespace faultwalk {
namespace {

constexpr std::string_view kSeparators = " ,;-";

bool fitsInNode(std::string_view name) {
  constexpr int kMostCharacters = 3;
  if (name.find_first_of(kSeparators) != std::string_view::npos ||
      name.find_first_not_of("0123456789+.") == std::string_view::npos)
    return false;
  for (int i = 0; i < kMostCharacters && !name.empty(); ++i) takeCodePoint(name);
  return name.empty();
}

}  // namespace

NodeLabels::NodeLabels(const Drawing& drawing) {
  std::set<std::string_view> seen;
  for (const std::string& name : drawing.names) {
    if (!name.empty() && (!fitsInNode(name) || !seen.insert(name).second)) return;
  }
  if (!seen.empty()) names_ = drawing.names;
}

std::string NodeLabels::operator()(int node) const {
  return areNames() && !names_[node - 1].empty() ? names_[node - 1] : concat(node);
}

std::vector<std::string> NodeLabels::operator()(const std::vector<int>& nodes) const {
  std::vector<std::string> labels;
  labels.reserve(nodes.size());
  for (const int node : nodes) labels.push_back((*this)(node));
  return labels;
}

std::string NodeLabels::numbered(std::string_view typed) const {
  std::string text;
  while (!typed.empty()) {
    const std::string_view item =
        typed.substr(0, std::max<size_t>(1, typed.find_first_of(kSeparators)));
    typed.remove_prefix(item.size());
    auto named = std::find(names_.begin(), names_.end(), item);
    if (named == names_.end()) {
      named = std::find_if(names_.begin(), names_.end(), [&](const std::string& name) {
        return lowerCase(name) == lowerCase(item);
      });
    }
    text += named == names_.end() ? std::string(item) : concat(named - names_.begin() + 1);
  }
  return text;
}

}  // namespace faultwalk
