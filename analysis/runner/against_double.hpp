#pragma once

#include "catalogue/algorithm.hpp"
#include "runner/users_code.hpp"

namespace clipcount::analysis {

// Plays the recording on machine numbers, and runs the code on them, both as usual and in each of its cross-checks. All
// round alike, so a difference is one in the code and not in the arithmetic. An input on which the recording does not
// end is passed over.
DoubleCheck check_against_double(const Algorithm& algorithm, const UsersCode& code,
                                 const std::vector<MachineInput>& inputs);

}  // namespace clipcount::analysis
