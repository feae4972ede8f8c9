// How one algorithm stands against another, over every input.
#pragma once

#include <string>

#include "proofs/claims/decide.hpp"

namespace clipcount::analysis {

// Of the first against the second. "Worse" is needing more operations.
enum class Standing : std::uint8_t { same, never_worse, never_better, mixed, undecided };

// `is_open` if some inputs were left undecided.
Standing standing_from(bool sometimes_fewer, bool sometimes_more, bool is_open);

// Of the second against the first.
Standing from_the_other_side(Standing standing);

struct Relation {
  std::string measure;                            // a count as a claim names it, such as "div" or "cost"
  Decision never_worse;                           // refuted where the first needs more
  Decision never_better;                          // refuted where it needs fewer
  std::optional<Standing> without_bookkeeping{};  // if the measure counts any

  [[nodiscard]] Standing standing() const;
  [[nodiscard]] Evidence evidence() const;
};

// The convention's columns, then "cost".
Strings measures_in(const Convention& convention);

// One relation for each measure.
std::vector<Relation> relate(Prover& prover, const Algorithm& first, const Algorithm& second, const Pricing& pricing,
                             const Scope& scope);

}  // namespace clipcount::analysis
