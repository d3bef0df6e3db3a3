#include "cli/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <iostream>

#include "model/input_error.hpp"
#include "model/sentence.hpp"

namespace faultwalk::cli {
namespace {

// These give 0, or the cause of their failure as a value of `errno`.

int writeAll(int file, std::string_view content) {
  while (!content.empty()) {
    const ssize_t written = write(file, content.data(), content.size());
    if (written < 0 && errno != EINTR) return errno;
    if (written > 0) content.remove_prefix(written);
  }
  return 0;
}

int closeAfter(int file, int failure) { return close(file) != 0 && failure == 0 ? errno : failure; }

/// For a pipe or a device, and for a file in a folder that takes no new one.
int writeInPlace(const std::filesystem::path& path, std::string_view content) {
  const int file = open(path.c_str(), O_WRONLY | O_TRUNC);
  return file < 0 ? errno : closeAfter(file, writeAll(file, content));
}

/// Writes a new file beside the path, which takes its name only once it is whole.
int writeAndRename(const std::filesystem::path& path, std::string_view content, mode_t mode) {
  std::string draft = path.parent_path() / ".faultwalk-XXXXXX";
  const int file = mkstemp(draft.data());
  if (file < 0) return errno;
  fchmod(file, mode);  // Some file systems have no modes, which is no reason to refuse.
  int failure = writeAll(file, content);
  if (failure == 0 && fsync(file) != 0 && errno != EINVAL) failure = errno;
  failure = closeAfter(file, failure);
  if (failure == 0 && std::rename(draft.c_str(), path.c_str()) != 0) failure = errno;
  if (failure != 0) unlink(draft.c_str());
  return failure;
}

/// Where symbolic links lead, even to a file that is yet to be made.
std::filesystem::path targetOf(std::filesystem::path path) {
  for (std::error_code noLink;;) {
    const std::filesystem::path next = std::filesystem::read_symlink(path, noLink);
    if (noLink) return path;
    path = path.parent_path() / next;
  }
}

mode_t modeOfNewFiles() {
  const mode_t mask = umask(0);
  umask(mask);
  return 0666 & ~mask;
}

int replace(const std::string& path, std::string_view content) {
  struct stat older {};
  if (stat(path.c_str(), &older) != 0)
    return errno == ENOENT ? writeAndRename(targetOf(path), content, modeOfNewFiles()) : errno;
  if (!S_ISREG(older.st_mode)) return writeInPlace(path, content);
  if (access(path.c_str(), W_OK) != 0) return errno;
  const int failure = writeAndRename(targetOf(path), content, older.st_mode & 0777);
  const bool isNameFixed = failure == EACCES || failure == EPERM || failure == EBUSY;
  return isNameFixed ? writeInPlace(path, content) : failure;
}

}  // namespace

void refuseToWrite(std::string_view path, int cause) {
  throw InputError(fillIn("Cannot write “{path}”: {cause}.",
                          {{"path", excerpt(path)}, {"cause", std::strerror(cause)}}));
}

void refuseToPrint(int cause) {
  throw InputError(
      fillIn("Cannot write to standard output: {cause}.", {{"cause", std::strerror(cause)}}));
}

CheckedStandardOutput::CheckedStandardOutput() : before_(std::cout.rdbuf(this)) {}

CheckedStandardOutput::~CheckedStandardOutput() { std::cout.rdbuf(before_); }

void CheckedStandardOutput::requireWritten() {
  if (sync() != 0) refuseToPrint(failure_);
}

CheckedStandardOutput::int_type CheckedStandardOutput::overflow(int_type character) {
  if (character == traits_type::eof()) return traits_type::not_eof(character);
  const char byte = traits_type::to_char_type(character);
  return xsputn(&byte, 1) == 1 ? character : traits_type::eof();
}

std::streamsize CheckedStandardOutput::xsputn(const char* text, std::streamsize count) {
  const auto written = static_cast<std::streamsize>(std::fwrite(text, 1, count, stdout));
  if (std::ferror(stdout) != 0 && failure_ == 0) failure_ = errno;
  return written;
}

int CheckedStandardOutput::sync() {
  if (std::fflush(stdout) != 0 && failure_ == 0) failure_ = errno;
  return failure_ == 0 ? 0 : -1;
}

void replaceFile(const std::string& path, std::string_view content) {
  if (const int failure = replace(path, content); failure != 0) refuseToWrite(path, failure);
}

}  // namespace faultwalk::cli
