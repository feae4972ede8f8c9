#include "output/report/report_folder.hpp"

#include <gtest/gtest.h>

namespace clipcount::analysis {
namespace {

Table table_with_id(const std::string& id) { return {.id = id, .title = "", .columns = {label_column(id)}}; }

TEST(ReportFolder, NamesAFurtherTableByItsIdAndLeavesTheReleasedNames) {
  const ScratchFolder scratch(std::filesystem::temp_directory_path());
  const ReportFolder folder(scratch.path());
  folder.add("rounding", {{table_with_id("survey"), table_with_id("further"), table_with_id("causes")}});
  EXPECT_EQ(read_file(folder.drafts() / "rounding.csv"), "survey\n");
  EXPECT_EQ(read_file(folder.drafts() / "rounding-further.csv"), "further\n");
  EXPECT_EQ(read_file(folder.drafts() / "rounding-2.csv"), "causes\n");
}

}  // namespace
}  // namespace clipcount::analysis
