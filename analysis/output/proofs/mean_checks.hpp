// Claims about the means in a space.
#pragma once

#include "output/formats/document.hpp"
#include "studies/workloads/mean_check.hpp"

namespace clipcount::analysis {

// There is a check for each of `claims`, which are what `text` stands for.
Document mean_checks_document(const std::string& text, const std::vector<ClaimAgainst>& claims,
                              const std::vector<MeanCheck>& checks, Verdict verdict);

}  // namespace clipcount::analysis
