#include "input/coordinate.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <charconv>
#include <cmath>

namespace clipcount::analysis {
namespace {

// Products of two such numbers neither overflow nor lose bits to underflow.
bool is_tame(double value) { return std::abs(value) > 1e-100 && std::abs(value) < 1e100; }

// Such as NumPy's 0.000000000000000000e+00.
bool is_plain_zero(std::string_view text) { return text.find_first_not_of("0.e+-") == std::string_view::npos; }

}  // namespace

std::optional<Coordinate> everyday_coordinate(std::string_view text) {
  constexpr std::size_t longest = 40;
  const char* const last = text.data() + text.size();
  if (Coordinate coordinate; !text.empty() && scan_short_decimal(text.data(), last, '.', coordinate) == last) {
    return coordinate;
  }
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), last, value);
  if (error != std::errc() || end != last || text.size() > longest || !(is_tame(value) || is_plain_zero(text)))
    return std::nullopt;
  return Coordinate{text, value};
}

Rational Coordinate::exact() const {
  return places == not_short ? parse_rational(text) : Rational(digits, powers_of_ten[places]);
}

bool Coordinate::equals(const Coordinate& other) const {
  if (nearest < other.nearest || nearest > other.nearest) return false;
  return (places != not_short && places == other.places) ? digits == other.digits : exact() == other.exact();
}

Coordinate coordinate_in(std::string& text) {
  if (const std::optional<Coordinate> value = everyday_coordinate(text)) return *value;
  boost::replace_all(text, "\u2212", "-");
  boost::replace_all(text, "\u00a0", " ");
  return {text, filterable(parse_rational(text))};
}

double filterable(const Rational& number) {
  const auto value = number.nearest_double();
  return number == 0 || is_tame(value) ? value : std::numeric_limits<double>::quiet_NaN();
}

}  // namespace clipcount::analysis
