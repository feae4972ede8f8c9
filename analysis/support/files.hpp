// Whole files, scratch folders, and the files installed with the program.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace clipcount::analysis {

using Path = std::filesystem::path;

// Both throw BadInput with the system's reason.
std::string read_file(const Path& path);
void write_file(const Path& path, std::string_view content);

// As UTF-8 without a byte-order mark, even if it was saved as UTF-16.
std::string read_text_file(const Path& path);

// A path such as share/clipcount/reports, beside the program in a build tree or above it in an installation.
Path installed(const Path& relative);

// A new private folder, removed with its contents at the end of the scope.
class ScratchFolder {
 public:
  explicit ScratchFolder(const Path& parent);
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  [[nodiscard]] const Path& path() const { return path_; }

 private:
  Path path_;
};

}  // namespace clipcount::analysis
