// Owns all that proofs need and remember: for each algorithm an algebra, a domain, a solver, and the paths found.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <mutex>

#include "base/jobs.hpp"
#include "catalogue/run.hpp"
#include "proofs/path_walker.hpp"

namespace clipcount::analysis {

struct ExecutionPath {
  Condition condition;
  Run<Symbolic> run;
};

struct AlgorithmPaths {
  std::vector<ExecutionPath> paths;  // each is taken by some real input, and no input takes two
  Gaps gaps;
  Evidence evidence;
  std::optional<Input<Rational>> failing_sample;  // because of which the walk was cut short
  CaseSet may_fault;                              // the cases that a path with a fault touches

  // Cases share a few lists of tallies. A case's list holds every tally that occurs in it, and perhaps others if
  // the algorithm branches inside the case.
  std::vector<std::vector<Tally>> tally_lists;
  std::vector<std::size_t> list_of_case;

  [[nodiscard]] const std::vector<Tally>& tallies_in(std::size_t case_id) const {
    return tally_lists[list_of_case[case_id]];
  }
};

// Where an algorithm's counts are not known, within some set of cases.
struct CountGaps {
  Gaps gaps;
  std::optional<FaultingInput> fault;  // an input that has no count at all; the gaps are then incomplete
  Evidence evidence;                   // for the paths too
};

using TalliesByCase = std::vector<std::vector<Tally>>;

// Algorithms share nothing here, so what is found for one never depends on which others were looked at, and different
// threads may ask at once. Every function throws BadInput for an algorithm that cannot be proved.
class Prover {
 public:
  explicit Prover(const Limits& limits = {}, Jobs jobs = Jobs(), Contract contract = {});
  Prover(const Prover&) = delete;
  Prover& operator=(const Prover&) = delete;
  ~Prover();

  [[nodiscard]] const Limits& limits() const { return limits_; }

  // Every result is about the inputs that it covers.
  [[nodiscard]] const Contract& contract() const { return contract_; }

  // Throws BadInput if no input meets the preconditions: anything would then be proved.
  const Restriction& restriction_for(const ClipProblem& problem);

  // The cases in which the contract covers some input.
  struct CoveredCases {
    CaseSet cases;
    Evidence evidence;
  };
  const CoveredCases& covered_cases(const ClipProblem& problem);

  // How many threads the studies that use this prover may run.
  [[nodiscard]] const Jobs& jobs() const { return jobs_; }

  // Walked on first use.
  const AlgorithmPaths& paths_of(const Algorithm& algorithm);

  // Lends out the walker that found the paths: their conditions and results mean nothing to any other.
  // `use` must not ask this prover about the same algorithm.
  void with_walker(const Algorithm& algorithm, const std::function<void(PathWalker&, const AlgorithmPaths&)>& use);

  // A list that holds every tally that the algorithm can have, and perhaps others: it follows every branch, possible
  // or not. Empty if that meets a fault or runs out of budget.
  const std::vector<Tally>& tallies_at_most(const Algorithm& algorithm);

  // One input on each path that was found.
  const std::vector<Input<Rational>>& path_witnesses(const Algorithm& algorithm);

  // Nothing unless it is a header. It covers the paths if they have been walked, but does not walk them: in a volume
  // that takes minutes, and a claim may not need it.
  const std::optional<DoubleCheck>& on_double(const Algorithm& algorithm);

  const CountGaps& gaps_in_counts(const Algorithm& algorithm, const CaseSet& scope);
  bool has_counts(const Algorithm& algorithm, const CaseSet& scope) { return !gaps_in_counts(algorithm, scope).fault; }

  // As gaps_in_counts, but throws BadInput for a fault.
  const Gaps& require_counts(const Algorithm& algorithm, const CaseSet& scope);

  // Exactly the tallies that occur in each case of the scope. Throws GaveUp or BadInput.
  TalliesByCase tallies_by_case(const Algorithm& algorithm, const CaseSet& scope);

 private:
  struct Record;

  Record& record_of(const Algorithm& algorithm);

  Limits limits_;
  Jobs jobs_;
  Contract contract_;
  std::recursive_mutex mutex_;  // over these maps
  std::map<Problem, Restriction> restrictions_;
  std::map<Problem, CoveredCases> covered_;
  std::map<std::string, std::unique_ptr<Record>> records_;  // by name
};

}  // namespace clipcount::analysis
