#pragma once

#include <chrono>
#include <functional>
#include <optional>

namespace faultwalk {

/// How often a search that takes `onProgress` calls it.
inline constexpr double kProgressSeconds = 0.2;

/// What a search has proven of a quantity. It is the value only where the two meet.
template <class T>
struct Bounds {
  T lower{};
  T upper{};

  bool proven() const { return lower == upper; }
  friend bool operator==(const Bounds&, const Bounds&) = default;
};

/// When a search must stop and give the bounds that it has. The clock runs from construction.
class Deadline {
 public:
  /// Never.
  Deadline() = default;

  /// After `seconds`, if given, or once `cancelled` says so.
  explicit Deadline(std::optional<double> seconds, std::function<bool()> cancelled = {})
      : seconds_(seconds), cancelled_(std::move(cancelled)) {}

  double elapsed() const { return std::chrono::duration<double>(Clock::now() - began_).count(); }

  /// Reads the clock, which is slow in WebAssembly: ask once in some thousand operations.
  bool passed() const {
    return (seconds_ && elapsed() >= *seconds_) || (cancelled_ && cancelled_());
  }

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point began_ = Clock::now();
  std::optional<double> seconds_;
  std::function<bool()> cancelled_;
};

}  // namespace faultwalk
