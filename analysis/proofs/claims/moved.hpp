// `moved` in a claim: how many ends the exact answer moves. A miss moves none.
#pragma once

#include "catalogue/algorithm.hpp"

namespace clipcount::analysis {

// It is posed as an algorithm that performs one operation of this kind for each moved end, so that it is explored,
// averaged and replayed like any other count.
inline constexpr Kind moved_kind = Kind::neg;
const Algorithm& moved_ends(Problem problem);

inline bool is_moved_ends(const Algorithm& algorithm) { return &algorithm == &moved_ends(algorithm.problem()); }

}  // namespace clipcount::analysis
