// What happens when the program must end without unwinding: on Ctrl-C or a like signal, and when memory runs out. Its
// child processes are ended, and its scratch folders removed.
#pragma once

#include <filesystem>
#include <mutex>
#include <set>
#include <string>
#include <sys/types.h>

namespace clipcount::analysis {

// Call it first, before any thread starts.
void prepare_exit_cleanup();

// While one of these lives, such an end waits. Once the end has begun, making one waits for ever.
class CleanupLock {
 public:
  CleanupLock();

  // What is to be cleared away. Each child leads a process group.
  [[nodiscard]] std::set<pid_t>& children() const { return leftovers_.children; }
  [[nodiscard]] std::set<std::filesystem::path>& folders() const { return leftovers_.folders; }

 private:
  struct Leftovers {
    std::recursive_mutex mutex;
    std::set<pid_t> children;
    std::set<std::filesystem::path> folders;
  };
  static Leftovers& only_leftovers();

  Leftovers& leftovers_;
  std::scoped_lock<std::recursive_mutex> lock_;
};

// Ends as that signal would have ended the program.
[[noreturn]] void end_by_signal(int signal);

// Prints one line, and exits with the code for bad input.
[[noreturn]] void end_for_lack_of_memory();

// realloc, for libraries that would abort if it failed.
void* resized_or_exit(void* block, std::size_t size);

// Such as "ulimit -v is 400 MB". Empty if no limit is set on a process's memory.
std::string memory_limit_in_words();

}  // namespace clipcount::analysis
