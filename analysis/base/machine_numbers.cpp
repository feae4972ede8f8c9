#include "base/machine_numbers.hpp"

#include <algorithm>
#include <bit>
#include <clipcount/counted/detail/emulated.hpp>
#include <cmath>
#include <limits>

#include "base/bad_input.hpp"
#include "base/typed_lists.hpp"

namespace clipcount::analysis {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

double checked_nearest(const Rational& number, NumberType type, std::string_view what) {
  const double nearest = nearest_in(type, number);
  if (std::isinf(nearest)) throw BadInput("{}: {} is too large for {}", what, readable_text({number}), name_of(type));
  if (is_integer(type) && number.denominator() != 1) {
    throw BadInput("{}: {} is not a whole number, as {} needs", what, short_text(number), name_of(type));
  }
  return nearest;
}

double parse_machine_number(std::string_view text, NumberType type, const std::string& what) {
  const bool negative = text.starts_with('-');
  const std::string_view word = text.substr(negative || text.starts_with('+') ? 1 : 0);
  if (word == "nan" || word == "inf") {
    if (is_integer(type)) throw BadInput("{}: {} has no {}", what, name_of(type), word);
    return std::copysign(word == "nan" ? std::nan("") : infinity, negative ? -1 : 1);
  }
  Rational number;
  try {
    number = parse_rational(text);
  } catch (const BadInput& error) {
    throw error.at(what);
  }
  const double nearest = checked_nearest(number, type, what);
  return nearest == 0 && negative && !is_integer(type) ? -0.0 : nearest;
}

}  // namespace

std::string_view name_of(NumberType type) {
  constexpr std::array<std::string_view, 4> in_order_of_enum{"double", "float", "int32", "int16"};
  return in_order_of_enum.at(static_cast<std::size_t>(type));
}

double ulp_of(double value, NumberType type) {
  if (is_integer(type)) return 1;
  constexpr std::uint64_t exponent_bits = std::uint64_t{0x7ff} << 52;
  const auto power_of_two = std::bit_cast<double>(std::bit_cast<std::uint64_t>(value) & exponent_bits);
  return type == NumberType::float64 ? std::max(power_of_two * 0x1p-52, 0x1p-1074)
                                     : std::max(power_of_two * 0x1p-23, 0x1p-149);
}

double nearest_in(NumberType type, double value) {
  if (type == NumberType::float64) return value;
  if (type == NumberType::float32) return static_cast<float>(value);
  const double whole = std::round(value) + 0.0;  // an integer has no -0
  const double largest = largest_integer(type);
  return whole > largest || whole < -largest - 1 ? std::copysign(infinity, value) : whole;
}

// Rounding twice, first to double, can land one place off.
double nearest_in(NumberType type, const Rational& value) {
  const double guess = nearest_in(type, value.nearest_double());
  if (!std::isfinite(guess)) return guess;
  const Rational off_by = value - Rational(guess);
  const double other = stepped(guess, off_by.sign(), type);
  return std::isfinite(other) && abs(value - Rational(other)) < abs(off_by) ? other : guess;
}

double stepped(double value, int steps, NumberType type) {
  if (is_integer(type)) return nearest_in(type, value + steps);
  const double towards = steps < 0 ? -infinity : infinity;
  for (int step = 0; step < std::abs(steps); ++step) {
    value = type == NumberType::float64 ? std::nextafter(value, towards)
                                        : std::nextafter(static_cast<float>(value), static_cast<float>(towards));
  }
  return value;
}

std::vector<double> parse_machine_numbers(std::string_view text, NumberType type, std::string_view what,
                                          const Strings& names) {
  const Strings fields = fields_for(text, what, names);
  std::vector<double> numbers;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    numbers.push_back(parse_machine_number(fields[i], type, fmt::format("{}: {}", what, names[i])));
  }
  return numbers;
}

std::vector<double> machine_numbers_from(const Rationals& numbers, NumberType type, std::string_view what) {
  std::vector<double> rounded;
  for (const Rational& number : numbers) rounded.push_back(checked_nearest(number, type, what));
  return rounded;
}

Strings machine_texts(std::span<const double> numbers, NumberType type) {
  Strings texts;
  for (const double number : numbers) texts.push_back(detail::shortest_text(number, type));
  return texts;
}

std::string machine_list_text(std::span<const double> numbers, NumberType type) {
  return joined(machine_texts(numbers, type), ",");
}

}  // namespace clipcount::analysis
