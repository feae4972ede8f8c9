// Code with types of its own says in which type it does each operation. A playback on machine numbers follows that.
#pragma once

#include <clipcount/counted/detail/emulated.hpp>

#include "base/gave_up.hpp"
#include "base/machine_numbers.hpp"
#include "runner/protocol/messages.hpp"

namespace clipcount::analysis {

inline constexpr int most_emulated_digits = 63;

// Sets the emulated type to the event's, if it has one, for as long as it lives. The widest stands in for wider ones.
class InTypeOf {
 public:
  explicit InTypeOf(const worker::Event& event) {
    const auto [is_integer, digits, unused, unused_too] = event.integers;
    if (digits <= 0) return;
    detail::emulation.arithmetic.type = {"", is_integer != 0,
                                         static_cast<std::uint8_t>(std::min(digits, most_emulated_digits))};
  }
  InTypeOf(const InTypeOf&) = delete;
  InTypeOf& operator=(const InTypeOf&) = delete;
  ~InTypeOf() { detail::emulation.arithmetic.type = before_; }

 private:
  NumberType before_ = detail::emulation.arithmetic.type;
};

// For an operation that has just failed. An overflow of the stand-in is none of the code's.
inline void require_emulated_type(const worker::Event& operation, const std::string& name) {
  if (operation.integers[1] > most_emulated_digits && detail::emulation.fault == detail::RunEnd::overflow)
    throw NotModelled(name + " computes an integer of more than 64 bits");
}

inline detail::Emulated converted_as(const worker::Event& conversion, MachineNumber number) {
  const std::string_view how = conversion.symbol.data();
  long double value = number.exact();
  if (how == "floor") value = std::floor(value);
  if (how == "ceil") value = std::ceil(value);
  if (how == "trunc") value = std::trunc(value);
  if (how == "round") value = std::round(value);
  if (how == "rint") value = std::rint(value);
  const InTypeOf type(conversion);
  return detail::Emulated::exactly(value) * detail::Emulated(1);  // which fits it to the type
}

}  // namespace clipcount::analysis
