#include "base/progress.hpp"
#include "cli/commands/list_of_commands.hpp"
#include "cli/shared_options.hpp"
#include "output/comparison/correctness.hpp"

namespace clipcount::analysis {

namespace {

struct VerifyCommand : Command {
  VerifyCommand()
      : Command({"verify", "Prove an algorithm correct for all real numbers, or refute it", "verify nln"}) {}

  const Strings& names = algorithms_argument(*this);
  HeaderOptions headers{*this};
  const bool& generic = generic_flag(*this);
  GivenOption given{*this};
  const bool& allows_missed_points = missed_points_flag(*this);
  ExportOption queries{*this};
  ConventionOption convention{*this};
  BudgetOptions budgets{*this};

  [[nodiscard]] ExitCode run() const override {
    const Convention& columns = convention.chosen();
    Contract contract = given.contract(allows_missed_points);
    contract.generic = generic;
    AlgorithmFinder finder = headers.finder(HeaderOptions::Use::run_on_double);
    Prover prover(budgets.until_refuted(), Jobs(), contract);
    std::vector<Correctness> results;
    Verdict verdict = Verdict::proved;
    Evidence evidence;
    for (Progress progress("verifying", "algorithm"); const Algorithm* algorithm : finder.find_all(names)) {
      Correctness& correctness = results.emplace_back(check_correctness(prover, *algorithm, columns));
      try_on_double(prover, correctness);
      verdict = both(verdict, correctness.verification.verdict);
      evidence.add(correctness.verification.evidence);
      progress.advance();
    }
    queries.write_if_asked(evidence);
    print(correctness_document(results, verdict));
    return exit_code_for(verdict);
  }
};

}  // namespace

std::shared_ptr<Command> verify_command() { return std::make_shared<VerifyCommand>(); }

}  // namespace clipcount::analysis
