#pragma once

#include <functional>

namespace faultwalk {

class Workspace;

/// Every change is a struct of this shape, given to `Workspace::apply`.
using Command = std::function<void(Workspace&)>;

/// An empty command stands for one that would have no effect now.
inline Command onlyIf(bool possible, const Command& command) {
  return possible ? command : nullptr;
}

}  // namespace faultwalk
