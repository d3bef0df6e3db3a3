#include "ui/gui.hpp"

#include <imgui_internal.h>

#include "ui/painter.hpp"

namespace faultwalk::ui {
namespace {

ImRect toDevice(Rect rect, float ratio) {
  return {rect.x * ratio, rect.y * ratio, rect.right() * ratio, rect.bottom() * ratio};
}

}  // namespace

Gui::Gui(GlyphCache& glyphs) : glyphs_(&glyphs) {
  ImGui::CreateContext();
  ImGuiIO& io = ImGui::GetIO();
  io.IniFilename = nullptr;
  // ImGui insists on a font, though all text comes from the glyph cache. An empty one will do.
  ImFont* font = IM_NEW(ImFont);
  font->FontSize = 1;
  font->ContainerAtlas = io.Fonts;
  io.Fonts->Fonts.push_back(font);
  io.Fonts->TexReady = true;
  io.Fonts->Flags = ImFontAtlasFlags_NoBakedLines;

  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = {0, 0};
  style.WindowBorderSize = 0;
  style.AntiAliasedLinesUseTex = false;
  style.CircleTessellationMaxError = 0.1F;
}

Gui::~Gui() { ImGui::DestroyContext(); }

void Gui::movePointer(Point to, bool touch) {
  input.pointer = to;
  input.touch = touch;
  ImGui::GetIO().AddMousePosEvent(to.x * input.pixelRatio, to.y * input.pixelRatio);
}

void Gui::pressPointer(bool down) {
  if (down) input.pressedAt = input.pointer;
  ImGui::GetIO().AddMouseButtonEvent(0, down);
}

void Gui::cancelPointer() {
  ImGui::ClearActiveID();
  pressPointer(false);
}

bool Gui::hasWaitingInput() const { return !ImGui::GetCurrentContext()->InputEventsQueue.empty(); }

void Gui::frame(double seconds, const std::function<void()>& build) {
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = {std::round(input.width * input.pixelRatio),
                    std::round(input.height * input.pixelRatio)};
  io.DeltaTime = std::max(1e-4F, seconds_ = static_cast<float>(seconds));
  io.Fonts->TexUvWhitePixel = {2.F / glyphs_->side(), 2.F / glyphs_->side()};
  controls.clear();
  busy = false;
  cursor = "";
  clip_ = {0, 0, input.width, input.height};

  ImGui::NewFrame();
  if (!io.MouseDown[0]) dragKept_ = false;
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(io.DisplaySize);
  ImGui::Begin("page", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground |
                   ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav |
                   ImGuiWindowFlags_NoSavedSettings);
  list_ = ImGui::GetWindowDrawList();
  build();
  paintScene();
  ImGui::End();
  ImGui::Render();

  input.actions.clear();
  input.wheel = 0;
  input.pinch = 1;
  input.pinchShift = {};
  input.focusIsNew = false;
}

void Gui::paint(const Scene& shapes) {
  Painter painter(*list_, *glyphs_, input.pixelRatio);
  for (const Mark& mark : scene) std::visit(painter, mark);
  scene.clear();
  for (const Mark& mark : shapes) std::visit(painter, mark);
}

void Gui::clipped(Rect area, const std::function<void()>& build) {
  paintScene();
  const Rect outer = std::exchange(clip_, area.within(clip_));
  const ImRect device = toDevice(clip_, input.pixelRatio);
  ImGui::PushClipRect(device.Min, device.Max, true);
  build();
  paintScene();
  ImGui::PopClipRect();
  clip_ = outer;
}

void Gui::onTop(const std::function<void()>& build) {
  paintScene();
  ImDrawList* below = std::exchange(list_, ImGui::GetForegroundDrawList());
  const ImRect device = toDevice(clip_, input.pixelRatio);
  list_->PushClipRect(device.Min, device.Max);
  build();
  paintScene();
  list_->PopClipRect();
  list_ = below;
}

void Gui::followInput(Scroll& scroll, Rect area) {
  constexpr float kFriction = 4;  // per second
  const bool down = ImGui::IsMouseDown(0);
  const bool sideways = std::abs(drag().x) > std::abs(drag().y);
  if (down && input.touch && !scroll.grabbedAt && !dragKept_ && dragging() && !sideways &&
      area.contains(input.pressedAt)) {
    ImGui::ClearActiveID();
    scroll.grabbedAt = scroll.offset + input.pointer.y;
  }
  if (down && scroll.grabbedAt) {
    const float offset = *scroll.grabbedAt - input.pointer.y;
    if (seconds_ > 0) scroll.speed = (scroll.speed + (offset - scroll.offset) / seconds_) / 2;
    scroll.offset = offset;
    busy = true;
    return;
  }
  scroll.grabbedAt.reset();
  if (down || input.reducedMotion || std::abs(scroll.speed) < 30) scroll.speed = 0;
  scroll.offset += scroll.speed * seconds_;
  scroll.speed *= std::exp(-kFriction * seconds_);
  busy = busy || scroll.speed != 0;
}

void Gui::addScrollbar(const std::string& id, Scroll& scroll, Rect area) {
  ImS64 offset = std::lround(scroll.offset);
  const ImS64 before = offset;
  ImGui::PushStyleColor(ImGuiCol_ScrollbarBg, 0U);
  ImGui::PushStyleColor(ImGuiCol_ScrollbarGrab, packed(palette.faint.faded(0.45F)));
  ImGui::PushStyleColor(ImGuiCol_ScrollbarGrabHovered, packed(palette.faint));
  ImGui::PushStyleColor(ImGuiCol_ScrollbarGrabActive, packed(palette.muted));
  ImGui::ScrollbarEx(toDevice(Rect(area).cutRight(input.coarse ? 6 : 10), input.pixelRatio),
                     ImGui::GetID(id.c_str()), ImGuiAxis_Y, &offset, std::lround(area.height),
                     std::lround(scroll.contentHeight), ImDrawFlags_RoundCornersNone);
  ImGui::PopStyleColor(4);
  if (offset != before) scroll.offset = static_cast<float>(offset);
}

void Gui::scrolling(const std::string& id, Rect area, float padding,
                    const std::function<void(Rect& column)>& build) {
  Scroll& scroll = scrolls_[id];
  const auto keepInside = [&] {
    const float inside =
        std::clamp(scroll.offset, 0.F, std::max(0.F, scroll.contentHeight - area.height));
    if (inside != scroll.offset) scroll.speed = 0;
    scroll.offset = inside;
  };
  followInput(scroll, area);
  keepInside();

  const float offset = scroll.offset;
  Rect column = area.inset(padding);
  column.y -= std::round(offset);
  const float top = column.y;
  newlyFocused_.reset();
  clipped(area, [&] { build(column); });
  const float contentHeight = column.y - top + 2 * padding;
  const bool resized = std::exchange(scroll.contentHeight, contentHeight) != contentHeight;

  // After the content, which may have taken the wheel for itself.
  if (hovers(area)) scroll.offset += std::exchange(input.wheel, 0.F);
  if (newlyFocused_) {
    scroll.offset += std::max(0.F, newlyFocused_->bottom() + padding - area.bottom());
    scroll.offset -= std::max(0.F, area.y + padding - newlyFocused_->y);
  }
  keepInside();
  if (contentHeight > area.height + 1) addScrollbar(id, scroll, area);
  busy = busy || resized || scroll.offset != offset;
}

void Gui::list(Control control) {
  if (input.focusIsNew && control.id == input.focus) newlyFocused_ = control.rect;
  control.rect = control.rect.within(clip_);
  controls.push_back(std::move(control));
}

Press Gui::press(Control control) {
  Press press;
  const ImRect box = toDevice(control.rect, input.pixelRatio);
  const ImGuiID id = ImGui::GetID(control.id.c_str());
  if (ImGui::ItemAdd(box, id))
    press.clicked = ImGui::ButtonBehavior(box, id, &press.hovered, &press.held);
  press.clicked = press.clicked || action(control.id) == "click";
  if (control.disabled) press = {};
  list(std::move(control));
  return press;
}

bool Gui::answerTo(const std::string& formerId, const std::string& label, Rect rect, bool on) {
  list({.id = formerId, .label = label, .rect = rect, .on = on, .former = true});
  return action(formerId) == "click";
}

void Gui::shield(Rect area) {
  press({.id = "shield:" + std::to_string(controls.size()), .label = "", .rect = area});
  controls.pop_back();
}

std::optional<std::string> Gui::action(const std::string& id) const {
  const auto found = input.actions.find(id);
  return found == input.actions.end() ? std::nullopt : std::optional(found->second);
}

bool Gui::hovers(Rect area) const {
  const Rect visible = area.within(clip_);
  return !visible.empty() && visible.contains(input.pointer);
}

}  // namespace faultwalk::ui
