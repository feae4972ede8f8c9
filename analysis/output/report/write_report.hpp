// What is written as a folder: the full report, a comparison, what `stress` found, and a synthesized tree.
#pragma once

#include "catalogue/replay.hpp"
#include "output/evaluation/section.hpp"
#include "output/report/report_folder.hpp"
#include "studies/comparison/compare.hpp"
#include "studies/report/report.hpp"
#include "studies/synthesis/tree.hpp"

namespace clipcount::analysis {

// Returns a short summary.
Document write_report(const ReportFolder& folder, const Report& report, const Jobs& jobs);

// One table under that name, with its figure if it has one.
void write_table(const ReportFolder& folder, const std::string& name, const Document& table, const Jobs& jobs);

// With a picture of the inputs around each segment that fails in the plane, and of each polygon that fails.
void write_stresses(const ReportFolder& folder, const std::vector<Stress>& stresses, const Jobs& jobs);

// With a picture of each polygon that is clipped wrongly.
void write_verdicts(const ReportFolder& folder, const std::vector<Correctness>& results, Document verdicts,
                    const Jobs& jobs);

void write_sweep(const ReportFolder& folder, const Document& sweep, const Jobs& jobs);

void write_costs_by_sides(const ReportFolder& folder, const Document& costs, const Jobs& jobs);

void write_tree(const ReportFolder& folder, const Tree& tree, Document synthesis, const Jobs& jobs);

// With the evaluation section of a paper.
void write_comparison(const ReportFolder& folder, const Evaluation& evaluation, const Provenance& provenance,
                      const CaseLookup& lookup, const Jobs& jobs);

}  // namespace clipcount::analysis
