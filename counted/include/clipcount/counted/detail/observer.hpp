// Lets a trace see each operation on Counted<T>. Floating-point types have no observer, and pay nothing for it.
#pragma once

#include <clipcount/counted/detail/extended.hpp>
#include <string_view>
#include <type_traits>

namespace clipcount::detail {

// Watches this thread for as long as it lives. A unary operation has no right operand.
template <class T>
class Observer {
 public:
  using Value = Stored<T>;

  Observer() : outer_(current) { current = this; }
  Observer(const Observer&) = delete;
  Observer& operator=(const Observer&) = delete;
  virtual ~Observer() { current = outer_; }

  // An operation on scalars is announced before it is tried, so that a fault still shows its operands.
  virtual void attempt(Kind kind, std::string_view symbol, const Value& left, const Value* right) = 0;
  virtual void result(const Value& value) = 0;
  virtual void result(bool truth) = 0;
  virtual void on_code(Kind kind, std::string_view symbol, int left, const int* right, int result) = 0;
  virtual void on_mask() {}

  template <class Notify>
  static void notify(Notify notify) {
    if constexpr (!std::is_floating_point_v<T>) {
      if (current != nullptr) notify(*current);
    }
  }

 private:
  static inline constinit thread_local Observer* current = nullptr;
  Observer* outer_;
};

}  // namespace clipcount::detail
