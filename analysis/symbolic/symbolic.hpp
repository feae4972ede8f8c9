// A number that stands for every input at once: a rational function of the input's variables.
#pragma once

#include <cstdint>
#include <type_traits>

#include "base/rational.hpp"
#include "base/sign_mask.hpp"

namespace clipcount::analysis {

// A handle into the Algebra. Equal functions have equal handles.
class Symbolic {
 public:
  Symbolic() = default;
  explicit Symbolic(const Rational& constant);

  template <class Literal>
    requires std::is_arithmetic_v<Literal>
  explicit Symbolic(Literal literal) : Symbolic(literal == 0 ? Symbolic() : Symbolic(Rational(literal))) {}

  static Symbolic with_handle(std::uint32_t handle) {
    Symbolic value;
    value.handle_ = handle;
    return value;
  }
  [[nodiscard]] std::uint32_t handle() const { return handle_; }

  friend Symbolic operator+(Symbolic a, Symbolic b);
  friend Symbolic operator*(Symbolic a, Symbolic b);
  friend Symbolic operator/(Symbolic a, Symbolic b);
  friend Symbolic operator-(Symbolic a);
  friend Symbolic operator-(Symbolic a, Symbolic b) { return a + -b; }

  // A comparison asks the running Explorer, which answers for its current path and queues the other answer.
  friend bool operator<(Symbolic a, Symbolic b) { return (a - b).has_sign(negative); }
  friend bool operator==(Symbolic a, Symbolic b) { return (a - b).has_sign(zero); }

 private:
  [[nodiscard]] bool has_sign(SignMask signs) const;

  std::uint32_t handle_ = 0;  // the constant 0
};

}  // namespace clipcount::analysis
