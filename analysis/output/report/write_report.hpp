// What is written as a folder: the full report, a comparison, and what `stress` found.
#pragma once

#include "output/flags.hpp"
#include "output/report/report_folder.hpp"
#include "studies/comparison/compare.hpp"
#include "studies/report/report.hpp"

namespace clipcount::analysis {

// Returns a short summary.
Document write_report(const ReportFolder& folder, const Report& report, const Jobs& jobs, FlagFor flag_for);

// With a picture of the inputs around each counterexample.
void write_stresses(const ReportFolder& folder, const std::vector<Stress>& stresses, const Jobs& jobs,
                    FlagFor flag_for);

void write_comparison(const ReportFolder& folder, const Comparison& comparison, const CaseLookup& lookup,
                      const Jobs& jobs, FlagFor flag_for);

}  // namespace clipcount::analysis
