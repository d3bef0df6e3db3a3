#include "draw/exports/exports.hpp"

#include "draw/exports/svg.hpp"
#include "draw/exports/tikz.hpp"
#include "formats/graph6.hpp"
#include "formats/graph_writers.hpp"
#include "model/input_error.hpp"
#include "model/text.hpp"

namespace faultwalk {

const ExportFormat& exportFormatOf(std::string_view fileName) {
  using Figure = const Illustration&;
  static constexpr ExportFormat kFormats[] = {
      {"svg", [](Figure it) { return writeSvg(it.at(it.step()), it.size(), it.description()); }},
      {"tex", [](Figure it) { return writeTikz(it.at(it.step()), it.size()); }},
      {"csv", [](Figure it) { return it.table(); }},
      {"dot", nullptr, writeDot},
      {"graphml", nullptr, writeGraphMl},
      {"g6", nullptr, [](const Scenario& it) { return writeGraph6(*it.map) + '\n'; }},
  };
  std::vector<std::string> endings;
  for (const ExportFormat& format : kFormats) {
    endings.push_back(concat('.', format.extension));
    if (lowerCase(fileName).ends_with(endings.back())) return format;
  }
  throw InputError(concat("Cannot tell what to write to “", excerpt(fileName),
                          "”: end its name in ", listed(endings, "or"),
                          ". The page's Share dialog makes PNG and GIF."));
}

}  // namespace faultwalk
