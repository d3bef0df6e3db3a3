// The entry for libFuzzer, which tests/fuzz/run builds.

#include <cstdint>

#include "fuzz/target.hpp"
#include "support/graph_files.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace faultwalk::testing;
  if (size == 0) return 0;
  const auto choice = static_cast<char>(data[0]);
  const std::string_view named = kGraphFiles[data[0] % kGraphFiles.size()].format;
  tryInput({data + 1, data + size}, choice == kLinkChoice, choice == kGuessChoice ? "" : named);
  return 0;
}
