#include "studies/comparison/league.hpp"

#include "catalogue/catalogue.hpp"
#include "output/columns.hpp"
#include "output/verdicts.hpp"

namespace clipcount::analysis {

Document league_table(Prover& prover, const Algorithms& algorithms, const CountingRules& rules) {
  const Convention& convention = *rules.convention;
  const NamedCostModel& costs = rules.cost_model.value();
  Table table{
      .title = "Verdicts and worst cases",
      .columns = {label_column("algorithm"), label_column("problem"), label_column("verdict"), number_column("paths"),
                  label_column("direction")},
      .notes = {fmt::format("Convention {}, cost model {}. Each column's worst case may come from a different input.",
                            convention.name, costs.name)}};
  add_count_columns(table, convention, "worst case");
  table.columns.push_back(number_column("cost", "worst case"));

  Document output{{}, {{"convention", convention.name}, {"cost_model", costs.name}, {"algorithms", Json::array()}}};
  for (const Algorithm* algorithm : algorithms) {
    if (!algorithm->symbolic) {
      table.notes.push_back(why_left_out(*algorithm) + ".");
      continue;
    }
    const Verification verification = verify(prover, *algorithm);
    Rational worst_cost;
    for (const Tally& tally : verification.tallies) worst_cost = std::max(worst_cost, costs.model.cost(tally));
    Row& row = table.rows.emplace_back(Row{algorithm->name, std::string(traits_of(algorithm->problem()).name),
                                           name_of(verification.verdict), std::to_string(verification.paths),
                                           direction_of(verification)});
    append_counts(row, worst_counts(verification.tallies, convention));
    append_counts(row, {worst_cost});

    Json json = verification_output(verification, convention).json;
    json["worst"]["cost"] = json_number(worst_cost);
    json["caveats"] = algorithm->caveats;
    for (const Json& fault : json["faults"]) {
      table.notes.push_back(fmt::format("{}: {}: {}", algorithm->name, fault["kind"].get<std::string>(),
                                        fault["commands"][0].get<std::string>()));
    }
    for (const std::string& note : unfinished_notes(verification.unfinished)) {
      table.notes.push_back(algorithm->name + ": " + note + " Its worst case may be higher.");
    }
    std::ranges::copy(algorithm->caveats, std::back_inserter(table.notes));
    output.json["algorithms"].push_back(json);
    if (output.exit_code != exit_code_of(Verdict::refuted) && verification.verdict != Verdict::proved) {
      output.exit_code = exit_code_of(verification.verdict);
    }
  }
  output.tables.push_back(table);
  return output;
}

}  // namespace clipcount::analysis
