// Checks that rings bound an area, exactly, in one sweep that takes time n log n (Shamos and Hoey, 1976).
#pragma once

#include <cstdint>
#include <optional>

#include "problems/polygon_shape.hpp"

namespace clipcount::analysis {

struct RingFlaw {
  enum class Kind : std::uint8_t {
    self_contact,  // a ring crosses or touches itself
    crossing,      // two rings cross, or share a stretch
    misplaced,     // a hole lies outside its shell or in another hole, or two parts overlap
  };

  Kind kind;
  Point<Rational> point;
};

// Different rings may touch at single points. Each ring has three vertices or more, and no two in a row are equal.
std::optional<RingFlaw> flaw_in(const MultiPolygon& parts);

}  // namespace clipcount::analysis
