// Rows of a node, a relation and further nodes, as in Cytoscape's SIF.

#include "formats/import/offers.hpp"
#include "formats/import/readers.hpp"

namespace faultwalk::files {

// The second column has words that are no nodes, and the others have the nodes.
Offers offerSif(const Sample& table) {
  const Survey& body = table.body;
  const Row& longest = *body.longest;
  if (body.further.empty() || body.rows[0].marked || body.chains) return {};
  const auto isRelation = [&](std::string_view word) {
    return !numberIn(word) && !body.heads.contains(word) && !body.further.contains(word);
  };
  const auto misfits = std::count_if(body.rows.begin(), body.rows.end(), [&](const Row& row) {
    return row.size() == 2 || (row.size() > 2 && !isRelation(row[1]));
  });
  const int strays = body.seconds.size() == 2 && body.rows.size() > 2 ? 1 : 0;
  const bool mixed = numberIn(longest[0]).has_value() != numberIn(longest[2]).has_value();
  const bool shared = countAmong(body.further, body.heads) > 0;
  const bool oneRelation = body.seconds.size() <= 1 && body.rows.size() > 1 &&
                           lookAlike(*body.further.begin(), body.rows[0][0]);
  if (misfits > strays || mixed || !(shared || oneRelation)) return {};
  // Further nodes make rows of any width, and attributes make them all one.
  const bool attributes =
      longest.size() > 3 && (body.isEven() || !lookAlike(longest.cells.back(), longest[2]));
  if (!attributes && misfits == 0 && !body.couldBeNodes(body.seconds))
    return {{"sif", Evidence::Pattern}};
  return {{"sif", Evidence::Hint, longest.line, whichTwo(longest)},
          {.format = "edges", .ends = std::pair(0, 2)}};
}

void readSif(std::string_view text, RawGraph& graph) {
  graph.takenFor = "rows of a node, a relation and further nodes";
  const Table table(text, Table::Of::Matrix);
  Rows rows = table.rows();
  takeHeadings(rows, graph);
  for (const Row& row : rows) {
    if (row[0].empty() || row.size() == 2)
      failAt(row.line, "expected a node, a relation and further nodes, as in “a pp b”");
    const int from = table.nodeOf(row[0], row.line, graph);
    for (size_t i = 2; i < row.size(); ++i)
      if (!row[i].empty()) graph.addEdge(from, table.nodeOf(row[i], row.line, graph));
  }
}

}  // namespace faultwalk::files
