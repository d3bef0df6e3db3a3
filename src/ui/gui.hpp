#pragma once

#include <map>
#include <optional>

#include "draw/pick.hpp"
#include "ui/control.hpp"
#include "ui/glyph_cache.hpp"

struct ImDrawList;

namespace faultwalk {
class Workspace;
}

namespace faultwalk::ui {

/// What the browser has told of the screen and the user since the last frame.
struct Input {
  float width = 0;
  float height = 0;
  float pixelRatio = 1;
  /// The frame becomes a picture, in which controls would be of no use.
  bool forPrint = false;
  bool prefersDark = false;
  bool reducedMotion = false;
  /// The device is mainly for fingers, so controls are larger.
  bool coarse = false;
  /// The pointer is a finger now.
  bool touch = false;

  Point pointer = {-1, -1};
  Point pressedAt = {};
  float wheel = 0;
  /// A pinch about `pointer`: its change of size, and how far it has moved.
  float pinch = 1;
  Point pinchShift = {};

  /// The control that has the keyboard.
  std::string focus = {};
  bool focusIsNew = false;
  /// By control: "click", a new value, or the name of a key.
  std::map<std::string, std::string> actions = {};
};

/// What only the browser can do; web/src/page/requests.ts carries it out.
struct Request {
  enum class Kind { Help, Share, Import, CopyLink, MendLink, Focus };
  static constexpr const char* kNames[] = {"help",      "share",     "import",
                                           "copy-link", "mend-link", "focus"};

  /// One of `kNames`, or a name that a feature has agreed on with its own part of the shell.
  const char* kind;
  /// The link to copy, if not the present one, or the id of the field to focus.
  std::string detail = {};
};

struct Press {
  bool hovered = false;
  bool held = false;
  /// Released on the control, or pressed from the keyboard.
  bool clicked = false;
};

/// One frame of the interface, in CSS pixels, on top of Dear ImGui. Views draw into it and read
/// input from it; what they want changed waits in `commands` until the frame is done.
class Gui {
 public:
  /// The toolkit only passes these on, and knows nothing of the workspace.
  using Command = std::function<void(Workspace&)>;

  explicit Gui(GlyphCache& glyphs);
  Gui(const Gui&) = delete;
  Gui& operator=(const Gui&) = delete;
  ~Gui();

  Input input;
  Palette palette = kLightPalette;
  /// What views have drawn, until it is painted.
  Scene scene;
  std::vector<Control> controls;
  std::vector<Command> commands;
  std::vector<Request> requests;
  /// Set by a view that needs another frame, though nothing else happens.
  bool busy = false;
  /// Set by a control whose effect shows in the picture, which may have been scrolled out of sight.
  bool wantsPicture = false;
  /// The CSS cursor over a surface.
  const char* cursor = "";

  void movePointer(Point to, bool touch);
  void pressPointer(bool down);
  /// Ends a press without a click.
  void cancelPointer();
  /// ImGui takes in one press or release in each frame.
  bool hasWaitingInput() const;

  /// Calls `build` inside one ImGui frame.
  void frame(double seconds, const std::function<void()>& build);
  void send(Command command) { commands.push_back(std::move(command)); }
  void ask(Request::Kind kind, std::string detail = {}) {
    askFeature(Request::kNames[static_cast<size_t>(kind)], std::move(detail));
  }
  void askFeature(const char* kind, std::string detail = {}) {
    requests.push_back({kind, std::move(detail)});
  }

  void draw(Mark mark) { scene.push_back(std::move(mark)); }
  /// As it is painted, which `textWidth` only comes close to.
  float exactWidth(std::string_view text, const Font& font) const {
    return glyphs_->width(font.bold, text) * font.size;
  }
  /// Draws shapes that the caller keeps.
  void paint(const Scene& shapes);
  /// Runs `build` with drawing and input confined to `area`.
  void clipped(Rect area, const std::function<void()>& build);
  /// Runs `build` with its drawing above all else. What is built first gets the pointer.
  void onTop(const std::function<void()>& build);
  /// A column that scrolls. `build` cuts what it uses off the top of its argument.
  void scrolling(const std::string& id, Rect area, float padding,
                 const std::function<void(Rect& column)>& build);

  void scrollToTop(const std::string& id) { scrolls_.erase(id); }

  /// Lists a control that takes no pointer.
  void list(Control control);
  /// Lists a control, and tells what the pointer and the keyboard did to it.
  Press press(Control control);
  /// Lists a released id for the control that now does its work in `rect`. True if a script has
  /// clicked it.
  bool answerTo(const std::string& formerId, const std::string& label, Rect rect, bool on);
  /// Keeps the pointer from whatever is built later under `area`.
  void shield(Rect area);
  /// What the HTML mirror reported for a control.
  std::optional<std::string> action(const std::string& id) const;
  bool hovers(Rect area) const;
  /// How far the pointer has moved since it was pressed.
  Point drag() const { return input.pointer - input.pressedAt; }
  /// Whether that is more than a click's wobble.
  bool dragging() const { return length(drag()) > (input.touch ? 9 : 4); }
  Aim aim() const { return input.touch ? kFinger : kMouse; }
  /// Keeps the present drag from scrolling a column.
  void keepDrag() { dragKept_ = true; }

  /// The window is no higher than a small laptop's, so the page packs its rows closer.
  bool low() const { return input.height < 720; }
  /// Of a button or a field; a finger needs more.
  float rowHeight() const { return input.coarse ? 44 : low() ? 30 : 34; }
  /// Cuts a row of that height off the top of `column`.
  Rect row(Rect& column, float gap = 0) const { return column.cutTop(rowHeight(), gap); }
  const char* pressWord() const { return input.coarse ? "Tap" : "Click"; }

 private:
  struct Scroll {
    float offset = 0;
    float contentHeight = 0;
    float speed = 0;
    std::optional<float> grabbedAt;
  };

  void paintScene() { paint({}); }
  void followInput(Scroll& scroll, Rect area);
  void addScrollbar(const std::string& id, Scroll& scroll, Rect area);

  GlyphCache* glyphs_;
  ImDrawList* list_ = nullptr;
  Rect clip_;
  std::optional<Rect> newlyFocused_;
  std::map<std::string, Scroll> scrolls_;
  float seconds_ = 0;
  bool dragKept_ = false;
};

}  // namespace faultwalk::ui
