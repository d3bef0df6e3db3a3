#pragma once

// A lesson's text as shapes: its lines, paragraphs and formulas.

#include <functional>

#include "draw/scene.hpp"
#include "features/lessons/notation.hpp"

namespace faultwalk {

/// How wide the painter draws a text. `textWidth` is only close, so a subscript placed by it would
/// drift from its letter.
using ExactWidth = std::function<float(std::string_view text, const Font& font)>;

/// Sets `text` at the top of `column`, and cuts its height off that. Lines break as those of
/// `wrapText` do, and never inside a formula; a formula that is wider than the column shrinks.
Scene typeset(const RichText& text, Rect& column, const Font& font, const ExactWidth& widthOf);

}  // namespace faultwalk
