#include "workspace/job.hpp"

#include <set>

#include "model/sentence.hpp"

namespace faultwalk {

void to_json(Json& json, const Link& link) { json = writeLink(link); }
void from_json(const Json& json, Link& link) { link = parseLink(json.get<std::string>()).link; }

void to_json(Json& json, const Scenario& scenario) { json = writeLink(scenario); }
void from_json(const Json& json, Scenario& scenario) {
  scenario = parseLink(json.get<std::string>()).link.scenario;
}

void to_json(Json& json, const std::optional<Scenario>& scenario) {
  if (scenario) json = *scenario;
}
void from_json(const Json& json, std::optional<Scenario>& scenario) {
  if (!json.is_null()) scenario = parseLink(json.get<std::string>()).link.scenario;
}

void to_json(Json& json, Fraction value) {
  json = {{"numerator", value.numerator()}, {"denominator", value.denominator()}};
}
void from_json(const Json& json, Fraction& value) {
  value = {json.at("numerator"), json.at("denominator")};
}

void to_json(Json& json, const Move& move) {
  json = {{"to", move.to}, {"line", move.line}, {"reason", move.reason}, {"about", move.about}};
}
void from_json(const Json& json, Move& move) {
  // A move points to its reason, and the algorithms have only a few.
  static std::set<std::string> reasons;
  const char* reason = reasons.insert(json.at("reason").get<std::string>()).first->c_str();
  move = {json.at("to"), json.at("line"), reason, json.at("about")};
}

std::string runJob(const std::vector<JobKind>& kinds, const std::string& order,
                   const Progress<std::string>& send) try {
  const Json job = Json::parse(order);
  const std::string name = job.at("kind");
  const auto kind =
      std::find_if(kinds.begin(), kinds.end(), [&](JobKind it) { return it.name == name; });
  if (kind == kinds.end()) return fillIn("there is no job “{name}”.", {{"name", name}});

  const Deadline clock;
  Json latest;
  double sentAt = 0;
  const auto report = [&](bool final) {
    sentAt = clock.elapsed();
    send(Json{{"seconds", sentAt}, {"final", final}, {"found", latest}}.dump());
  };
  // A search asks its deadline often, which makes that the place for a regular sign of life.
  const Json& limit = job.at("timeLimit");
  const Deadline deadline(limit.is_null() ? std::nullopt : std::optional(limit.get<double>()), [&] {
    if (!latest.is_null() && clock.elapsed() >= sentAt + kProgressSeconds) report(false);
    return false;
  });
  kind->run(job.at("fields"), deadline, [&](const Json& found) { latest = found; });
  report(true);
  return "";
} catch (const std::bad_alloc&) {
  return "it ran out of memory.";
} catch (const std::exception& error) {
  return error.what();
}

}  // namespace faultwalk
