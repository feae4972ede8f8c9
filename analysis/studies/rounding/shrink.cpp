#include "studies/rounding/shrink.hpp"

#include <charconv>
#include <clipcount/counted/detail/emulated.hpp>
#include <cmath>

namespace clipcount::analysis {
namespace {

// The ends and then the bounds, so that x and y alternate.
constexpr std::size_t numbers_in_the_plane = 8;

double& number_at(MachineInput& input, std::size_t place) {
  return place < 4 ? input.ends[place] : input.bounds[place - 4];
}

std::size_t length_of(double number, NumberType type) { return detail::shortest_text(number, type).size(); }

double to_digits(double number, int digits) {
  std::array<char, 32> text{};
  const char* const end =
      std::to_chars(text.data(), text.data() + text.size(), number, std::chars_format::scientific, digits - 1).ptr;
  std::from_chars(text.data(), end, number);
  return number;
}

// Only those that are shorter to type, and roughly the shortest first.
std::vector<double> shorter_than(double number, NumberType type) {
  std::vector<double> candidates{0, 1, 2, -1, -2, std::abs(number)};
  if (is_integer(type)) {
    for (double part = std::trunc(number / 10); part != 0; part = std::trunc(part / 10)) {
      candidates.insert(candidates.begin() + 5, part);
    }
  } else if (std::isfinite(number)) {
    for (int digits = 1; digits < 17; ++digits) candidates.push_back(nearest_in(type, to_digits(number, digits)));
  }
  const std::size_t length = length_of(number, type);
  std::erase_if(candidates, [&](double other) { return !std::isfinite(other) || length_of(other, type) >= length; });
  candidates.erase(std::unique(candidates.begin(), candidates.end()), candidates.end());
  return candidates;
}

// A fault often needs an end exactly on a boundary, so equal numbers on one axis may have to move together.
MachineInput with_number(MachineInput input, std::size_t place, double number, bool with_its_equals) {
  const double old = std::exchange(number_at(input, place), number);
  for (std::size_t other = place % 2; with_its_equals && other < numbers_in_the_plane; other += 2) {
    if (number_at(input, other) == old) number_at(input, other) = number;
  }
  return input;
}

}  // namespace

std::size_t typed_length(const MachineInput& input, NumberType type) {
  std::size_t length = 0;
  for (std::size_t i = 0; i < 4; ++i) length += length_of(input.ends[i], type) + length_of(input.bounds[i], type);
  return length;
}

MachineInput shrunk(MachineInput input, NumberType type, const std::function<bool(const MachineInput&)>& still_shows) {
  const auto shorten = [&](std::size_t place) {
    for (const double number : shorter_than(number_at(input, place), type)) {
      for (const bool with_its_equals : {true, false}) {
        const MachineInput candidate = with_number(input, place, number, with_its_equals);
        if (!still_shows(candidate)) continue;
        input = candidate;
        return true;
      }
    }
    return false;
  };
  for (bool changed = true; std::exchange(changed, false);) {
    for (std::size_t place = 0; place < numbers_in_the_plane; ++place) changed = shorten(place) || changed;
  }
  return input;
}

}  // namespace clipcount::analysis
