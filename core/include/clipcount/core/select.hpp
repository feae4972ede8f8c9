// Choosing between two numbers without a branch. On a counting scalar the comparison is counted, but is never a
// branch that a processor could guess wrongly. Both numbers are computed, whichever is chosen.
#pragma once

#include <clipcount/core/scalar.hpp>
#include <type_traits>

namespace clipcount {

// The answer to a comparison, kept for `select`. Join two with & or |. It is a branch only where an `if` tests it.
template <class Num>
using SelectMask = typename detail::Selector<Num>::Mask;

// Each of these takes its two numbers as a pack, so that std::min, or a caller's own function, wins any overload.
// The names min and max stand in parentheses in every public header, since <windows.h> has macros of those names.

// select(condition, a, b) is a if the condition holds, and otherwise b.
template <class... Two, class Num = std::common_type_t<Two...>>
  requires(sizeof...(Two) == 2)
Num select(const SelectMask<std::common_type_t<Two...>>& condition, const Two&... numbers) {
  return detail::Selector<Num>::select(condition, Num(numbers)...);
}

// As with std::min and std::max, a tie or a NaN gives the first.
template <class... Two, class Num = std::common_type_t<Two...>>
  requires(sizeof...(Two) == 2)
Num(min)(const Two&... numbers) {
  return detail::Selector<Num>::lesser(Num(numbers)...);
}

template <class... Two, class Num = std::common_type_t<Two...>>
  requires(sizeof...(Two) == 2)
Num(max)(const Two&... numbers) {
  return detail::Selector<Num>::greater(Num(numbers)...);
}

}  // namespace clipcount
