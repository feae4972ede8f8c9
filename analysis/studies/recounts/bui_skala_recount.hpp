// Finds the segments behind the rows of Bui and Skala's tables. The pictures that define them are lost.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "cases/cases.hpp"
#include "catalogue/catalogue.hpp"
#include "studies/recounts/published.hpp"

namespace clipcount::analysis {

// A geometry is a case in few words, such as "LM to CT (LT)", or for a line "up-left (RT)".
struct RowFit {
  std::string name;           // s1, l1, ...
  std::int64_t distance = 0;  // the nearest cases' total difference from the row's ten counts
  CaseList nearest{};         // those that fit exactly, if any do
  Strings geometries{};       // of those

  const Case* shown = nullptr;  // the simplest of them
  std::string geometry{};
  Clipped<Rational> visible{};  // of its witness
  RecountedRow figures{};       // the ratio is last

  std::array<Strings, 2> geometries_of_halves{};  // of the cases that give one algorithm's five counts exactly
  Rational published_speedup{};                   // the ratio that the authors measured
};

struct BuiSkalaTable {
  int number = 0;
  std::array<Rival, 2> rivals;  // the paper's baseline, and its own algorithm
  std::vector<RowFit> rows{};

  [[nodiscard]] const ClipProblem& problem() const { return catalogued(rivals[0].algorithm).problem(); }
};

inline constexpr std::array bui_skala_table_numbers{1, 2};

BuiSkalaTable recount_bui_skala_table(int number);

}  // namespace clipcount::analysis
