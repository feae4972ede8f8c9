#include "output/synthesis/syntheses.hpp"

#include <fmt/format.h>

#include "output/formats/wrapping.hpp"
#include "output/proofs/verdict_notes.hpp"
#include "output/rounding/stresses.hpp"
#include "output/shared/columns.hpp"
#include "output/synthesis/bounds.hpp"
#include "output/workloads/expectations.hpp"
#include "studies/synthesis/tree_source.hpp"
#include "studies/workloads/floor.hpp"

namespace clipcount::analysis {
namespace {

std::string cost_text(double cost, const SynthesisRequest& request) {
  return request.workload ? fmt::format("{:.4f}", cost) : fmt::format("{:.10g}", cost);
}

std::string objective_text(const SynthesisRequest& request) {
  if (!request.workload) return "least worst case, cost model " + request.costs.name;
  return fmt::format("least mean, cost model {}, {}", request.costs.name, description_of(*request.workload));
}

Strings standing_notes(const Synthesis& synthesis) {
  const std::string bound = cost_text(synthesis.bound, synthesis.request);
  if (synthesis.cost == synthesis.bound)
    return {"No clipper of the family below costs less, even one that ignores ties."};
  if (synthesis.is_cheapest) {
    return {"No clipper of the family below that is right on all inputs costs less.",
            "One that ignores ties (upright segments, and those exactly on a boundary or through a corner) can cost " +
                bound + "."};
  }
  return {fmt::format("No clipper of the family below costs less than {}, but one may cost less than this one:", bound),
          fmt::format("{:.3g}% of the rows are ties: upright, or exactly on a boundary or through a corner.",
                      100 * degenerate_share(synthesis.request.objective())),
          "The search counted each of those as the nearest inputs without a tie, and the bound assumes that each takes "
          "only 2 comparisons."};
}

std::string inputs_text(const SynthesisRequest& request) {
  return request.generic ? "generic real inputs" : "all real inputs";
}

}  // namespace

Strings header_comment(const Synthesis& synthesis, const std::string& command, const std::string& on_double) {
  const SynthesisRequest& request = synthesis.request;
  Strings lines{fmt::format("A line clipper, proved for {}.", inputs_text(request)),
                "Made by: " + command,
                "Objective: " + objective_text(request),
                "Cost: " + cost_text(synthesis.cost, request),
                on_double,
                ""};
  std::ranges::copy(standing_notes(synthesis), std::back_inserter(lines));
  lines.emplace_back();
  constexpr std::size_t comment_width = 117;
  std::ranges::copy(wrapped(family_note(request.may_compare_ends, request.family), comment_width),
                    std::back_inserter(lines));
  return lines;
}

Document synthesis_document(const Synthesis& synthesis, const ProvedHeader& header) {
  const SynthesisRequest& request = synthesis.request;
  const std::string& name = header.algorithm->name;
  const Convention& convention = *header.correctness.convention;
  Table table{.id = "tree",
              .title = fmt::format("Wrote {}: {}", name, objective_text(request)),
              .columns = {number_column("cost"), number_column("bound"), number_column("leaves")},
              .rows = {{cost_text(synthesis.cost, request), cost_text(synthesis.bound, request),
                        std::to_string(synthesis.tree.leaves())}},
              .notes = {fmt::format("The header was proved for {}, and its cost counted from its own operations.",
                                    inputs_text(request))}};
  add_count_columns(table, convention, request.workload ? "mean" : "worst case");
  Json counts = json_counts(convention, header.correctness.worst_counts);
  if (header.expectation) {
    for (const auto& [column, kinds] : convention.columns) {
      const double mean = header.expectation->mean_of(sum_of_kinds(kinds)).value;
      table.rows[0].emplace_back(cost_text(mean, request));
      counts[std::string(column)] = without_noise(mean);
    }
    table.columns.push_back(number_column(std::string(branch_misses_name), "mean"));
    table.rows[0].emplace_back(cost_text(header.expectation->branch_misses.value, request));
    counts[std::string(branch_misses_name)] = without_noise(header.expectation->branch_misses.value);
    table.add_notes(notes_on(*request.workload));
    table.add_notes(notes_on_ignored_order(*request.workload, request.costs));
  } else {
    append_counts(table.rows[0], header.correctness.worst_counts);
    table.add_notes(notes_on_cost_of_one_input(request.costs));
  }
  table.notes.push_back(short_stress_note(header.stress));
  const double floor = request.workload ? mean_floor(*request.workload, segment_problem) : worst_floor();
  table.notes.push_back(floor_sentence(floor, request.workload ? &*request.workload : nullptr));
  table.add_notes(standing_notes(synthesis));
  table.notes.push_back(family_note(request.may_compare_ends, request.family));

  return {{table},
          {{"header", name},
           {"objective", objective_text(request)},
           {"cost_model", request.costs.name},
           {"cost", without_noise(synthesis.cost)},
           {"bound", without_noise(synthesis.bound)},
           {"least_div", without_noise(floor)},
           {"is_cheapest", synthesis.is_cheapest},
           {"family", family_note(request.may_compare_ends, request.family)},
           {"generic", request.generic},
           {"counts", counts},
           {"leaves", synthesis.tree.leaves()},
           {"states", synthesis.states},
           {"verdict", text_of(header.correctness.verification.verdict)},
           {"rests_on", json_rests_on(header.correctness.verification.evidence, segment_problem)},
           {"on_double", json_short_stress(header.stress)}}};
}

Json json_tree(const Tree& tree) {
  Json json{{"operations", tree.operations.size()}};
  if (tree.test) {
    json.update({{"test", condition_text(*tree.test)},
                 {"is_of_corner", tree.test->sign >= first_corner_sign},
                 {"branches", Json::array({json_tree(tree.branches[0]), json_tree(tree.branches[1])})}});
    return json;
  }
  constexpr std::array places{"left", "right", "bottom", "top"};
  const auto [first, second] = boundaries_in(tree.answer);
  json["answer"] = tree.answer == miss_answer ? "miss"
                                              : fmt::format("{} to {}", first == end_is_kept ? "P1" : places.at(first),
                                                            second == end_is_kept ? "P2" : places.at(second));
  return json;
}

}  // namespace clipcount::analysis
