#pragma once

// Output that cannot be written is an error like bad input, with the exit status 2.

#include <streambuf>
#include <string>
#include <string_view>

namespace faultwalk::cli {

/// Throws an InputError that names the file and the cause, which is a value of `errno`.
[[noreturn]] void refuseToWrite(std::string_view path, int cause);
[[noreturn]] void refuseToPrint(int cause);

/// While this lives, `std::cout` remembers why its first write failed.
class CheckedStandardOutput final : private std::streambuf {
 public:
  CheckedStandardOutput();
  CheckedStandardOutput(const CheckedStandardOutput&) = delete;
  CheckedStandardOutput& operator=(const CheckedStandardOutput&) = delete;
  ~CheckedStandardOutput() override;

  /// Throws InputError unless all that was printed has been written.
  void requireWritten();

 private:
  int_type overflow(int_type character) override;
  std::streamsize xsputn(const char* text, std::streamsize count) override;
  int sync() override;

  std::streambuf* before_;
  int failure_ = 0;
};

/// Gives the file this content, or throws InputError and leaves an older file as it was.
void replaceFile(const std::string& path, std::string_view content);

}  // namespace faultwalk::cli
