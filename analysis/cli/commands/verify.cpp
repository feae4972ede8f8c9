#include "cli/commands/list_of_commands.hpp"
#include "cli/shared_options.hpp"
#include "output/comparison/correctness.hpp"
#include "output/report/write_report.hpp"
#include "output/suggestions/regression_tests.hpp"

namespace clipcount::analysis {

namespace {

struct VerifyCommand : Command {
  VerifyCommand()
      : Command({"verify", "Prove an algorithm correct for all real numbers, or refute it", "verify nln"}) {}

  const Strings& names = algorithms_argument(*this);
  const bool& suggests = flag("--suggest", "If it is wrong, look for a small change to a copy of it that is proved");
  const Typed& test = write_test_option(*this);
  const Typed& out = text("--out", "DIR", "Also write a page there, with a picture of each polygon that fails");
  HeaderOptions headers{.command = *this, .takes_flat = true, .tries_several_sides = true};
  const bool& generic = generic_flag(*this);
  GivenOption given{*this};
  const bool& allows_missed_points = missed_points_flag(*this);
  CertificateOption certificate{*this};
  ExportOption queries{*this};
  ConventionOption convention{*this};
  const unsigned& jobs = jobs_option(*this);
  BudgetOptions budgets{*this};

  [[nodiscard]] ExitCode run() const override {
    const Convention& columns = convention.chosen();
    Contract contract = given.contract(allows_missed_points);
    contract.generic = generic;
    AlgorithmFinder finder = headers.finder(HeaderOptions::Use::run_on_double);
    Refusals refusals;
    const Algorithms algorithms = finder.find_all(names, nullptr, &refusals);
    if (test) require_room_for_test(*test, algorithms, refusals);
    certificate.require_possible(algorithms);
    std::optional<ReportFolder> folder;
    if (out) folder.emplace(*out);
    Prover prover(budgets.until_refuted(), Jobs(jobs), contract);
    const std::vector<Correctness> results = verify_each(prover, algorithms, columns, refusals);
    Verdict verdict = Verdict::proved;
    Evidence evidence;
    std::vector<std::optional<Suggestions>> advice;
    for (const Correctness& correctness : results) {
      verdict = both(verdict, correctness.verification.verdict);
      evidence.add(correctness.verification.evidence);
      advice.push_back(suggests ? std::optional(suggest_changes(prover, correctness)) : std::nullopt);
    }
    queries.write_if_asked(evidence);
    const bool is_alone = results.size() == 1 && refusals.empty();
    Document document = is_alone ? correctness_document(results.front(), advice.front())
                                 : correctness_document(results, advice, verdict, refusals);
    if (test) document.append(regression_test_document(write_test(*test, results.front())));
    certificate.write_if_asked(
        refusals.empty() ? verdict : Verdict::undecided, [&] { return certificate_of_correctness(prover, algorithms); },
        document);
    if (folder) write_verdicts(*folder, results, document, prover.jobs());
    print(document, refusals);
    return exit_code_for(refusals, exit_code_for(verdict));
  }
};

}  // namespace

std::shared_ptr<Command> verify_command() { return std::make_shared<VerifyCommand>(); }

}  // namespace clipcount::analysis
