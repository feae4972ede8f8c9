// At which weight two mean costs tie.
#pragma once

#include "output/formats/document.hpp"
#include "studies/workloads/break_even.hpp"

namespace clipcount::analysis {

// Such as "Ours costs less than NLN once div weighs more than 7.63." `weighed` stands for that "div".
std::string break_even_sentence(const BreakEven& break_even, const BreakEven::Against& against,
                                const std::string& weighed, std::string Algorithm::* name);

Document break_even_document(const BreakEven& break_even, const NamedCostModel& costs);

}  // namespace clipcount::analysis
