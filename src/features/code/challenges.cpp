#include "features/code/challenges.hpp"

#include "model/sentence.hpp"
#include "results/narration.hpp"
#include "workspace/best_dfs_job.hpp"
#include "workspace/overhead_job.hpp"

namespace faultwalk {
namespace {

constexpr Challenge kChallenges[] = {
    {"visit", "Visit every node",
     "Reach every node that can be reached, from each start and under all faults. Any cost will "
     "do.",
     Challenge::Goal::Finish, "graph=grid:2x3&start=*", 1, 6},
    {"dfs", "Match DFS", "Have an overhead no larger than that of DFS. Do not wander.",
     Challenge::Goal::Match, "graph=grid:3x3&algo=dfs"},
    {"cube", "Beat every DFS on the cube",
     "DFS backs up the way it came, in any order of ports. Is there a shorter way?",
     Challenge::Goal::BeatEveryDfs, "graph=hypercube:3"},
    {"line", "Be perfect on a line",
     "Match the perfect overhead from each start. The map tells you which end is nearer.",
     Challenge::Goal::Match, "graph=line:7&algo=perfect&start=*", 2, 6},
    {"ring", "Match Ring on rings of 6 to 30 nodes",
     "Look a step or two one way before you commit to the other.", Challenge::Goal::Match,
     "graph=ring:*&algo=ring", 6, 30},
    {"one-fault", "Be perfect with one fault",
     "Exactly one edge is broken. Knowing that, how far should you look?", Challenge::Goal::Match,
     "graph=ring:12&algo=perfect&budget=1&faults=6-7"},
    {"kite", "Beat every DFS on this map",
     "DFS leaves a node behind, and comes all the way back for it.", Challenge::Goal::BeatEveryDfs,
     "graph=edges:1-2,2-3,3-4,3-5,4-6,5-6,6-7,7-8,8-9,9-10,10-11"},
    {"grid", "Be perfect on a grid",
     "Match the perfect overhead. Nearest comes close; the rest takes looking ahead.",
     Challenge::Goal::Match, "graph=grid:3x3&algo=perfect"},
};

}  // namespace

std::vector<Scenario> Challenge::cases() const {
  std::vector<Scenario> all;
  for (int number = first; number <= last; ++number)
    all.push_back(parseLink(replaceAll(link, "*", concat(number))).link.scenario);
  return all;
}

std::string Challenge::shortfall(const Scenario& of, Fraction overhead) const {
  if (goal == Goal::Finish) return "";
  // These maps are small enough to search on the spot.
  const bool match = goal == Goal::Match;
  const Progress<Finding> ignore = [](const Finding&) {};
  const Fraction bar =
      (match ? OverheadJob::on(of).run({}, ignore, false) : BestDfsJob::on(of).run({}, ignore))
          .ratio.lower;
  if (match ? overhead <= bar : overhead < bar) return "";
  return fillIn(match ? "You need at most {bar}." : "You need less than {bar}.",
                {{"bar", describeFraction(bar)}});
}

std::span<const Challenge> allChallenges() { return kChallenges; }

const Challenge& challengeNamed(std::string_view id) {
  std::vector<std::string> ids;
  for (const Challenge& challenge : kChallenges) {
    if (challenge.id == id) return challenge;
    ids.emplace_back(challenge.id);
  }
  throw InputError(fillIn("challenge={id}: there is no such challenge; use {ids}.",
                          {{"id", excerpt(id)}, {"ids", listed(ids, "or")}}));
}

}  // namespace faultwalk
