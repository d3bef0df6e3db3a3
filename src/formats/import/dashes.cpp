#include "formats/import/dashes.hpp"

#include <algorithm>
#include <set>

#include "formats/import/file_text.hpp"
#include "formats/import/literal.hpp"

namespace faultwalk::files {
namespace {

/// None of these is likely inside a name. Longer ones come before their parts.
constexpr std::string_view kClear[] = {"<-->", "<->", "-->", "---", "->", "--", " - ",
                                       " – ",  "—",   "→",   "↔",   "⟶",  "⟷"};
constexpr std::string_view kTight[] = {"-", "–"};

struct Dash {
  size_t at = kNowhere;
  std::string_view text = {};
};

/// The first one outside quotation marks.
template <size_t Count>
Dash findDash(std::string_view text, const std::string_view (&dashes)[Count]) {
  bool quoting = false;
  for (size_t at = 0; (at = text.find_first_of("\"<- \xE2", at)) != kNowhere; ++at) {
    quoting = quoting != (text[at] == '"');
    for (const std::string_view dash : dashes)
      if (!quoting && text.substr(at).starts_with(dash)) return {at, dash};
  }
  return {};
}

/// Takes all up to the next comma, semicolon or colon. A space ends the item too, unless spaces
/// stand round its dash.
std::string_view takeItem(std::string_view& line) {
  line.remove_prefix(std::min(line.find_first_not_of(" \t,;:"), line.size()));
  size_t end = 0;
  size_t firstSpace = kNowhere;
  for (bool quoting = false; end < line.size() && (quoting || !isOneOf(line[end], ",;:")); ++end) {
    quoting = quoting != (line[end] == '"');
    if (quoting || firstSpace != kNowhere || !isOneOf(line[end], " \t")) continue;
    firstSpace = end;
    // A tight dash has been passed, as in `a-b b-c`, and no spaced one comes next.
    const bool passed = findDash(line.substr(0, end), kTight).at != kNowhere ||
                        findDash(line.substr(0, end), kClear).at != kNowhere;
    if (passed && findDash(line.substr(end, 8), kClear).at > 1) break;
  }
  const std::string_view item = line.substr(0, end);
  line.remove_prefix(end);
  return trimmed(item);
}

/// Without nodes if the item is no chain.
Chain chainOf(std::string_view item) {
  const bool clear = findDash(item, kClear).at != kNowhere;
  Chain chain;
  for (;;) {
    const Dash dash = clear ? findDash(item, kClear) : findDash(item, kTight);
    const std::string_view node = trimmed(item.substr(0, dash.at));
    if (node.empty() || (dash.at == kNowhere && chain.nodes.empty())) return {};
    // In `Oslo Clermont-Ferrand` the space parts the nodes.
    if (!clear && node[0] != '"' && node.find_first_of(" \t") != kNowhere) return {};
    chain.nodes.push_back(unquoted(node));
    if (dash.at == kNowhere) return chain;
    chain.directed = chain.directed || (dash.text.ends_with('>') && dash.text[0] != '<') ||
                     dash.text == "→" || dash.text == "⟶";
    item.remove_prefix(dash.at + dash.text.size());
  }
}

std::string_view firstWord(std::string_view text) { return takeWord(text); }

}  // namespace

bool hasClearDash(std::string_view text) {
  const std::vector<std::string_view> nodes = chainOf(text).nodes;
  return findDash(text, kClear).at != kNowhere ||
         (!nodes.empty() && integerIn(nodes[0]) && integerIn(nodes[1]));
}

Dashes::Dashes(std::string_view text) {
  int lines = 0;
  int dashed = 0;
  bool repeats = false;
  bool crowded = false;
  bool spacedTail = false;
  std::set<std::string_view> items;
  std::set<std::string_view> tails;
  std::set<std::string_view> cutHeads;
  for (std::string_view line; lines < kSampleLines && !(line = takeFilledLine(text)).empty();
       ++lines) {
    const std::string_view first = takeItem(line);
    const std::string_view second = takeItem(line);
    const Chain chain = chainOf(first);
    // Nodes come up again on other lines, and edges do not.
    for (const std::string_view item : {first, second})
      if (!second.empty() && !chainOf(item).nodes.empty() && !items.insert(item).second)
        repeats = true;
    if (chain.nodes.empty()) continue;
    ++dashed;
    crowded = crowded || !chainOf(takeItem(line)).nodes.empty();
    tails.insert(chain.nodes.front());
    spacedTail = spacedTail || firstWord(chain.nodes.front()) != chain.nodes.front();
    if (firstWord(chain.nodes.back()) != chain.nodes.back())
      cutHeads.insert(firstWord(chain.nodes.back()));
  }
  use_ = repeats && !crowded ? Use::InNames : 2 * dashed >= lines ? Use::Usual : Use::Rare;
  namesHaveSpaces_ =
      spacedTail || std::none_of(cutHeads.begin(), cutHeads.end(), [&](std::string_view head) {
        return tails.contains(head) || integerIn(head);
      });
}

bool Dashes::join(std::string_view line) const {
  if (use_ == Use::InNames || line.find_first_of("-\xE2") == kNowhere) return false;
  const bool hasCells = line.find_first_of(",;\t") != kNowhere;
  const std::string_view first = takeItem(line);
  const Chain chain = chainOf(first);
  if (chain.nodes.empty()) return false;
  const bool clear = findDash(first, kClear).at != kNowhere;
  const bool numbered = integerIn(chain.nodes[0]) && integerIn(firstWord(chain.nodes[1]));
  if (use_ == Use::Rare && !numbered && (!clear || hasCells)) return false;
  // `Saint-Denis,Paris` is one edge.
  const std::string_view second = takeItem(line);
  // And `2024-01-31,1,2` begins with a date.
  const bool weighted = numberIn(second) && (chain.nodes.size() == 2 || takeItem(line).empty());
  return clear || second.empty() || weighted || !chainOf(second).nodes.empty();
}

Chain Dashes::take(std::string_view& line) const {
  const std::string_view item = takeItem(line);
  Chain chain = chainOf(item);
  if (chain.nodes.empty()) return chain;
  if (!namesHaveSpaces_ && !item.ends_with('"')) {
    std::string_view words = chain.nodes.back();
    chain.nodes.back() = takeWord(words);
    while (!trimmed(words).empty()) chain.rest.push_back(takeWord(words));
  }
  for (std::string_view after = line;; line = after) {
    const std::string_view next = takeItem(after);
    if (next.empty() || !chainOf(next).nodes.empty()) return chain;
    chain.rest.push_back(unquoted(next));
  }
}

}  // namespace faultwalk::files
