// The results of an evaluation as sentences of plain text. The algorithms go by their printed names.
#pragma once

#include "studies/report/evaluation.hpp"

namespace clipcount::analysis {

Strings worst_case_sentences(const Comparison& comparison);
Strings mean_cost_sentences(const Evaluation& evaluation);
Strings win_sentences(const Comparison& comparison);
Strings double_sentences(const Evaluation& evaluation);
Strings timing_sentences(const WorkloadTimings& timings);

}  // namespace clipcount::analysis
