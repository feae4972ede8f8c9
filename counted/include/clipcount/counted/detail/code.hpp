// The outcode and the flag that go with Counted<T>. Algorithms name them Code<Num> and Flag<Num>.
#pragma once

#include <clipcount/counted/detail/observer.hpp>

namespace clipcount::detail {

template <class T>
int count_on_code(Kind kind, std::string_view symbol, int left, const int* right, int result) {
  count<T>(kind);
  Observer<T>::notify([&](auto& observer) { observer.on_code(kind, symbol, left, right, result); });
  return result;
}

template <class T>
class CountedCode {
 public:
  constexpr CountedCode(int bits = 0) : bits_(bits) {}
  CountedCode(const CountedCode&) = default;

  CountedCode& operator=(const CountedCode& other) {
    bits_ = count_on_code<T>(Kind::code_assign, ":=", other.bits_, nullptr, other.bits_);
    return *this;
  }
  CountedCode& operator+=(CountedCode other) { return *this = *this + other; }
  CountedCode& operator&=(CountedCode other) { return *this = *this & other; }
  CountedCode& operator|=(CountedCode other) { return *this = *this | other; }
  CountedCode& operator^=(CountedCode other) { return *this = *this ^ other; }

  friend CountedCode operator+(CountedCode a, CountedCode b) {
    return a.with(b, Kind::code_add, "+", a.bits_ + b.bits_);
  }
  friend CountedCode operator&(CountedCode a, CountedCode b) {
    return a.with(b, Kind::code_op, "&", a.bits_ & b.bits_);
  }
  friend CountedCode operator|(CountedCode a, CountedCode b) {
    return a.with(b, Kind::code_op, "|", a.bits_ | b.bits_);
  }
  friend CountedCode operator^(CountedCode a, CountedCode b) {
    return a.with(b, Kind::code_op, "^", a.bits_ ^ b.bits_);
  }
  friend CountedCode operator<<(CountedCode a, CountedCode b) {
    return a.with(b, Kind::code_op, "<<", a.bits_ << b.bits_);
  }
  friend CountedCode operator>>(CountedCode a, CountedCode b) {
    return a.with(b, Kind::code_op, ">>", a.bits_ >> b.bits_);
  }
  friend CountedCode operator~(CountedCode a) {
    return count_on_code<T>(Kind::code_op, "~", a.bits_, nullptr, ~a.bits_);
  }

  friend bool operator==(CountedCode a, CountedCode b) { return a.test(b, "==", a.bits_ == b.bits_); }
  friend bool operator!=(CountedCode a, CountedCode b) { return a.test(b, "!=", a.bits_ != b.bits_); }
  explicit operator bool() const { return *this != 0; }
  friend int case_of(CountedCode code) {
    return count_on_code<T>(Kind::code_test, "case", code.bits_, nullptr, code.bits_);
  }

 private:
  [[nodiscard]] int with(CountedCode other, Kind kind, std::string_view symbol, int result) const {
    return count_on_code<T>(kind, symbol, bits_, &other.bits_, result);
  }
  [[nodiscard]] bool test(CountedCode other, std::string_view symbol, bool truth) const {
    return with(other, Kind::code_test, symbol, truth ? 1 : 0) != 0;
  }

  int bits_;
};

// Setting a flag is free; branching on it is a test.
template <class T>
class CountedFlag {
 public:
  constexpr CountedFlag(bool set = false) : set_(set) {}

  explicit operator bool() const {
    count_on_code<T>(Kind::flag_test, "if", set_ ? 1 : 0, nullptr, set_ ? 1 : 0);
    return set_;
  }

 private:
  bool set_;
};

}  // namespace clipcount::detail
