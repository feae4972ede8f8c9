// Verifications and decisions, as tables and JSON.
#pragma once

#include "output/formats/document.hpp"
#include "proofs/claims/decide.hpp"
#include "proofs/verify.hpp"

namespace clipcount::analysis {

std::string name_of(Verdict verdict);
int exit_code_of(Verdict verdict);

Document verification_output(const Verification& verification, const Convention& convention);
Document decision_output(const Claim& claim, const Scope& scope, const Decision& decision);

std::string direction_of(const Verification& verification);

// Each column's largest value.
Rationals worst_counts(const std::vector<Tally>& tallies, const Convention& convention);

// The keys segment, window, left, right, cost_model, convention, mean, algorithms and commands.
Json json_counterexample(const Claim& claim, const Scope& scope, const Counterexample& counterexample);
std::string input_text(Problem problem, const Input<Rational>& input);

// The region pairs that the cells touch, in order. Empty outside the plane.
Strings region_pairs_in(Problem problem, const CaseSet& cells);

Strings unfinished_notes(const Unfinished& unfinished);

}  // namespace clipcount::analysis
