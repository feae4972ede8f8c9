// The one list of commands. Each is in the file of its name.
#pragma once

#include "cli/command.hpp"

namespace clipcount::analysis {

std::shared_ptr<Command> table_command();
std::shared_ptr<Command> report_command();
std::shared_ptr<Command> check_command();
std::shared_ptr<Command> audit_command();
std::shared_ptr<Command> verify_command();
std::shared_ptr<Command> stress_command();
std::shared_ptr<Command> new_command();
std::shared_ptr<Command> compare_command();
std::shared_ptr<Command> rank_command();
std::shared_ptr<Command> expect_command();
std::shared_ptr<Command> profile_command();
std::shared_ptr<Command> time_command();
std::shared_ptr<Command> calibrate_command();
std::shared_ptr<Command> synthesize_command();
std::shared_ptr<Command> list_command();
std::shared_ptr<Command> count_command();
std::shared_ptr<Command> cases_command();

inline std::vector<CommandGroup> all_commands() {
  return {{"Regenerate the published tables", {table_command(), report_command()}},
          {"Verify claims", {check_command(), audit_command(), verify_command(), stress_command()}},
          {"Compare a variant with the known algorithms",
           {new_command(), compare_command(), rank_command(), expect_command(), profile_command(), time_command(),
            calibrate_command(), synthesize_command()}},
          {"Look closer", {list_command(), count_command(), cases_command()}}};
}

}  // namespace clipcount::analysis
