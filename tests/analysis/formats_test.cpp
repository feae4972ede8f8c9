#include <gtest/gtest.h>

#include "output/formats/render.hpp"

namespace clipcount::analysis {
namespace {

Table one_cell(const Cell& cell) {
  return prepared({.title = "", .columns = {label_column("name")}, .rows = {{cell}}}, Column::For::readers);
}

TEST(Formats, KeepTextAsText) {
  const Table table = one_cell("a<b&c_d%|\"e\",\\");
  EXPECT_EQ(as_csv(table), "name\n\"a<b&c_d%|\"\"e\"\",\\\"\n");
  EXPECT_EQ(as_markdown(table), "| name |\n| --- |\n| a\\<b\\&c\\_d%\\|\"e\",\\\\ |\n");
  EXPECT_NE(as_latex(table).find(R"(a\textless{}b\&c\_d\%\textbar{}\texttt{"}e\texttt{"},\textbackslash{} \\)"),
            std::string::npos);
  EXPECT_EQ(as_text(one_cell("a\n\x1b\xff\xc3\xa9")), "name\na\\x0a\\x1b\\xff\xc3\xa9\n");
}

TEST(Formats, DisarmSpreadsheetFormulasButNotNumbers) {
  EXPECT_EQ(as_csv(one_cell("=A1")), "name\n'=A1\n");
  EXPECT_EQ(as_csv(one_cell("-cmd")), "name\n'-cmd\n");
  EXPECT_EQ(as_csv(one_cell("-1/3")), "name\n-1/3\n");
}

TEST(Formats, MarkADifferenceForReaders) {
  const Table table = one_cell({"7", true});
  EXPECT_EQ(as_text(table), "name\n*7\n");
  EXPECT_NE(as_latex(table).find("\\textbf{*7}"), std::string::npos);
}

}  // namespace
}  // namespace clipcount::analysis
