// The two things that write a folder: the full report, and a comparison.
#pragma once

#include "claims/claim.hpp"
#include "formats/output.hpp"
#include "proofs/prover.hpp"
#include "support/files.hpp"

namespace clipcount::analysis {

struct ReportRequest {
  Path folder;
  Algorithms algorithms;  // to rank and price; the papers' tables and claims are always the same
  Algorithms featured;    // ticked in the explorer
  Vocabulary vocabulary;  // with a cost model
  bool timings = false;
};

// Returns a short summary.
Output write_report(Prover& prover, const ReportRequest& request);

// `comparison` is from compare_algorithms.
void write_comparison(Prover& prover, const ReportRequest& request, const Output& comparison);

}  // namespace clipcount::analysis
