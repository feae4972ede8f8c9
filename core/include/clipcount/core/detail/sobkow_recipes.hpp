// What Sobkow, Pospisil and Yang do for each pair of outcodes. The recipes are expanded at compile time.
//
// "1L" moves P1 to the left boundary. "2T?" moves P2 to the top if it is beyond it. "!1B" rejects if P1 is below.
#pragma once

#include <array>
#include <clipcount/core/detail/slide.hpp>
#include <cstddef>
#include <string_view>
#include <utility>

namespace clipcount::detail::spy {

struct Recipe {
  int codes;  // P1's outcode in the high hexadecimal digit, P2's in the low
  std::string_view steps;
};

// clang-format off
inline constexpr auto recipes = std::to_array<Recipe>({
    {0x00, ""}, {0x01, "2L"}, {0x02, "2R"}, {0x04, "2B"}, {0x05, "2L 2B?"}, {0x06, "2R 2B?"},
    {0x08, "2T"}, {0x09, "2L 2T?"}, {0x0A, "2R 2T?"},
    {0x10, "1L"}, {0x12, "1L 2R"}, {0x14, "1L !1B 2B"}, {0x16, "1L !1B 2B 2R?"},
    {0x18, "1L !1T 2T"}, {0x1A, "1L !1T 2T 2R?"},
    {0x20, "1R"}, {0x21, "1R 2L"}, {0x24, "1R !1B 2B"}, {0x25, "1R !1B 2B 2L?"},
    {0x28, "1R !1T 2T"}, {0x29, "1R !1T 2T 2L?"},
    {0x40, "1B"}, {0x41, "1B !1L 2L 2B?"}, {0x42, "1B !1R 2R"},
    {0x48, "1B 2T"}, {0x49, "1B !1L 2L 2T?"}, {0x4A, "1B !1R 2R 2T?"},
    {0x50, "1L 1B?"}, {0x52, "2R !2B 1B 1L?"}, {0x58, "2T !2L 1B 1L?"}, {0x5A, "1L !1T 2R !2B 1B? 2T?"},
    {0x60, "1R 1B?"}, {0x61, "2L !2B 1B 1R?"}, {0x68, "2T !2R 1R 1B?"}, {0x69, "2L !2B 1R !1T 2T? 1B?"},
    {0x80, "1T"}, {0x81, "1T !1L 2L"}, {0x82, "1T !1R 2R"},
    {0x84, "1T 2B"}, {0x85, "1T !1L 2L 2B?"}, {0x86, "1T !1R 2R 2B?"},
    {0x90, "1L 1T?"}, {0x92, "2R !2T 1T 1L?"}, {0x94, "2B !2L 1L 1T?"}, {0x96, "1L !1B 2R !2T 1T? 2B?"},
    {0xA0, "1R 1T?"}, {0xA1, "2L !2T 1T 1R?"}, {0xA4, "2B !2R 1R 1T?"}, {0xA5, "2L !2T 1R !1B 2B? 1T?"},
});
// clang-format on

// The view in which this end is P1 and this boundary is the left one.
template <char End, char Boundary, class Num>
auto facing(const View<Num>& view) {
  const View<Num> from_end = End == '1' ? view : view.reverse();
  const View<Num> along_axis = Boundary == 'L' || Boundary == 'R' ? from_end : from_end.transpose();
  if constexpr (Boundary == 'L' || Boundary == 'B') {
    return along_axis;
  } else {
    return along_axis.mirror_x();
  }
}

template <std::size_t Index, std::size_t At, class Num>
bool follow(const View<Num>& view) {
  constexpr std::string_view steps = recipes[Index].steps;
  if constexpr (At >= steps.size()) {
    return true;
  } else {
    constexpr std::string_view step = steps.substr(At, steps.find(' ', At) - At);
    constexpr std::size_t end = step.front() == '!' ? 1 : 0;
    const auto turned = facing<step[end], step[end + 1]>(view);
    if constexpr (step.front() == '!') {
      if (turned.left_of(turned.x1, turned.xmin)) return false;
    } else if (step.back() != '?' || turned.left_of(turned.x1, turned.xmin)) {
      slide_to(turned, turned.xmin);
    }
    return follow<Index, At + step.size() + 1>(view);
  }
}

// By pair of outcodes. A pair that shares a bit has no recipe.
template <class Num>
inline constexpr auto jump_table = []<std::size_t... Index>(std::index_sequence<Index...>) {
  std::array<bool (*)(const View<Num>&), 256> table{};
  ((table[recipes[Index].codes] = follow<Index, 0, Num>), ...);
  return table;
}(std::make_index_sequence<recipes.size()>());

}  // namespace clipcount::detail::spy
