#include "draw/picture/stage_parts.hpp"

#include "draw/charts/axes.hpp"
#include "draw/picture/edges.hpp"
#include "draw/picture/readouts.hpp"
#include "draw/picture/sketch.hpp"
#include "model/text.hpp"
#include "results/map_cycle.hpp"
#include "results/narration.hpp"

namespace faultwalk {

bool isStrip(const Map& map, const Presentation& shown) {
  const auto place = familyInfo(map.family()).place;
  if (place == nullptr || shown.unrolled || shown.matrix != MatrixMode::None) return false;
  std::vector<Point> points(map.nodeCount());
  for (int i = 0; i < map.nodeCount(); ++i) points[i] = place(map.shape(), i);
  const Rect bounds = Rect::holding(points);
  return bounds.width > 4 * bounds.height;
}

Rect stagePart(Rect stage, int index, int count, bool stacked) {
  if (stage.width >= stage.height && !stacked) return stage.column(index, count);
  return {stage.x, stage.y + index * stage.height / count, stage.width, stage.height / count};
}

PictureAndMatrix shareWithMatrix(Rect part, MatrixMode mode) {
  if (mode == MatrixMode::Beside) return {stagePart(part, 0, 2), stagePart(part, 1, 2)};
  return mode == MatrixMode::Only ? PictureAndMatrix{{}, part} : PictureAndMatrix{part, {}};
}

float scaleWithin(Rect part, float scale, float fullSide) {
  return scale * std::clamp(std::min(part.width, part.height) / (fullSide * scale), 0.5F, 1.1F);
}

void addRaceTitle(Scene& scene, Rect& part, const Trial& trial, int step, float scale,
                  Colour colour) {
  // In a tall part, the name stays close to its picture.
  part = part.inset(0, std::max(0.F, part.height - part.width * 1.25F) / 2);
  const Rect row = part.cutTop(std::max(18.F, 28 * scale));
  const bool done = step >= trial.cost();
  const std::string text =
      concat(algorithmTitle(trial.scenario.algorithm), done ? ": done in " : ": ",
             counted(std::min(step, trial.cost()), "step"));
  addText(scene, row.centre(), text,
          fitted({std::round(row.height * 0.6F), colour, true}, text, row.width), Align::Centre);
}

std::string addSentence(Scene& scene, const Trial& trial, const Trial* rival, int step,
                        SentencePlace place, const Palette& palette) {
  auto& [area, fontSize, align, columns] = place;
  std::string spoken = concat("Step ", step, '.');
  const float height = rival != nullptr ? area.height / 2 : area.height;
  for (const Trial* each : {&trial, rival}) {
    if (each == nullptr) continue;
    std::string text = sentenceAt(*each, std::min(step, each->cost()));
    Font font{fontSize, palette.text};
    if (rival != nullptr) {
      text = concat(algorithmTitle(each->scenario.algorithm), ": ", text);
      font = {std::round(fontSize * 0.8F), each == rival ? palette.rival : palette.agent};
    }
    const Rect part = rival != nullptr && columns ? area.column(each == rival ? 1 : 0, 2, fontSize)
                                                  : area.cutTop(height);
    addParagraph(scene, text, part, font, align);
    spoken += ' ' + text;
  }
  return spoken;
}

void addPictureKey(Scene& scene, const Trial& trial, const PictureOptions& options, Rect row,
                   float fontSize, const Palette& palette) {
  const bool lanes = trial.onTrack() && trial.map().drawing().places.empty() && !options.unrolled;
  std::vector<LegendEntry> entries{{"the agent’s walk", {palette.agent, 3.4F}}};
  if (!lanes) {
    entries = {{"to a new node", {palette.agent, 3.4F}}};
    if (trial.depthFirst)
      entries = {{"path from the start", {palette.agent, 4.5F}},
                 {"finished branch", {palette.agent, 1.8F}}};
    entries.push_back({"going back", {palette.amber, 2, Dash::Dashed}});
  }
  if (options.optimalWalk)
    entries.push_back({trial.run.optimum.cost.proven() ? "optimal walk" : "best walk found",
                       {palette.optimum, 3, Dash::Dotted}});
  if (options.cycle && !cycleOf(trial.scenario.map).cycle.empty())
    entries.push_back({"cycle", {cycleColour(palette), 8}});
  entries.push_back({"not seen yet", {palette.faint, 1.6F, Dash::Dashed}});
  if (!lanes) {
    const Crowding crowding(trial, options);
    if (!crowding.faultless)
      entries.push_back({crowding.stubs ? "known fault (also a stub)" : "known fault",
                         {palette.fault, 2.2F},
                         true});
    if (!crowding.stubs && !options.onlyKnown)
      entries.push_back({"unseen", {palette.fault.faded(0.75F), 1}, true});
    if (crowding.stubs)
      entries.push_back(
          {crowding.mostlyFaulty ? "no line: a fault" : "(the matrix has all faults)", {}});
  }

  // The entries take two lines where that lets them be larger.
  const auto emsOf = [](const std::vector<LegendEntry>& some) {
    float ems = -0.9F;
    for (const LegendEntry& entry : some)
      ems += textWidth(entry.name, {1}) + 1.35F + entry.sampleEms();
    return ems;
  };
  std::vector<std::vector<LegendEntry>> lines{entries};
  float size = std::min(fontSize, row.width / emsOf(entries));
  if (const float halved = std::min(fontSize, row.height / 2.5F); size < 0.9F * halved) {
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
