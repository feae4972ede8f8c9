#pragma once

#include "base/files.hpp"
#include "catalogue/algorithm.hpp"

namespace clipcount::analysis {

// Plays the recording on doubles, and runs the program that was compiled on double. Both round alike, so a difference
// is one in the code and not in the arithmetic. An input on which the recording does not end is passed over.
DoubleCheck check_against_double(const Clipper<double>& recording, const FilePath& program,
                                 const std::vector<Input<double>>& inputs);

}  // namespace clipcount::analysis
