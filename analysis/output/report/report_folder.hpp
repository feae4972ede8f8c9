// Writes a set of files into a user's folder, all of them or none.
#pragma once

#include <string>

#include "base/files.hpp"
#include "output/formats/document.hpp"

namespace clipcount::analysis {

// Files are drafted in a scratch folder and moved into place by `publish`. A list kept in the folder says which files
// are clipcount's own; no other file is ever replaced.
class ReportFolder {
 public:
  explicit ReportFolder(const FilePath& folder);

  [[nodiscard]] const FilePath& path() const { return folder_; }
  [[nodiscard]] const FilePath& drafts() const { return drafts_.path(); }

  // NAME.txt, .md, .tex and .json, and NAME-ID.csv for each table. The tables that release 0.3.0 had go to NAME.csv,
  // NAME-2.csv and so on, which a further table does not disturb.
  void add(const std::string& name, const Document& document) const;

  // Returns the number of files.
  [[nodiscard]] std::size_t publish() const;

 private:
  FilePath folder_;
  ScratchFolder drafts_;
};

}  // namespace clipcount::analysis
