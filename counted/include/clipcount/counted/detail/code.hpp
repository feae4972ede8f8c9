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

// What an outcode or a flag holds. The scalar that runs users' headers specialises it, to notice one that was never
// set.
template <class T>
class StoredBits {
 public:
  constexpr StoredBits() = default;
  constexpr explicit StoredBits(int bits) : bits_(bits) {}

  [[nodiscard]] int copied() const { return bits_; }
  [[nodiscard]] int used() const { return bits_; }

 private:
  int bits_ = 0;
};

template <class T>
class CountedCode {
 public:
  constexpr CountedCode() = default;
  constexpr CountedCode(int bits) : bits_(bits) {}
  CountedCode(const CountedCode&) = default;

  CountedCode& operator=(const CountedCode& other) {
    count_on_code<T>(Kind::code_assign, ":=", other.bits_.copied(), nullptr, other.bits_.copied());
    bits_ = other.bits_;
    return *this;
  }
  CountedCode& operator+=(CountedCode other) { return *this = *this + other; }
  CountedCode& operator&=(CountedCode other) { return *this = *this & other; }
  CountedCode& operator|=(CountedCode other) { return *this = *this | other; }
  CountedCode& operator^=(CountedCode other) { return *this = *this ^ other; }

  friend CountedCode operator+(CountedCode a, CountedCode b) {
    return a.with(b, Kind::code_add, "+", a.bits_.used() + b.bits_.used());
  }
  friend CountedCode operator&(CountedCode a, CountedCode b) {
    return a.with(b, Kind::code_op, "&", a.bits_.used() & b.bits_.used());
  }
  friend CountedCode operator|(CountedCode a, CountedCode b) {
    return a.with(b, Kind::code_op, "|", a.bits_.used() | b.bits_.used());
  }
  friend CountedCode operator^(CountedCode a, CountedCode b) {
    return a.with(b, Kind::code_op, "^", a.bits_.used() ^ b.bits_.used());
  }
  friend CountedCode operator<<(CountedCode a, CountedCode b) {
    return a.with(b, Kind::code_op, "<<", a.bits_.used() << b.bits_.used());
  }
  friend CountedCode operator>>(CountedCode a, CountedCode b) {
    return a.with(b, Kind::code_op, ">>", a.bits_.used() >> b.bits_.used());
  }
  friend CountedCode operator~(CountedCode a) {
    return count_on_code<T>(Kind::code_op, "~", a.bits_.used(), nullptr, ~a.bits_.used());
  }

  friend bool operator==(CountedCode a, CountedCode b) { return a.test(b, "==", a.bits_.used() == b.bits_.used()); }
  friend bool operator!=(CountedCode a, CountedCode b) { return a.test(b, "!=", a.bits_.used() != b.bits_.used()); }
  friend bool operator<(CountedCode a, CountedCode b) { return a.test(b, "<", a.bits_.used() < b.bits_.used()); }
  friend bool operator>(CountedCode a, CountedCode b) { return a.test(b, ">", a.bits_.used() > b.bits_.used()); }
  friend bool operator<=(CountedCode a, CountedCode b) { return a.test(b, "<=", a.bits_.used() <= b.bits_.used()); }
  friend bool operator>=(CountedCode a, CountedCode b) { return a.test(b, ">=", a.bits_.used() >= b.bits_.used()); }
  explicit operator bool() const { return *this != 0; }
  friend int case_of(CountedCode code) {
    return count_on_code<T>(Kind::code_test, "case", code.bits_.used(), nullptr, code.bits_.used());
  }

 private:
  [[nodiscard]] int with(CountedCode other, Kind kind, std::string_view symbol, int result) const {
    const int right = other.bits_.used();
    return count_on_code<T>(kind, symbol, bits_.used(), &right, result);
  }
  [[nodiscard]] bool test(CountedCode other, std::string_view symbol, bool truth) const {
    return with(other, Kind::code_test, symbol, truth ? 1 : 0) != 0;
  }

  StoredBits<T> bits_{};
};

// Setting a flag is free; branching on it is a test.
template <class T>
class CountedFlag {
 public:
  constexpr CountedFlag() = default;
  constexpr CountedFlag(bool set) : set_(set ? 1 : 0) {}

  explicit operator bool() const {
    return count_on_code<T>(Kind::flag_test, "if", set_.used(), nullptr, set_.used()) != 0;
  }

 private:
  StoredBits<T> set_{};
};

}  // namespace clipcount::detail
