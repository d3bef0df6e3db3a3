#include "panels/setup_panel.hpp"

#include "draw/picture/readouts.hpp"
#include "formats/link_values.hpp"
#include "model/sentence.hpp"
#include "results/map_cycle.hpp"
#include "workspace/edits.hpp"
#include "workspace/opening.hpp"
#include "workspace/own_map.hpp"

namespace faultwalk::ui {
namespace {

/// The first families of the menu have a button each, which takes this share of the row.
constexpr std::array kButtonShares{0.23F, 0.37F};
constexpr int kFamilyButtons = kButtonShares.size();

std::vector<const FamilyInfo*> familyMenu() {
  std::vector<const FamilyInfo*> menu;
  for (const FamilyInfo& family : allFamilies())
    if (!family.isListed()) menu.push_back(&family);
  std::sort(menu.begin(), menu.end(),
            [](auto* a, auto* b) { return a->menu.position < b->menu.position; });
  return menu;
}

/// Every small size, and then ever larger strides, so that one slider serves 3 to 1,000.
std::vector<int> sliderStops(int least, int most) {
  std::vector<int> stops;
  for (int size = least; size < most; size += size < 32    ? 1
                                              : size < 64  ? 8
                                              : size < 100 ? 18
                                              : size < 400 ? 100
                                                           : 200) {
    stops.push_back(size);
  }
  stops.push_back(most);
  return stops;
}

void openEditor(Gui& gui) {
  gui.send(command::OpenEditor{});
  gui.wantsPicture = true;
}

void showFamilies(Gui& gui, Rect row, const Workspace& workspace) {
  const Map& map = workspace.trial().map();
  const std::vector<const FamilyInfo*> menu = familyMenu();
  const auto choose = [&](const FamilyInfo& info) { gui.send(command::SetFamily{info.family}); };
  const float unit = row.width - 12;
  Select others{"graph", "Other graphs", {}, -1, "More"};
  for (size_t i = 0; i < menu.size(); ++i) {
    const FamilyInfo& info = *menu[i];
    const bool chosen = info.family == map.family();
    if (i >= kFamilyButtons) {
      if (chosen) others.chosen = static_cast<int>(others.options.size());
      others.options.emplace_back(info.menu.title);
    } else if (button(gui, row.cutLeft(unit * kButtonShares[i], 6),
                      {.name = concat(info.name()), .label = info.menu.title, .chosen = chosen})) {
      choose(info);
    }
  }
  const int own = static_cast<int>(others.options.size());
  if (familyInfo(map.family()).isListed()) others.chosen = own;
  others.options.emplace_back("Your own");
  others.options.emplace_back("Draw a new one…");
  if (others.chosen >= 0) others.look = Look::Primary;

  const std::optional<int> picked = select(gui, row, others);
  if (picked == own + 1) {
    openEditor(gui);
    startFromOneNode(gui);
  } else if (picked == own && ownMapSetAside(workspace)) {
    gui.send(command::BackToOwnMap{});
  } else if (picked == own) {
    gui.send(command::SetKey{"graph", writeMap(*makeMap(map.nodeCount(), map.edges()))});
  } else if (picked) {
    choose(*menu[kFamilyButtons + *picked]);
  }
}

/// With the way to another map that the user may miss here.
void showMapHeading(Gui& gui, Rect& column, const Workspace& workspace) {
  const Scenario& main = workspace.mainDocument().scenario();
  const bool missesOwn = ownMapSetAside(workspace).has_value();
  std::optional<Button> offer;
  if (missesOwn) {
    offer = {"own-map", workspace.showsMain() ? "Back to your map" : "Use your map"};
  } else if (*main.map != workspace.trial().map()) {
    offer = {"main-map", "Use Explore’s map"};
  }
  if (!heading(gui, column, "Graph", offer)) return;
  gui.send(missesOwn ? Command(command::BackToOwnMap{}) : command::TakeMap{main});
  gui.wantsPicture = true;
}

void showEditing(Gui& gui, Rect& column, const Workspace& workspace) {
  column.cutTop(kRowGap);
  const Rect row = gui.row(column);
  if (button(gui, row.column(0, 2, 6),
             {"edit", workspace.shown().draft ? "Your draft" : "Edit the map",
              "Add, move, name and delete nodes and edges"})) {
    openEditor(gui);
  }
  if (button(gui, row.column(1, 2, 6),
             {"import", "Import…", "Open a graph file; you can also drop or paste one"})) {
    gui.ask(Request::Kind::Import);
  }
}

/// What stands in place of the sliders for a map that has no size to choose.
void showEdges(Gui& gui, Rect row, const Map& map) {
  // A list of numbers would mean nothing beside a picture with letters.
  if (!familyInfo(map.family()).isListed() || map.labels().areNames())
    return label(gui, row,
                 fillIn("{nodes} and {edges}", {{"nodes", counted(map.nodeCount(), "node")},
                                                {"edges", counted(map.edgeCount(), "edge")}}),
                 {kBodySize, gui.palette.muted});
  label(gui, row.cutLeft(46, 6), "Edges");
  if (const auto typed = field(gui, row,
                               {"graph", "The map’s edges, as 1-2,2-3 or g6:TEXT",
                                replaceAll(writeMap(map), "edges:", "")})) {
    const bool named = typed->find(':') != std::string::npos;
    gui.send(command::SetKey{"graph", named ? *typed : "edges:" + *typed});
  }
}

void showProbePlan(Gui& gui, Rect& column, const AlgorithmChoice& algorithm) {
  Rect row = gui.row(column, kRowGap);
  const Rect depths = row.cutRight(row.width * 0.56F);
  label(gui, row, "Depths");
  if (const auto typed = field(
          gui, depths, {"depths", "Probe depths", join(algorithm.depths, ", "), "none, or 1, 2"})) {
    gui.send(command::SetKey{"algo", "probe:" + replaceAll(*typed, " ", ",")});
  }
  row = gui.row(column);
  const Rect sides = row.cutRight(row.width * 0.56F);
  label(gui, row, "First side");
  for (const Side side : {Side::Left, Side::Right}) {
    const bool left = side == Side::Left;
    const Button spec{
        .name = left ? "first-l" : "first-r",
        .label = portName(side),
        .hint = left ? "Probe towards smaller nodes first" : "Probe towards larger nodes first",
        .chosen = algorithm.first == side};
    commandButton(gui, sides.column(left ? 0 : 1, 2, 6), spec,
                  command::SetKey{"first", left ? "l" : "r"});
  }
}

}  // namespace

void startFromOneNode(Gui& gui) {
  gui.send(command::SetSketch{{.drawing = {.places = {{kDrawingSide / 2, kDrawingSide / 2}}}}});
}

void SetupPanel::showSize(Gui& gui, Rect row, Shape shape, const FamilySize& of, int Shape::*size) {
  const char* name = of.name;
  const char* label = of.label;
  const FamilyInfo& family = familyInfo(shape.family);
  const bool halved = family.sizes.size() == 2;
  const Rect number = row.cutRight(halved ? std::max(38.F, row.height) : 52, halved ? 2 : 6);
  if (halved) {
    ui::label(gui, row.cutTop(12), label, {12, gui.palette.text});
  } else {
    ui::label(gui, row.cutLeft(textWidth(label, {kBodySize}) + 1, 6), label);
  }

  Shape largest = shape;
  largest.*size = of.mostOffered;
  while (largest.*size > of.leastOffered &&
         family.counts(largest.size, largest.columns).first > kMaxNodes)
    --(largest.*size);
  const std::vector<int> stops = sliderStops(of.leastOffered, largest.*size);
  const auto at = std::lower_bound(stops.begin(), stops.end() - 1, shape.*size) - stops.begin();
  const auto stop = slider(gui, row,
                           {name, label, static_cast<double>(at),
                            static_cast<int>(stops.size()) - 1, concat(shape.*size)});
  if (stop) {
    shape.*size = stops[*stop];
    gui.send(command::SetMap{shape, resizing_ == label});
    resizing_ = label;
  } else if (resizing_ == label) {
    resizing_ = nullptr;
  }

  if (const auto typed = field(gui, number, {name, label, concat(shape.*size), "", true})) {
    const auto part = [&](int Shape::*which) {
      return which == size ? *typed : concat(shape.*which);
    };
    gui.send(
        command::SetKey{"graph", concat(family.name(), ':', part(&Shape::size),
                                        halved ? family.separator() + part(&Shape::columns) : "")});
  }
}

void SetupPanel::showMap(Gui& gui, Rect& column, const Workspace& workspace) {
  const Scenario& scenario = workspace.scenario();
  const Map& map = *scenario.map;
  const Shape shape = map.shape();
  showMapHeading(gui, column, workspace);
  showFamilies(gui, gui.row(column, kRowGap), workspace);
  const std::vector<FamilySize>& sizes = familyInfo(shape.family).sizes;
  const int count = static_cast<int>(sizes.size());
  const Rect row = gui.row(column, kRowGap);
  if (count == 0) showEdges(gui, row, map);
  for (int i = 0; i < count; ++i)
    showSize(gui, row.column(i, count, 10), shape, sizes[i],
             i == 0 ? &Shape::size : &Shape::columns);
  if (const auto start = stepper(gui, gui.row(column), "start", "Start node", scenario.start,
                                 map.nodeCount(), map.labels())) {
    gui.send(command::SetKey{"start", *start});
  }
}

void SetupPanel::showPortOrder(Gui& gui, Rect& column, const Scenario& scenario) {
  constexpr size_t kMostButtons = 6;
  const Map& map = *scenario.map;
  const Node node = map.contains(orderedNode_) ? orderedNode_ : scenario.start;
  if (const auto typed = stepper(gui, gui.row(column, kRowGap), "order-node", "Port order at", node,
                                 map.nodeCount(), map.labels())) {
    orderedNode_ = std::clamp(std::atoi(typed->c_str()), 1, map.nodeCount());
  }
  std::vector<Node> order;
  for (const Port& port : scenario.algorithm.order.portsOf(map, node)) order.push_back(port.to);

  Rect row = gui.row(column);
  label(gui, row.cutLeft(56, 6), "Try first");
  std::optional<std::string> first;
  if (order.size() > kMostButtons) {
    first = field(
        gui, row,
        {"order",
         fillIn("The order in which node {node} tries its neighbours", {{"node", map.label(node)}}),
         join(map.labels()(order), ", ")});
  } else {
    for (size_t i = 0; i < order.size(); ++i) {
      const Button spec{concat("port-", order[i]), map.label(order[i]),
                        fillIn("Try node {node} first", {{"node", map.label(order[i])}})};
      if (!button(gui, row.column(static_cast<int>(i), std::max<int>(4, order.size()), 3), spec))
        continue;
      std::vector<Node> moved = order;
      std::rotate(moved.begin(), moved.begin() + i, moved.begin() + i + 1);
      first = join(moved, ",");
    }
  }
  if (!first) return;
  PortOrder others = scenario.algorithm.order;
  others.prefer(map, node, {});
  gui.send(command::SetKey{
      "order", concat(node, ':', replaceAll(map.labels().numbered(*first), " ", ","), ';',
                      writeOrder(others))});
}

void SetupPanel::showAlgorithm(Gui& gui, Rect& column, const Scenario& scenario) {
  heading(gui, column, "Algorithm");
  Select algorithms{"algo", "Algorithm", {}};
  std::vector<std::string> choices;
  for (const AlgorithmInfo& info : allAlgorithms()) {
    if (info.ringsOnly && !scenario.map->isRing()) continue;
    if (!info.isOffered() && info.name != scenario.algorithm.name) continue;
    if (info.name == scenario.algorithm.name) algorithms.chosen = static_cast<int>(choices.size());
    algorithms.options.emplace_back(info.title);
    choices.emplace_back(info.name);
  }
  const AlgorithmInfo& info = algorithmInfo(scenario.algorithm.name);
  algorithms.hint = info.summary;
  if (const auto picked = select(gui, gui.row(column, kRowGap), algorithms))
    gui.send(command::ChooseAlgorithm{choices[*picked]});
  Rect details = column.cutTop(2 * gui.rowHeight() + kRowGap);
  if (info.settings == AlgorithmInfo::Settings::Depths) {
    showProbePlan(gui, details, scenario.algorithm);
  } else if (info.settings == AlgorithmInfo::Settings::Order) {
    showPortOrder(gui, details, scenario);
  } else {
    gui.draw(Box{details, gui.palette.text.faded(0.035F), kRounding});
    addParagraph(gui.scene, info.summary, details.inset(12, 4), {kSmallSize, gui.palette.muted},
                 Align::Left);
  }
  gui.list({.id = "text:algorithm", .label = algorithms.hint});
}

void SetupPanel::show(Gui& gui, Rect& column, const Workspace& workspace, bool overheads) {
  const float gap = gui.input.coarse ? 18 : gui.low() ? 10 : 14;
  showMap(gui, column, workspace);
  showEditing(gui, column, workspace);
  column.cutTop(gap);
  showAlgorithm(gui, column, workspace.scenario());
  column.cutTop(gap);
  showFaultControls(gui, column, workspace, overheads);
  column.cutTop(gap);
  showViewControls(gui, column, workspace);
  // These are plainly Hamiltonian.
  const Family family = workspace.trial().map().family();
  if (family == Family::Ring || family == Family::Complete) return;
  column.cutTop(gap);
  note(gui, column, "cycle", describeCycle(workspace.scenario()));
}

}  // namespace faultwalk::ui
