#include "output/proofs/claims.hpp"

#include <fmt/format.h>

#include "catalogue/replay.hpp"
#include "output/formats/render.hpp"
#include "output/proofs/verdict_notes.hpp"
#include "output/shared/bookkeeping.hpp"
#include "output/shared/columns.hpp"
#include "output/shared/regions.hpp"

namespace clipcount::analysis {
namespace {

void add_holds_tables(Document& document, const RegionGrid<ClaimCheck::Holds>& grid) {
  constexpr std::array in_order_of_enum{"holds", "partly", "FAILS", "undecided"};
  Table codes{.id = "region-codes", .title = "", .columns = {label_column("P1")}, .audience = Column::For::csv};
  std::vector<Strings> words(grid.size());
  for (std::size_t i = 0; i < grid.size(); ++i) {
    codes.columns.push_back({all_regions.at(i).code(), Column::Holds::label, "P2"});
    for (const ClaimCheck::Holds holds : grid[i])
      words[i].emplace_back(in_order_of_enum.at(static_cast<std::size_t>(holds)));
    append(codes.rows.emplace_back(Row{all_regions.at(i).code()}), words[i]);
    std::ranges::replace(words[i], "FAILS", "fails");
  }
  document.tables.push_back(codes);
  document.tables.push_back(region_pair_table("Where the claim holds, by the regions of the ends", words,
                                              {"\"partly\": it fails for some inputs and holds for others."}));
}

Strings caveats_on(const ClaimCheck& check) {
  Strings caveats = notes_on_cost_of_one_input(check.claim.rules.cost_model);
  for (std::size_t i = 0; i < check.claim.algorithms.size(); ++i) {
    std::ranges::copy(caveats_of(*check.claim.algorithms[i], check.on_double[i]), std::back_inserter(caveats));
  }
  return caveats;
}

Strings notes_on_algorithms(const ClaimCheck& check) {
  Strings notes;
  for (std::size_t i = 0; i < check.claim.algorithms.size(); ++i) {
    if (!check.on_double[i]) continue;
    std::ranges::copy(native_check_notes(*check.on_double[i], *check.claim.algorithms[i]), std::back_inserter(notes));
  }
  std::ranges::copy(caveats_on(check), std::back_inserter(notes));
  if (check.claim.mentions_least_div()) notes.emplace_back(what_least_div_is);
  return notes;
}

std::string note_on_proof(const ClaimCheck& check) {
  const bool is_narrowed = check.scope.generic || check.contract.given;
  return fmt::format("\"Proved\" is for {}{}.", check.claim.problem().inputs_in_words,
                     is_narrowed ? ", within the limits given" : "");
}

std::string verdict_without_bookkeeping(const ClaimCheck& check) {
  const Decision& decision = check.without_bookkeeping.value();
  const std::string verdict =
      "The verdict depends on bookkeeping. If that is not counted, the claim is " + text_of(decision.verdict);
  if (!decision.counterexample) return verdict + ".";
  const Counterexample& found = *decision.counterexample;
  return fmt::format("{}: on {} the left side is {} and the right {}.", verdict,
                     segment_for_readers(input_text(check.claim.problem(), found.input)), short_text(found.left),
                     short_text(found.right));
}

Strings notes_on_bookkeeping(const ClaimCheck& check) {
  if (!check.without_bookkeeping) return {};
  if (!check.turns_on_bookkeeping())
    return {"The verdict is the same if flags, outcodes and assignments are not counted."};
  return {verdict_without_bookkeeping(check), std::string(what_bookkeeping_is)};
}

Json json_without_bookkeeping(const ClaimCheck& check) {
  if (!check.without_bookkeeping) return {};
  Json example;
  if (const auto& found = check.without_bookkeeping->counterexample) {
    example = json_input(check.claim.problem(), found->input);
    example.update({{"left", found->left.str()}, {"right", found->right.str()}});
  }
  return {{"verdict", text_of(check.without_bookkeeping->verdict)}, {"counterexample", example}};
}

Strings counterexample_cells(const ClaimCheck& check) {
  if (!check.refutation) return {"", "", ""};
  const Counterexample& found = check.refutation->counterexample;
  return {input_text(check.claim.problem(), found.input), short_text(found.left), short_text(found.right)};
}

std::vector<Column> counterexample_columns() {
  const auto side = [](const std::string& which) {
    return Column{.title = which, .holds = Column::Holds::number, .title_for_readers = which + " side"};
  };
  return {segment_column("counterexample"), side("left"), side("right")};
}

}  // namespace

std::string note_on_counting(const CountingRules& rules) {
  return rules.cost_model ? cost_note(*rules.convention, *rules.cost_model) : convention_note(*rules.convention);
}

Strings replay_commands(const Refutation& refutation) {
  const auto& [claim, scope, counterexample] = refutation;
  std::string options = scope.mean ? " --mean" : "";
  if (const std::string_view convention = claim.rules.convention->name; convention != "plain") {
    options += fmt::format(" --convention {}", shell_word(convention));
  }
  if (const std::optional<NamedCostModel> costs = refutation.cost_model()) {
    options += fmt::format(" --cost-model {}", shell_word(costs->name));
  }
  Strings commands;
  for (const Algorithm* algorithm : claim.algorithms) {
    commands.push_back(replay_command(*algorithm, counterexample.input) + options);
  }
  return commands;
}

Json json_refutation(const Refutation& refutation) {
  const auto& [claim, scope, counterexample] = refutation;
  const std::optional<NamedCostModel> costs = refutation.cost_model();
  Json json = json_input(claim.problem(), counterexample.input);
  json.update({{"left", counterexample.left.str()},
               {"right", counterexample.right.str()},
               {"cost_model", costs ? Json(costs->name) : Json()},
               {"convention", claim.rules.convention->name},
               {"mean", scope.mean},
               {"algorithms", names_of(claim.algorithms)},
               {"commands", replay_commands(refutation)}});
  return json;
}

Document check_document(const ClaimCheck& check) {
  const std::string verdict = text_of(check.verdict);
  const std::string convention(check.claim.rules.convention->name);
  Table summary{.id = "claim",
                .title = verdict + ": " + check.claim.text + check.claim.problem().in_each_size,
                .columns = {label_column("verdict"), label_column("scope"), label_column("convention")},
                .rows = {{verdict, scope_in_words(check.scope, check.contract), convention}},
                .notes = {note_on_counting(check.claim.rules)}};
  if (!check.unfinished.none()) summary.notes.push_back(note_on(check.unfinished));
  if (check.refutation) {
    std::ranges::copy(counterexample_columns(), std::back_inserter(summary.columns));
    append(summary.rows[0], counterexample_cells(check));
    summary.notes.emplace_back("The counterexample was replayed in exact arithmetic. To see it:");
    for (const std::string& command : replay_commands(*check.refutation)) summary.notes.push_back("  " + command);
  }
  const Algorithms& algorithms = check.claim.algorithms;
  summary.add_notes(contract_notes(check.contract, algorithms));
  summary.add_notes(notes_on_flat_windows(check.contract, check.claim.problem()));
  summary.add_notes(notes_on_bookkeeping(check));
  if (check.verdict == Verdict::proved)
    summary.add_notes({note_on_proof(check), rests_on_note(check.evidence, check.claim.problem())});
  summary.add_notes(notes_on_algorithms(check));
  Json on_double = Json::object();
  for (std::size_t i = 0; i < algorithms.size(); ++i) {
    if (check.on_double[i]) on_double[algorithms[i]->name] = json_native_check(*check.on_double[i]);
  }

  Document document{{summary},
                    {{"claim", check.claim.text},
                     {"verdict", verdict},
                     {"generic", check.scope.generic},
                     {"mean", check.scope.mean},
                     {"convention", convention},
                     {"counterexample", check.refutation ? json_refutation(*check.refutation) : Json()},
                     {"fails_in", codes_of(check.fails_in)},
                     {"holds_in", codes_of(check.holds_in)},
                     {"paths_left", check.unfinished.paths_left},
                     {"reasons", check.unfinished.reasons},
                     {"covers", check.claim.problem().inputs_in_words},
                     {"without_bookkeeping", json_without_bookkeeping(check)},
                     {"contract", json_contract(check.contract, algorithms)},
                     {"rests_on", json_rests_on(check.evidence, check.claim.problem())},
                     {"on_double", on_double},
                     {"caveats", caveats_on(check)}}};
  if (!check.by_region_pair.empty()) add_holds_tables(document, check.by_region_pair);
  return document;
}

Document check_document(const RivalChecks& all) {
  const ClaimCheck& first = all.checks.front();
  const std::string_view convention = first.claim.rules.convention->name;
  const Strings failing = all.rivals_with(Verdict::refuted);
  Table table{.id = "rivals",
              .title = text_of(all.verdict) + ": " + all.text + first.claim.problem().in_each_size,
              .columns = {label_column("rival"), label_column("verdict")},
              .notes = {fmt::format("The claim is about {}. {}", scope_in_words(first.scope, first.contract),
                                    note_on_counting(first.claim.rules))}};
  std::ranges::copy(counterexample_columns(), std::back_inserter(table.columns));
  Json json{{"claim", all.text},
            {"verdict", text_of(all.verdict)},
            {"generic", first.scope.generic},
            {"mean", first.scope.mean},
            {"convention", convention},
            {"fails_against", failing},
            {"holds_against", all.rivals_with(Verdict::proved)},
            {"counterexample", Json()},
            {"rests_on", json_rests_on(all.evidence, first.claim.problem())}};
  if (const auto refuted = std::ranges::find(all.checks, Verdict::refuted, &ClaimCheck::verdict);
      refuted != all.checks.end()) {
    json["counterexample"] = json_refutation(*refuted->refutation);
    table.notes.push_back("It fails against " + joined(failing, ", ") + ". To see the first counterexample:");
    for (const std::string& command : replay_commands(*refuted->refutation)) table.notes.push_back("  " + command);
  }
  if (!all.rivals_with(Verdict::proved).empty())
    table.add_notes({note_on_proof(first), rests_on_note(all.evidence, first.claim.problem())});
  for (std::size_t i = 0; i < all.checks.size(); ++i) {
    const ClaimCheck& check = all.checks[i];
    const std::string& rival = all.rivals[i]->name;
    append(table.rows.emplace_back(Row{rival, text_of(check.verdict)}), counterexample_cells(check));
    if (!check.unfinished.none()) table.notes.push_back(rival + ": " + note_on(check.unfinished));
    table.add_new_notes(contract_notes(check.contract, check.claim.algorithms));
    table.add_new_notes(notes_on_flat_windows(check.contract, check.claim.problem()));
    if (check.turns_on_bookkeeping())
      table.add_new_notes({rival + ": " + verdict_without_bookkeeping(check), std::string(what_bookkeeping_is)});
    table.add_new_notes(notes_on_algorithms(check));
    json["rivals"][rival] = check_document(check).json;
  }
  return {{table}, json};
}

}  // namespace clipcount::analysis
