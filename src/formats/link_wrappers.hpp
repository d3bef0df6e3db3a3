#pragma once

// Mail, scanners, HTML, JSON, Markdown and TeX rewrite the inside of a link. This undoes it.

#include <string>
#include <string_view>

namespace faultwalk {

std::string percentDecodedOnce(std::string_view text);

/// The text with each link in it as its writer had it, but for backslashes. Throws InputError if a
/// mail scanner's address is damaged.
std::string withPlainLinks(std::string_view text);

/// Takes off the backslashes that TeX and Markdown put before punctuation, as in `\&`.
std::string withoutBackslashes(std::string_view text);

}  // namespace faultwalk
