#include "draw/charts/diagram.hpp"

#include "draw/charts/axes.hpp"
#include "draw/picture/trails.hpp"
#include "model/text.hpp"

namespace faultwalk {
namespace {

/// A quantity by step, and where a step with that value is drawn.
struct Plot {
  std::function<std::vector<int>(const std::vector<Node>& walk)> values;
  std::function<Point(double step, double value)> place;
};

/// From `begin` to `end`, with a point only where the line bends.
std::vector<Point> lineOf(const Plot& plot, const std::vector<int>& values, double begin,
                          double end) {
  const auto at = [&](double time) {
    const auto step = static_cast<size_t>(time);
    const int next = values[std::min(step + 1, values.size() - 1)];
    return plot.place(time, values[step] + (next - values[step]) * (time - step));
  };
  std::vector<Point> line{at(begin)};
  for (int step = static_cast<int>(begin) + 1; step < end; ++step)
    if (values[step - 1] + values[step + 1] != 2 * values[step]) line.push_back(at(step));
  line.push_back(at(end));
  return line;
}

Stroke agentStroke(Colour colour, float fontSize) { return {colour, fontSize * 0.22F}; }
Stroke optimumStroke(const Palette& palette, float fontSize) {
  return {palette.optimum, fontSize * 0.22F, Dash::Dotted};
}

void addWalks(Scene& scene, const Plot& plot, const Trial& trial, const Trial* rival,
              float fontSize, const PictureOptions& options, const Palette& palette) {
  for (const Trial* each : {rival, &trial}) {
    if (each == nullptr) continue;
    const Colour colour = each == rival ? palette.rival : palette.agent;
    const std::vector<int> values = plot.values(each->walk().nodes);
    const double now = std::min<double>(options.time, each->cost());
    if (options.future)
      scene.emplace_back(Polyline{lineOf(plot, values, now, each->cost()),
                                  agentStroke(mix(palette.card, colour, 0.28F), fontSize)});
    const std::vector<Point> past = lineOf(plot, values, 0, now);
    scene.emplace_back(Polyline{past, agentStroke(colour, fontSize)});
    addDisc(scene, past.back(), fontSize * 0.42F, colour);
  }
  if (!options.optimalWalk) return;
  const Optimum& optimum = trial.run.optimum;
  const std::vector<Point> line =
      lineOf(plot, plot.values(trial.bestWalk()), 0, optimum.cost.upper);
  scene.emplace_back(Polyline{line, optimumStroke(palette, fontSize)});
  addDisc(scene, line.back(), fontSize * 0.3F, palette.optimum);
}

/// The length of the time axis. Without the future, it must not tell where the walk ends.
int stepsShown(const Trial& trial, const Trial* rival, const PictureOptions& options) {
  if (!options.future)
    return std::max(2 * trial.map().nodeCount(), static_cast<int>(std::ceil(options.time)));
  return std::max(
      {1, trial.cost(), trial.run.optimum.cost.upper, rival != nullptr ? rival->cost() : 0});
}

/// Whether the agent has been to the end of its reach, `distance` from the start, by `time`.
bool hasReached(const Trial& trial, int distance, double time) {
  const int n = trial.map().nodeCount();
  return trial.walk().firstVisit[(trial.scenario.start - 1 + distance + n) % n + 1] <= time;
}

void addPositionDiagram(Scene& scene, const Trial& trial, const Trial* rival, Rect area,
                        float fontSize, const PictureOptions& options, const Palette& palette) {
  const auto values = [&](const std::vector<Node>& walk) {
    return displacements(trial.map(), walk);
  };
  int least = 0;
  int most = 0;
  for (const auto* walk : {&trial.walk().nodes, &trial.bestWalk(),
                           &(rival != nullptr ? *rival : trial).walk().nodes}) {
    for (const int moved : values(*walk)) {
      least = std::min(least, moved);
      most = std::max(most, moved);
    }
  }
  if (!options.future) {
    const int n = trial.map().nodeCount();
    least = 1 - (trial.map().isRing() ? n : trial.scenario.start);
    most = n - (trial.map().isRing() ? 1 : trial.scenario.start);
  }

  const Rect head = area.cutTop(fontSize * 1.5F, fontSize * 0.3F);
  const Rect foot = area.cutBottom(fontSize * 1.2F, fontSize * 0.3F);
  const double margin = std::max(0.5, (most - least) * 0.03);
  const Axes axes{area.inset(fontSize * 0.3F, fontSize * 0.5F), least - margin, most + margin,
                  static_cast<double>(stepsShown(trial, rival, options)), 0};
  const auto addRule = [&](double position, const Stroke& stroke) {
    const float x = axes.at(position, 0).x;
    scene.emplace_back(Segment{{x, area.y}, {x, area.bottom()}, stroke});
    return x;
  };

  const Font font{fontSize, palette.muted};
  const float startX = addRule(0, {palette.border, 1.5F});
  const float labelRoom = textWidth(concat("x = ", most - least), font) +
                          fontSize * (isSecondWorld(rival) ? 3.6F : 1.8F);
  if (startX - head.x > labelRoom && head.right() - startX > labelRoom)
    addText(scene, {startX, head.centre().y}, "start", font, Align::Centre);
  addText(scene, {foot.x, foot.centre().y}, "← ℓ", font);
  addText(scene, foot.centre(), "time runs down", font, Align::Centre);
  addText(scene, {foot.right(), foot.centre().y}, "r →", font, Align::Right);

  for (const bool left : {true, false}) {
    std::vector<std::string> reaches;
    for (const Trial* world : {&trial, isSecondWorld(rival) ? rival : nullptr}) {
      if (world == nullptr) continue;
      const int reach = !world->reach ? 0 : left ? world->reach->x : world->reach->y;
      const bool known =
          !options.onlyKnown || hasReached(*world, left ? -reach : reach, options.time);
      reaches.push_back(world->reach && known ? concat(reach) : options.onlyKnown ? "?" : "∞");
      if (!world->reach || !known) continue;
      const bool lineEnds =
          !trial.map().isRing() &&
          !trial.map().contains(trial.scenario.start + (left ? -reach - 1 : reach + 1));
      addRule((left ? -1 : 1) * (reach + margin),
              {lineEnds ? palette.faint : palette.fault, fontSize * 0.17F,
               world == rival ? Dash::Dashed : Dash::Solid});
    }
    addText(scene, {left ? head.x : head.right(), head.centre().y},
            concat(left ? "x = " : "y = ", join(reaches, ", ")), font,
            left ? Align::Left : Align::Right);
  }
  addWalks(scene, {values, [&](double step, double moved) { return axes.at(moved, step); }}, trial,
           rival, fontSize, options, palette);
}

void addProgressDiagram(Scene& scene, const Trial& trial, const Trial* rival, Rect area,
                        float fontSize, const PictureOptions& options, const Palette& palette) {
  const auto values = [&](const std::vector<Node>& walk) {
    std::vector<bool> visited(trial.map().nodeCount() + 1);
    std::vector<int> counts;
    for (const Node node : walk) {
      counts.push_back((counts.empty() ? 0 : counts.back()) + (visited[node] ? 0 : 1));
      visited[node] = true;
    }
    return counts;
  };
  std::vector<LegendEntry> legend{{titleOf(trial), agentStroke(palette.agent, fontSize)}};
  if (rival != nullptr) legend.push_back({titleOf(*rival), agentStroke(palette.rival, fontSize)});
  if (options.optimalWalk)
    legend.push_back({trial.run.optimum.cost.proven() ? "Optimum" : "Best walk found",
                      optimumStroke(palette, fontSize)});
  addLegend(scene, area, legend, fontSize, palette);

  area.cutTop(fontSize * 0.9F);
  addText(scene, area.cutBottom(fontSize * 1.1F, fontSize * 1.6F).centre(), "steps",
          {fontSize, palette.muted}, Align::Centre);
  const int nodes = !options.future
                        ? trial.map().nodeCount()
                        : std::max(values(trial.run.optimum.walk).back(),
                                   values((rival != nullptr ? *rival : trial).walk().nodes).back());
  area.cutLeft(textWidth(concat(nodes), {fontSize}) + fontSize * 0.6F);
  area.cutRight(fontSize * 0.7F);
  const int steps = stepsShown(trial, rival, options);
  const Axes axes{area, 0, static_cast<double>(steps), 0, static_cast<double>(nodes)};
  addAxes(scene, axes, 0, fontSize, palette);
  addWalks(scene, {values, [&](double step, double count) { return axes.at(step, count); }}, trial,
           rival, fontSize, options, palette);
}

}  // namespace

const char* diagramTitle(const Trial& trial) {
  return trial.onTrack() ? "Position over time" : "Nodes visited over time";
}

void addDiagram(Scene& scene, const Trial& trial, const Trial* rival, Rect area, float fontSize,
                const PictureOptions& options, const Palette& palette) {
  const auto add = trial.onTrack() ? addPositionDiagram : addProgressDiagram;
  PictureOptions shown = options;
  // Each of two worlds has an optimum of its own, and one line would pass for both.
  shown.optimalWalk = options.optimalWalk && !isSecondWorld(rival);
  add(scene, trial, rival, area, fontSize, shown, palette);
}

}  // namespace faultwalk
