#include "studies/synthesis/values.hpp"

namespace clipcount::analysis {
namespace {

struct Formula {
  Operation operation;
  Divisors needs = 0;
};

Formula formula_with_intercept(Value value) {
  const Divisors needs = divisor_for(value);
  if (const unsigned axis = value % 2; value < scaled_bound(0)) {
    if (value == scaled_start(axis)) return {{value, Kind::mul, slope_along(axis), coordinate(0, axis)}, needs};
    return {{value, Kind::sub, coordinate(0, 1 - axis), scaled_start(axis)}, needs};
  }
  const Boundary b = (value - scaled_bound(0)) / 2;
  if (value == scaled_bound(b)) return {{value, Kind::mul, slope_along(axis_of(b)), bound_at(b)}, needs};
  return {{value, Kind::sub, bound_at(b), intercept_along(1 - axis_of(b))}, needs};
}

std::vector<Formula> formulas_for(Value value) {
  if (value >= scaled_start(0)) return {formula_with_intercept(value)};
  if (value < 2) return {{{value, Kind::sub, coordinate(1, value), coordinate(0, value)}}};
  if (value < 4) return {{{value, Kind::div, difference(3 - value), difference(value - 2)}, 1U << (value - 2)}};

  const Boundary b = (value - 4) / 5;
  const unsigned axis = axis_of(b), other = 1 - axis;
  const Divisors own = 1U << axis;
  if (value == distance_to(b)) return {{{value, Kind::sub, bound_at(b), coordinate(0, axis)}}};
  if (value == product_at(b)) return {{{value, Kind::mul, difference(other), distance_to(b)}}};
  if (value == parameter_at(b)) return {{{value, Kind::div, distance_to(b), difference(axis)}, own}};
  if (value == crossing_at(b)) {
    return {{{value, Kind::add, coordinate(0, other), offset_at(b)}, own},
            {{value, Kind::add, scaled_bound(b), intercept_along(axis)}, own},
            {{value, Kind::div, bound_less_intercept(b), slope_along(other)}, both_divisors}};
  }
  return {{{value, Kind::div, product_at(b), difference(axis)}, own},
          {{value, Kind::mul, parameter_at(b), difference(other)}, own},
          {{value, Kind::mul, slope_along(axis), distance_to(b)}, own},
          {{value, Kind::div, distance_to(b), slope_along(other)}, both_divisors}};
}

}  // namespace

std::string_view name_of_value(Value value) {
  constexpr std::array<std::string_view, value_count> names{"dx",
                                                            "dy",
                                                            "slope",
                                                            "inverse_slope",  //
                                                            "to_left",
                                                            "left_product",
                                                            "t_left",
                                                            "rise_to_left",
                                                            "y_at_left",  //
                                                            "to_right",
                                                            "right_product",
                                                            "t_right",
                                                            "rise_to_right",
                                                            "y_at_right",  //
                                                            "to_bottom",
                                                            "bottom_product",
                                                            "t_bottom",
                                                            "run_to_bottom",
                                                            "x_at_bottom",  //
                                                            "to_top",
                                                            "top_product",
                                                            "t_top",
                                                            "run_to_top",
                                                            "x_at_top",  //
                                                            "slope_x1",
                                                            "inverse_slope_y1",
                                                            "y_intercept",
                                                            "x_intercept",  //
                                                            "slope_xmin",
                                                            "xmin_less_intercept",
                                                            "slope_xmax",
                                                            "xmax_less_intercept",  //
                                                            "inverse_slope_ymin",
                                                            "ymin_less_intercept",
                                                            "inverse_slope_ymax",
                                                            "ymax_less_intercept",  //
                                                            "corner_side",
                                                            "dx_dy",
                                                            "t_gap",
                                                            "x_gap",
                                                            "y_gap",  //
                                                            "x1",
                                                            "y1",
                                                            "x2",
                                                            "y2",
                                                            "xmin",
                                                            "ymin",
                                                            "xmax",
                                                            "ymax"};
  return names.at(value);
}

Divisors divisor_for(Value value) {
  if (value < distance_to(0)) return 1U << (value % 2);
  if (value < scaled_start(0)) return 1U << axis_of((value - distance_to(0)) / 5);
  if (value < scaled_bound(0)) return 1U << (value % 2);
  const Boundary b = (value - scaled_bound(0)) / 2;
  return 1U << (value == scaled_bound(b) ? axis_of(b) : 1 - axis_of(b));
}

std::vector<Route> routes_to(Value value, const std::vector<Route>& starts, Divisors divisors, Family family) {
  if (family < first_family_with(value)) return {};
  std::vector<Route> routes;
  for (const Route& start : starts) {
    if (value >= computed_value_count || (start.known & bit_of(value)) != 0) {
      routes.push_back(start);
      continue;
    }
    for (const auto& [operation, needs] : formulas_for(value)) {
      if ((needs & ~divisors) != 0) continue;
      const std::vector<Route> to_left = routes_to(operation.left, {start}, divisors, family);
      for (Route& route : routes_to(operation.right, to_left, divisors, family)) {
        route.known |= bit_of(value);
        route.operations.push_back(operation);
        routes.push_back(std::move(route));
      }
    }
  }
  return routes;
}

// With the corner at (X, Y) and the gap w, the crossings are y = Y + w dy and x = X - w dx.
std::vector<Route> routes_sharing_a_division(Boundary upright, Boundary level, Known known) {
  if ((known & (bit_of(crossing_at(upright)) | bit_of(crossing_at(level)))) != 0) return {};
  std::vector<Route> routes{{known}};
  for (const Boundary b : {upright, level}) routes = routes_to(product_at(b), routes, both_divisors, Family::basic);
  for (Route& route : routes) {
    route.operations.insert(route.operations.end(), {{corner_side, Kind::sub, product_at(upright), product_at(level)},
                                                     {both_steps, Kind::mul, difference(0), difference(1)},
                                                     {parameter_gap, Kind::div, corner_side, both_steps},
                                                     {gap_along(1), Kind::mul, parameter_gap, difference(1)},
                                                     {crossing_at(upright), Kind::add, bound_at(level), gap_along(1)},
                                                     {gap_along(0), Kind::mul, parameter_gap, difference(0)},
                                                     {crossing_at(level), Kind::sub, bound_at(upright), gap_along(0)}});
  }
  return routes;
}

// With the corner at (X, Y), the side is dx (Y - y1) - dy (X - x1).
std::array<CornerTest, 8> tests_of_corner(Corner corner) {
  const auto [upright, flat] = boundaries_at(corner);
  return {{{product_at(flat), product_at(upright), 0},
           {parameter_at(flat), parameter_at(upright), both_divisors},
           {bound_at(flat), crossing_at(upright), 0b01},
           {crossing_at(flat), bound_at(upright), 0b10},
           {distance_to(flat), offset_at(upright), 0b01},
           {offset_at(flat), distance_to(upright), 0b10},
           {bound_less_intercept(flat), scaled_bound(upright), 0b01},
           {scaled_bound(flat), bound_less_intercept(upright), 0b10}}};
}

}  // namespace clipcount::analysis
