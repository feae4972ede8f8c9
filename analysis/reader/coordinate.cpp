#include "reader/coordinate.hpp"

#include <charconv>
#include <cmath>

namespace clipcount::analysis {
namespace {

// Products of two such numbers neither overflow nor lose bits to underflow.
bool is_tame(double value) { return std::abs(value) > 1e-100 && std::abs(value) < 1e100; }

// from_chars would give the double, but not the exact digits.
std::optional<Coordinate> short_decimal(std::string_view text) {
  if (text.empty() || text.size() > Coordinate::most_short_digits) return std::nullopt;
  const std::size_t first = text.front() == '-' ? 1 : 0;
  std::int64_t digits = 0;
  std::size_t point = text.size();
  for (std::size_t at = first; at < text.size(); ++at) {
    if (text[at] >= '0' && text[at] <= '9') {
      digits = (10 * digits) + (text[at] - '0');
    } else if (text[at] == '.' && point == text.size() && at > first) {
      point = at;
    } else {
      return std::nullopt;
    }
  }
  if (point == first) return std::nullopt;
  digits *= 1 - (2 * static_cast<std::int64_t>(first));
  const std::size_t places = point == text.size() ? 0 : text.size() - point - 1;
  return Coordinate{text, static_cast<double>(digits) / static_cast<double>(powers_of_ten[places]), digits, places};
}

}  // namespace

std::optional<Coordinate> everyday_coordinate(std::string_view text) {
  constexpr std::size_t longest = 40;
  if (const std::optional<Coordinate> coordinate = short_decimal(text)) return coordinate;
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size() || text.size() > longest || !is_tame(value))
    return std::nullopt;
  return Coordinate{text, value};
}

double filterable(const Rational& number) {
  const auto value = number.convert_to<double>();
  return number == 0 || is_tame(value) ? value : std::numeric_limits<double>::quiet_NaN();
}

}  // namespace clipcount::analysis
