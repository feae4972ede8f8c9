#include <algorithm>
#include <boost/locale/utf.hpp>
#include <fmt/format.h>
#include <map>

#include "output/formats/render.hpp"

namespace clipcount::analysis {
namespace {

// Latin-1 letters that LaTeX's default fonts can set. Other characters are written as their code points.
bool has_default_glyph(char32_t point) {
  constexpr std::u32string_view missing = U"ÐÞðþ";
  return point >= 0xc0 && point <= 0xff && missing.find(point) == std::u32string_view::npos;
}

std::string latex_escaped(std::string_view text) {
  static const std::map<char32_t, std::string_view> commands{{'\\', "\\textbackslash{}"},
                                                             {'~', "\\textasciitilde{}"},
                                                             {'^', "\\textasciicircum{}"},
                                                             {'<', "\\textless{}"},
                                                             {'>', "\\textgreater{}"},
                                                             {'|', "\\textbar{}"},
                                                             {'"', "\\texttt{\"}"},
                                                             {'`', "\\textasciigrave{}"},
                                                             {'&', "\\&"},
                                                             {'%', "\\%"},
                                                             {'$', "\\$"},
                                                             {'#', "\\#"},
                                                             {'_', "\\_"},
                                                             {'{', "\\{"},
                                                             {'}', "\\}"},
                                                             {'[', "{[}"},
                                                             {']', "{]}"},
                                                             {'*', "{*}"}};
  std::string escaped;
  const char* const end = text.data() + text.size();
  for (const char* at = text.data(); at != end;) {
    const char* const start = at;
    const char32_t point = boost::locale::utf::utf_traits<char>::decode(at, end);
    if (const auto command = commands.find(point); command != commands.end()) {
      escaped += command->second;
    } else if (point < 0x80 || has_default_glyph(point)) {
      escaped.append(start, at);
      if (point == '-' && at != end && *at == '-') escaped += "{}";  // two hyphens would become a dash
    } else {
      escaped += fmt::format("(U+{:04X})", static_cast<std::uint32_t>(point));
    }
  }
  return escaped;
}

std::string latex_cell(const Cell& cell) {
  const std::string text = latex_escaped(cell.text);
  if (cell.marked) return "\\textbf{*" + text + "}";
  return holds_marks(cell) ? "\\texttt{" + text + "}" : text;
}

// Running text, because a table of sentences would shrink past reading.
std::string latex_records(const Table& table) {
  std::string records;
  for (const Row& row : table.rows) {
    records += "\\par\\medskip\n";
    for (std::size_t i = 0; i < row.size(); ++i) {
      if (row[i].text.empty()) continue;
      records += "\\par\\textit{" + latex_escaped(full_title(table.columns[i])) + ":} " + latex_cell(row[i]) + "\n";
    }
  }
  return records + "\\par\\medskip\n";
}

std::string latex_row(const Strings& fields) { return joined(fields, " & ") + " \\\\\n"; }

std::string column_spec(const Table& table) {
  constexpr std::size_t longest_unwrapped = 32;
  std::string spec;
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const Column::Holds holds = table.columns[i].holds;
    const auto is_long = [i](const Row& row) { return row[i].text.size() > longest_unwrapped; };
    if (holds == Column::Holds::prose && std::ranges::any_of(table.rows, is_long)) {
      spec += ">{\\raggedright\\arraybackslash}p{13em}";
    } else {
      spec += holds == Column::Holds::number ? "r" : "l";
    }
  }
  return spec;
}

std::string latex_headings(const Table& table) {
  std::string headings;
  if (has_groups(table)) {
    Strings spans;
    std::string rules;
    for (const auto& [heading, first, size] : groups_of(table)) {
      spans.push_back(fmt::format("\\multicolumn{{{}}}{{c}}{{{}}}", size, latex_escaped(heading)));
      if (!heading.empty()) rules += fmt::format("\\cmidrule(lr){{{}-{}}}", first + 1, first + size);
    }
    headings = latex_row(spans) + rules + "\n";
  }
  Strings titles;
  for (const Column& column : table.columns) titles.push_back(latex_escaped(column.title));
  return headings + latex_row(titles);
}

// One tabular, shrunk if it is wider or taller than the page allows.
std::string latex_tabular(const Table& table, std::size_t first, std::size_t last) {
  std::string tabular =
      "\\begin{tabular}{" + column_spec(table) + "}\n\\toprule\n" + latex_headings(table) + "\\midrule\n";
  for (std::size_t i = first; i < last; ++i) {
    Strings fields;
    for (const Cell& cell : table.rows[i]) {
      fields.push_back(latex_cell(cell));
    }
    tabular += latex_row(fields);
  }
  return "\\resizebox*{!}{\\ifdim\\totalheight>.8\\textheight.8\\textheight\\else\\totalheight\\fi}{%\n"
         "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n" +
         tabular + "\\bottomrule\n\\end{tabular}}}\n";
}

}  // namespace

// A long table is cut into pages by hand: a longtable cannot be shrunk to the line's width.
std::string as_latex(const Table& table) {
  constexpr std::size_t rows_per_page = 44;
  const std::string title = latex_escaped(table.title);
  std::string notes;
  for (const std::string& note : table.notes) notes += "\\par " + latex_escaped(note) + "\n";
  if (table.rows.empty() || table.as_records) {
    return "{\\raggedright\\par\\textbf{" + title + "}\n" + latex_records(table) + notes + "\\par}\n";
  }

  std::string latex = "% Needs \\usepackage{array,booktabs,graphicx}\n";
  for (std::size_t first = 0; first < table.rows.size(); first += rows_per_page) {
    const std::size_t last = std::min(first + rows_per_page, table.rows.size());
    if (first > 0) latex += "\\clearpage\n";
    latex += "\\begin{table}[htbp]\n\\centering\\setlength{\\tabcolsep}{3pt}\n";
    if (first == 0 && !title.empty()) latex += "\\caption{" + title + "}\\smallskip\n";
    latex += latex_tabular(table, first, last);
    if (last == table.rows.size() && !notes.empty()) {
      latex += "\\par\\smallskip{\\footnotesize\\raggedright\n" + notes + "\\par}\n";
    }
    latex += "\\end{table}\n";
  }
  return latex;
}

}  // namespace clipcount::analysis
