#pragma once

// What the commands share. Only command_line.cpp sees CLI11, which is slow to compile.

#include <iostream>

#include "formats/link_reading.hpp"
#include "formats/reports.hpp"
#include "model/sentence.hpp"

namespace faultwalk::cli {

enum ExitStatus { kDone = 0, kClaimFailed = 1, kBadInput = 2 };

struct Arguments {
  std::string linkText;
  std::vector<LinkField> keys;
  bool json = false;
  std::optional<double> timeLimit;
  /// The command's own options that were given, by long name; a switch has an empty value.
  std::map<std::string, std::string, std::less<>> options;

  /// Reads the link with its flags, and prints its notices on standard error. For `-`, it reads
  /// standard input to its end, so call it once.
  LinkReading reading() const;
  /// The same without the extra keys.
  ParsedLink link() const { return reading().parsed(); }

  std::string option(const std::string& name, const std::string& otherwise = "") const {
    return options.contains(name) ? options.at(name) : otherwise;
  }

  /// An option of the command's own, if given. Throws InputError unless it is in this range.
  std::optional<int> count(std::string_view name, int most, int least = 1) const;

  /// In bytes, for a command that has `memoryLimitOption`.
  size_t memoryLimit() const;
  /// For one that has `threadsOption` too.
  GameSettings gameSettings() const;

  /// Passes at --time-limit, else after `defaultSeconds`, or at the first Ctrl-C.
  Deadline deadline(std::optional<double> defaultSeconds) const;
};

struct Option {
  std::string names;      ///< "--output" or "-o,--output"; "FILE" for an argument without a flag
  std::string valueName;  ///< empty for a switch
  std::string help;
  bool required = false;
};

Option memoryLimitOption();
Option threadsOption();

struct Command {
  std::string name;
  std::string summary;
  /// Shown under the options by --help.
  std::string examples;
  bool takesLink = true;
  /// The help of --time-limit; empty for a command without it.
  std::string timeLimitHelp = {};
  std::vector<Option> options = {};
  std::function<ExitStatus(const Arguments&)> run;
};

using CommandDefinition = Command();
CommandDefinition runCommand, overheadCommand, solveCommand, analyseCommand, bestDfsCommand,
    censusCommand, gapCommand, paperCommand, exportCommand, importCommand;

/// Once no search is left to cut short, has Ctrl-C end the program again.
void endAtInterrupt();

/// The whole answer of a command with --json.
ExitStatus printJson(const Json& report);

/// "13", or "between 12 and 14 (not proven)".
std::string describe(const Bounds<int>& bounds);
/// "22/13 = 1.692", or its bounds.
std::string describe(const Bounds<Fraction>& bounds);

}  // namespace faultwalk::cli
