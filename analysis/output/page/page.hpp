// One self-contained HTML page: findings, then sections. It asks the network for nothing.
#pragma once

#include <string>

#include "base/files.hpp"
#include "output/formats/document.hpp"

namespace clipcount::analysis {

class Page {
 public:
  // `figures` is the folder that holds the drawn figures.
  Page(std::string title, FilePath figures) : title_(std::move(title)), figures_(std::move(figures)) {}

  void add_finding(const std::string& text);
  void begin_section(const std::string& id, const std::string& heading);
  void add_html(const std::string& html) { body_ += html; }

  // All but the first `unfolded` tables start folded.
  void add_tables(const Document& document, std::size_t unfolded = SIZE_MAX);

  // NAME.svg, or on a narrow screen NAME-column.svg if there is one. Nothing if it was not drawn.
  void add_figure(const std::string& name, const std::string& description);

  // A section. `case_data` is from explorer_data.
  void add_explorer(const Json& case_data);

  [[nodiscard]] std::string html() const;

 private:
  std::string title_;
  FilePath figures_;
  std::string findings_;
  std::string links_;
  std::string body_;
  std::string scripts_;
};

}  // namespace clipcount::analysis
