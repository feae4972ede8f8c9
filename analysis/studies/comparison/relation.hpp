// How one algorithm stands against another in one measure, over every input.
#pragma once

#include <string>

#include "proofs/claims/decide.hpp"

namespace clipcount::analysis {

struct Relation {
  Decision never_worse;   // refuted where the first needs more
  Decision never_better;  // refuted where it needs fewer

  // "same", "never worse", "never better", "mixed" or "undecided".
  [[nodiscard]] std::string name() const;
};

// `measure` is a count as a claim names it, such as "div" or "cost".
Decision decide_never_worse(Prover& prover, const Algorithm& first, const Algorithm& second, const std::string& measure,
                            const CountingRules& rules, const Scope& scope);
Relation relate(Prover& prover, const Algorithm& first, const Algorithm& second, const std::string& measure,
                const CountingRules& rules, const Scope& scope);

// The convention's columns, then "cost" if there is a cost model.
Strings measures_in(const CountingRules& rules);

}  // namespace clipcount::analysis
