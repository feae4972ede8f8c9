// Expected costs in the optimal-tree paper's four spaces, against Cohen-Sutherland's.
#pragma once

#include <array>

#include "base/cost_models.hpp"
#include "studies/workloads/expectation.hpp"

namespace clipcount::analysis {

// How many per cent less it is.
constexpr double gain_over(double baseline, double amount) { return 100 * (1 - (amount / baseline)); }

struct FourSpaces {
  static constexpr int window_side = 1000;
  static constexpr std::array sides{3000, 5000, 7000, 9000};  // of the squares around the window

  static Strings headings();  // the sides, and then "average"

  struct Cost {
    double value = 0;
    double gain = 0;  // over Cohen-Sutherland, in per cent
  };
  struct Row {
    const Algorithm* algorithm = nullptr;
    std::vector<Cost> by_space{};
    Cost average{};
    std::optional<Expectation::Mean> sampled{};  // in the first space, if it could not be integrated
    double without_bookkeeping = 0;              // the average
  };
  struct UnderModel {
    std::string cost_model;
    std::vector<Row> rows;  // Cohen-Sutherland's is first
    bool weighs_bookkeeping = false;
    std::vector<BookkeepingLead> leads_from_bookkeeping{};

    [[nodiscard]] const Algorithm& cheapest_on_average() const;
    [[nodiscard]] const Algorithm& cheapest_without_bookkeeping() const;
  };

  Algorithms algorithms;  // of the rows
  std::vector<UnderModel> models;
};

// Under each named cost model. It leaves out all but the segment clippers that have a count for every generic input.
FourSpaces costs_in_four_spaces(Prover& prover, const Algorithms& algorithms);

}  // namespace clipcount::analysis
