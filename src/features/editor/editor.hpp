#pragma once

#include "workspace/feature.hpp"

namespace faultwalk {

/// The editor keeps nothing of its own: what is drawn is the main document's map or its draft.
class Editor : public FeatureOf<Editor> {
 public:
  Editor();
  static void addViews(ui::Views& views);
};

std::vector<Node> neighboursOf(const Sketch& sketch, Node node);

// These take what was typed into a field, and throw InputError.
void setNeighbours(Sketch& sketch, Node node, const std::string& typed);
void rename(Sketch& sketch, Node node, const std::string& typed);

/// Why a sketch that is not connected is no map yet.
std::string describeParts(const Sketch& sketch);

}  // namespace faultwalk
