#include "ui/widgets.hpp"

#include "draw/picture/readouts.hpp"
#include "model/text.hpp"

namespace faultwalk::ui {
namespace {

constexpr float kLineHeight = 1.42F;
constexpr float kCalloutPadding = 8;
constexpr float kCheckboxSide = 18;
constexpr float kCheckboxGap = 7;
constexpr float kCheckboxFontSize = 14;

float knobRadius(Rect slider) { return std::clamp(slider.height * 0.26F, 6.F, 13.F); }

/// The text of a control grows with a slide-sized one.
Font controlFont(Rect rect, Colour colour) {
  return {std::max(kBodySize, std::round(rect.height * 0.33F)), colour};
}

void drawFrame(Gui& gui, Rect rect, Look look, Press press) {
  const Palette& p = gui.palette;
  const float emphasis = press.held ? 0.16F : press.hovered && !gui.input.touch ? 0.07F : 0;
  if (look == Look::Primary) {
    gui.draw(Box{rect, mix(p.agent, p.text, emphasis * 2), kRounding});
  } else if (look == Look::Quiet) {
    gui.draw(Box{rect, p.text.faded(emphasis), kRounding});
  } else {
    gui.draw(Box{rect,
                 mix(p.card, p.agent, emphasis),
                 kRounding,
                 {mix(p.border, p.faint, emphasis > 0 ? 0.8F : 0.22F), 1}});
  }
}

}  // namespace

float buttonWidth(std::string_view label) { return std::ceil(textWidth(label, {kBodySize}) + 30); }

void drawButton(Gui& gui, Rect rect, const Button& spec, Press press) {
  const Look look = spec.chosen.value_or(false) ? Look::Primary : spec.look;
  drawFrame(gui, rect, spec.disabled && look == Look::Primary ? Look::Plain : look, press);
  const Colour ink = spec.disabled           ? mix(gui.palette.faint, gui.palette.card, 0.25F)
                     : look == Look::Primary ? gui.palette.onAccent
                                             : gui.palette.text;
  if (spec.icon != Icon::None) {
    const float size = std::max(13.F, std::min(rect.width, rect.height) * 0.4F);
    return addIcon(gui.scene, spec.icon, rect.centre(), size, ink);
  }
  addText(gui.scene, rect.centre(), spec.label,
          fitted(controlFont(rect, ink), spec.label, rect.width - 8), Align::Centre);
}

bool button(Gui& gui, Rect rect, const Button& spec) {
  const bool named = spec.hint.empty() && spec.icon != Icon::None;
  const Press press = gui.press({.id = (spec.chosen ? "toggle:" : "button:") + spec.name,
                                 .label = spec.label,
                                 .rect = rect,
                                 .hint = named ? spec.label : spec.hint,
                                 .on = spec.chosen.value_or(false),
                                 .disabled = spec.disabled});
  drawButton(gui, rect, spec, press);
  return press.clicked;
}

bool commandButton(Gui& gui, Rect rect, const Button& spec, const Gui::Command& command) {
  const bool clicked = button(gui, rect, spec);
  if (clicked) gui.send(command);
  return clicked;
}

float checkboxWidth(std::string_view label) {
  return kCheckboxSide + kCheckboxGap + textWidth(label, {kCheckboxFontSize});
}

bool checkbox(Gui& gui, Rect rect, const std::string& name, const std::string& label, bool on) {
  const Press press = gui.press({.id = "check:" + name, .label = label, .rect = rect, .on = on});
  const Palette& p = gui.palette;
  const Rect box = Rect::around(rect.cutLeft(kCheckboxSide, kCheckboxGap).centre(), kCheckboxSide,
                                kCheckboxSide);
  gui.draw(Box{box, on ? p.agent : p.card, 5, {on || press.hovered ? p.agent : p.faint, 1}});
  if (on) addIcon(gui.scene, Icon::Tick, box.centre(), 13, p.onAccent);
  ui::label(gui, rect, label, {kCheckboxFontSize, p.text});
  return press.clicked;
}

bool tab(Gui& gui, Rect rect, const std::string& name, const std::string& label, bool on) {
  const Press press = gui.press({.id = "tab:" + name, .label = label, .rect = rect, .on = on});
  const Palette& p = gui.palette;
  const Font font = fitted({15.5F,
                            on              ? p.agent
                            : press.hovered ? p.text
                                            : p.muted,
                            on},
                           label, rect.width - 8);
  addText(gui.scene, rect.centre(), label, font, Align::Centre);
  if (on) {
    const Point middle{rect.centre().x, rect.bottom() - 1.5F};
    gui.draw(Box{Rect::around(middle, textWidth(label, font) + 8, 3), p.agent, 1.5F});
  }
  return press.clicked;
}

float sliderX(Rect rect, double position, int last) {
  const Rect track = rect.inset(knobRadius(rect) + 1, 0);
  return track.x + track.width * static_cast<float>(last == 0 ? 0 : position / last);
}

std::optional<int> slider(Gui& gui, Rect rect, const Slider& spec) {
  const std::string id = "slider:" + spec.name;
  const Press press = gui.press({.id = id,
                                 .label = spec.label,
                                 .rect = rect,
                                 .value = spec.spoken,
                                 .position = static_cast<int>(std::lround(spec.position)),
                                 .last = spec.last});
  const Palette& p = gui.palette;
  const float left = sliderX(rect, 0, 1);
  const float right = sliderX(rect, 1, 1);
  const float radius = knobRadius(rect);
  const Point knob{sliderX(rect, spec.position, spec.last), rect.centre().y};
  gui.draw(
      Segment{{left, knob.y}, {right, knob.y}, {mix(p.border, p.faint, 0.2F), radius * 0.55F}});
  gui.draw(Segment{{left, knob.y}, knob, {p.agent, radius * 0.55F}});
  if (press.hovered || press.held) addDisc(gui.scene, knob, radius + 5, p.agent.faded(0.15F));
  addDisc(gui.scene, knob, radius, p.card, {p.agent, 2.4F});

  if (const auto typed = gui.action(id)) return std::clamp(std::atoi(typed->c_str()), 0, spec.last);
  // A finger that has only just come down may be about to scroll.
  const bool slides = press.held && (!gui.input.touch || gui.dragging());
  if (!slides && !press.clicked) return std::nullopt;
  gui.keepDrag();
  const float share = std::clamp((gui.input.pointer.x - left) / (right - left), 0.F, 1.F);
  return static_cast<int>(std::lround(share * spec.last));
}

std::optional<int> select(Gui& gui, Rect rect, const Select& spec) {
  const std::string id = "select:" + spec.name;
  const std::string shown = spec.chosen < 0 ? spec.placeholder : spec.options[spec.chosen];
  gui.list({.id = id,
            .label = spec.label,
            .rect = rect,
            .value = shown,
            .hint = spec.hint,
            .options = spec.options});
  drawFrame(gui, rect, spec.look, {gui.hovers(rect)});
  const Colour ink = spec.look == Look::Primary ? gui.palette.onAccent : gui.palette.text;
  const float padding = rect.width < 110 ? 7 : 12;
  Rect inner = rect.inset(padding, 0);
  addIcon(gui.scene, Icon::Down, inner.cutRight(11, 3).centre(), 13, ink);
  ui::label(gui, inner, shown, controlFont(rect, ink));

  const auto picked = std::find(spec.options.begin(), spec.options.end(), gui.action(id));
  if (picked == spec.options.end()) return std::nullopt;
  return static_cast<int>(picked - spec.options.begin());
}

std::optional<std::string> field(Gui& gui, Rect rect, const Field& spec) {
  const std::string id = "field:" + spec.name;
  gui.list({.id = id,
            .label = spec.label,
            .rect = rect,
            .value = spec.value,
            .hint = spec.placeholder,
            .on = spec.numeric});
  drawFrame(gui, rect, Look::Plain, {gui.hovers(rect)});
  const bool empty = spec.value.empty();
  const bool centred = spec.numeric || spec.centred;
  const Rect inner = rect.inset(centred ? 2 : 11, 0);
  const Font font{kBodySize, empty ? gui.palette.muted : gui.palette.text, centred};
  addText(gui.scene, {centred ? inner.centre().x : inner.x, inner.centre().y},
          shortened(empty ? spec.placeholder : spec.value, font, inner.width), font,
          centred ? Align::Centre : Align::Left);
  return gui.action(id);
}

std::optional<std::string> stepper(Gui& gui, Rect rect, const std::string& name,
                                   const std::string& label, int value, int most,
                                   const NodeLabels& nodes) {
  const float side = gui.input.coarse ? rect.height : 26;
  const Rect more = rect.cutRight(side, 2);
  const Rect number = rect.cutRight(52, 2);
  const Rect less = rect.cutRight(side);
  ui::label(gui, rect, label);
  const auto nudge = [&](Rect where, const char* word, Icon icon) {
    return button(gui, where,
                  {concat(name, '-', word), concat(label, ": ", word), "", icon, Look::Quiet});
  };
  std::optional<std::string> result;
  if (nudge(less, "previous", Icon::Minus)) result = concat((value + most - 2) % most + 1);
  if (auto typed = field(gui, number, {name, label, nodes(value), "", !nodes.areNames(), true}))
    result = nodes.numbered(*typed);
  if (nudge(more, "next", Icon::Plus)) result = concat(value % most + 1);
  return result;
}

bool moveCursor(const Gui& gui, const std::string& id, int& cursor, int count) {
  const std::string key = gui.action(id).value_or("");
  const int stride = key.starts_with("shift-") ? std::max(1, count / 10) : 1;
  const int move = key.ends_with("down") ? stride : key.ends_with("up") ? -stride : 0;
  cursor = (cursor + move + count) % count;
  return key == "enter";
}

Rect labelled(Gui& gui, Rect row, const char* text) {
  const Rect rest = row.cutRight(row.width * 0.6F, 4);
  label(gui, row, text);
  return rest;
}

void label(Gui& gui, Rect rect, const std::string& text, Font font, Align align) {
  const Point at{align == Align::Left ? rect.x : rect.centre().x, rect.centre().y};
  addText(gui.scene, at, text, fitted(font, text, rect.width), align);
}

void label(Gui& gui, Rect rect, const std::string& text) {
  label(gui, rect, text, {kBodySize, gui.palette.text});
}

void caption(Gui& gui, Rect area, const std::string& id, const std::string& text, Font font) {
  addParagraph(gui.scene, text, area, font, Align::Centre);
  gui.list({.id = id, .label = text});
}

void card(Gui& gui, Rect rect) {
  gui.draw(Box{rect, gui.palette.card, 10, {gui.palette.border, 1}});
}

void progressBar(Gui& gui, Rect rect, double share) {
  gui.draw(Box{rect, gui.palette.border, rect.height / 2});
  rect.width = std::max(rect.height, rect.width * static_cast<float>(std::clamp(share, 0.0, 1.0)));
  gui.draw(Box{rect, gui.palette.agent, rect.height / 2});
}

void heading(Gui& gui, Rect& column, const std::string& text) {
  const Rect row = column.cutTop(18, 6);
  gui.list({.id = "heading:" + text, .label = text});
  ui::label(gui, row, text, {kSmallSize, gui.palette.muted, true});
}

bool heading(Gui& gui, Rect& column, const std::string& text, const std::optional<Button>& action) {
  const float middle = column.y + 9;
  heading(gui, column, text);
  if (!action) return false;
  const Font font{kSmallSize, gui.palette.agent, true};
  const float width = textWidth(action->label, font);
  // It reaches up into the gap between two sections, to be large enough for a finger.
  const float height = gui.input.coarse ? 40 : 26;
  const Rect rect{column.right() - width - 8, column.y - 2 - height, width + 12, height};
  const Press press = gui.press(
      {.id = "button:" + action->name, .label = action->label, .rect = rect, .hint = action->hint});
  drawFrame(gui, Rect::around({rect.centre().x, middle}, rect.width, 24), Look::Quiet, press);
  addText(gui.scene, {column.right() - 2, middle}, action->label, font, Align::Right);
  return press.clicked;
}

float paragraphHeight(std::string_view text, const Font& font, float width) {
  return wrapText(text, font, width).size() * std::round(font.size * kLineHeight);
}

void paragraph(Gui& gui, Rect& column, const std::string& name, const std::string& text, Font font,
               Align align) {
  gui.list({.id = name.find(':') == std::string::npos ? "text:" + name : name, .label = text});
  for (std::string& line : wrapText(text, font, column.width)) {
    const Rect row = column.cutTop(std::round(font.size * kLineHeight));
    addText(gui.scene, {align == Align::Left ? row.x : row.centre().x, row.centre().y},
            std::move(line), font, align);
  }
}

Rect calloutInside(Rect column) { return column.inset(12, kCalloutPadding); }

void drawCallout(Gui& gui, Rect& column, float textBottom, Colour colour) {
  const Rect box = column.cutTop(textBottom + kCalloutPadding - column.y, kGap);
  gui.draw(Box{box, mix(gui.palette.card, colour, 0.1F), kRounding, {colour, 1}});
}

void callout(Gui& gui, Rect& column, const std::string& name, const std::string& text,
             Colour colour) {
  const Font font{kBodySize, gui.palette.text};
  Rect inner = calloutInside(column);
  drawCallout(gui, column, inner.y + paragraphHeight(text, font, inner.width), colour);
  paragraph(gui, inner, name, text, font);
}

void note(Gui& gui, Rect& column, const std::string& name, const std::string& text) {
  paragraph(gui, column, name, text, {kSmallSize, gui.palette.muted});
}

}  // namespace faultwalk::ui
