// Runs the command that the arguments name. Whatever it throws becomes a message on standard error and an exit code.
#include <filesystem>
#include <iostream>

#include "base/bad_input.hpp"
#include "base/exit_cleanup.hpp"
#include "base/gave_up.hpp"
#include "cli/command_line.hpp"
#include "cli/commands/list_of_commands.hpp"
#include "symbolic/polynomial.hpp"

namespace clipcount::analysis {

namespace {

ExitCode fail(ExitCode exit_code, const std::string& message, const Strings& details = {}) {
  std::cerr << "clipcount: " << printable(message) << '\n';
  for (const std::string& line : details) std::cerr << printable(line) << '\n';
  return exit_code;
}

ExitCode run_command(const Strings& arguments) {
  try {
    prepare_exit_cleanup();
    report_lack_of_memory_in_algebra();
    const std::vector<CommandGroup> groups = all_commands();
    const Command* const command = parse_arguments(arguments, groups);
    if (command == nullptr) return ExitCode::done;
    static_cast<void>(command->format());  // an unknown one is refused before the work
    return command->run();
  } catch (const BadInput& error) {
    return fail(ExitCode::bad_input, error.what(), error.details());
  } catch (const GaveUp& gave_up) {
    return fail(ExitCode::undecided, std::string("undecided: ") + gave_up.what());
  } catch (const std::filesystem::filesystem_error& error) {
    return fail(ExitCode::bad_input, in_quotes(error.path1().string()) + ": " + error.code().message());
  } catch (const std::bad_alloc&) {
    end_for_lack_of_memory();
  } catch (const std::system_error& error) {
    // Threads and processes fail to start with these.
    if (error.code() == std::errc::not_enough_memory || error.code() == std::errc::resource_unavailable_try_again)
      return fail(ExitCode::bad_input,
                  "out of memory, or of processes; give fewer --jobs, or raise any limit such as ulimit -v or -u");
    return fail(ExitCode::bad_input, error.what());
  } catch (const std::exception& error) {
    if (std::string_view(error.what()) == "out of memory") end_for_lack_of_memory();  // from Z3
    return fail(ExitCode::internal_error, std::string("internal error: ") + error.what());
  }
}

}  // namespace

}  // namespace clipcount::analysis

int main(int count, char** arguments) {
  return static_cast<int>(clipcount::analysis::run_command({arguments + 1, arguments + count}));
}
