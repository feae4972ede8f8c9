// The nine regions into which the window's boundaries cut the plane.
#pragma once

#include <array>
#include <compare>
#include <string>

namespace clipcount::analysis {

struct Region {
  // Each has the letter by which tables show it.
  enum class Column : char { left = 'L', centre = 'C', right = 'R' };
  enum class Row : char { bottom = 'B', middle = 'M', top = 'T' };

  Column column = Column::centre;
  Row row = Row::middle;

  // 0 for the window, 1 for an edge region and 2 for a corner region.
  [[nodiscard]] int boundaries_beyond() const {
    return (column == Column::centre ? 0 : 1) + (row == Row::middle ? 0 : 1);
  }

  // Such as "LM".
  [[nodiscard]] std::string code() const { return {static_cast<char>(column), static_cast<char>(row)}; }

  friend auto operator<=>(const Region&, const Region&) = default;
};

// Row by row from the bottom left.
inline constexpr std::array<Region, 9> all_regions = [] {
  using enum Region::Column;
  using enum Region::Row;
  return std::array<Region, 9>{{{left, bottom},
                                {centre, bottom},
                                {right, bottom},
                                {left, middle},
                                {centre, middle},
                                {right, middle},
                                {left, top},
                                {centre, top},
                                {right, top}}};
}();

// Where a segment's two ends lie.
struct RegionPair {
  Region p1, p2;

  // Whether both are beyond the left boundary, or both beyond the right one; and the same for the bottom and the top.
  [[nodiscard]] bool share_a_side() const { return p1.column == p2.column && p1.column != Region::Column::centre; }
  [[nodiscard]] bool share_a_top_or_bottom() const { return p1.row == p2.row && p1.row != Region::Row::middle; }
  [[nodiscard]] bool is_trivial_reject() const { return share_a_side() || share_a_top_or_bottom(); }

  // Such as "LM-RT".
  [[nodiscard]] std::string code() const { return p1.code() + "-" + p2.code(); }

  friend auto operator<=>(const RegionPair&, const RegionPair&) = default;
};

}  // namespace clipcount::analysis
