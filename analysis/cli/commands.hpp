// Each command checks its options, runs a study, and prints what that found.
#pragma once

#include "cli/exit_code.hpp"
#include "cli/options.hpp"

namespace clipcount::analysis {

using Command = ExitCode (*)(const Options& options);

// In counting_commands.cpp
ExitCode list_command(const Options& options);
ExitCode count_command(const Options& options);
ExitCode cases_command(const Options& options);
ExitCode table_command(const Options& options);
ExitCode new_command(const Options& options);

// In proving_commands.cpp
ExitCode verify_command(const Options& options);
ExitCode stress_command(const Options& options);
ExitCode check_command(const Options& options);
ExitCode audit_command(const Options& options);
ExitCode compare_command(const Options& options);
ExitCode rank_command(const Options& options);
ExitCode report_command(const Options& options);

// In synthesize_command.cpp
ExitCode synthesize_command(const Options& options);

// In workload_commands.cpp
ExitCode expect_command(const Options& options);
ExitCode time_command(const Options& options);
ExitCode calibrate_command(const Options& options);

}  // namespace clipcount::analysis
