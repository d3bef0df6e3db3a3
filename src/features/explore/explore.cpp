#include "features/explore/explore.hpp"

namespace faultwalk {

Explore::Explore() { bring({.tabs = {{View::Explore, "explore", "Explore"}}}); }

}  // namespace faultwalk
