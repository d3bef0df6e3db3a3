#pragma once

#include "draw/layout/placement.hpp"
#include "ui/gui.hpp"

namespace faultwalk {
struct Trial;
}

namespace faultwalk::ui {

/// What a feature without a tab adds to the tabs that show a walk. Each part does nothing unless
/// the link asks for it.
class Commentary {
 public:
  struct Switch {
    const char* name;
    const char* label;
    const char* hint;
    bool on;
    Gui::Command toggle;
  };

  virtual ~Commentary() = default;

  /// What turns it on and off, beside the choice of views.
  virtual std::optional<Switch> offeredSwitch(const Workspace& workspace) const = 0;
  /// Whether it tells what the next moves risk.
  virtual bool valuesMoves(const Workspace& workspace) const = 0;
  /// Marks the picture, and takes the pointer before it. Gives a walk to show as a ghost, or null.
  virtual const Trial* annotate(Gui& gui, const Placement& place, const Workspace& workspace) = 0;
  /// What to say in place of the usual sentence, if anything. It comes after the picture.
  virtual std::string remark(const Workspace& workspace) = 0;
  /// The room that it needs below the transport, in type of this size.
  virtual float stripHeight(const Gui& gui, float width, float fontSize,
                            const Workspace& workspace) const = 0;
  virtual void showStrip(Gui& gui, Rect strip, float fontSize, const Workspace& workspace) = 0;
  /// Its switch and its words, cut off the top of `column`.
  virtual void showNotes(Gui& gui, Rect& column, const Workspace& workspace) = 0;
};

}  // namespace faultwalk::ui
