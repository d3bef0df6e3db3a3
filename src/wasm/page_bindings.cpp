// The playground for the page's shell; web/src/page/bindings.ts declares the same.

#include <emscripten/bind.h>

#include "app/features.hpp"
#include "formats/link_in_text.hpp"
#include "model/text.hpp"
#include "wasm/app.hpp"
#include "wasm/page_exports.hpp"
#include "wasm/page_imports.hpp"
#include "wasm/window.hpp"
#include "workspace/commands.hpp"
#include "workspace/opening.hpp"
#include "workspace/own_map.hpp"
#include "workspace/searches.hpp"
#include "workspace/staging_commands.hpp"
#include "workspace/stored.hpp"

namespace faultwalk {
namespace {

using emscripten::val;

/// A user's text may be broken UTF-8, which must not stop the page.
std::string text(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json toJson(const ui::Control& control) {
  const Rect& r = control.rect;
  Json json{{"id", control.id}, {"label", control.label}};
  if (!r.empty())
    json["rect"] = {std::lround(r.x), std::lround(r.y), std::lround(r.width),
                    std::lround(r.height)};
  if (!control.value.empty()) json["value"] = control.value;
  if (!control.hint.empty()) json["hint"] = control.hint;
  if (control.on) json["on"] = true;
  if (control.disabled) json["disabled"] = true;
  if (control.former) json["former"] = true;
  if (control.last > 0) json["range"] = {control.position, control.last};
  if (!control.options.empty()) json["options"] = control.options;
  return json;
}

class Page {
 public:
  Page(const std::string& regularFont, const std::string& boldFont) : app_(regularFont, boldFont) {}

  bool openWindow(int width, int height) {
    window_.reset();
    window_ = Window::open(width, height);
    app_.glyphs.clear(app_.glyphs.side());
    return window_ != nullptr;
  }
  void closeWindow() { window_.reset(); }
  void paint() {
    if (window_) window_->paint(app_.glyphs);
  }

  /// See web/src/page/lettering.ts.
  void setLetterer(const val& letter) {
    app_.glyphs.fallback = [letter](const std::string& run, bool bold, float size) {
      const val made = letter(run, bold, size);
      const auto number = [&](const char* name) { return made[name].as<int>(); };
      const auto coverage = made["coverage"].as<std::string>();
      return ui::GlyphCache::Lettering{
          {{0, 0, number("width"), number("height"), number("left"), number("top")},
           {coverage.begin(), coverage.end()}},
          made["advance"].as<float>()};
    };
  }

  void setScreen(float width, float height, float pixelRatio, bool forPrint) {
    input().forPrint = forPrint;
    input().width = width;
    input().height = height;
    input().pixelRatio = pixelRatio;
  }
  void setPreferences(bool dark, bool reducedMotion, bool touch) {
    input().prefersDark = dark;
    input().reducedMotion = reducedMotion;
    input().coarse = touch;
  }

  void movePointer(float x, float y, bool touch) { app_.gui.movePointer({x, y}, touch); }
  void pressPointer(bool down) { app_.gui.pressPointer(down); }
  void cancelPointer() { app_.gui.cancelPointer(); }
  void wheel(float pixels) { input().wheel += pixels; }
  void pinch(float factor, float dx, float dy) {
    input().pinch *= factor;
    input().pinchShift = input().pinchShift + Point{dx, dy};
  }
  void focus(const std::string& id) {
    input().focus = id;
    input().focusIsNew = true;
  }
  void act(const std::string& id, const std::string& action) { input().actions[id] = action; }
  bool perform(const std::string& name) {
    const auto found = std::find(std::begin(kActionNames), std::end(kActionNames), name);
    return found != std::end(kActionNames) && app_.perform(Action(found - kActionNames));
  }
  bool performShortcut(const std::string& key) { return app_.performShortcut(key); }
  std::string shortcuts() {
    Json list = Json::array();
    for (const Shortcut& each : app_.workspace.parts(&FeatureParts::shortcuts))
      list.push_back({{"key", each.key}, {"shown", each.shown}, {"does", each.does}});
    return text(list);
  }

  void begin(const std::string& link) { app_.workspace.apply(command::Begin{link}); }
  void load(const std::string& link) { app_.workspace.apply(command::Load{link}); }
  void importFile(const std::string& bytes, const std::string& flags) {
    if (const Command own = commandForFile(bytes, flags)) return app_.workspace.apply(own);
    app_.workspace.apply(command::Import{bytes, flags});
    app_.gui.wantsPicture = true;
  }
  std::string previewImport(const std::string& bytes, const std::string& flags) {
    if (commandForFile(bytes, flags)) return "{}";
    const bool dark = app_.gui.palette.paper == kDarkPalette.paper;
    return text(faultwalk::previewImport(bytes, flags, dark));
  }
  /// Gives why the value was refused, or nothing. The caller shows that, and the page does not.
  std::string setStaging(const std::string& key, const std::string& value, bool continues) {
    app_.workspace.apply(command::SetStaging{key, value, continues});
    const std::optional<Message> refusal = app_.workspace.message();
    app_.workspace.dismissMessage();
    return refusal ? refusal->text : "";
  }
  void seek(int step) { app_.workspace.apply(command::Seek{step}); }
  void receive(int id, const std::string& report) { app_.workspace.receive(id, report); }
  void failSearch(const std::string& why) { app_.workspace.apply(command::CancelSearch{why}); }

  void refuse(const std::string& why) { app_.workspace.say({why, true}); }

  void tell(const std::string& name, const std::string& detail) {
    for (const ShellMessage& message : app_.workspace.parts(&FeatureParts::messages))
      if (message.name == name) app_.workspace.apply(message.commandFor(detail));
  }
  std::string featureStatus() {
    Json status = Json::object();
    for (const auto& feature : app_.workspace.features())
      if (const auto add = feature->parts().addStatus) add(app_.workspace, status);
    return text(status);
  }

  std::string stored() {
    Json list = Json::array();
    for (const Stored& each : allStored(app_.workspace))
      list.push_back({{"key", each.key},
                      {"forever", each.until == Stored::Until::Forever},
                      {"text", each.write(app_.workspace)}});
    return text(list);
  }
  void restore(const std::string& key, const std::string& kept) {
    for (const Stored& each : allStored(app_.workspace))
      if (each.key == key) app_.workspace.apply([&](Workspace& it) { each.read(it, kept); });
  }

  bool build(double seconds) { return app_.build(seconds); }

  std::string controls() {
    Json list = Json::array();
    for (const ui::Control& control : app_.gui.controls) list.push_back(toJson(control));
    return text(list);
  }

  /// What the shell acts on after each frame. The requests are handed over once.
  std::string status() {
    const Workspace& workspace = app_.workspace;
    const auto& search = workspace.search();
    const auto& message = workspace.message();
    Json requests = Json::array();
    for (const auto& [kind, detail] : std::exchange(app_.gui.requests, {}))
      requests.push_back({{"kind", kind}, {"detail", detail}});
    return text({{"link", writeLink(workspace.link())},
                 {"revision", workspace.revision()},
                 {"playing", workspace.timeline().playing()},
                 {"embed", workspace.shown().embed},
                 {"transparent", workspace.shown().embed && workspace.shown().transparent},
                 {"dark", app_.gui.palette.paper == kDarkPalette.paper},
                 {"cursor", app_.gui.cursor},
                 {"refused", message && message->isError},
                 {"refusedLink", message ? message->refusedLink : ""},
                 {"search", search ? Json{{"id", search->id}, {"job", search->order()}} : Json()},
                 {"requests", requests}});
  }

  std::string state() {
    const Workspace& workspace = app_.workspace;
    const auto& message = workspace.message();
    const Trial* played = workspace.played();
    const Trial& trial = played != nullptr ? *played : workspace.trial();
    Json state = runReport(workspace.link(), trial.run, workspace.notices());
    state["link"] = writeLink(workspace.link());
    if (!trial.decided) state["cost"] = state["ratio"] = nullptr;
    if (trial.walker == Trial::Walker::PlayerUnderWay) state["optimum"] = state["ratio"] = nullptr;
    state["step"] = played != nullptr ? trial.cost() : workspace.timeline().step();
    state["steps"] = played != nullptr ? trial.cost() : workspace.timeline().length();
    state["position"] = trial.walk().nodes[played != nullptr ? trial.cost() : workspace.step()];
    state["playing"] = workspace.timeline().playing();
    state["searching"] = workspace.search() || workspace.searches().inShell;
    state["error"] = message && message->isError ? Json(message->text) : Json();
    return text(state);
  }

  std::string locate(const std::string& name) {
    const std::optional<Point> at = app_.locate(name);
    return text(at ? Json{{"x", at->x}, {"y", at->y}} : Json());
  }

  std::string slideLink(const std::string& link) { return faultwalk::slideLink(link); }
  bool isLinkKey(const std::string& name) { return faultwalk::isLinkKey(name); }
  bool isMeantAsLink(const std::string& text) { return faultwalk::isMeantAsLink(text); }
  std::unique_ptr<Export> openExport(const std::string& link, const std::string& part) {
    return std::make_unique<Export>(app_.workspace, link, part, app_.closeUps());
  }

 private:
  ui::Input& input() { return app_.gui.input; }

  /// Empty for a graph file, which is also what a file is if the user has chosen how to read it.
  Command commandForFile(const std::string& bytes, const std::string& flags) const {
    for (const FileKind& kind : app_.workspace.parts(&FeatureParts::files))
      if (flags.empty() && kind.recognises(bytes)) return kind.commandFor(bytes);
    return {};
  }

  ui::App app_;
  std::unique_ptr<Window> window_;
};

std::string runJobFor(const std::string& order, val send) {
  return runJob(jobKinds(AllFeatures::make()), order,
                [&send](const std::string& report) { send(report); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(page) {
  emscripten::function("runJob", &runJobFor);
  emscripten::class_<Page>("Page")
      .constructor<std::string, std::string>()
      .function("openWindow", &Page::openWindow)
      .function("closeWindow", &Page::closeWindow)
      .function("paint", &Page::paint)
      .function("setLetterer", &Page::setLetterer)
      .function("setScreen", &Page::setScreen)
      .function("setPreferences", &Page::setPreferences)
      .function("movePointer", &Page::movePointer)
      .function("pressPointer", &Page::pressPointer)
      .function("cancelPointer", &Page::cancelPointer)
      .function("wheel", &Page::wheel)
      .function("pinch", &Page::pinch)
      .function("focus", &Page::focus)
      .function("act", &Page::act)
      .function("perform", &Page::perform)
      .function("performShortcut", &Page::performShortcut)
      .function("shortcuts", &Page::shortcuts)
      .function("begin", &Page::begin)
      .function("load", &Page::load)
      .function("importFile", &Page::importFile)
      .function("previewImport", &Page::previewImport)
      .function("setStaging", &Page::setStaging)
      .function("seek", &Page::seek)
      .function("receive", &Page::receive)
      .function("failSearch", &Page::failSearch)
      .function("refuse", &Page::refuse)
      .function("tell", &Page::tell)
      .function("featureStatus", &Page::featureStatus)
      .function("stored", &Page::stored)
      .function("restore", &Page::restore)
      .function("build", &Page::build)
      .function("controls", &Page::controls)
      .function("status", &Page::status)
      .function("state", &Page::state)
      .function("slideLink", &Page::slideLink)
      .function("isLinkKey", &Page::isLinkKey)
      .function("isMeantAsLink", &Page::isMeantAsLink)
      .function("openExport", &Page::openExport)
      .function("locate", &Page::locate);
}

}  // namespace faultwalk
