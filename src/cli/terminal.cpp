#include "cli/terminal.hpp"

#include <unistd.h>

#include <algorithm>
#include <iostream>

#include "model/sentence.hpp"

namespace faultwalk::cli {
namespace {

constexpr std::string_view kWipeLine = "\r\x1b[K";

size_t widthOf(std::string_view text) {
  size_t width = 0;
  for (; !text.empty(); ++width) takeCodePoint(text);
  return width;
}

std::vector<std::string> wrapped(std::string_view text, size_t width) {
  constexpr std::string_view kBoundEquals = "\t=\t";  // Keeps "n = 64" on one line.
  const std::string bound = replaceAll(text, " = ", kBoundEquals);
  std::vector<std::string> lines;
  for (const std::string_view piece : split(bound, ' ')) {
    const std::string word = replaceAll(piece, kBoundEquals, " = ");
    if (lines.empty() || widthOf(lines.back()) + 1 + widthOf(word) > width) {
      lines.emplace_back(word);
    } else {
      lines.back() += concat(' ', word);
    }
  }
  return lines;
}

}  // namespace

StatusLine::~StatusLine() {
  if (shown_) std::cerr << kWipeLine;
}

void StatusLine::show(std::string_view text) {
  shown_ = isatty(STDERR_FILENO) != 0;
  if (shown_) std::cerr << kWipeLine << text;
}

void StatusLine::show(std::string_view work, const Bounds<Fraction>& bounds) {
  show(fillIn(
      "{work}: {lower} to {upper}. Ctrl-C gives these bounds.",
      {{"work", work}, {"lower", bounds.lower.toString()}, {"upper", bounds.upper.toString()}}));
}

std::string tableRow(const std::vector<std::string>& cells, const std::vector<size_t>& widths) {
  constexpr size_t kGap = 2;
  std::vector<std::string> lines;
  size_t column = 0;
  for (size_t i = 0; i < cells.size(); ++i) {
    const std::vector<std::string> parts = wrapped(cells[i], widths[i]);
    lines.resize(std::max(lines.size(), parts.size()));
    for (size_t row = 0; row < parts.size(); ++row) {
      const size_t used = widthOf(lines[row]);
      if (i > 0) lines[row].append(std::max(column, used + 1) - used, ' ');
      lines[row] += parts[row];
    }
    column += widths[i] + kGap;
  }
  return join(lines, "\n") + '\n';
}

}  // namespace faultwalk::cli
