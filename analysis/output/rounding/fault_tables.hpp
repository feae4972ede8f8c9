// The tables of the faults that `stress` finds.
#pragma once

#include "output/shared/fault_record.hpp"
#include "studies/rounding/stress.hpp"

namespace clipcount::analysis {

FaultInWords fault_in_words(const Stress& stress, const MachineFault& fault);

// For one algorithm. One fault leads, and all the other tables are detail. Some of them may have no rows.
std::vector<Table> fault_tables_of(const Stress& stress);

// For several algorithms: an example of each fault, and who keeps which promise.
std::vector<Table> fault_overview_of(const std::vector<Stress>& stresses);

// The one that a refutation leads with.
MachineFault plainest_fault(const Stress& stress);

}  // namespace clipcount::analysis
