// The number that a user's header computes with. It has no value: it reports what is done with it.
#pragma once

#include <array>
#include <clipcount/counted/counted.hpp>
#include <iosfwd>
#include <sys/time.h>
#include <unistd.h>

#include "protocol.hpp"

namespace clipcount::worker {

class Channel {
 public:
  void send(Event event, std::string_view symbol = "") {
    symbol.copy(event.symbol.data(), event.symbol.size() - 1);
    unsent_[size_++] = event;
    if (size_ == unsent_.size()) flush();
  }

  // Each wait restarts the timer whose signal ends a header that spins.
  bool receive() {
    flush();
    char byte = 0;
    if (read(channel, &byte, 1) != 1) _exit(0);
    const itimerval timer{{}, {seconds_to_spin, 0}};
    setitimer(ITIMER_PROF, &timer, nullptr);
    return byte != 0;
  }

  void flush() {
    const auto bytes = static_cast<ssize_t>(size_ * sizeof(Event));
    if (size_ > 0 && write(channel, unsent_.data(), size_ * sizeof(Event)) != bytes) _exit(0);
    size_ = 0;
  }

 private:
  std::array<Event, 64> unsent_{};
  std::size_t size_ = 0;
};

inline constinit Channel host;

class Recorded {
 public:
  constexpr Recorded() = default;
  template <class Literal>
    requires std::is_arithmetic_v<Literal>
  constexpr explicit Recorded(Literal literal) : operand_{Operand::is_literal, static_cast<double>(literal)} {}

  static void begin_run() {
    ++current_run;
    next_index = 0;
  }
  static Recorded next_value() {
    Recorded value;
    value.operand_.index = next_index++;
    value.run_ = current_run;
    return value;
  }

  [[nodiscard]] Operand operand() const {
    return operand_.index == Operand::is_literal || run_ == current_run ? operand_ : Operand{Operand::is_stale, 0};
  }

  friend Recorded operator+(const Recorded& a, const Recorded& b) { return compute(Kind::add, a, b); }
  friend Recorded operator-(const Recorded& a, const Recorded& b) { return compute(Kind::sub, a, b); }
  friend Recorded operator*(const Recorded& a, const Recorded& b) { return compute(Kind::mul, a, b); }
  friend Recorded operator/(const Recorded& a, const Recorded& b) { return compute(Kind::div, a, b); }
  friend Recorded operator-(const Recorded& a) { return compute(Kind::neg, a, {}); }
  friend Recorded abs(const Recorded& a) { return compute(Kind::abs, a, {}); }

  friend bool operator<(const Recorded& a, const Recorded& b) { return ask("<", a, b); }
  friend bool operator>(const Recorded& a, const Recorded& b) { return ask(">", a, b); }
  friend bool operator<=(const Recorded& a, const Recorded& b) { return ask("<=", a, b); }
  friend bool operator>=(const Recorded& a, const Recorded& b) { return ask(">=", a, b); }
  friend bool operator==(const Recorded& a, const Recorded& b) { return ask("==", a, b); }
  friend bool operator!=(const Recorded& a, const Recorded& b) { return ask("!=", a, b); }

 private:
  static Recorded compute(Kind kind, const Recorded& a, const Recorded& b) {
    if (current_run > 0) host.send({.kind = kind, .left = a.operand(), .right = b.operand()});
    return next_value();
  }

  static bool ask(std::string_view relation, const Recorded& a, const Recorded& b) {
    host.send({.kind = Kind::compare, .left = a.operand(), .right = b.operand()}, relation);
    return host.receive();
  }

  static inline std::int32_t current_run = 0;
  static inline std::int32_t next_index = 0;

  Operand operand_;
  std::int32_t run_ = 0;
};

}  // namespace clipcount::worker

template <>
class std::numeric_limits<clipcount::worker::Recorded> : public std::numeric_limits<double> {};

namespace clipcount::worker {

using Num = Counted<Recorded>;

// Reports the operations that never reach a Recorded: assignments, and work on outcodes and flags.
class Reporter : detail::Observer<Recorded> {
  void attempt(Kind kind, std::string_view /*symbol*/, const Value& left, const Value* /*right*/) override {
    if (kind == Kind::assign) host.send({.kind = kind, .left = left.operand()});
  }
  void result(const Value& /*value*/) override {}
  void result(bool /*truth*/) override {}
  void on_code(Kind kind, std::string_view symbol, int left, const int* right, int outcome) override {
    const bool has_right = right != nullptr;
    host.send({.type = EventType::on_code,
               .kind = kind,
               .integers = {left, has_right ? *right : 0, outcome, has_right ? 1 : 0}},
              symbol);
  }
};

// Lets a header's debugging output compile.
template <class Char, class Traits>
std::basic_ostream<Char, Traits>& operator<<(std::basic_ostream<Char, Traits>& out, const Num& /*number*/) {
  return out;
}

}  // namespace clipcount::worker
