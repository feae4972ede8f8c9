#include "input/segments/file_layout.hpp"

#include <algorithm>

#include "base/bad_input.hpp"
#include "base/names.hpp"
#include "input/whole_rows.hpp"

namespace clipcount::analysis {
namespace {

class LayoutDetector {
 public:
  LayoutDetector(Lines& lines, const Strings& names, const InputFile& file)
      : lines_(lines), names_(names), file_(file) {}

  FileLayout detect() {
    while (const std::optional<std::string_view> line = next_row()) {
      if (is_gap(*line)) continue;
      if (is_comment(*line)) {
        note_comment(*line);
      } else if (const auto usual = usual_header_in(*line)) {
        return under_usual_header(*usual);
      } else if (const auto other = last_title_as_header_over(*line)) {
        titles_.pop_back();
        return finished(*other, *line);
      } else if (const auto delimiter = delimiter_of_row(*line); delimiter && !awaits_its_row(*line, *delimiter)) {
        return finished(without_header(*line, *delimiter), *line);
      } else if (titles_.size() <= most_title_lines) {
        titles_.push_back(row_);
      } else {
        break;
      }
    }
    if (titles_.empty()) throw BadInput("{} holds no rows", lines_.name());
    refuse_title(titles_.front());
  }

 private:
  // Valid until the next call.
  std::optional<std::string_view> next_row() {
    const std::optional<WholeRow> row = next_whole_row(lines_);
    if (!row) return std::nullopt;
    row_ = *row;
    return row_.text;
  }

  [[nodiscard]] std::string choose_columns() const {
    Strings numbers;
    for (std::size_t i = 0; i < names_.size(); ++i) numbers.push_back(std::to_string(i + (file_.vertices ? 1 : 2)));
    return "choose the columns with --columns, such as --columns " + joined(numbers, ",");
  }

  // In a table of points, such a row only ends a line.
  [[nodiscard]] bool is_gap(std::string_view line) const {
    return file_.vertices && std::ranges::any_of(delimiters, [&](char delimiter) {
             const Fields fields = fields_of(line, delimiter);
             return fields.size() > 1 && std::ranges::all_of(fields, is_missing_value);
           });
  }

  [[nodiscard]] std::string place() const { return lines_.place(row_.line); }

  // Some programs write the header as a comment.
  void note_comment(std::string_view line) {
    ++comments_;
    last_comment_ = {row_.line, std::string(trimmed(line).substr(1))};
    for (const std::string_view text : {line, trimmed(line).substr(1)}) {
      if (const auto header = usual_header_in(text)) commented_headers_.push_back(*header);
    }
  }

  [[nodiscard]] std::optional<TableShape> usual_header_in(std::string_view line) const {
    if (file_.has_header == false || !file_.columns.empty()) return std::nullopt;
    try {
      return shape_by_usual_names(line, names_);
    } catch (const BadInput& error) {
      throw BadInput("{}: {}; {}", place(), error.what(), choose_columns());
    }
  }

  [[nodiscard]] std::optional<TableShape> other_header_in(const WholeRow& header, std::string_view row) const {
    if (file_.has_header == false) return std::nullopt;
    try {
      return shape_by_header_and_row(header.text, row, names_, file_);
    } catch (const BadInput& error) {
      throw BadInput("{}: {}; {}", lines_.place(header.line), error.what(), choose_columns());
    }
  }

  [[nodiscard]] std::optional<TableShape> last_title_as_header_over(std::string_view row) const {
    return titles_.empty() || !commented_headers_.empty() ? std::nullopt : other_header_in(titles_.back(), row);
  }

  FileLayout under_usual_header(TableShape shape) {
    const std::string_view row = next_row().value_or("");
    allow_for_row_names(shape, row);
    return finished(shape, row);
  }

  [[nodiscard]] bool chooses_by_number() const {
    return !file_.columns.empty() && std::ranges::all_of(file_.columns, is_column_number);
  }

  // The delimiter that gives the most numbers, if they make up most of the line, or of the chosen columns.
  [[nodiscard]] std::optional<char> delimiter_of_row(std::string_view line) const {
    std::optional<char> best;
    std::size_t most = 1;
    for (const char delimiter : delimiters) {
      Fields fields = fields_of(line, delimiter);
      if (chooses_by_number()) {
        Fields chosen;
        for (const std::size_t column : chosen_columns({}, file_.columns))
          chosen.push_back(column < fields.size() ? fields[column] : "");
        chosen.resize(names_.size());  // an id need not be a number
        fields = chosen;
      }
      const auto numbers = static_cast<std::size_t>(std::ranges::count_if(fields, looks_numeric));
      if (numbers > most && 2 * numbers > fields.size()) {
        best = delimiter;
        most = numbers;
      }
    }
    return best;
  }

  // Whether a line of numbers is a header: because the user says so, or because it is pandas' ",0,1,2,3".
  [[nodiscard]] bool awaits_its_row(std::string_view line, char delimiter) const {
    if (file_.has_header == false || titles_.size() > most_title_lines) return false;
    const Fields fields = fields_of(line, delimiter);
    if (!numbered_columns(fields).empty() && !looks_numeric(fields.front())) return true;
    return file_.has_header == true && std::ranges::none_of(titles_, [&](const WholeRow& title) {
             return is_like_a_row(title, delimiter, fields.size());
           });
  }

  static bool is_like_a_row(const WholeRow& title, char delimiter, std::size_t width) {
    const Fields fields = fields_of(title.text, delimiter);
    return fields.size() == width || (!fields.empty() && looks_numeric(fields.front()));
  }

  TableShape without_header(std::string_view row, char delimiter) {
    const Fields fields = fields_of(row, delimiter);
    if (!file_.has_header && fields.front() == "0" && !numbered_columns(fields).empty()) {
      throw BadInput(
          "{}: the first row, {}, looks like column numbers; if it is a header give --header yes, and if it is a "
          "{} give --header no",
          place(), in_quotes(row), file_.vertices ? "point" : "segment");
    }
    TableShape shape{delimiter, fields.size()};
    if (std::optional<TableShape> header = commented_header_over(row, shape)) {
      header->notes.emplace_back("A comment names the columns, and was taken as the header.");
      return *header;
    }
    for (const WholeRow& title : titles_) {
      if (is_like_a_row(title, delimiter, shape.width) || delimiter_of_row(title.text)) refuse_title(title);
    }
    if (!file_.columns.empty()) return with_chosen_numbers(shape, row);
    if (shape.width != names_.size()) {
      throw BadInput("{}: it has {}; without a header a row is exactly {}; {}", place(),
                     counted_noun(shape.width, "field"), joined(names_, ","), choose_columns());
    }
    while (shape.columns.size() < names_.size()) shape.columns.push_back(shape.columns.size());
    return shape;
  }

  [[nodiscard]] std::optional<TableShape> commented_header_over(std::string_view row, TableShape shape) const {
    const auto usual = std::ranges::find(commented_headers_, shape.width, &TableShape::width);
    if (usual != commented_headers_.end()) {
      shape.columns = usual->columns;
      shape.id_columns = usual->id_columns;
      return shape;
    }
    if (chooses_by_number()) return std::nullopt;
    std::optional<TableShape> other = titles_.empty() ? other_header_in(last_comment_, row) : std::nullopt;
    const bool reorders =
        other && file_.columns.empty() && shape.width == names_.size() && !std::ranges::is_sorted(other->columns);
    if (reorders || (!commented_headers_.empty() && !std::ranges::is_sorted(commented_headers_.front().columns))) {
      throw BadInput("{}: a comment above gives the columns another order; make it a header line", place());
    }
    return other;
  }

  [[nodiscard]] TableShape with_chosen_numbers(TableShape shape, std::string_view row) const {
    if (!chooses_by_number())
      throw BadInput("{}: no header above names the columns {}", place(), in_quotes(joined(file_.columns, ",")));
    Fields fields;
    split_fields(row, shape.delimiter, fields);
    shape.width = fields.size();
    shape.columns = chosen_columns({}, file_.columns);
    if (std::ranges::max(shape.columns) < shape.width) return shape;
    throw BadInput("{}: it has {}, so there is no column {}", place(), counted_noun(shape.width, "field"),
                   std::ranges::max(shape.columns) + 1);
  }

  [[noreturn]] void refuse_title(const WholeRow& title) const {
    if (!file_.columns.empty() && !chooses_by_number()) refuse_chosen_names();
    throw BadInput(
        "{}: {} is neither a row of numbers nor a header naming {}; if it is a header, choose its columns with "
        "--columns, or give --header to take them in order; if it is a title, put # before it",
        lines_.place(title.line), in_quotes(title.text), joined(names_, ", "));
  }

  [[noreturn]] void refuse_chosen_names() const {
    Strings known;
    for (const auto& [number, text] : titles_) {
      for (const char delimiter : delimiters) {
        for (const std::string_view field : fields_of(text, delimiter)) {
          if (field.size() < text.size() && !looks_numeric(field) && !find_name(field, known) && known.size() < 1000)
            known.emplace_back(field);
        }
      }
    }
    for (const std::string& name : file_.columns) {
      if (is_column_number(name) || find_name(name, known)) continue;
      throw BadInput("{}: {}", lines_.name(), unknown_name_text("column", name, known, "no header line has it"));
    }
    throw BadInput("{}: no row under the header has its width, and numbers in the columns {}", lines_.name(),
                   in_quotes(joined(file_.columns, ",")));
  }

  [[nodiscard]] FileLayout finished(const TableShape& shape, std::string_view first_row) const {
    FileLayout layout{shape, std::string(first_row), row_.line, comments_};
    for (const std::size_t column : shape.columns) {
      if (std::ranges::count(shape.columns, column) > 1)
        throw BadInput("{}: column {} is chosen twice", lines_.name(), column + 1);
    }
    for (const auto& [number, text] : titles_) {
      const Strings its_lines = split(text, "\n");
      if (std::any_of(its_lines.begin() + 1, its_lines.end(),
                      [&](const std::string& line) { return delimiter_of_row(line); }))
        throw BadInput("{}: a quote opens in a title, and rows of numbers come before it closes", lines_.place(number));
      layout.notes.push_back(fmt::format("Line {} was taken as a title: {}.", number, in_quotes(text)));
    }
    return layout;
  }

  Lines& lines_;
  const Strings& names_;
  const InputFile& file_;
  std::vector<WholeRow> titles_;
  std::vector<TableShape> commented_headers_;
  WholeRow row_;  // the last that was read
  WholeRow last_comment_;
  std::size_t comments_ = 0;
};

}  // namespace

FileLayout detect_layout(Lines& lines, const Strings& names, const InputFile& file) {
  return LayoutDetector(lines, names, file).detect();
}

std::optional<FileLayout> layout_ahead(const Strings& names, TextStream& text, const InputFile& file) {
  TextStream head(text.name(), text.ahead(longest_line));
  Lines lines(head);
  try {
    return detect_layout(lines, names, file);
  } catch (const BadInput&) {
    return std::nullopt;
  }
}

}  // namespace clipcount::analysis
