// When a user's code crashes or does something undefined, tells clipcount what it was and where.
#pragma once

#include <csignal>
#include <cstdlib>
#include <execinfo.h>

#include "fault_report.hpp"

// The names are AddressSanitizer's. The functions are null if the compiler has none.
// NOLINTBEGIN(readability-identifier-naming, misc-definitions-in-headers)
extern "C" {
[[gnu::weak]] void __sanitizer_symbolize_pc(void* pc, const char* format, char* text, std::size_t size);
[[gnu::weak]] const char* __asan_get_report_description();
}

namespace clipcount::worker {

inline constinit bool wants_crash_report = true;
inline constinit bool wants_crash_place = false;

// Calls `use` with a line of FILE:LINE for each call that was inlined at this address.
template <class Use>
void with_places_of(void* call, Use use) {
  if (&__sanitizer_symbolize_pc == nullptr) return;
  std::array<char, 8192> places{};
  __sanitizer_symbolize_pc(call, "%s:%l\n", places.data(), places.size() - 2);
  for (std::string_view place = places.data(); !place.empty(); place = place.end() + 1) use(place);
}

// An address is slow to look up, so the latest ones are remembered.
inline void add_places_of_calls(std::string& lines) {
  constexpr std::size_t slots = 4093;
  static auto* const known = new std::pair<void*, std::string>[slots]();
  std::array<void*, 32> calls{};
  for (int i = 0, depth = backtrace(calls.data(), calls.size()); i < depth; ++i) {
    auto& slot = known[reinterpret_cast<std::uintptr_t>(calls[i]) % slots];
    if (slot.first != calls[i]) {
      slot = {calls[i], ""};
      with_places_of(calls[i], [&](std::string_view place) { slot.second += place; });
    }
    lines += slot.second;
  }
}

inline std::uint32_t digest_of_calls() {
  std::array<void*, 32> calls{};
  backtrace(calls.data(), calls.size());
  std::uint32_t digest = 0;
  for (const void* call : calls) {
    const auto address = reinterpret_cast<std::uintptr_t>(call);
    if (address <= UINT32_MAX)
      digest = (digest * 31) + static_cast<std::uint32_t>(address);  // libraries lie above, and move
  }
  return digest;
}

// An exception that nothing catches unwinds no call, so the line that threw it can still be found.
[[noreturn]] inline void report_uncaught_exception() {
  std::signal(SIGPROF, SIG_IGN);
  std::string places;
  if (wants_crash_place) add_places_of_calls(places);
  report_fault(uncaught_exception_in_words(), places, digest_of_calls() | 1U);
}

// It may run in a signal handler, and so allocates nothing.
inline void report_crash(Misuse misuse) {
  if (!wants_crash_report) return;
  std::signal(SIGPROF, SIG_IGN);
  std::array<void*, 32> calls{};
  const int depth = backtrace(calls.data(), calls.size());
  host.send({.type = EventType::dying, .number = static_cast<int>(misuse), .calls = digest_of_calls()});
  host.flush();
  for (int i = 0; wants_crash_place && i < depth; ++i)
    with_places_of(calls[i], [](std::string_view place) { write_exactly(place.data(), place.size()); });
}

[[noreturn]] inline void die_of(Misuse misuse) {
  report_crash(misuse);
  _exit(1);
}

// The handlers have a stack of their own, in case the header's has overflowed. The signal then kills as it would have.
inline void catch_fatal_signals() {
  constexpr std::size_t size = 1 << 20;
  const stack_t stack{.ss_sp = std::malloc(size), .ss_flags = 0, .ss_size = size};
  sigaltstack(&stack, nullptr);
  struct sigaction action{};
  action.sa_flags = static_cast<int>(SA_ONSTACK | SA_RESETHAND | SA_NODEFER);
  action.sa_handler = [](int signal) {
    report_crash(Misuse::none);
    std::raise(signal);
  };
  for (const int signal : {SIGSEGV, SIGBUS, SIGILL, SIGTRAP, SIGFPE, SIGABRT}) sigaction(signal, &action, nullptr);
}

}  // namespace clipcount::worker

extern "C" const char* __asan_default_options() {
  return "detect_leaks=0:detect_stack_use_after_return=1:handle_segv=0:handle_sigbus=0:handle_sigfpe=0:"
         "max_malloc_fill_size=1048576:max_allocation_size_mb=2048:hard_rss_limit_mb=2048:verify_asan_link_order=0";
}

extern "C" void __asan_on_error() {
  using clipcount::worker::Misuse;
  const std::string_view report = __asan_get_report_description();
  const auto has = [&](std::string_view words) { return report.find(words) != std::string_view::npos; };
  if (has("overlap") || has("mismatch")) clipcount::worker::die_of(Misuse::mismatched_memory);
  clipcount::worker::die_of(has("use-after") ? Misuse::dead_memory : Misuse::out_of_bounds);
}

#if _GLIBCXX_RELEASE >= 12
// Takes the place of the library's own, which would only abort.
namespace std {
void __glibcxx_assert_fail(const char* /*file*/, int /*line*/, const char* /*function*/,
                           const char* /*condition*/) noexcept {
  clipcount::worker::die_of(clipcount::worker::Misuse::library_precondition);
}
}  // namespace std
#endif
// NOLINTEND(readability-identifier-naming, misc-definitions-in-headers)
