#include "proofs/claims/claim.hpp"

#include <algorithm>

#include "base/bad_input.hpp"
#include "base/bookkeeping.hpp"
#include "base/names.hpp"
#include "catalogue/catalogue.hpp"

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
  Strings names;
  for (const Convention::Column& column : columns) names.emplace_back(column.name);
  const std::optional<Kind> kind = kind_named(name);
  std::optional<std::size_t> column = find_name(name, names);
  if (!column && kind) column = find_name(name_of(*kind), names);
  if (column) {
    weights[0] = sum_of_kinds(columns[*column].kinds);
  } else if (kind) {
    weights[0] = sum_of_kinds({*kind});
  } else if (name_key(name) != "cost") {
    const std::string advice = "use " + joined(names, ", ") + ", a kind of the tally, cost, moved or least_div";
    std::ranges::copy_if(kind_names(), std::back_inserter(names),
                         [&](const std::string& each) { return !find_name(each, names); });
    names.insert(names.end(), {"cost", "moved", "least_div", "comparisons", "additions", "subtractions",
                               "multiplications", "divisions"});
    throw BadInput("{}", unknown_name_text("count", name, names, advice));
  } else if (rules.assumptions) {
    for (std::size_t i = 0; i < columns.size(); ++i) weights[1 + i] = sum_of_kinds(columns[i].kinds);
  } else {
    weights[0] = rules.cost_model.value().model;
  }
  return weights;
}

struct Quantity {
  const Algorithm* algorithm = nullptr;  // null for a term of the exact clip
  EntryWeights weights{};
  bool is_least_div = false;  // and not `moved`
};

Claim::Side side_from(const LinearForm& form, const std::vector<Quantity>& quantities, const Claim& claim) {
  Claim::Side side{form.constant, {claim.algorithms.size(), EntryWeights(entry_count(claim.rules))}};
  for (const auto& [atom, coefficient] : form.coefficients) {
    const auto& [algorithm, weights, is_least_div] = quantities[atom];
    if (algorithm == nullptr) {
      (is_least_div ? side.per_least_div : side.per_moved_end) += coefficient;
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

Claim::Side Claim::excess() const {
  Side difference = left;
  difference.constant -= right.constant;
  difference.per_moved_end -= right.per_moved_end;
  difference.per_least_div -= right.per_least_div;
  for (std::size_t algorithm = 0; algorithm < algorithms.size(); ++algorithm) {
    for (std::size_t entry = 0; entry < entry_count(rules); ++entry) {
      for (const Kind kind : all_kinds)
        difference.weights[algorithm][entry].weights[kind] -= right.weights[algorithm][entry].weights[kind];
    }
  }
  return difference;
}

Rationals Claim::value(const Side& side, const ClaimCounts& counts, std::size_t runs) const {
  Rationals entries(entry_count(rules));
  for (std::size_t entry = 0; entry < entries.size(); ++entry) {
    for (std::size_t i = 0; i < algorithms.size(); ++i) entries[entry] += side.weights[i][entry].cost(counts.totals[i]);
    entries[entry] /= runs;
  }
  entries[0] += side.without_counts(counts.exact);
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
    if (const std::optional<std::size_t> term = find_name(atom.name, {"moved", "least_div"})) {
      if (atom.argument) throw BadInput("{} takes no algorithm: it is the same for all", atom.name);
      quantities.push_back({.is_least_div = term == 1});
    } else {
      if (name_key(atom.name) == "cost" && !rules.assumptions && !rules.cost_model)
        claim.rules.cost_model = sum_of_columns(*rules.convention);
      EntryWeights weights = weights_named(atom.name, claim.rules);
      if (!atom.argument) throw BadInput("{0} needs an algorithm, as in {0}(nln)", atom.name);
      quantities.push_back({include(&find(*atom.argument)), std::move(weights)});
    }
    return quantities.size() - 1;
  };
  const LinearComparison comparison = parse_comparisons(text, "the claim", false, index_of).front();
  if (claim.algorithms.empty()) throw BadInput("the claim names no algorithm");

  require_one_problem(claim.algorithms);

  claim.left = side_from(comparison.left, quantities, claim);
  claim.right = side_from(comparison.right, quantities, claim);
  claim.allowed = comparison.allowed;
  return claim;
}

std::optional<Claim> without_bookkeeping(Claim claim) {
  bool had_any = false;
  for (Claim::Side* side : {&claim.left, &claim.right}) {
    for (EntryWeights& entries : side->weights) {
      had_any = had_any || std::ranges::any_of(entries, weighs_bookkeeping);
      std::ranges::transform(entries, entries.begin(), without_bookkeeping<CostModel<Rational>>);
    }
  }
  return had_any ? std::optional(std::move(claim)) : std::nullopt;
}

std::vector<ClaimAgainst> parse_against_each(const std::string& text, const CountingRules& rules,
                                             const AlgorithmByName& find, const std::optional<Algorithms>& against) {
  Algorithms named;
  bool has_star = false;
  parse_comparisons(text, "the claim", false, [&](const Atom& atom) {
    has_star = has_star || atom.argument == "*";
    if (atom.argument && atom.argument != "*") named.push_back(&find(*atom.argument));
    return std::size_t{0};
  });
  if (!has_star) return {{nullptr, parse_claim(text, rules, find)}};

  const ClipProblem& problem = named.empty() ? segment_problem : common_problem(named);
  std::vector<ClaimAgainst> claims;
  Algorithms rivals = against.value_or(published_among(exact_ones_for(usual_form_of(problem), catalogue())));
  if (!against) std::erase_if(rivals, takes_any_polygon_as_window);
  for (const Algorithm*& rival : rivals) {
    if (!against) rival = &find(rival->name);  // in the form that the user's flags ask for
    if (std::ranges::count(named, rival) > 0) continue;
    Claim claim = parse_claim(
        text, rules, [&](const std::string& name) -> const Algorithm& { return name == "*" ? *rival : find(name); });
    claim.text = joined(split(text, "(*)"), "(" + rival->name + ")");
    claims.push_back({rival, std::move(claim)});
  }
  if (claims.empty()) throw BadInput("* stands for no algorithm: the claim already names every rival");
  return claims;
}

Claim never_needs_more(const Algorithm& algorithm, const Algorithm& rival, const std::string& measure,
                       const CountingRules& rules) {
  require_one_problem({&algorithm, &rival});
  const EntryWeights weights = weights_named(measure, rules), nothing(weights.size());
  return {.text = fmt::format("{0}({1}) <= {0}({2})", measure, algorithm.name, rival.name),
          .rules = rules,
          .algorithms = {&algorithm, &rival},
          .left = {0, {weights, nothing}},
          .right = {0, {nothing, weights}},
          .allowed = negative | zero};
}

}  // namespace clipcount::analysis
