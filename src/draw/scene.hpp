#pragma once

// A picture as a list of plain shapes, painted in order. Lines have round ends and joins.

#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "draw/geometry.hpp"
#include "draw/palette.hpp"

namespace faultwalk {

enum class Dash : uint8_t { Solid, Dashed, Dotted };

/// The entry that a line has in the key of a picture, in the key's order.
enum class Symbol : uint8_t {
  None,
  Trail,
  EarlierTurns,
  ToNewNode,
  PathFromStart,
  FinishedBranch,
  GoingBack,
  OptimalWalk,
  BestWalkFound,
  Cycle,
  UnseenEdge,
  KnownFault,
  UnseenFault,
  Stub,
  // These two tell of faults that are not drawn.
  FaultsHaveNoLine,
  FaultsAreInMatrix,
};

struct Stroke {
  Colour colour = {};
  float width = 1;
  Dash dash = Dash::Solid;
  Symbol symbol = Symbol::None;

  /// The length of a dash, which is 0 for a dot, and of the space after it.
  constexpr std::pair<float, float> pattern() const {
    if (dash == Dash::Dotted) return {0.F, 2.4F * width};
    return {2 + 2 * width, 2.5F + 2 * width};
  }
};

/// What a shape stands for. A click on the shape picks that, and an exported SVG says it in an
/// attribute. The pieces of one line follow each other, and have the same meaning.
struct Meaning {
  /// A part is anything else that belongs to a node or an edge, such as a name or an arrowhead.
  /// It can be clicked, and has no attribute.
  enum class Kind : uint8_t { None, NodeDisc, Move, Free, Fault, Cross, Cell, NodePart, EdgePart };

  Kind kind = Kind::None;
  /// A node, or the two ends of an edge or a move.
  int16_t a = 0;
  int16_t b = 0;
  /// The step that a move leads to.
  int step = 0;

  constexpr Meaning() = default;
  constexpr Meaning(Kind of, int first, int second = 0, int ofStep = 0)
      : kind(of), a(static_cast<int16_t>(first)), b(static_cast<int16_t>(second)), step(ofStep) {}

  static constexpr Meaning partOf(int node) { return {Kind::NodePart, node}; }
  static constexpr Meaning partOf(int u, int v) { return {Kind::EdgePart, u, v}; }
  constexpr bool isNode() const { return kind == Kind::NodeDisc || kind == Kind::NodePart; }
  constexpr bool isPart() const { return kind == Kind::NodePart || kind == Kind::EdgePart; }
  friend constexpr bool operator==(Meaning, Meaning) = default;
};

struct Segment {
  Point from;
  Point to;
  Stroke stroke;
  Meaning meaning = {};
};

struct Polyline {
  std::vector<Point> points;
  Stroke stroke;
  Meaning meaning = {};
};

struct Triangle {
  Point a;
  Point b;
  Point c;
  Colour fill;
  Meaning meaning = {};
};

struct Disc {
  Point centre;
  float radius = 0;
  Colour fill = {};
  Stroke stroke = {};
  Meaning meaning = {};
};

struct Box {
  Rect rect;
  Colour fill = {};
  float rounding = 0;
  Stroke stroke = {};
  Meaning meaning = {};
};

enum class Align : uint8_t { Left, Centre, Right };

struct Font {
  float size = 14;  ///< of the em
  Colour colour = {};
  bool bold = false;
};

/// One line of text. `at` is half-way up its capitals, so a number sits centred in a node.
struct Text {
  Point at;
  std::string text;
  Font font;
  Align align = Align::Left;

  /// How far the baseline is below `at`, in ems.
  static constexpr float kBaseline = 0.364F;
};

using Mark = std::variant<Segment, Polyline, Triangle, Disc, Box, Text>;
using Scene = std::vector<Mark>;

void addText(Scene& scene, Point at, std::string text, Font font, Align align = Align::Left);
void addDisc(Scene& scene, Point centre, float radius, Colour fill, Stroke stroke = {},
             Meaning meaning = {});

/// The width of a line of Inter, to within a few percent; a painter aligns text exactly.
float textWidth(std::string_view text, const Font& font);

/// `font`, made smaller if `text` would be wider than `width`.
Font fitted(Font font, std::string_view text, float width);

/// `text`, cut short with an ellipsis if it would be wider than `width`.
std::string shortened(std::string_view text, const Font& font, float width);

/// Breaks at spaces, and inside a word only where it is longer than a line.
std::vector<std::string> wrapText(std::string_view text, const Font& font, float width);

/// An arrowhead with its tip at `tip`, pointing along the unit vector `direction`.
Triangle arrowhead(Point tip, Point direction, float size, Colour colour, Meaning meaning = {});

void addCross(Scene& scene, Point centre, float radius, const Stroke& stroke, Meaning meaning = {});

/// Adds the part of `marks` that lies in `area`. Lines and boxes are cut at its border; any other
/// shape is kept or dropped whole, as its middle lies.
void addCropped(Scene& scene, const Scene& marks, Rect area);

}  // namespace faultwalk
