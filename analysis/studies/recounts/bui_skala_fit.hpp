// Finds the segments behind the rows of Bui and Skala's tables. The pictures that define them are lost.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "cases/cases.hpp"
#include "studies/recounts/published.hpp"

namespace clipcount::analysis {

struct RowFit {
  std::string name;           // s1, l1, ...
  std::int64_t distance = 0;  // the nearest cases' total difference from the row's ten counts
  CaseList nearest;           // those that fit exactly, if any do
  const Case* shown = nullptr;
  std::array<CaseList, 2> halves;  // the cases that give one algorithm's five counts exactly
  RecountedRow figures;            // of the case shown; the ratio is last
  Rational published_speedup;      // the ratio that the authors measured
};

// The paper's baseline and its own algorithm, in Table 1 or 2.
std::array<Rival, 2> bui_skala_rivals(int table);
std::vector<RowFit> fit_bui_skala_rows(int table);

}  // namespace clipcount::analysis
