#include "features/analysis/marks.hpp"

namespace faultwalk {

void addCurve(Scene& scene, const Analyst& analyst, const Walk& walk, const Curve& curve,
              const Palette& palette) {
  const std::vector<StepValues>& steps = analyst.steps();
  const std::vector<Loss> losses = lossesOf(steps, walk, curve.horizon);
  const Bounds<Fraction> perfect = analyst.perfect();
  double top = std::max(1.1, perfect.upper.toDouble());
  for (const Loss& loss : losses) top = std::max(top, loss.after.lower.toDouble());
  const Rect area = curve.area.inset(0, 5);
  const auto at = [&](int step, Fraction value) {
    const auto share = static_cast<float>(std::min(1.0, (value.toDouble() - 1) / (top - 1)));
    return Point{curve.x(step), area.bottom() - share * area.height};
  };

  const Font font{curve.fontSize, palette.muted};
  scene.emplace_back(Segment{at(0, 1), at(curve.length, 1), {palette.border, 1}});
  const Point end = at(std::max(1, curve.length), perfect.upper);
  if (perfect.proven()) {
    scene.emplace_back(Segment{{area.x, end.y}, end, {palette.optimum, 1, Dash::Dashed}});
    addText(scene, end + Point{8, 0}, "perfect " + briefValue(perfect),
            {font.size, palette.optimum});
  }
  if (!perfect.proven() || area.bottom() - end.y > font.size)
    addText(scene, {end.x + 8, area.bottom()}, "ratio 1", font);
  scene.emplace_back(Segment{{curve.x(curve.time), curve.area.y},
                             {curve.x(curve.time), curve.area.bottom()},
                             {palette.faint, 1}});

  for (int step = 0; step < curve.horizon; ++step) {
    const auto after = guaranteeAfterMove(steps, walk, step);
    if (!steps[step].known() || !after || !steps[step + 1].known()) continue;
    const Bounds<Fraction> before = steps[step].guarantee;
    const Bounds<Fraction> next = steps[step + 1].guarantee;
    if (!before.proven() || !after->proven() || !next.proven()) {
      scene.emplace_back(
          Segment{at(step, before.lower), at(step, before.upper), {palette.faint, 2}});
      continue;
    }
    const Point peak = at(step + 1, after->upper);
    scene.emplace_back(Segment{peak, at(step + 1, next.upper), {palette.agent, 1}});
    scene.emplace_back(
        Segment{at(step, before.upper),
                peak,
                {after->upper > before.upper ? palette.amber : palette.agent, 2.4F}});
  }
  for (const Loss& loss : losses) {
    const bool grave = loss.after.lower > perfect.upper;
    addDisc(scene, at(loss.arrival, loss.after.lower), 3.5F, grave ? palette.amber : palette.paper,
            {palette.amber, 1.5F});
  }
}

}  // namespace faultwalk
