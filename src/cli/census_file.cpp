#include "cli/census_file.hpp"

#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "cli/output.hpp"
#include "model/input_error.hpp"
#include "model/limits.hpp"
#include "model/sentence.hpp"

namespace faultwalk::cli {

File openFile(const std::string& path, const char* mode) {
  File file(std::fopen(path.c_str(), mode));
  if (!file)
    throw InputError(fillIn("{path} cannot be opened: {cause}.",
                            {{"path", path}, {"cause", std::strerror(errno)}}));
  return file;
}

CensusFile::CensusFile(const std::string& path) : path_(path), file_(openFile(path, "a+b")) {
  // Some network file systems have no locks, which is no reason to refuse.
  if (flock(fileno(stream()), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    throw InputError(
        fillIn("Another census is writing to {path}; give each its own file.", {{"path", path}}));
  std::rewind(stream());
}

std::string CensusFile::readRow() {
  constexpr size_t kLongestRow = 2 * kMaxLinkBytes;
  ++line_;
  std::string row;
  while (!row.ends_with('\n')) {
    const int byte = std::getc(stream());
    if (byte == EOF) break;
    if (row.size() == kLongestRow) refuse("Line {line} of {path} is too long for a row");
    if (byte != '\r') row += static_cast<char>(byte);
  }
  return row;
}

bool CensusFile::has(std::string_view head) {
  if (caughtUp_) return false;
  const off_t rowStart = ftello(stream());
  const std::string row = readRow();
  if (row.starts_with(head) && row.ends_with("}\n")) return true;
  if (row.ends_with('\n') || !(row.starts_with(head) || head.starts_with(row)))
    refuse("Line {line} of {path} is not the row that begins {head}", head);
  if (ftruncate(fileno(stream()), rowStart) != 0 || fseeko(stream(), 0, SEEK_END) != 0)
    refuseToWrite(path_, errno);
  caughtUp_ = true;
  return false;
}

void CensusFile::requireEnd() {
  if (!caughtUp_ && !readRow().empty())
    refuse("Line {line} of {path} is past the last of these graphs");
}

void CensusFile::refuse(std::string_view sentence, std::string_view head) const {
  throw InputError(concat(fillIn(sentence, {{"line", line_}, {"path", path_}, {"head", head}}),
                          "\n--resume needs the same graphs in the same order, and the same "
                          "budget. The file is unchanged."));
}

}  // namespace faultwalk::cli
