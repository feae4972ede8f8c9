// The two things that write a folder: the full report, and a comparison.
#pragma once

#include "base/files.hpp"
#include "output/formats/document.hpp"
#include "proofs/claims/claim.hpp"
#include "proofs/prover.hpp"

namespace clipcount::analysis {

struct ReportRequest {
  FilePath folder;
  Algorithms algorithms;  // to rank and price; the papers' tables and claims are always the same
  Algorithms featured;    // ticked in the explorer
  CountingRules rules;    // with a cost model
  bool timings = false;
};

// Returns a short summary.
Document write_report(Prover& prover, const ReportRequest& request);

// `comparison` is from compare_algorithms.
void write_comparison(Prover& prover, const ReportRequest& request, const Document& comparison);

}  // namespace clipcount::analysis
