// Recounts the cells of Nicholl, Lee and Nicholl's Figures 6-8: generic segments, averaged over the 8 symmetries.
#pragma once

#include <string>
#include <vector>

#include "cases/cases.hpp"
#include "studies/recounts/published.hpp"

namespace clipcount::analysis {

struct NlnCell {
  std::string p2;
  std::string outcome;
  std::string subregion;  // empty unless the counts vary within that region and outcome
  CaseList cases;         // all have the same counts
  RecountedRow counts;
};

// The published cells first, then what they leave of the plane. `p1` is the figure's region for P1.
std::vector<NlnCell> recount_nln_figure(int figure, const std::string& p1);

}  // namespace clipcount::analysis
