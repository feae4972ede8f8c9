#include "studies/ledger/audit.hpp"

#include <fmt/format.h>

#include "base/conventions.hpp"
#include "base/embedded.hpp"
#include "cases/cases.hpp"
#include "catalogue/catalogue.hpp"
#include "studies/synthesis/optimal_tree_claims.hpp"
#include "studies/workloads/four_spaces.hpp"

namespace clipcount::analysis {
namespace {

LedgerLine searched_line(const std::string& id, const std::string& section, const std::string& statement, bool holds,
                         bool is_generic, const std::string& found) {
  LedgerLine line{.entry = {.id = "optimal-tree-" + id,
                            .source = "Liang and Barsky, optimal tree, " + section,
                            .statement = statement,
                            .convention = "plain",
                            .scope = {.generic = is_generic},
                            .basis = Basis::search},
                  .verdict = holds ? Verdict::proved : Verdict::refuted,
                  .algorithms = {&catalogued("optimal-tree")},
                  .search_found = found};
  if (holds) line.holds_for = {line.entry.scope};
  return line;
}

std::string three_text(const ThreeMeasures& means) {
  return fmt::format("{:.2f} additions and subtractions, {:.2f} multiplications and divisions, and {:.2f} comparisons",
                     means[0], means[1], means[2]);
}

std::string conflict_text(const OptimalTreeClaims::Regions& regions) {
  if (regions.spaces_in_conflict.empty()) return "In each space one tree is least in all three.";
  Strings sides;
  for (const int side : regions.spaces_in_conflict) sides.push_back(std::to_string(side));
  return fmt::format("No tree is least in all three in the space{} of {}.", sides.size() > 1 ? "s" : "",
                     joined(sides, ", "));
}

LedgerLine on_partition_pairs(const OptimalTreeClaims::Regions& type) {
  return searched_line(
      type.name, "section IV",
      fmt::format("Once the ends' regions are known to be {}, one tree is least in all three measures.", type.name),
      type.spaces_in_conflict.empty(), true,
      fmt::format("{} In the space of {} the least are {}. The paper's program has {:.2f} and {:.2f} of the first two.",
                  conflict_text(type), FourSpaces::sides.front(), three_text(type.least), type.listing[0],
                  type.listing[1]));
}

LedgerLine on_example(const OptimalTreeClaims::Regions& example) {
  return searched_line(
      "example-" + example.name, "section V",
      fmt::format("For the regions of Example {}, no tree is least in all three measures.", example.name),
      example.spaces_in_conflict.size() == FourSpaces::sides.size(), true, conflict_text(example));
}

// A tree that is lower in each measure refutes it, however the three are weighed.
LedgerLine on_optimality(const std::vector<OptimalTreeClaims::Space>& spaces) {
  const auto is_beaten = [](const OptimalTreeClaims::Space& space) {
    return std::ranges::equal(space.found, space.listing,
                              [](double ours, double theirs) { return ours < theirs - 1e-6; });
  };
  LedgerLine line = searched_line("optimal", "abstract", "The algorithm is provably optimal.", false, false,
                                  "The tree with the least sum of the three measures is not lower in each.");
  line.trees_by_space = spaces;
  const auto first = std::ranges::find_if(spaces, is_beaten);
  if (first == spaces.end()) {
    line.verdict = Verdict::undecided;
    return line;
  }
  line.search_found = fmt::format(
      "In {} of the paper's {} test spaces, a proved tree is lower in all three measures at once. In the space of {} "
      "it needs on average {}, where the paper's program needs {:.2f}, {:.2f} and {:.2f}.",
      std::ranges::count_if(spaces, is_beaten), spaces.size(), first->side, three_text(first->found), first->listing[0],
      first->listing[1], first->listing[2]);
  line.terms = fmt::format(
      "The paper states no theorem, so this tests one reading of its words: the least mean counts for segments whose "
      "ends are uniformly random, with multiplications and divisions counted together, as the paper counts them. The "
      "tree that was found divides {} often, {:.2f} times a segment against {:.2f}.",
      first->found_divisions > first->listing_divisions ? "more" : "no more", first->found_divisions,
      first->listing_divisions);
  return line;
}

LedgerLine on_depth(const OptimalTreeClaims::Depth& depth) {
  LedgerLine line =
      searched_line("seven-comparisons", "section III", "Seven comparisons are enough for any segment.",
                    depth.comparing_ends_too <= 7, false,
                    fmt::format("The fewest at worst are {}, by a proved tree that also compares one end with the "
                                "other. With the paper's two kinds of comparison alone they are {}.",
                                depth.comparing_ends_too, depth.with_paper_tests));
  line.entry.source.insert(0, "Our extension of ");
  line.entry.is_extension = true;
  return line;
}

// The lines of the ledger that are about all trees, and so are decided by a search and not by a formula.
Ledger searched_claims(Prover& prover) {
  const OptimalTreeClaims claims = decide_optimal_tree_claims(prover);
  Ledger lines;
  std::ranges::transform(claims.partition_pairs, std::back_inserter(lines), on_partition_pairs);
  std::ranges::transform(claims.examples, std::back_inserter(lines), on_example);
  lines.push_back(on_optimality(claims.spaces));
  lines.push_back(on_depth(claims.depth));
  return lines;
}

CountingRules rules_of(const LedgerEntry& entry) {
  CountingRules rules{&convention_named(entry.convention)};
  if (entry.cost_model) rules.cost_model = cost_model_from(*entry.cost_model);
  if (entry.assume) rules.assumptions.emplace(*entry.assume, "the ledger", *rules.convention);
  return rules;
}

Verdict verdict_on_opposite(Verdict verdict) {
  if (verdict == Verdict::undecided) return verdict;
  return verdict == Verdict::proved ? Verdict::refuted : Verdict::proved;
}

// An entry is one statement of a paper, written as claims. Its verdict is for the scope that the paper states. Then the
// same claims are decided in the other scopes, to show how far the statement holds, and once more without bookkeeping.
class EntryAuditor {
 public:
  EntryAuditor(Prover& prover, const LedgerEntry& entry) : decider_(prover), entry_(entry), rules_(rules_of(entry)) {
    for (const std::string& text : entry.claims) add_claims(text);
  }

  LedgerLine decided() {
    LedgerLine line = entry_.basis == Basis::some_input ? decided_by_example() : decided_as_stated(true);
    bool has_bookkeeping = false;
    for (Claim& claim : claims_) {
      line.algorithms.insert(line.algorithms.end(), claim.algorithms.begin(), claim.algorithms.end());
      const std::optional<Claim> bare = without_bookkeeping(claim);
      has_bookkeeping = has_bookkeeping || bare;
      if (bare) claim = *bare;
    }
    if (has_bookkeeping)
      line.without_bookkeeping =
          (entry_.basis == Basis::some_input ? decided_by_example() : decided_as_stated(false)).verdict;
    return line;
  }

 private:
  // On "all the entry's claims hold".
  struct Conjunction {
    Verdict verdict = Verdict::proved;
    CaseSet failing;
    CaseSet open;
    Strings failing_rivals;
    std::optional<Refutation> refutation;
  };

  [[nodiscard]] const ClipProblem& problem() const { return claims_.front().problem(); }

  void add_claims(const std::string& text) {
    std::optional<Algorithms> against;
    if (entry_.against) {
      against.emplace();
      for (const std::string& name : *entry_.against) against->push_back(&catalogued(name));
    }
    for (auto& [rival, claim] : parse_against_each(text, rules_, catalogued, against)) {
      claims_.push_back(std::move(claim));
      rivals_.push_back(rival == nullptr ? "" : rival->name);
    }
  }

  // With `to_first_failure`, only the verdict and the refutation are complete.
  Conjunction decide_in(const Scope& scope, bool to_first_failure = false) {
    Conjunction all;
    for (std::size_t i = 0; i < claims_.size() && (!to_first_failure || all.verdict != Verdict::refuted); ++i) {
      const Decision decision = decider_.decide(claims_[i], scope);
      evidence_.add(decision.evidence);
      all.failing |= decision.failing;
      all.open |= decision.open;
      all.verdict = both(all.verdict, decision.verdict);
      if (!decision.counterexample) continue;
      if (!rivals_[i].empty()) all.failing_rivals.push_back(rivals_[i]);
      if (!all.refutation) all.refutation = {claims_[i], scope, *decision.counterexample};
    }
    return all;
  }

  LedgerLine decided_as_stated(bool with_other_scopes) {
    const Conjunction stated = decide_in(entry_.scope);
    LedgerLine line{.entry = entry_,
                    .verdict = stated.verdict,
                    .problem = &problem(),
                    .fails_against = stated.failing_rivals,
                    .refutation = stated.refutation};
    if (has_cases(problem())) add_share(line, stated);
    if (entry_.reached && line.verdict == Verdict::proved) add_reaching_input(line, *entry_.reached);
    if (with_other_scopes) add_widest_scopes(line, stated);
    line.evidence = evidence_;
    return line;
  }

  // The entry's one claim holds for some input just if its opposite is refuted.
  LedgerLine decided_by_example() {
    if (claims_.size() != 1) throw std::logic_error("a ledger line about some input must have one claim");
    Claim opposite = claims_.front();
    opposite.allowed ^= any_sign;
    const Decision decision = decider_.decide(opposite, entry_.scope);
    LedgerLine line{.entry = entry_,
                    .verdict = verdict_on_opposite(decision.verdict),
                    .share = {{decision.failing.count(), entry_.scope.cases(problem()).count()}},
                    .problem = &problem(),
                    .evidence = decision.evidence};
    if (decision.counterexample) line.reached_by = decision.counterexample->input;
    return line;
  }

  // "In most cases" is read as in more than half of them.
  void add_share(LedgerLine& line, const Conjunction& stated) const {
    const CaseSet scope = entry_.scope.cases(problem());
    const std::size_t holding = (scope & ~stated.failing & ~stated.open).count();
    line.share = {holding, scope.count()};
    if (entry_.basis != Basis::most_cases) return;
    const bool could_be_most = 2 * (scope & ~stated.failing).count() > scope.count();
    const Verdict otherwise = could_be_most ? Verdict::undecided : Verdict::refuted;
    line.verdict = 2 * holding > scope.count() ? Verdict::proved : otherwise;
  }

  // A worst case is a bound that some input meets. Such an input is a counterexample to "it is always below the bound".
  void add_reaching_input(LedgerLine& line, const std::string& always_below) {
    const Decision decision = decider_.decide(parse_claim(always_below, rules_, catalogued), entry_.scope);
    line.verdict = verdict_on_opposite(decision.verdict);
    if (decision.counterexample) line.reached_by = decision.counterexample->input;
  }

  // There are four scopes: all inputs or the generic ones, each as they are or as a mean over symmetry. What holds for
  // all inputs holds in the other three, and what holds in either middle one holds for the generic mean. So a narrower
  // scope is tried only where the wider ones fail.
  void add_widest_scopes(LedgerLine& line, const Conjunction& stated) {
    const auto holds = [&](bool generic, bool mean) {
      const Scope scope{generic, mean, entry_.scope.among};
      const Conjunction all = scope == entry_.scope ? stated : decide_in(scope, true);
      if (all.verdict == Verdict::proved) line.holds_for.push_back(scope);
      if (!line.refutation) line.refutation = all.refutation;
      return all.verdict == Verdict::proved;
    };
    if (holds(false, false) || !Scope{.mean = true}.applies_to(problem())) return;
    const bool in_the_mean = holds(false, true);
    if (!holds(true, false) && !in_the_mean) holds(true, true);
  }

  ClaimDecider decider_;
  const LedgerEntry& entry_;
  CountingRules rules_;
  Evidence evidence_;
  std::vector<Claim> claims_;
  Strings rivals_;  // for each claim, the name that stands for its "*"
};

}  // namespace

Ledger audit(Prover& prover) {
  Ledger ledger =
      prover.jobs().results_for(read_ledger_entries(embedded_file("studies/ledger/ledger.json")),
                                [&](const LedgerEntry& entry) { return EntryAuditor(prover, entry).decided(); });
  std::ranges::move(searched_claims(prover), std::back_inserter(ledger));
  return ledger;
}

}  // namespace clipcount::analysis
