// Text that tells a reader what to type: a flag to raise, or a command to paste.
#pragma once

#include <string>
#include <string_view>

#include "base/bad_input.hpp"
#include "catalogue/algorithm.hpp"
#include "catalogue/failure.hpp"
#include "proofs/limits.hpp"

namespace clipcount::analysis {

// The command line's spelling of each setting. cli/ supplies it.
using FlagFor = std::string_view (*)(Setting);

// Its name as a shell word, with the flag that a header for lines needs.
std::string name_in_command(const Algorithm& algorithm, FlagFor flag_for);

// A `clipcount count` command that runs the algorithm on this input, safe to paste into a shell.
std::string replay_command(const Algorithm& algorithm, const Input<Rational>& input, FlagFor flag_for);

std::string text_of(const Obstacle& obstacle, FlagFor flag_for);
std::string text_of(const BadInput& error, FlagFor flag_for);

Strings reasons_for(const Unfinished& unfinished, FlagFor flag_for);

// Empty unless a flag would make the fault go away.
std::string advice_on(const Failure& fault, const Algorithm& algorithm, FlagFor flag_for);

// "At least 3 paths left: ...". Only for a proof that is unfinished.
std::string note_on(const Unfinished& unfinished, FlagFor flag_for);

}  // namespace clipcount::analysis
