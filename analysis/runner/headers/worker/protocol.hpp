// What a compiled header and clipcount say to each other.
//
// The header's process does no arithmetic. It reports each operation as an Event, and at a comparison it waits for
// one byte: the answer. A run starts on one byte too. So one compilation serves exact and symbolic runs alike.
#pragma once

#include <array>
#include <clipcount/counted/detail/machine_run.hpp>
#include <clipcount/counted/tally.hpp>
#include <cstdint>

namespace clipcount::worker {

inline constexpr int channel = 3;  // the file descriptor; the header's own output goes nowhere

// The processor time that a header may spend between two comparisons.
inline constexpr int seconds_to_spin = 1;

// The byte that starts a run.
enum class RunKind : std::uint8_t {
  plain,
  with_places,  // if it crashes, it says where; looking that up is slow
  cycle_test,   // a CycleTest follows; the only event is `memory_repeats`, if that comes true
};

// Whether the process's memory after `start` operations comes again, a multiple of `period` operations later.
struct CycleTest {
  std::uint64_t start = 0;
  std::uint64_t period = 1;
  std::uint64_t end = 0;  // the process exits here
};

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
  nan_test,    // of `left`; it is answered as a comparison is, but not counted
  mask,        // the comparison just answered became a mask, and so is no branch
  coordinate,  // of the result, in `left`
  visible,     // the run ends, with the coordinates just sent
  rejected,
  threw,
  dying,  // of the Misuse in `integers[0]`, in the calls that `integers[1]` is a digest of; lines of FILE:LINE may
          // follow, innermost call first
  memory_repeats,
};

// Undefined behaviour that the process caught.
enum class Misuse : std::uint8_t { none, unset_number, unset_code, dead_memory, out_of_bounds, library_precondition };

struct Event {
  EventType type = EventType::operation;
  Kind kind = Kind::compare;
  std::array<char, 6> symbol{};
  Operand left{};
  Operand right{};
  std::array<std::int32_t, 4> integers{};
  std::uint32_t way = 0;  // a digest of the blocks of code that ran since the last event; 0 if they were not watched
};

// A header compiled on machine numbers reads this, and then so many MachineInputs. It answers with a count and that
// many MachineRuns, which are fewer if they took as much work as one run may.
struct MachineBatch {
  detail::Arithmetic arithmetic{};
  std::uint32_t count = 0;
};

inline constexpr std::uint32_t largest_batch = 1024;
inline constexpr std::uint32_t most_work_in_a_run = 1 << 25;  // branches and calls
inline constexpr int seconds_for_a_batch = 4;                 // of processor time, for code whose work is not seen

}  // namespace clipcount::worker
