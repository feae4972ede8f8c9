// Each command checks its options, and hands them to an analysis.
#pragma once

#include "cli/options.hpp"
#include "output/formats/document.hpp"

namespace clipcount::analysis {

Document list_command(const Options& options);
Document count_command(const Options& options);
Document cases_command(const Options& options);
Document table_command(const Options& options);
Document verify_command(const Options& options);
Document check_command(const Options& options);
Document audit_command(const Options& options);
Document compare_command(const Options& options);
Document rank_command(const Options& options);
Document expect_command(const Options& options);
Document time_command(const Options& options);
Document calibrate_command(const Options& options);
Document new_command(const Options& options);
Document report_command(const Options& options);

}  // namespace clipcount::analysis
