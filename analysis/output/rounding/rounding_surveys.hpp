// The report's tables of many algorithms on double and float.
#pragma once

#include "catalogue/replay.hpp"
#include "output/formats/document.hpp"
#include "studies/rounding/survey.hpp"

namespace clipcount::analysis {

Document rounding_document(const RoundingSurvey& survey);

}  // namespace clipcount::analysis
