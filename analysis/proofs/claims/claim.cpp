#include "proofs/claims/claim.hpp"

#include <algorithm>

#include "base/bad_input.hpp"

namespace clipcount::analysis {
namespace {

using EntryWeights = std::vector<CostModel<Rational>>;

std::size_t entry_count(const CountingRules& rules) {
  return 1 + (rules.assumptions ? rules.convention->columns.size() : 0);
}

// A column of the convention goes before a kind of the same name.
EntryWeights weights_named(const std::string& name, const CountingRules& rules) {
  EntryWeights weights(entry_count(rules));
  const auto& columns = rules.convention->columns;
  const auto column = std::ranges::find(columns, name, &Convention::Column::name);
  if (column != columns.end()) {
    weights[0] = sum_of_kinds(column->kinds);
  } else if (const std::optional<Kind> kind = kind_named(name)) {
    weights[0] = sum_of_kinds({*kind});
  } else if (name != "cost") {
    Strings names;
    for (const Convention::Column& known : columns) names.emplace_back(known.name);
    throw BadInput("unknown count {}; use {}, a kind of the tally, cost or moved", in_quotes(name),
                   joined(names, ", "));
  } else if (rules.assumptions) {
    for (std::size_t i = 0; i < columns.size(); ++i) weights[1 + i] = sum_of_kinds(columns[i].kinds);
  } else if (rules.cost_model) {
    weights[0] = rules.cost_model->model;
  } else {
    throw BadInput("cost needs weights")
        .with_advice({"give either {} or {}", {Setting::cost_model, Setting::assumptions}});
  }
  return weights;
}

struct Quantity {
  const Algorithm* algorithm = nullptr;  // null for `moved`
  EntryWeights weights;
};

Claim::Side side_from(const LinearForm& form, const std::vector<Quantity>& quantities, const Claim& claim) {
  Claim::Side side{form.constant, {claim.algorithms.size(), EntryWeights(entry_count(claim.rules))}};
  for (const auto& [atom, coefficient] : form.coefficients) {
    const auto& [algorithm, weights] = quantities[atom];
    if (algorithm == nullptr) {
      side.per_moved_end += coefficient;
      continue;
    }
    const auto index =
        static_cast<std::size_t>(std::ranges::find(claim.algorithms, algorithm) - claim.algorithms.begin());
    for (std::size_t entry = 0; entry < weights.size(); ++entry) {
      for (const Kind kind : all_kinds) {
        side.weights[index][entry].weights[kind] += coefficient * weights[entry].weights[kind];
      }
    }
  }
  return side;
}

}  // namespace

Rationals Claim::value(const Side& side, const ClaimCounts& counts, std::size_t runs) const {
  Rationals entries(entry_count(rules));
  for (std::size_t entry = 0; entry < entries.size(); ++entry) {
    for (std::size_t i = 0; i < algorithms.size(); ++i) entries[entry] += side.weights[i][entry].cost(counts.totals[i]);
    entries[entry] /= runs;
  }
  entries[0] += side.constant + (side.per_moved_end * counts.moved);
  return entries;
}

Claim parse_claim(const std::string& text, const CountingRules& rules, const AlgorithmByName& find) {
  Claim claim{.text = text, .rules = rules, .algorithms = {}, .left = {}, .right = {}};
  std::vector<Quantity> quantities;
  const auto include = [&](const Algorithm* algorithm) {
    if (std::ranges::count(claim.algorithms, algorithm) == 0) claim.algorithms.push_back(algorithm);
    return algorithm;
  };
  const auto index_of = [&](const Atom& atom) {
    if (atom.name == "moved") {
      if (atom.argument) throw BadInput("moved takes no algorithm: it is the same for all");
      quantities.emplace_back();
    } else {
      EntryWeights weights = weights_named(atom.name, rules);
      if (!atom.argument) throw BadInput("{0} needs an algorithm, as in {0}(nln)", atom.name);
      quantities.push_back({include(&find(*atom.argument)), std::move(weights)});
    }
    return quantities.size() - 1;
  };
  const LinearComparison comparison = parse_comparisons(text, "the claim", false, index_of).front();
  if (claim.algorithms.empty()) throw BadInput("the claim names no algorithm");

  claim.problem = common_problem(claim.algorithms);

  claim.left = side_from(comparison.left, quantities, claim);
  claim.right = side_from(comparison.right, quantities, claim);
  claim.allowed = comparison.allowed;
  return claim;
}

Claim never_needs_more(const Algorithm& algorithm, const Algorithm& rival, const std::string& measure,
                       const CountingRules& rules) {
  const EntryWeights weights = weights_named(measure, rules), nothing(weights.size());
  return {.text = fmt::format("{0}({1}) <= {0}({2})", measure, algorithm.name, rival.name),
          .rules = rules,
          .problem = common_problem({&algorithm, &rival}),
          .algorithms = {&algorithm, &rival},
          .left = {0, {weights, nothing}},
          .right = {0, {nothing, weights}},
          .allowed = negative | zero};
}

}  // namespace clipcount::analysis
