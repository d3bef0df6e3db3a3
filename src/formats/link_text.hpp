#pragma once

// A link's reader undoes percent-encoding and drops spaces and quotes, so the text of a name or a
// caption has escapes of its own. web/src/embed/link_text.ts has the same.

#include <string>
#include <string_view>

namespace faultwalk {

/// `_` for a space, and `~26` for any other byte but a letter, a digit and `-`.
std::string writeLinkText(std::string_view text);

/// Also takes `w~_1` for w₁, `u~p` for u′ and `u~p~p` for u″. Throws InputError for any other `~`.
std::string readLinkText(std::string_view text);

/// Escapes the spaces, apostrophes and plus signs of a caption that was typed into a link as it is
/// spoken, as in `caption=L'agent part`, which the reader would otherwise drop.
std::string withCaptionsEscaped(std::string_view link);

}  // namespace faultwalk
