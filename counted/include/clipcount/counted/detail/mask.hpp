// The mask that goes with Counted<T>. Algorithms name it SelectMask<Num>.
#pragma once

#include <clipcount/counted/detail/code.hpp>

namespace clipcount::detail {

// Joining masks is bitwise work, as on outcodes. A select is free, as initialisation is.
template <class T>
class CountedMask {
 public:
  CountedMask() = default;

  // Straight from a comparison, which is then no branch. One whose answer was kept in a bool stays a branch.
  CountedMask(bool&& truth) : set_(static_cast<int>(truth)) {
    Observer<T>::notify([](auto& observer) { observer.on_mask(); });
  }
  CountedMask(const bool& kept) : set_(static_cast<int>(kept)) {}

  friend CountedMask operator&(const CountedMask& a, const CountedMask& b) { return a.with(b, "&", a.bit() & b.bit()); }
  friend CountedMask operator|(const CountedMask& a, const CountedMask& b) { return a.with(b, "|", a.bit() | b.bit()); }
  friend CountedMask operator!(const CountedMask& a) {
    return CountedMask(StoredBits<T>(count_on_code<T>(Kind::code_op, "!", a.bit(), nullptr, 1 - a.bit())));
  }

  explicit operator bool() const { return count_on_code<T>(Kind::flag_test, "if", bit(), nullptr, bit()) != 0; }
  [[nodiscard]] bool selects_first() const { return bit() != 0; }

 private:
  explicit CountedMask(StoredBits<T> set) : set_(set) {}

  [[nodiscard]] int bit() const { return set_.used(); }
  [[nodiscard]] CountedMask with(const CountedMask& other, std::string_view symbol, int result) const {
    const int right = other.bit();
    return CountedMask(StoredBits<T>(count_on_code<T>(Kind::code_op, symbol, bit(), &right, result)));
  }

  StoredBits<T> set_{};
};

}  // namespace clipcount::detail
