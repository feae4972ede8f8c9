// Mean counts over a workload: a box in which both ends are uniform, or a file of segments.
#pragma once

#include <functional>
#include <optional>

#include "input/segments/segment_reader.hpp"
#include "proofs/prover.hpp"
#include "studies/workloads/sampling.hpp"

namespace clipcount::analysis {

struct Expectation {
  enum class Method : std::uint8_t { integrated, sampled, counted };

  const Algorithm* algorithm = nullptr;
  Method method = Method::counted;
  std::map<Tally, double> shares;  // of the workload that have each tally
  double share_error = 0;          // when integrated: in all the shares together
  std::size_t runs = 0;            // when sampled or counted

  struct Mean {
    double value = 0;
    double error = 0;  // the integration's, or half the 95% confidence interval
  };
  [[nodiscard]] Mean mean_of(const PerKind<Rational>& weights) const;
};

struct Workload {
  std::string description;
  std::vector<Expectation> expectations;
  std::vector<double> case_shares;  // by case id
  Strings notes;
};

// Each throws BadInput for an algorithm outside the plane, or one that faults on the workload.
Workload expect_in_space(Prover& prover, const Algorithms& algorithms, const Rationals& box, const Rationals& window,
                         const Sampling& sampling = {});

// `also` sees each row.
Workload expect_in_file(Prover& prover, const Algorithms& algorithms, const SegmentFile& file, const Rationals& window,
                        const std::function<void(const SegmentReader&)>& also = nullptr);

}  // namespace clipcount::analysis
