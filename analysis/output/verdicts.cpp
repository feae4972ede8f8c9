#include "output/verdicts.hpp"

#include <fmt/format.h>

#include "cases/cases.hpp"
#include "output/columns.hpp"
#include "output/replay_command.hpp"
#include "proofs/claims/moved.hpp"

namespace clipcount::analysis {
namespace {

Json json_input(const Input<Rational>& input) {
  return {{"segment", exact_texts(input.ends)}, {"window", exact_texts(input.bounds)}};
}

void add_unfinished(Json& json, const Unfinished& unfinished) {
  json["paths_left"] = unfinished.paths_left;
  json["reasons"] = unfinished.reasons;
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

Table region_grid(const Strings& failing, const Strings& holding, const Strings& open) {
  const Strings& regions = region_names();
  Table grid{.title = "By region pair",
             .columns = {label_column("P1")},
             .notes = {"\"partly\": it fails for some inputs and holds for others."}};
  for (const std::string& p2 : regions) grid.columns.push_back({p2, Column::Holds::label, "P2"});
  for (const std::string& p1 : regions) {
    Row& row = grid.rows.emplace_back(Row{p1});
    for (const std::string& p2 : regions) {
      const auto among = [&](const Strings& pairs) { return std::ranges::binary_search(pairs, p1 + "-" + p2); };
      if (among(failing) && among(holding)) {
        row.emplace_back("partly");
      } else if (among(open)) {
        row.emplace_back("undecided");
      } else {
        row.emplace_back(among(failing) ? "FAILS" : "holds");
      }
    }
  }
  return grid;
}

}  // namespace

std::string name_of(Verdict verdict) {
  return Strings{"proved", "refuted", "undecided"}[static_cast<std::size_t>(verdict)];
}

int exit_code_of(Verdict verdict) { return std::array{0, 1, 3}[static_cast<std::size_t>(verdict)]; }

std::string direction_of(const Verification& verification) {
  if (!verification.keeps_direction) return "not kept";
  return verification.verdict == Verdict::proved ? "kept" : "unknown";
}

Rationals worst_counts(const std::vector<Tally>& tallies, const Convention& convention) {
  Rationals worst;
  for (const Convention::Column& column : convention.columns) {
    std::int64_t most = 0;
    for (const Tally& tally : tallies) most = std::max(most, column.count(tally));
    worst.emplace_back(most);
  }
  return worst;
}

std::string input_text(Problem problem, const Input<Rational>& input) {
  const bool usual_window = input.bounds == traits_of(problem).default_bounds;
  return list_text(input.ends) + (usual_window ? "" : " in window " + list_text(input.bounds));
}

Strings region_pairs_in(Problem problem, const CaseSet& cells) {
  std::set<std::string> pairs;
  if (!is_planar(problem)) return {};
  for (const std::size_t cell : members_of(cells)) pairs.insert(all_cases()[cell].region_pair());
  return {pairs.begin(), pairs.end()};
}

Strings unfinished_notes(const Unfinished& unfinished) {
  if (unfinished.none()) return {};
  return {fmt::format("At least {} left: {}.", counted_noun(unfinished.paths_left, "path"),
                      joined({unfinished.reasons.begin(), unfinished.reasons.end()}, "; "))};
}

Document verification_output(const Verification& verification, const Convention& convention) {
  const Algorithm& algorithm = *verification.algorithm;
  const std::string verdict = name_of(verification.verdict);
  const bool is_complete = verification.unfinished.none();
  const Rationals worst = worst_counts(verification.tallies, convention);
  const std::string direction = direction_of(verification);

  Table summary{.title = verdict + ": " + algorithm.name,
                .columns = {label_column("algorithm"), label_column("verdict"), number_column("paths"),
                            label_column("direction")},
                .rows = {{algorithm.name, verdict, std::to_string(verification.paths), direction}},
                .notes = {summary_of(verification)}};
  add_count_columns(summary, convention, is_complete ? "worst case" : "worst found");
  append_counts(summary.rows[0], worst);
  if (verification.reversal) {
    summary.notes.push_back("The ends come back in the other order for: " +
                            replay_command(algorithm, *verification.reversal));
  }
  for (const std::string& note : unfinished_notes(verification.unfinished)) summary.notes.push_back(note);

  std::ranges::copy(algorithm.caveats, std::back_inserter(summary.notes));

  Table faults{.title = "Faults",
               .columns = {label_column("kind"), number_column("paths"), label_column("found"),
                           label_column("expected"), prose_column("replay")}};
  Json groups = Json::array();
  for (const auto& [kind, paths, input, found, expected] : verification.faults) {
    const std::string command = replay_command(algorithm, input);
    faults.rows.push_back({kind, std::to_string(paths), kind.starts_with("wrong") ? clipped_text(found) : "nothing",
                           clipped_text(expected), command});
    Json group = json_input(input);
    group.update({{"kind", kind},
                  {"paths", paths},
                  {"found", json_clipped(found)},
                  {"expected", json_clipped(expected)},
                  {"commands", Strings{command}}});
    groups.push_back(group);
  }

  Document output{{summary},
                  {{"algorithm", algorithm.name},
                   {"verdict", verdict},
                   {"paths", verification.paths},
                   {"keeps_direction", direction == "unknown" ? Json() : Json(verification.keeps_direction)},
                   {"convention", convention.name},
                   {"worst", json_counts(convention, worst)},
                   {"counterexample", groups.empty() ? Json() : groups.front()},
                   {"faults", groups}},
                  exit_code_of(verification.verdict)};
  add_unfinished(output.json, verification.unfinished);
  if (!groups.empty()) output.tables.push_back(faults);
  return output;
}

Json json_counterexample(const Claim& claim, const Scope& scope, const Counterexample& counterexample) {
  const auto& [convention, cost_model, assumptions] = claim.rules;
  std::string weights = cost_model ? cost_model->name : "";
  if (assumptions) weights = weights_text(weigh_columns(*convention, counterexample.weights));
  std::string options = scope.mean ? " --mean" : "";
  if (convention->name != "plain") options += " --convention " + std::string(convention->name);
  if (!weights.empty()) options += " --cost-model " + shell_word(weights);

  Json json = json_input(counterexample.input);
  json.update({{"left", counterexample.left.str()},
               {"right", counterexample.right.str()},
               {"cost_model", weights.empty() ? Json() : Json(weights)},
               {"convention", convention->name},
               {"mean", scope.mean}});
  for (const Algorithm* algorithm : claim.algorithms) {
    if (is_moved_ends(*algorithm)) continue;
    json["algorithms"].push_back(algorithm->name);
    json["commands"].push_back(replay_command(*algorithm, counterexample.input) + options);
  }
  return json;
}

Document decision_output(const Claim& claim, const Scope& scope, const Decision& decision) {
  const std::string verdict = name_of(decision.verdict);
  const std::string convention(claim.rules.convention->name);
  Table summary{.title = verdict + ": " + claim.text,
                .columns = {label_column("verdict"), label_column("scope"), label_column("convention")},
                .rows = {{verdict, scope.text(), convention}},
                .notes = unfinished_notes(decision.unfinished)};
  const Strings failing = region_pairs_in(claim.problem, decision.failing);
  const Strings holding = region_pairs_in(claim.problem, decision.holding);
  Document output{{},
                  {{"claim", claim.text},
                   {"verdict", verdict},
                   {"generic", scope.generic},
                   {"mean", scope.mean},
                   {"convention", convention},
                   {"counterexample", Json()},
                   {"fails_in", failing},
                   {"holds_in", holding}},
                  exit_code_of(decision.verdict)};
  add_unfinished(output.json, decision.unfinished);

  if (const auto& counterexample = decision.counterexample) {
    output.json["counterexample"] = json_counterexample(claim, scope, *counterexample);
    summary.columns.insert(summary.columns.end(),
                           {label_column("counterexample"), number_column("left"), number_column("right")});
    append(summary.rows[0], {input_text(claim.problem, counterexample->input), short_text(counterexample->left),
                             short_text(counterexample->right)});
    summary.notes.emplace_back("The counterexample was replayed in exact arithmetic. To see it:");
    for (const Json& command : output.json["counterexample"]["commands"]) {
      summary.notes.push_back("  " + command.get<std::string>());
    }
  }
  for (const Algorithm* algorithm : claim.algorithms) {
    std::ranges::copy(algorithm->caveats, std::back_inserter(summary.notes));
  }
  output.tables.push_back(summary);
  if (decision.counterexample && is_planar(claim.problem)) {
    output.tables.push_back(region_grid(failing, holding, region_pairs_in(claim.problem, decision.open)));
  }
  return output;
}

}  // namespace clipcount::analysis
