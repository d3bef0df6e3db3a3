#include "draw/picture/edges.hpp"

#include "draw/picture/fault_crosses.hpp"

namespace faultwalk {
namespace {

/// Past this crowding, edges are a mesh in which no single one can be followed.
constexpr float kMeshed = 2;

class Edges {
 public:
  Edges(Scene& scene, const Trial& trial, const Placement& place, const PictureOptions& options,
        const Palette& palette)
      : scene_(scene),
        trial_(trial),
        place_(place),
        options_(options),
        palette_(palette),
        crowding_(trial, options),
        position_(options.position(trial)),
        track_(place.layout().track.has_value()) {
    // Zooming in thins a mesh out.
    for (float* each : {&crowding_.seen, &crowding_.unseen})
      *each = std::max(std::min(*each, kMeshed * 1.01F), *each / std::sqrt(place.zoom()));
  }

  Scene add(const Scene& walks) {
    const int count = trial_.map().edgeCount();
    const bool meshed = crowding_.unseen > kMeshed;
    std::vector<EdgeId> crossed;
    std::vector<EdgeId> avoided;
    for (EdgeId edge = 0; edge < count; ++edge) {
      const bool faulty = options_.showsFault(trial_, edge);
      const bool whole = !crowding_.stubs || (isAtAgent(edge) && !crowding_.faultless);
      if (faulty && whole) crossed.push_back(edge);
      if (faulty ? whole : !meshed) avoided.push_back(edge);
    }
    const float size = place_.scale() * (track_ ? 8.5F : 4 + 3 / crowding_.faults);
    const std::vector<Cross> crosses = placeCrosses(place_, crossed, size, walks, avoided, meshed);
    for (const Cross& cross : crosses)
      if (cross.crowded) interrupting_.push_back(cross);

    // From the back to the front: what is unseen, the faults, and what can be walked.
    const auto addFree = [&](bool seen) {
      for (EdgeId edge = 0; edge < count; ++edge)
        if (options_.seen(trial_, edge) == seen && !options_.showsFault(trial_, edge))
          addLine(edge, freeStroke(edge, seen), Meaning::Kind::Free, interrupting_);
    };
    addFree(false);
    for (EdgeId edge = 0; crowding_.stubs && !crowding_.faultless && edge < count; ++edge)
      if (options_.showsFault(trial_, edge) && !isAtAgent(edge)) addStubs(edge);
    Scene marks;
    for (auto cross = crosses.begin(); const EdgeId edge : crossed) {
      std::vector<Cross> gaps = interrupting_;
      for (; cross != crosses.end() && cross->edge == edge; ++cross) {
        gaps.push_back(*cross);
        addMark(marks, *cross);
      }
      addLine(edge, faultStroke(edge), Meaning::Kind::Fault, gaps);
    }
    addFree(true);
    for (const Cross& cross : crosses)
      if (cross.crowded || crowding_.faults > 1) addShoulders(cross);
    return marks;
  }

 private:
  bool isAtAgent(EdgeId edge) const {
    return trial_.map().edge(edge).u == position_ || trial_.map().edge(edge).v == position_;
  }
  Meaning meaningOf(EdgeId edge, Meaning::Kind kind) const {
    return {kind, trial_.map().edge(edge).u, trial_.map().edge(edge).v};
  }

  void addLine(EdgeId edge, Stroke stroke, Meaning::Kind kind, const std::vector<Cross>& gaps) {
    constexpr int kFaintest = 5;
    if (stroke.colour.alpha < kFaintest) return;
    const EdgeShape shape = place_.shapeOf(edge);
    for (int i = 0; i < shape.count; ++i) {
      const Arc& arc = shape.arcs[i];
      const float length = distance(arc.from, arc.to);
      if (!place_.area().inset(-length).contains(arc.from)) continue;
      if (length <= (track_ ? 14 : 24)) stroke.dash = Dash::Solid;
      const float tolerance = stroke.colour.alpha < 40 ? 1.5F : 0.08F;
      addAround(scene_, {arc.points(0, 1, 0, tolerance), stroke, meaningOf(edge, kind)}, gaps);
    }
  }

  Stroke freeStroke(EdgeId edge, bool seen) const {
    const float width = place_.lineWidth();
    if (track_)
      return seen ? Stroke{palette_.text, width}
                  : Stroke{palette_.faint, width * 0.7F, Dash::Dashed, Symbol::UnseenEdge};
    // Among faults that each have a line, the few free edges must stand out without colour too.
    if (seen && crowding_.mostlyFaulty && !crowding_.stubs)
      return {palette_.text.faded(0.85F), width * 0.8F};
    if (seen && isAtAgent(edge)) {
      const float share = std::min(1.F, 8.F / trial_.map().degree(position_));
      return {palette_.text.faded(crowding_.mostlyFaulty ? 0.9F : 0.25F + 0.65F * share),
              std::max(1.F, width * 0.7F * (crowding_.mostlyFaulty ? 1 : share))};
    }
    const float crowding = seen ? crowding_.seen : crowding_.unseen;
    const float opacity = 1 / (crowding * std::sqrt(crowding));
    if (crowding > kMeshed) {
      const float strength = crowding_.mostlyFaulty
                                 ? 1.6F
                                 : 0.8F / (crowding_.stubs ? 1 : std::sqrt(crowding_.faults));
      return {palette_.faint.faded(strength * opacity * (seen ? 1.4F : 1)), 1};
    }
    if (seen) return {palette_.text.faded(0.62F * opacity), std::max(1.F, width * 0.55F * opacity)};
    return {palette_.faint.faded(opacity), std::max(1.1F, width * 0.5F * opacity), Dash::Dashed,
            Symbol::UnseenEdge};
  }

  Stroke faultStroke(EdgeId edge) const {
    const bool seen = options_.seen(trial_, edge);
    const Dash dash = seen ? Dash::Solid : Dash::Dashed;
    if (track_) return {palette_.fault, place_.lineWidth(), dash};
    const float weight = 1 / crowding_.faults;
    const float opacity =
        isAtAgent(edge) && !crowding_.stubs ? 0.9F : 0.85F * std::pow(weight, 0.7F);
    return {palette_.fault.faded(opacity), std::max(1.F, place_.lineWidth() * 0.62F * weight),
            dash};
  }

  /// Off a track, the cross of a fault that the agent has yet to see is thin.
  void addMark(Scene& marks, const Cross& cross) const {
    const bool bold = track_ || options_.ghost || options_.seen(trial_, cross.edge);
    if (cross.outside) {
      const Point foot = place_.shapeOf(cross.edge).arcs[0].at(cross.t);
      const Meaning part = meaningOf(cross.edge, Meaning::Kind::EdgePart);
      addDisc(marks, foot, 1.8F, palette_.fault, {}, part);
      marks.emplace_back(Segment{
          foot, cross.centre + unit(foot - cross.centre) * cross.size, {palette_.fault, 1}, part});
    }
    // On a track all crosses look alike, and need no key.
    const Symbol symbol = track_ ? Symbol::None : bold ? Symbol::KnownFault : Symbol::UnseenFault;
    addCross(marks, cross.centre, cross.size,
             {palette_.fault.faded(bold ? 1 : 0.75F), bold ? cross.width() : cross.width() * 0.42F,
              Dash::Solid, symbol},
             meaningOf(cross.edge, Meaning::Kind::Cross));
  }

  /// Among many lines, the one that a cross belongs to thickens on both sides of it.
  void addShoulders(const Cross& cross) {
    if (track_ || cross.outside || !options_.seen(trial_, cross.edge)) return;
    const Arc arc = place_.shapeOf(cross.edge).arcs[cross.arc];
    const float reach = cross.clearing() / arc.length();
    for (const float side : {-reach, reach})
      scene_.emplace_back(Segment{arc.at(cross.t + side),
                                  arc.at(std::clamp(cross.t + 1.7F * side, 0.F, 1.F)),
                                  {palette_.fault.faded(0.8F), cross.width() * 0.7F},
                                  meaningOf(cross.edge, Meaning::Kind::EdgePart)});
  }

  void addStubs(EdgeId edge) {
    // More than these would run together.
    constexpr int kMostAtOneNode = 40;
    const float reach = place_.nodeRadius() * 1.5F + 5 * place_.scale();
    for (const Node end : {trial_.map().edge(edge).u, trial_.map().edge(edge).v}) {
      if (trial_.walk().firstVisit[end] > options_.step(trial_) ||
          trial_.map().degree(end) > kMostAtOneNode)
        continue;
      const Arc arc = place_.shapeOf(edge, end).arcs[0];
      const float share = std::min(1.F, 10.F / trial_.map().degree(end));
      scene_.emplace_back(
          Segment{arc.from,
                  arc.from + arc.direction(0) * reach,
                  {palette_.fault.faded(0.6F * share), 1, Dash::Solid, Symbol::Stub},
                  meaningOf(edge, Meaning::Kind::EdgePart)});
    }
  }

  Scene& scene_;
  const Trial& trial_;
  const Placement& place_;
  const PictureOptions& options_;
  const Palette& palette_;
  Crowding crowding_;
  Node position_;
  bool track_;
  /// The crosses at which other edges are interrupted.
  std::vector<Cross> interrupting_;
};

}  // namespace

Crowding::Crowding(const Trial& trial, const PictureOptions& options) {
  const int n = trial.map().nodeCount();
  const int edges = trial.map().edgeCount();
  int faulty = 0;
  int free = 0;
  for (EdgeId edge = 0; edge < edges; ++edge) {
    const bool shown = options.showsFault(trial, edge);
    faulty += shown ? 1 : 0;
    free += !shown && (!options.onlyKnown || options.seen(trial, edge)) ? 1 : 0;
  }
  // An unrolled map has room for its tree, and for few edges more.
  const float room = options.unrolled ? std::min(1.5F * n, 40.F) : 2.5F * n;
  seen = std::max(1.F, free / room);
  unseen = std::max(1.F, (edges - faulty) / room);
  mostlyFaulty = faulty > free;
  const bool tangled = edges > 3 * n || options.unrolled;
  stubs = tangled && faulty > (options.unrolled ? kMostUnrolledFaults : mostlyFaulty ? 24 : 100);
  faultless = stubs && options.unrolled;
  faults = stubs ? std::max(2.F, n / 6.F)
                 : std::max(1.F, 1.F * faulty / (tangled ? std::min(n, 16) : n));
}

Scene addEdges(Scene& scene, const Trial& trial, const Placement& place,
               const PictureOptions& options, const Scene& walks, const Palette& palette) {
  return Edges(scene, trial, place, options, palette).add(walks);
}

}  // namespace faultwalk
