#include "cli/commands/list_of_commands.hpp"
#include "cli/shared_options.hpp"
#include "output/ledger/ledgers.hpp"

namespace clipcount::analysis {

namespace {

struct AuditCommand : Command {
  AuditCommand() : Command({"audit", "Decide the papers' claims", "audit"}) {}

  ExportOption queries{*this};
  const unsigned& jobs = jobs_option(*this);
  BudgetOptions budgets{*this};

  [[nodiscard]] ExitCode run() const override {
    Prover prover(budgets.limits(), Jobs(jobs));
    const Ledger ledger = audit(prover);
    Evidence evidence;
    for (const LedgerLine& line : ledger) evidence.add(line.evidence);
    queries.write_if_asked(evidence);
    print(ledger_document(ledger));
    return ExitCode::done;
  }
};

}  // namespace

std::shared_ptr<Command> audit_command() { return std::make_shared<AuditCommand>(); }

}  // namespace clipcount::analysis
