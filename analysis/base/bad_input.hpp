#pragma once

#include <fmt/format.h>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/setting.hpp"

namespace clipcount::analysis {

// Something that the user can mend. The program prints the message and exits with code 2.
class BadInput : public std::runtime_error {
 public:
  // What to do about it. Each {} in the text stands for the flag of the next setting.
  struct Advice {
    std::string_view text;
    std::vector<Setting> settings;
  };

  template <class... Args>
  explicit BadInput(fmt::format_string<Args...> message, Args&&... args)
      : std::runtime_error(fmt::format(message, std::forward<Args>(args)...)) {}

  // The same error, with its message opened by where it happened.
  [[nodiscard]] BadInput at(std::string_view place) const {
    return BadInput("{}: {}", place, what()).with_advice(advice_).with_details(details_);
  }

  [[nodiscard]] BadInput with_advice(Advice advice) const {
    BadInput advised = *this;
    advised.advice_ = std::move(advice);
    return advised;
  }

  // Lines to print under the message.
  [[nodiscard]] BadInput with_details(std::vector<std::string> lines) const {
    BadInput detailed = *this;
    detailed.details_ = std::move(lines);
    return detailed;
  }

  [[nodiscard]] const Advice& advice() const { return advice_; }
  [[nodiscard]] const std::vector<std::string>& details() const { return details_; }

 private:
  Advice advice_;
  std::vector<std::string> details_;
};

}  // namespace clipcount::analysis
