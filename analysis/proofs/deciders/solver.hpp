// Asks Z3 whether some real input meets a list of constraints.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <utility>

#include "proofs/domain.hpp"
#include "proofs/evidence.hpp"
#include "proofs/limits.hpp"

namespace clipcount::analysis {

class Z3Queries;

class Solver {
 public:
  // A brief stage has a small budget, for when the verdict is known already or may be found sooner in another way.
  enum class Effort : std::uint8_t { full, brief };

 private:
  struct Spent {
    Effort effort = Effort::full;
    std::size_t queries = 0;
    std::size_t unknowns = 0;
  };

 public:
  Solver(const Domain& domain, const Limits& limits);
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;
  ~Solver();

  // Values for the variables, or nothing if there are none. An irrational value is only approximated.
  // "None" is confirmed by several runs, and joins the evidence. Throws GaveUp if Z3 does not decide.
  const std::optional<Rationals>& solve(std::vector<Constraint> constraints);

  // For a search on whose failure no verdict rests: nothing means only that no values were found.
  std::optional<Rationals> try_to_solve(std::vector<Constraint> constraints);

  [[nodiscard]] const Evidence& evidence() const { return evidence_; }

  // Whether an earlier query has shown that some of these constraints already contradict each other.
  [[nodiscard]] bool known_impossible(const std::vector<Constraint>& constraints) const;

  // Each stage of a proof has a budget of its own, so that a fault can still be shown after finding the paths has used
  // one up. The solver answers only while a stage is open.
  class Stage {
   public:
    explicit Stage(Solver& solver, Effort effort = Effort::full)
        : solver_(solver), outer_(std::exchange(solver.spent_, Spent{effort})) {}
    Stage(const Stage&) = delete;
    Stage& operator=(const Stage&) = delete;
    ~Stage() { solver_.spent_ = outer_; }

   private:
    Solver& solver_;
    std::optional<Spent> outer_;
  };

  // Why no further query will be tried in this stage; nothing while they are.
  [[nodiscard]] std::optional<std::string> exhaustion() const;

 private:
  [[nodiscard]] bool is_brief() const { return spent_.value().effort == Effort::brief; }
  Z3Queries& begin_query();

  [[nodiscard]] std::string too_hard() const;

  const Domain& domain_;
  const Limits& limits_;
  std::unique_ptr<Z3Queries> z3_;  // holds the Z3 context; most proofs never need one
  std::map<std::vector<Constraint>, std::optional<Rationals>> answers_;
  std::vector<std::vector<Constraint>> contradictions_;
  Evidence evidence_;
  std::optional<Spent> spent_;  // in the open stage
};

}  // namespace clipcount::analysis
