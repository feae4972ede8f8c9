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

  void introduce() { has_introduction_ = true; }
  void add_finding(const std::string& text);
  void begin_section(const std::string& id, const std::string& heading);
  void add_html(const std::string& html) { body_ += html; }
  void add_asset(const std::string& name);
  void add_sentence(const std::string& text);  // a finding, set larger than a paragraph
  void add_paragraph(const std::string& text);

  // What is added in between starts folded away.
  void begin_fold(const std::string& summary);
  void end_fold() { body_ += "</details>\n"; }

  // All but the first `unfolded` tables start folded.
  void add_tables(const Document& document, std::size_t unfolded = SIZE_MAX);

  // NAME.svg, or on a narrow screen NAME-column.svg if there is one. Nothing if it was not drawn.
  void add_figure(const std::string& name, const std::string& description);

  // A section, and with it the words that it uses, which go last. `case_data` is from explorer_data.
  void add_explorer(const Json& case_data);

  [[nodiscard]] std::string html() const;

 private:
  std::string title_;
  FilePath figures_;
  bool has_introduction_ = false;
  std::string findings_;
  std::string links_;
  std::string body_;
  std::string scripts_;
  std::string ending_;
};

}  // namespace clipcount::analysis
