#include "proofs/explorer.hpp"

#include <fmt/format.h>

namespace clipcount::analysis {

bool Symbolic::has_sign(SignMask signs) const {
  if (Explorer::running == nullptr) throw std::logic_error("symbolic numbers were compared outside an exploration");
  return Explorer::running->answer(*this, signs);
}

// Breadth first, so that an endless family of paths cannot hide the short ones.
Coverage Explorer::explore(const Condition& start, std::size_t& paths_allowed, const std::function<void()>& body) {
  const std::unique_ptr<Explorer, void (*)(Explorer*)> stop_running(this, [](Explorer*) { running = nullptr; });
  running = this;
  coverage_ = {};
  waiting_ = {{{}, start}};
  for (; !waiting_.empty() && paths_allowed > 0 && solver_.exhaustion().empty(); --paths_allowed) {
    // Without a solver nothing short of the whole tree is of use, and depth first needs far less memory.
    path_ = std::move(limits_.assume_possible ? waiting_.back() : waiting_.front());
    limits_.assume_possible ? waiting_.pop_back() : waiting_.pop_front();
    replayed_ = 0;
    try {
      body();
    } catch (const GaveUp& reason) {
      leave(path_.condition, reason.what());
    }
  }
  for (const Branch& left : waiting_) {
    leave(left.condition, paths_allowed > 0
                              ? solver_.exhaustion()
                              : fmt::format("the budget of {} paths is used up; raise --max-paths", limits_.paths));
  }
  return coverage_;
}

bool Explorer::is_possible(const Condition& condition) {
  if (limits_.assume_possible) return true;
  if (limits_.use_cases) {
    if (condition.whole_cells || condition.cells.none()) return condition.cells.any();
    if (solver_.known_impossible(condition.constraints)) return false;
    if (space_.sample_meeting(condition, members_of(condition.cells), space_.samples_per_cell())) return true;
  }
  const std::optional<Rationals>& point = solver_.solve(condition.constraints);
  if (point) space_.add_sample(*point);
  return point.has_value();
}

bool Explorer::answer(Symbolic value, SignMask signs) {
  if (replayed_ == path_.answers.size()) {
    const Constraint asked = space_.constraint(value, signs);
    const std::optional<bool> known = known_answer(asked);
    path_.answers.push_back(known ? *known : branch(asked));
  }
  return path_.answers[replayed_++];
}

std::optional<bool> Explorer::known_answer(const Constraint& asked) const {
  const auto& [odd, even] = space_.question(asked.question).product;
  SignMask possible = odd.empty() && even.empty() ? positive : any_sign;
  for (const Constraint& earlier : path_.condition.constraints) {
    if (earlier.question == asked.question) possible &= earlier.allowed;
  }
  if ((possible & ~asked.allowed) == 0) return true;
  if ((possible & asked.allowed) == 0) return false;
  if (!limits_.use_cases) return std::nullopt;
  if ((path_.condition.cells & ~space_.cells_where(asked)).none()) return true;
  if ((path_.condition.cells & ~space_.cells_where(asked.negated())).none()) return false;
  return std::nullopt;
}

// The path is possible, so if one answer is not, the other holds throughout it and adds nothing to its condition.
bool Explorer::branch(const Constraint& asked) {
  std::array sides{space_.narrowed(path_.condition, asked.negated()), space_.narrowed(path_.condition, asked)};
  std::array<std::string, 2> undecided;
  for (const bool side : {false, true}) {
    try {
      if (!is_possible(sides[side ? 1 : 0])) return !side;
    } catch (const GaveUp& reason) {
      undecided[side ? 1 : 0] = reason.what();
    }
  }
  if (!undecided[0].empty() && !undecided[1].empty()) throw GaveUp(undecided[0]);

  const bool taken = undecided[1].empty();
  const std::size_t other = taken ? 0 : 1;
  if (undecided[other].empty()) {
    waiting_.push_back({path_.answers, std::move(sides[other])});
    waiting_.back().answers.push_back(!taken);
  } else {
    leave(sides[other], undecided[other]);
  }
  path_.condition = std::move(sides[1 - other]);
  return taken;
}

void Explorer::leave(const Condition& condition, const std::string& reason) {
  coverage_.shortfall.add(reason);
  coverage_.unexplored |= condition.cells;
}

}  // namespace clipcount::analysis
