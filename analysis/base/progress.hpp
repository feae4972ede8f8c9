#pragma once

#include <chrono>
#include <mutex>
#include <string>

namespace clipcount::analysis {

// One line on standard error, rewritten in place and wiped at the end. Silent unless that is a terminal, and until
// the work has taken long enough to wonder about. Several threads may advance it.
class Progress {
 public:
  // It reads "TASK: 12 NOUNs".
  Progress(std::string task, std::string noun);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void advance(std::size_t steps = 1);

 private:
  std::string task_;
  std::string noun_;
  bool on_terminal_;
  std::mutex mutex_;
  std::size_t done_ = 0;
  std::chrono::steady_clock::time_point next_;
  bool shown_ = false;
};

// A lasting line on standard error, for the stages of a long command.
void announce(const std::string& stage);

}  // namespace clipcount::analysis
