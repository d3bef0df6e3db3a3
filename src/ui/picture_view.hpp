#pragma once

#include "draw/picture/picture.hpp"
#include "ui/viewport.hpp"

namespace faultwalk::ui {

/// A picture that can be zoomed, panned and pointed at, by mouse, finger and keyboard.
class PictureView {
 public:
  /// Adds controls on top of the picture, and may give a walk to show as a ghost.
  using Annotate = std::function<const Trial*(const Placement&)>;

  struct Spec {
    /// Tells two pictures on one screen apart.
    std::string name = "picture";
    PictureOptions options = {};
    Palette palette = kLightPalette;
    float scale = 1;
    /// In seconds. With it, the nodes glide when the same map is laid out anew.
    std::optional<double> clock = {};
    bool edgesPickable = true;
    bool nodesPickable = true;
    /// Off inside an area that the wheel should scroll.
    bool wheelZooms = true;
    bool zoomButtons = true;
    Annotate annotate = {};
    /// Adds shapes on top of the picture, which can be clicked as its own can.
    std::function<void(Scene&, const Placement&)> addMarks = {};
  };

  /// Gives what the user chose: an edge by a click, a drag between its ends or a key; or a node.
  Pick show(Gui& gui, Rect area, const Trial& trial, Spec spec);

  /// Has the next frame show the nodes where they are gliding to. False if they are there.
  bool endGlide() { return std::exchange(glideBegan_, std::nullopt).has_value(); }

  Viewport& viewport() { return viewport_; }
  /// Of the picture last shown, for a view that draws on top of it.
  Placement placement() const { return viewport_.placement(); }
  const PictureKey& key() const { return key_; }
  bool shows(const Map& map) const { return map_ && *map_ == map; }

 private:
  /// All that the layout depends on, besides the map.
  struct Basis {
    Node start = kNoNode;
    /// Of the area, or of its columns if the walk is unrolled.
    Point size = {};
    // These are empty unless the walk is unrolled.
    std::vector<Node> walk = {};
    std::vector<Node> trap = {};

    friend bool operator==(const Basis&, const Basis&) = default;
  };

  void fit(const Trial& trial, Rect area, const Spec& spec);
  /// In pixels, while the nodes are on their way.
  std::optional<Layout> gliding(const Spec& spec) const;
  Pick followPointer(Gui& gui, Press press, Spec& spec);
  Pick followKeys(const Gui& gui, const std::string& id, Spec& spec);
  std::string describeCursor(const Trial& trial, const Spec& spec) const;

  MapPtr map_;
  Basis basis_;
  /// Before it is fitted to the area. It is kept, since a large map takes long to lay out.
  std::optional<Layout> usual_;
  Layout layout_;
  PictureKey key_;
  /// Where the last glide began, in pixels, and when.
  Layout origin_;
  std::optional<double> glideBegan_;
  Viewport viewport_;
  /// The node from which a line is being dragged.
  Node draggedFrom_ = kNoNode;
  /// Counts the pickable edges, and after them the pickable nodes.
  int cursor_ = 0;
};

}  // namespace faultwalk::ui
