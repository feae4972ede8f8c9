#include "studies/rounding/shrink.hpp"

#include <charconv>
#include <clipcount/counted/detail/emulated.hpp>
#include <cmath>

#include "problems/machine/moves.hpp"

namespace clipcount::analysis {
namespace {

std::size_t length_of(MachineNumber number, NumberType type) { return detail::shortest_text(number, type).size(); }

double to_digits(double number, int digits) {
  std::array<char, 32> text{};
  const char* const end =
      std::to_chars(text.data(), text.data() + text.size(), number, std::chars_format::scientific, digits - 1).ptr;
  std::from_chars(text.data(), end, number);
  return number;
}

// Only those that are shorter to type, and roughly the shortest first.
std::vector<MachineNumber> shorter_than(MachineNumber number, NumberType type) {
  std::vector<MachineNumber> candidates{0, 1, 2, -1, -2, std::abs(number.exact())};
  if (type.is_integer) {
    for (auto part = static_cast<std::int64_t>(number.exact()) / 10; part != 0; part /= 10) {
      candidates.insert(candidates.begin() + 5, part);
    }
  } else if (std::isfinite(number.nearest())) {
    for (int digits = 1; digits < 17; ++digits)
      candidates.push_back(nearest_in(type, to_digits(number.nearest(), digits)));
  }
  const std::size_t length = length_of(number, type);
  std::erase_if(candidates, [&](MachineNumber other) {
    return !std::isfinite(other.nearest()) || length_of(other, type) >= length;
  });
  candidates.erase(std::unique(candidates.begin(), candidates.end()), candidates.end());
  return candidates;
}

}  // namespace

std::size_t typed_length(const MachineInput& input, NumberType type) {
  std::size_t length = 0;
  for (const std::span<const MachineNumber> numbers : {ends_of(input), bounds_of(input)}) {
    for (const MachineNumber number : numbers) length += length_of(number, type);
  }
  return length;
}

MachineInput shrunk(MachineInput input, NumberType type, const std::function<bool(const MachineInput&)>& still_shows) {
  const auto shorten = [&](std::size_t place) {
    for (const MachineNumber number : shorter_than(number_at(input, place), type)) {
      for (const bool with_its_equals : {true, false}) {
        const MachineInput candidate = with_number(input, place, number, with_its_equals);
        if (typed_length(candidate, type) >= typed_length(input, type) || !still_shows(candidate)) continue;
        input = candidate;
        return true;
      }
    }
    return false;
  };
  for (bool changed = true; std::exchange(changed, false);) {
    for (std::size_t place = 0; place < number_count(input); ++place) changed = shorten(place) || changed;
  }
  return input;
}

}  // namespace clipcount::analysis
