#include "output/comparison/correctness.hpp"

#include <fmt/format.h>
#include <set>

#include "catalogue/replay.hpp"
#include "output/comparison/correctness_parts.hpp"
#include "output/proofs/verdict_notes.hpp"
#include "output/rounding/stresses.hpp"
#include "output/shared/columns.hpp"
#include "output/shared/refusals.hpp"

namespace clipcount::analysis {
namespace {

std::string summary_of(const Verification& verification) {
  const std::string paths = counted_noun(verification.paths, "path");
  const bool is_restricted = verification.contract.given || verification.contract.generic;
  if (verification.verdict == Verdict::undecided) return "No fault was confirmed on the " + paths + " explored.";
  if (verification.verdict == Verdict::refuted) {
    const bool is_exact = std::ranges::none_of(verification.faults, &FaultGroup::is_of_compiled_code);
    return fmt::format("Explored {}. Each fault below was replayed {}.", paths,
                       is_exact ? "in exact arithmetic" : "by running the code itself");
  }
  return fmt::format(
      "On all {}, for {}{}, the {}{} and the run ends.", paths, verification.algorithm->problem().inputs_in_words,
      is_restricted ? ", within the limits below" : "", verification.algorithm->problem().answer->words.is_right,
      is_ieee(verification.algorithm) ? "" : ", no divisor is zero");
}

std::string what_the_verdict_is_about(const Correctness& correctness) {
  const Verification& verification = correctness.verification;
  const NumberType type = usual_type_of(verification.algorithm);
  if (verification.verdict == Verdict::undecided) return "";
  if (verification.verdict == Verdict::refuted)
    return type.is_integer || verification.faults.front().is_of_compiled_code ? fmt::format(", on {}", type.name) : "";
  if (!type.is_integer) return ", for real numbers";
  const std::string overflow = correctness.on_double ? safe_range_clause(*correctness.on_double) : "";
  return ", with its integers read as real numbers" + (overflow.empty() ? "" : "; " + overflow);
}

std::string short_result(const Clipped<Rational>& clipped) { return answer_text(clipped, readable_text); }

Table faults_table(const Correctness& correctness) {
  const Verification& verification = correctness.verification;
  Table table{.title = "Faults",
              .columns = {label_column("kind"), number_column("paths"), segment_column("found"),
                          segment_column("expected"), prose_column("replay")},
              .notes = fault_notes(correctness)};
  for (const FaultGroup& fault : verification.faults) {
    const auto& [failure, loss, paths, input, found, expected, is_of_compiled_code] = fault;
    const bool needs_loss = failure.kind == Failure::Kind::false_miss && loss != Loss::neither;
    table.rows.push_back({text_of(failure) + (needs_loss ? " of " + loss_text(loss) : ""), std::to_string(paths),
                          failure.has_result() ? short_result(found) : "nothing", short_result(expected),
                          replay_command(*verification.algorithm, fault)});
  }
  return table;
}

// What is wrong, in a few words.
std::string faults_in_brief(const Correctness& correctness) {
  const Verification& verification = correctness.verification;
  if (verification.verdict == Verdict::proved && correctness.on_double && correctness.on_double->is_refuted())
    return correctness.on_double->overflows ? safe_range_clause(*correctness.on_double)
                                            : stress_finding(*correctness.on_double);
  if (verification.verdict == Verdict::undecided) return note_on(verification.unfinished);
  std::set<std::string> kinds;
  for (const FaultGroup& fault : verification.faults) kinds.insert(text_of(fault.failure));
  return joined({kinds.begin(), kinds.end()}, "; ");
}

}  // namespace

Document correctness_document(const Correctness& correctness) {
  const Verification& verification = correctness.verification;
  const Algorithm& algorithm = *verification.algorithm;
  const std::string verdict = text_of(verification.verdict);
  Table summary{.title = verdict + ": " + algorithm.name + what_the_verdict_is_about(correctness),
                .columns = {label_column("algorithm"), label_column("verdict"), number_column("paths"),
                            label_column("direction")},
                .rows = {{algorithm.name, verdict, std::to_string(verification.paths), direction_text(verification)}},
                .notes = {summary_of(verification)}};
  add_count_columns(summary, *correctness.convention, verification.unfinished.none() ? "worst case" : "worst found");
  append_counts(summary.rows[0], correctness.worst_counts);
  if (verification.direction == Direction::none) summary.columns[3].audience = Column::For::csv;
  if (verification.reversal) {
    summary.notes.push_back("The ends come back in the other order for: " +
                            replay_command(algorithm, *verification.reversal));
  }
  if (!verification.unfinished.none()) summary.notes.push_back(note_on(verification.unfinished));
  summary.add_notes(contract_notes(verification.contract, {&algorithm}));
  summary.add_notes(notes_on_flat_windows(verification.contract, algorithm.problem()));
  if (verification.verdict == Verdict::proved)
    summary.notes.push_back(rests_on_note(verification.evidence, algorithm.problem()));
  if (verification.on_double) summary.add_notes(double_check_notes(*verification.on_double, algorithm));
  summary.add_notes(machine_notes(correctness));
  summary.add_notes(caveats_of(algorithm, verification.on_double));
  explain_negations(summary, algorithm.name);

  Document document{{summary}, json_correctness(correctness)};
  if (!verification.faults.empty()) document.tables.push_back(faults_table(correctness));
  add_worst_ray_work(document, {&correctness});
  return document;
}

Document correctness_document(const std::vector<Correctness>& results, Verdict verdict, const Refusals& refusals) {
  Table overview{.title = "Verdicts for real numbers",
                 .columns = {label_column("algorithm"), label_column("verdict"), prose_column("remark")},
                 .audience = Column::For::readers};
  for (const Correctness& each : results)
    overview.rows.push_back(
        {each.verification.algorithm->name, text_of(each.verification.verdict), faults_in_brief(each)});
  for (const Refusal& refusal : refusals)
    overview.rows.push_back({refusal.name, verdict_of(refusal), refusal.error.what()});
  if (std::ranges::all_of(overview.rows, [](const Row& row) { return row.back().text.empty(); }))
    overview.columns.back().audience = Column::For::csv;
  Document all{{overview}, {{"verdict", text_of(verdict)}}};
  for (const Correctness& correctness : results) {
    const Document one = correctness_document(correctness);
    all.tables.insert(all.tables.end(), one.tables.begin(), one.tables.end());
    all.json["algorithms"].push_back(one.json);
  }
  return all;
}

}  // namespace clipcount::analysis
