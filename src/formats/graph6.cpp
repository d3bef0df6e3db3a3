#include "formats/graph6.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "model/input_error.hpp"
#include "model/limits.hpp"
#include "model/sentence.hpp"

namespace faultwalk {
namespace {

// Each character holds six bits, the highest first, as its distance from '?'.
constexpr char kZero = '?';
constexpr int kLongestShortSize = 62;

/// The matrix's upper triangle is written column by column.
size_t bitOf(Edge edge) { return static_cast<size_t>(edge.v - 1) * (edge.v - 2) / 2 + edge.u - 1; }
size_t charactersFor(int n) { return (bitOf({1, n + 1}) + 5) / 6; }

}  // namespace

int takeNautySize(std::string_view& text) {
  const bool isShort = text.front() != '~';
  const size_t length = isShort ? 1 : 4;
  if (text.size() < length) throw InputError("the graph6 text ends inside its node count");
  int size = 0;
  for (size_t i = isShort ? 0 : 1; i < length; ++i) size = size * 64 + (text[i] - kZero);
  text.remove_prefix(length);
  return size;
}

Graph decodeGraph6(std::string_view text) {
  constexpr std::string_view kHeader = ">>graph6<<";
  if (text.starts_with(kHeader)) text.remove_prefix(kHeader.size());
  if (text.empty()) throw InputError("the graph6 text is empty; C~ would be K4");
  const size_t wrong =
      std::find_if(text.begin(), text.end(), [](char c) { return c < kZero || c > '~'; }) -
      text.begin();
  if (wrong < text.size())
    throw InputError(
        fillIn("character {place} is not graph6, which uses only ? to ~", {{"place", wrong + 1}}));

  const int n = takeNautySize(text);
  requireWithinLimits(n, 0);
  if (text.size() != charactersFor(n))
    throw InputError(fillIn(
        "graph6 for {nodes} has {length} characters after the size, and this has {given}",
        {{"nodes", counted(n, "node")}, {"length", charactersFor(n)}, {"given", text.size()}}));
  long long bits = 0;
  for (const char c : text) bits += std::popcount(static_cast<unsigned>(c - kZero));
  requireWithinLimits(n, bits);

  std::vector<Edge> edges;
  for (Node v = 2; v <= n; ++v) {
    for (Node u = 1; u < v; ++u) {
      const size_t bit = bitOf({u, v});
      if (((text[bit / 6] - kZero) & (32 >> bit % 6)) != 0) edges.push_back({u, v});
    }
  }
  return {n, std::move(edges)};
}

MapPtr readGraph6(std::string_view text) {
  const Graph graph = decodeGraph6(text);
  return makeMap(graph.nodeCount(), graph.edges(), Family::Graph6);
}

std::string writeGraph6(const Graph& graph) {
  const int n = graph.nodeCount();
  const auto digit = [](int bits) { return static_cast<char>(kZero + (bits & 63)); };
  std::string matrix(charactersFor(n), kZero);
  for (const Edge& edge : graph.edges()) {
    const size_t bit = bitOf(edge);
    matrix[bit / 6] = static_cast<char>(matrix[bit / 6] + (32 >> bit % 6));
  }
  if (n <= kLongestShortSize) return digit(n) + matrix;
  return concat('~', digit(n >> 12), digit(n >> 6), digit(n), matrix);
}

}  // namespace faultwalk
