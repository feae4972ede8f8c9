// The way that a run took through its branches, a character for each test. Floating-point types keep none.
#pragma once

#include <cstdint>
#include <string>
#include <type_traits>
#include <utility>

namespace clipcount::detail {

// Records this thread's tests for as long as it lives.
class BranchLog {
 public:
  BranchLog() : outer_(std::exchange(current, this)) {}
  BranchLog(const BranchLog&) = delete;
  BranchLog& operator=(const BranchLog&) = delete;
  ~BranchLog() { current = outer_; }

  [[nodiscard]] const std::string& answers() const { return answers_; }

  template <class T>
  static void note_comparison(bool truth) {
    if (is_kept<T>()) current->answers_ += truth ? 'T' : 'F';
  }

  // Of an outcode, a flag or a mask.
  template <class T>
  static void note_test(bool truth) {
    if (is_kept<T>()) current->answers_ += truth ? 't' : 'f';
  }

  // The comparison just made became a mask, so its answer chose no way.
  template <class T>
  static void note_mask() {
    if (!is_kept<T>() || current->answers_.empty()) return;
    if (char& last = current->answers_.back(); last == 'T' || last == 'F') last = '.';
  }

  // For code that can be watched: a digest of the way that it has come. No character of it looks like an answer.
  template <class T>
  static void note_way(std::uint32_t digest) {
    if (!is_kept<T>()) return;
    for (const int shift : {25, 18, 11}) current->answers_ += static_cast<char>(0x80 | (digest >> shift));
  }

 private:
  template <class T>
  static bool is_kept() {
    return !std::is_floating_point_v<T> && current != nullptr;
  }

  static inline constinit thread_local BranchLog* current = nullptr;
  BranchLog* outer_;
  std::string answers_;
};

}  // namespace clipcount::detail
