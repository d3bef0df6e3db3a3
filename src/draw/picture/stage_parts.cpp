#include "draw/picture/stage_parts.hpp"

#include "draw/picture/embed_plan.hpp"
#include "draw/picture/readouts.hpp"
#include "model/sentence.hpp"

namespace faultwalk {
namespace {

/// The page's score is that of the first world, so each world says its own optimum.
const char* progressPhraseOf(const Trial& trial, const Presentation& shown, int step) {
  if (step < trial.cost()) return "{steps}";
  const bool saysOptimum = trial.world != Trial::World::Only && !shown.scoreAtEnd;
  return saysOptimum ? "{steps}, optimum {optimum}" : "done in {steps}";
}

}  // namespace

bool isStrip(const Map& map, const Presentation& shown) {
  if (shown.unrolled || shown.matrix != MatrixMode::None) return false;
  const auto place = familyInfo(map.family()).place;
  std::vector<Point> points;
  for (const Place given : map.drawing().places) points.push_back(pointOf(given));
  if (points.empty() && arrangementOf(map) == Arrangement::Track)
    return !map.isRing() && map.nodeCount() <= kLongestStraightRow;
  for (int i = std::ssize(points); place != nullptr && i < map.nodeCount(); ++i)
    points.push_back(place(map.shape(), i));
  if (points.empty()) return false;
  const Rect bounds = Rect::holding(points);
  return bounds.width > 3 * bounds.height;
}

Rect stagePart(Rect stage, int index, int count, bool stacked) {
  if (stage.width >= stage.height && !stacked) return stage.column(index, count);
  return {stage.x, stage.y + index * stage.height / count, stage.width, stage.height / count};
}

PictureAndMatrix shareWithMatrix(Rect part, MatrixMode mode) {
  if (mode == MatrixMode::Beside) return {stagePart(part, 0, 2), stagePart(part, 1, 2)};
  return mode == MatrixMode::Only ? PictureAndMatrix{{}, part} : PictureAndMatrix{part, {}};
}

float scaleWithin(Rect part, float scale, float fullSide, bool strip) {
  const float side = std::min(part.width, strip ? 2 * part.height : part.height);
  return scale * std::clamp(side / (fullSide * scale), 0.5F, 1.1F);
}

void addRaceTitle(Scene& scene, Rect& part, const Trial& trial, const Presentation& shown, int step,
                  float scale, Colour colour) {
  const std::string name = titleOf(trial);
  const std::string progress = fillIn(progressPhraseOf(trial, shown, step),
                                      {{"steps", counted(std::min(step, trial.cost()), "step")},
                                       {"optimum", Score::of(trial, step, false).optimum}});
  const float height = std::max(20.F, 28 * scale);
  const Font font{std::round(height * 0.6F), colour, true};
  // A round picture in a wide part lacks height, and has width to spare.
  if (part.width > 1.6F * part.height && !isFlat(trial.map(), shown)) {
    const Rect side = part.cutLeft(font.size * 6).inset(6, 0);
    addText(scene, side.centre() - Point{0, font.size}, name, fitted(font, name, side.width),
            Align::Centre);
    return addParagraph(scene, progress,
                        {side.x, side.centre().y - font.size / 3, side.width, font.size * 2.7F},
                        {std::round(font.size * 0.85F), colour}, Align::Centre);
  }
  // In a tall part, the name stays close to its picture, unless that turns upright to fill it.
  if (!isFlat(trial.map(), shown))
    part = part.inset(0, std::max(0.F, part.height - part.width * 1.25F) / 2);
  const Rect row = part.cutTop(height);
  const std::string text = fillIn("{name}: {progress}", {{"name", name}, {"progress", progress}});
  addText(scene, row.centre(), text, fitted(font, text, row.width), Align::Centre);
}

std::string addSentence(Scene& scene, const Trial& trial, const Trial* rival, int step,
                        SentencePlace place, const Palette& palette) {
  auto [area, fontSize, align, columns, risks, words] = std::move(place);
  std::vector<std::string> spoken{fillIn("Step {step}.", {{"step", step}})};
  if (!words && isSecondWorld(rival))
    if (std::string both = sentenceOfBothWorlds(trial, *rival, step); !both.empty())
      words = std::move(both);
  if (words) {
    addParagraph(scene, *words, area, {fontSize, palette.text}, align);
    if (!words->empty()) spoken.push_back(*words);
    return join(spoken, " ");
  }
  const float height = rival != nullptr ? area.height / 2 : area.height;
  for (const Trial* each : {&trial, rival}) {
    if (each == nullptr) continue;
    const std::string text =
        fillIn(rival != nullptr ? "{title}: {sentence}" : "{sentence}",
               {{"title", titleOf(*each)},
                {"sentence", sentenceAt(*each, std::min(step, each->cost()), risks)}});
    Font font{fontSize, palette.text};
    if (rival != nullptr)
      font = {std::round(fontSize * 0.8F), each == rival ? palette.rival : palette.agent};
    const Rect part = rival != nullptr && columns ? area.column(each == rival ? 1 : 0, 2, fontSize)
                                                  : area.cutTop(height);
    addParagraph(scene, text, part, font, align);
    spoken.push_back(text);
  }
  return join(spoken, " ");
}

}  // namespace faultwalk
