// What a compiled header and clipcount say to each other.
//
// The header's process does no arithmetic. It reports each operation as an Event, and at a comparison it waits for
// one byte: the answer. A run starts on one byte too. So one compilation serves exact and symbolic runs alike.
#pragma once

#include <array>
#include <clipcount/counted/tally.hpp>
#include <cstdint>

namespace clipcount::worker {

inline constexpr int channel = 3;  // the file descriptor; the header's own output goes nowhere

// The processor time that a header may spend between two comparisons.
inline constexpr int seconds_to_spin = 1;

// A run's values are numbered in order: the inputs first, then the result of each arithmetic operation.
struct Operand {
  static constexpr std::int32_t is_literal = -1;
  static constexpr std::int32_t is_stale = -2;  // computed outside this run

  std::int32_t index = is_literal;
  double literal = 0;
};

enum class EventType : std::uint8_t {
  begin,       // a run of the problem in `integers[0]`
  operation,   // of `kind`, on `left` and `right`
  on_code,     // of `kind`, on `integers`: left, right, result, and whether there is a right
  coordinate,  // of the result, in `left`
  visible,     // the run ends, with the coordinates just sent
  rejected,
  threw,
};

struct Event {
  EventType type = EventType::operation;
  Kind kind = Kind::compare;
  std::array<char, 6> symbol{};
  Operand left{};
  Operand right{};
  std::array<std::int32_t, 4> integers{};
};

}  // namespace clipcount::worker
