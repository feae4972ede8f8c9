// Decides a condition on a line and a box or a viewing volume without the solver, as the cases do in the plane.
//
// Each boundary has a pair of clearances, one for each end: a vector in the plane. Nearly every branch is on the sign
// of a clearance, of their difference, or of the determinant of two pairs. Each of those is a cross product. What ties
// the pairs together is that opposite ones add up to the box's width or to the same depth, which is a matter
// of directions too.
#pragma once

#include <deque>
#include <map>

#include "proofs/deciders/decider.hpp"

namespace clipcount::analysis {

class CrossingOrders : public Decider {
 public:
  explicit CrossingOrders(const Domain& domain);

  // Nothing if it depends on a quantity of another kind, such as a length.
  std::optional<bool> is_possible(const Condition& condition) override;

  std::optional<Rationals> point_meeting(const Condition& condition) override;

 private:
  std::optional<Directions> directions_meeting(const std::vector<Constraint>& constraints);
  void match_factors();
  const SignRule& rule_for(std::size_t product);

  const Domain& domain_;
  const UprightRegion& region_;
  DirectionProblem problem_;
  std::map<FactorId, CrossProduct> cross_products_;
  std::deque<SignRule> rules_;  // by product
};

}  // namespace clipcount::analysis
