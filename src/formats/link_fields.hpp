#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace faultwalk {

/// One `key=value` of a link. The key is in lower case. The value is decoded, and of its white
/// space only a single space between two digits is left, since that one may separate numbers.
struct LinkField {
  std::string key;
  std::string value;
};

/// The fields of a whole URL or a fragment, inside whatever mail, chat and slides put around it.
/// Throws InputError past the size limit, and for two different links or one that is garbled.
std::vector<LinkField> readLinkFields(std::string_view text);

/// A value as it may stand in a link, given without its key.
std::string cleanLinkValue(std::string_view value);

/// Escapes all but letters, digits and `-_~`.
std::string percentEncoded(std::string_view text);

}  // namespace faultwalk
