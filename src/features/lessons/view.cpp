// The Lessons tab: the contents, or a page of a lesson beside its scenario.

#include "features/lessons/lessons.hpp"
#include "features/lessons/typesetting.hpp"
#include "model/sentence.hpp"
#include "panels/readout_cards.hpp"
#include "panels/setup_panel.hpp"
#include "panels/views.hpp"
#include "workspace/opening.hpp"

namespace faultwalk::ui {
namespace {

void open(Gui& gui, const std::optional<LessonPlace>& place) {
  gui.send(command::OpenLesson{place});
}

/// Lists `text` for a screen reader, and gives its shapes at the top of `column`.
Scene setText(Gui& gui, Rect& column, const char* id, const RichText& text, const Font& font) {
  gui.list({.id = id, .label = spoken(text)});
  return typeset(text, column, font, [&gui](std::string_view words, const Font& type) {
    return gui.exactWidth(words, type);
  });
}

void showCallout(Gui& gui, Rect& column, const char* id, const RichText& text, Colour colour) {
  Rect inner = calloutInside(column);
  const Scene shapes = setText(gui, inner, id, text, {kBodySize, gui.palette.text});
  drawCallout(gui, column, inner.y, colour);
  gui.paint(shapes);
}

/// The lesson's number in a disc, or a tick once it is done.
void drawBadge(Gui& gui, Point at, int number, bool solved) {
  const Palette& p = gui.palette;
  addDisc(gui.scene, at, 13, solved ? p.optimum : p.agentSoft);
  if (solved) return addIcon(gui.scene, Icon::Tick, at, 15, p.onAccent);
  addText(gui.scene, at, concat(number), {kSmallSize, p.agent, true}, Align::Centre);
}

void showList(Gui& gui, Rect& column, const Lessons& lessons, const std::vector<Lesson>& list) {
  const Palette& p = gui.palette;
  column.cutTop(kGap);
  for (int number = 1; const Lesson& lesson : list) {
    constexpr float kBadgeWidth = 46;
    const Font titleFont{kBodySize, p.text, true};
    const Font summaryFont{12.5F, p.muted};
    const float width = column.width - kBadgeWidth - 8;
    const float titleHeight = paragraphHeight(lesson.title, titleFont, width);
    const float summaryHeight = paragraphHeight(lesson.summary, summaryFont, width);
    Rect row = column.cutTop(titleHeight + summaryHeight + 15, 4);
    const bool solved = lessons.solved(lesson);
    const char* said = !solved       ? "{title}. {summary}"
                       : lesson.task ? "{title} (solved). {summary}"
                                     : "{title} (read). {summary}";
    const Press press =
        gui.press({.id = "button:lesson-" + lesson.id,
                   .label = fillIn(said, {{"title", lesson.title}, {"summary", lesson.summary}}),
                   .rect = row});
    gui.draw(Box{row,
                 mix(p.card, p.agent, press.hovered && !gui.input.touch ? 0.07F : 0),
                 kRounding,
                 {p.border, 1}});
    drawBadge(gui, row.cutLeft(kBadgeWidth).centre(), number++, solved);
    Rect words{row.x, row.y + 7, width, row.height};
    addParagraph(gui.scene, lesson.title, words.cutTop(titleHeight), titleFont, Align::Left);
    addParagraph(gui.scene, lesson.summary, words.cutTop(summaryHeight), summaryFont, Align::Left);
    if (press.clicked) open(gui, LessonPlace{lesson.id, 1});
  }
}

void showContents(Gui& gui, Rect& column, const Lessons& lessons) {
  const Font title{20, gui.palette.text, true};
  const Course& course = lessons.course();
  if (!course.lessons.empty()) {
    paragraph(gui, column, "heading:course", course.title, title);
    showList(gui, column, lessons, course.lessons);
    commandButton(gui, gui.row(column, kSectionGap), {"close-lessons", "Close this lesson file"},
                  command::OpenCourse{});
  }
  paragraph(gui, column, "heading:lesson", "A guided tour", title);
  note(gui, column, "tour", "Short lessons, each with a task for you.");
  showList(gui, column, lessons, allLessons());
  commandButton(gui, gui.row(column, 6), {"puzzles", "Warm up with four tiny puzzles"},
                command::Follow{"puzzle=1"});
  const Rect row = gui.row(column);
  if (button(gui, row.column(0, 2, 6), {"open-lessons", "Open a lesson file…"}))
    gui.askFeature("choose-lessons");
  commandButton(gui, row.column(1, 2, 6),
                Button{"reset-ticks", "Reset the ticks"}.disabledIf(lessons.ticks.empty()),
                [](Workspace& it) { it.feature<Lessons>().ticks.reset(it); });
}

/// Back and Next stand above the text, so that they stay under the finger from page to page.
void showTurning(Gui& gui, Rect row, const Lessons& lessons, const LessonPlace& place) {
  const std::optional<LessonPlace> before = placeBeside(place, -1, lessons.lessonsWith(place.id));
  const std::optional<LessonPlace> after = placeBeside(place, 1, lessons.lessonsWith(place.id));
  const bool working = lessons.task() != nullptr && !lessons.verdict().solved;
  const char* onward = !after ? "Finish" : working ? "Skip" : "Next";
  if (button(gui, row.cutLeft(buttonWidth("Contents") - 8),
             {"lessons-contents", "Contents", "All lessons"}))
    open(gui, {});
  const Rect next = row.cutRight(68, 6);
  if (button(gui, row.cutRight(58), Button{"lesson-back", "Back"}.disabledIf(!before)))
    open(gui, before);
  if (button(gui, next,
             {"lesson-next", onward, "", Icon::None, working ? Look::Plain : Look::Primary})) {
    open(gui, after);
  }
  const int pages = lessons.lesson()->pageCount();
  const float pitch = std::min(13.F, row.width / (pages + 1));
  for (int page = 1; page <= pages; ++page) {
    const Point at = row.centre() + Point{pitch * (page - (pages + 1) / 2.F), 0};
    addDisc(gui.scene, at, pitch * (page == place.page ? 0.36F : 0.22F),
            page <= place.page ? gui.palette.agent : gui.palette.faint);
  }
}

/// The first moves so far, and a button for each that may follow.
void showMoves(Gui& gui, Rect& column, const Scenario& scenario) {
  constexpr int kMostOffered = 5;
  const Map& map = *scenario.map;
  const std::vector<Node>& moves = scenario.algorithm.moves;
  paragraph(gui, column, "status:moves",
            concat("First moves: ", map.label(scenario.start), moves.empty() ? "" : " → ",
                   join(map.labels()(moves), " → ")),
            {kBodySize, gui.palette.text, true});
  Rect row = gui.row(column, kGap);
  AlgorithmChoice shorter = scenario.algorithm;
  if (!moves.empty()) shorter.moves.pop_back();
  commandButton(gui, row.cutRight(buttonWidth("Take back"), 6),
                Button{"move-back", "Take back"}.disabledIf(moves.empty()),
                command::SetAlgorithm{shorter});
  label(gui, row.cutLeft(52, 6), "Then to");
  const auto ports = map.ports(moves.empty() ? scenario.start : moves.back());
  const int count = std::min(static_cast<int>(ports.size()), kMostOffered);
  for (int i = 0; i < count; ++i) {
    AlgorithmChoice longer = scenario.algorithm;
    longer.moves.push_back(ports[i].to);
    commandButton(gui, row.column(i, std::max(count, 3), 4),
                  {concat("move-", ports[i].to), map.label(ports[i].to)},
                  command::SetAlgorithm{longer});
  }
}

class LessonsView : public TabView {
 public:
  explicit LessonsView(ChartView& chart) : chart_(&chart) {}

  TabLayout layout(const Workspace& workspace) override {
    const auto& lessons = workspace.feature<Lessons>();
    return {
        .controls = 1.3F,
        .controlsFirst = true,
        .reserved = lessons.task() != nullptr ? 268.F : 220.F,
        .page = lessons.lesson() != nullptr ? lessons.lesson()->id : lessons.course().title,
        .stage = {.preview = workspace.shown().chart != Chart::None ? chart_->preview() : nullptr,
                  .edgesPickable = lessons.allows(Setting::Faults),
                  .nodesPickable = lessons.allows(Setting::Start)}};
  }
  void showControls(Gui& gui, Rect& column, const Workspace& workspace) override;
  void showReadouts(Gui& gui, Rect& column, const Workspace& workspace) override;

 private:
  void showTask(Gui& gui, Rect& column, const Workspace& workspace);
  void showSetting(Gui& gui, Rect& column, const Scenario& scenario, Setting setting);

  SetupPanel setup_;
  ChartView* chart_;
};

void LessonsView::showSetting(Gui& gui, Rect& column, const Scenario& scenario, Setting setting) {
  const auto step = [&](const char* name, const char* text, int value, int most, const char* key,
                        const char* prefix) {
    if (const auto typed = stepper(gui, gui.row(column, kGap), name, text, value, most))
      gui.send(command::SetKey{key, prefix + *typed});
  };
  const int n = scenario.map->nodeCount();
  const std::vector<int>& depths = scenario.algorithm.depths;
  switch (setting) {
    case Setting::Faults: break;
    case Setting::Start: step("start", "Start node", scenario.start, n, "start", ""); break;
    case Setting::Size: step("nodes", "Nodes", n, kLargestTaskSize, "graph", "ring:"); break;
    case Setting::Depth:
      step("depth", "Probe depth", depths.empty() ? 1 : depths[0], n - 2, "algo", "probe:");
      break;
    case Setting::Moves: showMoves(gui, column, scenario); break;
    case Setting::Order: setup_.showPortOrder(gui, column, scenario); column.cutTop(kGap);
  }
}

void LessonsView::showTask(Gui& gui, Rect& column, const Workspace& workspace) {
  const auto& lessons = workspace.feature<Lessons>();
  const Lesson& lesson = *lessons.lesson();
  const Palette& p = gui.palette;
  const TaskVerdict& verdict = lessons.verdict();
  showSetting(gui, column, workspace.scenario(), lessons.task()->setting);
  if (verdict.solved) {
    const char* sentence = lessons.solved(lesson) ? "Solved! {text}" : "An answer: {text}";
    const RichText why =
        lesson.answer && lessons.atAnswer() ? lesson.answer->text : plainText(verdict.words);
    showCallout(gui, column, "status:task", placedIn(sentence, why), p.optimum);
  } else {
    callout(gui, column, "status:task", verdict.words, p.faint);
    if (lessons.hinted())
      showCallout(gui, column, "status:hint", placedIn("Hint: {text}", lesson.hint), p.amber);
  }
  const Rect row = gui.row(column);
  const int count = 1 + static_cast<int>(lessons.hasHint()) + static_cast<int>(lessons.hasAnswer());
  if (lessons.hasHint())
    commandButton(gui, row.column(0, count, 6),
                  Button{"hint", "Hint"}.disabledIf(lessons.hinted() || verdict.solved),
                  command::ShowHint{});
  if (lessons.hasAnswer())
    commandButton(gui, row.column(count - 2, count, 6),
                  Button{"answer", "Answer", "Reveal an answer"}.disabledIf(lessons.atAnswer()),
                  command::RevealAnswer{});
  commandButton(gui, row.column(count - 1, count, 6),
                Button{"reset", "Reset", "Start the task afresh"}.disabledIf(!lessons.changed()),
                command::OpenLesson{workspace.shown().lesson});
}

void LessonsView::showControls(Gui& gui, Rect& column, const Workspace& workspace) {
  const auto& lessons = workspace.feature<Lessons>();
  const std::optional<LessonPlace>& place = workspace.shown().lesson;
  if (!place) return showContents(gui, column, lessons);
  const Lesson& lesson = *lessons.lesson();
  const bool roomy = gui.input.width >= 1000 && gui.input.height >= 620;
  showTurning(gui, gui.row(column, roomy ? 20 : 10), lessons, *place);
  const std::string title =
      concat(&lesson - lessons.lessonsWith(lesson.id).data() + 1, ". ", lesson.title);
  paragraph(gui, column, "heading:lesson", title, {roomy ? 20.F : 16.F, gui.palette.text, true});
  column.cutTop(roomy ? kGap : 2);
  const RichText text = placedIn(lessons.task() != nullptr ? "Your task. {text}" : "{text}",
                                 lesson.pages[place->page - 1].text);
  gui.paint(
      setText(gui, column, "status:lesson", text, {roomy ? 16.5F : kBodySize, gui.palette.text}));
  if (lessons.task() == nullptr && !lessons.changed()) return;
  column.cutTop(roomy ? 16 : kGap);
  if (lessons.task() != nullptr) return showTask(gui, column, workspace);
  if (button(gui, gui.row(column), {"reset", "Back to the lesson’s example"})) open(gui, place);
}

void LessonsView::showReadouts(Gui& gui, Rect& column, const Workspace& workspace) {
  scoreCard(gui, column, workspace);
  const Chart chart = workspace.shown().chart;
  if (chart == Chart::None) {
    walkCards(gui, column, workspace);
  } else {
    chart_->showCard(gui, column, workspace, chart);
  }
  if (!workspace.shown().lesson) return;
  column.cutTop(16);
  commandButton(gui, gui.row(column),
                {"study", "Open in Explore", "Go on with this scenario there"},
                command::SendToMain{workspace.scenario(), workspace.step()});
}

}  // namespace

}  // namespace faultwalk::ui

void faultwalk::Lessons::addViews(ui::Views& views) {
  views.tabs[View::Lessons] = std::make_shared<ui::LessonsView>(views.chart);
}
