#pragma once

#include <deque>

#include "formats/extra_keys.hpp"
#include "workspace/command.hpp"

namespace faultwalk {

/// All that undo brings back of a document.
struct Moment {
  WholeLink link;
  /// See `Document::isGiven`.
  bool given = false;
  /// For a step that changed something outside the document: how to undo and to redo that.
  Command undoOutside = {};
  Command redoOutside = {};
};

/// The moments before and after the present one.
class History {
 public:
  bool canUndo() const { return !past_.empty(); }
  bool canRedo() const { return !future_.empty(); }
  /// The oldest first.
  const std::deque<Moment>& past() const { return past_; }

  /// `before` is the moment that an edit is about to replace.
  void record(Moment before) {
    past_.push_back(std::move(before));
    if (past_.size() > kLongest) past_.pop_front();
    future_.clear();
  }

  std::optional<Moment> undo(Moment present) { return shift(past_, future_, std::move(present)); }
  std::optional<Moment> redo(Moment present) { return shift(future_, past_, std::move(present)); }

 private:
  static constexpr size_t kLongest = 1000;

  static std::optional<Moment> shift(std::deque<Moment>& from, std::deque<Moment>& to,
                                     Moment present) {
    if (from.empty()) return std::nullopt;
    Moment next = std::move(from.back());
    from.pop_back();
    present.undoOutside = next.undoOutside;
    present.redoOutside = next.redoOutside;
    to.push_back(std::move(present));
    return next;
  }

  std::deque<Moment> past_;
  std::deque<Moment> future_;
};

}  // namespace faultwalk
