#pragma once

#include <memory>

#include "analysis/overhead.hpp"

namespace faultwalk {

/// `findOverhead` in short slices, for a caller that must draw frames in between.
class SlicedOverhead {
 public:
  /// The algorithm is at the start of its walk.
  SlicedOverhead(Scenario scenario, std::shared_ptr<const Algorithm> algorithm);
  SlicedOverhead(const SlicedOverhead&) = delete;
  SlicedOverhead& operator=(const SlicedOverhead&) = delete;
  ~SlicedOverhead();

  /// Does one slice, and says whether any is left.
  bool advance();
  /// The bounds so far.
  Overhead result() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace faultwalk
