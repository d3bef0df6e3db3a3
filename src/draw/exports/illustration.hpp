#pragma once

#include "draw/picture/picture.hpp"
#include "results/chart_data.hpp"
#include "results/move_values.hpp"

namespace faultwalk {

/// What an export shows. A slide is an embed with the picture's key in place of its controls.
enum class ExportPart { Slide, Map, Chart, Diagram };

/// Throws InputError for a name other than slide, map, chart and diagram.
ExportPart readExportPart(std::string_view name);

/// How far the user has zoomed in on one agent's picture and matrix.
struct CloseUp {
  /// What was in view of `layout`. An export has another shape, and so shows somewhat more.
  Rect picture = {};
  /// None for the whole map.
  std::optional<Layout> layout = {};
  Camera matrix = {};
};

/// A scenario as it is to be exported. It has its own copy, so the page may change meanwhile.
class Illustration {
 public:
  /// Throws InputError for the part Chart if the link has no chart. A player's walk has neither
  /// chart nor diagram, and takes only the colours from `shown`.
  Illustration(Trial trial, std::optional<Trial> rival, const Presentation& shown, ExportPart part,
               Staging staging = {});

  /// Shows only that part of the agent's picture, and of its rival's.
  void zoomTo(std::array<CloseUp, 2> closeUps) { closeUps_ = std::move(closeUps); }

  /// Works at the chart, if there is one, until the deadline. True once there is no more to do.
  bool prepare(const Deadline& deadline = {}) { return !chart_ || chart_->compute(deadline); }

  /// The same for the values of the moves at `step`, if the link asks for them. What the deadline
  /// cuts short is shown as a range.
  bool analyse(int step, const Deadline& deadline = {});
  bool valuesAreProven() const { return values_.proven(); }

  /// From the origin to `size()`, the background included.
  Scene at(int step) const;
  Point size() const { return size_; }
  /// For those who cannot see it.
  std::string description() const;
  /// As CSV: the points of the part Chart, or else the walks.
  std::string table() const;

  /// The link's step.
  int step() const { return std::min(shown_.step, lastStep()); }
  /// What an animation covers: the link's loop, or else the whole walk.
  StepRange steps() const;

  const Scenario& scenario() const { return trial_.scenario; }
  const Presentation& shown() const { return shown_; }

 private:
  bool endsAt(int step) const {
    return step >= lastStep() && trial_.walker != Trial::Walker::PlayerUnderWay;
  }
  const Trial& trialOf(int agent) const { return agent == 0 ? trial_ : *rival_; }
  const Trial* rival() const { return rival_ ? &*rival_ : nullptr; }
  int lastStep() const { return std::max(trial_.cost(), rival_ ? rival_->cost() : 0); }
  const Palette& palette() const;
  PictureOptions optionsAt(int step) const;
  PictureKey addMap(Scene& scene, int agent, Rect area, float scale, int step,
                    const Palette& colours) const;
  PictureKey addPlaced(Scene& scene, int agent, const Placement& place, int step,
                       const Palette& colours) const;
  PictureKey addStage(Scene& scene, Rect stage, float scale, float aside, int step) const;
  void addSlide(Scene& scene, Rect area, int step) const;

  Trial trial_;
  std::optional<Trial> rival_;
  Presentation shown_;
  ExportPart part_;
  Staging staging_;
  Layout layout_;
  std::array<CloseUp, 2> closeUps_;
  std::unique_ptr<ChartData> chart_;
  MoveValues values_;
  Point size_{960, 540};
};

}  // namespace faultwalk
