#include "output/comparison/correctness.hpp"

#include <fmt/format.h>

#include "catalogue/replay.hpp"
#include "output/comparison/correctness_parts.hpp"
#include "output/comparison/verdict_words.hpp"
#include "output/proofs/verdict_notes.hpp"
#include "output/shared/columns.hpp"
#include "output/shared/refusals.hpp"

namespace clipcount::analysis {
namespace {

std::string short_result(const Clipped<Rational>& clipped) { return answer_text(clipped, readable_text); }

Table faults_table(const Correctness& correctness) {
  const Verification& verification = correctness.verification;
  Table table{.id = "faults",
              .title = "Faults",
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

}  // namespace

Document correctness_document(const Correctness& correctness) {
  const Verification& verification = correctness.verification;
  const Algorithm& algorithm = *verification.algorithm;
  const std::string verdict = text_of(verification.verdict);
  const VerdictWords words = verdict_words(correctness);
  Table summary{
      .id = "verdict",
      .title = verdict + ": " + algorithm.name + words.numbers + (words.overflow.empty() ? "" : "; " + words.overflow),
      .columns = {label_column("algorithm"), label_column("verdict"), number_column("paths"),
                  label_column("direction")},
      .rows = {{algorithm.name, verdict, std::to_string(verification.paths), direction_text(verification)}},
      .notes = {words.summary}};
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
  if (verification.on_double) summary.add_notes(native_check_notes(*verification.on_double, algorithm));
  summary.add_notes(machine_notes(correctness));
  summary.add_notes(caveats_of(algorithm, verification.on_double));
  explain_negations(summary, algorithm.name);

  Document document{{summary}, json_correctness(correctness)};
  if (!verification.faults.empty()) document.tables.push_back(faults_table(correctness));
  add_worst_ray_work(document, {&correctness});
  return document;
}

Document correctness_document(const std::vector<Correctness>& results, Verdict verdict, const Refusals& refusals) {
  Table overview{.id = "verdicts",
                 .title = "Verdicts for real numbers",
                 .columns = {label_column("algorithm"), label_column("verdict"), prose_column("remark")},
                 .audience = Column::For::readers};
  for (const Correctness& each : results)
    overview.rows.push_back(
        {each.verification.algorithm->name, text_of(each.verification.verdict), verdict_words(each).remark});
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
