#pragma once

#include "workspace/feature.hpp"

namespace faultwalk {

/// The first tab. It keeps nothing of its own, as it shows the main document.
class Explore : public FeatureOf<Explore> {
 public:
  Explore();
  static void addViews(ui::Views& views);
};

}  // namespace faultwalk
