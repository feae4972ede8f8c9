#include "base/machine_numbers.hpp"

#include <algorithm>
#include <bit>
#include <clipcount/counted/detail/emulated.hpp>
#include <cmath>
#include <limits>

#include "base/bad_input.hpp"
#include "base/number_text.hpp"
#include "base/typed_lists.hpp"

namespace clipcount::analysis {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

template <class Real>
Real nearest_integer(NumberType type, Real value) {
  const Real whole = std::round(value) + 0;  // an integer has no -0
  const Real limit = static_cast<Real>(type.largest_integer()) + 1;
  return whole >= limit || whole < -limit ? std::copysign(Real(infinity), whole) : whole;
}

MachineNumber checked_nearest(const Rational& number, NumberType type, std::string_view what) {
  const MachineNumber nearest = nearest_in(type, number);
  if (std::isinf(nearest.nearest()))
    throw BadInput("{}: {} is too large for {}", what, readable_text({number}), type.name);
  if (type.is_integer && number.denominator() != 1) {
    throw BadInput("{}: {} is not a whole number, as {} needs", what, short_text(number), type.name);
  }
  return nearest;
}

MachineNumber parse_machine_number(std::string_view text, NumberType type, const std::string& what) {
  const bool negative = text.starts_with('-');
  const std::string_view word = text.substr(negative || text.starts_with('+') ? 1 : 0);
  if (word == "nan" || word == "inf") {
    if (type.is_integer) throw BadInput("{}: {} has no {}", what, type.name, word);
    return std::copysign(word == "nan" ? std::nan("") : infinity, negative ? -1 : 1);
  }
  Rational number;
  try {
    number = parse_rational(text);
  } catch (const BadInput& error) {
    throw error.at(what);
  }
  const MachineNumber nearest = checked_nearest(number, type, what);
  return nearest == 0 && negative && !type.is_integer ? -0.0 : nearest;
}

}  // namespace

double ulp_of(double value, NumberType type) {
  if (type.is_integer) return 1;
  constexpr std::uint64_t exponent_bits = std::uint64_t{0x7ff} << 52;
  const auto power_of_two = std::bit_cast<double>(std::bit_cast<std::uint64_t>(value) & exponent_bits);
  const double ulp = power_of_two / static_cast<double>(std::int64_t{1} << (type.digits - 1));
  const bool may_be_subnormal = power_of_two < std::numeric_limits<float>::min();
  return may_be_subnormal ? std::max(ulp, std::ldexp(1, 2 - type.greatest_exponent - type.digits)) : ulp;
}

double nearest_in(NumberType type, double value) {
  if (type.is_integer) return nearest_integer(type, value);
  return type.fits_in_float() ? static_cast<float>(value) : value;
}

// Rounding twice, first to double, can land one place off.
MachineNumber nearest_in(NumberType type, const Rational& value) {
  const double high = value.nearest_double();
  const long double low = type.is_integer && std::isfinite(high) ? (value - Rational(high)).nearest_double() : 0;
  const MachineNumber guess =
      type.is_integer ? MachineNumber(nearest_integer(type, high + low)) : nearest_in(type, high);
  if (!std::isfinite(guess.nearest())) return guess;
  const Rational off_by = value - exact_value(guess);
  const MachineNumber other = stepped(guess, off_by.sign(), type);
  return std::isfinite(other.nearest()) && abs(value - exact_value(other)) < abs(off_by) ? other : guess;
}

MachineNumber stepped(MachineNumber value, int steps, NumberType type) {
  if (type.is_integer) return nearest_integer(type, value.exact() + steps);
  const double towards = steps < 0 ? -infinity : infinity;
  for (int step = 0; step < std::abs(steps); ++step) {
    value = type.fits_in_float() ? std::nextafter(static_cast<float>(value.nearest()), static_cast<float>(towards))
                                 : std::nextafter(value.nearest(), towards);
  }
  return value;
}

std::vector<MachineNumber> parse_machine_numbers(std::string_view text, NumberType type, std::string_view what,
                                                 const Strings& names) {
  const Strings fields = fields_for(text, what, names);
  std::vector<MachineNumber> numbers;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    numbers.push_back(parse_machine_number(fields[i], type, fmt::format("{}: {}", what, names[i])));
  }
  return numbers;
}

std::vector<MachineNumber> machine_numbers_from(const Rationals& numbers, NumberType type, std::string_view what) {
  std::vector<MachineNumber> rounded;
  for (const Rational& number : numbers) rounded.push_back(checked_nearest(number, type, what));
  return rounded;
}

Strings machine_texts(std::span<const MachineNumber> numbers, NumberType type) {
  Strings texts;
  for (const MachineNumber number : numbers) texts.push_back(detail::shortest_text(number, type));
  return texts;
}

std::string machine_list_text(std::span<const MachineNumber> numbers, NumberType type) {
  return joined(machine_texts(numbers, type), ",");
}

}  // namespace clipcount::analysis
