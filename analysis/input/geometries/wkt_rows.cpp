#include "input/geometries/wkt_rows.hpp"

#include <algorithm>
#include <cctype>

#include "input/fields.hpp"
#include "input/geometries/wkt.hpp"
#include "input/geometries/wkt_layout.hpp"

namespace clipcount::analysis {
namespace {

// A row may be of any length, so it is read a character at a time.
class WktRowReader {
 public:
  WktRowReader(TextStream& text, std::string_view before, const InputFile& file, GeometrySink& sink)
      : text_(text),
        sink_(sink),
        layout_(detect_wkt_layout(text, before, file)),
        column_was_chosen_(!file.columns.empty()) {
    for (const std::string& note : layout_.notes) sink.add_note(note);
  }

  void read() {
    for (; !text_.at_end(); text_.take()) {
      row_line_ = text_.line();
      if (at_comment()) {
        check_comment();
      } else if (row_line_ > layout_.last_title_line && !at_empty_row()) {
        read_row();
      }
      while (!at_line_end()) text_.take();
    }
  }

 private:
  static constexpr std::size_t glance = 4096;  // bytes that are enough to tell what a row or a field is

  bool at_line_end() { return text_.at_end() || text_.peek() == '\n' || text_.peek() == '\r'; }
  bool at_field_end() { return at_line_end() || text_.peek() == layout_.delimiter; }

  // The first character of the row that is none of those; a line end if there is none.
  char first_but(std::string_view characters) {
    const std::string_view rest = text_.ahead(glance);
    const std::size_t at = rest.find_first_not_of(characters);
    if (at != std::string_view::npos) return rest[at] == '\r' ? '\n' : rest[at];
    return rest.size() < glance ? '\n' : rest.front();
  }
  bool at_comment() { return first_but(" \t") == '#'; }
  bool at_empty_row() { return first_but(";\t,| \"\x1a") == '\n'; }

  // Where the first column is text, "#12,LINESTRING (0 0, 1 1)" may well be a row.
  void check_comment() {
    sink_.pass_over_comment();
    const std::string_view rest = text_.ahead(glance).substr(0, glance);
    const std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
    if (layout_.column == 0) return;
    Fields fields;
    split_fields(line, layout_.delimiter, fields);
    const std::size_t start = layout_.column < fields.size()
                                  ? static_cast<std::size_t>(fields[layout_.column].data() - line.data())
                                  : line.size();
    if (opens_as_wkt(line.substr(start)))
      refuse("it could be a comment or a row; remove it, or put its first field in quotes");
  }

  void read_row() {
    for (std::size_t column = 0;; ++column) {
      skip_padding(column);
      const bool is_quoted = text_.peek() == '"' && text_.take() == '"';
      column == layout_.column ? read_geometry(is_quoted) : skip_field(is_quoted);
      skip_padding(column + 1);
      if (at_line_end()) {
        if (column >= layout_.column) return;
        refuse(fmt::format("it has {}, and the geometry is in field {}", counted_noun(column + 1, "field"),
                           layout_.column + 1));
      }
      if (layout_.delimiter == ' ') continue;
      if (layout_.delimiter == '\0' && delimiters.find(text_.peek()) != std::string_view::npos)
        layout_.delimiter = text_.peek();
      if (!at_field_end())
        refuse(column == layout_.column ? "text follows the geometry" : "text follows a closing quote");
      text_.take();
    }
  }

  // A tab after the geometry may turn out to be the delimiter.
  void skip_padding(std::size_t column) {
    const bool tabs_too = layout_.delimiter == '\0' ? column == 0 : layout_.delimiter != '\t';
    while (text_.peek() == ' ' || (tabs_too && text_.peek() == '\t')) text_.take();
  }

  void read_geometry(bool is_quoted) {
    while (is_quoted && text_.peek() == ' ') text_.take();
    const std::string_view start = text_.ahead(glance).substr(0, 6);
    const std::string_view word = start.substr(0, start.find_first_of(";\t,| \"\r\n"));
    if (word.size() < 5 && is_missing_value(word)) {
      text_.skip(word.size());
      sink_.pass_over_empty();
    } else {
      read_wkt(text_, sink_);
    }
    if (!is_quoted) return;
    while (text_.peek() == ' ' || text_.peek() == '\t') text_.take();
    if (text_.take() != '"') refuse("text follows the geometry, or its closing quote is missing");
  }

  void skip_field(bool is_quoted) {
    if (!column_was_chosen_ && std::isalpha(static_cast<unsigned char>(text_.peek())) != 0 &&
        opens_as_wkt(text_.ahead(glance))) {
      throw BadInput(
          "{}: there is a geometry outside field {}; give each a row of its own, or choose one column with --columns",
          text_.place(row_line_), layout_.column + 1);
    }
    if (is_quoted) return skip_to_closing_quote();
    if (text_.peek() == '(' && layout_.last_title_line == 0)
      refuse("a parenthesis opens after the geometry has closed");
    // An unquoted geometry has commas of its own.
    const bool is_geometry = column_was_chosen_ && opens_as_wkt(text_.ahead(glance));
    for (int depth = 0; !at_line_end() && (depth > 0 || !at_field_end());) {
      const char taken = text_.take();
      if (is_geometry) depth += (taken == '(' ? 1 : 0) - (taken == ')' ? 1 : 0);
    }
  }

  void skip_to_closing_quote() {
    do {
      while (!text_.at_end() && text_.peek() != '"') text_.take();
      if (text_.take() != '"') refuse("a quote is never closed");
    } while (text_.peek() == '"' && text_.take() == '"');
  }

  [[noreturn]] void refuse(const std::string& cause) const { throw BadInput("{}: {}", text_.place(row_line_), cause); }

  TextStream& text_;
  GeometrySink& sink_;
  WktLayout layout_;
  bool column_was_chosen_;
  std::size_t row_line_ = 0;
};

}  // namespace

void read_wkt_rows(TextStream& text, std::string_view before, const InputFile& file, GeometrySink& sink) {
  WktRowReader(text, before, file, sink).read();
}

}  // namespace clipcount::analysis
