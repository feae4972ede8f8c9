#pragma once

#include <string>

#include "cases/cases.hpp"

namespace clipcount::analysis {

// A condition on the signs, such as "dx<0, side(LT)>0 or dy=0", that holds for `part` and for no other case of
// `whole`. Empty if the part is the whole.
std::string describe_subregion(const CaseList& part, const CaseList& whole);

}  // namespace clipcount::analysis
