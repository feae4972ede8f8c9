#include "studies/workloads/classifier.hpp"

#include <algorithm>
#include <cmath>

namespace clipcount::analysis {

Classifier::Classifier(const Rationals& window) : window_(window), generic_cases_(1U << sign_count) {
  for (const Case& item : all_cases()) {
    std::uint32_t bits = 0;
    for (std::size_t i = 0; i < sign_count; ++i) bits |= static_cast<std::uint32_t>(item.signs[i] < 0) << i;
    if (item.generic) generic_cases_[bits] = static_cast<std::uint16_t>(item.id);
  }
  for (std::size_t i = 0; i < bounds_.size(); ++i) {
    const std::string text = short_text(window[i]);
    bounds_[i] = everyday_coordinate(text).value_or(Coordinate{"", filterable(window[i])});
    bounds_[i].text = "";
  }
}

std::size_t Classifier::case_of(std::span<const Coordinate> ends) const {
  if (const std::optional<std::uint32_t> bits = bits_by_filter(ends)) return generic_cases_.at(*bits);
  if (const std::optional<Signs> signs = signs_by_integers(ends)) return case_with(*signs).id;
  Input<Rational> input{{}, window_};
  for (const Coordinate& end : ends) input.ends.push_back(end.exact());
  return case_containing(input).id;
}

// With u = 2^-53 and no number above M, each number is off by at most 2uM and each difference by 6uM. A sum of two
// products of differences is then off by less than 65uM^2. The margins below are 16uM and 128uM^2.
std::optional<std::uint32_t> Classifier::bits_by_filter(std::span<const Coordinate> ends) const {
  std::array<double, 4> segment{}, window{};
  double largest = 0;
  for (std::size_t i = 0; i < segment.size(); ++i) {
    segment[i] = ends[i].nearest;
    window[i] = bounds_[i].nearest;
    largest = std::max({largest, std::abs(segment[i]), std::abs(window[i])});
  }
  const auto quantities = deciding_quantities(segment, window);
  const double for_differences = 0x1p-49 * largest, for_products = 0x1p-46 * largest * largest;
  std::uint32_t bits = 0;
#pragma GCC unroll 16
  for (std::size_t i = 0; i < sign_count; ++i) {
    if (!(std::abs(quantities[i]) > (i < first_product_sign ? for_differences : for_products))) {
      return std::nullopt;  // or NaN
    }
    bits |= static_cast<std::uint32_t>(std::signbit(quantities[i])) << i;
  }
  return bits;
}

// Scaled by one power of ten, short decimals are integers.
std::optional<Signs> Classifier::signs_by_integers(std::span<const Coordinate> ends) const {
  __extension__ using Wide = __int128;
  std::size_t places = 0;
  double total = 0;
  for (std::size_t i = 0; i < bounds_.size(); ++i) {
    places = std::max({places, ends[i].places, bounds_[i].places});
    total += std::abs(ends[i].nearest) + std::abs(bounds_[i].nearest);
  }
  if (places == Coordinate::not_short) return std::nullopt;
  const auto signs_as = [&]<class Int>(Int /*type*/) {
    const auto scaled = [&](const Coordinate& number) {
      return Int{number.digits} * powers_of_ten[places - number.places];
    };
    return signs_of(std::array{scaled(ends[0]), scaled(ends[1]), scaled(ends[2]), scaled(ends[3])},
                    std::array{scaled(bounds_[0]), scaled(bounds_[1]), scaled(bounds_[2]), scaled(bounds_[3])});
  };
  const double size = total * static_cast<double>(powers_of_ten[places]);
  if (size < 0x1p29) return signs_as(std::int64_t{});
  return size < 0x1p61 ? std::optional(signs_as(Wide{})) : std::nullopt;
}

}  // namespace clipcount::analysis
