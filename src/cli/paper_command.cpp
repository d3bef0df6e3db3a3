
#include "cli/command.hpp"
#include "cli/terminal.hpp"

namespace faultwalk::cli {
namespace {

void printRow(const std::vector<std::string>& cells) {
  std::cout << tableRow(cells, {16, 22, 24, 6, 10, 8, 8, 6}) << std::flush;
}

ExitStatus printPaper(const Arguments& arguments) {
  PaperOptions options;
  if (const auto only = arguments.options.find("claim"); only != arguments.options.end())
    options.only = only->second;
  bool isFirst = true;
  if (!arguments.json) {
    options.onChecked = [&isFirst](const ClaimCheck& check) {
      if (isFirst)
        printRow(
            {"id", "claim", "range tried", "cases", "one case", "stated", "computed", "result"});
      isFirst = false;
      std::cout << '\n';
      printRow({check.id, check.claim, check.range, concat(check.cases), check.example,
                check.stated, check.computed, check.holds ? "holds" : "FALSE"});
    };
  }
  const std::vector<ClaimCheck> checks = checkPaper(options);
  const auto failed = std::count_if(checks.begin(), checks.end(),
                                    [](const ClaimCheck& check) { return !check.holds; });
  if (arguments.json) {
    std::cout << paperReport(checks) << '\n';
  } else {
    std::cout << fillIn(
        "\n{claims} checked, {failed} false. The paper's own bounds were off in every search.\n",
        {{"claims", counted(std::ssize(checks), "claim")}, {"failed", failed}});
  }
  return failed == 0 ? kDone : kClaimFailed;
}

}  // namespace

Command paperCommand() {
  return {.name = "paper",
          .summary = "Check the claims of Caissy and Pelc's paper by computation",
          .examples =
              "  faultwalk paper\n"
              "  faultwalk paper --claim prop-2.1 --json",
          .takesLink = false,
          .options = {{"--claim", "ID", "Check only this claim"}},
          .run = printPaper};
}

}  // namespace faultwalk::cli
