#include "wasm/page_exports.hpp"

#include <emscripten/bind.h>

#include "draw/exports/exports.hpp"
#include "draw/exports/svg.hpp"
#include "formats/staging_keys.hpp"
#include "model/text.hpp"
#include "results/narration.hpp"
#include "results/slide_link.hpp"

namespace faultwalk {

std::string slideLink(const std::string& text) {
  try {
    WholeLink link = readLink(text).link;
    link.shown = shownOnSlide(link);
    return writeLink(link);
  } catch (const InputError&) {
    return text;
  }
}

bool isLinkKey(const std::string& name) { return !knownKey(name).empty(); }

Export::Export(const Workspace& workspace, const std::string& link, const std::string& part,
               std::array<CloseUp, 2> closeUps) {
  const Trial* rival = workspace.rival();
  try {
    const Presentation shown = parseLink(link).link.shown;
    const Staging& staging = workspace.document().staging();
    if (const Trial* played = workspace.played()) {
      figure_.emplace(*played, std::nullopt, shown, readExportPart(part), staging);
    } else if (const Trial* waiting = workspace.undecided()) {
      error_ = describeUndecided(*waiting);
    } else {
      figure_.emplace(workspace.trial(), rival != nullptr ? std::optional(*rival) : std::nullopt,
                      shown, readExportPart(part), staging);
    }
    // A zoom means nothing in another layout.
    if (figure_ && shown.unrolled == workspace.shown().unrolled)
      figure_->zoomTo(std::move(closeUps));
  } catch (const InputError& refusal) {
    error_ = refusal.what();
  }
}

bool Export::analyse(int step) {
  // After this long, each step has one turn, and what that leaves open is shown as a range.
  constexpr double kPatienceSeconds = 5;
  const Deadline turn(kTurnSeconds);
  const bool done = figure_->analyse(step, turn);
  analysedSeconds_ += turn.elapsed();
  return done || analysedSeconds_ >= kPatienceSeconds;
}

std::string Export::facts() const {
  return concat(R"({"step":)", figure_->step(), R"(,"first":)", figure_->steps().first,
                R"(,"last":)", figure_->steps().last, R"(,"speedPercent":)",
                figure_->shown().speedPercent, '}');
}

std::string Export::svg(int step) const {
  return writeSvg(figure_->at(step), figure_->size(), figure_->description());
}

std::string Export::file(const std::string& name) const {
  const ExportFormat& format = exportFormatOf(name);
  return format.ofMap != nullptr ? format.ofMap(figure_->scenario()) : format.ofFigure(*figure_);
}

void Export::addOverlay(int step) {
  try {
    frame_.add(figure_->at(step));
  } catch (const InputError& refusal) {
    error_ = refusal.what();
  }
}

EMSCRIPTEN_BINDINGS(exports) {
  emscripten::class_<Export>("Export")
      .function("error", &Export::error)
      .function("prepare", &Export::prepare)
      .function("analyse", &Export::analyse)
      .function("facts", &Export::facts)
      .function("svg", &Export::svg)
      .function("file", &Export::file)
      .function("addOverlay", &Export::addOverlay)
      .function("beamer", &Export::beamer);
}

}  // namespace faultwalk
