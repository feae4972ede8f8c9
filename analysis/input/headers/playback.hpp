// Performs a header's reported operations on real counted numbers. This makes a header one more template over Num.
#pragma once

#include <cmath>

#include "base/bad_input.hpp"
#include "catalogue/algorithm.hpp"
#include "input/headers/event_tree.hpp"

namespace clipcount::analysis {

template <class T>
class Playback {
  using Num = Counted<T>;

 public:
  Playback(EventTree& tree, const Input<Num>& input) : tree_(tree), coordinates_(input.ends.size()) {
    for (const auto* numbers : {&input.ends, &input.bounds}) {
      for (const Num& number : *numbers) values_.push_back(number);
    }
  }

  Clipped<Num> run() {
    const std::lock_guard lock(tree_.mutex());
    std::vector<Num> result;
    bool answer = false;
    for (EventTree::Node* node = &tree_.root();;) {
      node = &tree_.after(*node, std::exchange(answer, false));
      if (node->stopped) throw Stopped(*node->stopped);
      const worker::Event& event = node->event;
      if (event.kind > all_kinds.back() || result.size() > coordinates_) garbled();
      switch (event.type) {
        case worker::EventType::begin: break;
        case worker::EventType::operation: answer = perform(event); break;
        case worker::EventType::on_code: count_code(event); break;
        case worker::EventType::coordinate: result.push_back(value_of(event.left)); break;
        case worker::EventType::visible:
          if (result.size() != coordinates_) garbled();
          return result;
        case worker::EventType::rejected: return std::nullopt;
        case worker::EventType::threw: throw Stopped({Failure::Kind::crash, "an uncaught exception"});
        default: garbled();
      }
    }
  }

 private:
  [[noreturn]] static void garbled() { throw Stopped({Failure::Kind::crash, "it damaged its own memory"}); }

  // Returns the answer, if the operation is a comparison.
  bool perform(const worker::Event& event) {
    const Num a = value_of(event.left);
    Num b = value_of(event.right);
    switch (event.kind) {
      case Kind::compare: return compare(event.symbol.data(), a, b);
      case Kind::assign: b = a; return false;
      case Kind::add: keep(a + b); return false;
      case Kind::sub: keep(a - b); return false;
      case Kind::mul: keep(a * b); return false;
      case Kind::div: keep(a / b); return false;
      case Kind::neg: values_.push_back(-a); return false;
      case Kind::abs: values_.push_back(abs(a)); return false;
      default: garbled();
    }
  }

  static bool compare(std::string_view relation, const Num& a, const Num& b) {
    if (relation == "<") return a < b;
    if (relation == ">") return a > b;
    if (relation == "<=") return a <= b;
    if (relation == ">=") return a >= b;
    return relation == "==" ? a == b : a != b;
  }

  static void count_code(const worker::Event& event) {
    const auto& [left, right, result, has_right] = event.integers;
    detail::count_on_code<T>(event.kind, event.symbol.data(), left, has_right != 0 ? &right : nullptr, result);
  }

  // Repeated squaring would fill the memory long before the budget ran out.
  void keep(const Num& value) {
    if constexpr (std::is_same_v<T, Rational>) {
      constexpr std::size_t most_bits = 1 << 16;
      if (value.value().size_in_bits() > most_bits) throw Stopped({Failure::Kind::runaway_numbers});
    }
    values_.push_back(value);
  }

  [[nodiscard]] Num value_of(const worker::Operand& operand) const {
    if (operand.index == worker::Operand::is_stale) {
      throw BadInput("{} keeps a computed Num between calls; make a static or global one a literal, or a local",
                     tree_.name());
    }
    if (operand.index == worker::Operand::is_literal) {
      if (std::isnan(operand.literal)) {
        throw BadInput("{} uses NaN, which has no exact value; use a bool instead", tree_.name());
      }
      return operand.literal;
    }
    if (static_cast<std::size_t>(operand.index) >= values_.size()) garbled();
    return values_[static_cast<std::size_t>(operand.index)];
  }

  EventTree& tree_;
  std::size_t coordinates_;
  std::vector<Num> values_;
};

}  // namespace clipcount::analysis
