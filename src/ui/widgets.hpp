#pragma once

// The controls of the page. Each is named by `name`, draws itself in its rectangle, and gives what
// the user did to it in this frame.

#include "model/node_labels.hpp"
#include "ui/gui.hpp"
#include "ui/icons.hpp"

namespace faultwalk::ui {

inline constexpr float kBodySize = 14.5F;
inline constexpr float kSmallSize = 13;
inline constexpr float kGap = 8;
inline constexpr float kSectionGap = 22;
inline constexpr float kRounding = 7;

enum class Look { Plain, Primary, Quiet };

struct Button {
  std::string name = {};
  /// Shown, unless there is an icon; always read out.
  std::string label;
  std::string hint = {};
  Icon icon = Icon::None;
  Look look = Look::Plain;
  bool disabled = false;
  /// Makes it one of a set of choices, and says whether it is the chosen one.
  std::optional<bool> chosen = {};

  Button&& disabledIf(bool condition) && {
    disabled = condition;
    return std::move(*this);
  }
};

bool button(Gui& gui, Rect rect, const Button& spec);
/// A button whose click gives `command`.
bool commandButton(Gui& gui, Rect rect, const Button& spec, const Gui::Command& command);
/// The face of a button, for a control that is something else in HTML.
void drawButton(Gui& gui, Rect rect, const Button& spec, Press press);
float buttonWidth(std::string_view label);

/// The room that a checkbox needs for its label.
float checkboxWidth(std::string_view label);
/// Whether it was clicked.
bool checkbox(Gui& gui, Rect rect, const std::string& name, const std::string& label, bool on);
bool tab(Gui& gui, Rect rect, const std::string& name, const std::string& label, bool on);

struct Slider {
  std::string name;
  std::string label;
  /// From 0 to `last`; the knob may be between two positions.
  double position = 0;
  int last = 0;
  /// The value in words, for a screen reader.
  std::string spoken = {};
};

/// A position that the user chose, which may be the present one.
std::optional<int> slider(Gui& gui, Rect rect, const Slider& spec);
/// The x of a position on a slider in `rect`.
float sliderX(Rect rect, double position, int last);

struct Select {
  std::string name;
  std::string label;
  std::vector<std::string> options;
  /// −1 for none, when `placeholder` shows.
  int chosen = -1;
  std::string placeholder = {};
  Look look = Look::Plain;
  std::string hint = {};
};

/// Opens the browser's own list, which suits each device. Gives a newly chosen option.
std::optional<int> select(Gui& gui, Rect rect, const Select& spec);

struct Field {
  std::string name;
  std::string label;
  std::string value;
  std::string placeholder = {};
  bool numeric = false;
  /// Set like a number, but typed on the full keyboard.
  bool centred = false;
};

/// Edited in a real input laid over it. Gives the text once it is entered.
std::optional<std::string> field(Gui& gui, Rect rect, const Field& spec);

/// A label, and a number from 1 to `most` between − and +. Gives a new number as typed.
/// With `nodes` it shows and takes their labels.
std::optional<std::string> stepper(Gui& gui, Rect rect, const std::string& name,
                                   const std::string& label, int value, int most,
                                   const NodeLabels& nodes = NodeLabels(Drawing()));

/// Moves a surface's cursor among `count` places by the arrow keys. Gives whether Enter was
/// pressed.
bool moveCursor(const Gui& gui, const std::string& id, int& cursor, int count);

/// A label on the left of a row; gives the rest of the row.
Rect labelled(Gui& gui, Rect row, const char* text);
/// One line half-way up `rect`, in type that shrinks to fit it.
void label(Gui& gui, Rect rect, const std::string& text, Font font, Align align = Align::Left);
void label(Gui& gui, Rect rect, const std::string& text);
/// Wrapped and centred in `area`, and read out under `id`.
void caption(Gui& gui, Rect area, const std::string& id, const std::string& text, Font font);
void card(Gui& gui, Rect rect);
/// `share` from 0 to 1.
void progressBar(Gui& gui, Rect rect, double share);

// These cut their own height off the top of a column.
/// A heading takes no input, so its text is all that tells it from another.
void heading(Gui& gui, Rect& column, const std::string& text);
/// A heading with a button at its right end, which can come and go without moving anything.
bool heading(Gui& gui, Rect& column, const std::string& text, const std::optional<Button>& action);
/// A `name` such as "status:verdict" makes it a live region.
void paragraph(Gui& gui, Rect& column, const std::string& name, const std::string& text, Font font,
               Align align = Align::Left);
/// A paragraph in a tinted box.
void callout(Gui& gui, Rect& column, const std::string& name, const std::string& text,
             Colour colour);
/// For a callout with other content: where that goes, and then the box around it.
Rect calloutInside(Rect column);
void drawCallout(Gui& gui, Rect& column, float textBottom, Colour colour);
/// Small print.
void note(Gui& gui, Rect& column, const std::string& name, const std::string& text);
float paragraphHeight(std::string_view text, const Font& font, float width);

}  // namespace faultwalk::ui
