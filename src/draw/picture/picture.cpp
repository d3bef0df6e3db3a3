#include "draw/picture/picture.hpp"

#include "draw/picture/edges.hpp"
#include "draw/picture/marks.hpp"
#include "draw/picture/node_names.hpp"
#include "draw/picture/sketch.hpp"
#include "draw/picture/trails.hpp"
#include "model/text.hpp"
#include "results/map_cycle.hpp"
#include "results/narration.hpp"

namespace faultwalk {
namespace {

std::string ordinal(int number) {
  constexpr const char* kEndings[] = {"th", "st", "nd", "rd"};
  return concat(number, kEndings[number % 10 > 3 || number % 100 / 10 == 1 ? 0 : number % 10]);
}

constexpr float kLeastLabelledRadius = 7;

class Picture {
 public:
  Picture(Scene& scene, const Trial& trial, const Placement& place, const PictureOptions& options,
          const Palette& palette)
      : scene_(scene),
        trial_(trial),
        place_(place),
        options_(options),
        palette_(palette),
        time_(std::min<double>(options.time, trial.cost())),
        scale_(place.scale()),
        radius_(place.nodeRadius()) {}

  void add() {
    addMarked(scene_, place_, options_.marks, palette_);
    if (options_.cycle)
      addCycle(scene_, trial_.map(), place_, cycleOf(trial_.scenario.map).cycle, palette_);
    for (EdgeId edge = 0; options_.ghost && edge < trial_.map().edgeCount(); ++edge)
      if (trial_.scenario.faults.has(edge) && !options_.seen(trial_, edge)) addHalo(edge);
    if (options_.lit.edge != kNoEdge) addHalo(options_.lit.edge);
    Scene walks;
    // Crosses keep clear of the whole of both walks, so that they stay where they are.
    PictureOptions before = options_;
    before.time = 0;
    if (options_.optimalWalk) addOptimalWalk(walks, trial_, place_, before, palette_);
    PictureOptions ahead = options_;
    ahead.time = options_.horizon(trial_);
    if (!place_.layout().track && trial_.scenario.faults.count() > 0)
      addTrail(walks, trial_, place_, ahead, palette_);
    const Scene crosses = addEdges(scene_, trial_, place_, options_, walks, palette_);
    if (options_.optimalWalk) addOptimalWalk(scene_, trial_, place_, options_, palette_);
    if (options_.ghost) addRest(ahead);
    addStepCount(addTrail(scene_, trial_, place_, options_, palette_));
    for (Node node = 1; node <= trial_.map().nodeCount(); ++node)
      addNode(node, radius_, {Meaning::Kind::NodeDisc, node});
    addStart();
    if (radius_ < kLeastLabelledRadius) addSpokenLabels();
    addAgent();
    if (showsOrder()) addOrder();
    if (trial_.trap && !options_.onlyKnown) addTrapNames(*trial_.trap);
    addNodeNames(scene_, trial_.map(), place_, trial_.map().drawing(), options_.lit.node, palette_);
    scene_.insert(scene_.end(), crosses.begin(), crosses.end());
    if (options_.portNames) addPortNames();
    addDifferenceFlag(scene_, trial_, place_, options_, palette_);
  }

 private:
  void addRest(const PictureOptions& ahead) {
    Palette ghostly = palette_;
    ghostly.agent = ghostly.amber = mix(palette_.rival, palette_.paper, 0.25F);
    addTrail(scene_, trial_, place_, ahead, ghostly);
  }

  void addHalo(EdgeId edge) {
    const EdgeShape shape = place_.shapeOf(edge);
    const Stroke halo{palette_.fault.faded(0.3F), 2 * place_.lineWidth() + 7 * scale_};
    for (int i = 0; i < shape.count; ++i)
      scene_.emplace_back(Polyline{shape.arcs[i].points(0, 1), halo});
  }

  /// Chords cross too often for the eye to follow a walk, so each node says when it was reached.
  bool showsOrder() const {
    const bool named = !trial_.map().drawing().names.empty() && !trial_.map().labels().areNames();
    return place_.layout().circle && !named &&
           place_.layout().spacing * place_.pixelsPerUnit() >= std::max(33.F, 36 * scale_);
  }

  void addOrder() {
    const Font font{std::round(std::max(10.F, 13 * scale_)), palette_.agent, true};
    for (int step = 0, visited = 0; step <= time_; ++step) {
      if (!trial_.walk().isFirstVisit(step)) continue;
      const Node node = trial_.walk().nodes[step];
      const std::string text = ordinal(++visited);
      const Point out = place_.layout().nodes[node];
      const float half =
          (std::abs(out.x) * textWidth(text, font) + std::abs(out.y) * font.size) / 2;
      addText(scene_, place_.at(node) + out * (startRadius() + half + 1.5F), text, font,
              Align::Centre);
    }
  }

  void addStepCount(float trailRoom) {
    const auto& track = place_.layout().track;
    const float room = place_.pixelsPerUnit() - trailRoom;
    if (!track || !track->round || room < 26 * scale_) return;
    const int steps = static_cast<int>(std::ceil(time_));
    const Point centre = place_.toScreen({});
    const float size = std::round(std::min(58 * scale_, room * 0.62F));
    const bool captioned = size >= 30;
    addText(scene_, centre - Point{0, captioned ? size * 0.2F : 0}, concat(steps),
            {size, palette_.agent, true}, Align::Centre);
    if (!captioned) return;
    addText(scene_, centre + Point{0, size * 0.3F + 12},
            steps == 1 ? "step so far" : "steps so far",
            {std::round(std::max(12.F, size * 0.27F)), palette_.muted}, Align::Centre);
  }

  /// Of the smallest disc that holds the longest number of a node.
  float radiusForLabel() const {
    const size_t digits = concat(trial_.map().nodeCount()).size();
    return std::max(8.F, 3.F * digits);
  }

  void addLabel(Point at, Node node, float radius, Colour colour) {
    const std::string label = trial_.map().label(node);
    const Font font{std::round(std::max(radius * 0.8F, std::min(radius * 1.15F, 12.F))), colour,
                    true};
    const Font fits = fitted(font, label, radius * 1.7F);
    if (fits.size >= 7) addText(scene_, at, label, fits, Align::Centre);
  }

  void addNode(Node node, float radius, Meaning meaning) {
    const Point at = place_.at(node);
    if (!place_.area().inset(-radius).contains(at)) return;
    const int firstVisit = trial_.walk().firstVisit[node];
    const bool visited = firstVisit <= time_;
    const bool cutOff = firstVisit == Walk::kNever && trial_.decided && !options_.onlyKnown;
    if (node == options_.lit.node)
      addDisc(scene_, at, radius + 6 * scale_, palette_.agent.faded(0.25F));
    const float width = std::clamp(radius * 0.12F, 1.F, 2.4F * scale_);
    const bool labelled = radius >= kLeastLabelledRadius;
    Disc disc{at, radius, palette_.paper, {palette_.muted, width * 0.8F}, meaning};
    if (visited) {
      disc.fill = labelled ? palette_.agentSoft : palette_.agent;
      disc.stroke = {palette_.agent, width * 1.15F};
    } else if (cutOff) {
      disc.stroke = {palette_.faint, width * 0.6F, radius > 8 ? Dash::Dashed : Dash::Solid};
    }
    if (radius < 2.5F)
      disc = {at, radius, visited ? palette_.agent : palette_.faint, {}, disc.meaning};
    scene_.emplace_back(disc);
    if (labelled) addLabel(at, node, radius, cutOff ? palette_.muted : palette_.text);
  }

  /// Where nodes are too small for labels, those that the sentence speaks of still get theirs.
  void addSpokenLabels() {
    const std::vector<Node> nodes = nodesSpokenOf(trial_, options_.step(trial_));
    if (place_.layout().spacing * place_.pixelsPerUnit() >= 2 * radiusForLabel()) {
      for (const Node node : nodes) addNode(node, radiusForLabel(), Meaning::partOf(node));
    } else if (place_.layout().isRound()) {
      addLabelsOutside(scene_, trial_.map(), place_, nodes, palette_);
    }
  }

  float startRadius() const {
    return std::max(radius_, 8 * scale_) + std::clamp(radius_ * 0.28F, 3.F, 5.5F * scale_);
  }

  void addStart() {
    addDisc(scene_, place_.at(trial_.scenario.start), startRadius(), {},
            {palette_.text, std::max(1.F, 1.5F * scale_)});
  }

  void addAgent() {
    const Walk& walk = trial_.walk();
    const auto step = static_cast<int>(time_);
    const auto share = static_cast<float>(time_ - step);
    const Node from = walk.nodes[step];
    const Node to = share > 0 ? walk.nodes[step + 1] : from;
    const Point at = share > 0 ? place_.shapeOf(trial_.map().edgeBetween(from, to), from).at(share)
                               : place_.at(from);
    const float radius = std::max({radius_ * 1.04F, radiusForLabel(), 11 * scale_});
    addDisc(scene_, at, radius * 1.4F, palette_.agent.faded(0.2F));
    const Node nearer = share < 0.5F ? from : to;
    const bool onNode = distance(at, place_.at(nearer)) < radius;
    addDisc(scene_, at, radius, palette_.agent, {},
            onNode ? Meaning::partOf(nearer) : Meaning::partOf(from, to));
    if (onNode) addLabel(at, nearer, radius, palette_.onAccent);
  }

  void addTag(Point at, std::string text, const Font& font) {
    const float width = std::max(textWidth(text, font) + font.size * 0.5F, font.size * 1.3F);
    scene_.emplace_back(Box{Rect::around(at, width, font.size * 1.3F), palette_.paper.faded(0.9F),
                            font.size * 0.65F});
    addText(scene_, at, std::move(text), font, Align::Centre);
  }

  void addTrapNames(const Trap& trap) {
    const Font font{std::round(std::max(13.F, 18 * scale_)), palette_.fault, true};
    const std::pair<Node, const char*> names[] = {
        {trap.v, "v"}, {trap.w, "w"}, {trap.u1, "u′"}, {trap.u2, "u″"}};
    for (const auto& [node, name] : names) {
      const Point place = place_.layout().nodes[node];
      // Below a row, unless faults hang there.
      Point outwards = place.y != 0 || place_.layout().circle
                           ? unit(place)
                           : Point{0, place_.layout().bounds.bottom() > 0.5F ? -1.F : 1.F};
      // Straight out from a circle stands the order of the visits.
      if (showsOrder()) outwards = outwards * 0.42F - leftOf(outwards) * 1.02F;
      addTag(place_.at(node) + outwards * (std::max(radius_, 8 * scale_) + font.size * 1.05F), name,
             font);
    }
  }

  /// At the agent's node: ℓ and r on a track, else each port's place in the algorithm's order.
  void addPortNames() {
    const Node node = options_.position(trial_);
    const Font font{std::round(std::max(11.F, 14 * scale_)), palette_.text, true};
    const std::vector<Port> ports = trial_.scenario.algorithm.order.portsOf(trial_.map(), node);
    for (size_t i = 0; i < ports.size(); ++i) {
      const Arc arc = place_.shapeOf(ports[i].edge, node).arcs[0];
      // Many ports fan out further before their names have room.
      const float reach =
          std::max(radius_, 11 * scale_) + font.size * std::max(1.4F, ports.size() * 0.55F);
      if (!place_.layout().track) {
        addTag(arc.at(std::min(0.6F, reach / arc.length())), concat(i + 1), font);
      } else {
        const bool left = displacements(trial_.map(), {node, ports[i].to})[1] < 0;
        const float along = reach / (place_.layout().spacing * place_.pixelsPerUnit());
        addTag(place_.onTrack(node - 1 + (left ? -along : along), 0),
               portName(left ? Side::Left : Side::Right), font);
      }
    }
  }

  Scene& scene_;
  const Trial& trial_;
  const Placement& place_;
  const PictureOptions& options_;
  const Palette& palette_;
  double time_;
  float scale_;
  float radius_;
};

}  // namespace

PictureKey addPicture(Scene& scene, const Trial& trial, const Placement& place,
                      const PictureOptions& options, const Palette& palette) {
  Scene shapes;
  Picture(shapes, trial, place, options, palette).add();
  PictureKey key = keyOf(shapes, place.area());
  if (const Crowding crowding(trial, options); crowding.stubs)
    key[crowding.mostlyFaulty ? Symbol::FaultsHaveNoLine : Symbol::FaultsAreInMatrix] = {};
  scene.insert(scene.end(), std::move_iterator(shapes.begin()), std::move_iterator(shapes.end()));
  return key;
}

}  // namespace faultwalk
