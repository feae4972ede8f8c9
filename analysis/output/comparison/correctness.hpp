// What `verify` found, for one algorithm or for several.
#pragma once

#include "catalogue/replay.hpp"
#include "output/formats/document.hpp"
#include "studies/suggestions/suggest.hpp"

namespace clipcount::analysis {

// `advice` is what a search for a change found. Without it, a refutation says how to ask for one.
Document correctness_document(const Correctness& correctness, const std::optional<Suggestions>& advice = {});

// A line for each, and then one after another. `verdict` is on all of them.
Document correctness_document(const std::vector<Correctness>& results,
                              const std::vector<std::optional<Suggestions>>& advice, Verdict verdict,
                              const Refusals& refusals);

// The one that a refutation leads with.
const FaultGroup& plainest_fault(const Verification& verification);

}  // namespace clipcount::analysis
