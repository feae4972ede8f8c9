// The user's private folder of compiled headers.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/files.hpp"

namespace clipcount::analysis {

// 128 bits, in hexadecimal.
std::string digest_of(const std::string& text);

// A recipe is the compiler, its options and the header's path. For each, the cache lists the files last included;
// a program is named by the recipe, those files' contents, and any files that could be included in their place.
// Every file appears by one rename, so concurrent runs need no lock.
class Cache {
 public:
  struct Entry {
    FilePath program;
    std::vector<FilePath> sources;
  };

  // Throws BadInput if someone else could put a program in the folder.
  explicit Cache(std::vector<FilePath> include_folders);

  [[nodiscard]] const FilePath& folder() const { return folder_; }
  [[nodiscard]] std::optional<Entry> find(const std::string& recipe) const;

  // Moves the program in, and returns its new path. It stays where it is if a source changed after `started`.
  [[nodiscard]] FilePath keep(const std::string& recipe, const Entry& built,
                              std::filesystem::file_time_type started) const;

 private:
  [[nodiscard]] FilePath list_for(const std::string& recipe) const;
  [[nodiscard]] std::optional<FilePath> program_for(const std::string& recipe,
                                                    const std::vector<FilePath>& sources) const;

  FilePath folder_;
  std::vector<FilePath> include_folders_;
};

}  // namespace clipcount::analysis
