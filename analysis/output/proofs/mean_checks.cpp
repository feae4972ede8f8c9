#include "output/proofs/mean_checks.hpp"

#include <fmt/format.h>

#include "output/proofs/claims.hpp"
#include "output/proofs/verdict_notes.hpp"
#include "output/shared/columns.hpp"
#include "output/workloads/expectations.hpp"

namespace clipcount::analysis {
namespace {

std::string name_of(MeanCheck::Ground ground) {
  constexpr std::array in_order_of_enum{"every input", "integration", "too close", "only sampled"};
  return in_order_of_enum.at(static_cast<std::size_t>(ground));
}

std::string meaning_of(MeanCheck::Ground ground) {
  constexpr std::array in_order_of_enum{
      "the claim is proved for each input, but for degenerate ones that have no weight in a mean",
      "the means are integrated numerically, and differ by over 100 times the estimated error",
      "the means are equal within the error of the integration, or an algorithm's counts vary too much inside a case",
      "the means could only be sampled, which decides nothing"};
  return fmt::format("\"{}\": {}.", name_of(ground), in_order_of_enum.at(static_cast<std::size_t>(ground)));
}

Json json_mean_check(const MeanCheck& check) {
  return {{"claim", check.claim.text},
          {"verdict", text_of(check.verdict)},
          {"ground", name_of(check.ground)},
          {"left", check.sides ? Json(without_noise(check.sides->first)) : Json()},
          {"right", check.sides ? Json(without_noise(check.sides->second)) : Json()},
          {"breaking_cost_model", check.breaking_costs ? Json(check.breaking_costs->name) : Json()},
          {"reasons", check.unfinished.reasons},
          {"rests_on", json_rests_on(check.evidence, check.claim.problem())},
          {"caveats", all_caveats_of(check.claim.algorithms)}};
}

}  // namespace

Document mean_checks_document(const std::string& text, const std::vector<ClaimAgainst>& claims,
                              const std::vector<MeanCheck>& checks, Verdict verdict) {
  const CountingRules& rules = checks.front().claim.rules;
  const std::string workload = description_of(checks.front().workload);
  const bool has_rivals = claims.front().rival != nullptr;
  Table table{.id = "means",
              .title = fmt::format("{}: {}, in the mean for {}", text_of(verdict), text, workload),
              .columns = {{.title = "rival", .audience = has_rivals ? Column::For::all : Column::For::csv},
                          label_column("verdict"),
                          number_column("left side"),
                          number_column("right side"),
                          label_column("ground")},
              .notes = {note_on_counting(rules)}};
  table.add_notes(notes_on_cost_of_one_input(rules.cost_model));
  Json json = has_rivals ? Json{{"claim", text},
                                {"verdict", text_of(verdict)},
                                {"fails_against", Json::array()},
                                {"holds_against", Json::array()}}
                         : json_mean_check(checks.front());
  json.update({{"workload", workload}, {"convention", rules.convention->name}});
  for (std::size_t i = 0; i < checks.size(); ++i) {
    const MeanCheck& check = checks[i];
    const std::string rival = has_rivals ? claims[i].rival->name : "";
    table.rows.push_back({rival, text_of(check.verdict), check.sides ? fmt::format("{:.6f}", check.sides->first) : "",
                          check.sides ? fmt::format("{:.6f}", check.sides->second) : "", name_of(check.ground)});
    table.add_new_notes({check.unfinished.none() ? meaning_of(check.ground) : note_on(check.unfinished)});
    if (check.breaking_costs)
      table.notes.push_back(
          fmt::format("{} fails under the cost model {}.", check.claim.text, check.breaking_costs->name));
    table.add_new_notes(notes_on(check.workload));
    table.add_new_notes(all_caveats_of(check.claim.algorithms));
    if (!has_rivals) continue;
    json["rivals"][rival] = json_mean_check(check);
    if (check.verdict != Verdict::undecided)
      json[check.verdict == Verdict::proved ? "holds_against" : "fails_against"].push_back(rival);
  }
  return {{table}, json};
}

}  // namespace clipcount::analysis
