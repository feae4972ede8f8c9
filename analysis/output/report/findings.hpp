// The headline results, in sentences.
#pragma once

#include <string>
#include <vector>

#include "studies/report/report.hpp"

namespace clipcount::analysis {

// How one paper's tables compare with their recount.
struct AgreementWithPrint {
  std::string source;
  std::string unit;  // what is counted: cells or rows
  Agreement agreement{};
  Strings differences{};

  [[nodiscard]] std::string sentence() const;
};

std::vector<AgreementWithPrint> agreements_in(const Report& report);

// For the JSON: on the ledger, the verdicts and the expected costs.
Strings other_findings(const Report& report);

std::string fewest_divisions(const Report& report);
std::string cheapest_in_words(const FourSpaces& spaces, std::string_view among);  // such as "the published"
std::string optimality_finding(const Report& report);
std::string failures_under_rounding(const RoundingSurvey& survey);

// Nicholl, Lee and Nicholl's argument: who computes crossings that are not returned. There is at least one profile.
std::string crossings_finding(const Profiles& profiles);

}  // namespace clipcount::analysis
