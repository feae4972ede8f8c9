// Every proof rests on the list of cases being complete. Z3 confirms it here, without the product's algebra.
#include <gtest/gtest.h>
#include <span>
#include <z3++.h>

#include "cases/cases.hpp"

namespace clipcount::analysis {
namespace {

// Walks the tree of the listed sign vectors, and asks whether any branch that leaves it has a segment.
// Translating and scaling the axes keeps every sign, so one window stands for all.
class MissingSignSearch {
 public:
  MissingSignSearch() {
    const auto real = [&](const char* name) { return context_.real_const(name); };
    const z3::expr x1 = real("x1"), y1 = real("y1"), x2 = real("x2"), y2 = real("y2"), dx = x2 - x1, dy = y2 - y1;
    quantities_ = {x1, x1 - 1, y1, y1 - 1, x2, x2 - 1, y2, y2 - 1, dx, dy};
    for (const auto& [x, y] : {std::pair{0, 0}, {1, 0}, {1, 1}, {0, 1}}) {
      quantities_.push_back((dx * (y - y1)) - (dy * (x - x1)));
    }
    quantities_.insert(quantities_.end(), {dy - dx, dy + dx});
  }

  // `cases` are in order, and share their first `depth` signs.
  bool finds_one(std::span<const Case> cases, std::size_t depth = 0) {
    if (depth == sign_count) return false;
    z3::expr unlisted = context_.bool_val(false);
    bool has_gap = false;
    for (const int sign : {-1, 0, 1}) {
      const auto branch =
          std::ranges::equal_range(cases, sign, {}, [&](const Case& item) { return int{item.signs[depth]}; });
      if (branch.empty()) {
        unlisted = unlisted || has_sign(depth, sign);
        has_gap = true;
      } else if (finds_one(branch, depth + 1)) {
        return true;
      }
    }
    if (!has_gap || (depth >= direction_signs && !is_left_to_check(cases.front()))) return false;
    z3::solver solver = tactic_.mk_solver();
    for (std::size_t i = 0; i < depth; ++i) solver.add(has_sign(i, cases.front().signs[i]));
    solver.add(unlisted);
    return solver.check() != z3::unsat;
  }

 private:
  // The list is closed under symmetry, as another test shows, so P1 need only be tried in one quarter of the plane.
  static bool is_left_to_check(const Case& item) {
    return item.signs[p1_signs + 1] < 0 && item.signs[p1_signs + 3] < 0;
  }

  [[nodiscard]] z3::expr has_sign(std::size_t i, int sign) const {
    if (sign == 0) return quantities_[i] == 0;
    return sign < 0 ? quantities_[i] < 0 : quantities_[i] > 0;
  }

  z3::context context_;
  z3::tactic tactic_{context_, "qfnra-nlsat"};
  std::vector<z3::expr> quantities_;
};

TEST(Cases, Z3FindsNoMissingSignVector) { EXPECT_FALSE(MissingSignSearch().finds_one(all_cases())); }

TEST(Cases, Z3WouldNoticeAMissingOne) { EXPECT_TRUE(MissingSignSearch().finds_one(std::span(all_cases()).subspan(1))); }

}  // namespace
}  // namespace clipcount::analysis
