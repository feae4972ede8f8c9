// Any plane algorithms' counts, by region pair, outcome or case.
#pragma once

#include <clipcount/counted/convention.hpp>
#include <compare>
#include <optional>
#include <string>
#include <vector>

#include "base/conventions.hpp"
#include "cases/cases.hpp"
#include "proofs/prover.hpp"

namespace clipcount::analysis {

// One algorithm's counts on one case, and on the case's images under symmetry.
struct CountSpread {
  CountRange in_case;  // more than one count if the algorithm branches inside the case
  CountRange over_images;
  std::optional<std::int64_t> total;  // of the 8 images; none if the count varies inside one

  [[nodiscard]] std::optional<Rational> mean() const {
    return total ? std::optional(Rational(*total, symmetry_count)) : std::nullopt;
  }
  friend auto operator<=>(const CountSpread&, const CountSpread&) = default;
};

// One spread for each of the convention's columns. `tallies` are by case id.
std::vector<CountSpread> spreads_of(const Case& item, const std::vector<std::vector<Tally>>& tallies,
                                    const Convention& convention);

enum class GroupBy : std::uint8_t { region_pair, outcome, single_case };

struct CaseBreakdown {
  // The cases of one group on which one algorithm has the same counts.
  struct Part {
    std::string group;  // the region pair, the outcome or the case's number
    const Algorithm* algorithm = nullptr;
    std::vector<CountSpread> counts;
    CaseList cases;
    std::string subregion;  // empty if they are the whole group
    Outcome outcome;        // of the first case, for the algorithm's problem
  };

  GroupBy by = GroupBy::region_pair;
  const Convention* convention = nullptr;
  Algorithms algorithms;
  std::vector<Part> parts{};  // in the order of the groups
};

// Throws BadInput if an algorithm faults, and GaveUp if its counts are not all known.
CaseBreakdown break_down_by_cases(Prover& prover, const Algorithms& algorithms, GroupBy by,
                                  const Convention& convention, bool generic_only);

}  // namespace clipcount::analysis
