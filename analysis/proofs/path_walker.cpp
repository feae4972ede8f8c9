#include "proofs/path_walker.hpp"

#include <fmt/format.h>
#include <stdexcept>

#include "proofs/witness.hpp"

namespace clipcount::analysis {

PathWalker::PathWalker(const ClipProblem& problem, const Limits& limits, const Restriction& restriction)
    : algebra_(problem.coordinate_count() + problem.bound_count(),
               [this](const Symbolic& value, SignMask signs) { return answer(value, signs); }),
      domain_(algebra_, problem, restriction),
      limits_(limits),
      solver_(domain_, limits_) {
  if (problem.has(ClipProblem::Shortcut::crossing_orders)) orders_.emplace(domain_);
}

// Breadth first, so that an endless family of paths cannot hide the short ones.
Gaps PathWalker::walk(const Condition& start, std::size_t& paths_allowed, const std::function<void()>& body) {
  const std::unique_ptr<bool, void (*)(bool*)> stop_walking(&is_walking_, [](bool* flag) { *flag = false; });
  is_walking_ = true;
  gaps_ = {};
  waiting_ = {{{}, start}};
  for (; !waiting_.empty() && paths_allowed > 0 && !solver_.exhaustion(); --paths_allowed) {
    // Without a solver nothing short of the whole tree is of use, and depth first needs far less memory.
    path_ = std::move(limits_.assume_possible ? waiting_.back() : waiting_.front());
    limits_.assume_possible ? waiting_.pop_back() : waiting_.pop_front();
    replayed_ = 0;
    try {
      body();
    } catch (const GaveUp& gave_up) {
      gaps_.add(path_.condition, gave_up.what());
    }
  }
  for (const Branch& left : waiting_) {
    gaps_.add(left.condition, paths_allowed > 0
                                  ? solver_.exhaustion().value()
                                  : fmt::format("the budget of {} paths is used up; raise --max-paths", limits_.paths));
  }
  return gaps_;
}

bool PathWalker::is_possible(const Condition& condition) {
  if (limits_.assume_possible) return true;
  if (limits_.use_cases) {
    if (condition.whole_cases || condition.cases.none()) return condition.cases.any();
    if (const auto possible = orders_ ? orders_->is_possible(condition.constraints) : std::nullopt) return *possible;
    if (solver_.known_impossible(condition.constraints)) return false;
    if (domain_.sample_meeting(condition, members_of(condition.cases), domain_.samples_per_case())) return true;
  }
  const std::optional<Rationals>& point = solver_.solve(condition.constraints);
  if (point) domain_.add_sample(*point);
  return point.has_value();
}

std::optional<Rationals> PathWalker::any_point(const Condition& condition) {
  if (auto point = orders_ ? orders_->point_meeting(condition.constraints) : std::nullopt) return point;
  const std::vector<std::size_t> cases = simplest_first(domain_.problem(), condition.cases);
  if (auto sample = domain_.sample_meeting(condition, cases, domain_.samples_per_case())) return sample;
  return solver_.try_to_solve(condition.constraints);
}

bool PathWalker::answer(const Symbolic& value, SignMask signs) {
  if (!is_walking_) throw std::logic_error("symbolic numbers were compared outside a walk");
  if (replayed_ == path_.answers.size()) {
    const Constraint asked = domain_.constraint(value, signs);
    const std::optional<bool> known = known_answer(asked);
    path_.answers.push_back(known ? *known : branch(asked));
  }
  return path_.answers[replayed_++];
}

std::optional<bool> PathWalker::known_answer(const Constraint& asked) const {
  const auto& [odd, even] = domain_.tested(asked.product).product;
  SignMask possible = odd.empty() && even.empty() ? positive : any_sign;
  for (const Constraint& earlier : path_.condition.constraints) {
    if (earlier.product == asked.product) possible &= earlier.allowed;
  }
  if ((possible & ~asked.allowed) == 0) return true;
  if ((possible & asked.allowed) == 0) return false;
  if (!limits_.use_cases) return std::nullopt;
  if ((path_.condition.cases & ~domain_.cases_where(asked)).none()) return true;
  if ((path_.condition.cases & ~domain_.cases_where(asked.negated())).none()) return false;
  return std::nullopt;
}

// The path is possible, so if one answer is not, the other holds throughout it and adds nothing to its condition.
bool PathWalker::branch(const Constraint& asked) {
  std::array sides{domain_.narrowed(path_.condition, asked.negated()), domain_.narrowed(path_.condition, asked)};
  std::array<std::optional<std::string>, 2> undecided;
  for (const bool side : {false, true}) {
    try {
      if (!is_possible(sides[side ? 1 : 0])) return !side;
    } catch (const GaveUp& gave_up) {
      undecided[side ? 1 : 0] = gave_up.what();
    }
  }
  if (undecided[0] && undecided[1]) throw GaveUp(*undecided[0]);

  const bool taken = !undecided[1];
  const std::size_t other = taken ? 0 : 1;
  if (!undecided[other]) {
    waiting_.push_back({path_.answers, std::move(sides[other])});
    waiting_.back().answers.push_back(!taken);
  } else {
    gaps_.add(sides[other], *undecided[other]);
  }
  path_.condition = std::move(sides[1 - other]);
  return taken;
}

}  // namespace clipcount::analysis
