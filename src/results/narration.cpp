#include "results/narration.hpp"

#include "analysis/overhead.hpp"
#include "model/sentence.hpp"

namespace faultwalk {
namespace {

/// More faults than this are counted, and not named.
constexpr size_t kMostNamedFaults = 3;

/// "3", "C" or "3 (Oslo)".
std::string inFull(const Map& map, Node node) {
  const std::string name = map.drawing().nameOf(node);
  const bool adds =
      !map.labels().areNames() && name.find_first_not_of("0123456789") != std::string::npos;
  return adds ? fillIn("{node} ({name})", {{"node", node}, {"name", name}}) : map.label(node);
}

/// `many` is the phrase for too many to name.
std::string faultsPhrase(const Map& map, const std::vector<Node>& farEnds, const char* many) {
  if (farEnds.empty()) return "no fault";
  if (farEnds.size() > kMostNamedFaults) return fillIn(many, {{"count", farEnds.size()}});
  return fillIn(
      farEnds.size() == 1 ? "the edge to node {nodes} broken" : "the edges to nodes {nodes} broken",
      {{"nodes", listed(map.labels()(farEnds))}});
}

std::string openingSentence(const Trial& trial) {
  const char* sentence =
      !trial.decided
          ? "The agent starts at node {start}, and waits until its best move is worked out."
      : trial.cost() == 0
          ? "The agent starts at node {start}, where no free edge leads away, so it is done."
          : "The agent starts at node {start}, sees {faults} there, and must visit every node it "
            "can reach.";
  return fillIn(
      sentence,
      {{"start", inFull(trial.map(), trial.scenario.start)},
       {"faults", faultsPhrase(trial.map(), faultsFoundAt(trial, 0), "{count} broken edges")}});
}

/// The clause that says why the agent came to the node of `step`.
std::string reasonAt(const Trial& trial, int step, Risks risks) {
  const Map& map = trial.map();
  const Move& move = trial.walk().moves[step - 1];
  const std::string risk =
      risks == Risks::Named && !trial.detours.empty() ? trial.detours[step - 1] : "";
  const Node from = trial.walk().nodes[step - 1];
  const bool left = move.to == ringNeighbour(map.nodeCount(), from, Side::Left);
  return fillIn(risk.empty() ? move.reason : "{risk} So it goes to node {to}",
                {{"risk", risk},
                 {"from", map.label(from)},
                 {"to", inFull(map, move.to)},
                 {"about", map.contains(move.about) ? map.label(move.about) : "?"},
                 {"port", portName(left ? Side::Left : Side::Right)}});
}

std::string withFaultsFound(const std::string& arrival, const Trial& trial, int step) {
  const std::vector<Node> found = faultsFoundAt(trial, step);
  return fillIn(found.empty() ? "{arrival}." : "{arrival}, where it finds {faults}.",
                {{"arrival", arrival}, {"faults", brokenEdges(trial.map(), found)}});
}

std::string playedSentenceAt(const Trial& trial, int step) {
  const char* arrival =
      step == 0 ? "The agent starts at node {node}" : "The player takes the agent to node {node}";
  return withFaultsFound(fillIn(arrival, {{"node", inFull(trial.map(), trial.walk().nodes[step])}}),
                         trial, step);
}

/// "1 is Oslo", for the first nodes that have names.
std::vector<std::string> namePhrases(const Map& map) {
  constexpr size_t kMostNamed = 30;
  std::vector<std::string> named;
  for (Node node = 1; node <= map.nodeCount() && named.size() < kMostNamed; ++node)
    if (const std::string name = map.drawing().nameOf(node); !name.empty())
      named.push_back(fillIn("{node} is {name}", {{"node", node}, {"name", name}}));
  return named;
}

const char* mapPhraseFor(const Map& map) {
  const FamilyInfo& family = familyInfo(map.family());
  if (family.isListed()) return "{Noun} of {nodes} and {edges}";
  if (family.sizes.empty()) return "{Noun}";
  if (family.separator() != 'x')
    return "{Noun} with a {first} of {size} and a {second} of {columns}";
  if (family.sizes.size() == 2) return "{Noun} of {size} by {columns}";
  return map.shape().size == map.nodeCount() ? "{Noun} of {nodes}" : "{Noun} of {unit} {size}";
}

}  // namespace

std::string capitalised(std::string text) {
  if (text[0] >= 'a' && text[0] <= 'z') text[0] = static_cast<char>(text[0] - 'a' + 'A');
  return text;
}

std::string algorithmPhrase(const AlgorithmChoice& algorithm) {
  return fillIn("the {name} algorithm", {{"name", lowerCase(algorithmTitle(algorithm))}});
}

std::string algorithmId(const AlgorithmChoice& algorithm) {
  const std::vector<int>& depths = algorithm.depths;
  if (algorithmInfo(algorithm.name).settings != AlgorithmInfo::Settings::Depths)
    return algorithm.name;
  if (depths.empty()) return "no-" + algorithm.name;
  if (depths.size() == 1) return concat(depths[0], "-step");
  return concat(algorithm.name, '-', excerpt(join(depths, ",-")));
}

std::string describeUndecided(const Trial& trial) {
  return fillIn("The {name} algorithm’s walk is not worked out yet.",
                {{"name", lowerCase(algorithmTitle(trial.scenario.algorithm))}});
}

std::string brokenEdges(const Map& map, const std::vector<Node>& farEnds) {
  return faultsPhrase(map, farEnds, "{count} more broken edges");
}

std::vector<Node> faultsFoundAt(const Trial& trial, int step) {
  std::vector<Node> farEnds;
  const Walk& walk = trial.walk();
  if (!walk.isFirstVisit(step)) return farEnds;
  for (const Port& port : trial.map().ports(walk.nodes[step]))
    if (trial.scenario.faults.has(port.edge) && walk.firstVisit[port.to] > step)
      farEnds.push_back(port.to);
  return farEnds;
}

std::string sentenceAt(const Trial& trial, int step, Risks risks) {
  if (trial.walker != Trial::Walker::Algorithm) return playedSentenceAt(trial, step);
  if (step == 0) return openingSentence(trial);
  const std::string arrival = reasonAt(trial, step, risks);
  if (step == trial.cost())
    return fillIn("{arrival}, the last one it had to visit.", {{"arrival", arrival}});
  return withFaultsFound(arrival, trial, step);
}

std::vector<Node> nodesSpokenOf(const Trial& trial, int step) {
  const Walk& walk = trial.walk();
  std::vector<Node> nodes{walk.nodes[step]};
  const auto add = [&](Node node) {
    if (trial.map().contains(node) && std::find(nodes.begin(), nodes.end(), node) == nodes.end())
      nodes.push_back(node);
  };
  if (step > 0) {
    const Move& move = walk.moves[step - 1];
    const auto hasSlot = [&](const char* slot) {
      return std::string_view(move.reason).find(slot) != kNowhere;
    };
    if (hasSlot("{from}")) add(walk.nodes[step - 1]);
    if (hasSlot("{about}")) add(move.about);
  }
  if (const std::vector<Node> found = faultsFoundAt(trial, step); found.size() <= kMostNamedFaults)
    for (const Node node : found) add(node);
  return nodes;
}

std::string describePreview(const Trial& trial) {
  const char* sentence =
      !trial.decided ? "A preview with {faults}: the walk is not worked out yet."
      : trial.walksBest()
          ? "A preview with {faults}: the agent takes {steps}, and no walk is shorter."
          : "A preview with {faults}: the agent takes {steps} where {optimum} would do.";
  const std::string faults =
      trial.reach ? fillIn("x = {x} and y = {y}", {{"x", trial.reach->x}, {"y", trial.reach->y}})
                  : "no faults";
  return fillIn(sentence, {{"faults", faults},
                           {"steps", counted(trial.cost(), "step")},
                           {"optimum", trial.run.optimum.cost.upper}});
}

std::string describeMap(const Map& map) {
  const FamilyInfo& family = familyInfo(map.family());
  const bool sized = !family.sizes.empty();
  return fillIn(mapPhraseFor(map), {{"Noun", capitalised(family.noun)},
                                    {"nodes", counted(map.nodeCount(), "node")},
                                    {"edges", counted(map.edgeCount(), "edge")},
                                    {"size", map.shape().size},
                                    {"columns", map.shape().columns},
                                    {"first", sized ? family.sizes.front().name : ""},
                                    {"second", sized ? family.sizes.back().name : ""},
                                    {"unit", sized ? family.sizes.front().unit : ""}});
}

std::string describeBudget(const std::optional<Budget>& budget) {
  if (!budget) return "Any number";
  const char* phrase = budget->least == budget->most ? "Exactly {most}"
                       : budget->least == 0          ? "At most {most}"
                                                     : "{least} to {most}";
  return fillIn(phrase, {{"least", budget->least}, {"most", budget->most}});
}

std::vector<std::string> faultLabels(const Scenario& scenario) {
  const Map& map = *scenario.map;
  std::vector<std::string> labels;
  for (EdgeId edge = 0; edge < map.edgeCount(); ++edge)
    if (scenario.faults.has(edge)) labels.push_back(map.label(map.edge(edge)));
  return labels;
}

std::string describeScenario(const Scenario& scenario) {
  constexpr int kMostNamed = 12;
  const Map& map = *scenario.map;
  const int count = scenario.faults.count();
  const char* faults = count == 0            ? "{map} with no faults."
                       : count <= kMostNamed ? "{map} with {faults}, at {edges}."
                                             : "{map} with {faults}.";
  std::vector<std::string> sentences{
      fillIn(faults, {{"map", describeMap(map)},
                      {"faults", counted(count, "fault")},
                      {"edges", count <= kMostNamed ? listed(faultLabels(scenario)) : ""}}),
      fillIn("The agent starts at node {start} and follows the algorithm {algorithm}.",
             {{"start", map.label(scenario.start)},
              {"algorithm", algorithmTitle(scenario.algorithm)}})};
  if (const std::vector<std::string> named = namePhrases(map); !named.empty())
    sentences.push_back(fillIn("Node {names}.", {{"names", listed(named)}}));
  return join(sentences, " ");
}

int activeLineAt(const Trial& trial, int step) {
  return step == 0 ? -1 : trial.walk().moves[step - 1].line;
}

std::optional<int> nextStepOfLine(const Trial& trial, int line, int step) {
  const auto& lines = trial.code.lines;
  int end = line + 1;
  while (end < std::ssize(lines) && lines[end].indent > lines[line].indent) ++end;
  for (int i = 0; i < trial.cost(); ++i) {
    const int next = (step + i) % trial.cost() + 1;
    if (const int active = activeLineAt(trial, next); active >= line && active < end) return next;
  }
  return std::nullopt;
}

std::vector<Node> stackAt(const Trial& trial, int step) {
  std::vector<Node> stack;
  if (!trial.depthFirst) return stack;
  for (int i = 0; i <= step; ++i) {
    if (trial.walk().isFirstVisit(i)) {
      stack.push_back(trial.walk().nodes[i]);
    } else {
      stack.pop_back();
    }
  }
  return stack;
}

std::string describeFraction(Fraction value) {
  const int64_t denominator = value.denominator();
  if (denominator == 1) return value.toString();
  const int digits = 10 % denominator == 0 ? 1 : 100 % denominator == 0 ? 2 : 3;
  return concat(value.toString(), 1000 % denominator == 0 ? " = " : " ≈ ",
                decimal(value.toDouble(), digits));
}

std::string roundedOutwards(const Bounds<Fraction>& ratio, int digits, std::string_view between) {
  const double unit = std::pow(10.0, digits);
  return concat(decimal(std::floor(ratio.lower.toDouble() * unit) / unit, digits), between,
                decimal(std::ceil(ratio.upper.toDouble() * unit) / unit, digits));
}

std::string describeBounds(const Bounds<Fraction>& ratio) {
  if (ratio.proven()) return describeFraction(ratio.lower);
  return fillIn(ratio.upper == kUnbounded ? "at least {lower}" : "{lower} to {upper}",
                {{"lower", ratio.lower.toString()}, {"upper", ratio.upper.toString()}});
}

}  // namespace faultwalk
