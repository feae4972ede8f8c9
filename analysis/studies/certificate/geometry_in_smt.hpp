// What a certificate means by its words. A sceptic reads this part of the script, so it says everything from first
// principles, and shares no code with the proofs.
#pragma once

#include "cases/scope.hpp"
#include "proofs/contract.hpp"
#include "studies/certificate/smt_script.hpp"

namespace clipcount::analysis {

// Declares the input of a segment or a line and a window, and defines `in_scope`. `further` conditions are part of
// that.
void define_inputs(SmtScript& script, const ClipProblem& problem, const Scope& scope, const Contract& contract,
                   Strings further = {});

// Defines `is_a_wrong_miss`, and `is_a_wrong_part` of four coordinates.
void define_wrong_results(SmtScript& script, const Contract& contract);

// Defines `moves_p1`, `moves_p2` and `needs_a_division`.
void define_exact_terms(SmtScript& script, const ClipProblem& problem);

// The terms for an image of the input under one of the 8 symmetries.
Strings image_in_smt(std::size_t symmetry);

}  // namespace clipcount::analysis
