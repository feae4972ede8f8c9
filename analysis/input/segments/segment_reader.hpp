// Streams segments from a file as people save them. docs/input-files.md says what is accepted.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/bad_input.hpp"
#include "base/problem.hpp"
#include "input/fields.hpp"
#include "input/segments/coordinate.hpp"
#include "input/segments/file_layout.hpp"

namespace clipcount::analysis {

struct SegmentFile {
  FilePath path;
  std::optional<char> decimal_mark{};  // otherwise it is inferred
};

class SegmentReader {
 public:
  // Throws BadInput, as does next(), with the line and the cause.
  SegmentReader(const SegmentFile& file, Problem problem);

  // False at the end. A file without segments, or whose decimal mark stays in doubt, is refused there.
  bool next();

  // Of the current row.
  [[nodiscard]] const std::vector<Coordinate>& coordinates() const { return coordinates_; }
  [[nodiscard]] Rationals exact() const;
  [[nodiscard]] std::size_t line() const { return row_line_; }
  [[nodiscard]] std::string place() const { return lines_.place(row_line_); }

  [[nodiscard]] std::size_t rows() const { return rows_; }

  // What was read, and what was passed over.
  [[nodiscard]] Strings notes() const;

 private:
  bool read_plain_row(std::string_view line);
  bool read_row(std::string_view line);
  void split_row(std::string_view line);
  void check_not_total() const;
  void check_comment(std::string_view line);
  void read_coordinate(std::size_t index, std::string_view text);
  void check_mark(char mark, std::string_view text);

  const Strings& names_;
  Lines lines_;
  FileLayout layout_;
  std::vector<std::optional<std::size_t>> coordinate_in_column_;
  Fields fields_;
  std::string joined_lines_;  // a row with a line break inside quotes
  Strings rewritten_;         // numbers that were not in the usual spelling
  std::vector<Coordinate> coordinates_;
  std::size_t rows_ = 0;
  std::size_t row_line_ = 0;
  char mark_ = 0;  // the decimal mark, once one is seen
  bool mark_is_certain_ = false;
  std::optional<BadInput> doubt_;  // about the first number whose mark might separate thousands
};

}  // namespace clipcount::analysis
