// Where an algorithm's work goes on a workload, line by line, and how much of it could be saved.
#pragma once

#include "studies/profile/crossings.hpp"
#include "studies/workloads/expectation.hpp"

namespace clipcount::analysis {

struct Profile {
  // Over the inputs of the workload.
  struct Work {
    std::map<Tally, double> shares{};  // of the inputs that have each tally; those with no work here are left out

    [[nodiscard]] double mean(const CostModel<Rational>& weights) const;
    [[nodiscard]] Rational worst(const CostModel<Rational>& weights) const;
  };

  // Of one kind, on one line.
  struct Waste {
    std::string place;
    WasteKind kind;
    Work work{};
    bool is_on_every_path = false;  // through its line, even those that the workload never takes
    Strings formulas{};             // the commonest first
    std::string first_place{};      // of the commonest value that is repeated
  };

  const Algorithm* algorithm = nullptr;
  Work total{};
  std::map<std::string, Work> by_place{};  // the empty place is for the steps that have none
  std::vector<Waste> waste{};
  bool has_known_answers_listed = false;  // they can be found only if all the paths were
  CrossingCounts mean_crossings{};
};

struct Profiles {
  Workload workload;
  std::vector<Profile> each;
};

// Each throws BadInput for an algorithm that faults on the workload.
Profiles profile_in_space(Prover& prover, const Algorithms& algorithms, const Rationals& box, const Rationals& window,
                          const Sampling& sampling = {});
Profiles profile_in_file(Prover& prover, const Algorithms& algorithms, const InputFile& file, const Rationals& window);

}  // namespace clipcount::analysis
