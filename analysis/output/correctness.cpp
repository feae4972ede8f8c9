#include "output/correctness.hpp"

#include <fmt/format.h>

#include "output/columns.hpp"

namespace clipcount::analysis {
namespace {

std::string direction_text(Direction direction) {
  if (direction == Direction::unknown) return "unknown";
  return direction == Direction::kept ? "kept" : "not kept";
}

std::string summary_of(const Verification& verification) {
  const std::string paths = counted_noun(verification.paths, "path");
  if (verification.verdict == Verdict::undecided) return "No fault was confirmed on the " + paths + " explored.";
  if (verification.verdict == Verdict::refuted) {
    return "Explored " + paths + ". Each fault below was replayed in exact arithmetic.";
  }
  return fmt::format(
      "On all {}, for every real input of the {} problem, the result is the exact clip, no divisor is "
      "zero and the run ends.",
      paths, traits_of(verification.algorithm->problem()).name);
}

Table faults_table(const Verification& verification, FlagFor flag_for) {
  Table table{.title = "Faults",
              .columns = {label_column("kind"), number_column("paths"), label_column("found"), label_column("expected"),
                          prose_column("replay")}};
  for (const auto& [failure, paths, input, found, expected] : verification.faults) {
    table.rows.push_back({text_of(failure), std::to_string(paths),
                          failure.has_result() ? clipped_text(found) : "nothing", clipped_text(expected),
                          replay_command(*verification.algorithm, input, flag_for)});
  }
  return table;
}

Json json_correctness(const Correctness& correctness, FlagFor flag_for) {
  const Verification& verification = correctness.verification;
  Json faults = Json::array();
  for (const auto& [failure, paths, input, found, expected] : verification.faults) {
    faults.emplace_back(json_input(input))
        .update({{"kind", text_of(failure)},
                 {"paths", paths},
                 {"found", json_clipped(found)},
                 {"expected", json_clipped(expected)},
                 {"commands", Strings{replay_command(*verification.algorithm, input, flag_for)}}});
  }
  const Direction direction = verification.direction;
  return {{"algorithm", verification.algorithm->name},
          {"verdict", text_of(verification.verdict)},
          {"paths", verification.paths},
          {"keeps_direction", direction == Direction::unknown ? Json() : Json(direction == Direction::kept)},
          {"convention", correctness.convention->name},
          {"worst", json_counts(*correctness.convention, correctness.worst_counts)},
          {"counterexample", faults.empty() ? Json() : faults.front()},
          {"faults", faults},
          {"paths_left", verification.unfinished.paths_left},
          {"reasons", reasons_for(verification.unfinished, flag_for)}};
}

void add_league_row(Table& table, const Correctness& correctness, const Rational& worst_cost, FlagFor flag_for) {
  const Verification& verification = correctness.verification;
  const Algorithm& algorithm = *verification.algorithm;
  Row& row = table.rows.emplace_back(Row{algorithm.name, std::string(traits_of(algorithm.problem()).name),
                                         text_of(verification.verdict), std::to_string(verification.paths),
                                         direction_text(verification.direction)});
  append_counts(row, correctness.worst_counts);
  append_counts(row, {worst_cost});
  for (const FaultGroup& fault : verification.faults) {
    table.notes.push_back(fmt::format("{}: {}: {}", algorithm.name, text_of(fault.failure),
                                      replay_command(algorithm, fault.input, flag_for)));
  }
  if (!verification.unfinished.none()) {
    table.notes.push_back(fmt::format("{}: {} Its worst case may be higher.", algorithm.name,
                                      note_on(verification.unfinished, flag_for)));
  }
  table.add_notes(algorithm.caveats);
}

}  // namespace

Document correctness_document(const Correctness& correctness, FlagFor flag_for) {
  const Verification& verification = correctness.verification;
  const Algorithm& algorithm = *verification.algorithm;
  const std::string verdict = text_of(verification.verdict);
  Table summary{
      .title = verdict + ": " + algorithm.name,
      .columns = {label_column("algorithm"), label_column("verdict"), number_column("paths"),
                  label_column("direction")},
      .rows = {{algorithm.name, verdict, std::to_string(verification.paths), direction_text(verification.direction)}},
      .notes = {summary_of(verification)}};
  add_count_columns(summary, *correctness.convention, verification.unfinished.none() ? "worst case" : "worst found");
  append_counts(summary.rows[0], correctness.worst_counts);
  if (verification.reversal) {
    summary.notes.push_back("The ends come back in the other order for: " +
                            replay_command(algorithm, *verification.reversal, flag_for));
  }
  if (!verification.unfinished.none()) summary.notes.push_back(note_on(verification.unfinished, flag_for));
  summary.add_notes(algorithm.caveats);

  Document document{{summary}, json_correctness(correctness, flag_for)};
  if (!verification.faults.empty()) document.tables.push_back(faults_table(verification, flag_for));
  return document;
}

Document league_document(const League& league, FlagFor flag_for) {
  const auto& [convention, costs] = league.pricing;
  Table table{
      .title = "Verdicts and worst cases",
      .columns = {label_column("algorithm"), label_column("problem"), label_column("verdict"), number_column("paths"),
                  label_column("direction")},
      .notes = {fmt::format("Convention {}, cost model {}. Each column's worst case may come from a different input.",
                            convention->name, costs.name)}};
  add_count_columns(table, *convention, "worst case");
  table.columns.push_back(number_column("cost", "worst case"));

  Json entries = Json::array();
  for (const auto& [algorithm, correctness, worst_cost] : league.entries) {
    if (!correctness) {
      table.notes.push_back(why_left_out(*algorithm) + ".");
      continue;
    }
    add_league_row(table, *correctness, worst_cost, flag_for);
    Json& json = entries.emplace_back(json_correctness(*correctness, flag_for));
    json["worst"]["cost"] = json_number(worst_cost);
    json["caveats"] = algorithm->caveats;
  }
  return {{table}, {{"convention", convention->name}, {"cost_model", costs.name}, {"algorithms", entries}}};
}

}  // namespace clipcount::analysis
