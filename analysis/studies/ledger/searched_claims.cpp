#include "studies/ledger/searched_claims.hpp"

#include <fmt/format.h>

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
                  .search_found = found};
  if (holds) line.holds_for = {line.entry.scope};
  return line;
}

std::string three_text(const ThreeMeasures& means) {
  return fmt::format("{:.2f}/{:.2f}/{:.2f}", means[0], means[1], means[2]);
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
      fmt::format("Once the ends' regions are known to be {}, one tree is least in all three means.", type.name),
      type.spaces_in_conflict.empty(), true,
      fmt::format("{} In the first the least are {}; the paper's program has {:.2f}/{:.2f} for the arithmetic.",
                  conflict_text(type), three_text(type.least), type.listing[0], type.listing[1]));
}

LedgerLine on_example(const OptimalTreeClaims::Regions& example) {
  return searched_line("example-" + example.name, "section V",
                       fmt::format("For the regions of Example {}, no tree is least in all three means.", example.name),
                       example.spaces_in_conflict.size() == FourSpaces::sides.size(), true, conflict_text(example));
}

// A tree that is lower in each measure refutes it, however the three are weighed.
LedgerLine on_optimality(const std::vector<OptimalTreeClaims::Space>& spaces) {
  Strings beaten;
  for (const auto& [side, listing, found] : spaces) {
    if (!std::ranges::equal(found, listing, [](double ours, double theirs) { return ours < theirs - 1e-6; })) continue;
    beaten.push_back(fmt::format("{} against {} in the space of {}", three_text(found), three_text(listing), side));
  }
  LedgerLine line = searched_line("optimal", "abstract", "The algorithm is provably optimal.", false, false,
                                  "A proved tree is lower in all three means at once: " + joined(beaten, "; ") + ".");
  if (beaten.empty()) {
    line.verdict = Verdict::undecided;
    line.search_found = "The tree with the least sum of the three means is not lower in each.";
  }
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
