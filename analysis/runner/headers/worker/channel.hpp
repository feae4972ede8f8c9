// The header's end of its socket to clipcount.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <sys/time.h>
#include <unistd.h>

#include "block_watch.hpp"
#include "runner/protocol/messages.hpp"

namespace clipcount::worker {

// Both end the process if clipcount has hung up.
inline void read_exactly(void* into, std::size_t size) {
  for (auto* at = static_cast<char*>(into); size > 0;) {
    const ssize_t got = read(channel, at, size);
    if (got <= 0) _exit(0);
    at += got;
    size -= static_cast<std::size_t>(got);
  }
}

inline void write_exactly(const void* from, std::size_t size) {
  if (size > 0 && write(channel, from, size) != static_cast<ssize_t>(size)) _exit(0);
}

// Its signal ends a header that spins.
inline void restart_spin_timer(int seconds) {
  const itimerval timer{{}, {seconds, 0}};
  setitimer(ITIMER_PROF, &timer, nullptr);
}

// Sends events in batches. Its own blocks of code are left out of their digests.
class Channel {
 public:
  // While this is set, each step is sent after its place. It adds a line of FILE:LINE for each call that is under way.
  void (*add_calls_under_way)(std::string& lines) = nullptr;

  void send(Event event, std::string_view symbol = "") {
    event.blocks = blocks_so_far;
    if (add_calls_under_way != nullptr && event.type <= EventType::conversion) send_place();
    symbol.copy(event.symbol.data(), event.symbol.size() - 1);
    unsent_[size_++] = event;
    if (size_ == unsent_.size()) flush();
    blocks_so_far = 0;
  }

  void send_with_text(EventType type, const std::string& text, std::uint32_t calls = 0) {
    send({.type = type, .number = static_cast<std::int32_t>(text.size()), .calls = calls});
    flush();
    write_exactly(text.data(), text.size());
  }

  char receive() {
    flush();
    char byte = 0;
    read_exactly(&byte, 1);
    restart_spin_timer(seconds_to_spin);
    blocks_so_far = 0;
    return byte;
  }

  void flush() {
    write_exactly(unsent_.data(), size_ * sizeof(Event));
    size_ = 0;
  }

 private:
  // One string serves every step, since AddressSanitizer is slow to hand out fresh memory.
  void send_place() {
    static auto* const text = new std::string;
    add_calls_under_way(*text = "\n");
    send_with_text(EventType::place, *text);
  }

  std::array<Event, 64> unsent_{};
  std::size_t size_ = 0;
};

inline constinit Channel host;

// Code that was built with many changes to its source asks for this, by calling clipcount_change().
inline constinit std::int32_t chosen_change = -1;

inline RunKind receive_start_of_run() {
  for (;;) {
    const auto kind = static_cast<RunKind>(host.receive());
    if (kind != RunKind::choosing_change) return kind;
    read_exactly(&chosen_change, sizeof(chosen_change));
  }
}

}  // namespace clipcount::worker
