#include "input/segments/coordinate.hpp"

#include <charconv>
#include <cmath>

namespace clipcount::analysis {
namespace {

// Products of two such numbers neither overflow nor lose bits to underflow.
bool is_tame(double value) { return std::abs(value) > 1e-100 && std::abs(value) < 1e100; }

}  // namespace

std::optional<Coordinate> everyday_coordinate(std::string_view text) {
  constexpr std::size_t longest = 40;
  const char* const last = text.data() + text.size();
  if (Coordinate coordinate; !text.empty() && scan_short_decimal(text.data(), last, '.', coordinate) == last) {
    return coordinate;
  }
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), last, value);
  if (error != std::errc() || end != last || text.size() > longest || !is_tame(value)) return std::nullopt;
  return Coordinate{text, value};
}

Rational Coordinate::exact() const {
  return places == not_short ? parse_rational(text) : Rational(digits, powers_of_ten[places]);
}

double filterable(const Rational& number) {
  const auto value = number.nearest_double();
  return number == 0 || is_tame(value) ? value : std::numeric_limits<double>::quiet_NaN();
}

}  // namespace clipcount::analysis
