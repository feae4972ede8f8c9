// The values of one run, each known by its place in a list. Beside what Counted<T> does, this can follow IEEE's
// infinities and NaN on an exact T, and it knows which values come from a ray alone.
#pragma once

#include <clipcount/counted/detail/emulated.hpp>
#include <cmath>

#include "catalogue/failure.hpp"
#include "catalogue/ieee_values.hpp"
#include "catalogue/ray_work.hpp"

namespace clipcount::analysis {

template <class T>
class FollowedValues {
  using Num = Counted<T>;

 public:
  static constexpr bool is_unrounded = !std::is_same_v<T, detail::Emulated>;

  // The input's numbers get the first places. `ieee` is for an exact T: machine numbers have their own rules.
  FollowedValues(const ClipProblem& problem, const Input<Num>& input, bool ieee) : has_ray_(problem.gives_step) {
    constexpr std::size_t usual_size = 64;
    values_.reserve(usual_size);
    if (ieee && is_unrounded) ieee_.emplace();
    for (const auto* numbers : {&input.ends, &input.bounds}) {
      for (const Num& number : *numbers) {
        add(number, has_ray_ && numbers == &input.ends ? from_ray : from_elsewhere);
        if (ieee_) ieee_->add_input(number.value());
      }
    }
  }

  [[nodiscard]] bool follows_ieee() const { return ieee_.has_value(); }
  [[nodiscard]] const Num& operator[](std::size_t place) const { return values_[place].number; }

  // Each of these three returns the place of its result. An exact NaN needs IEEE.
  std::size_t add_literal(double literal) {
    if (ieee_) ieee_->add_literal(literal);
    return add(is_unrounded && std::isnan(literal) ? 0 : literal, 0);
  }

  std::size_t add_converted(const Num& number, std::size_t from) { return add(number, values_[from].sources); }

  // A unary operation takes any literal as `b`.
  std::size_t compute(Kind kind, std::size_t a, std::size_t b) {
    const unsigned sources = note_work(kind, a, b);
    if (const std::optional<double> special = ieee_ ? ieee_->special_result(kind, a, b) : std::nullopt) {
      constexpr std::array<std::string_view, 7> symbols{"", "+", "-", "*", "/", "-", "abs"};
      count_special(kind, symbols.at(static_cast<std::size_t>(kind)), a,
                    kind >= Kind::neg ? std::nullopt : std::optional(b));
      const std::size_t result = add_literal(*special);
      values_[result].sources = sources;
      detail::Observer<T>::notify([&](auto& observer) { observer.result(traced(result)); });
      return result;
    }
    const std::size_t result = add(computed(kind, (*this)[a], (*this)[b]), sources);
    if constexpr (std::is_same_v<T, Rational>) {
      constexpr std::size_t most_bits = 1 << 16;  // repeated squaring would fill the memory before the budget ran out
      if (kind < Kind::neg && (*this)[result].value().size_in_bits() > most_bits)
        throw Stopped({Failure::Kind::runaway_numbers});
    }
    if (ieee_) ieee_->add_finite_result((*this)[result].value(), kind, a, b);
    return result;
  }

  // Nothing if there is no such relation.
  std::optional<bool> compare(std::string_view relation, std::size_t left, std::size_t right) {
    if (is_unrounded && (is_nan(left) || is_nan(right))) {
      count_comparison(relation, left, right, relation == "!=");
      return relation == "!=";
    }
    note_work(Kind::compare, left, right);
    const Num &a = (*this)[left], &b = (*this)[right];
    if (relation == "<") return a < b;
    if (relation == ">") return a > b;
    if (relation == "<=") return a <= b;
    if (relation == ">=") return a >= b;
    if (relation == "==") return a == b;
    return relation == "!=" ? std::optional(a != b) : std::nullopt;
  }

  // Of one whose answer was found in another way.
  void count_comparison(std::string_view relation, std::size_t left, std::size_t right, bool answer) {
    count_attempt(Kind::compare, relation, left, right);
    detail::BranchLog::note_comparison<T>(answer);
    detail::Observer<T>::notify([&](auto& observer) { observer.result(answer); });
  }

  void count_assignment(std::size_t place) {
    note_work(Kind::assign, place, place);
    if (is_unrounded && is_nan(place)) return count_special(Kind::assign, ":=", place, std::nullopt);
    Num() = (*this)[place];
  }

  // Of an operation that raises an exception.
  void count_attempt(Kind kind, std::string_view symbol, std::size_t a, std::size_t b) {
    note_work(kind, a, b);
    count_special(kind, symbol, a, b);
  }

  [[nodiscard]] bool is_nan(std::size_t place) const {
    if constexpr (is_unrounded) {
      return ieee_ && std::isnan(ieee_->special(place));
    } else {
      return (*this)[place].value().is_nan();
    }
  }

  // Nothing for a real zero, which has no sign.
  std::optional<bool> has_sign_bit(std::size_t place) {
    if constexpr (is_unrounded) {
      if (ieee_) return ieee_->sign_bit(place);
      return (*this)[place].value() == T() ? std::nullopt : std::optional((*this)[place].value() < T());
    } else {
      return std::signbit((*this)[place].value().value().nearest());
    }
  }

  [[nodiscard]] Num coordinate_at(std::size_t place) const {
    if (ieee_ && ieee_->special(place) != 0) throw Stopped({Failure::Kind::result_not_finite});
    return (*this)[place];
  }

 private:
  static constexpr unsigned from_ray = 1, from_elsewhere = 2;

  struct Value {
    Num number;
    unsigned sources;  // a bit for each of those two; a literal has neither
  };

  std::size_t add(const Num& number, unsigned sources) {
    values_.push_back({number, sources});
    return values_.size() - 1;
  }

  // Returns the sources of the result. Work on constants alone need not be done again for each box either, but a
  // variable must be given its first value again.
  unsigned note_work(Kind kind, std::size_t a, std::size_t b) {
    const unsigned sources = values_[a].sources | values_[b].sources;
    if (sources == from_ray || (has_ray_ && sources == 0 && kind != Kind::assign)) RayWork::note(kind);
    return sources;
  }

  static Num computed(Kind kind, const Num& a, const Num& b) {
    switch (kind) {
      case Kind::add: return a + b;
      case Kind::sub: return a - b;
      case Kind::mul: return a * b;
      case Kind::div: return a / b;
      case Kind::neg: return -a;
      default: return abs(a);
    }
  }

  // Counts and traces an operation that Counted<T> cannot perform.
  void count_special(Kind kind, std::string_view symbol, std::size_t left, std::optional<std::size_t> right) {
    detail::count<T>(kind);
    detail::Observer<T>::notify([&](auto& observer) {
      const auto second = traced(right.value_or(left));
      observer.attempt(kind, symbol, traced(left), right ? &second : nullptr);
    });
  }

  [[nodiscard]] detail::Stored<T> traced(std::size_t place) const {
    if constexpr (is_unrounded) {
      if (is_nan(place)) return detail::Stored<T>::traced_nan();
      if (ieee_ && ieee_->special(place) != 0) return detail::Stored<T>(ieee_->special(place));
    }
    return detail::Stored<T>((*this)[place].value());
  }

  bool has_ray_;
  std::vector<Value> values_;
  std::optional<IeeeValues<T>> ieee_;
};

}  // namespace clipcount::analysis
