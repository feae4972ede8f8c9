// Text that tells a reader what to type: a flag to raise, or a command to paste.
#pragma once

#include <string>
#include <string_view>

#include "base/bad_input.hpp"
#include "catalogue/algorithm.hpp"
#include "catalogue/failure.hpp"
#include "proofs/limits.hpp"

namespace clipcount::analysis {

// Its name as a shell word, with the flag that a header for lines needs.
std::string name_in_command(const Algorithm& algorithm);

// A `clipcount count` command that runs the algorithm on this input, safe to paste into a shell.
std::string replay_command(const Algorithm& algorithm, const Input<Rational>& input);

// Empty unless a flag would make the fault go away.
std::string advice_on(const Failure& fault, const Algorithm& algorithm);

// "At least 3 paths left: ...". Only for a proof that is unfinished.
std::string note_on(const Unfinished& unfinished);

}  // namespace clipcount::analysis
