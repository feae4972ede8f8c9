#include "studies/synthesis/prices.hpp"

#include <algorithm>
#include <bit>

namespace clipcount::analysis {
namespace {

constexpr std::array used_kinds{Kind::compare, Kind::add, Kind::sub, Kind::mul, Kind::div};

Rational unit_for(const WorkloadCostModel& model) {
  constexpr Price largest_price = 1 << 20;
  Rational largest = model.per_branch_miss;
  Integer numerators = largest.numerator(), denominators = largest.denominator();
  for (const Kind kind : used_kinds) {
    numerators = gcd(numerators, model.weights[kind].numerator());
    denominators = lcm(denominators, model.weights[kind].denominator());
    largest = std::max(largest, model.weights[kind]);
  }
  return largest == 0 ? Rational(1) : std::max(Rational(numerators, denominators), largest / largest_price);
}

}  // namespace

std::vector<Route> routes_for(const CornerTest& test, Known known, Divisors divisors, Family family) {
  if ((test.divided_by & ~divisors) != 0) return {};
  return routes_to(test.right, routes_to(test.left, {{known}}, divisors, family), divisors, family);
}

std::vector<Route> routes_for(Answer answer, Known known, Divisors divisors, Family family) {
  std::vector<Route> routes{{known}};
  for (const Boundary b : boundaries_in(answer)) {
    if (b == end_is_kept) continue;
    if ((divisors & (1U << axis_of(b))) == 0) return {};
    routes = routes_to(crossing_at(b), routes, divisors, family);
  }
  const auto [upright, level] = std::ranges::minmax(boundaries_in(answer));
  if (family == Family::shared && axis_of(upright) == 0 && axis_of(level) == 1)
    std::ranges::move(routes_sharing_a_division(upright, level, known), std::back_inserter(routes));
  return routes;
}

Known values_for_corners(unsigned corners) {
  Known values = 0;
  for (Corner corner = 0; corner < corner_count; ++corner) {
    const auto [upright, flat] = boundaries_at(corner);
    if ((corners & (1U << corner)) != 0) values |= shared_values | values_at(upright) | values_at(flat);
  }
  return values;
}

Known values_for_answer(Answer answer) {
  Known values = 0;
  for (const Boundary b : boundaries_in(answer)) values |= b == end_is_kept ? 0 : shared_values | values_at(b);
  return values;
}

Prices::Prices(const WorkloadCostModel& model, Family family)
    : family_(family), unit_(unit_for(model)), branch_miss_((model.per_branch_miss / unit_).floor().get_si()) {
  for (const Kind kind : used_kinds) by_kind_[kind] = (model.weights[kind] / unit_).floor().get_si();
  for (Value value = 0; value < kept_value_count; ++value) {
    for (const Route& route : routes_to(value, {{}}, divisor_for(value), family))
      free_ |= of(route) == 0 ? bit_of(value) : 0;
  }
}

Price Prices::of(const Route& route) const {
  Price sum = 0;
  for (const Operation& operation : route.operations) sum += of(operation.kind);
  return sum;
}

const std::vector<Prices::Method>& Prices::methods_of_testing(Corner corner, Known known, Divisors divisors) {
  known &= values_for_corners(1U << corner);
  const auto [place, is_new] = methods_.try_emplace((known << 4) | (corner << 2) | divisors);
  std::vector<Method>& methods = place->second;
  if (!is_new) return methods;

  const auto covers = [](const Method& one, const Method& other) {
    return one.price <= other.price && (other.adds & ~one.adds) == 0;
  };
  for (const CornerTest& test : tests_of_corner(corner)) {
    for (const Route& route : routes_for(test, known, divisors, family_)) {
      const Method method{route.known & ~known, of(route)};
      if (route.operations.empty()) return methods = {method};  // whatever else is wanted can be computed later
      if (std::ranges::any_of(methods, [&](const Method& other) { return covers(other, method); })) continue;
      std::erase_if(methods, [&](const Method& other) { return covers(method, other); });
      methods.push_back(method);
    }
  }
  return methods;
}

std::optional<Price> Prices::least_for(unsigned corners, Answer answer, Known known, Divisors divisors) {
  known &= values_for_corners(corners) | values_for_answer(answer);
  const std::uint64_t key = (known << 11) | (answer << 6) | (corners << 2) | divisors;
  if (const auto place = least_.find(key); place != least_.end()) return place->second;

  std::optional<Price> least;
  const auto consider = [&](Price price) { least = std::min(price, least.value_or(price)); };
  if (corners == 0) {
    for (const Route& route : routes_for(answer, known, divisors, family_)) consider(of(route));
  } else {
    for (const auto& [adds, price] :
         methods_of_testing(static_cast<Corner>(std::countr_zero(corners)), known, divisors)) {
      if (const auto rest = least_for(corners & (corners - 1), answer, known | adds, divisors)) consider(price + *rest);
    }
  }
  return least_[key] = least;
}

}  // namespace clipcount::analysis
