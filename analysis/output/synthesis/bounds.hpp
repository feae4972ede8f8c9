// How far algorithms are from the bound, which is the least cost of any tree of one family, and from the floor, which
// is the fewest divisions of any algorithm.
#pragma once

#include "output/formats/document.hpp"
#include "studies/comparison/league.hpp"
#include "studies/synthesis/bound_curves.hpp"
#include "studies/synthesis/values.hpp"
#include "studies/workloads/expectation.hpp"

namespace clipcount::analysis {

// The trees that a bound is about. It goes with every bound.
std::string family_note(bool may_compare_ends = true, Family family = Family::basic);

// Such as "No algorithm of any kind can do with fewer divisions than 0.50898 in the mean." Null is for the worst case.
std::string floor_sentence(double floor, const Workload* workload);

// Empty unless `expect` would give another cost for the same file.
Strings notes_on_ignored_order(const Workload& workload, const NamedCostModel& costs);

// Each is to be appended to the document of its first argument, and covers the segment clippers there.
Document mean_bound_document(const Workload& workload, const NamedCostModel& costs, double bound);
Document mean_floor_document(const Workload& workload, const ClipProblem& problem, double floor);
Document worst_bound_document(const League& league, double bound);

Document bound_curves_document(const BoundCurves& curves);

}  // namespace clipcount::analysis
