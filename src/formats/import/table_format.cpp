// Chooses among the readings that are offered for a table, or asks.

#include "formats/import/offers.hpp"
#include "formats/import/readers.hpp"
#include "model/limits.hpp"

namespace faultwalk::files {
namespace {

const Offer* firstWith(Evidence evidence, const Offers& offers) {
  for (const Offer& offer : offers)
    if (offer.evidence == evidence) return &offer;
  return nullptr;
}

/// If some offer has this evidence, puts its doubt to the user, with all offers to choose from.
const Offer* askAbout(Evidence evidence, const Offers& offers) {
  const Offer* cause = firstWith(evidence, offers);
  if (cause == nullptr) return nullptr;
  Ways ways;
  for (const Offer& offer : offers) {
    ways.push_back({std::string(offer.format), offer.header});
    if (offer.ends)
      ways.back().columns = {concat(offer.ends->first + 1), concat(offer.ends->second + 1)};
  }
  ask(cause->line, cause->doubt, ways);
}

const Offer* takeByShape(const Offers& offers) { return firstWith(Evidence::Shape, offers); }
const Offer* askIfAmbiguous(const Offers& offers) { return askAbout(Evidence::Ambiguous, offers); }
const Offer* takeBySigns(const Offers& offers) { return firstWith(Evidence::Signs, offers); }
const Offer* takeByPattern(const Offers& offers) { return firstWith(Evidence::Pattern, offers); }
const Offer* askIfHinted(const Offers& offers) { return askAbout(Evidence::Hint, offers); }

/// The first that takes an offer, or asks, has the last word. They choose the format of a table,
/// and then the columns of an edge list.
constexpr std::array kRules{takeByShape, askIfAmbiguous, takeBySigns, takeByPattern, askIfHinted};

Offers offersFor(std::string_view text, const ImportChoices& choices) {
  // No square matrix in a file of the largest size has so many rows, and no graph so many edges.
  constexpr size_t kTellingRows = 2 * kMaxEdges + 10;
  const std::optional<Literal> literal = findLiteral(text);
  bool colons =
      literal ? literal->kind == Literal::Kind::Lists || hasColons(literal->body) : hasColons(text);
  // The other readers would cut a matrix at its dashes, which are empty cells.
  if (!colons && looksLikeMatrix(Table(text, Table::Of::Matrix, kTellingRows).rows()))
    return {{"matrix", Evidence::Shape}};

  const Table table(text, colons ? Table::Of::Lists : Table::Of::Edges, kTellingRows);
  Rows body = table.rows();
  colons = colons || (!body.empty() && body.back().kind == Row::Kind::List);
  RawGraph scratch;
  scratch.choices = choices;
  const Columns columns = colons ? Columns() : takeHeadings(body, scratch);
  if (body.empty()) return {{"edges"}};
  const Sample sample{table.rows(), colons, choices.header != 0, columns, Survey(body)};
  Offers offers;
  for (Offerer* reader : {offerEnds, offerNeighbours, offerSif, offerAdjacencyList, offerEdgeList})
    for (Offer& offer : reader(sample)) offers.push_back(std::move(offer));
  return offers;
}

}  // namespace

Offer choose(const Offers& offers) {
  for (const auto rule : kRules)
    if (const Offer* taken = rule(offers)) return *taken;
  return offers.back();
}

std::string_view tableFormatOf(std::string_view text, const ImportChoices& choices) {
  return choose(offersFor(text, choices)).format;
}

std::string_view tableFormatOf(std::string_view text) { return tableFormatOf(text, {}); }

Survey::Survey(Rows all) : rows(all), shortest(all.data()), longest(all.data()) {
  for (const Row& row : rows) {
    for (size_t i = 0; i < std::min<size_t>(row.size(), kMaxNodes); ++i)
      if (!row[i].empty()) (i == 0 ? heads : i == 1 ? seconds : further).insert(row[i]);
    if (row.size() < shortest->size()) shortest = &row;
    if (row.size() > longest->size()) longest = &row;
    integers = integers && row.allIntegers();
    chains = chains || row.kind == Row::Kind::Chain;
  }
}

bool Survey::couldBeNodes(const Names& column) const {
  size_t wide = 0;
  for (const Row& row : rows) wide += row.size() > 2 ? 1 : 0;
  const auto isAlike = [&](std::string_view name) {
    return std::any_of(rows.begin(), rows.begin() + std::min<size_t>(rows.size(), 20),
                       [&](const Row& row) { return lookAlike(row[0], name); });
  };
  return (2 * column.size() > wide || column.begin()->size() == 1) &&
         std::all_of(column.begin(), column.end(), isAlike);
}

}  // namespace faultwalk::files
