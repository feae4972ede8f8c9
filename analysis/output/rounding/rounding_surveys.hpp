// The report's tables of many algorithms on double and float.
#pragma once

#include "output/formats/document.hpp"
#include "output/shared/flags.hpp"
#include "studies/rounding/survey.hpp"

namespace clipcount::analysis {

Document rounding_document(const RoundingSurvey& survey);

}  // namespace clipcount::analysis
