// The number that a user's header computes with. It has no value: it reports what is done with it.
//
// As with a double, `Num x;` leaves memory as it was and `Num x{};` zeroes it. All zeros is the literal 0. The compiler
// fills other new memory with a pattern, which is how a number or an outcode that was never set is known.
#pragma once

#include <clipcount/counted/counted.hpp>
#include <iosfwd>

#include "crash_report.hpp"
#include "cycle_test.hpp"

namespace clipcount::worker {

inline void report(const Event& event, std::string_view symbol = "") {
  CycleWatch::is_on() ? CycleWatch::note_operation() : host.send(event, symbol);
}

class Recorded {
 public:
  constexpr Recorded() {
    if (std::is_constant_evaluated()) *this = Recorded(0);
  }
  template <class Literal>
    requires std::is_arithmetic_v<Literal>
  constexpr explicit Recorded(Literal literal) : run_(0), index_(0), literal_(static_cast<double>(literal)) {}

  static void begin_run() {
    ++current_run;
    next_index = 0;
  }
  static Recorded next_value() {
    Recorded value(0);
    value.run_ = current_run + 1;
    value.index_ = CycleWatch::is_on() ? 0 : next_index++;
    return value;
  }

  [[nodiscard]] bool is_set() const { return run_ >= 0; }
  [[nodiscard]] CLIPCOUNT_NOT_A_BLOCK Operand operand() const {
    if (!is_set()) die_of(Misuse::unset_number);
    if (run_ == 0) return {.literal = literal_};
    return {run_ == current_run + 1 ? index_ : Operand::is_stale};
  }

  [[nodiscard]] bool is_nan() const {
    if (CycleWatch::is_on()) return false;
    host.send({.type = EventType::nan_test, .left = operand()});
    return host.receive() != 0;
  }

  friend Recorded operator+(const Recorded& a, const Recorded& b) { return compute(Kind::add, a, b); }
  friend Recorded operator-(const Recorded& a, const Recorded& b) { return compute(Kind::sub, a, b); }
  friend Recorded operator*(const Recorded& a, const Recorded& b) { return compute(Kind::mul, a, b); }
  friend Recorded operator/(const Recorded& a, const Recorded& b) { return compute(Kind::div, a, b); }
  friend Recorded operator-(const Recorded& a) { return compute(Kind::neg, a, Recorded(0)); }
  friend Recorded abs(const Recorded& a) { return compute(Kind::abs, a, Recorded(0)); }

  friend bool operator<(const Recorded& a, const Recorded& b) { return ask("<", a, b); }
  friend bool operator>(const Recorded& a, const Recorded& b) { return ask(">", a, b); }
  friend bool operator<=(const Recorded& a, const Recorded& b) { return ask("<=", a, b); }
  friend bool operator>=(const Recorded& a, const Recorded& b) { return ask(">=", a, b); }
  friend bool operator==(const Recorded& a, const Recorded& b) { return ask("==", a, b); }
  friend bool operator!=(const Recorded& a, const Recorded& b) { return ask("!=", a, b); }

 private:
  static Recorded compute(Kind kind, const Recorded& a, const Recorded& b) {
    if (current_run > 0) report({.kind = kind, .left = a.operand(), .right = b.operand()});
    return next_value();
  }

  static bool ask(std::string_view relation, const Recorded& a, const Recorded& b) {
    report({.kind = Kind::compare, .left = a.operand(), .right = b.operand()}, relation);
    return host.receive() != 0;
  }

  static inline std::int32_t current_run = 0;
  static inline std::int32_t next_index = 0;

  std::int32_t run_;  // 1 + the run that computed it, or 0 for a literal. Every compiler's pattern is negative
  std::int32_t index_;
  double literal_;
};

}  // namespace clipcount::worker

template <>
class std::numeric_limits<clipcount::worker::Recorded> : public std::numeric_limits<double> {};

template <>
class clipcount::detail::StoredBits<clipcount::worker::Recorded> {
 public:
  constexpr StoredBits() {
    if (std::is_constant_evaluated()) *this = StoredBits(0);
  }
  constexpr explicit StoredBits(int bits) : bits_(bits), unset_(0) {}

  [[nodiscard]] int copied() const { return unset_ == 0 ? bits_ : 0; }
  [[nodiscard]] int used() const {
    if (unset_ != 0) worker::die_of(worker::Misuse::unset_code);
    return bits_;
  }

 private:
  int bits_;
  int unset_;
};

namespace clipcount::worker {

using Num = Counted<Recorded>;

// Reports the operations that never reach a Recorded: assignments, and work on outcodes and flags.
class Reporter : detail::Observer<Recorded> {
  // Copying a struct of which a part is not yet set does no harm.
  void attempt(Kind kind, std::string_view /*symbol*/, const Value& left, const Value* /*right*/) override {
    if (kind == Kind::assign) report({.kind = kind, .left = left.is_set() ? left.operand() : Operand{}});
  }
  void result(const Value& /*value*/) override {}
  void result(bool /*truth*/) override {}
  void on_mask() override { report({.type = EventType::mask}); }
  void on_code(Kind kind, std::string_view symbol, int left, const int* right, int outcome) override {
    report(analysis::code_event(kind, left, right, outcome), symbol);
  }
};

// Lets a header's debugging output compile.
template <class Char, class Traits>
std::basic_ostream<Char, Traits>& operator<<(std::basic_ostream<Char, Traits>& out, const Num& /*number*/) {
  return out;
}

}  // namespace clipcount::worker
