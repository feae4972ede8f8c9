#include "studies/ledger/searched_claims.hpp"

#include <fmt/format.h>

#include "catalogue/catalogue.hpp"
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

}  // namespace

Ledger searched_claims(Prover& prover) {
  const OptimalTreeClaims claims = decide_optimal_tree_claims(prover);
  Ledger lines;
  std::ranges::transform(claims.partition_pairs, std::back_inserter(lines), on_partition_pairs);
  std::ranges::transform(claims.examples, std::back_inserter(lines), on_example);
  lines.push_back(on_optimality(claims.spaces));
  lines.push_back(on_depth(claims.depth));
  return lines;
}

}  // namespace clipcount::analysis
