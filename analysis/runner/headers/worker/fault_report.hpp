// Tells clipcount what stopped a run of C or C++ and where, for faults that are no crash of the process itself.
#pragma once

#include <cstdlib>
#include <cxxabi.h>
#include <exception>
#include <typeinfo>

#include "channel.hpp"

namespace clipcount::worker {

// A worker on machine numbers reports only when it is asked to, for one input.
inline constinit bool wants_fault_report = false;

// `places` has a line of FILE:LINE for each call that is under way.
[[noreturn]] inline void report_fault(const std::string& what, const std::string& places, std::uint32_t calls = 0) {
  host.send_with_text(EventType::threw, what + "\n" + places, calls);
  _exit(0);
}

// Such as "an uncaught exception (std::range_error: no slope)". It is for a handler of std::terminate.
inline std::string uncaught_exception_in_words() {
  constexpr std::size_t longest_message = 300;
  const std::type_info* const type = abi::__cxa_current_exception_type();
  if (type == nullptr) std::abort();
  const char* const name = abi::__cxa_demangle(type->name(), nullptr, nullptr, nullptr);
  std::string words = std::string("an uncaught exception (") + (name != nullptr ? name : type->name());
  try {
    throw;
  } catch (const std::exception& error) {
    const std::string_view message = error.what();
    if (!message.empty()) words.append(": ").append(message.substr(0, message.find('\n')).substr(0, longest_message));
  } catch (...) {
    return words + ")";
  }
  return words + ")";
}

inline void begin_fault_report() {
  wants_fault_report = true;
  std::set_terminate([] { report_fault(uncaught_exception_in_words(), ""); });
}

}  // namespace clipcount::worker
