#pragma once

#include <clipcount/counted/tally.hpp>

namespace clipcount::analysis {

// Nanoseconds for each kind of operation on this machine. docs/workloads.md gives the method.
PerKind<double> measure_operations();

}  // namespace clipcount::analysis
