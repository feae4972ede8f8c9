// The values that a synthesized clipper may compute, and every way to get each.
#pragma once

#include <array>
#include <clipcount/counted/tally.hpp>
#include <cstdint>
#include <string_view>
#include <vector>

namespace clipcount::analysis {

// 0 to 3: left, right, bottom and top. The first two lie across the x axis, which is axis 0.
using Boundary = unsigned;
inline constexpr Boundary boundary_count = 4;
constexpr unsigned axis_of(Boundary boundary) { return boundary / 2; }

// In the order of their signs among the sixteen: bottom left, bottom right, top right, top left.
using Corner = unsigned;
inline constexpr Corner corner_count = 4;
constexpr std::array<Boundary, 2> boundaries_at(Corner corner) {
  return {corner == 1 || corner == 2 ? 1U : 0U, corner < 2 ? 2U : 3U};
}

// A value that is computed, or after those an input. The names below are for the left boundary.
using Value = unsigned;

constexpr Value difference(unsigned axis) { return axis; }        // dx
constexpr Value slope_along(unsigned axis) { return 2 + axis; }   // dy / dx
constexpr Value distance_to(Boundary b) { return 4 + (5 * b); }   // xmin - x1
constexpr Value product_at(Boundary b) { return 5 + (5 * b); }    // dy * distance
constexpr Value parameter_at(Boundary b) { return 6 + (5 * b); }  // distance / dx
constexpr Value offset_at(Boundary b) { return 7 + (5 * b); }     // how far the line rises over that distance
constexpr Value crossing_at(Boundary b) { return 8 + (5 * b); }   // y1 + offset
// Only the wide family has these. They write the line as y = slope * x + intercept, or with x and y exchanged.
constexpr Value scaled_start(unsigned axis) { return 24 + axis; }          // slope * x1
constexpr Value intercept_along(unsigned axis) { return 26 + axis; }       // y1 - slope * x1
constexpr Value scaled_bound(Boundary b) { return 28 + (2 * b); }          // slope * xmin
constexpr Value bound_less_intercept(Boundary b) { return 29 + (2 * b); }  // xmin less the line's x where y is 0
inline constexpr Value kept_value_count = 36;                              // those that the search keeps track of
// Only a leaf of the shared family has these. It cuts an upright and a level boundary with one division.
inline constexpr Value corner_side = 36;    // the upright boundary's product less the level one's
inline constexpr Value both_steps = 37;     // dx * dy
inline constexpr Value parameter_gap = 38;  // their quotient, by which the two boundaries' parameters differ
constexpr Value gap_along(unsigned axis) { return 39 + axis; }  // that times dx
inline constexpr Value computed_value_count = 41;

constexpr Value coordinate(unsigned end, unsigned axis) { return computed_value_count + (2 * end) + axis; }
constexpr Value bound_at(Boundary b) { return computed_value_count + 4 + axis_of(b) + (2 * (b % 2)); }
inline constexpr Value value_count = computed_value_count + 8;

// As the header calls it.
std::string_view name_of_value(Value value);

// A bit for each value that has been computed.
using Known = std::uint64_t;
constexpr Known bit_of(Value value) { return Known{1} << value; }
inline constexpr Known shared_values = 0b1111 | bit_of(intercept_along(0)) | bit_of(intercept_along(1));
constexpr Known values_at(Boundary b) { return (Known{0b11111} << distance_to(b)) | (Known{0b11} << scaled_bound(b)); }

// Which values a tree may compute. Each family has all those of the one before.
enum class Family : std::uint8_t { basic, wide, shared };
constexpr Family first_family_with(Value value) {
  if (value < scaled_start(0) || value >= computed_value_count) return Family::basic;
  return value < kept_value_count ? Family::wide : Family::shared;
}

// A bit for each axis on which the sign of the difference is known. Only such a difference may divide.
using Divisors = unsigned;
inline constexpr Divisors both_divisors = 0b11;

// The one that is known wherever the value can be used.
Divisors divisor_for(Value value);

struct Operation {
  Value result = 0;
  Kind kind = Kind::sub;
  Value left = 0;
  Value right = 0;
};

// Operations in order, each on inputs and on values that are known by then.
struct Route {
  Known known = 0;  // afterwards
  std::vector<Operation> operations{};
};

// Every way to go on from one of these routes to the value, computing nothing that it does not need.
std::vector<Route> routes_to(Value value, const std::vector<Route>& starts, Divisors divisors, Family family);

// Every way to the crossings of an upright and a level boundary by one division. Both divisors must have known signs.
std::vector<Route> routes_sharing_a_division(Boundary upright, Boundary level, Known known);

// Two values whose difference has the sign of the line's side of a corner, once multiplied by those of some divisors.
struct CornerTest {
  Value left = 0;
  Value right = 0;
  Divisors divided_by = 0;
};

std::array<CornerTest, 8> tests_of_corner(Corner corner);

}  // namespace clipcount::analysis
