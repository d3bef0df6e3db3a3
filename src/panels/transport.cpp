#include "model/sentence.hpp"
#include "panels/stage.hpp"
#include "results/narration.hpp"
#include "ui/widgets.hpp"

namespace faultwalk::ui {
namespace {

void addButtons(Gui& gui, Rect row, const Workspace& workspace, bool withEnds) {
  const Timeline& timeline = workspace.timeline();
  const int step = timeline.step();
  const int count = withEnds ? 5 : 3;
  int index = 0;
  const auto add = [&](const Button& spec, const Command& command) {
    commandButton(gui, row.column(index++, count, row.height * 0.14F), spec, command);
  };
  const Look plain = Look::Plain;
  if (withEnds)
    add({"first", "Jump to the start", "Jump to the start (Home)", Icon::First, plain, step == 0},
        command::Seek{0});
  add({"back", "Step back", "Step back (←)", Icon::Back, plain, step == 0},
      command::Seek{step - 1});
  if (timeline.playing()) {
    add({"play", "Pause", "Pause (Space)", Icon::Pause, Look::Primary}, command::Pause{});
  } else {
    add({"play", "Play", "Play (Space)", Icon::Play, Look::Primary, timeline.length() == 0},
        command::Play{});
  }
  add({"next", "Step forward", "Step forward (→)", Icon::Next, plain, timeline.atEnd()},
      command::Seek{step + 1});
  if (withEnds)
    add({"last", "Jump to the end", "Jump to the end (End)", Icon::Last, plain, timeline.atEnd()},
        command::Seek{kEndStep});
}

/// A tick above the bar for each turn, and a cross below it for each discovery of a fault.
void addMarks(Gui& gui, Rect bar, const Workspace& workspace) {
  const Trial& trial = workspace.trial();
  const float size = std::clamp(bar.height * 0.075F, 2.F, 5.F);
  const int last = pictureOptions(workspace).future ? trial.cost() : workspace.step();
  float lastTurn = -1e9F;
  float lastCross = -1e9F;
  for (int step = 0; step <= last; ++step) {
    const float x = sliderX(bar, step, workspace.timeline().length());
    if (x - lastTurn >= 3 && trial.walk().turnsAt(step)) {
      const float y = bar.y + bar.height * 0.08F;
      gui.draw(Segment{{x, y}, {x, y + 2 * size}, {gui.palette.muted, size * 0.55F}});
      lastTurn = x;
    }
    if (x - lastCross >= 2.6F * size && !faultsFoundAt(trial, step).empty()) {
      addCross(gui.scene, {x, bar.bottom() - size - bar.height * 0.04F}, size,
               {gui.palette.fault, size * 0.55F});
      lastCross = x;
    }
  }
}

/// A post at the step where the agent can first tell two worlds apart.
void addDifference(Gui& gui, Rect bar, const Workspace& workspace) {
  const PictureOptions options = pictureOptions(workspace);
  if (!options.apartAt || (!options.future && *options.apartAt > workspace.step())) return;
  const float x = sliderX(bar, *options.apartAt, workspace.timeline().length());
  const float radius = std::clamp(bar.height * 0.19F, 6.F, 10.F);
  const Point head{x, bar.y + radius * 0.3F};
  gui.draw(Segment{head, {x, bar.centre().y + radius}, {gui.palette.amber, 2}});
  addDisc(gui.scene, head, radius, gui.palette.amber);
  addText(gui.scene, head, "≠", {std::round(radius * 1.7F), gui.palette.onAccent, true},
          Align::Centre);
  gui.list({.id = "text:apart",
            .label = fillIn("The agent can first tell the worlds apart at step {step}.",
                            {{"step", *options.apartAt}})});
}

void addScrubber(Gui& gui, Rect row, const Workspace& workspace) {
  const Timeline& timeline = workspace.timeline();
  const std::string length = scoreIsHidden(workspace) ? "?" : concat(timeline.length());
  const Font font{std::max(kSmallSize, std::round(row.height * 0.34F)), gui.palette.text, true};
  const std::string widest(std::to_string(timeline.length()).size(), '0');
  const Rect count = row.cutRight(textWidth(concat(widest, " / ", widest), font), font.size * 0.5F);
  addText(gui.scene, {count.right(), count.centre().y}, concat(timeline.step(), " / ", length),
          font, Align::Right);

  addMarks(gui, row, workspace);
  addDifference(gui, row, workspace);
  const auto chosen =
      slider(gui, row,
             {"step", "Step of the walk", timeline.time(), timeline.length(),
              fillIn("Step {step} of {length}", {{"step", timeline.step()}, {"length", length}})});
  gui.controls.back().position = timeline.step();
  gui.controls.back().hint = "Ticks above the bar are turns; crosses below it are faults found";
  if (chosen && (*chosen != timeline.step() || timeline.playing()))
    gui.send(command::Seek{*chosen});
}

}  // namespace

void speedChoice(Gui& gui, Rect rect, const Workspace& workspace) {
  const auto name = [](int percent) {
    return decimal(percent / 100.0, percent % 100 == 0 ? 0 : percent % 10 == 0 ? 1 : 2) + "×";
  };
  Select speeds{"speed", "Speed", {}, -1, name(workspace.shown().speedPercent), Look::Quiet};
  for (const int percent : kSpeeds) speeds.options.push_back(name(percent));
  if (const auto chosen = select(gui, rect, speeds)) {
    Presentation shown = workspace.shown();
    shown.speedPercent = kSpeeds[*chosen];
    gui.send(command::Present{shown});
  }
}

void transport(Gui& gui, Rect area, const Workspace& workspace) {
  if (area.height > 70) {
    const Rect bar = area.cutTop(area.height - 46, 2);
    addButtons(gui, area, workspace, true);
    return addScrubber(gui, bar, workspace);
  }
  addButtons(gui, area.cutLeft(std::min(area.height * 5.6F, area.width * 0.46F), 12), workspace,
             true);
  const Rect speed = area.cutRight(56, 6);
  addScrubber(gui, area, workspace);
  speedChoice(gui, speed, workspace);
}

void smallTransport(Gui& gui, Rect area, const Workspace& workspace) {
  addButtons(gui, area.cutLeft(area.height * 3.5F, area.height * 0.2F), workspace, false);
  addScrubber(gui, area, workspace);
}

}  // namespace faultwalk::ui
