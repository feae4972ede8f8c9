// The messages between clipcount and a worker, which is a process that runs a user's code. docs/workers.md describes
// them byte by byte, and these structs have exactly that layout.
#pragma once

#include <array>
#include <bit>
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
  std::int32_t unused = 0;
  double literal = 0;
};

enum class EventType : std::uint8_t {
  begin,       // a run of the problem whose key is `integers[0]`; the next two give the type, if the code has its own
  operation,   // of `kind`, on `left` and `right`; the first two integers give its type, if that is known
  on_code,     // of `kind`, on `integers`: left, right, result, and whether there is a right
  nan_test,    // of `left`; it is answered as a comparison is, but not counted
  mask,        // the comparison just answered became a mask, and so is no branch
  coordinate,  // of the result, in `left`
  visible,     // the run ends, with the coordinates just sent
  rejected,
  threw,  // this and two below are followed by `integers[0]` bytes: a line of text, and then lines of FILE:LINE
  dying,  // of the Misuse in `integers[0]`, in the calls that `integers[1]` is a digest of; lines of FILE:LINE may
          // follow, innermost call first
  memory_repeats,
  not_modelled,  // the run does something that has no model, and ends
  refused,       // instead of `begin`: the file cannot be used
  conversion,  // of `left` to the type in `integers`, rounded as `symbol` says; as a real number the result is `right`
  sign_test,   // whether `left` has its sign bit set; it is answered as a comparison is, but not counted
  attempt,     // an operation that is counted but has no result, such as one that raises an exception
};

// Undefined behaviour that the process caught.
enum class Misuse : std::uint8_t {
  none,
  unset_number,
  unset_code,
  dead_memory,
  out_of_bounds,
  library_precondition,
  unset_variable,
  integer_operation,
  invalid_bool,
  mismatched_memory,
};

struct Event {
  EventType type = EventType::operation;
  Kind kind = Kind::compare;
  std::array<char, 6> symbol{};
  Operand left{};
  Operand right{};
  std::array<std::int32_t, 4> integers{};
  std::uint32_t way = 0;  // a digest of the blocks of code that ran since the last event; 0 if they were not watched
  std::uint32_t is_uncounted = 0;  // 1 for an operation that is done, but is none of the algorithm's
};

// A worker on machine numbers reads this, and then the numbers of so many inputs. It answers with a count and that many
// runs, which are fewer if they took as much work as one run may.
struct MachineBatch {
  std::uint8_t is_integer = 0;
  std::uint8_t digits = 0;
  std::uint8_t fused = 0;
  std::uint8_t wants_last_words = 0;  // the only reply is then a `dying` event and its places, if the run crashes
  std::uint32_t count = 0;
};

// The numbers of the visible part follow it, even if there is none.
struct RunReport {
  detail::RunEnd end{};
  std::uint8_t is_unrounded = 0;  // 1 if it is known that no floating-point operation of the run was rounded
  std::uint16_t unused = 0;
  std::uint32_t work = 0;
};

static_assert(sizeof(Event) == 64 && sizeof(CycleTest) == 24 && sizeof(MachineBatch) == 8 && sizeof(RunReport) == 8);

// A machine number travels as a double, or as a signed integer if a double cannot hold its type.
inline std::uint64_t to_word(detail::MachineNumber number, detail::NumberType type) {
  return type.fits_in_double() ? std::bit_cast<std::uint64_t>(number.nearest())
                               : static_cast<std::uint64_t>(static_cast<std::int64_t>(number.exact()));
}

inline detail::MachineNumber from_word(std::uint64_t word, detail::NumberType type) {
  if (type.fits_in_double()) return std::bit_cast<double>(word);
  return static_cast<std::int64_t>(word);
}

inline constexpr std::uint32_t largest_batch = 1024;
inline constexpr std::uint32_t most_work_in_a_run = 1 << 25;  // branches and calls
inline constexpr int seconds_for_a_batch = 4;                 // of processor time, for code whose work is not seen

}  // namespace clipcount::worker
