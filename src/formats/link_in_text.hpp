#pragma once

// Finds a link inside whatever mail, chat, Markdown or TeX put around it. The page's address, a
// paste, the engine and the command all read links through this.

#include "formats/link_fields.hpp"

namespace faultwalk {

struct FoundLink {
  std::vector<LinkField> fields;
  /// Words after the link that were left out, though no mark set them apart.
  std::string wordsAfter = {};
  /// The text is something else than a link, such as the address of a link shortener.
  bool isMissing = false;
};

/// Throws InputError past the size limit, and for two different links or one that is garbled.
FoundLink findLink(std::string_view text);

/// Whether a pasted text is meant as a link, even a wrong one, and not as a graph.
bool isMeantAsLink(std::string_view text);

/// The fields of a link that has nothing around it but an address and punctuation.
std::vector<LinkField> fieldsOfBareLink(std::string_view text);

void requireShortEnough(std::string_view link);

}  // namespace faultwalk
