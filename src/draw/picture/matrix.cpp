#include "draw/picture/matrix.hpp"

#include "model/sentence.hpp"

namespace faultwalk {
namespace {

float matrixType(float scale) { return std::round(std::max(10.F, 13 * scale)); }

struct CellState {
  bool faulty = false;
  bool seen = false;
  /// The step that first crossed it, or 0.
  int step = 0;
  bool optimal = false;
};

void addCell(Scene& scene, Rect cell, CellState state, Edge edge, float fontSize,
             const Palette& palette) {
  const float side = std::max(1.5F, cell.width - (cell.width >= 5 ? 1 : 0));
  const bool marked = side >= 5;
  const Rect face = Rect::around(cell.centre(), side, side);
  const Colour ink = state.faulty && (state.seen || !marked) ? palette.fault
                     : state.seen                            ? palette.agent
                                                             : palette.faint;
  const float strength = state.step > 0            ? 1
                         : state.faulty && !marked ? (state.seen ? 1 : 0.45F)
                         : state.seen              ? 0.27F
                                                   : 0.13F;
  const auto meaning = [&](Meaning::Kind kind) {
    return edge.u == kNoNode ? Meaning{} : Meaning{kind, edge.u, edge.v};
  };
  scene.emplace_back(
      Box{face, mix(palette.paper, ink, strength), 0, {}, meaning(Meaning::Kind::Cell)});
  if (state.faulty && marked)
    addCross(scene, face.centre(), side * 0.23F,
             {palette.fault.faded(state.seen ? 0.99F : 0.6F),
              std::max(1.F, side * (state.seen ? 0.13F : 0.05F))},
             meaning(Meaning::Kind::Cross));
  const Font font = fitted({std::min(fontSize, std::floor(side * 0.72F)), palette.onAccent, true},
                           state.step > 0 ? concat(state.step) : "", side * 0.92F);
  const bool numbered = state.step > 0 && font.size >= 7;
  if (numbered) addText(scene, face.centre(), concat(state.step), font, Align::Centre);
  if (!state.optimal || !marked) return;
  // A corner that is turned down shows on any ground, and leaves the number free.
  const Point corner{face.right(), face.y};
  for (const auto& [size, colour] :
       {std::pair(side * 0.38F + 1.3F, palette.paper), {side * 0.38F, palette.optimum}})
    scene.emplace_back(Triangle{corner, corner + Point{0, size}, corner - Point{size, 0}, colour});
}

/// Lists those kinds of cell that are among `cells`.
void addMatrixKey(Scene& scene, Rect square, const std::vector<CellState>& cells, float fontSize,
                  float reserved, const Palette& palette) {
  std::vector<std::pair<const char*, CellState>> entries;
  const auto list = [&](const char* name, CellState sample) {
    const auto isLike = [&](const CellState& cell) {
      if (sample.optimal) return cell.optimal;
      return cell.faulty == sample.faulty && cell.seen == sample.seen &&
             (cell.step > 0) == (sample.step > 0);
    };
    if (std::any_of(cells.begin(), cells.end(), isLike)) entries.emplace_back(name, sample);
  };
  list("walked (in step 1)", {.seen = true, .step = 1});
  list("known to be faulty", {.faulty = true, .seen = true});
  list("known to be free", {.seen = true});
  list("not seen yet", {});
  list("unseen fault", {.faulty = true});
  list("optimal walk", {.optimal = true});
  // It must end above the staircase, whose top step is one cell wide.
  const float ems = 11.4F + 1.5F * entries.size();
  const float size = std::min(fontSize, std::floor((square.width * 0.9F - reserved) / ems));
  if (size < 7) return;
  Rect column = square.cutRight(size * 10.8F);
  column.cutTop(reserved);
  for (const auto& [name, state] : entries) {
    Rect row = column.cutTop(size * 1.25F, size * 0.25F);
    addCell(scene, row.cutLeft(row.height, size * 0.4F), state, {}, size, palette);
    addText(scene, {row.x, row.centre().y}, name, {size, palette.muted});
  }
}

/// Where they would collide, only every second, fifth or tenth node has its label. The nodes in
/// `wanted` always have theirs.
void addMatrixLabels(Scene& scene, const Trial& trial, const Placement& place,
                     const PictureOptions& options, const std::vector<Node>& wanted,
                     const Palette& palette) {
  const int n = trial.map().nodeCount();
  const Rect square = place.area();
  const float side = place.pixelsPerUnit();
  const float size = std::clamp(std::floor(side * 0.72F), 9.F, matrixType(place.scale()));
  for (const bool rows : {true, false}) {
    const float room = rows ? size : textWidth(trial.map().label(n), {size, {}, true}) + 1.5F;
    int every = 1;
    for (int i = 0; every * side < room; ++i) every = i % 3 == 1 ? every * 5 / 2 : every * 2;
    for (Node node = rows ? 2 : 1; node <= (rows ? n : n - 1); ++node) {
      const auto isNear = [&](Node other) { return std::abs(other - node) * side < room; };
      const bool chosen = std::find(wanted.begin(), wanted.end(), node) != wanted.end();
      if (!chosen && (node % every != 0 || std::any_of(wanted.begin(), wanted.end(), isNear)))
        continue;
      const Point cell = cellOf(place, {node, node}).centre();
      if (!square.contains(rows ? Point{square.x, cell.y} : Point{cell.x, square.y})) continue;
      const bool visited = trial.walk().firstVisit[node] <= options.step(trial);
      const Font font{size,
                      visited  ? palette.agent
                      : chosen ? palette.text
                               : palette.muted,
                      visited || chosen};
      const std::string label = trial.map().label(node);
      const Point at =
          rows ? Point{square.x - 4, cell.y} : Point{cell.x, square.bottom() + size * 0.5F + 4};
      if (std::binary_search(options.marks.nodes.begin(), options.marks.nodes.end(), node)) {
        const float width = textWidth(label, font);
        scene.emplace_back(
            Box{Rect::around(at - Point{rows ? width / 2 : 0, 0}, width + 6, size + 4),
                palette.highlight,
                4,
                {palette.amber, 1}});
      }
      addText(scene, at, label, font, rows ? Align::Right : Align::Centre);
    }
  }
}

}  // namespace

Layout layOutMatrix(const Graph& map) {
  const float side = std::max(1.F, map.nodeCount() - 1.F);
  return {.nodes = {},
          .routes = {},
          .track = {},
          .bounds = {0, 0, side, side},
          .margin = Layout::Margin::None};
}

Rect matrixSquare(const Graph& map, Rect area, float scale) {
  const float type = matrixType(scale);
  area = area.inset(6);
  area.cutLeft(type * (map.nodeCount() < 100 ? 1.4F : 2.4F));
  area.cutBottom(type + 4);
  const float side = std::max(
      1.F, std::min({area.width, area.height, std::max(300.F, 52.F * map.nodeCount()) * scale}));
  return Rect::around(area.centre(), side, side);
}

Rect cellOf(const Placement& place, Edge edge) {
  const Point corner = place.toScreen({edge.u - 1.F, edge.v - 2.F});
  return {corner.x, corner.y, place.pixelsPerUnit(), place.pixelsPerUnit()};
}

void addMatrix(Scene& scene, const Trial& trial, const Placement& place,
               const PictureOptions& options, const Palette& palette, float reserved) {
  const Map& map = trial.map();
  const int n = map.nodeCount();
  const float type = matrixType(place.scale());
  std::vector<CellState> states(map.edgeCount());
  const std::vector<Node>& walk = trial.walk().nodes;
  for (int step = options.step(trial); step > 0; --step)
    states[map.edgeBetween(walk[step - 1], walk[step])].step = step;
  const std::vector<Node>& best = trial.bestWalk();
  for (size_t i = 1; options.optimalWalk && i < best.size(); ++i)
    states[map.edgeBetween(best[i - 1], best[i])].optimal = true;

  Scene marks;
  // Without a ground, the few cells of a sparse map would float.
  for (Node v = 2; 2 * map.edgeCount() < n * (n - 1) && v <= n; ++v) {
    Rect row = cellOf(place, {1, v});
    row.width *= v - 1.F;
    marks.emplace_back(Box{row, palette.faint.faded(0.04F)});
  }
  for (EdgeId edge = 0; edge < map.edgeCount(); ++edge) {
    const Rect cell = cellOf(place, map.edge(edge));
    if (cell.within(place.area()).empty()) continue;
    states[edge].faulty = options.showsFault(trial, edge);
    states[edge].seen = options.seen(trial, edge);
    addCell(marks, cell, states[edge], map.edge(edge), type, palette);
  }

  // The edges of a node are its row and its column, which meet on the diagonal.
  const auto outline = [&](Edge first, Edge last, Colour colour) {
    const Rect from = cellOf(place, first);
    const Rect to = cellOf(place, last);
    marks.emplace_back(Box{{from.x, from.y, to.right() - from.x, to.bottom() - from.y},
                           {},
                           0,
                           {colour, std::clamp(from.width * 0.12F, 1.F, 2.F)}});
  };
  for (const EdgeId edge : options.marks.edges) {
    const Rect cell = cellOf(place, map.edge(edge));
    marks.emplace_back(Box{cell, {}, 0, {palette.amber, std::clamp(cell.width * 0.2F, 3.F, 6.F)}});
    marks.emplace_back(
        Box{cell, {}, 0, {palette.highlight, std::clamp(cell.width * 0.1F, 1.F, 4.F)}});
  }
  std::vector<Node> wanted{options.position(trial)};
  if (wanted[0] > 1) outline({1, wanted[0]}, {wanted[0] - 1, wanted[0]}, palette.agent);
  if (wanted[0] < n) outline({wanted[0], wanted[0] + 1}, {wanted[0], n}, palette.agent);
  if (options.lit.edge != kNoEdge) {
    const Edge lit = map.edge(options.lit.edge);
    wanted = {lit.u, lit.v};
    outline({1, lit.v}, lit, palette.text.faded(0.45F));
    outline(lit, {lit.u, n}, palette.text.faded(0.45F));
    marks.emplace_back(Box{cellOf(place, lit).inset(-1), {}, 0, {palette.text, 2}});
  }
  if (place.zoom() > 1) {
    addCropped(scene, marks, place.area());
  } else {
    std::move(marks.begin(), marks.end(), std::back_inserter(scene));
    addMatrixKey(scene, place.area(), states, type, reserved, palette);
  }
  wanted.insert(wanted.end(), options.marks.nodes.begin(), options.marks.nodes.end());
  addMatrixLabels(scene, trial, place, options, wanted, palette);
}

std::string describeEdge(const Trial& trial, EdgeId edge, const PictureOptions& options) {
  const Map& map = trial.map();
  const char* sentence = options.onlyKnown && !options.seen(trial, edge) ? "Edge {u} to {v}, unseen"
                         : trial.scenario.faults.has(edge)               ? "Edge {u} to {v}, faulty"
                                                                         : "Edge {u} to {v}, free";
  return fillIn(sentence, {{"u", map.label(map.edge(edge).u)}, {"v", map.label(map.edge(edge).v)}});
}

}  // namespace faultwalk
