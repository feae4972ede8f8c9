// The headline results, in sentences, drawn from the tables' own data.
#pragma once

#include <map>
#include <string>

#include "output/formats/document.hpp"

namespace clipcount::analysis {

using Outputs = std::map<std::string, Document>;  // by file name

// For each paper's tables: source, unit, matching, published and differences.
Json agreement_with_print(const Outputs& outputs);
std::string agreement_sentence(const Json& agreement);

// On the ledger, the verdicts and the expected costs.
Strings other_findings(const Outputs& outputs);

// From the output of compare_algorithms.
Strings comparison_findings(const Document& comparison);

}  // namespace clipcount::analysis
