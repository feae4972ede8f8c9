// Any algorithms' counts, broken down by the kind of input.
#pragma once

#include "catalogue/replay.hpp"
#include "output/formats/document.hpp"
#include "studies/breakdowns/case_breakdown.hpp"
#include "studies/breakdowns/outcode_breakdown.hpp"

namespace clipcount::analysis {

// What each breakdown is by, as its table heads it and as a user asks for it.
std::string text_of(GroupBy by);
inline constexpr std::string_view by_outcodes = "outcode-pair";

Document case_breakdown_document(const CaseBreakdown& breakdown);
Document outcode_breakdown_document(const OutcodeBreakdown& breakdown);

}  // namespace clipcount::analysis
