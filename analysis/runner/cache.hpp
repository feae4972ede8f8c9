// The user's private folder of what the compilers have made.
#pragma once

#include <optional>
#include <string>

#include "base/files.hpp"

namespace clipcount::analysis {

// 128 bits, in hexadecimal.
std::string digest_of(const std::string& text);

// An entry is named by a key, which is the digest of everything that went into it. Every file appears by one rename, so
// concurrent runs need no lock.
class Cache {
 public:
  struct Entry {
    FilePath product;      // a program, an object file or bitcode
    std::string warnings;  // what the compiler printed while it made that
  };

  // Throws BadInput if someone else could put a program in the folder.
  Cache();

  [[nodiscard]] const FilePath& folder() const { return folder_; }

  // Nothing if the entry is missing, or is no longer as it was when it was kept.
  [[nodiscard]] std::optional<Entry> find(const std::string& key) const;

  // Moves the product in from a scratch folder, and returns its new path.
  [[nodiscard]] FilePath keep(const std::string& key, const Entry& built) const;

 private:
  FilePath folder_;
};

}  // namespace clipcount::analysis
