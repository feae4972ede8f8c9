#pragma once

#include <chrono>
#include <string>

namespace clipcount::analysis {

// One line on standard error, rewritten in place and wiped at the end. Silent unless that is a terminal, and until
// the work has taken long enough to wonder about.
class Progress {
 public:
  explicit Progress(std::string task);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void update(std::size_t done, std::string_view noun);

 private:
  std::string task_;
  std::chrono::steady_clock::time_point next_;
  bool shown_ = false;
};

// A lasting line on standard error, for the stages of a long command.
void announce(const std::string& stage);

}  // namespace clipcount::analysis
