#pragma once

#include <fmt/format.h>

#include <stdexcept>
#include <utility>

namespace clipcount::analysis {

// Something that the user can mend. The program prints the message and exits with code 2.
class BadInput : public std::runtime_error {
 public:
  template <class... Args>
  explicit BadInput(fmt::format_string<Args...> message, Args&&... args)
      : std::runtime_error(fmt::format(message, std::forward<Args>(args)...)) {}
};

}  // namespace clipcount::analysis
