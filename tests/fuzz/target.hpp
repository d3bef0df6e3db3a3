#pragma once

// What both fuzzers check. Only an InputError may come out of a reader, and what is accepted must
// survive its link and its exports.

#include <stdexcept>
#include <string>

#include "formats/graph_writers.hpp"
#include "formats/import.hpp"
#include "formats/link.hpp"
#include "model/input_error.hpp"

namespace faultwalk::testing {

/// The first byte of a guided case says what the rest is. Any other byte names a format.
inline constexpr char kLinkChoice = 'L';
inline constexpr char kGuessChoice = 'G';

inline void require(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

/// Whether the text was accepted.
inline bool tryInput(const std::string& text, bool isLink, std::string_view format) {
  // The text's length picks a further choice, so that a case needs no more bytes to say which.
  constexpr const char* kChoices[] = {"graph 2",     "component 2", "header 0",  "header 2",
                                      "columns 3,1", "no-edge 1",   "names text"};
  const size_t choice = text.size() % 31;
  const ImportChoices choices =
      ImportChoices{std::string(format)}.with(choice < std::size(kChoices) ? kChoices[choice] : "");
  // A reading that is offered must be there to be had; if not, this throws.
  const auto take = [&text](const std::vector<ImportReading>& readings) {
    for (const ImportReading& reading : readings)
      require(importGraphAs(text, reading.choices).scenario.map->edgeCount() == reading.edges,
              "a reading changes");
  };
  std::optional<Link> link;
  std::optional<Imported> imported;
  try {
    link = isLink ? parseLink(text).link
                  : Link{imported.emplace(importGraphAs(text, choices)).scenario};
  } catch (const ImportQuestion& question) {
    take(question.readings);
    return false;
  } catch (const InputError& error) {
    require(*error.what() != 0, "an error without a message");
    return false;
  }
  if (imported) take(imported->alternatives);
  require(writeLink(parseLink(writeLink(*link)).link) == writeLink(*link), "its link changes");
  const Scenario& scenario = link->scenario;
  for (const std::string& file : {writeDot(scenario), writeGraphMl(scenario)}) {
    if (scenario.map->edgeCount() > 100) break;
    const Scenario again = importGraph(file).scenario;
    require(again.map->edges() == scenario.map->edges() && again.faults == scenario.faults &&
                again.start == scenario.start,
            "its export changes");
  }
  return true;
}

}  // namespace faultwalk::testing
