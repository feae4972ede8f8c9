// How far algorithms are from the least cost of any synthesized tree.
#pragma once

#include "output/formats/document.hpp"
#include "studies/comparison/league.hpp"
#include "studies/synthesis/bound_curves.hpp"
#include "studies/workloads/expectation.hpp"

namespace clipcount::analysis {

// The trees that a bound is about. It goes with every bound.
std::string family_note(bool may_compare_ends = true);

// Each is to be appended to the document of its first argument, and covers the segment clippers there.
Document mean_bound_document(const Workload& workload, const NamedCostModel& costs, double bound);
Document worst_bound_document(const League& league, double bound);

Document bound_curves_document(const BoundCurves& curves);

}  // namespace clipcount::analysis
