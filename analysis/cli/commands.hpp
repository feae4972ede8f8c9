// Each command checks its options, and hands them to an analysis.
#pragma once

#include "cli/options.hpp"
#include "formats/output.hpp"

namespace clipcount::analysis {

Output list_command(const Options& options);
Output count_command(const Options& options);
Output cases_command(const Options& options);
Output table_command(const Options& options);
Output verify_command(const Options& options);
Output check_command(const Options& options);
Output audit_command(const Options& options);
Output compare_command(const Options& options);
Output rank_command(const Options& options);
Output expect_command(const Options& options);
Output time_command(const Options& options);
Output calibrate_command(const Options& options);
Output new_command(const Options& options);
Output report_command(const Options& options);

}  // namespace clipcount::analysis
