#include "base/progress.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include "base/text.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::chrono::milliseconds between_updates(250);
constexpr std::string_view wipe_line = "\r\x1b[K";

}  // namespace

Progress::Progress(std::string task, std::string noun)
    : task_(std::move(task)),
      noun_(std::move(noun)),
      on_terminal_(isatty(STDERR_FILENO) != 0),
      next_(std::chrono::steady_clock::now() + between_updates) {}

Progress::~Progress() {
  if (shown_) std::fputs(wipe_line.data(), stderr);
}

void Progress::advance(std::size_t steps) {
  if (!on_terminal_) return;
  const std::lock_guard lock(mutex_);
  done_ += steps;
  if (std::chrono::steady_clock::now() < next_) return;
  next_ = std::chrono::steady_clock::now() + between_updates;
  shown_ = true;
  fmt::print(stderr, "{}{}: {}", wipe_line, printable(task_), counted_noun(done_, noun_));
}

void announce(const std::string& stage) { fmt::print(stderr, "{}\n", printable(stage)); }

}  // namespace clipcount::analysis
