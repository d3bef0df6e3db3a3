#include "draw/exports/illustration.hpp"

#include "draw/charts/charts.hpp"
#include "draw/charts/diagram.hpp"
#include "draw/picture/embed_plan.hpp"
#include "draw/picture/matrix.hpp"
#include "draw/picture/readouts.hpp"
#include "draw/picture/stage_parts.hpp"
#include "draw/picture/value_tags.hpp"
#include "model/input_error.hpp"
#include "model/sentence.hpp"
#include "results/narration.hpp"
#include "results/tables.hpp"

namespace faultwalk {
namespace {

Presentation presentationOf(const Trial& trial, const Presentation& asked, ExportPart part) {
  if (trial.walker == Trial::Walker::Algorithm) return asked;
  if (part == ExportPart::Chart || part == ExportPart::Diagram)
    throw InputError("The agent’s game has no chart and no diagram; take the slide or the map.");
  Presentation shown;
  shown.step = kEndStep;
  shown.onlyKnown = trial.walker == Trial::Walker::PlayerUnderWay;
  shown.scoreAtEnd = true;
  shown.theme = asked.theme;
  shown.transparent = asked.transparent;
  shown.legend = asked.legend;
  shown.analyse = asked.analyse;
  return shown;
}

}  // namespace

ExportPart readExportPart(std::string_view name) {
  constexpr std::array<std::string_view, 4> kNames{"slide", "map", "chart", "diagram"};
  const auto found = std::find(kNames.begin(), kNames.end(), name);
  if (found != kNames.end()) return static_cast<ExportPart>(found - kNames.begin());
  throw InputError(fillIn("There is no part “{name}”; take slide, map, chart or diagram.",
                          {{"name", excerpt(name)}}));
}

Illustration::Illustration(Trial trial, std::optional<Trial> rival, const Presentation& shown,
                           ExportPart part, Staging staging)
    : trial_(std::move(trial)),
      rival_(std::move(rival)),
      shown_(presentationOf(trial_, shown, part)),
      part_(part),
      staging_(std::move(staging)),
      layout_(layOut(trial_.map(), trial_.scenario.start)) {
  trial_.world = staging_.versus ? Trial::World::A : Trial::World::Only;
  if (rival_ && staging_.versus) rival_->world = Trial::World::B;
  // A slide has the key in any case.
  shown_.legend = shown_.legend && part == ExportPart::Map && shown_.matrix != MatrixMode::Only;
  shown_.chart = chartOnScreen({trial_.scenario, shown_});
  if (part == ExportPart::Chart && shown_.chart == Chart::None)
    throw InputError("The link has no chart; add chart=heat, overhead, gap or onefault.");
  if (shown_.chart != Chart::None && (part == ExportPart::Slide || part == ExportPart::Chart))
    chart_ = std::make_unique<ChartData>(shown_.chart, trial_.scenario);

  if (part == ExportPart::Chart || part == ExportPart::Diagram) {
    size_.x = 720;
  } else if (part == ExportPart::Map && !rival_ && !shown_.unrolled &&
             shown_.matrix != MatrixMode::Beside) {
    const float aspect = shown_.matrix == MatrixMode::Only
                             ? 1
                             : layout_.bounds.width / std::max(layout_.bounds.height, 1e-3F);
    size_.x = std::clamp(std::round(size_.y * aspect), size_.y, size_.x);
  }
}

bool Illustration::analyse(int step, const Deadline& deadline) {
  const bool hasMap = part_ == ExportPart::Slide || part_ == ExportPart::Map;
  return !shown_.analyse || !hasMap || values_.compute(trial_, step, deadline);
}

StepRange Illustration::steps() const {
  const StepRange range = shown_.loop.value_or(StepRange{});
  return {range.first < lastStep() ? range.first : 0, std::min(range.last, lastStep())};
}

std::string Illustration::description() const {
  if (part_ == ExportPart::Chart)
    return fillIn("{title}. {caption}",
                  {{"title", chartTitle(chart_->kind)}, {"caption", chartCaption(*chart_)}});
  const bool mapAlone = shown_.onlyKnown || trial_.walker != Trial::Walker::Algorithm;
  const std::string scenario =
      mapAlone ? describeMap(trial_.map()) : describeScenario(trial_.scenario);
  const std::string staged = describeStaging(trial_.scenario, staging_, !mapAlone);
  return staged.empty() ? scenario : concat(scenario, ' ', staged);
}

std::string Illustration::table() const {
  return part_ == ExportPart::Chart ? writeChartCsv(*chart_) : writeWalkCsv(trial_, rival());
}

const Palette& Illustration::palette() const {
  return shown_.theme == Theme::Dark ? kDarkPalette : kLightPalette;
}

PictureOptions Illustration::optionsAt(int step) const {
  return PictureOptions::of(shown_, step, endsAt(step)).staged(staging_, trial_, rival());
}

PictureKey Illustration::addPlaced(Scene& scene, int agent, const Placement& place, int step,
                                   const Palette& colours) const {
  PictureKey key = addPicture(scene, trialOf(agent), place, optionsAt(step), colours);
  if (agent == 0) addValueTags(scene, trial_.map(), place, values_.at(step), colours);
  return key;
}

PictureKey Illustration::addMap(Scene& scene, int agent, Rect area, float scale, int step,
                                const Palette& colours) const {
  const Trial& trial = trialOf(agent);
  const PictureOptions options = optionsAt(step);
  if (const CloseUp& close = closeUps_[agent]; close.layout) {
    const Layout& layout = *close.layout;
    const float pixels =
        std::min(area.width / close.picture.width, area.height / close.picture.height);
    const float unzoomed = Placement(trial.map(), layout, area, {}, scale).pixelsPerUnit();
    const Camera camera{pixels / unzoomed, close.picture.centre() - layout.bounds.centre()};
    Scene whole;
    PictureKey key =
        addPlaced(whole, agent, {trial.map(), layout, area, camera, scale}, step, colours);
    addCropped(scene, whole, area);
    return key;
  }
  const auto [until, columns] = Unrolling::of(trial, options, area, scale);
  const Layout layout = options.unrolled ? layOutUnrolled(trial, until, columns)
                                         : fittedTo(area, scale, trial.map(), layout_);
  return addPlaced(scene, agent, {trial.map(), layout, area, {}, scale}, step, colours);
}

PictureKey Illustration::addStage(Scene& scene, Rect stage, float scale, float aside,
                                  int step) const {
  const int count = rival_ ? 2 : 1;
  const bool stacked = rival_ && isStrip(trialOf(0).map(), shown_);
  PictureKey key;
  for (int i = 0; i < count; ++i) {
    const Trial& trial = trialOf(i);
    const Palette colours = i == 0 ? palette() : palette().forRival();
    Rect part = stagePart(stage, i, count, stacked);
    part.cutRight(aside);
    if (rival_) addRaceTitle(scene, part, trial, shown_, step, scale, colours.agent);
    const auto [picture, matrix] = shareWithMatrix(part, shown_.matrix);
    if (!picture.empty())
      key.merge(addMap(scene, i, picture,
                       scaleWithin(picture, scale, EmbedPlan::kFullSide, stacked), step, colours));
    if (matrix.empty()) continue;
    const Layout cells = layOutMatrix(trial.map());
    const Rect square = matrixSquare(trial.map(), matrix, scale);
    addMatrix(scene, trial, {trial.map(), cells, square, closeUps_[i].matrix, scale},
              optionsAt(step), colours);
  }
  return key;
}

void Illustration::addSlide(Scene& scene, Rect area, int step) const {
  const EmbedPlan plan = planEmbed(area, trial_, shown_, false, staging_.isSilent());
  const Palette& colours = palette();
  const PictureOptions options = optionsAt(step);
  const bool hidden = shown_.scoreAtEnd && !endsAt(step);
  const float small = plan.smallPrint();
  const PictureKey key = addStage(scene, plan.stage, plan.pictureScale(), plan.aside, step);
  addScore(scene, Score::of(trial_, step, hidden), plan.score, colours);
  if (rival_ && !plan.rivalScore.empty())
    addScore(scene, Score::of(*rival_, step, hidden), plan.rivalScore, colours.forRival());
  if (shown_.code) addPseudocode(scene, trial_, step, plan.code, plan.codeSize(), colours);
  if (shown_.diagram) addDiagram(scene, trial_, rival(), plan.diagram, small, options, colours);
  if (chart_)
    addChart(scene, *chart_, {trial_.scenario, shown_.onlyKnown}, plan.chart, small, colours);
  addSentence(
      scene, trial_, rival(), step,
      {plan.sentence, plan.sentenceSize(), Align::Centre, plan.stage.width >= plan.stage.height,
       shown_.analyse ? Risks::Omitted : Risks::Named, staging_.wordsAt(step, endsAt(step))},
      colours);
  addPictureKey(scene, key, plan.controls, small, colours);
}

Scene Illustration::at(int step) const {
  constexpr float kFontSize = 18;
  Rect area{0, 0, size_.x, size_.y};
  Scene scene;
  if (!shown_.transparent) scene.emplace_back(Box{area, palette().paper});
  // The other parts have no sentence of ours, but do have a lecturer's caption.
  if (part_ != ExportPart::Slide && staging_.hasCaptions())
    addParagraph(scene, staging_.wordsAt(step, endsAt(step)).value_or(""),
                 area.cutBottom(kFontSize * 3.6F).inset(kFontSize, 4),
                 {kFontSize + 2, palette().text}, Align::Centre);
  if (part_ == ExportPart::Slide) {
    addSlide(scene, area, step);
  } else if (part_ == ExportPart::Map) {
    const Rect keyRow = area.cutBottom(shown_.legend ? 44 : 0).inset(8, 0);
    const PictureKey key = addStage(scene, area.inset(6), 1.2F, 0, step);
    if (shown_.legend) addPictureKey(scene, key, keyRow, 15, palette());
  } else {
    area = area.inset(kFontSize);
    addText(scene, area.cutTop(kFontSize * 1.4F, kFontSize * 0.7F).centre(),
            chart_ ? chartTitle(chart_->kind) : diagramTitle(trial_), {22, palette().text, true},
            Align::Centre);
    if (chart_) {
      addChart(scene, *chart_, {trial_.scenario, shown_.onlyKnown}, area, kFontSize, palette());
    } else {
      addDiagram(scene, trial_, rival(), area, kFontSize, optionsAt(step), palette());
    }
  }
  return scene;
}

}  // namespace faultwalk
