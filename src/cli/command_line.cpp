#include <CLI/CLI.hpp>
#include <csignal>

#include "cli/command.hpp"
#include "cli/output.hpp"
#include "formats/link_keys.hpp"
#include "formats/staging_keys.hpp"

namespace faultwalk::cli {
namespace {

void addLinkOptions(CLI::App& app, Arguments& arguments) {
  app.add_option("LINK", arguments.linkText,
                 "A scenario: a whole URL or only its fragment. Quote it, because of its &. - "
                 "reads it from standard input")
      ->type_name("");
  const auto addFlag = [&](const std::string& name, std::string_view help, bool ofScenario) {
    app.add_option_function<std::string>(
           "--" + name,
           [&arguments, name](const std::string& value) {
             arguments.keys.push_back({name, value});
           },
           std::string(help))
        ->type_name("VALUE")
        ->group(ofScenario ? "Scenario (a flag replaces that key of LINK)"
                           : "Presentation (no effect on the numbers)");
  };
  for (const LinkKey& key : linkKeys()) addFlag(std::string(key.name), key.help, key.ofScenario);
  for (const ExtraKey& key : stagingKeys()) addFlag(std::string(key.name), key.help, false);
}

void addOwnOption(CLI::App& app, const Option& option, Arguments& arguments) {
  const size_t dashes = option.names.rfind("--");
  const std::string name = option.names.substr(dashes == std::string::npos ? 0 : dashes + 2);
  const auto store = [&arguments, name](const std::string& value) {
    arguments.options[name] = value;
  };
  if (option.valueName.empty()) {
    app.add_flag_callback(
        option.names, [store] { store(""); }, option.help);
  } else {
    app.add_option_function<std::string>(option.names, store, option.help)
        ->type_name(option.valueName)
        ->required(option.required);
  }
}

void addCommand(CLI::App& root, const Command& command, Arguments& arguments) {
  CLI::App& app = *root.add_subcommand(command.name, command.summary);
  app.footer("Examples:\n" + command.examples);
  app.add_flag("--json", arguments.json, "Print one JSON object");
  if (!command.timeLimitHelp.empty()) {
    const auto setLimit = [&arguments](double seconds) {
      if (!(seconds >= 0)) throw InputError("--time-limit takes a number of seconds from 0 up.");
      arguments.timeLimit = seconds;
    };
    app.add_option_function<double>("--time-limit", setLimit, command.timeLimitHelp)
        ->type_name("SECONDS");
  }
  for (const Option& option : command.options) addOwnOption(app, option, arguments);
  if (command.takesLink) addLinkOptions(app, arguments);
}

int runCommandLine(int argc, char** argv) {
  const std::vector<Command> commands{
      runCommand(),    overheadCommand(), solveCommand(), analyseCommand(), bestDfsCommand(),
      censusCommand(), gapCommand(),      paperCommand(), exportCommand(),  importCommand(),
  };

  CLI::App app("Explore a network with broken links, and measure the price of not knowing them.",
               "faultwalk");
  app.set_version_flag("--version", "faultwalk " FAULTWALK_VERSION);
  app.footer(
      "A scenario is a link of the playground, such as 'graph=ring:12&faults=10-11'.\n"
      "'faultwalk COMMAND --help' lists its keys and gives examples.\n"
      "Exit status: 0 done, 1 a claim failed, 2 bad input or output that could not be written.");
  app.require_subcommand(0, 1);
  Arguments arguments;
  for (const Command& command : commands) addCommand(app, command, arguments);

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kDone : kBadInput;
  }
  for (const Command& command : commands)
    if (app.got_subcommand(command.name)) return command.run(arguments);
  std::cerr << app.help();
  return kBadInput;
}

}  // namespace
}  // namespace faultwalk::cli

int main(int argc, char** argv) {
  constexpr int kInternalError = 70;
  std::signal(SIGXFSZ, SIG_IGN);  // Past `ulimit -f`, a write then fails like any other.
  try {
    faultwalk::cli::CheckedStandardOutput output;
    const int status = faultwalk::cli::runCommandLine(argc, argv);
    output.requireWritten();
    return status;
  } catch (const faultwalk::InputError& error) {
    std::cerr << error.what() << '\n';
    return faultwalk::cli::kBadInput;
  } catch (const std::exception& error) {
    std::cerr << "faultwalk failed: " << error.what() << '\n';
    return kInternalError;
  }
}
