// Records each operation on Counted<T>, with its operands as text. T is an exact type that can be streamed.
#pragma once

#include <clipcount/counted/counted.hpp>
#include <sstream>
#include <string>
#include <vector>

namespace clipcount {

struct Step {
  Kind kind;
  std::string symbol;
  std::vector<std::string> operands;
  std::string result;  // empty for an assignment, and for an operation that faulted

  friend bool operator==(const Step&, const Step&) = default;
};

namespace detail {

// For work on an outcode or a flag. `right` is null if the operator takes one operand.
inline Step step_on_code(Kind kind, std::string_view symbol, int left, const int* right, int outcome) {
  Step step{kind, std::string(symbol), {std::to_string(left)}, ""};
  if (right != nullptr) step.operands.push_back(std::to_string(*right));
  if (kind == Kind::flag_test || (kind == Kind::code_test && right != nullptr)) {
    step.result = outcome != 0 ? "true" : "false";
  } else if (kind != Kind::code_assign) {
    step.result = std::to_string(outcome);
  }
  return step;
}

}  // namespace detail

// Records this thread's operations for as long as it lives.
template <class T>
  requires(!std::is_floating_point_v<T>)
class Trace : detail::Observer<T> {
 public:
  [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }

 private:
  using Value = typename detail::Observer<T>::Value;

  void attempt(Kind kind, std::string_view symbol, const Value& left, const Value* right) override {
    steps_.push_back({kind, std::string(symbol), {text(left)}, ""});
    if (right != nullptr) steps_.back().operands.push_back(text(*right));
  }
  void result(const Value& value) override { steps_.back().result = text(value); }
  void result(bool truth) override { steps_.back().result = truth ? "true" : "false"; }

  void on_code(Kind kind, std::string_view symbol, int left, const int* right, int outcome) override {
    steps_.push_back(detail::step_on_code(kind, symbol, left, right, outcome));
  }

  static std::string text(const Value& value) {
    std::ostringstream out;
    if constexpr (std::is_same_v<Value, T>) {
      out << value;
    } else if (value.infinite() != 0) {
      out << (value.infinite() > 0 ? "inf" : "-inf");
    } else {
      out << value.finite();
    }
    return out.str();
  }

  std::vector<Step> steps_;
};

}  // namespace clipcount
