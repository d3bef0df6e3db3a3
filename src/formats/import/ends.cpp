// A row of all sources, a row of all targets, and perhaps a row of all weights.

#include "formats/import/offers.hpp"
#include "formats/import/readers.hpp"

namespace faultwalk::files {

Offers offerEnds(const Sample& table) {
  const Rows rows = table.all;
  if (rows.size() < 2 || rows.size() > 3 || rows[0].size() < 3) return {};
  const Survey all(rows);
  if (!all.isEven() || all.chains) return {};
  const Row& from = rows[0];
  const Row& to = rows[1];
  const auto recurs = [&](const Names& names) {
    return countAmong(names, all.seconds) + countAmong(names, all.further) > 0;
  };
  const bool named = isEndName(from[0]) && isEndName(to[0]) && from[0] != to[0];
  if (named && !recurs({to[0]})) return {{"ends", Evidence::Shape}};
  if (from.kind == Row::Kind::List) {
    const Fit lists(from.cells.subspan(1), to.cells.subspan(1));
    if (recurs(all.heads) || !lists.whole || !lists.shared) return {};
    return {{"ends", Evidence::Ambiguous, from.line,
             "these lists could be all sources and all targets, or the neighbours of two nodes"}};
  }
  const Fit fit(from.cells, to.cells);
  if (!fit.whole || from.size() <= rows.size()) return {};
  if (from.size() > 3 && from.marked && rows.size() == 2) return {{"ends", Evidence::Shape}};
  if (from.size() == 3 && !fit.dense && !fit.shared) return {};
  return {{"ends", Evidence::Ambiguous, from.line,
           "these rows could be all sources and all targets, or one edge each"}};
}

void readEnds(std::string_view text, RawGraph& graph) {
  graph.takenFor = "a row of sources above a row of targets";
  const Table table(text, Table::Of::Lists);
  Rows rows = table.rows();
  if (rows.empty()) return;
  const size_t margin = isEndName(rows[0][0]) || rows[0].kind == Row::Kind::List ? 1 : 0;
  if (rows.size() < 2 || rows.size() > 3 || !Survey(rows).isEven())
    failAt(rows.back().line, "expected a row of sources, and one of as many targets");
  const auto from = rows[0].cells.subspan(margin);
  const auto to = rows[1].cells.subspan(margin);
  for (size_t i = 0; i < from.size(); ++i) {
    if (from[i] == ":" || from[i].empty() || to[i].empty())
      failAt(rows[0].line, "expected plain lists of sources and of targets");
    const int source = table.nodeOf(from[i], rows[0].line, graph);
    graph.addEdge(source, table.nodeOf(to[i], rows[1].line, graph), {.weighted = rows.size() > 2});
  }
}

}  // namespace faultwalk::files
