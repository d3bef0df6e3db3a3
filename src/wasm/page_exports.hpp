#pragma once

#include "draw/exports/illustration.hpp"
#include "draw/exports/tikz.hpp"
#include "workspace/workspace.hpp"

namespace faultwalk {

/// The canonical link of what a tab shows, without the tab. A refused link comes back as it is.
std::string slideLink(const std::string& text);

/// Whether a link has a key of this name, which is in small letters.
bool isLinkKey(const std::string& name);

/// An export for the Share dialog, in pieces that are each quick; web/src/share/figure.ts declares
/// the same. After a refusal, which `error` then gives, nothing else may be asked of it.
class Export {
 public:
  /// The workspace's walks and optimum, shown as `link` says and zoomed as on the screen.
  Export(const Workspace& workspace, const std::string& link, const std::string& part,
         std::array<CloseUp, 2> closeUps);

  std::string error() const { return error_; }
  bool prepare() { return figure_->prepare(Deadline(kTurnSeconds)); }
  /// A turn at the values of the moves at `step`. True once it can be drawn.
  bool analyse(int step);
  /// JSON with the step, and the steps and speed of an animation.
  std::string facts() const;

  std::string svg(int step) const;
  /// The whole file of that name.
  std::string file(const std::string& name) const;
  void addOverlay(int step);
  std::string beamer() const { return frame_.write(figure_->size()); }

 private:
  static constexpr double kTurnSeconds = 0.012;

  std::optional<Illustration> figure_;
  BeamerFrame frame_;
  std::string error_;
  double analysedSeconds_ = 0;
};

}  // namespace faultwalk
