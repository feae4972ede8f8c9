#include "output/ledger/ledger_evidence.hpp"

#include <fmt/format.h>

#include "output/formats/render.hpp"
#include "output/proofs/verdict_notes.hpp"

namespace clipcount::analysis {
namespace {

// `example` is the text of the input that reaches it, if one does.
std::string holding_text(const LedgerLine& line, const std::string& example) {
  if (line.reached_by && line.entry.basis != Basis::some_input)
    return line.entry.scope.text() + "; reached by " + example;
  if (!line.holds_for.empty()) return joined(scope_texts(line.holds_for), "; ");
  if (!line.share) return "";
  const auto [holding, cases] = *line.share;
  return fmt::format("{} of {} cases ({}%){}", holding, cases, fixed_text(Rational(100 * holding, cases), 0),
                     example.empty() ? "" : ", such as " + example);
}

std::string exact_list(const Input<Rational>& input) { return joined(exact_texts(input.ends), ","); }
std::string reaching_input(const LedgerLine& line) { return line.reached_by ? exact_list(*line.reached_by) : ""; }

std::string refutation_field(const LedgerLine& line) {
  if (!line.refutation) return "";
  const auto& [claim, scope, found] = *line.refutation;
  return fmt::format("{} gives {} against {} ({}{})", exact_list(found.input), short_text(found.left),
                     short_text(found.right), joined(names_of(claim.algorithms), ", "),
                     scope == line.entry.scope ? "" : "; " + scope.text());
}

// The refutation may be from a wider scope than the claim's.
std::string what_it_shows(const LedgerLine& line, const Scope& scope) {
  if (scope == line.entry.scope) return line.verdict == Verdict::proved ? "An exception" : "A counterexample";
  return "It does not extend to " + scope.text() + (line.entry.scope.mean && !scope.mean ? " without the mean" : "");
}

std::string refutation_sentence(const LedgerLine& line, const Refutation& refutation) {
  const auto& [claim, scope, found] = refutation;
  const std::optional<NamedCostModel> costs = refutation.cost_model();
  return fmt::format("{}: on {} {}{}, the left side of {} is {} and the right {}.", what_it_shows(line, scope),
                     scope.mean ? "average over the symmetries of" : "the segment",
                     segment_for_readers(input_text(claim.problem(), found.input)),
                     costs ? ", with the cost model " + costs->name : "", claim.text, short_text(found.left),
                     short_text(found.right));
}

}  // namespace

Strings scope_texts(const std::vector<Scope>& scopes) {
  Strings texts;
  for (const Scope& scope : scopes) texts.push_back(scope.text());
  return texts;
}

Strings evidence_sentences(const LedgerLine& line) {
  Strings sentences;
  const std::string holding = holding_text(line, segment_for_readers(reaching_input(line)));
  if (!holding.empty() && holding != line.entry.scope.text()) sentences.push_back("It holds for " + holding + ".");
  if (!line.fails_against.empty()) sentences.push_back("It fails against " + joined(line.fails_against, ", ") + ".");
  if (line.refutation) sentences.push_back(refutation_sentence(line, *line.refutation));
  if (line.verdict == Verdict::undecided && !line.unfinished.none()) sentences.push_back(note_on(line.unfinished));
  if (!line.search_found.empty()) sentences.push_back(line.search_found);
  return sentences;
}

std::vector<std::pair<std::string, std::string>> evidence_fields(const LedgerLine& line) {
  const bool is_exception = line.verdict == Verdict::proved;
  return {{"stated for", line.entry.scope.text()},
          {"holds for", holding_text(line, reaching_input(line))},
          {"fails against", joined(line.fails_against, ", ")},
          {"counterexample", is_exception ? "" : refutation_field(line)},
          {"exception", is_exception ? refutation_field(line) : ""},
          {"search", line.search_found}};
}

}  // namespace clipcount::analysis
