#include "draw/picture/embed_plan.hpp"

#include "draw/picture/readouts.hpp"
#include "draw/picture/stage_parts.hpp"

namespace faultwalk {
namespace {

/// With less than this along its longer side, a frame has room for one panel, and no pseudocode.
constexpr float kRoomy = 480;

class Planner {
 public:
  Planner(Rect frame, const Trial& trial, const Presentation& shown, bool coarse, bool silent)
      : shown_(shown),
        silent_(silent),
        // A chart needs the height more than a flat picture needs the width.
        flat_(isFlat(trial.map(), shown) && shown.chart == Chart::None),
        strip_(isStrip(trial.map(), shown)),
        racing_(shown.rival || trial.world != Trial::World::Only),
        roomy_(std::max(frame.width, frame.height) >= kRoomy),
        em_(std::round(std::max(12.F, std::min(frame.width / 26, frame.height / 22)))),
        controlsHeight_(std::max(coarse && frame.height > 300 ? 44.F : 28.F, em_ * 1.6F)),
        area_(frame.inset(em_ * 0.5F, em_ * 0.4F)) {
    if (shown.code && roomy_) panels_.push_back(&plan_.code);
    if (shown.diagram) panels_.push_back(&plan_.diagram);
    if (shown.chart != Chart::None) panels_.push_back(&plan_.chart);
    if (!roomy_ && racing_) panels_.clear();
    if (!roomy_ && panels_.size() > 1) panels_ = {&plan_.chart};
  }

  EmbedPlan plan() {
    plan_.em = em_;
    const bool wide = roomy_ && area_.width >= 1.55F * area_.height;
    if (wide && !racing_ && panels_.size() <= 1 && !flat_ &&
        area_.width - area_.height * 0.85F >= 9 * controlsHeight_) {
      planTwoColumns();
      return plan_;
    }
    plan_.controls = area_.cutBottom(controlsHeight_, em_ * 0.15F);
    cutSentence(racing_ ? 3.5F : 2.7F, 0.1F);
    if (shown_.code && !roomy_ && !racing_) plan_.activeLine = area_.cutBottom(em_ * 1.6F, 2);
    if (racing_ && wide && panels_.empty()) {
      planRace();
    } else if (area_.width < area_.height * 1.15F || flat_ || racing_) {
      planRows();
    } else {
      planColumns(wide);
    }
    plan_.stage = area_;
    return plan_;
  }

 private:
  void cutSentence(float ems, float gapEms) {
    if (!silent_) plan_.sentence = area_.cutBottom(std::ceil(em_ * ems), em_ * gapEms);
  }

  /// The picture has the whole height, since that is what limits it on a slide.
  void planTwoColumns() {
    const bool charted = shown_.chart != Chart::None;
    const float words = std::max(9 * controlsHeight_, area_.width * (charted ? 0.54F : 0.44F));
    const float side = std::min(area_.width - words - em_, area_.height * 1.2F);
    plan_.stage = area_.cutLeft(panels_.empty() ? side : std::min(side, area_.height), em_ * 0.6F);
    area_.cutRight(em_ * 0.3F);
    plan_.controls = area_.cutBottom(controlsHeight_, em_ * 0.2F);
    if (panels_.empty()) {
      area_ = Rect::around(area_.centre(), area_.width, em_ * (silent_ ? 4.6F : 12));
      plan_.score = area_.cutTop(em_ * 4.6F, em_);
      plan_.sentence = area_;
      return;
    }
    plan_.score = area_.cutTop(em_ * 3, em_ * 0.4F);
    cutSentence(area_.width > em_ * 24 ? 2.7F : 3.8F, 0.2F);
    *panels_[0] = area_;
  }

  void planRace() {
    plan_.aside = em_ * (strip_ ? 11 : 4.6F);
    for (const int i : {0, 1}) {
      const Rect side = stagePart(area_, i, 2, strip_).cutRight(plan_.aside);
      (i == 0 ? plan_.score : plan_.rivalScore) =
          strip_
              ? Rect::around(side.centre() + Point{em_ * 0.5F, em_ * 0.8F}, em_ * 10, em_ * 2.8F)
              : Rect::around(side.centre() + Point{-em_ * 0.4F, em_ * 0.8F}, side.width, em_ * 11);
    }
  }

  /// The score above the picture, and the panels below it or, in a race on a slide, beside it.
  void planRows() {
    const bool beside = racing_ && area_.width > area_.height * 1.5F && !panels_.empty();
    Rect rest = beside ? area_.cutRight(area_.width * 0.36F, em_ / 2) : Rect{};
    Rect& scored = beside ? rest : area_;
    plan_.score = scored.cutTop(em_ * 2.9F, em_ * 0.2F);
    plan_.score = plan_.score.inset(std::max(0.F, scored.width / 2 - em_ * 9), em_ * 0.1F);
    if (panels_.empty()) return;
    const float share = panels_.size() > 1 || flat_ ? 0.55F : 0.42F;
    divide(beside ? rest : area_.cutBottom(area_.height * share, em_ / 2));
  }

  void planColumns(bool wide) {
    if (panels_.empty()) {
      const Rect strip = area_.cutRight(std::max(em_ * 5, area_.width * 0.2F));
      plan_.score = strip.inset(0, std::max(0.F, strip.height / 2 - em_ * 6.5F));
      return;
    }
    const float width = area_.width;
    if (wide && panels_.size() > 1) {
      *panels_.back() =
          area_.cutRight(width * (panels_.back() == &plan_.chart ? 0.37F : 0.24F), em_ * 0.7F);
      panels_.pop_back();
    }
    const float picture = std::min(area_.height, area_.width * 0.5F);
    Rect rest = area_.cutRight(area_.width - picture - em_ / 2, em_ / 2);
    plan_.score = rest.cutTop(em_ * (roomy_ ? 3 : 2.6F), em_ * 0.4F);
    divide(rest);
  }

  /// Divides `area` among the panels, along its longer side.
  void divide(Rect area) {
    const bool inRow = area.width > 1.9F * area.height;
    for (auto left = static_cast<float>(panels_.size()); Rect * panel : panels_) {
      const float gap = left > 1 ? em_ / 2 : 0;
      *panel = inRow ? area.cutLeft(area.width / left - gap / 2, gap)
                     : area.cutTop(area.height / left - gap / 2, gap);
      --left;
    }
  }

  const Presentation& shown_;
  bool silent_;
  bool flat_;
  bool strip_;
  bool racing_;
  bool roomy_;
  float em_;
  float controlsHeight_;
  Rect area_;
  EmbedPlan plan_;
  /// The rectangles of `plan_` for what the link adds to the picture.
  std::vector<Rect*> panels_;
};

}  // namespace

bool isFlat(const Map& map, const Presentation& shown) {
  const Shape shape = map.shape();
  const bool row = arrangementOf(map) == Arrangement::Track && !map.isRing();
  return row || isStrip(map, shown) || shape.columns > 1.4F * shape.size || shown.unrolled ||
         shown.matrix == MatrixMode::Beside;
}

EmbedPlan planEmbed(Rect frame, const Trial& trial, const Presentation& shown, bool coarse,
                    bool silent) {
  EmbedPlan plan = Planner(frame, trial, shown, coarse, silent).plan();
  if (shown.legend && shown.matrix != MatrixMode::Only)
    plan.legend =
        plan.stage.cutBottom(plan.smallPrint() * (plan.stage.width > plan.em * 32 ? 1.7F : 2.8F));
  const Rect code = plan.code;
  plan.code = Rect::around(code.centre(), std::min(code.width, plan.codeSize() * 24),
                           std::min(code.height, pseudocodeHeight(trial, plan.codeSize())));
  return plan;
}

}  // namespace faultwalk
