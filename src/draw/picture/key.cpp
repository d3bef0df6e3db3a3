#include "draw/picture/key.hpp"

#include "draw/charts/axes.hpp"

namespace faultwalk {
namespace {

/// The sample has the colour and the dashes of `drawn`, and a width that suits the key.
LegendEntry entryFor(Symbol symbol, Stroke drawn) {
  const auto sample = [&](float width) {
    drawn.colour.alpha = 255;
    return Stroke{drawn.colour, width, drawn.dash};
  };
  switch (symbol) {
    case Symbol::None: break;
    case Symbol::Trail: return {"the agent’s walk", sample(3.4F)};
    case Symbol::EarlierTurns: return {"its earlier turns", sample(8)};
    case Symbol::ToNewNode: return {"to a new node", sample(3.4F)};
    case Symbol::PathFromStart: return {"path from the start", sample(4.5F)};
    case Symbol::FinishedBranch: return {"finished branch", sample(1.8F)};
    case Symbol::GoingBack: return {"going back", sample(2)};
    case Symbol::OptimalWalk: return {"optimal walk", sample(3)};
    case Symbol::BestWalkFound: return {"best walk found", sample(3)};
    case Symbol::Cycle: return {"cycle", sample(8)};
    case Symbol::UnseenEdge: return {"not seen yet", sample(1.6F)};
    case Symbol::KnownFault: return {"known fault", sample(2.2F), true};
    case Symbol::UnseenFault: return {"unseen fault", {drawn.colour, 1}, true};
    case Symbol::Stub: return {"stub of a fault", sample(1)};
    case Symbol::FaultsHaveNoLine: return {"no line: a fault", {}};
    case Symbol::FaultsAreInMatrix: return {"(the matrix has all faults)", {}};
  }
  return {};
}

}  // namespace

PictureKey keyOf(const Scene& scene, Rect area) {
  PictureKey key;
  const auto note = [&](const Stroke& stroke, std::span<const Point> points) {
    if (stroke.symbol == Symbol::None || points.empty() || key.contains(stroke.symbol)) return;
    if (!Rect::holding(points).inset(-1).within(area).empty()) key[stroke.symbol] = stroke;
  };
  for (size_t topmost = scene.size(); topmost-- > 0;) {
    const Mark* mark = &scene[topmost];
    if (const auto* line = std::get_if<Polyline>(mark)) note(line->stroke, line->points);
    if (const auto* line = std::get_if<Segment>(mark)) note(line->stroke, {{line->from, line->to}});
  }
  return key;
}

void addPictureKey(Scene& scene, const PictureKey& key, Rect row, float fontSize,
                   const Palette& palette) {
  if (key.empty()) return;
  std::vector<LegendEntry> entries;
  for (const auto& [symbol, stroke] : key) entries.push_back(entryFor(symbol, stroke));

  // The entries take two lines where that lets them be larger.
  const auto emsOf = [](const std::vector<LegendEntry>& some) {
    float ems = -0.9F;
    for (const LegendEntry& entry : some)
      ems += textWidth(entry.name, {1}) + 1.35F + entry.sampleEms();
    return ems;
  };
  std::vector<std::vector<LegendEntry>> lines{entries};
  float size = std::min(fontSize, row.width / emsOf(entries));
  if (const float halved = std::min(fontSize, row.height / 2.5F);
      size < 0.9F * halved && entries.size() > 1) {
    const auto middle = entries.begin() + (std::ssize(entries) + 1) / 2;
    lines = {{entries.begin(), middle}, {middle, entries.end()}};
    size = std::min({halved, row.width / emsOf(lines[0]), row.width / emsOf(lines[1])});
  }
  size = std::floor(2 * size) / 2;
  Palette quiet = palette;
  quiet.text = palette.muted;
  Point middle = row.centre() - Point{0, size * 0.65F * (lines.size() - 1.F)};
  for (const std::vector<LegendEntry>& line : lines) {
    Rect room = Rect::around(middle, emsOf(line) * size + 1, size * 1.55F);
    addLegend(scene, room, line, size, quiet);
    middle.y += size * 1.3F;
  }
}

}  // namespace faultwalk
