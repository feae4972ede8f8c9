// Tables are cut into floats here, by estimated sizes, because a longtable cannot stand in a paper of two columns.
#include "output/formats/latex.hpp"

#include <algorithm>
#include <cctype>
#include <fmt/format.h>
#include <numeric>

#include "output/formats/fit.hpp"
#include "output/formats/latex_text.hpp"
#include "output/formats/render.hpp"

namespace clipcount::analysis {
namespace {

// In points.
struct Spacing {
  std::size_t column = 6;
  std::size_t group = 0;  // more, before the columns under a heading
};

constexpr std::size_t spare_lines_for_notes = 2;
constexpr std::string_view small_type = "\\fontsize{8}{9.6}\\selectfont";

std::size_t cell_width(const Cell& cell) {
  if (cell.sketch) return latex_sketch_width;
  return cell.marked ? latex_width("*" + cell.text) * 6 / 5 : latex_width(cell.text);
}

// Ragged lines are seldom full.
std::size_t lines_for(std::size_t width, std::size_t room) { return width <= room ? 1 : 1 + (width * 8 / 7 / room); }

std::size_t lines_in_note(const std::string& note, const LatexFloat& room) {
  return lines_for(latex_width(note), room.width);
}

std::string latex_row(const Strings& fields) { return joined(fields, " & ") + " \\\\\n"; }

// How one table is set in one width.
struct Setting {
  LatexFloat room;
  Spacing spacing{};
  std::size_t lines_in_a_float = 46;  // of 9.6 pt, on a page of 550 pt with a caption

  [[nodiscard]] std::vector<Block> blocks_for(const Table& table) const {
    return blocks_of(with_decimals_aligned(table, digit_space, point_space),
                     {cell_width, room.width, spacing.column, spacing.group});
  }
};

// A dense table gets as much space between its columns as there is. Few of its cells wrap, so its height is known well
// enough to fill the page.
Setting setting_for(const Table& table, const LatexFloat& room) {
  if (!table.is_dense) return {room};
  const auto with_gap = [&](std::size_t gap) { return Setting{room, {gap, 6}, 51}; };
  const std::size_t fewest_blocks = with_gap(4).blocks_for(table).size();
  for (const std::size_t gap : {10U, 8U, 6U}) {
    if (with_gap(gap).blocks_for(table).size() == fewest_blocks) return with_gap(gap);
  }
  return with_gap(4);
}

class Tabular {
 public:
  Tabular(const Block& block, const Setting& setting) : block_(block), setting_(setting) {
    for (const Column& column : block.table.columns) titles_.emplace_back(column.title);
  }

  [[nodiscard]] std::string opening() const {
    std::string opening = "\\begin{tabular}{";
    for (std::size_t i = 0; i < titles_.size(); ++i) {
      const bool is_number = block_.table.columns[i].holds == Column::Holds::number;
      if (i > 0 && setting_.spacing.group > 0 && block_.table.columns[i].group != block_.table.columns[i - 1].group)
        opening += fmt::format(">{{\\hspace{{{}pt}}}}", setting_.spacing.group);
      opening += block_.wraps[i] ? fmt::format(">{{\\{}\\arraybackslash}}p{{{}pt}}",
                                               is_number ? "raggedleft" : "raggedright", block_.widths[i])
                 : is_number     ? "r"
                                 : "l";
    }
    return opening + "}\n\\toprule\n" + group_headings() + row(titles_) + "\\midrule\n";
  }
  [[nodiscard]] std::size_t lines_in_opening() const { return lines_in(titles_) + (has_groups(block_.table) ? 4 : 2); }

  [[nodiscard]] std::string row(const Row& cells) const {
    Strings fields;
    for (std::size_t i = 0; i < cells.size(); ++i) fields.push_back(field(cells[i], block_.widths[i]));
    return latex_row(fields);
  }

  [[nodiscard]] std::size_t lines_in(const Row& cells) const {
    std::size_t lines = 1;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      const std::size_t unwrapped = cells[i].sketch ? 2 : 1;
      lines = std::max({lines, unwrapped, lines_for(cell_width(cells[i]), std::max<std::size_t>(block_.widths[i], 1))});
    }
    return lines;
  }

 private:
  static std::string field(const Cell& cell, std::size_t width) {
    if (cell.sketch) return latex_sketch(*cell.sketch);
    const std::string text = latex_text(cell.text, width);
    return cell.marked ? "\\textbf{*" + text + "}" : text;
  }

  [[nodiscard]] std::string group_headings() const {
    if (!has_groups(block_.table)) return "";
    Strings spans;
    std::string rules;
    for (const auto& [heading, first, size] : groups_of(block_.table)) {
      const bool is_long = latex_width(heading) > setting_.room.width / 2;
      spans.push_back(fmt::format("\\multicolumn{{{}}}{{{}}}{{{}}}", size,
                                  is_long ? fmt::format("p{{{}pt}}", setting_.room.width / 2) : "c",
                                  latex_text(heading, setting_.room.width / 2)));
      if (!heading.empty()) rules += fmt::format("\\cmidrule(lr){{{}-{}}}", first + 1, first + size);
    }
    return latex_row(spans) + rules + "\n";
  }

  const Block& block_;
  const Setting& setting_;
  Row titles_;
};

// Fills one float after another.
class Floats {
 public:
  explicit Floats(const Setting& setting) : setting_(setting), room_(setting.room) {}

  // The last row stays with the notes that follow it, which take `lines_in_notes`.
  void add(const Block& block, std::size_t lines_in_notes) {
    const Tabular tabular(block, setting_);
    const bool has_tall_rows =
        std::ranges::any_of(block.table.rows, [&](const Row& row) { return tabular.lines_in(row) > 2; });
    const std::vector<Row>& rows = block.table.rows;
    // The space between tall rows is half a line.
    const auto lines_in = [&](const Row& row) {
      return tabular.lines_in(row) + (has_tall_rows && (&row - rows.data()) % 2 == 1 ? 1 : 0);
    };
    const auto lines_from = [&](auto first, auto last) {
      return std::transform_reduce(first, last, std::size_t{0}, std::plus(), lines_in);
    };
    const std::size_t whole = lines_from(rows.begin(), rows.end()) + tabular.lines_in_opening();
    if (lines_ > 0 && lines_ + whole > setting_.lines_in_a_float && whole <= setting_.lines_in_a_float) begin_another();

    bool is_open = false;
    for (auto next = rows.begin(); next != rows.end(); ++next) {
      const Row& row = *next;
      const std::size_t lines = lines_in(row);
      std::size_t together = lines;
      if (!continues(row)) {
        const auto group_end = std::find_if_not(next + 1, rows.end(), continues);
        together = std::max(lines, std::min<std::size_t>(lines_from(next, group_end), 8));
        if (group_end == rows.end() && 0 < lines_in_notes && lines_in_notes < setting_.lines_in_a_float * 3 / 4)
          together += lines_in_notes + 1 - spare_lines_for_notes;  // with the bottom rule
      }
      if (lines_ > 0 &&
          lines_ + together + (is_open ? 0 : tabular.lines_in_opening() + 2) > setting_.lines_in_a_float) {
        if (std::exchange(is_open, false)) close_tabular();
        begin_another();
      }
      if (!is_open) append(tabular.opening(), tabular.lines_in_opening());
      append((std::exchange(is_open, true) && has_tall_rows ? "\\addlinespace\n" : "") + tabular.row(row), lines);
    }
    close_tabular();
  }

  void add_note(const std::string& note) {
    const std::size_t lines = lines_in_note(note, room_);
    if (lines_ + lines > setting_.lines_in_a_float + spare_lines_for_notes) begin_another();
    append("{\\raggedright " + latex_text(note, room_.width) + "\\par}\n", lines);
  }

  [[nodiscard]] std::string latex(const std::string& title) const {
    constexpr std::size_t most_floats_waiting = 3;
    const std::string kind = room_.width > one_of_two_columns ? "table*" : "table";
    std::string latex = "% Needs \\usepackage{array,booktabs}\n";
    for (std::size_t i = 0; i < bodies_.size(); ++i) {
      if (i > 0 && bodies_.size() > most_floats_waiting) latex += "\\clearpage\n";
      const std::string caption =
          i == 0 ? fmt::format("\\caption{{{}}}\\label{{tab:{}}}", latex_text(title, room_.width / 3),
                               room_.label.empty() ? label_for(title) : room_.label)
                 : "{\\centering\\tablename~\\thetable, continued\\par}";
      latex += fmt::format("\\begin{{{}}}[{}]\n{}\n", kind, room_.placement, caption);
      latex += fmt::format("\\smallskip\\centering{}\\setlength{{\\tabcolsep}}{{{}pt}}\n", small_type,
                           setting_.spacing.column / 2);
      latex += bodies_[i] + "\\end{" + kind + "}\n";
    }
    return latex;
  }

 private:
  // Such a row stays on one page with the row above it.
  static bool continues(const Row& row) { return row.front().text.empty() || row.front().text.starts_with("or "); }

  static std::string label_for(const std::string& title) {
    std::string label;
    for (const unsigned char character : title) {
      if (std::isalnum(character) != 0) {
        label += static_cast<char>(std::tolower(character));
      } else if (!label.empty() && !label.ends_with('-')) {
        label += '-';
      }
    }
    return label.ends_with('-') ? label.substr(0, label.size() - 1) : label;
  }

  void append(const std::string& text, std::size_t lines) {
    bodies_.back() += text;
    lines_ += lines;
  }
  void close_tabular() { append("\\bottomrule\n\\end{tabular}\\par\\medskip\n", 1); }
  void begin_another() {
    bodies_.emplace_back();
    lines_ = 0;
  }

  const Setting& setting_;
  const LatexFloat& room_;
  Strings bodies_{""};
  std::size_t lines_ = 0;
};

// Each row becomes a small table of its own, with a line for each cell.
std::vector<Table> records_as_tables(const Table& table) {
  std::vector<Table> tables;
  for (const Row& row : table.rows) {
    Table& record =
        tables.emplace_back(Table{.id = table.id,
                                  .title = "",
                                  .columns = {label_column(full_title(table.columns[0])), prose_column(row[0].text)}});
    for (std::size_t i = 1; i < row.size(); ++i) {
      if (!row[i].text.empty()) record.rows.push_back({full_title(table.columns[i]), row[i]});
    }
  }
  return tables;
}

}  // namespace

std::string as_latex(const Table& table, const LatexFloat& room) {
  if (table.rows.empty()) {
    std::string latex = "{\\raggedright\\par\\textbf{" + latex_text(table.title, room.width / 3) + "}\n";
    for (const std::string& note : table.notes) latex += "\\par " + latex_text(note, room.width / 2) + "\n";
    return latex + "\\par}\n";
  }

  const Setting setting = setting_for(table, room);
  std::vector<Block> blocks;
  for (const Table& part : table.as_records ? records_as_tables(table) : std::vector{table}) {
    if (part.rows.empty()) continue;
    std::ranges::move(setting.blocks_for(part), std::back_inserter(blocks));
  }
  std::size_t lines_in_notes = 0;
  for (const std::string& note : table.notes) lines_in_notes += lines_in_note(note, room);
  Floats floats(setting);
  for (const Block& block : blocks) floats.add(block, &block == &blocks.back() ? lines_in_notes : 0);
  for (const std::string& note : table.notes) floats.add_note(note);
  return floats.latex(table.title);
}

bool fits_uncut(const Table& table, std::size_t width) {
  return setting_for(table, {width}).blocks_for(table).size() == 1;
}

}  // namespace clipcount::analysis
