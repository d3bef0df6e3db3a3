#pragma once

// A job is a long search that a worker runs. It is a struct whose first member is a Scenario or a
// Link, with a `kName`, a type `Report`, and
//   Report run(const Deadline&, const Progress<Report>&) const.
// The job and its reports cross as JSON, with the fields that FAULTWALK_JOB_FIELDS names.

#include "formats/reports.hpp"
#include "workspace/command.hpp"

/// As the library's NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE, which does not take our kind of Json.
#define FAULTWALK_JOB_FIELDS(Type, ...)                                        \
  inline void to_json(Json& nlohmann_json_j, const Type& nlohmann_json_t) {    \
    NLOHMANN_JSON_EXPAND(NLOHMANN_JSON_PASTE(NLOHMANN_JSON_TO, __VA_ARGS__))   \
  }                                                                            \
  inline void from_json(const Json& nlohmann_json_j, Type& nlohmann_json_t) {  \
    NLOHMANN_JSON_EXPAND(NLOHMANN_JSON_PASTE(NLOHMANN_JSON_FROM, __VA_ARGS__)) \
  }

namespace faultwalk {

void to_json(Json& json, const Link& link);
void from_json(const Json& json, Link& link);
void to_json(Json& json, const Scenario& scenario);
void from_json(const Json& json, Scenario& scenario);
void to_json(Json& json, const std::optional<Scenario>& scenario);
void from_json(const Json& json, std::optional<Scenario>& scenario);
void to_json(Json& json, Fraction value);
void from_json(const Json& json, Fraction& value);
void to_json(Json& json, const Move& move);
void from_json(const Json& json, Move& move);
inline void to_json(Json& json, const Optimum& optimum) { json = optimumJson(optimum); }
inline void from_json(const Json& json, Optimum& optimum) { optimum = optimumFromJson(json); }
FAULTWALK_JOB_FIELDS(Bounds<Fraction>, lower, upper)

template <class Report>
using Progress = std::function<void(const Report&)>;

/// A row of the table in which a worker looks a job up.
struct JobKind {
  std::string_view name;
  void (*run)(const Json& fields, const Deadline& deadline, const Progress<Json>& keep);
};

template <class Job>
JobKind jobKind() {
  return {Job::kName, [](const Json& fields, const Deadline& deadline, const Progress<Json>& keep) {
            Job job{{Scenario(makeMap({Family::Line, 1}))}};
            const Progress<typename Job::Report> progress = keep;
            progress(fields.get_to(job).run(deadline, progress));
          }};
}

/// The worker's side: runs a job from `Search::order`, and sends reports, now and then and a final
/// one. Gives the end of a sentence on why it failed, or nothing.
std::string runJob(const std::vector<JobKind>& kinds, const std::string& order,
                   const Progress<std::string>& send);

}  // namespace faultwalk
