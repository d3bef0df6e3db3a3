// Lists without their nodes, as in METIS: row n has the neighbours of node n.

#include "formats/import/offers.hpp"
#include "formats/import/readers.hpp"
#include "model/limits.hpp"

namespace faultwalk::files {

Offers offerNeighbours(const Sample& table) {
  const Survey& body = table.body;
  const Rows rows = body.rows;
  const bool bare = !table.colons && !body.chains && table.columns.headings.empty();
  if (!bare || rows.size() > kMaxNodes + 1) return {};
  if (beginsWithCountOfRows(rows) && isMutual(rows.subspan(1), 1))
    return {{"neighbours", Evidence::Ambiguous, rows[1].line,
             "this looks like METIS, whose lists do not name their nodes"}};
  const bool mutual = rows.size() > 2 && (isMutual(rows, 0) || isMutual(rows, 1));
  const bool bracketed = rows[0].marked && !rows[0].directed;
  const bool likeEdges = body.isEven() && body.longest->size() <= 3;
  if (mutual && bracketed && !likeEdges) return {{"neighbours", Evidence::Pattern}};
  const auto hasIndices = [&](const Row& row) {
    return std::all_of(row.cells.begin(), row.cells.end(), [&](std::string_view cell) {
      return isNoNeighbour(cell) || unsignedIn(withoutWeight(cell)).value_or(-1) <= rows.size();
    });
  };
  const bool oneWay =
      bracketed && !body.isEven() && std::all_of(rows.begin(), rows.end(), hasIndices);
  if (!mutual && !oneWay) return {};
  return {{"neighbours", Evidence::Ambiguous, rows[0].line,
           "each row could list the neighbours of the node with its number, or be an edge"}};
}

void readNeighbours(std::string_view text, RawGraph& graph) {
  graph.takenFor = "lists in which row n has the neighbours of node n";
  const Table table(text, Table::Of::Edges);
  Rows rows = table.rows();
  takeHeadings(rows, graph);
  if (beginsWithCountOfRows(rows) && !isMutual(rows, 1)) rows = rows.subspan(1);
  int first = 0;
  const std::string last = concat(rows.size());
  for (const Row& row : rows)
    for (const std::string_view cell : row.cells) first = withoutWeight(cell) == last ? 1 : first;
  graph.addNumbered(first, std::ssize(rows));
  for (size_t i = 0; i < rows.size(); ++i) {
    for (const std::string_view cell : rows[i].cells) {
      if (isNoNeighbour(cell)) continue;
      if (!graph.find(withoutWeight(cell)))
        failAt(rows[i].line,
               concat(inQuotes(cell), " is not the number of one of the ", rows.size(), " rows"));
      graph.addHalfEdge(static_cast<int>(i), graph.node(withoutWeight(cell)),
                        withoutWeight(cell) != cell);
    }
  }
}

}  // namespace faultwalk::files
