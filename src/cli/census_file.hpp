#pragma once

#include <cstdint>
#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

namespace faultwalk::cli {

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

/// Throws an InputError that names the file and the cause.
File openFile(const std::string& path, const char* mode);

/// The rows of an earlier run, read in step with this one, and then the place for new rows. The
/// file changes only once all that it holds has matched.
class CensusFile {
 public:
  /// Makes the file if need be. Throws InputError if another census is writing to it.
  explicit CensusFile(const std::string& path);

  /// Whether the next row is there already. Drops a last row that was cut short. Throws InputError
  /// if the row does not begin with `head`.
  bool has(std::string_view head);

  /// Throws InputError if rows are left over.
  void requireEnd();

  /// Where to write, once `has` has said no.
  std::FILE* stream() const { return file_.get(); }
  const std::string& path() const { return path_; }

 private:
  std::string readRow();
  [[noreturn]] void refuse(std::string_view sentence, std::string_view head = "") const;

  std::string path_;
  File file_;
  int64_t line_ = 0;
  bool caughtUp_ = false;
};

}  // namespace faultwalk::cli
