#include "results/tables.hpp"

#include "formats/link.hpp"
#include "formats/link_values.hpp"
#include "model/text.hpp"
#include "results/narration.hpp"
#include "results/versus.hpp"

namespace faultwalk {
namespace {

void addRow(std::string& table, const std::vector<std::string>& cells) {
  for (const std::string& cell : cells) {
    const bool plain = cell.find_first_of(",\"\r\n") == std::string::npos;
    table += plain ? cell : '"' + replaceAll(cell, "\"", "\"\"") + '"';
    table += &cell == &cells.back() ? "\r\n" : ",";
  }
}

/// A spreadsheet takes a cell for a formula unless an apostrophe says that it is text.
std::string asText(const std::string& name) {
  return name.find_first_of("=+-@") == 0 ? '\'' + name : name;
}

}  // namespace

std::string writeWalkCsv(const Trial& trial, const Trial* rival) {
  const bool played = trial.walker != Trial::Walker::Algorithm;
  const Drawing& drawing = trial.map().drawing();
  std::string table =
      concat("step,node,first_visit,faults_found,algorithm,sentence",
             drawing.names.empty() ? "" : ",name", isSecondWorld(rival) ? ",world" : "", "\r\n");
  for (const Trial* each : {&trial, rival}) {
    for (int step = 0; each != nullptr && step <= each->cost(); ++step) {
      // Faults go by their far ends, since a spreadsheet takes "3-4" for a date.
      std::vector<std::string> row{concat(step),
                                   concat(each->walk().nodes[step]),
                                   each->walk().isFirstVisit(step) ? "1" : "0",
                                   join(faultsFoundAt(*each, step), " "),
                                   played ? "player" : writeAlgorithm(each->scenario.algorithm),
                                   sentenceAt(*each, step)};
      if (!drawing.names.empty()) row.push_back(asText(drawing.nameOf(each->walk().nodes[step])));
      if (isSecondWorld(rival)) row.emplace_back(each == rival ? "B" : "A");
      addRow(table, row);
    }
  }
  return table;
}

std::string writeChartCsv(const ChartData& chart) {
  const bool heat = chart.kind == Chart::Heat;
  std::string table = heat ? "x,y" : "n,series";
  table += ",value,numerator,denominator,link\r\n";
  for (const ChartPoint& point : chart.points) {
    const auto label = [&](int index) { return index < 0 ? "" : concat(chart.columns[index]); };
    addRow(table, {label(point.column), heat ? label(point.row) : chart.series[point.series].name,
                   decimal(point.value.toDouble(), 6), concat(point.value.numerator()),
                   concat(point.value.denominator()), writeLink(point.scenario)});
  }
  return table;
}

}  // namespace faultwalk
